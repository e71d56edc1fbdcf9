import { messages } from "../../core/messages";

/** What every method says alike of a stock's status. */
export const STATUS = messages("status", {
  credible: "95% credible interval",
  confidence: "95% confidence interval",
  amount: "{value} {unit}",
  overfished: "The stock is overfished",
  farOverfished: "The stock is badly overfished",
  mayBeOverfished: "The stock may be overfished",
  notOverfished: "The stock is not overfished",
  tooHeavy: "Fishing is too heavy",
  farTooHeavy: "Fishing is far too heavy",
  mayBeTooHeavy: "Fishing may be too heavy",
  notTooHeavy: "Fishing is within its target",
  cannotTellFishing: "The data cannot tell if fishing is too heavy",
  cannotTellBiomass: "The data cannot tell if the stock is overfished",
  seemsNotTooHeavy: "Fishing seems within its target, but the data are too poor to be sure",
  seemsNotOverfished: "The stock does not seem overfished, but the data are too poor to be sure",
  lowButLight: "So today's fishing is light enough, but the stock is low and needs time to rebuild.",
  perhapsLowButLight:
    "So today's fishing is light enough, but the stock may be low and need time to rebuild.",
  heavyButHigh:
    "So there is overfishing: the stock is not low yet, but it will fall if fishing stays this heavy.",
  heavyAndPerhapsLow: "So there is overfishing, and the stock may be low already.",
  heavyAndLow: "So overfishing goes on, while the stock is low already.",
  noFit: "The model found no reliable fit to these data.",
  lengthsMisfit: "The model does not fit the lengths, which may mix species, sexes or gears.",
  catchesMisfit: "The catches and the lengths do not agree, and may not be of one stock.",
  holdEffort: "Do not raise effort until there is a reliable assessment.",
});

/** The words of charts that reach a manager's page. */
export const CHART = messages("chart", {
  year: "Year",
  catch: "Catch",
  withUnit: "{name} ({unit})",
  target: "Target",
  limit: "Limit",
  msy: "MSY",
  course: "The estimate of {label} by year, with its {interval}.",
});
