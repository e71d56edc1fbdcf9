/** Tables and plots of one fit for all animals and for each sex. */

import { dataTable, type Column, type DataTable } from "../../core/dataTable";
import { isNoAnswer, type Quantity, type NoAnswer, type Summary } from "../../core/result";
import { withUnit } from "../../core/wording";
import { evenSteps } from "../../numerics/statistics";
import { extent } from "../../read/reshape/bin";
import type { Numbers, Series } from "../../sheets/plan";
import { COLOURS } from "../../sheets/styles";
import { formatOf } from "../../sheets/tableText";
import type { Group } from "./groups";

export const GROUP_COLOURS = { All: COLOURS.green, Females: COLOURS.red, Males: COLOURS.blue };

/** More points than this would only hide each other, and slow the workbook. */
export const MOST_POINTS = 300;

export type GroupFit = [Group["name"], Summary | NoAnswer];

/** One row a figure, and a column of estimates for each group that has a fit. */
export function groupTable(id: string, title: string, groups: GroupFit[]): DataTable {
  const fitted = groups.flatMap(([name, fit]) => (isNoAnswer(fit) ? [] : { name, ...fit }));
  const reasons = groups.flatMap(([name, fit]) => (isNoAnswer(fit) ? `${name}: ${fit.reason}` : []));
  const rows = fitted[0]?.quantities ?? [];
  const about = { id, title, note: reasons.join(" ") || undefined, rowFormats: rows.map(formatOf) };
  const columns = fitted.map(({ name, quantities }): [string, Column<Quantity>] => [
    name,
    {
      header: name,
      of(_, i) {
        const { value, lower, upper } = quantities[i];
        return typeof value === "number" ? { value, lower, upper } : value;
      },
    },
  ]);
  return dataTable(about, rows, {
    Quantity: { header: "Quantity", of: ({ label, unit }) => withUnit(label, unit) },
    ...Object.fromEntries(columns),
  });
}

/** A group's animals as points, evenly thinned, and its fitted curve over their range. */
export function pointsAndCurve(
  name: Group["name"],
  x: readonly number[],
  y: readonly number[],
  curve?: (x: number) => number,
  size = 3,
): Series<Numbers>[] {
  if (x.length === 0) return [];
  const shown = evenSteps(0, x.length - 1, Math.min(x.length, MOST_POINTS)).map(Math.round);
  const colour = GROUP_COLOURS[name];
  const points: Series<Numbers> = {
    name,
    kind: "points",
    x: shown.map((i) => x[i]),
    y: shown.map((i) => y[i]),
    colour,
    size,
    hollow: true,
  };
  if (!curve) return [points];
  const steps = evenSteps(...extent(x), 40);
  return [
    { ...points, unlisted: true },
    { name, kind: "line", x: steps, y: steps.map(curve), colour, dashed: name === "Males" },
  ];
}

/** Lines are drawn last, so that no cloud of points hides them. */
export function linesOnTop(series: Series<Numbers>[]): Series<Numbers>[] {
  return [...series.filter(({ kind }) => kind !== "line"), ...series.filter(({ kind }) => kind === "line")];
}
