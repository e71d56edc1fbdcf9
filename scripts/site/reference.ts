import { describeValues } from "../../cli/optionHelp";
import { OPTION_NAMES, specOf } from "../../src/catalogue/options";
import { METHODS } from "../../src/methods";
import { formulasByFile, signature, type Formula } from "./formulas";
import { anchorOf, escaped, terms } from "./markdown";

const INTRODUCTION = `# Formula reference

Formulas are typed without a prefix. An argument in square brackets may be left out. Rates are per year, ages are in
years, and lengths are in the table's unit. \`a\` and \`b\` give grams from that unit; a stock's yield and biomass are in
tonnes, and prices are per kg.

Formulas are printed here as in English Excel. Where Excel writes 0,94, type a semicolon between arguments:
\`=VBGF.LT(1, 29.3, 0.94)\` becomes \`=VBGF.LT(1; 29,3; 0,94)\`. Catchbook's names are the same in every language. The
separators inside \`{…}\` differ from region to region, so there put options in two columns of cells.`;

const CONVENTIONS = `## Arguments and results

${terms([
  [
    "`lf`",
    "One range of length frequencies: a column of lengths, then a column of counts per sample, under an optional row of dates, month names or years. Single numbers are class midpoints, `61-65` is a range and `150+` is a plus group. A blank count is 0. The other layouts that the pane reads work too.",
  ],
  [
    "`series`",
    "One range with the columns year, catch and, for BSM, an abundance index. The header is optional. An index of 0 or blank is missing.",
  ],
  [
    "`options`",
    "Two columns of names and values from [the list of options](#options), or another formula's summary. Names ignore case, spaces and punctuation. A name that this formula does not use is passed over; an unknown name is an error.",
  ],
  [
    "`from`, `to`",
    "Lengths, not row numbers: the classes that hold them are both included. Omitted or 0, they are chosen automatically.",
  ],
  [
    "Summary",
    "A spill with the columns Quantity, Value, Lower and Upper (the 95% confidence or credible interval, where the method gives one). It ends with one row per warning.",
  ],
  [
    "A blank cell",
    "Excel for Windows and Mac hands it to a formula as 0. So where an optional argument or an option cannot be 0, a 0 means omitted, and a summary says so in a warning. Where 0 is allowed, it stays 0: a blank is then 0 for `t0` or a single factor, and FALSE for a switch. To omit one of those on every Excel, leave it out.",
  ],
  [
    "An error in a range",
    "One error cell, such as `#N/A`, anywhere in a range stops the formula, even in a column that it does not use. Excel then shows an error without calling Catchbook. Mend the cell, or select a range without it.",
  ],
  ["Table", "A spill of a header row and then its rows."],
  ["`#VALUE!`", "Bad input. The cell's error button names the argument, the value and the fix."],
  ["`#N/A`", "Valid input that has no answer. The error button says why."],
])}`;

/** The topic of each formula file: reading tables, then each method. A file that is not here follows, under its own name. */
const TOPICS: Record<string, string> = {
  lengthTables: "Length tables and landings",
  ...Object.fromEntries(METHODS.map(({ id, title }) => [id, title])),
};

function entry(formula: Formula): string {
  const rows = formula.parameters.map(({ name, description }) => [
    name === "options" ? "[`options`](#options)" : `\`${name}\``,
    escaped(description),
  ]);
  return [`### ${formula.name}`, `\`${signature(formula)}\``, escaped(formula.description), terms(rows)].join(
    "\n\n",
  );
}

function optionsSection(): string {
  const rows = OPTION_NAMES.map((name) => {
    const spec = specOf(name);
    return [`\`${name}\``, escaped(`${spec.label}. ${spec.meaning} (${describeValues(spec)})`)];
  });
  return `## Options

The formulas, the pane and the command line share these names.

${terms(rows)}`;
}

/** The whole reference, as Markdown. */
export async function formulaReference(): Promise<string> {
  const byFile = await formulasByFile();
  const groups = [...new Set([...Object.keys(TOPICS), ...byFile.keys()])]
    .filter((file) => byFile.has(file))
    .map((file) => ({ title: TOPICS[file] ?? file, formulas: byFile.get(file)! }));
  const links = (formulas: Formula[]): string =>
    formulas.map(({ name }) => `[${name}](#${anchorOf(name)})`).join(", ");
  const sections = [
    INTRODUCTION,
    terms(groups.map(({ title, formulas }) => [title, links(formulas)])),
    CONVENTIONS,
    ...groups.flatMap(({ title, formulas }) => [`## Formulas: ${title}`, ...formulas.map(entry)]),
    optionsSection(),
  ];
  return `${sections.join("\n\n")}\n`;
}
