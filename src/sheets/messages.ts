import { messages } from "../core/messages";

/** The words that the renderers themselves put on a manager's page. */
export const PAGE = messages("page", {
  lower: "Lower 95%",
  upper: "Upper 95%",
  credible: "95% credible interval",
  confidence: "95% confidence interval",
  range: "{from} to {to}",
  none: "none",
  advice: "Status and advice",
  warnings: "Warnings",
  moreWarnings: "For the biologist, the sheet Settings has {count:# more warning|# more warnings}.",
  warningsFollow: "For the biologist, the part in English has {count:# more warning|# more warnings}.",
  madeWith: "Made with Catchbook {version}",
  typeYourOwn: "Type your own",
  outOfRange: "Out of range",
  figure: "Figure",
  table: "Table",
});
