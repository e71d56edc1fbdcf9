import type { WorkColumn } from "./worksheet";

/**
 * A formula together with the value that it now gives. Sentences and status words are built from
 * these, so that the sheet, the pane and the command line cannot say different things.
 */
export interface Live<Value extends number | string | boolean = number> {
  formula: string;
  value: Value;
}

type Text = Live<string> | string;
type Amount = Live | number;

/** Excel refuses a longer piece of text within a formula. */
const LONGEST_LITERAL = 250;

/** A defined name, or any other formula whose value the core has worked out. */
export function live<Value extends number | string | boolean>(formula: string, value: Value): Live<Value> {
  return { formula, value };
}

export function asText(text: Text): Live<string> {
  if (typeof text !== "string") return text;
  const pieces = text.match(new RegExp(`.{1,${LONGEST_LITERAL}}`, "gs")) ?? [""];
  return live(pieces.map((piece) => `"${piece.replaceAll('"', '""')}"`).join("&"), text);
}

function asAmount(amount: Amount): Live {
  return typeof amount === "number" ? live(String(amount).toUpperCase(), amount) : amount;
}

/** A template whose gaps are live text. */
export function sentence(fixed: TemplateStringsArray, ...gaps: Text[]): Live<string> {
  return joined(fixed.flatMap((text, i) => [text, gaps[i] ?? ""]));
}

export function joined(texts: Text[]): Live<string> {
  const parts = texts.filter((text) => text !== "").map(asText);
  return parts.length === 0
    ? asText("")
    : live(parts.map(({ formula }) => formula).join("&"), parts.map(({ value }) => value).join(""));
}

/** ROUND, since TEXT's format codes differ between Excel's languages. */
export function decimals({ formula, value }: Live, places: number): Live<string> {
  // Excel takes 9.35 up to 9.4, though its nearest binary number is below 9.35.
  const scaled = Math.round(Number(Math.abs(value * 10 ** places).toPrecision(15)));
  return live(`ROUND(${formula},${places})`, String((Math.sign(value) * scaled) / 10 ** places));
}

export function percentage({ formula, value }: Live): Live<string> {
  return joined([decimals(live(`100*(${formula})`, 100 * value), 0), "%"]);
}

export function compare(left: Amount, operator: "<" | "<=" | ">" | ">=", right: Amount): Live<boolean> {
  const [a, b] = [asAmount(left), asAmount(right)];
  const value = {
    "<": a.value < b.value,
    "<=": a.value <= b.value,
    ">": a.value > b.value,
    ">=": a.value >= b.value,
  }[operator];
  return live(`${a.formula}${operator}${b.formula}`, value);
}

/** The text of the first case whose test holds. */
export function firstOf(cases: [test: Live<boolean>, text: Text][], otherwise: Text): Live<string> {
  return cases.reduceRight((rest, [test, text]) => {
    const { formula, value } = asText(text);
    return live(`IF(${test.formula},${formula},${rest.formula})`, test.value ? value : rest.value);
  }, asText(otherwise));
}

/** Nothing, while a cell that the text reads holds an error. */
export function unlessError({ formula, value }: Live<string>): Live<string> {
  return live(`IFERROR(${formula},"")`, value);
}

/** Whether any of these cells has moved from the value that it had when the sheet was written. */
export function hasChanged(cells: Live[]): Live<boolean> {
  const moved = cells.map(
    ({ formula, value }) =>
      `ABS(${formula}-(${asAmount(value).formula}))>${asAmount(Number((1e-7 * (Math.abs(value) || 1)).toPrecision(1))).formula}`,
  );
  return live(`IFERROR(OR(${moved.join(",")}),TRUE)`, false);
}

export function either(a: Live<boolean>, b: Live<boolean>): Live<boolean> {
  return live(`OR(${a.formula},${b.formula})`, a.value || b.value);
}

/** part ÷ whole, or 0 where the whole is 0. */
export function share(part: Live, whole: Live): Live {
  return live(
    `IF(${whole.formula}=0,0,${part.formula}/${whole.formula})`,
    whole.value === 0 ? 0 : part.value / whole.value,
  );
}

/** A table's column of cells that each have their own formula; the others stay plain. */
export function liveColumn(
  header: Live<string> | string,
  cells: (Live<number | string> | number | string | null)[],
  format?: string,
): WorkColumn {
  const isLive = (cell: (typeof cells)[number]): cell is Live<number | string> =>
    typeof cell === "object" && cell !== null;
  return {
    header,
    values: cells.map((cell) => (isLive(cell) ? cell.value : cell)),
    formula: (row) => {
      const cell = cells[row];
      return isLive(cell) ? cell.formula : undefined;
    },
    format,
  };
}
