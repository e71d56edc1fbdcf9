/** The usual paragraphs of a worksheet. */
import { isUserError } from "../core/errors";
import { freshness, OUT_OF_DATE, type Live } from "./live";
import type { Paragraph, Section } from "./worksheet";

/** The sheet's main sentence, in its box. */
export function headline(text: Paragraph["text"], alerts?: string[]): Paragraph {
  return { text, role: "verdict", alerts };
}

/** Small print. */
export function note(text: Paragraph["text"]): Paragraph {
  return { text, role: "note" };
}

export function warning(text: Paragraph["text"]): Paragraph {
  return { text, role: "warning" };
}

/** The flag beside values from a search or a solver, tinted once they are out of date. */
export function freshnessFlag(changed: Live<boolean>, what: string): Paragraph {
  return { ...note(freshness(changed, what)), alerts: [OUT_OF_DATE] };
}

/** A section that the samples may not allow: its place then holds the reason. */
export function sectionOrReason(title: string, make: () => Section): Section {
  try {
    return { title, ...make() };
  } catch (error) {
    if (!isUserError(error)) throw error;
    return { title, lead: [note(error.message)] };
  }
}
