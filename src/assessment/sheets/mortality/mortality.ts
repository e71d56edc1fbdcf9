import type { Estimate } from "../../../core/result";
import {
  compare,
  decimals,
  firstOf,
  joined,
  live,
  sentence,
  unlessError,
  type Live,
} from "../../../sheets/live";
import { headline, note, warning } from "../../../sheets/paragraphs";
import { evenWidths, named, namedInputs, type WorkCell, type Worksheet } from "../../../sheets/worksheet";
import type { LengthAssessment } from "../../lengthAssessment";
import { curveCharts } from "./curveCharts";
import { curveSection, linesSection, regressionsSection } from "./curveTable";
import { methodChart } from "./methodChart";
import {
  methodSections,
  naturalMethods,
  totalMethods,
  widrigChart,
  type MethodRow,
  type Rate,
} from "./methodTables";

function inputCells(
  { growth, m, z, curve, options }: LengthAssessment,
  natural: MethodRow[],
  total: MethodRow[],
): Record<string, WorkCell> {
  const { unit, temperature, schooling, tmax, tm50 } = options;
  return namedInputs({
    Linf: { label: "Linf", value: growth.linf, unit, meaning: "Asymptotic length", format: "0.00" },
    K_growth: {
      label: "K",
      value: growth.k,
      unit: "per year",
      meaning: "Growth coefficient",
      format: "0.000",
    },
    t_zero: { label: "t0", value: growth.t0, unit: "years", meaning: "Age at length 0" },
    M_choice: {
      label: "M",
      value: m.method === "Given" ? m.value : m.method,
      choices: natural.map(({ method }) => method),
      meaning: "Type a yearly rate, or pick a method",
    },
    Z_choice: {
      label: "Z",
      value: z.method,
      choices: total.map(({ method }) => method),
      meaning: "Pick a method, or type a yearly rate",
    },
    Fit_from: {
      label: "Catch curve from",
      value: curve.from,
      unit,
      meaning: "A length in the first class of the line",
    },
    Fit_to: { label: "Catch curve to", value: curve.to, unit, meaning: "A length in its last class" },
    Length_unit: {
      label: "Length unit",
      value: unit,
      choices: ["cm", "mm"],
      meaning: "For the equations of M that need Linf in cm",
    },
    Water_temp: {
      label: "Temperature",
      value: temperature,
      unit: "°C",
      meaning: "Yearly mean, for Pauly's M",
    },
    Schooling: {
      label: "Schooling",
      value: schooling ? "yes" : "no",
      choices: ["no", "yes"],
      meaning: "Lowers Pauly's M by a fifth",
    },
    T_max: { label: "tmax", value: tmax, unit: "years", meaning: "Longevity, from ages and not from K" },
    T_mature: { label: "tm50", value: tm50, unit: "years", meaning: "Age at maturity" },
  });
}

/** The typed rate, or that of the picked method. */
function picked(rate: Rate): string {
  return `IF(ISNUMBER(${rate}_choice),${rate}_choice,INDEX([${rate}value],MATCH(${rate}_choice,[${rate}method],0))+0)`;
}

function resultCells({ m, z, f, e, curve, gear, options }: LengthAssessment): Record<string, WorkCell> {
  const figure = (
    label: string,
    value: number | string,
    formula: string,
    meaning: string,
    unit?: string,
  ): WorkCell => ({ label, value, formula, meaning, unit, format: "0.00" });
  const length = (percent: number, value: number | undefined, rough = '""'): WorkCell =>
    figure(
      `L${percent}`,
      value ?? "",
      `IF(ISNUMBER(Ogive_slope),MAX(0,Linf*(1-EXP(-K_growth*((LN(100/${percent}-1)-Ogive_intercept)/Ogive_slope-t_zero)))),${rough})`,
      `Length at ${percent}% selection`,
      options.unit,
    );
  return {
    ...named({
      M_natural: figure("M", m.value, picked("M"), "Natural mortality in use", "per year"),
      Z_total: figure("Z", z.value, picked("Z"), "Total mortality in use", "per year"),
      F_fishing: figure("F", f.value, "Z_total-M_natural", "Fishing mortality, Z − M", "per year"),
      E_rate: figure("E", e.value, "F_fishing/Z_total", "Exploitation rate, F/Z"),
    }),
    r2: figure("R²", curve.line.r2, "RSQ([lineY],[lineX])", "Fit of the catch curve"),
    ...named({
      L_25: length(25, curve.selection?.l25),
      L_50: length(50, gear.l50, "INDEX([mid],MATCH(1,[halfFull],0))"),
      L_75: length(75, gear.l75, "INDEX([upper],MATCH(1,[halfFull],0))"),
      L_95: length(95, curve.selection?.l95),
    }),
  };
}

