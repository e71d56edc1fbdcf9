import type { Report } from "../src/analyses/analysis";
import { statusWord, type Finding } from "../src/assessment/finding";
import { isNoAnswer, type Figure, type Value } from "../src/result";
import { rounded } from "../src/wording";
import { inColumns, oneLine } from "./terminal";

const DIGITS = 4;

function shown(value: Value): string {
  if (typeof value === "number") {
    if (!Number.isFinite(value)) return "n/a";
    return value !== 0 && Math.abs(value) < 1e-4 ? value.toExponential(DIGITS - 1) : rounded(value, DIGITS);
  }
  return isNoAnswer(value) ? "n/a" : String(value ?? "");
}

function limits({ lower, upper }: { lower?: number; upper?: number }): string {
  return lower === undefined || upper === undefined ? "" : `${shown(lower)} to ${shown(upper)}`;
}

/** Leaves out the columns that are empty throughout. */
function table(header: string[], rows: string[][]): string {
  const used = header.map((title, column) => (rows.some((row) => row[column]) ? title : ""));
  return rows.length ? inColumns([used, ...rows]) : "";
}

function figureRow(figure: Figure): string[] {
  const { label, value, unit = "", meaning = "" } = figure;
  return [label, shown(value), limits(figure), unit, isNoAnswer(value) ? value.reason : meaning];
}

function findingRow(finding: Finding): string[] {
  return [
    finding.method,
    finding.indicator,
    shown(finding.value),
    limits(finding),
    finding.target,
    statusWord(finding.level),
  ];
}

function list(title: string, items: readonly string[]): string {
  return items.length ? [title, ...items.map((item) => `  - ${oneLine(item)}`)].join("\n") : "";
}

/** The verdict first, then the figures, then what must be read with them. */
export function reportText(
  title: string,
  { verdict, findings = [], figures, warnings, skipped }: Report,
): string {
  return [
    oneLine(title),
    verdict.map(oneLine).join("\n"),
    table(["Method", "Indicator", "Value", "95% limits", "Target", "Status"], findings.map(findingRow)),
    table(["Quantity", "Value", "95% limits", "Unit", "Meaning"], figures.map(figureRow)),
    list("Warnings", warnings),
    list("Not done", skipped),
  ]
    .filter(Boolean)
    .join("\n\n");
}

/** Every figure has all three keys, with null for what is not known. One with no answer also has the reason. */
export function reportJson({ figures, warnings, verdict, skipped }: Report): string {
  const entries = figures.map(({ label, value, lower = null, upper = null }) => [
    label,
    isNoAnswer(value) ? { value: null, lower, upper, reason: value.reason } : { value, lower, upper },
  ]);
  return JSON.stringify({ values: Object.fromEntries(entries), warnings, verdict, skipped }, null, 2);
}
