import { RECORD_LABEL, type StatusRecord } from "../assessment/previous/record";
import { inParagraphs, resolveCitations } from "../core/bibliography";
import { dataTable, type DataTable } from "../core/dataTable";
import { READING_NAMES, type OptionName, type Options } from "../core/options/options";
import { OUTPUT_OPTIONS } from "../core/options/output";
import { VERSION } from "../core/version";
import { withUnit } from "../core/wording";
import type { ResultDocument } from "../methods/common/document";
import { warningsAndNotes } from "../methods/common/warnings";
import { note } from "../sheets/paragraphs";
import { formatFor } from "../sheets/styles";
import { evenWidths, type Section, type Worksheet } from "../sheets/worksheet";
import { specOf } from "./options";

/** For an input that an earlier analysis estimated, that analysis's title. */
export type Origins = Partial<Record<OptionName, string>>;

export interface RunRecord extends Pick<
  ResultDocument,
  "warnings" | "findings" | "estimated" | "priors" | "methods" | "skipped" | "record" | "modelInputs"
> {
  title: string;
  /** Every input that the analysis takes. */
  names: OptionName[];
  given: Options;
  origins: Origins;
}

const OF_CROSS_CHECKS =
  "Any estimated growth, mortality or range of classes is that of the classic cross-checks. The status model's own figures are on the Status sheet.";

interface Input {
  name: OptionName;
  value: Options[OptionName];
  origin: string;
}

function inputOf(name: OptionName, { given, origins, estimated = {} }: RunRecord): Input {
  if (given[name] !== undefined)
    return { name, value: given[name], origin: origins[name] ? `from ${origins[name]}` : "given" };
  if (estimated[name] !== undefined) return { name, value: estimated[name], origin: "estimated" };
  return { name, value: specOf(name).default, origin: "default" };
}

function settingsTable(id: string, inputs: Input[]): DataTable[] {
  const rowFormats = inputs.map(({ value, origin }) =>
    typeof value === "number" && origin !== "given" && String(value).length > 7
      ? formatFor([value])
      : "General",
  );
  const table = dataTable({ id, title: id, rowFormats }, inputs, {
    name: { header: "Name", of: ({ name }) => name },
    value: {
      header: "Value",
      isNumbers: true,
      of: ({ value }) => (typeof value === "boolean" ? (value ? "yes" : "no") : value),
    },
    origin: { header: "Origin", isNumbers: true, of: ({ origin }) => origin },
    meaning: {
      header: "Meaning (unit)",
      of({ name }) {
        const { label, unit } = specOf(name);
        return withUnit(label, unit === "length" ? undefined : unit);
      },
    },
  });
  return inputs.length > 0 ? [table] : [];
}

/** What the user gave, or an earlier analysis did, by the names that a form has for them. */
export function inputsTable({ given, origins }: RunRecord, lengthUnit?: string): DataTable {
  const names = (Object.keys(given) as OptionName[]).filter((name) => !(name in OUTPUT_OPTIONS));
  return dataTable({ id: "inputs", title: "The inputs that were given" }, names, {
    Input: { header: "Input", of: (name) => specOf(name).label },
    Value: { header: "Value", format: "General", of: (name) => given[name] },
    Unit: { header: "Unit", of: (name) => (specOf(name).unit === "length" ? lengthUnit : specOf(name).unit) },
    Origin: { header: "From", of: (name) => origins[name] },
  });
}

/** What `previous` reads next year: each record as JSON, after its label. */
export function recordsSection(records: readonly StatusRecord[]): Section {
  const title = "For next year's comparison";
  const table = dataTable({ id: "records", title }, records, {
    label: { header: "Label", of: () => RECORD_LABEL },
    record: { header: "The figures and inputs, as JSON", of: (record) => JSON.stringify(record) },
  });
  return { title, tables: [table] };
}

/** All that is needed to repeat a run and to write its methods. What is particular to the run comes first. */
export function settingsSheet(run: RunRecord): Worksheet {
  const { title, given, priors, skipped = [], record } = run;
  const names = new Set([...run.names, ...READING_NAMES.filter((name) => given[name] !== undefined)]);
  const inputs = [...names].map((name) => inputOf(name, run));
  const own = inputs
    .filter(({ origin }) => origin !== "default")
    .sort((a, b) => Number(b.origin === "given") - Number(a.origin === "given"));
  const defaults = inputs.filter(({ origin, value }) => origin === "default" && value !== undefined);
  const unset = inputs.filter(({ value }) => value === undefined).map(({ name }) => name);
  const [warnings, notes] = warningsAndNotes(run);
  const { methods, references } = resolveCitations(run.methods);
  const sections: (Section | false | undefined)[] = [
    {
      title: "Inputs",
      text: own.length > 0 ? [] : ["None was given. The defaults are at the foot of this sheet."],
      tables: settingsTable("inputs", own),
      notes: run.modelInputs && run.estimated?.K !== undefined ? [note(OF_CROSS_CHECKS)] : [],
    },
    priors && { title: "Priors", tables: [priors] },
    warnings.length > 0 && { title: "Warnings", hasWarnings: true },
    notes.length > 0 && { title: "Notes on the other methods", bullets: notes },
    skipped.length > 0 && { title: "Not done, and what it needs", bullets: skipped },
    { title: "Methods", lead: inParagraphs(methods).map((text) => ({ text, role: "text" })) },
    references.length > 0 && { title: "References", notes: references.map(note) },
    own.length < inputs.length && {
      title: "Defaults",
      isFolded: true,
      tables: settingsTable("defaults", defaults),
      notes: unset.length > 0 ? [note(`Not given: ${unset.join(", ")}.`)] : [],
    },
    record && { ...recordsSection([record]), isFolded: true },
  ];
  const aim = `${title}, by Catchbook ${VERSION}. These are the inputs of the run; later changes on the live sheets are not recorded here.`;
  return {
    name: "Settings",
    title: "Settings and methods",
    widths: evenWidths(10, 18, 12),
    opening: { aim, warnings },
    sections: sections.flatMap((section) => section || []),
  };
}
