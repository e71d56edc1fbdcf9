/** What the Word report says, and in which order. It knows no method: all comes from the result's document. */
import { inParagraphs, resolveCitations } from "../core/bibliography";
import type { DataTable } from "../core/dataTable";
import { ENGLISH, partsOf, said, sentences, type Catalogue, type Text } from "../core/messages";
import { VERSION } from "../core/version";
import type { Severity } from "../core/warning";
import type { Report } from "../methods/common/analysis";
import type { Chapter } from "../methods/common/document";
import { managerWarnings, worksheetsOf } from "../methods/common/sheetPlans";
import { whyUnusable } from "../methods/common/statusWords";
import { isUnusable, rankWarnings } from "../methods/common/warnings";
import { pictureOf, picturesOf, type Picture } from "../pictures/pictures";
import { chartIn } from "../sheets/drawing";
import { PAGE } from "../sheets/messages";
import type { PlottedChart } from "../sheets/plotted";
import {
  allSections,
  withColours,
  type Paragraph,
  type WorkChart,
  type Worksheet,
} from "../sheets/worksheet";
import { tablesOf, type SheetTable } from "../sheets/worksheetTables";
import { asSentence, figures, numbered, tables, texts, under, type Block } from "./blocks";
import { estimateTables, findingsTable } from "./tables";

const LONGEST_MAIN_TABLE = 25;

function pictureIn(chart: WorkChart, words: Catalogue, isWide = false): Picture {
  return pictureOf(chartIn(withColours(chart), words) as PlottedChart, isWide);
}

/** Hands out a result's figures and tables, each only once. */
class Contents {
  private readonly pictures: Picture[];
  private readonly shown = new Set<unknown>();

  constructor(readonly report: Report) {
    // The manager's sheet has its charts in their language, and the chapters are in English.
    const own = allSections(managerPageOf(report)?.sections).flatMap(({ charts = [] }) => charts);
    this.pictures = [...own.map((chart) => pictureIn(chart, ENGLISH)), ...picturesOf(report.sheets)];
  }

  figures(ids: readonly string[] = []): Block[] {
    const wanted = ids.flatMap((id) => this.pictures.find((picture) => picture.id === id) ?? []);
    return figures(
      this.fresh(wanted, ({ id }) => id),
      ENGLISH,
    );
  }

  /** A manager's charts, in their language, but not those that a chapter shows. One alone takes the page's width. */
  charts(all: readonly WorkChart[] = [], words: Catalogue): Block[] {
    const claimed = this.report.chapters?.flatMap(({ plots = [] }) => plots) ?? [];
    const wanted = all.filter(({ id, copyOf }) => !copyOf && !claimed.includes(id));
    const pictures = wanted.map((chart) => pictureIn(chart, words, wanted.length === 1));
    return figures(
      this.fresh(pictures, ({ id }) => id),
      words,
    );
  }

  tables(wanted: readonly DataTable[] = [], words = ENGLISH): Block[] {
    return tables(
      this.fresh(wanted, ({ id, rows }) => JSON.stringify([id, rows])),
      words,
    );
  }

  chapter({ title, text = [], tables: own, plots }: Chapter): Block[] {
    return under(title, [
      ...texts("paragraph", inParagraphs(text.map((one) => one && asSentence(String(one))))),
      ...this.tables(own),
      ...this.figures(plots),
    ]);
  }

  private fresh<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[] {
    return items.filter((item) => !this.shown.has(keyOf(item)) && this.shown.add(keyOf(item)));
  }
}

/** A manager's page gives no reason for the biologist, so that is not yet said. */
function warningsOf(report: Report, severity: Severity): string[] {
  const { document: result } = report;
  const isSaid = severity !== "unusable" || !managerPageOf(report);
  return rankWarnings(result, isSaid ? result.verdict : []).flatMap((one) =>
    one.severity === severity ? one.text : [],
  );
}

function managerPageOf({ document: result }: Report): Worksheet | undefined {
  const [first] = result.sheets;
  return first?.forManager ? first : undefined;
}

/** Words that do not follow the cells. */
function paragraphs(all: readonly Paragraph[] = [], words: Catalogue): Block[] {
  return all.flatMap(({ text, role, when }) => {
    if (when || (typeof text === "object" && "formula" in text)) return [];
    return texts(role === "advice" || role === "verdict" ? "lead" : "paragraph", [said(text, words)]);
  });
}

/** The manager's page after its first lines, section by section. */
function sectionsOf(contents: Contents, { charts, sections }: Worksheet, words: Catalogue): Block[] {
  const say = (all: Text[] = []): string[] => all.map((text) => said(text, words));
  return allSections([{ charts, sections }]).flatMap((section) => [
    ...texts("subheading", say(section.title ? [section.title] : [])),
    ...texts("paragraph", inParagraphs(say(section.text))),
    ...paragraphs(section.lead, words),
    ...contents.tables(section.tables, words),
    ...contents.charts(section.charts, words),
    ...texts("bullet", say(section.bullets)),
  ]);
}

/** In another language, the sentences for the biologist are left to the English part. */
function verdictIn(report: Report, words: Catalogue): Text[] {
  const { verdict } = report.document;
  if (words === ENGLISH) return verdict;
  const coded = verdict.map((text) => partsOf(text).filter((part) => typeof part !== "string"));
  if (isUnusable(report)) coded[0].unshift(whyUnusable(report.findings?.[0]));
  return coded.flatMap((parts) => (parts.length > 0 ? sentences(...parts) : []));
}

