import { rounded } from "../core/wording";
import type { CellValue } from "./plan";

const DAYS_TO_1970 = 25_569;

function fixed(value: number, pattern: string): string {
  if (pattern === '""') return "";
  const decimals = /\.(0+)/.exec(pattern)?.[1].length ?? 0;
  if (/E\+/.test(pattern))
    return Math.abs(value) >= 0.001 || value === 0 ? rounded(value) : value.toExponential(decimals);
  const digits = (pattern.includes("%") ? 100 * value : value).toFixed(decimals).replace(/^-(?=[0.]*$)/, "");
  const grouped = pattern.includes(",")
    ? digits.replace(/^-?\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","))
    : digits;
  const sign = pattern.startsWith("+") && Number(digits) > 0 ? "+" : "";
  return `${sign}${grouped}${pattern.includes("%") ? "%" : ""}`;
}

/** A cell as Excel shows it, for the number formats that our sheets use. */
export function shownValue(value: CellValue | undefined, format = "General"): string {
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (typeof value !== "number") return typeof value === "string" ? value.trim() : "";
  if (/yy|mmm/.test(format)) return new Date((value - DAYS_TO_1970) * 864e5).toISOString().slice(0, 10);
  // The one kind of conditional format: of p-values, and of an axis whose far end is blank.
  const [, under, small, usual] = /^\[<([\d.]+)\](.*);(.*)$/.exec(format) ?? [];
  if (under) return shownValue(value, value < Number(under) ? small : usual);
  // A whole number such as a year or a seed takes no separator.
  const general = Number.isInteger(value) ? String(value) : rounded(value, 4);
  return (format === "General" ? general : fixed(value, format.split(";")[0])).replace(/^-/, "−");
}
