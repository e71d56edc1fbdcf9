/** Yield per recruit from a paper's parameters, with no table. */
import { citeInText } from "../../core/citations";
import { InputError } from "../../core/errors";
import { rounded, withUnit } from "../../core/wording";
import { evenSteps } from "../../numerics/statistics";
import { COLOURS } from "../../sheets/styles";
import { namedInputs, type WorkChart, type Worksheet } from "../../sheets/worksheet";
import type { Run } from "../common/method";
import { ageAtLength } from "../vonBertalanffy/vonBertalanffy";
import { PER_RECRUIT_INPUTS } from "./options";
import { biomassPerRecruit, yieldPerRecruit } from "./perRecruit";
import { perRecruitQuantities, presentStock, type PerRecruitInput } from "./report";
import { perRecruitSheet } from "./sheet";

/** The names that the Per recruit sheet otherwise takes from the Mortality and Cohort sheets. */
function parametersSheet({ growth, m, f, l50, l75, a, b, yieldNow }: PerRecruitInput): Worksheet {
  const cells = namedInputs({
    Linf: { label: "Linf", value: growth.linf },
    K_growth: { label: "K (per year)", value: growth.k },
    t_zero: { label: "t0 (years)", value: growth.t0 },
    M_natural: { label: "M (per year)", value: m },
    F_fishing: { label: "F (per year)", value: f },
    L_50: { label: "L50", value: l50 },
    L_75: { label: "L75", value: l75 },
    LW_a: a !== undefined && { label: "a", value: a },
    LW_b: { label: "b", value: b },
    Yield_now: yieldNow !== undefined && { label: "Yield (t a year)", value: yieldNow },
  });
  return { name: "Parameters", title: "The parameters behind the Per recruit sheet", sections: [{ cells }] };
}

/** Y/R against the length at first capture, and with the landings, the stock's yield and biomass in tonnes. */
function chartsOf(input: PerRecruitInput): WorkChart[] {
  const { growth, f, l50, a, yieldNow, unit } = input;
  const { recruit, lr } = presentStock(input);
  const now = yieldPerRecruit(recruit, f);
  const lengths = evenSteps(lr, 0.95 * growth.linf, 40);
  const today = { name: "Today", kind: "points", colour: COLOURS.black, size: 8 } as const;
  const byLength: WorkChart = {
    id: "yield-by-capture-length",
    title: "Yield per recruit against the length at first capture",
    x: { title: withUnit("Length at first capture", unit) },
    y: { title: `Y/R (${a === undefined ? "share of Winf" : "g"})`, min: 0 },
    series: [
      ...[0.5, 1, 2].map((times) => ({
        name: `F = ${rounded(times * f)}`,
        kind: "line" as const,
        x: lengths,
        y: lengths.map((length) =>
          yieldPerRecruit({ ...recruit, tc: Math.max(recruit.tr, ageAtLength(growth, length)) }, times * f),
        ),
        dashed: times !== 1,
      })),
      { ...today, x: [l50], y: [now] },
    ],
  };
  if (yieldNow === undefined) return [byLength];
  const efforts = evenSteps(0, 3, 31);
  const inTonnes = (perRecruit: typeof yieldPerRecruit): number[] =>
    efforts.map((effort) => (yieldNow / now) * perRecruit(recruit, effort * f));
  const ofStock: WorkChart = {
    id: "yield-in-tonnes",
    title: "Yield and exploitable biomass",
    caption: "The recruits are as many as give today's landings.",
    x: { title: "Effort (× today)", min: 0, max: 3 },
    y: { title: "Tonnes", min: 0 },
    series: [
      { name: "Yield", kind: "line", x: efforts, y: inTonnes(yieldPerRecruit) },
      { name: "Biomass", kind: "line", x: efforts, y: inTonnes(biomassPerRecruit), dashed: true },
      { ...today, x: [1], y: [yieldNow] },
    ],
  };
  return [byLength, ofStock];
}

export const runFromParameters: Run = async (_, options) => {
  const { Linf, K, t0, M, presentF, captureLength, recruitLength, a, b, landings } =
    PER_RECRUIT_INPUTS.read(options);
  if (captureLength > 0.95 * Linf)
    throw new InputError({
      argument: "captureLength",
      value: captureLength,
      fix: `Enter a length well below Linf, ${Linf}, in the same unit.`,
    });
  if (recruitLength && recruitLength > captureLength)
    throw new InputError({
      argument: "recruitLength",
      value: recruitLength,
      fix: `No animal is caught before it recruits. Enter ${captureLength} or less.`,
    });
  const growth = { linf: Linf, k: K, t0 };
  const input = {
    growth,
    m: M,
    f: presentF,
    l50: captureLength,
    l75: captureLength,
    lr: recruitLength,
    a,
    b,
    yieldNow: landings,
    unit: options.unit,
  };
  const summary = perRecruitQuantities(input);
  const eMax = summary.quantities.find(({ label }) => label === "Emax")?.value;
  const peak = typeof eMax === "number" && eMax < 1 ? `peaks at an E of ${rounded(eMax, 2)}` : "has no peak";
  return {
    ...summary,
    verdict: [`E is now ${rounded(presentStock(input).e, 2)}, and yield per recruit ${peak}.`],
    methods: [
      `Yield per recruit follows ${citeInText("beverton1957")}, with a knife edge at the length at first capture.`,
    ],
    sheets: [
      { name: "Result", title: "Yield per recruit, from parameters", charts: chartsOf(input) },
      perRecruitSheet(input),
      parametersSheet(input),
    ],
    formula: { name: "BH.REFS", arguments: [captureLength / Linf, M / K, M] },
  };
};
