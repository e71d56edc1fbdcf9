import type { Estimate } from "../../../core/result";
import {
  limitsOfM,
  M_EQUATIONS,
  type EquationName,
} from "../../../methods/naturalMortality/naturalMortality";
import { hasChanged, live } from "../../../sheets/live";
import { freshnessFlag, note } from "../../../sheets/paragraphs";
import { COLOURS } from "../../../sheets/styles";
import {
  columnsFor,
  type Paragraph,
  type Section,
  type WorkChart,
  type WorkColumn,
} from "../../../sheets/worksheet";
import type { LengthAssessment } from "../../lengthAssessment";

export type Rate = "M" | "Z";

/** One method of M or Z. */
export interface MethodRow {
  method: string;
  /** Its equation. */
  words: string;
  /** None while it lacks an input. */
  estimate?: Estimate;
  formulas: Partial<Record<keyof Estimate, string>>;
}

const LIFE_NAMES = {
  linfCm: "Linf_cm",
  k: "K_growth",
  temperature: "Water_temp",
  tmax: "T_max",
  tm50: "T_mature",
};

/** Each equation in Excel's words, and in the reader's. */
const M_FORMULAS: Record<EquationName, [formula: string, words: string]> = {
  Pauly: [
    '10^(-0.0066-0.279*LOG10(Linf_cm)+0.6543*LOG10(K_growth)+0.4634*LOG10(Water_temp))*IF(Schooling="yes",0.8,1)',
    "log M = −0.0066 − 0.279 log Linf + 0.6543 log K + 0.4634 log T",
  ],
  "Then growth": [
    "4.118*K_growth^0.73*Linf_cm^(-0.33)",
    "4.118 × K^0.73 × Linf^−0.33; needs the length unit",
  ],
  "Then tmax": ["4.899*T_max^(-0.916)", "4.899 × tmax^−0.916"],
  "Hamel-Cope": ["5.4/T_max", "5.40 / tmax"],
  Hoenig: ["4.22/T_max^0.982", "4.22 / tmax^0.982"],
  Cushing: ["-LN(0.01)/T_max", "−ln(0.01) / tmax"],
  Jensen: ["1.5*K_growth", "1.5 × K"],
  "Rikhter-Efanov": ["1.521/T_mature^0.72-0.155", "1.521 / tm50^0.72 − 0.155"],
  "Alverson-Carney": ["3*K_growth/(EXP(0.38*K_growth*T_max)-1)", "3K / (exp(0.38 × K × tmax) − 1)"],
};

export function naturalMethods({ naturals }: LengthAssessment): MethodRow[] {
  const row = (method: string, words: string, value?: string, usualSd?: number): MethodRow => {
    const found = naturals.find((one) => one.method === method);
    const end = (sign: string): string =>
      `IF(ISNUMBER({Mvalue}),{Mvalue}*EXP(${sign}NORMSINV(0.975)*${found?.logSd ?? usualSd}),"")`;
    const estimate = found && { value: found.value, ...limitsOfM(found) };
    return { method, words, estimate, formulas: { value, lower: end("-"), upper: end("") } };
  };
  const equations = Object.entries(M_FORMULAS).map(([name, [formula, words]]) => {
    const { needs, logSd } = M_EQUATIONS[name as EquationName];
    const given = needs.map((need) => `N(${LIFE_NAMES[need]})>0`).join(",");
    return row(name, words, `IF(AND(${given}),IF(${formula}>0,${formula},""),"")`, logSd);
  });
  const widrig = row("Widrig", "Where the line of each year's Z on effort meets no effort");
  return [
    ...equations,
    row("Median", "Of the methods above", `MEDIAN({Mvalue@0}:{Mvalue@${equations.length - 1}})`),
    ...(widrig.estimate ? [widrig] : []),
  ];
}

