import type { ChainFinding } from "../../../assessment/chainFindings";
import { statusWord, type Level } from "../../../assessment/finding";
import { chanceText } from "../../../assessment/indicators";
import { listed, percent } from "../../../wording";
import {
  allOf,
  anyOf,
  asText,
  compare,
  equals,
  firstOf,
  joined,
  live,
  OUT_OF_DATE,
  percentage,
  sentence,
  type Live,
} from "../../live";
import type { IndicatorRow, LiveAssessment } from "./indicatorTable";

const STALE = live("Draws_stale", false);

/** Each method is judged by its first indicator. */
function leadRows(rows: IndicatorRow[]): IndicatorRow[] {
  return rows.filter(
    (row, i) => rows.findIndex(({ finding }) => finding.method === row.finding.method) === i,
  );
}

function chainRows(rows: IndicatorRow[]): (IndicatorRow & { finding: ChainFinding })[] {
  return leadRows(rows).filter(
    (row): row is IndicatorRow & { finding: ChainFinding } => "definition" in row.finding,
  );
}

/** Why the length-based chain cannot judge the stock, or "". */
function cannotTell(assessment: LiveAssessment | undefined, who: string): Live<string> {
  if (!assessment) return asText("");
  if (!assessment.step.determined)
    return asText(`${who} cannot tell how this stock is doing: the samples do not determine growth. `);
  const noFishing = compare(live("F_fishing", assessment.chain.f.value), "<=", 0);
  return firstOf(
    [
      [
        noFishing,
        `${who} cannot tell how this stock is doing: natural mortality M comes out at or above total mortality Z. `,
      ],
    ],
    "",
  );
}

/** The headline. Doubt comes before any status: a run that has not converged, data that cannot tell, methods that disagree. */
export function headline(assessment: LiveAssessment | undefined, rows: IndicatorRow[]): Live<string> {
  const leads = leadRows(rows);
  const any = (level: Level): Live<boolean> =>
    anyOf(leads.map(({ status }) => equals(status, statusWord(level))));
  const [good, fair, poor] = [any("good"), any("fair"), any("poor")];
  const unsettled = leads
    .filter(({ finding }) => finding.hasNotConverged)
    .map(({ finding }) => finding.method);
  const others = leads
    .filter(({ finding }) => !("definition" in finding) && finding.level !== "unknown")
    .map(({ finding }) => finding.method);
  const doubt = cannotTell(
    assessment,
    others.length > 0 ? "The methods that rest on growth and M" : "The data",
  );
  const isInDoubt = live(`${doubt.formula}<>""`, doubt.value !== "");
  const alone = `By ${listed(others) || "the other methods"} alone`;
  const basis = assessment ? firstOf([[isInDoubt, alone]], "On the best estimates") : alone;
  const [{ finding: main } = { finding: undefined }] = chainRows(rows);
  const spansAll =
    main?.chancePast !== undefined && main.chancePast < 0.9 && (main.chancePastLimit ?? 0) > 0.1;
  const wide = spansAll
    ? firstOf(
        [[anyOf([STALE, isInDoubt]), ""]],
        "The data cannot rule out either a healthy or a depleted stock. ",
      )
    : "";
  return joined([
    unsettled.length > 0 ? `${listed(unsettled)} did not converge, and must not be relied on. ` : "",
    doubt,
    wide,
    firstOf(
      [
        [
          allOf([good, anyOf([fair, poor])]),
          "The methods disagree on whether this stock is fished too hard.",
        ],
        [poor, sentence`${basis}, this stock is fished too hard: it is past a limit.`],
        [fair, sentence`${basis}, this stock is fished harder than its target, but is inside its limits.`],
        [good, sentence`${basis}, this stock is within its targets.`],
      ],
      assessment ? "" : "The data cannot tell how this stock is doing.",
    ),
  ]);
}

/** How the stock is, in figures and then method by method. */
export function stateSentences(rows: IndicatorRow[]): Live<string>[] {
  const leads = leadRows(rows);
  const [stock, rate] = chainRows(rows);
  const sentences: Live<string>[] = [];
  if (stock) {
    const { key, target } = stock.finding.definition;
    const opening = firstOf(
      [[equals(stock.status, statusWord("unknown")), "Taken at face value, which is not safe, present"]],
      "Present",
    );
    const deaths = percentage(live(`MAX(0,${rate.value.formula})`, Math.max(0, rate.value.value)));
    sentences.push(
      sentence`${opening} fishing leaves ${percentage(stock.value)} of the unfished ${key === "SPR" ? "spawning biomass" : "biomass"} (target: ${percent(target)} or more), and causes ${deaths} of the deaths of fully caught animals (target: ${percent(rate.finding.definition.target)} or less).`,
    );
  }
  const byMethod = leads.map(
    ({ method, status }, i) =>
      sentence`${i > 0 ? "; " : ""}${method} (${live(`LOWER(${status.formula})`, status.value.toLowerCase())})`,
  );
  return leads.length > 1 ? [...sentences, joined(["By method: ", ...byMethod, "."])] : sentences;
}

/** How sure the chain is. These sentences rest on draws, so they give way to a flag once an input changes. */
export function surenessSentences(
  { uncertainty, sensitivity, step }: LiveAssessment,
  rows: IndicatorRow[],
): Live<string>[] {
  if (!uncertainty)
    return [
      asText(
        "Uncertainty was not carried through, so no figure of the catch curve or cohort analysis has limits here.",
      ),
    ];
  const [{ finding }] = chainRows(rows);
  const { draws, failed, exact } = uncertainty;
  const stock = finding.indicator === "SPR" ? "spawning biomass" : "biomass";
  const chances =
    finding.chancePast === undefined || finding.level === "unknown"
      ? `No chances can be given${step.determined ? "" : " until growth is known"}.`
      : `The chance that ${stock} is below its target is ${chanceText(finding.chancePast)}, and below its limit ${chanceText(finding.chancePastLimit ?? 0)} (from ${draws - failed} draws${failed > 0 ? `; ${failed} more failed` : ""}).`;
  const narrow =
    exact.length > 0 ? ` This takes ${listed(exact)} as exact, so the real doubt is greater.` : "";
  return [
    firstOf(
      [
        [
          STALE,
          `${OUT_OF_DATE}: an input has changed since the limits and chances were worked out, so they are hidden. Run the assessment again with the new input.`,
        ],
      ],
      chances + narrow,
    ),
    ...(sensitivity ? [firstOf([[STALE, ""]], sensitivity.conclusion)] : []),
  ];
}
