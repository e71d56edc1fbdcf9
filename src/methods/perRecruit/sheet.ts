import { isNoAnswer } from "../../core/result";
import {
  compare,
  decimals,
  firstOf,
  hasChanged,
  live,
  percentage,
  sentence,
  type Live,
} from "../../sheets/live";
import { freshnessFlag, headline, note } from "../../sheets/paragraphs";
import { formatFor } from "../../sheets/styles";
import { columnsFor, evenWidths, type Section, type WorkCell, type Worksheet } from "../../sheets/worksheet";
import { optimumCaptureLength, optimumLength } from "../common/optimumLength";
import { baranovStock, exploitation, ROUGH_MSY } from "../standingStock/standingStock";
import { biomassPerRecruit, yieldPerRecruit } from "./perRecruit";
import { perRecruitPointsSummary } from "./pointsReport";
import { perRecruitPoints } from "./referencePoints";
import { relativeCurves } from "./relativeYield";
import { LARGEST_C, NO_FISHING, presentStock, type PerRecruitInput, type PresentStock } from "./report";
import { chartByE, chartsByF, curvesByE, curvesByF } from "./sheetCurves";
import { biomassFormula, RELATIVE_BIOMASS, relativeYieldFormula, weightUnit } from "./sheetFormulas";
import { contoursSection, ISOPLETH_CHART, isoplethSection } from "./sheetIsopleth";

/** The live Per recruit sheet, on the names that the Mortality and Cohort sheets define. */
export function perRecruitSheet(input: PerRecruitInput): Worksheet {
  const { growth, m, l50, l75 } = input;
  const stock = presentStock(input);
  const behindPoints = { Linf: growth.linf, K_growth: growth.k, M_natural: m, L_50: l50, L_75: l75 };
  const changed = hasChanged(Object.entries(behindPoints).map(([name, value]) => live(name, value)));
  const { chart, lines } = chartByE(stock, changed);
  return {
    name: "Per recruit",
    title: "Yield and biomass per recruit",
    widths: evenWidths(10, 22, 11),
    lead: [
      headline(perRecruitSentence(input, stock), ["M is", "L50 is"]),
      note(
        "Beverton & Holt's model: recruitment is fixed, weight grows as length cubed, and the gear takes all animals from L50 up. Its peak is not MSY. Growth and mortality are named cells on the sheets beside it.",
      ),
    ],
    charts: [chart, ISOPLETH_CHART],
    sections: [
      { title: "Inputs", cells: inputCells(input, stock) },
      { title: "The fishery now", cells: presentCells(input, stock) },
      pointsSection(input, stock, changed),
      baranovSection(input, stock),
      { title: "Other lengths at first capture", charts: chartsByF(input), chartRows: 17 },
      {
        title: "The tables behind the curves",
        sections: [curvesByF(input), curvesByE(stock)],
        isFolded: true,
      },
      isoplethSection(stock.mk),
    ],
    working: [contoursSection(stock.mk), lines],
  };
}

/** The result, or why it means nothing. */
function perRecruitSentence({ f, l50, growth }: PerRecruitInput, { e, c, mk }: PresentStock): Live<string> {
  const left = live("#relativeBiomass", relativeCurves({ c, mk }).biomassAt(e));
  return firstOf(
    [
      [compare(live("F_fishing", f), "<=", 0), NO_FISHING],
      [
        compare(live("L_50/Linf", l50 / growth.linf), ">", LARGEST_C),
        "L50 is at or near Linf, where hardly any animal is left to catch. Check both, and that they are in one unit.",
      ],
    ],
    sentence`At today's exploitation rate of ${decimals(live("#e", e), 2)}, exploitable biomass per recruit is ${percentage(left)} of its unfished level.`,
  );
}

function cell(
  label: string,
  formula: string,
  value: number,
  meaning: string,
  more?: Partial<WorkCell>,
): WorkCell {
  return { label, formula, value, meaning, ...more };
}

function inputCells({ a, unit }: PerRecruitInput, stock: PresentStock): Record<string, WorkCell> {
  const { tc, tr, winf } = stock.recruit;
  const ageAt = (share: string): string => `t_zero-LN(1-${share})/K_growth`;
  return {
    lr: {
      label: "Length at recruitment",
      value: stock.lr,
      input: true,
      name: "L_recruit",
      unit,
      meaning: "Recruits are counted here. It scales Y/R and B/R, and moves no reference point",
    },
    f: cell("F", "MAX(0,F_fishing)", stock.f, "Fishing mortality", { unit: "per year" }),
    e: cell("E", "#f/(#f+M_natural)", stock.e, "F ÷ Z", { format: "0.00" }),
    mk: cell("M/K", "M_natural/K_growth", stock.mk, "Natural mortality ÷ growth coefficient"),
    c: cell("c", `MIN(${LARGEST_C},L_50/Linf)`, stock.c, "L50 ÷ Linf"),
    tc: cell("tc", ageAt("#c"), tc, "Age at first capture", { unit: "years" }),
    tr: cell("tr", ageAt("MIN(#lr/Linf,#c)"), tr, "Age at recruitment, at most tc", { unit: "years" }),
    winf:
      a === undefined
        ? { label: "Winf", value: 1, meaning: "Give a and b for weights in grams" }
        : cell("Winf", "LW_a*Linf^LW_b", winf, "a × Linf^b", { unit: "g" }),
  };
}

