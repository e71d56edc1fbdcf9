import type { DataTable } from "../../core/dataTable";
import type { Warning } from "../../core/warning";
import type { Worksheet } from "../../sheets/worksheet";
import type { Chapter } from "../common/document";
import type { StockStatus } from "../stockStatus/stockStatus";
import { outcomesOf } from "./outcomes";
import { checksMethods, checksVerdict, gainSentence } from "./report";
import {
  coverageCharts,
  fitCharts,
  retrospectiveCharts,
  selectionChart,
  sensitivityCharts,
} from "./sheetCharts";
import type { Checks } from "./stockChecks";
import { outcomesTable, referencePointsTable, samplingTable, sensitivityTable } from "./tables";

/** The checks as parts of a result: of their own, or of a full assessment. */
export interface ChecksPart {
  sheet: Worksheet;
  chapter: Required<Chapter>;
  /** The table of outcomes alone. */
  outcomes: DataTable;
  methods: string[];
  /** For beside the advice. The status model warns of contradicted inputs itself. */
  warnings: Warning[];
}

const NO_REFITS =
  'Other assumptions were not tried. The analysis "Checks" shows whether the advice survives them.';

export function checksPart(status: StockStatus, checks: Checks): ChecksPart {
  const { adequacy, fits, refits } = checks;
  const verdict = [...checksVerdict(status, checks), ...(refits || status.failure ? [] : [NO_REFITS])];
  const outcomes = outcomesTable(outcomesOf(status, checks));
  const [sampling, points] = [samplingTable(adequacy), referencePointsTable(status, checks)];
  const whatIf = refits && !status.failure ? refits : undefined;
  const sensitivities = whatIf ? [sensitivityTable(status, whatIf)] : [];
  const ofSensitivities = whatIf?.sensitivities.length ? sensitivityCharts(status, whatIf.sensitivities) : [];
  const ofPeels = refits?.retrospective ? retrospectiveCharts(status, refits.retrospective) : [];
  const [ofMonths, ofFits] = [coverageCharts(adequacy), [selectionChart(status), ...fitCharts(status, fits)]];
  const reported = refits
    ? [...ofSensitivities, ...ofPeels, ...ofFits, ...ofMonths]
    : ofFits.slice(0, 1).concat(ofFits.filter(({ id }) => id === "check-index-1"));
  const opening = ofSensitivities.length > 0 ? ofSensitivities : ofFits.slice(0, 2);
  const laterFits = ofFits.filter((chart) => !opening.includes(chart));
  return {
    outcomes,
    methods: checksMethods(checks),
    warnings: checks.suspects.flatMap(({ sentence: text, plain }) => (plain ? { text, plain } : [])),
    sheet: {
      name: "Checks",
      title: "Checks of the assessment",
      verdict,
      charts: opening,
      sections: [
        { tables: [...sensitivities, outcomes] },
        {
          title: "Are the data enough?",
          text: [gainSentence(adequacy)],
          tables: [sampling],
          charts: ofMonths,
        },
        ...(laterFits.length > 0 ? [{ title: "Does the model fit?", charts: laterFits }] : []),
        ...(ofPeels.length > 0 ? [{ title: "Is it stable?", charts: ofPeels }] : []),
        { title: "Why these reference points?", tables: [points] },
      ],
    },
    chapter: {
      title: "Checks",
      text: [...verdict, gainSentence(adequacy)],
      tables: [...sensitivities, outcomes, ...(refits ? [sampling] : []), points],
      plots: reported.map(({ id }) => id),
    },
  };
}
