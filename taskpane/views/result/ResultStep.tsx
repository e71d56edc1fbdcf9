import type { VNode } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { explorerOf } from "../../../src/assessment/explorer";
import { specOf } from "../../../src/catalogue/options";
import { counted } from "../../../src/core/wording";
import type { Report } from "../../../src/methods/common/analysis";
import type { Severity } from "../../../src/core/warning";
import { isUnusable, rankWarnings, WARNINGS_SHOWN } from "../../../src/methods/common/warnings";
import { plotFromPlan, type PlottedChart, type PlottedMap } from "../../../src/sheets/plotted";
import { Bullets, Button, Fold, Notice } from "../../controls/basics";
import { ChartPlot } from "../../controls/Plot";
import { valueWords } from "../../controls/words";
import type { Field } from "../../state/form";
import { takeOffer } from "../../state/formActions";
import { stockOf } from "../../state/request";
import type { Result } from "../../state/store";
import type { StepProps } from "../App";
import { carriedNotes } from "./carriedNotes";
import { CatchCurve } from "./CatchCurve";
import { Delivery } from "./Delivery";
import { Headline } from "./Headline";
import { Outdated } from "./Outdated";
import { OverviewView } from "./OverviewView";
import { Picking } from "./Picking";
import { PlanExplorer } from "./PlanExplorer";
import { Publish } from "./Publish";
import { Findings, Quantities, TextTable } from "./quantities";
import { RunView } from "./RunView";
import { ScenarioExplorer } from "./ScenarioExplorer";

type ResultProps = StepProps & { result: Result };

/** A result that cannot be relied on opens on its fit, not its figures. */
function plotsOf(report: Report): (PlottedChart | PlottedMap)[] {
  const { plots, sheets, pickers = [], fitPlots = [] } = report;
  const fit = isUnusable(report) ? fitPlots.slice(0, 1) : [];
  return [...new Set([...fit, ...plots])]
    .filter((id) => !pickers.some(({ plot }) => plot === id))
    .flatMap((id) => plotFromPlan(sheets, id) ?? []);
}

/** The result's plots, the main one first. */
function usePlots({ store, result: { analysis, report } }: ResultProps): VNode[] {
  const { sheets, pickers, catchCurve, scenarioBasis } = report;
  const planned = useMemo(() => plotsOf(report), [report]);
  return [
    ...(pickers ? [<Picking key={analysis.id} store={store} pickers={pickers} sheets={sheets} />] : []),
    ...planned.map((plot) =>
      plot.id === "catch-curve" && catchCurve ? (
        <CatchCurve
          key={plot.id}
          store={store}
          plot={plot}
          range={catchCurve}
          isCrossCheck={!!scenarioBasis}
        />
      ) : (
        <ChartPlot key={plot.id} plot={plot} />
      ),
    ),
  ];
}

function inputWords({ name, text, from }: Field): string {
  return `${specOf(name).label}: ${valueWords(name, text)}${from ? `, from ${from}` : ""}`;
}

/** The headline, one plot and the weightiest warnings. All else is folded. */
function ResultView({ store, result }: ResultProps): VNode {
  const { analysis, data, fields, report } = result;
  const { verdict, findings = [], quantities, tables = [], skipped, offers = [] } = report;
  const lengthUnit = data.lengths?.unit;
  const [mainPlot, ...otherPlots] = usePlots({ store, result });
  const explorer = useMemo(() => explorerOf(report), [report]);
  const ranked = rankWarnings(report.document, report.document.verdict.slice(0, 1));
  const texts = (rank: Severity): string[] =>
    ranked.filter(({ severity }) => severity === rank).map(({ text }) => text);
  const warnings = texts("important");
  const notes = [...carriedNotes(fields), ...texts("note")];
  const details = verdict.slice(1).filter((sentence) => !ranked.some(({ text }) => text === sentence));
  const warningsHeading = useRef<HTMLHeadingElement>(null);
  const used = fields.filter(({ value }) => value !== undefined);
  const list = (title: string, items: string[]): VNode | false =>
    items.length > 0 && (
      <Fold title={title}>
        <Bullets items={items} />
      </Fold>
    );
  const explanation = details.map((sentence) => <p>{sentence}</p>);
  return (
    <>
      <div class="titled">
        <h2>
          {analysis.title} <small>{(data.centre ? data : (stockOf(store.state) ?? data)).name}</small>
        </h2>
        {warnings.length > 0 && (
          <Button look="link" onClick={() => warningsHeading.current?.focus()}>
            {counted(warnings.length, "warning")}
          </Button>
        )}
      </div>
      <Outdated store={store} made={result} />
      {texts("unusable").map((text) => (
        <Notice tone="error">{text}</Notice>
      ))}
      <Headline report={report.document} />
      {data.centre && explanation}
      {mainPlot}
      {findings.length === 0 && !data.centre && explanation}
      {warnings.length > 0 && (
        <Notice tone="warning">
          <h3 ref={warningsHeading} tabIndex={-1}>
            Warnings
          </h3>
          <Bullets items={warnings.slice(0, WARNINGS_SHOWN)} />
          {list(counted(warnings.length - WARNINGS_SHOWN, "more warning"), warnings.slice(WARNINGS_SHOWN))}
        </Notice>
      )}
      <div class="folds">
        {explorer && (
          <Fold title="Try a scenario" isLazy>
            <ScenarioExplorer store={store} explorer={explorer} lengthUnit={lengthUnit} />
          </Fold>
        )}
        {report.planBasis && (
          <Fold title="Try a scenario" isLazy>
            <PlanExplorer store={store} basis={report.planBasis} />
          </Fold>
        )}
        {findings.length > 0 && (
          <Fold title="The status, and how sure it is">
            {explanation}
            <Findings findings={findings} />
          </Fold>
        )}
        {tables.map((table) => (
          <Fold key={table.id} title={String(table.title)}>
            <TextTable table={table} said={[...warnings, ...notes, ...skipped]} />
          </Fold>
        ))}
        {/* Where no status is judged, the estimates are the result. */}
        <Fold title="Estimates" isOpen={findings.length === 0 && !report.planBasis}>
          <Quantities quantities={quantities} lengthUnit={lengthUnit} />
        </Fold>
        {otherPlots.length > 0 && (
          <Fold title={counted(otherPlots.length, "more plot")} isLazy>
            {otherPlots}
          </Fold>
        )}
        {list(counted(notes.length, "note"), notes)}
        {list("Not done", skipped)}
        {list("Inputs used", used.map(inputWords))}
        {offers.length > 0 && (
          <Fold title="Next steps" isOpen={!report.status}>
            {offers.map((offer) => (
              <Button onClick={() => takeOffer(store, offer)}>{offer.label}</Button>
            ))}
          </Fold>
        )}
        <Publish store={store} result={result} />
      </div>
      <Delivery store={store} result={result} />
    </>
  );
}

export function ResultStep({ store }: StepProps): VNode {
  const { running, result, many } = store.state;
  if (running && !running.isAdjustment) return <RunView store={store} running={running} />;
  if (many) return <OverviewView store={store} many={many} />;
  if (result) return <ResultView store={store} result={result} />;
  return (
    <p class="muted">
      Nothing has been run on these data yet.{" "}
      <Button look="link" onClick={() => store.set({ step: "analysis" })}>
        Choose an analysis
      </Button>
    </p>
  );
}
