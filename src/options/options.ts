import { BIOLOGY_LABELS, BIOLOGY_OPTIONS } from "./biology";
import { GROWTH_LABELS, GROWTH_OPTIONS } from "./growth";
import { READING_OPTIONS } from "./reading";
import type { OptionSpec } from "./spec";
import { STATUS_LABELS, STATUS_OPTIONS } from "./status";
import { STOCK_LABELS, STOCK_OPTIONS } from "./stock";

/** The one list of options. Names are public and never change. */
export const OPTIONS = {
  ...READING_OPTIONS,
  ...GROWTH_OPTIONS,
  ...STOCK_OPTIONS,
  ...BIOLOGY_OPTIONS,
  ...STATUS_OPTIONS,
};

export type OptionName = keyof typeof OPTIONS;

export const OPTION_NAMES = Object.keys(OPTIONS) as OptionName[];

/** The options that say how to read a table. */
export const READING_NAMES = Object.keys(READING_OPTIONS) as OptionName[];

/** What else a summary's first column may hold, so that one formula's summary can be another's options. */
export const RESULT_LABELS = [
  "Quantity",
  "Warning",
  ...GROWTH_LABELS,
  ...STOCK_LABELS,
  ...BIOLOGY_LABELS,
  ...STATUS_LABELS,
];

type ValueOf<Spec> = Spec extends { choices: readonly (infer Choice)[] }
  ? Choice
  : Spec extends { kind: "number" }
    ? number
    : Spec extends { kind: "flag" }
      ? boolean
      : string;

/** Checked values of the options that were given. Defaults are not filled in: see `withDefaults`. */
export type Options = { [Name in OptionName]?: ValueOf<(typeof OPTIONS)[Name]> };

type Defaulted = {
  [Name in OptionName]: (typeof OPTIONS)[Name] extends { default: unknown } ? Name : never;
}[OptionName];

export type FilledOptions = Options & Required<Pick<Options, Defaulted>>;

export function specOf(name: OptionName): OptionSpec {
  return OPTIONS[name];
}

const DEFAULTS = Object.fromEntries(OPTION_NAMES.map((name) => [name, specOf(name).default]));

/** The options, with the list's default wherever one was not given. */
export function withDefaults(options: Options): FilledOptions {
  return { ...DEFAULTS, ...pickOptions(options, OPTION_NAMES) } as FilledOptions;
}

/** Those of the named options that have a value. */
export function pickOptions(options: Options, names: readonly OptionName[]): Options {
  return Object.fromEntries(
    names.filter((name) => options[name] !== undefined).map((name) => [name, options[name]]),
  );
}
