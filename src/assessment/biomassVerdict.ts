/** The verdict where there are catches but no lengths: B/BMSY and F/FMSY take SPR's place, and projections give the advice. */
import type { Finding } from "../core/finding";
import { B_BMSY_LIMIT } from "../core/referencePoints";
import type { BiomassAdvice } from "../methods/biomassDynamics/verdict";
import type { ResultDocument } from "../methods/common/document";
import { STATUS } from "../methods/common/messages";
import { HIGHEST_EFFORT } from "../methods/stockStatus/advice";
import { NO_ADVICE } from "../methods/stockStatus/adviceReport";
import { SUMMARY } from "./messages";
import type { Verdict } from "./verdict";

const NO_EFFORT = { reason: "The last year has no catch, so there is no effort to compare with." };

/** @param report Of BSM, CMSY or PELLA. */
export function biomassVerdict(report: ResultDocument): Verdict {
  const [biomass, fishing] = report.findings as Finding[];
  const {
    state,
    details,
    sureness,
    belowLimit,
    effort: needed,
    matrix,
  } = report.biomassAdvice as BiomassAdvice;
  const { hasNotConverged, method, caveat } = biomass;
  const { status = "uncertain", advice = STATUS.holdEffort } = report;
  const effort = needed && Math.floor(100 * Math.min(HIGHEST_EFFORT, needed)) / 100;
  return {
    status,
    failure: hasNotConverged ? caveat : undefined,
    state,
    advice: hasNotConverged ? STATUS.holdEffort : advice,
    details,
    sureness: hasNotConverged ? [] : [...sureness, method === "CMSY" ? SUMMARY.addIndex : SUMMARY.addLengths],
    quantities: [
      ...["B/BMSY", "F/FMSY"].flatMap((label) => report.quantities.filter((one) => one.label === label)),
      {
        label: "P below target",
        value: Math.max(biomass.chancePast ?? 0, fishing.chancePast ?? 0),
        format: "0%",
        meaning: "The larger probability of being overfished or of overfishing",
      },
      {
        label: "P below limit",
        value: belowLimit,
        format: "0%",
        meaning: `Probability that B/BMSY is below ${B_BMSY_LIMIT}`,
      },
      { label: "Status", value: status, meaning: "Biomass and fishing against their targets" },
      {
        label: "Advised effort",
        role: "advice",
        format: "0%",
        value: hasNotConverged ? NO_ADVICE : (effort ?? NO_EFFORT),
        meaning: `The effort that takes the advised catch at first, relative to the last year's; at most ${HIGHEST_EFFORT} times that`,
      },
    ],
    finding: biomass,
    options: matrix && { effort, catches: matrix },
    charts: hasNotConverged ? [] : (report.courses ?? []),
  };
}