function presentCells(
  input: PerRecruitInput,
  { f, e, c, mk, recruit }: PresentStock,
): Record<string, WorkCell> {
  const { growth, m, a, b, unit } = input;
  const { yieldAt, biomassAt } = relativeCurves({ c, mk });
  const bpr = biomassFormula("EXP(-M_natural*(#tc-#tr))*#winf", "(1-#c)", "(#f+M_natural)");
  const weight = { unit: weightUnit(input) };
  return {
    bpr: cell("B/R", bpr, biomassPerRecruit(recruit, f), "Biomass per recruit, from L50 up", weight),
    ypr: cell("Y/R", "#f*#bpr", yieldPerRecruit(recruit, f), "Yield per recruit, F × B/R", {
      ...weight,
      format: a === undefined ? "0.0000" : undefined,
    }),
    relativeYield: cell("Y′/R", relativeYieldFormula("#e", "#c"), yieldAt(e), "Relative yield per recruit", {
      format: "0.0000",
    }),
    relativeBiomass: cell("B′/R", RELATIVE_BIOMASS, biomassAt(e), "B/R as a share of that with no fishing", {
      format: "0.00",
    }),
    lOpt: cell(
      "Lopt",
      "Linf*LW_b/(LW_b+#mk)",
      optimumLength(growth, m, b),
      "Length of an unfished cohort's peak biomass, Linf × b ÷ (b + M/K)",
      { unit },
    ),
    lcOpt: cell(
      "Lc_opt",
      "Linf*(2+3*#f/M_natural)/((1+#f/M_natural)*(3+#mk))",
      optimumCaptureLength(growth, m, f),
      "Optimum length at first capture, Linf × (2 + 3F/M) ÷ ((1 + F/M)(3 + M/K))",
      { unit },
    ),
  };
}

function pointsSection(
  { m }: PerRecruitInput,
  { c, c75, mk }: PresentStock,
  changed: Live<boolean>,
): Section {
  const knife = perRecruitPointsSummary(perRecruitPoints({ c, mk }), m);
  const ogive = perRecruitPointsSummary(perRecruitPoints({ c, mk, c75 }), m);
  const column = columnsFor(knife.quantities);
  return {
    title: "Reference points",
    lead: [freshnessFlag(changed, "these points and the notes on them")],
    columns: {
      point: column("Point", ({ label }) => label),
      knife: { ...column("Knife edge", ({ value }) => value), format: "0.00" },
      ogive: { ...column("With ogive", (_, i) => ogive.quantities[i].value), format: "0.00" },
      meaning: {
        ...column("Meaning", ({ value, meaning }) => (isNoAnswer(value) ? value.reason : meaning)),
        isRemark: true,
      },
    },
    notes: [
      note(
        knife.warnings.join(" ") ||
          "The ogive runs through L50 and L75. The rest of this sheet uses the knife edge.",
      ),
    ],
  };
}

function baranovSection({ m, yieldNow }: PerRecruitInput, { f }: PresentStock): Section {
  const title = "Baranov's stock";
  const meaning = "Share of the stock caught in a year, E × (1 − exp(−Z))";
  const u = cell("U", "#e*(1-EXP(-#f-M_natural))", exploitation(f, m).u, meaning, { format: "0.00" });
  if (yieldNow === undefined)
    return {
      title,
      cells: { u },
      notes: [note("Give a, b and the landings for the stock's size and a rough MSY.")],
    };
  const size = baranovStock(f, m, yieldNow);
  const ifFished = (label: string, formula: string, tonnes: number | undefined, words: string): WorkCell => ({
    label,
    formula: `IF(#f>0,${formula},"none")`,
    value: tonnes ?? "none",
    format: formatFor([1.001 * yieldNow]),
    unit: "t",
    meaning: words,
  });
  return {
    title,
    cells: {
      u,
      yieldNow: cell("Yield", "Yield_now", yieldNow, "Today's", { unit: "t a year" }),
      annual: ifFished("Annual stock", "Yield_now/#u", size?.annualStock, "Yield ÷ U"),
      mean: ifFished("Mean biomass", "Yield_now/#f", size?.meanBiomass, "Yield ÷ F"),
      msy: ifFished("MSY", "0.5*(#f+M_natural)*Yield_now/#f", size?.msy, "A rough guide"),
    },
    notes: [note(ROUGH_MSY)],
  };
}
