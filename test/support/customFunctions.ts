/** Importing this gives a test the part of Excel's custom-function runtime that the formulas use. */
export class CellError {
  constructor(
    readonly code: string,
    readonly message = "",
  ) {}
}

Object.assign(globalThis, {
  CustomFunctions: { Error: CellError, ErrorCode: { invalidValue: "#VALUE!", notAvailable: "#N/A" } },
});

/** The error that a formula shows in its cell. */
export async function errorOf(call: () => unknown): Promise<CellError> {
  try {
    await call();
  } catch (error) {
    if (error instanceof CellError) return error;
    throw error;
  }
  throw new Error("The formula gave a result, not an error.");
}

/** One cell of a spill, by its row's label and its column's header. */
export function cellOf(spill: unknown[][], row: string | number, column = "Value") {
  return spill.find(([label]) => label === row)?.[spill[0].indexOf(column)];
}

export function columnOf(spill: unknown[][], header: string) {
  return spill.slice(1).map((row) => row[spill[0].indexOf(header)]);
}

export function warningsOf(spill: unknown[][]) {
  return spill
    .filter(([label]) => label === "Warning")
    .map(([, text]) => text)
    .join("\n");
}

export function invocation() {
  return { onCanceled: () => {} };
}
