/** What is wrong with an input, in the three parts that every message needs. */
export interface Fault {
  /** The argument, option or cell at fault, such as "k" or "lf, row 3, column 2". */
  argument: string;
  /** What was found there; undefined if it is missing. */
  value: unknown;
  /** What the user should do, as whole sentences. */
  fix: string;
}

/** Input that the user must correct: #VALUE! in a cell, exit 1 on the command line. */
export class InputError extends Error {
  override name = "InputError";

  constructor(readonly fault: Fault) {
    super(`${fault.argument} is ${shown(fault.value)}. ${fault.fix}`);
  }
}

/** Valid input that has no answer, such as the age at a length above Linf: #N/A in a cell. */
export class NoAnswerError extends Error {
  override name = "NoAnswerError";
}

/** Whether an error's message is meant for the user, as opposed to a defect of ours. */
export function isUserError(error: unknown): error is InputError | NoAnswerError {
  return error instanceof InputError || error instanceof NoAnswerError;
}

const LONGEST_QUOTE = 40;

function shown(value: unknown): string {
  if (value === undefined || value === null) return "missing";
  if (value === "") return "blank";
  if (typeof value === "number") return String(Number(value.toPrecision(10)));
  if (typeof value !== "string") return String(value);
  return `"${value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value}"`;
}

function requireAll(values: Record<string, number>, holds: (value: number) => boolean, fix: string): void {
  for (const argument in values) {
    const value = values[argument];
    if (!Number.isFinite(value) || !holds(value)) throw new InputError({ argument, value, fix });
  }
}

/** Checks arguments by name: `requirePositive({ linf, k })`. */
export function requirePositive(values: Record<string, number>): void {
  requireAll(values, (value) => value > 0, "Enter a number above 0.");
}

export function requireNonNegative(values: Record<string, number>): void {
  requireAll(values, (value) => value >= 0, "Enter 0 or a number above it.");
}

export function requireFinite(values: Record<string, number>): void {
  requireAll(values, () => true, "Enter a number.");
}

/** Both ends are allowed. */
export function requireBetween(values: Record<string, number>, low: number, high: number): void {
  requireAll(values, (value) => value >= low && value <= high, `Enter a number from ${low} to ${high}.`);
}
