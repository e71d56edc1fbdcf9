import type { Finding } from "../../../assessment/finding";
import type { StockData } from "../../../tables/data";
import { describeLengths, describeSeries } from "../../../tables/describe";
import { counted } from "../../../wording";
import { addFigures } from "../../blocks";
import type { Live } from "../../live";
import type { SheetPlan } from "../../plan";
import { SheetBuilder } from "../../SheetBuilder";
import { addIndicatorTable, drawsAreStale, type LiveAssessment } from "./indicatorTable";
import { addEffortChart, addScenarios } from "./scenarios";
import { headline, stateSentences, surenessSentences } from "./verdict";

/** More would not be read on a one-page summary. */
const MOST_WARNINGS = 4;

export interface SummaryInput {
  data: StockData;
  assessment?: LiveAssessment;
  /** From the methods outside the chain. */
  findings: Finding[];
  /** The weightiest first. */
  warnings: string[];
}

/** The manager's page, and its verdict as plain sentences. */
export function summarySheet({ data, assessment, findings, warnings }: SummaryInput): {
  plan: SheetPlan;
  verdict: string[];
} {
  const title = data.name ? `Stock assessment: ${data.name}` : "Stock assessment";
  const sheet = new SheetBuilder("Summary", {
    title,
    columns: 9,
    firstWidth: 35,
    width: 15,
    onePage: true,
  });
  sheet.text(
    [data.lengths && describeLengths(data.lengths), data.series && describeSeries(data.series)]
      .filter(Boolean)
      .map((text) => `${text}.`)
      .join(" "),
    "note",
  );
  const headlineRow = sheet.row;
  const opening = sheet.reserve(1);
  sheet.heading("How is the stock?");
  const rows = addIndicatorTable(sheet, assessment, findings);
  const say = (sentences: Live<string>[]): Live<string>[] => {
    for (const text of sentences) sheet.text(text);
    return sentences;
  };
  sheet.row++;
  const verdict = [headline(assessment, rows), ...say(stateSentences(rows))];
  opening(() => sheet.text(verdict[0], "verdict"));
  // Room for the longest headline that a changed input can bring.
  sheet.plan.rowHeights[headlineRow] = Math.max(36, sheet.plan.rowHeights[headlineRow] ?? 0);

  sheet.heading("How sure are we?");
  if (assessment) verdict.push(...say(surenessSentences(assessment, rows)));
  const caveats = new Set(findings.flatMap(({ method, caveat }) => (caveat ? `${method}: ${caveat}` : [])));
  for (const warning of [...caveats, ...warnings.slice(0, MOST_WARNINGS)])
    sheet.text(`• ${warning}`, "warning");
  if (warnings.length > MOST_WARNINGS)
    sheet.text(
      `The Settings sheet lists ${counted(warnings.length - MOST_WARNINGS, "more warning")}.`,
      "note",
    );
  sheet.text(
    "Targets and limits are common rules of thumb. The length methods assume a steady state and samples that are typical of the catch. The chances do not allow for those assumptions failing, so they are surer than the data warrant.",
    "note",
  );

  sheet.heading("What would happen under other choices?");
  if (!assessment)
    sheet.text(
      "Forecasts for other efforts and sizes need a table of lengths, with growth known or estimated.",
    );
  else {
    verdict.push(addScenarios(sheet, assessment));
    sheet.text(
      `These are long-run levels, with recruitment unchanged.${assessment.chain.prices ? "" : " Revenue follows yield until prices are typed into the Yield sheet."}`,
      "note",
    );
    const place = sheet.chartPlaces(1, 1, 22);
    sheet.endPrintedPart();
    place(addEffortChart(sheet, assessment));
    sheet.row++;
    addFigures(sheet, [
      {
        label: "Inputs changed",
        name: "Draws_stale",
        value: drawsAreStale(assessment),
        meaning: "Since the limits and chances were worked out",
      },
    ]);
  }
  return { plan: sheet.build(), verdict: verdict.map(({ value }) => value.trim()).filter(Boolean) };
}
