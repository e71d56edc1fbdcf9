/** The manager's page, in the manner of an ICES advice sheet. */
import { indicesOf, type LengthFrequency, type StockData } from "../../core/data";
import type { DataTable } from "../../core/dataTable";
import { sentences, type Message } from "../../core/messages";
import { looksRaised } from "../../methods/common/resample";
import type { StatusChart } from "../../methods/common/statusSheet";
import { whyUnusable } from "../../methods/common/statusWords";
import { effortChart } from "../../methods/stockStatus/sheetCharts";
import { sum } from "../../numerics/statistics";
import type { Live } from "../../sheets/live";
import { PAGE } from "../../sheets/messages";
import { headline, note, warning } from "../../sheets/paragraphs";
import { evenWidths, type Paragraph, type Section, type Worksheet } from "../../sheets/worksheet";
import type { Comparison } from "../comparisons";
import { SUMMARY } from "../messages";
import type { Verdict } from "../verdict";
import { catchOptions } from "./catchOptions";
import { smallCopy, statusChart } from "./charts";
import type { Options } from "./interpolation";
import { scenarioOptions } from "./scenarios";

export interface SummaryInput {
  data: StockData;
  verdict: Verdict;
  crossChecks: Comparison[];
  /** Whether the reader has typed over an input of the live sheets. */
  changed?: Live<boolean>;
}

export interface Summary {
  page: Worksheet;
  /** None if the page has no chart. */
  working: Worksheet[];
  /** The scenarios, or the catch options. */
  table?: DataTable;
}

const WORKING = "Summary working";
/** A wider page prints smaller. The last column holds words. */
const WIDTHS = [...evenWidths(9, 24, 11.6), 15];
const HALF = 4;
const COURSE_ROWS = 9;

function onSummary(chart: StatusChart): StatusChart {
  return { ...chart, id: `summary-${chart.id}` };
}

function lengthsSource(lengths: LengthFrequency): Message {
  const years = lengths.samples.flatMap(({ date }) => date?.year ?? []);
  const [first, last] = [Math.min(...years), Math.max(...years)];
  const when =
    years.length === 0
      ? ""
      : first === last
        ? SUMMARY.inYear({ year: first })
        : SUMMARY.inYears({ first, last });
  const samples = lengths.samples.length;
  const animals = sum(lengths.samples.map(({ counts, measured = counts }) => sum(measured)));
  return looksRaised(lengths)
    ? SUMMARY.raisedLengths({ samples, when })
    : SUMMARY.lengths({ animals, samples, when });
}

function sources({ lengths, series }: StockData): Message {
  const span = series && { first: series.years[0], last: series.years[series.years.length - 1] };
  return sentences(
    lengths && lengthsSource(lengths),
    span && SUMMARY[indicesOf(series).length > 0 ? "catchesAndIndex" : "catches"](span),
    series && !series.unit && SUMMARY.catchUnit,
    SUMMARY.settings,
  );
}

function leadOf({ verdict: { advice, state, details, failure }, changed }: SummaryInput): Paragraph[] {
  const rest = failure ? [SUMMARY.notHealthy] : details;
  return [
    { text: advice, role: "advice" },
    headline(failure ? SUMMARY.noResult : sentences(...state)),
    ...(rest.length > 0 ? [{ text: sentences(...rest), role: "text" as const }] : []),
    ...(changed ? [{ ...warning(SUMMARY.outOfDate), when: changed }] : []),
  ];
}

function statusSection({ verdict, crossChecks }: SummaryInput): Section {
  const { charts, finding } = verdict;
  const isSpr = finding.aspect === "fishing";
  const status = {
    charts: [statusChart(verdict, crossChecks)],
    chartRows: (charts.length > 0 ? 10 : 14) + Math.round(1.5 * crossChecks.length),
  };
  const courses: Section = {
    charts: charts.map(smallCopy),
    chartsAcross: charts.length > 1 ? 3 : 1,
    chartRows: COURSE_ROWS,
    notes: [
      note(
        sentences(
          charts.length > 1 ? SUMMARY.aboutCourses : SUMMARY.aboutCourse,
          isSpr && SUMMARY.aboutLimit,
        ),
      ),
    ],
  };
  const terms = isSpr ? SUMMARY.aboutSpr : SUMMARY.aboutMsy;
  return {
    title: SUMMARY.howIsIt,
    lead: [note(sentences(terms, crossChecks.length > 0 && SUMMARY.aboutChecks))],
    sections: charts.length > 0 ? [status, courses] : [status],
  };
}

/** No estimate is drawn: a point in the green would be read as a result. */
function failureSections({ charts, finding }: Verdict): Section[] {
  const fit = { lead: [note(SUMMARY.aboutFit)], charts: charts.map(onSummary), chartRows: 17 };
  return [
    {
      title: SUMMARY.needed,
      text: [whyUnusable(finding), SUMMARY.mend],
      hasWarnings: true,
      notes: [note(SUMMARY.whatToCheck)],
    },
    ...(charts.length > 0 ? [fit] : []),
  ];
}

/** Beside the curves of SPR and yield, where there are any. */
function surenessSection({ sureness, finding, options = {} }: Verdict): Section {
  const { scenarios, points, effort } = options;
  const section = { title: SUMMARY.howSure, bullets: sureness, hasWarnings: true };
  if (!scenarios || !points) return section;
  const chart = effortChart(scenarios, points, effort, finding.credible ? PAGE.credible : PAGE.confidence);
  return { sections: [section], charts: [onSummary(chart)], chartsAfterColumn: HALF };
}

function optionsOf({ data, verdict }: SummaryInput): Partial<Options> {
  const { scenarios, points, catches } = verdict.options ?? {};
  if (catches) return catchOptions(catches, data.series?.unit);
  return scenarios && points ? scenarioOptions(scenarios, points, data.lengths?.unit) : {};
}

export function summaryOf(input: SummaryInput): Summary {
  const { data, verdict } = input;
  const { table, ownRow, ...working } = optionsOf(input);
  const sections = verdict.failure
    ? failureSections(verdict)
    : [statusSection(input), { tables: table && [table], ownRow }, surenessSection(verdict)];
  const page: Worksheet = {
    name: "Summary",
    title: data.name ? SUMMARY.title({ stock: data.name }) : SUMMARY.titleUnnamed,
    forManager: true,
    widths: WIDTHS,
    lead: leadOf(input),
    sections: [...sections, { notes: [note(sources(data))] }],
    dataSheet: WORKING,
  };
  const behind: Worksheet = {
    ...working,
    name: WORKING,
    title: "Working for the Summary",
    isWorking: true,
    widths: evenWidths(10, 18, 11),
    lead: [note("The Summary's charts, and its row to type in, read from here. There is nothing to type.")],
  };
  return { page, table, working: verdict.failure && verdict.charts.length === 0 ? [] : [behind] };
}
