import { longRun } from "./host/longRun";
import { sharedStatus } from "./host/sharedStatus";

/**
 * Whether the advice survives other assumptions: SPR and the advised effort with other M, Linf, selection and data.
 * @customfunction STOCK.CHECKS
 * @param lf Length frequencies: a length column, then one column of counts per sample or year.
 * @param [options] Names and values, as for STOCK.STATUS.
 * @param [series] Columns of year, catch and, if there is one, an abundance index.
 * @param invocation Lets Excel cancel the run.
 * @cancelable
 */
export function stockChecks(
  lf: any[][],
  options: any[][],
  series: any[][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return longRun(invocation, async (share) => {
    const { status, options: given, warnings } = await sharedStatus(lf, options, series, share);
    const { allChecks } = await import("../src/methods/stockChecks/stockChecks");
    const report = await import("../src/methods/stockChecks/report");
    const { outcomesOf } = await import("../src/methods/stockChecks/outcomes");
    const { outcomesTable, sensitivityTable } = await import("../src/methods/stockChecks/tables");
    const { spillExplained } = await import("./host/explained");
    const checks = await share(["STOCK.CHECKS", lf, given, series], (job) => allChecks(status, job));
    const table = status.failure
      ? outcomesTable(outcomesOf(status, checks))
      : sensitivityTable(status, checks.refits);
    return spillExplained(table, report.checksVerdict(status, checks), [
      ...report.failedRefits(checks),
      ...warnings,
    ]);
  });
}
