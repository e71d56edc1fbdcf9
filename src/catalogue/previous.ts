/** Reads last year's record, and joins the bridge from it to a result. */
import { bridgeOf } from "../assessment/previous/bridge";
import { withBridge } from "../assessment/previous/bridgeSheet";
import { figuresOf, FORMAT, INPUT_NAMES, type StatusRecord } from "../assessment/previous/record";
import type { StockData } from "../core/data";
import { InputError } from "../core/errors";
import type { Cell } from "../core/grid";
import { unquoted } from "../core/maxima";
import type { OptionName, Options } from "../core/options/options";
import type { Job } from "../jobs/job";
import type { ResultDocument } from "../methods/common/document";
import { parseOption } from "./readOptions";

type Json = Record<string, unknown>;

const isObject = (value: unknown): value is Json => typeof value === "object" && value !== null;
const textOf = (value: unknown): string | undefined => (typeof value === "string" ? value : undefined);
export const numberOf = (value: unknown): number | undefined =>
  typeof value === "number" ? value : undefined;

export function refuse(
  argument: string,
  found: string,
  fix = "Give the workbook or the JSON of an earlier run of assess, status or checks.",
): never {
  throw new InputError({ argument, value: unquoted(found), fix });
}

export function inputsIn(entries: [string, unknown][]): Options {
  const known = entries.filter(([name]) => INPUT_NAMES.includes(name as OptionName)) as [OptionName, Cell][];
  return Object.fromEntries(
    known.map(([name, value]) => [name, parseOption(name, value, `Last year's ${name}`)]),
  );
}

function figuresIn(values: unknown): StatusRecord["figures"] {
  return figuresOf(
    Object.entries(isObject(values) ? values : {}).map(([label, one]) => ({
      value: null,
      ...(one as object),
      label,
    })),
  );
}

/** A file may have been edited, so nothing in it is taken on trust. */
function checked(
  { format, version, stock, status, figures, byModel, inputs, data, isOneOfMany }: Json,
  file: string,
): StatusRecord {
  if (Number(format) > FORMAT)
    refuse(file, `from a newer Catchbook (format ${format})`, "Update Catchbook to read it.");
  return {
    format: Number(format),
    ...{ version: textOf(version), stock: textOf(stock), status: textOf(status) },
    figures: figuresIn(figures),
    byModel: byModel === true,
    isOneOfMany: isOneOfMany === true || undefined,
    inputs: isObject(inputs) ? inputsIn(Object.entries(inputs)) : undefined,
    data: isObject(data)
      ? {
          lastSample: numberOf(data.lastSample),
          lastCatch: numberOf(data.lastCatch),
          fingerprint: Number(data.fingerprint),
        }
      : undefined,
  };
}

/** A record, a result with or without one, or a list or a run of many of those. */
function recordsIn(json: unknown, file: string): StatusRecord[] {
  if (Array.isArray(json)) return json.flatMap((one) => recordsIn(one, file));
  if (!isObject(json)) return [];
  if (json.stocks) return recordsIn(json.stocks, file).map((record) => ({ ...record, isOneOfMany: true }));
  if (json.record) return recordsIn(json.record, file);
  if (typeof json.format === "number") return [checked(json, file)];
  const figures = figuresIn(json.values);
  const old = { format: 0, stock: textOf(json.name), status: textOf(json.status), figures, byModel: false };
  return Object.keys(figures).length > 0 ? [old] : [];
}

export function recordsInText(text: string, file: string): StatusRecord[] {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    refuse(file, "not the JSON or the workbook of an assessment");
  }
  const records = recordsIn(json, file);
  return records.length > 0 ? records : refuse(file, "a result with no stock status");
}

/** Reads the text at once, so that a long run does not end in a refusal. Of many stocks, it takes the one of this name. */
export function comparer(
  previous: string,
  data: StockData,
  job: Job,
): (result: ResultDocument, now: StatusRecord) => Promise<ResultDocument> {
  const records = recordsInText(previous, "previous");
  const isByName = records.length > 1 || records[0].isOneOfMany;
  const before = isByName ? records.find(({ stock }) => stock === data.name) : records[0];
  const absent = `The change since last year: last year's file is of several stocks, and ${data.name ? `has no result for "${data.name}"` : "this stock has no name to find it by"}.`;
  return async (result, now) =>
    before
      ? withBridge(result, before, now, await bridgeOf(before, now, data, job))
      : { ...result, skipped: [...(result.skipped ?? []), absent] };
}
