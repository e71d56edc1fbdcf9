import { messages } from "../core/messages";

/** The Summary's own words. */
export const SUMMARY = messages("summary", {
  title: "Advice on {stock}",
  titleUnnamed: "Advice on the stock",
  outOfDate:
    "Out of date: an input on another sheet has changed. Run the assessment again to renew this page.",
  howIsIt: "How is the stock?",
  howSure: "How sure is this?",
  aboutSpr:
    "SPR measures fishing: it is the spawning that fishing leaves, as a share of the spawning with no fishing. A higher SPR is safer.",
  aboutMsy:
    "B/BMSY is biomass relative to the level that gives MSY: under 1, the stock is overfished. F/FMSY is fishing mortality relative to the level that gives MSY: over 1, there is overfishing.",
  aboutChecks:
    "The top line is this assessment. The other lines are cross-checks, and do not enter the advice.",
  aboutCourse: "Dashed lines are 95% credible intervals. A level line is the target.",
  aboutCourses: "Dashed lines are 95% credible intervals. A level line is the target, or MSY for the catch.",
  aboutLimit: "The red line is the limit.",
  lengths: "Data: {animals} animals measured, in {samples:# sample|# samples}{when}.",
  raisedLengths: "Data: lengths in {samples:# sample|# samples}{when}.",
  inYear: ", in {year:year}",
  inYears: ", from {first:year} to {last:year}",
  catches: "Catches from {first:year} to {last:year}.",
  catchesAndIndex: "Catches and an abundance index from {first:year} to {last:year}.",
  catchUnit: "Catches are in the unit of the data.",
  settings: "The sheet Settings has every input and method.",

  noResult: "This assessment cannot tell the status of the stock.",
  notHealthy:
    "That does not mean that the stock is healthy. This page gives no figures and no scenarios, because they could mislead.",
  aboutFit: "In a sound assessment, the model's line runs close to the points.",
  needed: "What is needed?",
  mend: "The biologist should check the data and the inputs, and run the assessment again.",
  whatToCheck: "The first warning on the sheet Settings says what to check.",
  noGrowth: "The samples do not show how fast the animals grow.",
  noFishingFound: "The natural mortality that was used is as high as the total mortality, or higher.",
  noAdults: "No animal measured is long enough to be mature.",

  chart: "Stock status",
  chartWithChecks: "Stock status, with cross-checks",
  chartCaption: "Each point is an estimate, and its line is the 95% credible or confidence interval.",
  sprAxis: "Spawning potential ratio (SPR)",
  shareAxis: "SPR or biomass, as a share of the unfished level",
  belowLimit: "Below limit",
  belowTarget: "Below target",
  aboveTarget: "Above target",
  shareLabel: "{method}: {indicator} {value:percent}",
  ratioLabel: "{method}: {indicator} {value:ratio}",
  exploitable: "exploitable biomass",
  biomass: "biomass",
  model: "Status model",
  cohort: "Cohort analysis",

  howToType:
    "In the yellow cells, type an effort from 0 to {effort:percent} and an L50 from {least} to {most}. That row is interpolated.",
  eachCatch: "What would each catch do?",
  eachLevel: "What would each level of fishing do?",
  eachYear: "{level} each year",
  healthyIn: "Healthy in {year:year}",
  belowLimitIn: "Below limit in {year:year}",
  advisedCatch: "Advised catch",
  noFishing: "No fishing",
  option: "Option {number}",
  aboutOptions:
    "The percentages are probabilities. Healthy means that biomass and fishing are both on target. The limit is half of BMSY.",
  howToTypeLevel: "In the yellow cell, type a number from {least} to {most}. That row is interpolated.",

  byClassic:
    "This verdict is from the catch curve and cohort analysis, which assume a steady state and constant recruitment.",
  classicErrors:
    "The probabilities allow for errors in the inputs and the samples, but not for the assumptions failing.",
  notResampled:
    "The classic methods were not resampled, so they give no probabilities. The status and the advice take every input as exact, and allow for no risk.",
  addLengths: "To be surer, add a year of length samples.",
  addIndex: "To be surer, add an abundance index, or a year of length samples.",

  checksHigher: "Other methods ({methods}) find the stock in a better state than this page shows.",
  checksLower: "Other methods ({methods}) find the stock in a worse state than this page shows.",
  guessedM:
    "Natural mortality was guessed from growth. It may be wrong by a factor of two, and the status with it.",
  zDiffers:
    "The methods disagree on how fast the animals die, so the level of fishing is less sure than it looks.",
  notRaised:
    "Each month counts the same, however much was landed in it. Fishing can then look lighter than it is.",
});
