import { ASSESSMENT_UNITS } from "./assessmentUnits";
import { GROWTH_UNITS } from "./growthUnits";
import { finish, type Unit } from "./job";
import { replyForError, type Reply, type Request } from "./messages";
import { STATUS_UNITS } from "./statusUnits";

const UNITS: Unit<unknown, unknown>[] = [...GROWTH_UNITS, ...STATUS_UNITS, ...ASSESSMENT_UNITS];

/** A worker's whole task: run the unit that a request names. */
export function answer({ unit, input }: Request): Reply {
  try {
    const found = UNITS.find(({ name }) => name === unit);
    if (!found) throw new Error(`No unit is named ${unit}.`);
    return { output: finish(found.steps(input)) };
  } catch (error) {
    return replyForError(error);
  }
}
