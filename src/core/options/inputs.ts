/** A method's inputs, declared once. Its form, its command, its formula and its library function all read them here. */
import { InputError } from "../errors";
import type { Cell } from "../grid";
import { listed } from "../wording";
import { pickOptions, READING_NAMES, type OptionName, type Options } from "./options";
import { OUTPUT_OPTIONS } from "./output";
import { parseValue, plain } from "./parse";
import { READING_OPTIONS } from "./reading";
import type { DeclaredOptions, OptionSpecs } from "./spec";
import { STOCK_OPTIONS } from "./stock";

export interface Input {
  /** If the method cannot do without it: what the user should enter, as whole sentences. */
  needed?: string;
  /** Works it out from other options where it is not given. */
  otherwise?(options: Options): number | undefined;
  /** A form folds it away. */
  folded?: boolean;
  /**
   * An earlier step's estimate fills it. Any other estimate is only offered, so that it never passes for a
   * given value in a step that estimates it or takes it as a prior.
   */
  carried?: boolean;
  /** Another option, whose name here stands for this one. */
  alsoTyped?: OptionName;
}

export type Uses = Partial<Record<OptionName, Input>>;

/** An input that is needed, or has a default, always has a value. */
export type ValuesOf<Used extends Uses> = {
  [Name in keyof Used & OptionName]: Used[Name] extends { needed: string }
    ? NonNullable<Options[Name]>
    : DeclaredOptions[Name] extends { default: unknown }
      ? NonNullable<Options[Name]>
      : Options[Name];
};

export type ValuesIn<Declared> = Declared extends Inputs<infer Values> ? Values : never;

/** What a program may give to a function with these inputs. */
export type OptionsOf<Declared> = Pick<Options, keyof ValuesIn<Declared> & OptionName>;

declare const DECLARED: unique symbol;

/** Only a declaration makes such a list, so a form that is written by hand does not compile. */
type FormNames = readonly OptionName[] & { readonly [DECLARED]: true };

/** An analysis's fields in the pane, and its command's flags. */
export interface Form {
  /** The few inputs that matter, and those that a form folds away. */
  inputs: FormNames;
  moreInputs: FormNames;
  carried: FormNames;
  /** Options that it takes in another form, each with the input that it then stands for. */
  otherNames: Partial<Record<OptionName, OptionName>>;
}

/** A formula's arguments or a program's object, which nothing has checked. */
type Unchecked = { [argument: string]: Cell | undefined };

export class Inputs<Values extends object = object> {
  readonly names: readonly OptionName[];

  /** @param options Those that no other method declares, for the registry. */
  constructor(
    readonly options: OptionSpecs,
    private readonly uses: ReadonlyMap<OptionName, Input>,
    readonly specs: OptionSpecs,
  ) {
    this.names = [...uses.keys()];
    const unlisted = this.names.filter((name) => !specs[name]);
    if (unlisted.length > 0) throw new Error(`No list that was given holds ${listed(unlisted)}.`);
  }

  /** These inputs, and then those of another declaration that are not among them, folded away. */
  and<More extends object>(more: Inputs<More>): Inputs<Values & Omit<More, keyof Values>> {
    const uses = new Map(this.uses);
    for (const [name, input] of more.uses) if (!uses.has(name)) uses.set(name, { ...input, folded: true });
    return new Inputs(this.options, uses, { ...this.specs, ...more.specs });
  }

  /** A part of them, such as those that a formula takes in its options range and not as arguments. */
  only<Name extends keyof Values & OptionName>(...names: Name[]): Inputs<Pick<Values, Name>> {
    const uses = [...this.uses].filter(([name]) => names.includes(name as Name));
    return new Inputs(this.options, new Map(uses), this.specs);
  }

  /** It leaves out how to read a table, which is asked where the table is opened. */
  get form(): Form {
    const asked = [...this.uses].filter(([name]) => !READING_NAMES.includes(name));
    const named = (holds: (input: Input) => unknown): FormNames =>
      asked.flatMap(([name, input]) => (holds(input) ? name : [])) as readonly OptionName[] as FormNames;
    return {
      inputs: named(({ folded }) => !folded),
      moreInputs: named(({ folded }) => folded),
      carried: named(({ carried }) => carried),
      otherNames: Object.fromEntries(
        asked.flatMap(([name, { alsoTyped }]) => (alsoTyped ? [[alsoTyped, name]] : [])),
      ),
    };
  }

