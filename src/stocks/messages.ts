import { messages } from "../core/messages";

/** The overview of many stocks. */
export const OVERVIEW = messages("overview", {
  title: "Overview of the stocks",
  headline: "{count:# stock|# stocks}: {counts}.",
  count: "{count} {status}",
  withinTarget: "within target",
  belowTarget: "below target",
  belowLimit: "below limit",
  uncertain: "uncertain",
  done: "done",
  failed: "failed",
  notRun: "not run",
  stock: "Stock",
  status: "Status",
  inWords: "What it means",
  claim: "{claim}.",
  badInput: "The data or the inputs need a correction.",
  unclear: "The data can be read in more than one way, and the biologist must choose.",
  noAnswer: "These data give no answer as they stand, and may need a correction.",
  defect: "Catchbook could not finish.",
  cancelled: "The run was cancelled before this stock was finished.",
  details:
    "For the biologist, the sheet All warnings has each stock's warnings, and the reason for any failure.",
  aboutBiomass: "SSB/SSB0 is the spawning biomass, as a share of its unfished level.",
  warnings: "Warnings",
  advisedEffort: "Advised effort (of today's)",
  advisedCatch: "Advised catch",
  lastYear: "{label} last year",
  chart: "{label} of each stock",
  estimate: "Estimate",
  note: "The status is the worse of fishing and biomass. Each bar is a 95% credible or confidence interval, and the point in it is the estimate.",
});
