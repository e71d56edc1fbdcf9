import { cite, citeInText } from "../core/citations";
import type { LengthFrequency } from "../core/data";
import type { Options } from "../core/options/options";
import { rounded } from "../core/wording";
import { hasTimesOfYear } from "../methods/vonBertalanffy/calendar";
import type { GrowthStep } from "./growthStep";
import { GROWTH_FIT_INPUTS } from "./options";

export const METHOD_NAMES = { given: "given", likelihood: "likelihood", elefan: "ELEFAN" } as const;

/** How growth was found, for the methods paragraph. */
export function growthMethodSentences(
  method: GrowthStep["method"],
  options: Options,
  draws: number,
): string[] {
  const { seasonal, window, interval, Linf, K } = GROWTH_FIT_INPUTS.read(options);
  if (method === "given")
    return ["Von Bertalanffy growth parameters were given, not estimated from these samples."];
  const curve = seasonal ? `Seasonal von Bertalanffy growth ${cite("somers1988")}` : "Von Bertalanffy growth";
  const held = Object.entries({ Linf, K }).flatMap(([name, value]) =>
    value === undefined ? [] : [`${name} was held at ${rounded(value, 6)}.`],
  );
  if (method === "likelihood") {
    return [
      `${curve} was estimated by fitting a population model to the length samples by penalised likelihood, in the manner of ` +
        `${citeInText("fournier1990")}, with confidence intervals that allow for clustered hauls and for error in the model.`,
      ...held,
    ];
  }
  const bootstrap =
    draws > 0
      ? [`Its confidence intervals come from ${draws} bootstrap resamples of the measured animals.`]
      : [];
  return [
    `${curve} was estimated by ELEFAN ${cite("pauly1981")}, with a moving average of ${window} classes and a search by differential evolution.`,
    ...(interval === "jackknife"
      ? ["Its confidence intervals come from the jackknife over samples."]
      : bootstrap),
    ...held,
  ];
}

/** The same, with all else that the Growth sheet shows. */
export function growthMethods({ methods, other, scores }: GrowthStep, lengths: LengthFrequency): string[] {
  const others = {
    elefan: `ELEFAN ${cite("pauly1981")}`,
    likelihood: `fitting a population model to the samples, in the manner of ${citeInText("fournier1990")}`,
  };
  return [
    ...methods,
    other && `For comparison, growth was also estimated by ${others[other.method]}.`,
    scores && `ELEFAN's score Rn ${cite("pauly1981")} was scanned over K and Linf.`,
    hasTimesOfYear(lengths) &&
      `The recruitment pattern came from projecting the animals back along the growth curve ${cite("moreau1991")}.`,
  ].filter((sentence) => typeof sentence === "string");
}

/** What was found, in plain sentences. */
export function growthVerdict(
  { growth, method, determined, quantities, other }: GrowthStep,
  unit = "",
): string[] {
  const quoted = (label: string, value: number, suffix: string): string => {
    const { lower, upper } = quantities.find((quantity) => quantity.label === label) ?? {};
    const limits =
      lower === undefined || upper === undefined || lower === upper
        ? ""
        : ` (95% confidence interval ${rounded(lower)} to ${rounded(upper)})`;
    return `${label} ${`${rounded(value)} ${suffix}`.trim()}${limits}`;
  };
  const curve = `${quoted("Linf", growth.linf, unit)} and ${quoted("K", growth.k, "per year")}`;
  if (method === "given") return [`Growth was given: ${curve}.`];
  const sentences = determined
    ? [`Growth by ${METHOD_NAMES[method]}: ${curve}.`]
    : [
        `By ${METHOD_NAMES[method]}, these samples do not determine growth.`,
        `The best curve has ${curve}, but do not rely on it: see the warnings.`,
      ];
  if (!other) return sentences;
  const { linf, k } = other.growth;
  return [...sentences, `By ${METHOD_NAMES[other.method]}, Linf is ${rounded(linf)} and K is ${rounded(k)}.`];
}
