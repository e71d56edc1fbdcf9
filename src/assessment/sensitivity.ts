import { isUserError } from "../input";
import type { Growth } from "../growth/vonBertalanffy";
import type { LengthFrequency } from "../tables/data";
import { rebin } from "../tables/reshape";
import { withDefaults, type Options } from "../options/options";
import { rounded } from "../wording";
import { outcomeOf, runChain, type Chain, type Outcome } from "./chain";
import type { GrowthStep } from "./growthStep";
import { indicatorsOf, levelOf } from "./indicators";

/** The chain with one choice made otherwise, or why that could not be tried. */
export interface Variant {
  choice: "Class width" | "ELEFAN's window" | "Growth method" | "Natural mortality" | "Catch curve's range";
  label: string;
  outcome?: Outcome;
  reason?: string;
  /** True for ELEFAN's window when the assessment does not rest on ELEFAN. */
  isAside?: boolean;
}

export interface Sensitivity {
  /** With nothing varied, and the method of Z that all the variants use. */
  base: Outcome;
  zMethod: string;
  variants: Variant[];
  /** Names the choice that matters most. */
  conclusion: string;
}

/** Growth estimated again, by a method, from other classes or with other options. */
export type Refit = (
  method: GrowthStep["method"],
  lengths: LengthFrequency,
  changes: Options,
) => Promise<Growth>;

const METHOD_NAMES = { given: "Given", elefan: "ELEFAN", likelihood: "Likelihood" };

async function attempt(
  choice: Variant["choice"],
  label: string,
  run: () => Chain | Promise<Chain>,
): Promise<Variant> {
  try {
    return { choice, label, outcome: outcomeOf(await run()) };
  } catch (error) {
    if (isUserError(error)) return { choice, label, reason: error.message };
    throw error;
  }
}

async function growthVariants(chain: Chain, step: GrowthStep, refit: Refit): Promise<Variant[]> {
  const { other, method } = step;
  if (method === "given") {
    return (["Growth method", "ELEFAN's window"] as const).map((choice) => ({
      choice,
      label: "Not varied",
      reason: "Linf and K were given.",
    }));
  }
  const byOther =
    other &&
    (await attempt("Growth method", METHOD_NAMES[other.method], () =>
      runChain({ ...chain, growth: other.growth }),
    ));
  const { window } = withDefaults(chain.options);
  const windows = (window > 3 ? [window - 2, window + 2] : [5, 7]).map((size) =>
    attempt("ELEFAN's window", `Window ${size}`, async () =>
      runChain({ ...chain, growth: await refit("elefan", chain.lengths, { window: size }) }),
    ),
  );
  return [
    ...(byOther ? [byOther] : []),
    ...(await Promise.all(windows)).map((variant) => ({ ...variant, isAside: method !== "elefan" })),
  ];
}

function rangeVariants(chain: Chain): Promise<Variant>[] {
  const { curve, lengths, options } = chain;
  return [
    [-1, 0],
    [1, 0],
    [0, -1],
    [0, 1],
  ].map(([start, end]) => {
    const [from, to] = [curve.from + start * lengths.width, curve.to + end * lengths.width];
    return attempt("Catch curve's range", `${rounded(from, 4)} to ${rounded(to, 4)}`, () =>
      runChain({ ...chain, options: { ...options, from, to } }),
    );
  });
}

/** The main indicators as class width, window, growth method, M and the catch curve's range each vary. */
export async function sensitivity(assessed: Chain, step: GrowthStep, refit: Refit): Promise<Sensitivity> {
  // The likelihood's Z belongs to one fit of growth, so it cannot follow these choices. The catch curve's can.
  const zMethod = assessed.z.method === "Likelihood" ? "Catch curve" : assessed.z.method;
  const chain = runChain({ ...assessed, options: { ...assessed.options, zMethod } });
  const base = outcomeOf(chain);
  const widths = [2, 3].map((times) => {
    const width = times * chain.lengths.width;
    return attempt("Class width", `Width ${rounded(width)}`, async () => {
      const lengths = rebin(chain.lengths, width);
      return runChain({
        ...chain,
        lengths,
        growth: step.method === "given" ? step.growth : await refit(step.method, lengths, {}),
      });
    });
  });
  const mortalities = [0.75, 1.25].map((times) =>
    attempt("Natural mortality", `M × ${times}`, () => runChain(chain, times)),
  );
  const variants = (
    await Promise.all([
      ...widths,
      growthVariants(chain, step, refit),
      ...mortalities,
      ...rangeVariants(chain),
    ])
  ).flat();
  return { base, zMethod, variants, conclusion: conclusionOf(base, variants) };
}

const CHOICE_PHRASES: Record<Variant["choice"], string> = {
  "Class width": "the class width",
  "ELEFAN's window": "ELEFAN's window",
  "Growth method": "the growth method",
  "Natural mortality": "natural mortality",
  "Catch curve's range": "the catch curve's range",
};

/** The stock's indicator and E both run from 0 to 1, so their moves can be compared. */
function conclusionOf(base: Outcome, variants: Variant[]): string {
  const all = indicatorsOf(base);
  const main = all.filter((indicator, i) => i === 0 || indicator.key === "E");
  const moves = variants
    .filter(({ isAside }) => !isAside)
    .flatMap(({ choice, label, outcome }) =>
      main.flatMap((indicator) => {
        const [from, to] = [base[indicator.key], outcome?.[indicator.key]];
        return from === undefined || to === undefined
          ? []
          : { choice, label, indicator, from, to, size: Math.abs(Math.max(0, to) - Math.max(0, from)) };
      }),
    );
  const { choice, label, indicator, from, to } = moves.reduce((largest, move) =>
    move.size > largest.size ? move : largest,
  );
  const changesStatus = moves.some(
    (move) => levelOf(move.indicator, move.from) !== levelOf(move.indicator, move.to),
  );
  const move = `${indicator.key === "E" ? "the catch curve's E" : indicator.key} goes from ${Math.max(0, from).toFixed(2)} to ${Math.max(0, to).toFixed(2)} (${label})`;
  return `Of the choices tried, ${CHOICE_PHRASES[choice]} matters most: ${move}. ${changesStatus ? "Some choices change the status." : "None changes the status."}`;
}
