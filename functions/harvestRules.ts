import { ADVICE_INPUTS } from "../src/methods/stockStatus/options";
import { longRun } from "./host/longRun";
import { sharedStatus } from "./host/sharedStatus";

/**
 * The risk and the catch of each harvest control rule, tested on this stock for 20 years.
 * @customfunction STOCK.RULES
 * @param lf Length frequencies: a length column, then one column of counts per sample or year.
 * @param [options] Names and values, as for STOCK.STATUS.
 * @param [series] Columns of year, catch and, if there is one, an abundance index.
 * @param invocation Lets Excel cancel the run.
 * @cancelable
 */
export function stockRules(
  lf: any[][],
  options: any[][],
  series: any[][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return longRun(invocation, async (share) => {
    const { status, options: given, warnings } = await sharedStatus(lf, options, series, share);
    const { testRules } = await import("../src/methods/harvestRules/harvestRules");
    const { rulesTable, rulesVerdict, rulesWarnings } = await import("../src/methods/harvestRules/report");
    const { spillExplained } = await import("./host/explained");
    const tests = await share(["STOCK.RULES", lf, given, series], (job) =>
      testRules(status, ADVICE_INPUTS.read(given).seed, job),
    );
    return spillExplained(rulesTable(status, tests), rulesVerdict(status, tests), [
      ...rulesWarnings(status, tests),
      ...warnings,
    ]);
  });
}