/** Says what is wrong once an input has been typed that the sheet cannot work with. */
function fault({ curve, m, z }: LengthAssessment): Live<string> {
  return firstOf(
    [
      [
        live("ISERROR(M_natural)", false),
        "M has no value. Type a rate, or fill in the inputs that its method needs.",
      ],
      [
        compare(live("SUM([used])", curve.line.n), "<", 3),
        "The catch curve's range holds under 3 points. Widen it.",
      ],
      [
        compare(live("Curve_slope", curve.line.slope), ">=", 0),
        "The catch curve does not fall over this range, so it gives no Z. Move the range to the right.",
      ],
      [live("ISERROR(Z_total)", false), "Z has no value by this method. Pick another."],
      [
        compare(live("M_natural", m.value), ">=", live("Z_total", z.value)),
        "M is not below Z, so F and E mean nothing. Check M, K and the range.",
      ],
      [
        live("NOT(ISNUMBER(Ogive_slope))", !curve.selection),
        "No ogive can be fitted. L50 is only the first class that holds half as many as the fullest.",
      ],
    ],
    "",
  );
}

function mortalitySentence({ m, z, f, e }: LengthAssessment): Live<string> {
  const rate = (name: string, { value }: { value: number }): Live<string> => decimals(live(name, value), 2);
  const rates = sentence`Total mortality (Z) is ${rate("Z_total", z)} and natural mortality (M) is ${rate("M_natural", m)} per year.`;
  const fishing = sentence` So fishing mortality (F) is ${rate("F_fishing", f)}, and the exploitation rate (E) is ${rate("E_rate", e)}.`;
  return unlessError(joined([rates, firstOf([[compare(live("F_fishing", f.value), ">", 0), fishing]], "")]));
}

/**
 * The live sheet of M, Z and selection. Its named cells feed every sheet after it.
 *
 * @param resampled The Z in use with the interval of the replicates, which then stands in place of its own.
 */
export function mortalitySheet(chain: LengthAssessment, resampled?: Estimate): Worksheet {
  const { m, z, naturals, effortLine } = chain;
  const [natural, total] = [naturalMethods(chain), totalMethods(chain, resampled)];
  const [ofM, ofZ] = [methodChart("M", natural, m.value), methodChart("Z", total, z.value)];
  const { charts, points } = curveCharts(chain);
  const [catchCurve, selection, cumulative] = charts;
  return {
    name: "Mortality",
    title: "Mortality",
    widths: evenWidths(9, 18, 15),
    lead: [headline(mortalitySentence(chain)), warning(fault(chain))],
    sections: [
      {
        sections: [
          { title: "Results", cells: resultCells(chain) },
          {
            title: "Inputs",
            lead: [note("Type over a tinted cell, and this sheet and those after it follow.")],
            cells: inputCells(chain, natural, total),
          },
        ],
        charts: [catchCurve, selection],
        chartsAfterColumn: 5,
      },
      ...methodSections(chain, natural, total),
      {
        title: "The methods compared",
        charts: [ofM.chart, ofZ.chart, cumulative, ...(effortLine ? [widrigChart(effortLine)] : [])],
        chartsAcross: 2,
        chartRows: Math.max(17, 6 + 2 * naturals.length),
      },
      curveSection(chain),
    ],
    working: [regressionsSection(chain), linesSection(chain), ...points, ofM.points, ofZ.points],
  };
}
