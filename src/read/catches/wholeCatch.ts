/** Which series make up the catch: one column, a total with its parts, or several that are added. */

import { mostly, type DataTable } from "../detect/columns";
import { BY_HEADER } from "../ledger/headerRules";
import { BY_CHOICE } from "../ledger/Ledger";
import { resolve } from "../ledger/resolve";
import type { ColumnOption } from "../ledger/roles";
import type { Context } from "../values/context";
import { monthIn, namesPart, namesSpecies, namesTotal, ownerIn } from "../values/names";
import { Question } from "../values/question";
import { quoted, someOf } from "../words/lists";
import { says } from "../words/says";
import { isSumOf, mayBeRivals, typical } from "./evidence";
import { catchUnitIn, type CatchTable, type Measure } from "./measures";
import { UNNAMED_CATCHES, type Unnamed } from "./proposals";
import type { Roles } from "./roles";

export const namesOf = (measures: readonly Measure[]): string[] => measures.map(({ name }) => name);
export const inWords = (measures: readonly Measure[], conjunction?: string): string =>
  someOf(namesOf(measures).map(quoted), conjunction);

export function ask(
  { sheet, header }: DataTable,
  { column, name }: Measure,
  fix: string,
  option: ColumnOption,
  choices: string[],
  isOfStocks?: boolean,
): Question {
  const isHeader = column.head.some((cell) => String(cell) === name);
  const argument = isHeader
    ? sheet.grid.place(header[column.head.findLastIndex(Boolean)], column.index)
    : `A series in ${sheet.grid.name}`;
  return new Question({ argument, value: name, fix }, { option, choices, isOfStocks });
}

/** The measures next to each other that add up to this one. */
function partsOf(total: Measure, measures: readonly Measure[]): Measure[] {
  const others = measures.filter((measure) => measure !== total);
  for (let size = others.length; size > 1 && size > others.length - 6; size--)
    for (let first = 0; first + size <= others.length; first++) {
      const run = others.slice(first, first + size);
      if (
        isSumOf(
          total.quantities,
          run.map(({ quantities }) => quantities),
        )
      )
        return run;
    }
  return [];
}

/** Without empty columns and copies. RAM Legacy's TCbest is its own choice between TC and TL. */
function distinctCatches(named: Measure[]): Measure[] {
  const filled = named.filter(({ quantities }) => quantities.some(Boolean));
  const best = filled.find(({ name }) => /^tcbest/i.test(name));
  if (best || filled.length === 0) return best ? [best] : named.slice(0, 1);
  const isCopy = (one: Measure, other: Measure): boolean =>
    !namesPart(one.name) && one.quantities.join() === other.quantities.join();
  return filled.filter((one, i) => !filled.slice(0, i).some((other) => isCopy(one, other)));
}

const OF_SPECIES = "They may be different species";

/** Why several catches cannot simply be added, if there is a reason. */
function reasonNotToAdd(catches: Measure[]): string | undefined {
  const names = namesOf(catches);
  const inNumbers = catches.filter((measure) => catchUnitIn(measure.words)?.dimension === "number");
  if (inNumbers.length % catches.length) return "They are in different units";
  if (catches.every(({ evidence }) => evidence === BY_CHOICE)) return undefined;
  if (mostly(names, namesSpecies, 0.5)) return OF_SPECIES;
  if (names.every(monthIn)) return undefined;
  const areRivals = names.some((name) => !ownerIn(name) || (says(name, "estimate") && !namesPart(name)));
  if (areRivals && !names.some((name) => /unreported|iuu/i.test(name)))
    return "They may be estimates of the same catch";
  if (mostly(names, namesPart, 0.5) || catches.every(({ isGrouped }) => isGrouped)) return undefined;
  const isNamed = catches[1].evidence === BY_HEADER;
  if ((catches.length > 2 || isNamed) && mayBeRivals(catches.map(({ quantities }) => quantities)))
    return "They are of like size, and may be estimates of the same catch";
  return catches.length === 2 && !isNamed
    ? "The second may be another fleet's catch, or an index"
    : undefined;
}

