/** The usual paragraphs of a worksheet. */
import { isUserError } from "../core/errors";
import { sentences, type Text } from "../core/messages";
import { firstOf, type Live } from "./live";
import type { Paragraph, Section } from "./worksheet";

/** The sheet's main sentence, in its box. */
export function headline(text: Paragraph["text"], alerts?: string[]): Paragraph {
  return { text, role: "verdict", alerts };
}

/** The headline in its box, and the other sentences as one paragraph. */
export function verdictParagraphs([first, ...rest]: readonly Text[]): Paragraph[] {
  const others: Paragraph[] = rest.length > 0 ? [{ text: sentences(...rest), role: "text" }] : [];
  return first ? [headline(first), ...others] : others;
}

export function bullet(text: Text, role: Paragraph["role"] = "text"): Paragraph {
  return { text: sentences("•", text), role };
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
  const outdated = `Out of date: an input has changed since ${what} were worked out. Run the analysis again with the new input.`;
  const text = firstOf(
    [[changed, outdated]],
    `Up to date: ${what} are values, and match the present inputs.`,
  );
  return { ...note(text), alerts: ["Out of date"] };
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
