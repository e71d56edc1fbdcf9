import { messages } from "../../core/messages";

/** The status, the advice and how sure they are, whichever method gave the SPR. */
export const ADVICE = messages("advice", {
  belowLimit:
    "{claim}: the spawning potential ratio (SPR) is {spr:percent}, below its limit of {limit:percent}.",
  belowTarget:
    "{claim}: the spawning potential ratio (SPR) is {spr:percent}, below its target of {target:percent}.",
  withinTarget:
    "{claim}: the spawning potential ratio (SPR) is {spr:percent}, above its target of {target:percent}.",
  uncertain:
    "{claim}: the spawning potential ratio (SPR) is {spr:percent}, against a target of {target:percent} and a limit of {limit:percent}.",
  probablyAboveLimit: "SPR is probably above its limit.",
  perhapsBelowLimit: "SPR may be below its limit.",
  biomass:
    "{claim}: spawning biomass is {depletion:percent} of its unfished level, against a target of {target:percent}.",

  stop: "Stop fishing.",
  cut: "Cut effort by {share:percent}{catch}.",
  cutToRebuild: "To let the stock rebuild, cut effort by {share:percent}{catch}.",
  cutAsPrecaution: "As a precaution, cut effort by {share:percent}{catch}.",
  hold: "Do not raise effort{catch}.",
  rise: "Effort may rise by up to {share:percent}{catch}.",
  riseAtMost: "Do not raise effort by more than {share:percent}{catch}.",
  catch: ": that is a catch of about {catch} in {year:year}",

  bySex: "Each sex has its own growth and mortality, and SPR is that of the females.",
  todayIsMean: "Today's effort is the mean of the last three years.",
  steps:
    "If so large a cut cannot be made at once, go to {efforts:percent} of today's effort in {count} yearly steps.",
  stepsRisk:
    "The probability that spawning biomass is below its limit in the last of them is then {inSteps:probability}, against {atOnce:probability} with one cut.",
  risen: "Since {year:year}, fishing mortality has probably risen (probability {probability:probability}).",
  fallen: "Since {year:year}, fishing mortality has probably fallen (probability {probability:probability}).",
  noTrend: "Since {year:year}, fishing mortality may have risen or fallen: the data cannot tell.",
  yieldBoth: "At the advised effort, yield would be {first} in the first year, and {later} in the long run.",
  yieldLater: "At the advised effort, yield would be {later} in the long run.",
  yieldBasis: "That is against keeping today's effort, not against the last catch.",
  same: "about the same",
  lower: "{share:percent} lower",
  higher: "{share:percent} higher",

  probabilities:
    "The probability is {belowTarget:probability} that SPR is below its target of {target:percent}, and {belowLimit:probability} that it is below its limit of {limit:percent}.",
  biomassProbability:
    "The probability is {belowTarget:probability} that spawning biomass is below its target.",
  targetEffort:
    "The target effort is {effort:percent} of today's: the highest at which SPR meets its target, with a risk of at most {risk:percent} of being below the limit.",
  heldByBiomass: "The advised effort is lower, since spawning biomass is below its target.",
  heldByRule:
    "Effort rises by at most {rise:percent} at a time, and only if the data are sound, biomass is not low, and SPR meets its target with a probability of {sure:percent}.",
  surerM:
    "Natural mortality is the largest source of uncertainty ({share:percent} of the variance). To be surer, measure M for this stock: age the oldest animals, or tag some.",
  surerGrowth:
    "Growth is the largest source of uncertainty ({share:percent} of the variance). To be surer, measure Linf and K for this stock, from ages or tags.",
  surerMaturity:
    "Maturity is the largest source of uncertainty ({share:percent} of the variance). To be surer, measure the length at maturity on a few hundred females.",
  surerSelection:
    "Gear selection is the largest source of uncertainty ({share:percent} of the variance). To be surer, test whether the gear misses large animals, by comparing it with another gear.",
  surerModel:
    "The model's own error is the largest source of uncertainty ({share:percent} of the variance). To be surer, age a sample of the catch each year, and have a full age-based assessment made.",
  surerSampling:
    "Sampling is the largest source of uncertainty ({share:percent} of the variance). To be surer, sample more hauls in every month for another year.",
});