/** The series that are, or may be, catches. */
function candidatesOf({ table, measures }: CatchTable, known: Known): Measure[] {
  const named = distinctCatches(
    measures.filter(({ role, name }) => role === "catch" || (!role && namesTotal(name))),
  );
  const unnamed = known.isCatchGiven
    ? []
    : measures.filter((one) => !one.role && one.holds !== "nothing" && !named.includes(one));
  const proposed = unnamed.filter((measure) => {
    const [proposal] = resolve(UNNAMED_CATCHES, { ...known, catches: named, measure });
    measure.evidence = proposal?.evidence;
    return proposal?.reading;
  });
  // Among the outputs of an assessment, the first column without a known name is as often the recruits.
  const isOutput = measures.some(
    ({ role, name }) => (role === "index" || role === "other" || name === "F") && namesOutput(name),
  );
  if (named.length === 0 && unnamed.length > 1 && isOutput)
    throw ask(
      table,
      unnamed[0],
      `No header names the catch. Set the option catchColumn to ${inWords(unnamed, "or")}.`,
      "catchColumn",
      namesOf(unnamed),
    );
  return measures.filter((measure) => named.includes(measure) || proposed.includes(measure));
}

const namesOutput = (name: string): boolean => name === "F" || says(name, "modelOutput", "notCatch");

/** A total is of the same years as its parts, and not smaller. */
function mayInclude(total: Measure, part: Measure): boolean {
  return total.years === part.years && !(typical(total.quantities) < 0.5 * typical(part.quantities));
}

type Known = Omit<Unnamed, "measure" | "catches">;

export function chooseCatches(
  source: CatchTable,
  known: Known,
  context: Context,
): Pick<Roles, "catches" | "parts"> {
  const { measures } = source;
  const candidates = candidatesOf(source, known);
  const addable = measures.filter(({ role }) => !role || role === "catch" || role === "discards");
  const sums = candidates
    .map((total) => ({ total, parts: partsOf(total, addable) }))
    .sort((a, b) => b.parts.length - a.parts.length);
  const totals = sums.filter(
    ({ total }) => namesTotal(total.name) && candidates.every((part) => mayInclude(total, part)),
  );
  const whole = sums[0]?.parts.length ? sums[0] : totals.length === 1 ? totals[0] : undefined;
  const pooled = whole ? whole.parts : candidates;
  const rivals =
    whole && !namesTotal(whole.total.name) ? candidates.filter((one) => !whole.parts.includes(one)) : [];
  if (whole && rivals.length < 2 && !mostly(namesOf(pooled), namesSpecies, 0.5))
    return { catches: [whole.total], parts: whole.parts };
  const offered = rivals.length > 1 ? rivals : [...new Set([...pooled, ...candidates])];
  const reason = offered.length > 1 ? (reasonNotToAdd(offered) ?? (whole && "They overlap")) : undefined;
  if (reason) {
    const sum = whole || /units/.test(reason) ? [] : [namesOf(offered).join(" + ")];
    const index = /an index/.test(reason) ? " Name an index in indexColumn." : "";
    const fix = `The catch could be ${inWords(offered, "or")}. ${reason}. Set the option catchColumn to one of them${sum.length ? ", or to several joined by +" : ""}.${index}`;
    throw ask(
      source.table,
      offered[1],
      fix,
      "catchColumn",
      [...namesOf(offered), ...sum],
      reason === OF_SPECIES,
    );
  }
  const [first] = candidates;
  if (candidates.length > 1)
    context.warnings.push(
      `The catch is the sum of ${inWords(candidates)}. To use one alone, set the option catchColumn.`,
    );
  else if (first && !first.role && first.words && measures.filter(({ role }) => !role).length > 1)
    context.warnings.push(
      `${quoted(first.name)} was read as the catch, by its place. If that is wrong, set the option catchColumn.`,
    );
  for (const measure of candidates) measure.role = "catch";
  return { catches: candidates, parts: [] };
}
