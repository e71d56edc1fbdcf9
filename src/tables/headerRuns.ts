/** Headers whose meaning shows only beside their neighbours, such as J F M A or "Nov 2021, Dec, Jan". */

import type { Context } from "./context";
import { dateLabel } from "./dates";
import type { Frame } from "./frame";
import { writtenDate } from "./writtenDate";

/** Shorter runs may be something else: J F M are sexes, and I to VII are stages or areas. */
const CALENDARS = [
  { names: "J F M A M J J A S O N D", fewest: 4 },
  { names: "E F M A M J J A S O N D", fewest: 4 },
  { names: "I II III IV V VI VII VIII IX X XI XII", fewest: 12 },
].map(({ names, fewest }) => ({ names: names.split(" "), fewest }));

function spellOut({ sheet }: Frame, row: number, context: Context): void {
  const textAt = (column: number): string => String(sheet.at(row, column)).toUpperCase();
  for (const { names, fewest } of CALENDARS) {
    const marked = sheet.filled(row).filter((column) => names.includes(textAt(column)));
    // A last N may head the totals.
    for (const columns of [marked, marked.slice(0, -1)]) {
      const start = names.findIndex((_, first) =>
        columns.every((column, i) => textAt(column) === names[(first + i) % 12]),
      );
      if (columns.length < fewest || start < 0) continue;
      columns.forEach((column, i) =>
        sheet.set(row, column, dateLabel({ time: 0, month: ((start + i) % 12) + 1 })),
      );
      context.said.push(`The letters in the header were read as months, from ${sheet.at(row, columns[0])}.`);
      return;
    }
  }
}

/** A year written with the first month holds for those that follow, and moves on at New Year. */
function carryYears({ sheet }: Frame, row: number, context: Context): void {
  let last: { year: number; month: number } | undefined;
  for (const column of sheet.filled(row)) {
    const { year, month, day, form } = writtenDate(sheet.at(row, column)) ?? {};
    if (month === undefined || form === "quarter") continue;
    // "Jan 22" may be a day, unlike "Jan-22" and "Jan '22".
    const mayBeDay = form === "shortYear" && !/['’-]/.test(String(sheet.at(row, column)));
    if (year !== undefined) last = mayBeDay || form === "season" ? undefined : { year, month };
    else if (last && day === undefined) {
      last = { year: last.year + Number(month < last.month), month };
      sheet.set(row, column, dateLabel({ time: 0, ...last }));
      context.said.push("Months without a year were taken to follow the month before them.");
    }
  }
}

/** R turns the headers 10-12 and 12-14 into X10.12 and X12.14, which are not lengths of 10.12 and 12.14. */
function restoreRanges({ sheet }: Frame, row: number): void {
  const ranges = sheet.filled(row).flatMap((column) => {
    const match = /^X(\d{1,3})\.(\d{1,3})$/.exec(String(sheet.at(row, column)));
    return match ? [{ column, from: Number(match[1]), to: Number(match[2]) }] : [];
  });
  const areJoined = ranges.every(
    ({ from, to }, i) => to > from && (i === 0 || [0, 1].includes(from - ranges[i - 1].to)),
  );
  if (ranges.length > 2 && areJoined)
    for (const { column, from, to } of ranges) sheet.set(row, column, `${from}-${to}`);
}

/** L1 and L2 alone are the bounds of a class, and not the classes 1 and 2. */
function nameBounds({ sheet }: Frame, row: number): void {
  const numbered = sheet.filled(row).filter((column) => /^l ?\d+$/i.test(String(sheet.at(row, column))));
  if (numbered.map((column) => String(sheet.at(row, column)).slice(1).trim()).join() !== "1,2") return;
  sheet.set(row, numbered[0], "L1 (lower)");
  sheet.set(row, numbered[1], "L2 (upper)");
}

/** Writes such headers out in full in the frame's sheet. */
export function completeHeaders(frame: Frame, context: Context): Frame {
  for (const row of frame.header) {
    spellOut(frame, row, context);
    carryYears(frame, row, context);
    restoreRanges(frame, row);
    nameBounds(frame, row);
  }
  return frame;
}