/** The verdict, or the manager's page, with the warnings straight after its first lines. */
function advice(contents: Contents, words: Catalogue, warnings: Block[]): Block[] {
  const page = managerPageOf(contents.report);
  if (page) return [...paragraphs(page.lead, words), ...warnings, ...sectionsOf(contents, page, words)];
  const [headline, ...rest] = verdictIn(contents.report, words).map((text) => said(text, words));
  return [
    ...texts("lead", headline ? [headline] : []),
    ...texts("paragraph", inParagraphs(rest)),
    ...warnings,
  ];
}

function titled(title: Text, words: Catalogue): Block[] {
  return [
    { kind: "title", text: said(title, words) },
    { kind: "subtitle", text: said(PAGE.madeWith({ version: VERSION }), words) },
  ];
}

/** In another language, the advice is a page of its own. The English report follows, with the warnings in full. */
function opening(contents: Contents, title: string): Block[] {
  const { report } = contents;
  const { document: result, plots, status, findings = [] } = report;
  const page = managerPageOf(report);
  const isCoded = partsOf(result.verdict[0] ?? "").some((part) => typeof part !== "string");
  const words = page || isCoded ? report.words : ENGLISH;
  const heading = said(status || page || findings.length > 0 ? PAGE.advice : "Main result");
  const warnings = [
    ...texts("lead", warningsOf(report, "unusable")),
    ...under(said(PAGE.warnings), texts("bullet", warningsOf(report, "important")), "subheading"),
  ];
  const main = page ? [] : contents.figures(plots.slice(0, 1));
  if (words === ENGLISH)
    return [...titled(title, words), ...under(heading, [...advice(contents, words, warnings), ...main])];
  const plain = managerWarnings({ ...result, verdict: verdictIn(report, words) }, PAGE.warningsFollow).map(
    (text) => said(text, words),
  );
  const own = [
    ...titled(page?.title ?? PAGE.advice, words),
    ...advice(contents, words, under(said(PAGE.warnings, words), texts("bullet", plain), "subheading")),
  ];
  // The manager's page has said all but the headline in the language; any other verdict is given whole.
  const english = !page
    ? advice(contents, ENGLISH, warnings)
    : [...texts("lead", isUnusable(report) ? [] : report.verdict.slice(0, 1)), ...warnings];
  return [
    ...own.map((block) => ({ ...block, locale: words.locale })),
    { kind: "title", text: title },
    ...under(heading, [...english, ...main]),
  ];
}

/** Each sheet of the result's own: the ids of its figures, and its tables. */
function sheetsOf(report: Report): { title: string; plots: string[]; tables: SheetTable[] }[] {
  return worksheetsOf(report.document).flatMap((sheet) => {
    const plan = report.sheets.find(({ name }) => name === sheet.name);
    if (!plan || sheet.name === managerPageOf(report)?.name) return [];
    const plots = [...plan.charts, ...plan.heatMaps].map(({ id }) => id);
    return { title: plan.title, plots, tables: tablesOf(sheet) };
  });
}

/** A page may be read without the first. */
function reminder(report: Report): Block[] {
  const text = "The result of this run cannot be relied on. Use these figures only to find out why.";
  return texts("lead", isUnusable(report) ? [text] : []);
}

function results(contents: Contents): Block[] {
  const { report } = contents;
  const { quantities, findings = [], plots, chapters, priors } = report;
  const estimates = contents.tables(estimateTables(quantities));
  if (chapters)
    return [
      ...under("Results", [...reminder(report), ...estimates]),
      ...chapters.flatMap((chapter) => contents.chapter(chapter)),
    ];
  const sheets = sheetsOf(report);
  const main = sheets.find((sheet) => sheet.plots.includes(plots[0])) ?? sheets[0];
  const short = main?.tables.filter(({ isWorking, rows }) => !isWorking && rows.length <= LONGEST_MAIN_TABLE);
  return under("Results", [
    ...reminder(report),
    ...(findings.length > 1 ? contents.tables([findingsTable(findings)]) : []),
    ...estimates,
    ...contents.tables([...report.tables, ...(priors ? [priors] : []), ...(short ?? [])]),
    ...contents.figures(plots),
  ]);
}

/** What the sheets show besides. The data and the settings stay in the workbook. */
function appendixOf(contents: Contents): Block[] {
  const { report } = contents;
  const further = sheetsOf(report).flatMap(({ title, plots, tables: own }) =>
    under(title, [...contents.figures(plots), ...contents.tables(own)], "subheading"),
  );
  return under(
    "Appendix: further figures and tables",
    further.length > 0 ? [...reminder(report), ...further] : [],
  );
}

export function outlineOf(title: string, report: Report, hasAppendix = false): Block[] {
  const contents = new Contents(report);
  const { methods, references } = resolveCitations(report.methods);
  return numbered([
    ...opening(contents, title),
    ...contents.chapter(report.data),
    ...under("Methods", [...texts("paragraph", inParagraphs(methods)), ...contents.tables([report.inputs])]),
    ...results(contents),
    ...under("Notes on the other methods", texts("bullet", warningsOf(report, "note"))),
    ...under("Not done", texts("bullet", report.skipped)),
    ...under("References", texts("reference", references)),
    ...(hasAppendix ? appendixOf(contents) : []),
  ]);
}
