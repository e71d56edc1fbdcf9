/** Beverton & Holt's equations in Excel's own functions. Every argument is a key, or is in brackets. */

import { COLOURS } from "../../sheets/styles";
import type { WorkSeries } from "../../sheets/worksheet";
import type { PerRecruitInput } from "./report";

export function weightUnit({ a }: PerRecruitInput): string {
  return a === undefined ? "share of Winf" : "g";
}

/** The point of today's fishery on a chart, from the keys of two cells. */
export function now(x: string, y: string): WorkSeries {
  return { name: "Now", kind: "points", x, y, colour: COLOURS.black, size: 8 };
}

/**
 * B/R.
 *
 * @param start Winf × the share of recruits that reach first capture.
 * @param s 1 − Lc/Linf.
 */
export function biomassFormula(start: string, s: string, z: string): string {
  return `${start}*(1/${z}-3*${s}/(${z}+K_growth)+3*${s}^2/(${z}+2*K_growth)-${s}^3/(${z}+3*K_growth))`;
}

/** The mean weight in the catch ÷ Winf, from U = 1 − c and m = K/Z. */
export function meanWeightFormula(u: string, m: string): string {
  return `(1-3*${u}/(1+${m})+3*${u}^2/(1+2*${m})-${u}^3/(1+3*${m}))`;
}

export function relativeYieldFormula(e: string, c: string): string {
  return `${e}*(1-${c})^#mk*${meanWeightFormula(`(1-${c})`, `(1-${e})/#mk`)}`;
}

/** Today's B′/R. */
export const RELATIVE_BIOMASS = `(1-#e)*${meanWeightFormula("(1-#c)", "(1-#e)/#mk")}/${meanWeightFormula("(1-#c)", "1/#mk")}`;
