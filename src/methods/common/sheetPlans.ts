/** A result's sheets, as plans. */
import { partsOf, ENGLISH, type Message } from "../../core/messages";
import { PAGE } from "../../sheets/messages";
import type { SheetPlan } from "../../sheets/plan";
import { allSections, type Opening, type Worksheet } from "../../sheets/worksheet";
import { worksheetPlans } from "../../sheets/worksheetPlan";
import type { ResultDocument } from "./document";
import { rankWarnings, WARNINGS_SHOWN } from "./warnings";

/** The weightiest warnings that have plain words, and then how many others the biologist has. */
export function managerWarnings(
  result: Pick<ResultDocument, "warnings" | "findings" | "verdict">,
  more = PAGE.moreWarnings,
): Message[] {
  const weighty = rankWarnings(result, result.verdict).filter(({ severity }) => severity === "important");
  // Several warnings may mean the same for the fishery.
  const plain = new Map(weighty.flatMap((one) => (one.plain ? [[String(one.plain), one.plain]] : [])));
  const said = result.verdict.flatMap(partsOf).map(String);
  const shown = [...plain.values()].filter((one) => !said.includes(String(one))).slice(0, WARNINGS_SHOWN);
  const count = weighty.filter((one) => ![...said, ...shown.map(String)].includes(String(one.plain))).length;
  return count > 0 ? [...shown, more({ count })] : shown;
}

function openingOf(result: ResultDocument, forManager = false): Opening {
  const { verdict, quantities, sheets } = result;
  const placed = sheets.flatMap((sheet) => allSections(sheet.sections).flatMap(({ tables = [] }) => tables));
  const tables = result.tables?.filter(({ id }) => !placed.some((other) => other.id === id));
  if (forManager) return { verdict, warnings: managerWarnings(result) };
  return { verdict, quantities, tables, warnings: rankWarnings(result, verdict).map(({ text }) => text) };
}

/** The result's sheets, the first with its opening. They can then stand among another result's. */
export function worksheetsOf(result: ResultDocument): Worksheet[] {
  return result.sheets.map((sheet, i) =>
    i > 0 || (sheet.lead && !sheet.forManager)
      ? sheet
      : { ...sheet, opening: openingOf(result, sheet.forManager) },
  );
}

/** @param words The language of a manager's page. All other sheets are in English. */
export function plansOf(result: ResultDocument, words = ENGLISH): SheetPlan[] {
  return worksheetPlans(worksheetsOf(result), words);
}
