/** The report's tables of quantities and of findings. */
import { dataTable, type DataTable, type TableCell } from "../core/dataTable";
import { statusWord, type Finding } from "../core/finding";
import { byIntervalKind, intervalName, isNoAnswer, isShown, type Quantity } from "../core/result";
import { listed } from "../core/wording";
import { quantityTexts } from "../sheets/tableText";

/** Each quantity has its own digits, so its cells are text already. */
function figureColumns<Item extends Omit<Quantity, "label">>(
  items: readonly Item[],
): Record<string, { header: string; isNumbers: true; of(item: Item): TableCell }> {
  return {
    value: { header: "Estimate", isNumbers: true, of: (item) => quantityTexts(item)[0] },
    interval: { header: intervalName(items), isNumbers: true, of: (item) => quantityTexts(item)[1] },
  };
}

/** What has no value, by its reason. */
function notEstimated(quantities: readonly Quantity[]): string {
  const labels = new Map<string, string[]>();
  for (const { label, value } of quantities)
    if (isNoAnswer(value)) labels.set(value.reason, [...(labels.get(value.reason) ?? []), label]);
  return [...labels].map(([reason, own]) => `There is no estimate of ${listed(own)}. ${reason}`).join(" ");
}

/** The results, without the cross-checks and the settings. Each kind of interval has its table, so that it can be named. */
export function estimateTables(quantities: readonly Quantity[]): DataTable[] {
  const shown = quantities.filter(
    (one) => isShown(one) && one.role !== "setting" && one.role !== "crossCheck",
  );
  const groups = byIntervalKind(shown.filter(({ value }) => !isNoAnswer(value)));
  return groups.map((group, i) => {
    const methods = [...new Set(group.map(({ method }) => method))];
    const title = methods.length === 1 && methods[0] ? `Estimates: ${methods[0]}` : "Estimates";
    return dataTable(
      { id: `estimates-${i}`, title, note: i === 0 ? notEstimated(shown) : undefined },
      group,
      {
        label: { header: "Quantity", of: ({ label, title = label }) => title },
        ...figureColumns(group),
        unit: { header: "Unit", of: ({ unit }) => unit },
        method: { header: "Method", of: ({ method }) => (methods.length > 1 ? method : undefined) },
        meaning: { header: "Meaning", of: ({ meaning }) => meaning },
      },
    );
  });
}

export function findingsTable(findings: readonly Finding[]): DataTable {
  return dataTable({ id: "findings", title: "Each indicator against its target" }, findings, {
    method: { header: "Method", of: ({ method }) => method },
    indicator: { header: "Indicator", of: ({ indicator }) => indicator },
    ...figureColumns(findings),
    target: { header: "Target", of: ({ target }) => target },
    status: { header: "Status", of: statusWord },
  });
}
