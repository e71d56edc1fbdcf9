const FIRST_OF_2000 = 36_526;

/**
 * Asks which date system the workbook has; no released call tells it outright. After the next sync the
 * result gives the days to add to its serial numbers: 0 in the 1900 system, 1462 in the 1904 system.
 */
export function askDateShift(context: Excel.RequestContext): () => number {
  const probe = context.workbook.functions.date(2000, 1, 1).load("value");
  return () => FIRST_OF_2000 - probe.value;
}

/** Whether a number format shows a day, month or year. Units in quotes, as in 0.0" mm", and times do not count. */
export function isDateFormat(format: string): boolean {
  const codes = format.replace(/"[^"]*"|[\\_*].|\[[^\]]*\]/g, "");
  return /[dy]|mmm/i.test(codes) || /^m+(;@)?$/i.test(codes);
}

/** "2021-03-15", from a serial number of the 1900 system. */
export function isoDate(serial: number): string {
  return new Date(Date.UTC(2000, 0, 1 + Math.floor(serial) - FIRST_OF_2000)).toISOString().slice(0, 10);
}