/** The table and the chart of scenarios. */
export const SCENARIO = messages("scenario", {
  title: "What would each measure do?",
  scenario: "Scenario",
  effort: "Effort",
  spr: "SPR",
  risk: "Risk below limit",
  firstYear: "First-year yield",
  yield: "Long-run yield",
  revenue: "Long-run revenue",
  years: "Years to target",
  safe: "Safe in the long run?",
  today: "No change",
  advised: "Advised effort",
  mesh: "Larger mesh",
  own: "Your scenario",
  closed: "Closed {months}",
  ownClosed: "Yours: closed {months}",
  moved: "{closure}, effort moved",
  month: "{first:month}",
  months: "{first:month} to {last:month}",
  anyMonths: "any {count:month|# months}",
  notReached: "Not reached",
  yes: "Yes",
  lowSpr: "No: low SPR",
  highRisk: "No: high risk",
  note: "Effort is the amount of fishing, such as boat-days. SPR and risk are for the long run. Effort and yield are percentages of those with no change. L50 is the length at 50% selection: a larger mesh raises it.",
  safeNote: "Safe means an SPR of {target:percent} or more, and a risk of {risk:percent} or less.",
  chart: "Long-run SPR and yield",
  chartCaption: "Each effort is kept up for good, with the present gear.",
  effortAxis: "Effort (× today's)",
  shareAxis: "SPR, and yield as % of today's",
  yieldLine: "Yield",
  adviceLine: "Advice",
});

/** The status model's warnings, as they bear on the fishery. */
export const CAUTION = messages("caution", {
  fewAnimals: "Only {count:# animal was|# animals were} measured, which is too few to judge a stock.",
  juveniles: "Only {mature:percent} of the animals measured are long enough to be mature.",
  lateSelection: "The gear seems to take only the largest animals, so their lengths say little of fishing.",
  indexConflict: "The abundance index contradicts the lengths.",
  gearChanged: "The gear may have changed in {year:year}. The result does not allow for that.",
  creeping: "The boats may have become better at catching. The stock may then be worse than it looks.",
  oldCatches: "The catches end in {last:year}, but the lengths go on to {today:year}.",
  oldIndex: "No abundance index goes past {last:year}, so none says how the stock is in {today:year}.",
  oldLengths:
    "The last lengths are of {last:year}, so the status in {today:year} rests on the catches alone.",
  checksBelow: "Every cross-check puts the stock below its limit, and the main model does not.",
  checksAbove: "Every cross-check puts the stock above its limit, and the main model does not.",

  contradicted: "The samples contradict what was assumed of this species' growth, maturity or mortality.",
  roughFit: "The model fits the lengths only roughly. The samples may mix species, sexes or gears.",
  unsettled: "The calculation has not quite settled, so the figures may move a little in another run.",
  indexUnused: "The abundance index does not follow the other data, so it counts for little.",
  effortUnused: "The recorded effort does not follow the other data, so it counts for little.",
  noShares: "Each gear's share of the catch is not known, and the status depends on it.",
  unsampled: "No lengths were measured from {gears}, so the sizes caught there were assumed.",
  missesLarge: "The gear seems to miss large animals. The result allows for that, but is less sure.",
  gillnet: "A gillnet misses large animals, so its lengths say little about how heavy the fishing is.",
  usualM:
    "Natural mortality was not measured, so that of a typical fish was used. A long-lived species may be fished harder than it looks.",
  usualMaturity: "The size at which the animals mature was not measured, but assumed.",
  oddYear:
    "Fishing in {year:year} was {share:percent} of the mean of the last three years. The status and the advice refer to that mean.",
  fewMonths: "The samples come from fewer than three months, which may not stand for the whole year.",
  undated: "The lengths have no year, so they were taken to be of {year:year}.",
  lastLengths: "No lengths have been measured since {year:year}.",
  noRates: "Nothing shows how fast the animals grow and die, so the biomass and the advised catch are rough.",
});

/** The charts of the stock's course and of the model's fit. */
export const COURSE = messages("course", {
  fishing: "SPR (lower is heavier fishing)",
  biomass: "Spawning biomass",
  fit: "Observed and fitted lengths{whose}",
  females: "females",
  males: "males",
  fitCaption: "The points are the samples' mean shares by length, and the line is the model's.",
  length: "Length",
  share: "Mean share of a sample",
  observed: "Observed",
  fitted: "Fitted",
});
