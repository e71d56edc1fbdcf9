/** The Summary's table of scenarios, with a row to type in. */
import type { ReferencePoints } from "../../methods/stockStatus/advice";
import { SCENARIO } from "../../methods/stockStatus/messages";
import {
  GRID_EFFORTS,
  GRID_MESHES,
  type Prospect,
  type ScenarioSet,
} from "../../methods/stockStatus/scenarioSet";
import { scenariosTable } from "../../methods/stockStatus/scenarioTable";
import { compare, live, type Live } from "../../sheets/live";
import type { OwnRow } from "../../sheets/ownRow";
import type { Section } from "../../sheets/worksheet";
import { SUMMARY } from "../messages";
import { between, placeOf, type Options } from "./interpolation";

interface Measure {
  /** Of its column in the table. */
  id: string;
  title: string;
  of(prospect: Prospect): number | undefined;
}

/** The columns that the row to type in can fill. */
const MEASURES: Measure[] = [
  { id: "spr", title: "SPR", of: ({ spr }) => spr.value },
  { id: "risk", title: "Probability of SPR below its limit", of: ({ belowLimit }) => belowLimit },
  { id: "yield", title: "Long-run yield", of: (prospect) => prospect.yield },
  { id: "revenue", title: "Long-run revenue", of: ({ revenue }) => revenue },
];

/** What the row starts with: a fifth less effort, and a mesh a tenth larger. */
const START = { effort: 0.8, mesh: 1.1 };

/** Effort runs down and L50 across. */
function gridSection({ id, title, of }: Measure, { grid }: ScenarioSet, lengths: number[]): Section {
  const across = lengths.map((header, i) => [
    `${id}${i}`,
    { header, values: grid.map((prospects) => of(prospects[i])), format: "0%" },
  ]);
  const efforts = { header: "Effort \\ L50", values: GRID_EFFORTS, format: "0%" };
  return { title, columns: { [`${id}Effort`]: efforts, ...Object.fromEntries(across) } };
}

/** `safetyOf` as a formula. */
function safety({ spr, belowLimit }: Prospect, { targetSPR, risk }: ReferencePoints): OwnRow["answer"] {
  const shown = (key: string, share = 0): Live => live(`ROUND(100*#${key},0)`, Math.round(100 * share));
  const isLow = compare(shown("spr", spr.value), "<", Math.round(100 * targetSPR));
  const isRisky = compare(shown("risk", belowLimit), ">", Math.round(100 * risk));
  return {
    cases: [
      [isLow, { text: SCENARIO.lowSpr, level: "poor" }],
      [isRisky, { text: SCENARIO.highRisk, level: "poor" }],
    ],
    otherwise: { text: SCENARIO.yes, level: "good" },
  };
}

/** @param unit Of the lengths. */
export function scenarioOptions(scenarios: ScenarioSet, points: ReferencePoints, unit?: string): Options {
  const table = scenariosTable(scenarios, points, unit);
  const has = (column: string): boolean => table.columns.some(({ id }) => id === column);
  const measures = MEASURES.filter(
    ({ id, of }) => has(id) && scenarios.grid.flat().every((prospect) => of(prospect) !== undefined),
  );
  const lengths = GRID_MESHES.map((mesh) => Number((mesh * scenarios.l50).toPrecision(3)));
  const across = GRID_MESHES.indexOf(START.mesh);
  const start = scenarios.grid[GRID_EFFORTS.indexOf(START.effort)][across];
  const effort = placeOf("effort", GRID_EFFORTS, START.effort);
  const length = placeOf("L50", lengths, lengths[across]);
  const results = measures.map(({ id, of }) => {
    const formula = between(effort, (i) => between(length, (j) => `INDEX(Grid_${id},${i},${j})`));
    return [id, { column: id, value: of(start), formula }];
  });
  const grids = measures.map(({ id }) => [`Grid_${id}`, `[${id}0:${id}${lengths.length - 1}]`]);
  return {
    table,
    ownRow: {
      cells: {
        effort: { column: "effort", value: START.effort, name: "Own_effort" },
        l50: { column: "l50", value: lengths[across], name: "Own_L50" },
        ...Object.fromEntries(results),
      },
      isOutside: `OR(${effort.isOutside},${length.isOutside})`,
      answer: has("safe") ? safety(start, points) : undefined,
      note: SUMMARY.howToType({
        effort: Math.max(...GRID_EFFORTS),
        least: lengths[0],
        most: Math.max(...lengths),
      }),
    },
    working: [
      { cells: { ...effort.cells, ...length.cells }, columns: { l50: { header: "L50", values: lengths } } },
      ...measures.map((measure) => gridSection(measure, scenarios, lengths)),
    ],
    names: { Grid_effort: "[sprEffort]", Grid_L50: "[l50]", ...Object.fromEntries(grids) },
  };
}
