/** What a workbook and its JSON keep for next year. The manual gives the format; a change to it needs a new number. */
import type { LengthFrequency, StockData } from "../../core/data";
import { pickOptions, type OptionName, type Options } from "../../core/options/options";
import type { Estimate, Quantity } from "../../core/result";
import { VERSION } from "../../core/version";
import { sum } from "../../numerics/statistics";
import { addedCounts } from "../../read/reshape/distribution";
import type { ResultDocument } from "../../methods/common/document";
import { MODEL_INPUTS, POINT_INPUTS } from "../../methods/stockStatus/options";

export const FORMAT = 1;
/** The label of its row on the Settings sheet. */
export const RECORD_LABEL = "Catchbook record";
export const FIGURES = ["SPR", "SSB/SSB0", "B/BMSY", "F/FMSY", "Advised effort", "Advised catch"] as const;

export const INPUT_NAMES: readonly OptionName[] = MODEL_INPUTS.and(POINT_INPUTS).names;

export interface DataOutline {
  /** The time of the last sample, in years, and the last year of the series. */
  lastSample?: number;
  lastCatch?: number;
  /** The same for two sets of data only if their figures are. */
  fingerprint: number;
}

export interface StatusRecord {
  /** 0 for a file from before the records, of which this is what could be read. */
  format: number;
  version?: string;
  stock?: string;
  status?: string;
  figures: Partial<Record<(typeof FIGURES)[number], Estimate>>;
  /** Whether the status model gave the figures. */
  byModel: boolean;
  inputs?: Options;
  data?: DataOutline;
  /** It comes from a run of many stocks, so it serves only the stock of its own name. */
  isOneOfMany?: boolean;
}

declare module "../../methods/common/document" {
  interface ResultDocument {
    record?: StatusRecord;
  }
}

/** Each figure with its place. Empty classes play no part, since a longer table may have more of them. */
function figuresIn({ lengths, bySex, byGear = [], series }: StockData): unknown[] {
  const ofTable = ({ classes, samples }: LengthFrequency): unknown[] =>
    samples.map(({ date, counts }) => [
      date?.time,
      counts.flatMap((count, i) => (count ? [classes[i].mid, count] : [])),
    ]);
  const tables = [lengths, bySex?.females, bySex?.males, ...byGear.map((gear) => gear.lengths)];
  return [
    tables.flatMap((table) => (table && sum(addedCounts(table)) > 0 ? [ofTable(table)] : [])),
    series && [
      series.years[0],
      series.catches,
      series.index,
      series.effort,
      series.indices?.map(({ values }) => values),
    ],
    series?.fleets?.map(({ catches, effort }) => [catches, effort]),
  ];
}

/** The fingerprint is FNV-1a, over figures of nine digits. */
export function outlineOf(data: StockData): DataOutline {
  const text = JSON.stringify(figuresIn(data), (_, value) =>
    typeof value === "number" ? value.toPrecision(9) : value,
  );
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  const dates = (data.lengths ?? data.bySex?.females)?.samples.map(({ date }) => date) ?? [];
  const isDated = dates.length > 0 && dates.every((date) => date?.year !== undefined);
  return {
    lastSample: isDated ? dates.reduce((last, date) => Math.max(last, Number(date?.time)), 0) : undefined,
    lastCatch: data.series?.years.at(-1),
    fingerprint: hash >>> 0,
  };
}

export function figuresOf(
  quantities: readonly Pick<Quantity, "label" | "value" | "lower" | "upper">[],
): StatusRecord["figures"] {
  // Beside an SPR, any figure relative to MSY is a cross-check's.
  const hasSpr = quantities.some(({ label }) => label === "SPR");
  const figures = FIGURES.filter((name) => !(hasSpr && name.endsWith("MSY"))).flatMap((name) => {
    const { value, lower, upper } = quantities.find(({ label }) => label === name) ?? {};
    const ends = typeof lower === "number" && typeof upper === "number" ? { lower, upper } : {};
    return typeof value === "number" && Number.isFinite(value) ? [[name, { value, ...ends }]] : [];
  });
  return Object.fromEntries(figures);
}

export function recordOf(
  { status, quantities, modelInputs }: ResultDocument,
  data: StockData,
  given: Options,
): StatusRecord {
  return {
    format: FORMAT,
    version: VERSION,
    stock: data.name,
    status,
    figures: figuresOf(quantities.filter(({ role }) => role !== "crossCheck")),
    byModel: modelInputs !== undefined,
    inputs: pickOptions(modelInputs ?? given, INPUT_NAMES),
    data: outlineOf(data),
  };
}
