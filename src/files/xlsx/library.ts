import type * as Writer from "wasm-xlsxwriter";

/** wasm-xlsxwriter, ready to use. Node and the browser each load it in their own way. */
export type Library = typeof Writer;

// Unicode keeps these two code points for a program's own use, so they are in nobody's text.
export const TEXT_MARK = "\uFDD0";
const EXCLAMATION = "\uFDD1";

/**
 * The library guesses what a string means: a formula's result "12" becomes a number, "" becomes 0,
 * and a chart's title with a "!" becomes a reference. Disguised, it is left alone as text.
 */
export function disguised(text: string): string {
  return TEXT_MARK + text.replaceAll("!", EXCLAMATION);
}

export function undisguised(xml: string): string {
  return xml.replaceAll(TEXT_MARK, "").replaceAll(EXCLAMATION, "!");
}
