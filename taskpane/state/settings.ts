/** The settings that a workbook keeps. A change to their format needs a new version. */

import { OPTION_NAMES } from "../../src/catalogue/options";
import type { OptionName, Options } from "../../src/core/options/options";
import { POOLINGS } from "../../src/read/reshape/reshape";
import { EACH_SHEET } from "../../src/stocks/split";
import { SIDES } from "../excel/regions";
import { isNumber, isObject, isOneOf, isText, listOf, mapOf, optional, shaped } from "./checks";
import { withoutStockFilters } from "./identity";
import { parsed, type Tied, type Typed } from "./inputs";
import type { Origin } from "./origins";
import type { Reshaping } from "./reshaping";
import { choicesOf, ROLES, type SourceChoices } from "./sources";
import type { Work } from "./store";
import { BY_SAMPLE } from "./ties";

export const SETTINGS_KEY = "catchbook";
export const VERSION = 2;

export interface StockSettings {
  stockName: string;
  sources: SourceChoices[];
  typed: Typed;
  tied: Tied[];
}

export interface Settings {
  version: typeof VERSION;
  analysis: string;
  /** The one on screen, then the table's others. */
  stocks: StockSettings[];
}

/** Format 1 knew one stock, and one hash of its lengths for all that pointed into them. */
interface Settings1 extends Omit<StockSettings, "tied"> {
  version: 1;
  analysis: string;
  offered: OptionName[];
  fingerprint: number;
}

export function settingsOf(work: Work): Settings {
  const stocks = [work, ...work.otherStocks].map(({ stockName, sources, inputs: { typed, tied } }) => ({
    stockName,
    sources: sources.map(choicesOf),
    typed,
    tied,
  }));
  return { version: VERSION, analysis: work.analysisId, stocks };
}

const isOptionName = isOneOf(OPTION_NAMES);
const isFlag = optional(isOneOf([true, false]));

const ORIGINS = [
  shaped<Extract<Origin, { range: string }>>({
    range: isText,
    binding: optional(isText),
    stops: optional(listOf(isOneOf(SIDES))),
    isSheet: isFlag,
  }),
  shaped<Extract<Origin, { sample: string }>>({ sample: isText }),
  shaped<Extract<Origin, { file: string }>>({
    file: isText,
    sheet: optional(isText),
    hash: optional(isNumber),
  }),
];

const isSource = shaped<SourceChoices>({
  role: isOneOf(ROLES),
  origins: (value) =>
    listOf((origin) => ORIGINS.filter((check) => check(origin)).length === 1)(value) &&
    (value as []).length > 0,
  options: mapOf(
    (value, name) => isOptionName(name) && parsed(name as keyof Options, String(value)).value === value,
  ),
  where: mapOf(isText),
  each: optional(isText),
  index: optional(isText),
  reshaping: shaped<Reshaping>({
    width: optional(isNumber),
    pool: optional(isOneOf(POOLINGS)),
    weights: optional(mapOf((pair) => listOf(isText)(pair) && (pair as string[]).length === 2)),
    isRaised: isFlag,
  }),
});

const isTied = shaped<Tied>({
  name: isOptionName,
  text: isText,
  sample: optional(isText),
  basis: optional(shaped<Tied["basis"] & {}>({ on: isText, hash: isNumber })),
  warnings: optional(listOf(isText)),
});

const STOCK = {
  stockName: isText,
  sources: listOf(isSource),
  typed: mapOf((text, name) => isOptionName(name) && isText(text)),
};

const isStock = shaped<StockSettings>({ ...STOCK, tied: listOf(isTied) });

const isSettings = shaped<Settings>({
  version: isOneOf([VERSION]),
  analysis: isText,
  // Only the stock on screen can be without a table.
  stocks: (value) =>
    listOf(isStock)(value) &&
    (value as []).length > 0 &&
    (value as StockSettings[]).slice(1).every(({ sources }) => sources.length > 0),
});

const isSettings1 = shaped<Settings1>({
  ...STOCK,
  version: isOneOf([1]),
  analysis: isText,
  offered: listOf(isOptionName),
  fingerprint: isNumber,
});

/** The options that format 1 kept only for the lengths that they were set on, beside those offered. */
const POSITIONS = "from to lines startMeans links holtFrom holtTo fromAge toAge fleetEfforts".split(" ");

function migrated({ stockName, analysis, sources, typed, offered, fingerprint }: Settings1): Settings {
  const entries = Object.entries(typed) as [OptionName, string][];
  // What is entered for many stocks is tied to none of them.
  const isOne = sources[0]?.each === undefined;
  const isTie = ([name, text]: [OptionName, string]): boolean =>
    isOne && text !== "" && [...offered, ...POSITIONS].includes(name);
  const tied = entries.filter(isTie).map(([name, text]) => ({
    name,
    text,
    ...(name in BY_SAMPLE && { sample: `#${Number(typed.sample) || 0}` }),
    basis: { on: "lengths", hash: fingerprint },
  }));
  const stock = {
    stockName,
    // A stock's name that was left here gave that stock's ID row to every sheet.
    sources: sources.map((source) => (source.each === EACH_SHEET ? withoutStockFilters(source) : source)),
    typed: Object.fromEntries(entries.filter((entry) => !isTie(entry))),
    tied,
  };
  return { version: VERSION, analysis, stocks: [stock] };
}

/** Checks what a workbook holds. Throws, with a message for the user, if it is damaged or of a newer format. */
export function checkedSettings(stored: unknown): Settings {
  if (isSettings(stored)) return stored as Settings;
  if (isSettings1(stored)) return migrated(stored as Settings1);
  if (isObject(stored) && typeof stored.version === "number" && stored.version > VERSION) {
    throw new Error(
      `This workbook's settings were saved by a newer Catchbook (format ${stored.version}; this one reads ${VERSION}). Update the add-in to use them.`,
    );
  }
  throw new Error(
    "This workbook's Catchbook settings are damaged and cannot be read. Its sheets are not affected.",
  );
}
