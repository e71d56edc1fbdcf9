import { READING_OPTIONS } from "./reading";
import type { DeclaredOptions, OptionSpecs } from "./spec";
import { STOCK_OPTIONS } from "./stock";

export type OptionName = keyof DeclaredOptions;

/** The options that say how to read a table. */
export const READING_NAMES = Object.keys(READING_OPTIONS) as OptionName[];

type ValueOf<Spec> = Spec extends { choices: readonly (infer Choice)[] }
  ? Choice
  : Spec extends { kind: "number" }
    ? number | (Spec extends { yearList: true } ? string : never)
    : Spec extends { kind: "flag" }
      ? boolean
      : string;

/** Checked values of the options that were given. Defaults are not filled in: see `Inputs.read`. */
export type Options = { [Name in OptionName]?: ValueOf<DeclaredOptions[Name]> };

type Stock = typeof STOCK_OPTIONS;
type Defaulted = {
  [Name in keyof Stock]: Stock[Name] extends { default: unknown } ? Name : never;
}[keyof Stock];
type FilledOptions = Options & Required<Pick<Options, Defaulted>>;

/** The options, with the stock's defaults, for steps that pass all options on. A method's own come from its `Inputs`. */
export function withDefaults(options: Options): FilledOptions {
  const filled: Record<string, unknown> = { ...options };
  for (const [name, spec] of Object.entries(STOCK_OPTIONS as OptionSpecs)) filled[name] ??= spec.default;
  return filled as FilledOptions;
}

/** Those of the named options that have a value. */
export function pickOptions(options: Options, names: readonly OptionName[]): Options {
  return Object.fromEntries(
    names.filter((name) => options[name] !== undefined).map((name) => [name, options[name]]),
  );
}
