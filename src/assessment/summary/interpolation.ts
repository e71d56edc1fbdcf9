/** The Summary's row to type in needs no add-in: it interpolates between scenarios that the model has worked out. */
import type { DataTable } from "../../core/dataTable";
import type { OwnRow } from "../../sheets/ownRow";
import type { Section, Worksheet } from "../../sheets/worksheet";

/** A table of what else could be done, with the row to type in and what that reads on the sheet of working. */
export interface Options extends Pick<Worksheet, "working" | "names"> {
  table: DataTable;
  ownRow?: OwnRow;
}

/** Where a typed value lies among the steps of one side of a grid. */
export interface Place {
  /** The names of the position of the step below it, from 1, and of how far it is towards the next. */
  at: string;
  along: string;
  isOutside: string;
  cells: Section["cells"];
  /** What the same interpolation gives now, for one value at each step. */
  valueIn(values: readonly number[]): number;
}

/** For the input cell named `Own_${name}`, among the rising `steps` in the cells named `Grid_${name}`. */
export function placeOf(name: string, steps: readonly number[], value: number): Place {
  const below = steps.findLastIndex((step, i) => step <= value && i < steps.length - 1);
  const share = (value - steps[below]) / (steps[below + 1] - steps[below]);
  const [input, axis, at, along] = [`Own_${name}`, `Grid_${name}`, `Own_${name}_at`, `Own_${name}_along`];
  const step = `INDEX(${axis},${at})`;
  return {
    at,
    along,
    isOutside: `${along}<0,${along}>1`,
    cells: {
      [at]: {
        label: `Position of ${name}`,
        name: at,
        format: "0",
        value: below + 1,
        formula: `IFERROR(MIN(${steps.length - 1},MATCH(${input},${axis},1)),1)`,
      },
      [along]: {
        label: "Share of a step",
        name: along,
        format: "0.00",
        value: share,
        formula: `IF(ISNUMBER(${input}),(${input}-${step})/(INDEX(${axis},${at}+1)-${step}),-1)`,
      },
    },
    valueIn: (values) => (1 - share) * values[below] + share * values[below + 1],
  };
}

/** A formula for the straight line between two steps. `cell` gives the formula at a position. */
export function between({ at, along }: Place, cell: (position: string) => string): string {
  return `((1-${along})*${cell(at)}+${along}*${cell(`${at}+1`)})`;
}