/** @param resampled The Z in use with the interval of the replicates, which then stands in place of its own. */
export function totalMethods(
  { totals, z, likelihoodZ }: LengthAssessment,
  resampled?: Estimate,
): MethodRow[] {
  const row = (method: string, words: string, value?: string, margin?: string): MethodRow => {
    const estimate = totals.find((one) => one.method === method);
    if (resampled?.lower === undefined || method !== z.method) {
      const [lower, upper] = ["-", "+"].map((sign) => margin && `{Zvalue}${sign}${margin}`);
      return { method, words, estimate, formulas: { value, lower, upper } };
    }
    const [lower, upper] = [resampled.lower, resampled.upper].map(
      (end) => `IF(ABS(N({Zvalue})-${z.value})<1E-6,${end},"")`,
    );
    return {
      method,
      words: `${words}. Its interval is from the replicates, and goes if Z changes`,
      estimate: resampled,
      formulas: { value, lower, upper },
    };
  };
  const marginOf = (y: string, x: string): string =>
    `TINV(0.05,COUNT(${x})-2)*STEYX(${y},${x})/SQRT(DEVSQ(${x}))`;
  const mean = "SUMPRODUCT([caught],[mid])/SUM([caught])";
  const survival = "SUMPRODUCT([caught],[older])/SUM([caught])";
  return [
    row("Catch curve", "Minus the slope of ln(C/dt) on age", "-Curve_slope", marginOf("[lineY]", "[lineX]")),
    row(
      "Cumulative",
      "K × the slope of the cumulative curve; its interval is too narrow",
      "K_growth*SLOPE([cumulativeY],[cumulativeX])",
      `K_growth*${marginOf("[cumulativeY]", "[cumulativeX]")}`,
    ),
    row(
      "Beverton-Holt",
      "K × (Linf − mean length) / (mean length − Lc), from Lc up",
      `IF(${mean}<Linf,K_growth*(Linf-${mean})/(${mean}-L_caught),"")`,
    ),
    row(
      "Heincke",
      "−ln(share of the animals from Lc up that are a year past Lc)",
      `IF(AND(${survival}>0,${survival}<1),-LN(${survival}),"")`,
    ),
    ...(likelihoodZ ? [row("Likelihood", "From the population model that was fitted for growth")] : []),
  ];
}

/** The keys start with the rate: `Mmethod`, `Mvalue`. */
function methodColumns(rate: Rate, rows: MethodRow[]): Record<string, WorkColumn> {
  const column = columnsFor(rows);
  const figure = (header: string, key: keyof Estimate): WorkColumn =>
    column(
      header,
      ({ estimate }) => estimate?.[key],
      (i) => rows[i].formulas[key],
      "0.00",
    );
  return {
    [`${rate}method`]: column("Method", ({ method }) => method),
    [`${rate}value`]: figure(`${rate} (per year)`, "value"),
    [`${rate}lower`]: figure("Lower 95%", "lower"),
    [`${rate}upper`]: figure("Upper 95%", "upper"),
    [`${rate}words`]: { ...column("Equation", ({ words }) => words), isRemark: true },
  };
}

export function methodSections(
  { growth }: LengthAssessment,
  natural: MethodRow[],
  total: MethodRow[],
): Section[] {
  // A value from outside this sheet holds only while growth stays as it was.
  const changed = hasChanged([live("Linf", growth.linf), live("K_growth", growth.k)]);
  const flag = (rows: MethodRow[], what: string): Paragraph[] =>
    rows.every(({ formulas }) => formulas.value) ? [] : [freshnessFlag(changed, what)];
  return [
    {
      title: "Natural mortality by each method",
      lead: [
        note(
          "A method stays blank until its inputs above are filled in. The 95% confidence intervals show how far real stocks scatter about each equation.",
        ),
      ],
      columns: methodColumns("M", natural),
      notes: flag(natural, "Widrig's figures"),
    },
    {
      title: "Total mortality by each method",
      columns: methodColumns("Z", total),
      notes: flag(total, "the likelihood's figures"),
    },
  ];
}

export function widrigChart({ m, q, periods }: NonNullable<LengthAssessment["effortLine"]>): WorkChart {
  const efforts = periods.map(({ effort }) => effort);
  const ends = [0, Math.max(...efforts)];
  return {
    id: "widrig",
    title: "Each year's Z against effort",
    x: { title: "Effort", min: 0 },
    y: { title: "Z (per year)", format: "0.0" },
    series: [
      { name: "Years", kind: "points", x: efforts, y: periods.map(({ z }) => z), colour: COLOURS.blue },
      {
        name: "Z = M + q × effort",
        kind: "line",
        x: ends,
        y: ends.map((effort) => m.value + q.value * effort),
        colour: COLOURS.red,
      },
    ],
  };
}