  /** Those that were given, with no defaults: all that a run with these inputs depends on. */
  given(options: Options): Options {
    return pickOptions(options, this.names);
  }

  /** The options range of the same call as a formula: how to read the table, and these inputs. */
  range(options: Options): { options: Options } {
    return { options: READING_INPUTS.and(this).given(options) };
  }

  /** From options that were checked when they were read, as an analysis gets them. */
  read(options: Options, calledBy: Record<string, string> = {}): Values {
    const values = [...this.uses].map(([name, { needed, otherwise }]) => {
      const value = options[name] ?? otherwise?.(options) ?? this.specs[name].default;
      if (value === undefined && needed)
        throw new InputError({ argument: calledBy[name] ?? name, value, fix: needed });
      return [name, value];
    });
    return Object.fromEntries(values);
  }

  /**
   * Checks names and values, and fills in no default. Names ignore case, so the argument `linf` is the input
   * Linf, and an error calls it what the caller did.
   */
  parse(given: Unchecked): Options {
    const options: Record<string, unknown> = {};
    for (const [argument, cell] of Object.entries(given ?? {})) {
      if (cell === undefined || cell === null) continue;
      const name = this.named(argument);
      if (!name) {
        const fix = `This function takes ${listed([...this.names])}.`;
        throw new InputError({ argument: "An option", value: argument, fix });
      }
      const value = parseValue(this.specs[name], cell, argument);
      if ((options[name] ??= value) !== value) {
        const fix = `It is also given as ${String(options[name])}. Keep one of the two.`;
        throw new InputError({ argument, value, fix });
      }
    }
    return options;
  }

  /** `parse`, and then `read`. The second argument is from a formula's options range. */
  check(given: Unchecked, range: Options = {}): Values {
    const calledBy = Object.keys(given ?? {}).map((argument) => [this.named(argument), argument]);
    return this.read({ ...range, ...this.parse(given) }, Object.fromEntries(calledBy));
  }

  private named(argument: string): OptionName | undefined {
    const isIt = (name?: string): boolean => name !== undefined && plain(name) === plain(argument);
    return this.names.find((name) => isIt(name) || isIt(this.uses.get(name)?.alsoTyped));
  }
}

/**
 * @param options The method's own options.
 * @param uses Every option that it takes, in the form's order.
 * @param borrowed Other methods' lists, if it takes any of theirs. Those of src/core/options need no mention.
 */
export function declareInputs<const Used extends Uses>(
  options: OptionSpecs,
  uses: Used,
  ...borrowed: OptionSpecs[]
): Inputs<ValuesOf<Used>> {
  const specs = Object.assign({}, READING_OPTIONS, STOCK_OPTIONS, OUTPUT_OPTIONS, ...borrowed, options);
  return new Inputs(options, new Map(Object.entries(uses) as [OptionName, Input][]), specs);
}

export const CARRIED = { carried: true };

export const FROM_GROWTH = { needed: "Enter it, or estimate growth first.", carried: true };

/** Inputs that a form folds away, and of which nothing else need be said. */
export function folded<Name extends OptionName>(...names: Name[]): Record<Name, { folded: true }> {
  return Object.fromEntries(names.map((name) => [name, { folded: true }])) as Record<Name, { folded: true }>;
}

/** The same for every option of a list. */
export function allFolded<Name extends OptionName>(
  options: Record<Name, unknown>,
): Record<Name, { folded: true }> {
  return folded(...(Object.keys(options) as Name[]));
}

export const NO_INPUTS = declareInputs({}, {});

/** Of a result with pages for the manager. */
export const LANGUAGE_INPUTS = declareInputs({}, folded("language"));

export const READING_INPUTS = declareInputs({}, allFolded(READING_OPTIONS));
