import type { Finding, Status } from "../core/finding";
import type { Quantity } from "../core/result";
import type { BriefMatrix } from "../methods/biomassDynamics/adviceReport";
import type { ResultDocument } from "../methods/common/document";
import type { StatusChart } from "../methods/common/statusSheet";
import type { ReferencePoints } from "../methods/stockStatus/advice";
import { modelWords, type Words } from "../methods/stockStatus/adviceWords";
import type { ModelRun } from "../methods/stockStatus/analysis";
import type { ScenarioSet } from "../methods/stockStatus/scenarioSet";
import { fitCharts } from "../methods/stockStatus/sheetFitCharts";
import { courseCharts } from "../methods/stockStatus/sheetCharts";

/** The one answer of a full assessment, from the status model, the classic methods or the biomass model. */
export interface Verdict extends Words {
  status: Status;
  /** Why there is no status and no advice, for the biologist. */
  failure?: string;
  /** The quantities that lead the report. */
  quantities: Quantity[];
  /** The indicator that the status is judged by. */
  finding: Finding;
  /** What else could be done. Absent if there is no advice. */
  options?: {
    /** Absent if the last year had no catch to compare with. */
    effort?: number;
    scenarios?: ScenarioSet;
    points?: ReferencePoints;
    classicBasis?: ResultDocument["classicBasis"];
    /** With catches alone, it stands in place of the scenarios. */
    catches?: BriefMatrix;
  };
  /** The stock's course through the years; or, with no advice, the fit that shows why. */
  charts: StatusChart[];
}

/** @param unit Of the catches. */
export function modelVerdict({ status, scenarios, report }: ModelRun, unit?: string): Verdict {
  const { advice, points, failure } = status;
  const [finding] = report.findings as Finding[];
  return {
    ...modelWords(status, scenarios, unit),
    status: advice.status,
    failure: failure && finding.caveat,
    quantities: report.quantities,
    finding,
    options: failure ? undefined : { effort: advice.effort, scenarios, points },
    charts: failure ? fitCharts(status).slice(0, 1) : courseCharts(status, unit),
  };
}
