export type Constant = number | string | boolean;

export type Expression =
  | { kind: "constant"; value: Constant | Constant[][] }
  | { kind: "omitted" }
  /** A name, a cell, a range or a spill: "sim_fish", "$B$3", "'Data'!A1:B9", "A5#". */
  | { kind: "reference"; text: string }
  | { kind: "call"; name: string; given: Expression[] }
  | { kind: "operation"; operator: string; left: Expression; right: Expression };

const TOKEN =
  /\s*("(?:[^"]|"")*"|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|(?:'(?:[^']|'')+'!)?[a-z_$][\w.$:!]*#?|<=|>=|<>|\S)/gi;

/** From the loosest to the tightest. As in Excel, a leading minus binds tighter still. */
const OPERATORS = [["=", "<>", "<", ">", "<=", ">="], ["&"], ["+", "-"], ["*", "/"], ["^"]];

/** Parses a formula in English with commas, with or without its "=". */
export function parseFormula(formula: string): Expression {
  const tokens = [...formula.replace(/^\s*=/, "").matchAll(TOKEN)].map(([, token]) => token);
  const accept = (token: string) => tokens[0] === token && Boolean(tokens.shift());
  const fail = (): never => {
    throw new Error(`Cannot parse ${formula} at ${tokens[0] ?? "its end"}`);
  };

  function separated<Item>(separator: string, item: () => Item): Item[] {
    const items = [item()];
    while (accept(separator)) items.push(item());
    return items;
  }

  function closedBy<Inner>(inner: Inner, bracket: string): Inner {
    return accept(bracket) ? inner : fail();
  }

  function constant(): Constant {
    if (accept("-")) return -Number(constant());
    const token = tokens.shift() ?? fail();
    if (token.startsWith('"')) return token.slice(1, -1).replaceAll('""', '"');
    if (/^(true|false)$/i.test(token)) return token.toUpperCase() === "TRUE";
    return Number.isNaN(Number(token)) ? fail() : Number(token);
  }

  function operand(): Expression {
    if (accept("-")) return { kind: "operation", operator: "-", left: { kind: "omitted" }, right: operand() };
    if (accept("(")) return closedBy(operation(0), ")");
    if (accept("{")) {
      const value = closedBy(
        separated(";", () => separated(",", constant)),
        "}",
      );
      return value.every((row) => row.length === value[0].length) ? { kind: "constant", value } : fail();
    }
    if (!/^['a-z_$]/i.test(tokens[0]) || /^(true|false)$/i.test(tokens[0]))
      return { kind: "constant", value: constant() };
    const text = tokens.shift() ?? fail();
    if (!accept("(")) return { kind: "reference", text };
    const argument = (): Expression => ([",", ")"].includes(tokens[0]) ? { kind: "omitted" } : operation(0));
    return {
      kind: "call",
      name: text.toUpperCase(),
      given: accept(")") ? [] : closedBy(separated(",", argument), ")"),
    };
  }

  function operation(level: number): Expression {
    if (level === OPERATORS.length) return operand();
    let left = operation(level + 1);
    while (OPERATORS[level].includes(tokens[0]))
      left = { kind: "operation", operator: tokens.shift() as string, left, right: operation(level + 1) };
    return left;
  }

  const expression = operation(0);
  return tokens.length === 0 ? expression : fail();
}
