/** What the formulas of BSM, CMSY and PELLA share. */
import { InputError } from "../../src/core/errors";
import { argumentGrid } from "../../src/core/grid";
import { READING_INPUTS, type Inputs } from "../../src/core/options/inputs";
import type { Options } from "../../src/core/options/options";
import type { Outlook } from "../../src/methods/biomassDynamics/advice";
import type { ProductionFit } from "../../src/methods/biomassDynamics/fit";
import { MATRIX_INPUTS } from "../../src/methods/biomassDynamics/options";
import type { Biomass } from "../../src/methods/bsm/bsm";
import { FIT_INPUTS } from "../../src/methods/bsm/options";
import type { BiomassMethod } from "../../src/methods/bsm/priors";
import { PELLA_FIT_INPUTS } from "../../src/methods/pella/options";
import type { PellaFit } from "../../src/methods/pella/pella";
import { readSeriesWithIndices } from "../../src/read/readSeries";
import { givenNonZeroRange, numbersOf, optionsAndWarningsOf, seriesOf, type Range } from "./arguments";
import type { Share } from "./longRun";
import { spillTable, type Spill } from "./spill";

type Cells = NonNullable<Range>;

/** A formula's arguments, read and checked. */
export interface Call<Fit> {
  options: Options;
  /** What the reader left out or assumed. */
  warnings: string[];
  /** All the formulas on one series share one run. */
  fitted(): Promise<Fit>;
}

/** @param more The options that this formula takes besides the model's. */
export function bsmCall(
  method: BiomassMethod,
  [cells, range]: [Cells, Range],
  more: Inputs,
  share: Share,
): Call<Biomass> {
  const model = FIT_INPUTS[method];
  const { series, options } = seriesOf(cells, range, model.and(more));
  const ofModel = model.given(options);
  return {
    options,
    warnings: series.warnings,
    async fitted() {
      const { fitBiomass } = await import("../../src/methods/bsm/bsm");
      return share([method, series, ofModel], (job) => fitBiomass(method, series, ofModel, job));
    },
  };
}

/** @param more The options that this formula takes besides the model's. */
export function pellaCall(
  [cells, range, errors]: [Cells, Range, Range],
  more: Inputs,
  share: Share,
): Call<PellaFit> {
  const { options, warnings } = optionsAndWarningsOf(range, READING_INPUTS.and(PELLA_FIT_INPUTS).and(more));
  const errorCells = givenNonZeroRange(errors);
  const series = readSeriesWithIndices(
    argumentGrid("series", cells),
    options,
    errorCells && argumentGrid("errors", errorCells),
  );
  const ofModel = PELLA_FIT_INPUTS.given(options);
  return {
    options,
    warnings: [...warnings, ...series.warnings],
    async fitted() {
      const { fitPella } = await import("../../src/methods/pella/pella");
      return share(["PELLA", series, ofModel], (job) => fitPella(series, ofModel, job));
    },
  };
}

/** A fit's projections, shared among the formulas that ask for the same ones. */
export async function outlookOf(
  fit: ProductionFit,
  options: Options,
  share: Share,
  levels: number[] = [],
): Promise<Outlook | undefined> {
  const { projectStock } = await import("../../src/methods/biomassDynamics/advice");
  const key = { ...options, quantity: undefined };
  return share(["projection", fit.method, fit.series, key, levels], (job) =>
    projectStock(fit, options, job, levels),
  );
}

/** The body of a .YEARS formula. */
export async function spillYears({ fitted }: Call<ProductionFit>): Promise<Spill> {
  const { yearsTable } = await import("../../src/methods/biomassDynamics/report");
  return spillTable(yearsTable(await fitted()));
}

/** The body of a .PROJECT formula. The scenarios are checked before the long run starts. */
export async function spillProjection(
  { options, fitted }: Call<ProductionFit>,
  catches: Range,
  share: Share,
): Promise<Spill> {
  const { checkedLevels } = await import("../../src/methods/biomassDynamics/advice");
  const levels = numbersOf("catches", catches ?? []).filter((level) => level !== null);
  if (levels.length === 0)
    throw new InputError({ argument: "catches", value: "", fix: "Give one or more catches to project." });
  checkedLevels("catches", levels, options);
  const fit = await fitted();
  const { matrixOf, requireOutlook } = await import("../../src/methods/biomassDynamics/adviceReport");
  const outlook = requireOutlook(fit, await outlookOf(fit, options, share, levels));
  return spillTable(matrixOf(outlook, MATRIX_INPUTS.read(options).quantity));
}
