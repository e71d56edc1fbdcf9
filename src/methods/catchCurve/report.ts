import { tableOf, type Summary, type Table } from "../../core/result";
import type { CatchCurve } from "./catchCurve";
import type { CumulativeCurve } from "./cumulative";

export function catchCurveSummary({ z, f, e, line, from, to, selection, warnings }: CatchCurve): Summary {
  return {
    quantities: [
      { label: "Z", ...z },
      { label: "R2", value: line.r2 },
      { label: "from", title: "First fitted class", role: "setting", value: from },
      { label: "to", title: "Last fitted class", role: "setting", value: to },
      { label: "L25", value: selection?.l25 ?? null },
      { label: "L50", value: selection?.l50 ?? null },
      { label: "L75", value: selection?.l75 ?? null },
      { label: "L95", value: selection?.l95 ?? null },
      { label: "t50", value: selection?.t50 ?? null },
      ...(f && e
        ? [
            { label: "F", ...f },
            { label: "E", ...e },
          ]
        : []),
    ],
    warnings,
  };
}

export function catchCurveTable({ points, line, selectivity }: CatchCurve): Table {
  return tableOf(
    points.map((point, i) => ({ ...point, share: selectivity[i] })),
    {
      Lower: ({ lower }) => lower,
      Upper: ({ upper }) => upper,
      Catch: ({ count }) => count,
      dt: ({ dt }) => dt,
      Age: ({ age }) => age,
      "ln(C/dt)": ({ logCatchRate }) => logCatchRate,
      Used: ({ used }) => Number(used),
      Fitted: ({ age }) => (age === undefined ? null : line.intercept + line.slope * age),
      Selection: ({ share }) => share,
    },
  );
}

export function cumulativeSummary({ z, zk, r2, from, to, warnings }: CumulativeCurve): Summary {
  return {
    quantities: [
      { label: "Z", ...z },
      { label: "Z/K", ...zk },
      { label: "R2", value: r2 },
      { label: "from", title: "First fitted class", role: "setting", value: from },
      { label: "to", title: "Last fitted class", role: "setting", value: to },
    ],
    warnings: [
      ...warnings,
      "Each cumulative point contains the next, so R2 is too high and the confidence intervals are too narrow. Compare with the plain catch curve.",
    ],
  };
}
