import { optionNamed } from "../../src/catalogue/readOptions";
import { argumentGrid } from "../../src/core/grid";
import { READING_INPUTS } from "../../src/core/options/inputs";
import type { OptionName } from "../../src/core/options/options";
import { warningText } from "../../src/core/warning";
import { PLAN_INPUTS } from "../../src/methods/fishery/options";
import { planCentre } from "../../src/methods/fishery/plan";
import { planQuantities } from "../../src/methods/fishery/tables";
import { planWarnings, planWords } from "../../src/methods/fishery/words";
import { readCentre } from "../../src/stocks/centre";
import { givenNonZeroRange, optionsAndWarningsOf, type Range } from "./arguments";
import type { Share } from "./longRun";
import { spillSummary, type Spill } from "./spill";

/** The body of FISHERY.PLAN. It loads at the first call. */
export async function spillPlan(tables: Record<string, Range>, range: Range, share: Share): Promise<Spill> {
  const { otherNames } = PLAN_INPUTS.form;
  const rows = range?.map(([name, ...rest]) => [
    otherNames[optionNamed(String(name)) as OptionName] ?? name,
    ...rest,
  ]);
  const { options, warnings } = optionsAndWarningsOf(rows, READING_INPUTS.and(PLAN_INPUTS));
  const grids = Object.entries(tables).flatMap(([name, given]) => {
    const cells = givenNonZeroRange(given);
    return cells ? argumentGrid(name, cells) : [];
  });
  const centre = readCentre(grids, options);
  const plan = await share(["FISHERY.PLAN", tables, options], (job) =>
    planCentre(centre.stocks, PLAN_INPUTS.given(options), job),
  );
  const { order, reasons, details } = planWords(plan);
  const said = [order, ...reasons, ...details].map((sentence) => ({
    label: "Plan",
    value: String(sentence),
  }));
  return spillSummary({
    quantities: [...planQuantities(plan), ...said],
    warnings: [...planWarnings(plan).map(warningText), ...centre.warnings, ...warnings],
  });
}
