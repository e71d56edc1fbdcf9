/** The plan's row to type in. It needs no add-in: it reads each stock's curves at an equivalent effort. */
import { sum } from "../../numerics/statistics";
import { live } from "../../sheets/live";
import type { OwnCell, OwnRow } from "../../sheets/ownRow";
import { note } from "../../sheets/paragraphs";
import { columnsFor, evenWidths, type Section, type Worksheet } from "../../sheets/worksheet";
import { PLAN } from "./messages";
import { CURVE_EFFORTS, type Plan } from "./plan";

export const WORKING = "Plan working";

const [STEP, MOST] = [CURVE_EFFORTS[1], CURVE_EFFORTS[CURVE_EFFORTS.length - 1]];
/** The row starts at today's efforts, which is a step of every curve. */
const TODAY = CURVE_EFFORTS.indexOf(1);

interface Line {
  name: string;
  weights: number[];
  curve: number[];
  /** A number that goes with it: its share of today's revenue, or the accepted risk. */
  given: number;
}

function rateLines({ centre: { stocks, gears }, shortcut }: Plan): (Line & { gear: number })[] {
  return shortcut.catches.map(({ stock, gear, weights, rates }) => ({
    name: `${stocks[stock].name}, ${gears[gear].name}`,
    given: stocks[stock].revenues[gear] / gears[gear].share,
    gear,
    weights,
    curve: rates,
  }));
}

function riskLines({ centre, curve, shortcut }: Plan): Line[] {
  return centre.stocks.flatMap(({ name, model }, i) => {
    const risks = curve.map(({ stocks }) => stocks[i]?.belowLimit ?? 0);
    return model ? { name, given: model.points.risk, weights: shortcut.sprWeights[i], curve: risks } : [];
  });
}

/** Every row reads its curve at the typed efforts. The result has the key itself, and the other columns begin with it. */
function lineColumns(
  { centre: { gears } }: Plan,
  key: string,
  [name, given, result]: string[],
  lines: Line[],
): Section["columns"] {
  const [column, digits] = [columnsFor(lines), "0.000"];
  const across = (part: string, count: number): string => `{${key}${part}0}:{${key}${part}${count - 1}}`;
  const [effort, below] = [`{${key}Effort}`, `{${key}Below}`];
  const [low, high] = [1, 2].map((step) => `INDEX(${across("At", CURVE_EFFORTS.length)},1,${below}+${step})`);
  const equivalent = `MAX(0,MIN(${MOST},SUMPRODUCT(${across("Weight", gears.length)},Own_efforts)))`;
  const step = `MIN(${CURVE_EFFORTS.length - 2},INT(ROUND(${effort}/${STEP},6)))`;
  const read = `${low}+(${effort}/${STEP}-${below})*(${high}-${low})`;
  return Object.fromEntries([
    [`${key}Name`, column(name, (line) => line.name)],
    [`${key}Given`, column(given, (line) => line.given, undefined, digits)],
    [`${key}Effort`, column("Equivalent effort", () => 1, equivalent, digits)],
    [`${key}Below`, column("Step below", () => TODAY, step, "0")],
    [key, column(result, ({ curve }) => curve[TODAY], read, digits)],
    ...gears.map((gear, i) => [
      `${key}Weight${i}`,
      column(`Weight: ${gear.name}`, ({ weights }) => weights[i], undefined, digits),
    ]),
    ...CURVE_EFFORTS.map((at, i) => [`${key}At${i}`, column(at, ({ curve }) => curve[i], undefined, digits)]),
  ]);
}

export function workingSheet(plan: Plan): Worksheet {
  const rateHeaders = ["Stock and gear", "Share of the gear's revenue", "Catch rate"];
  return {
    name: WORKING,
    title: "Working for the plan",
    isWorking: true,
    widths: evenWidths(10, 28, 11),
    lead: [
      note(
        "The plan's chart, and its row to type in, read from here. Each row finds the one effort for all gears that acts as the typed efforts do, and reads its curve there.",
      ),
    ],
    working: [
      {
        title: "Catch per unit of effort, as a multiple of today's",
        columns: lineColumns(plan, "rate", rateHeaders, rateLines(plan)),
      },
      {
        title: "Risk that SPR is below its limit",
        columns: lineColumns(plan, "risk", ["Stock", "Accepted risk", "Risk"], riskLines(plan)),
      },
    ],
  };
}

/** Under the table of scenarios, in its columns. Its sheet names the inputs `Own_efforts`. */
export function ownRow(plan: Plan): OwnRow {
  const { gears } = plan.centre;
  const [rates, risks] = [rateLines(plan), riskLines(plan)];
  const cell = (key: string, row: number): string => `{${WORKING}!${key}@${row}}`;
  const revenues = gears.map(({ name }, gear): OwnCell => {
    const own = [...rates.keys()].filter((row) => rates[row].gear === gear);
    const terms = own.map((row) => `${cell("rateGiven", row)}*${cell("rate", row)}`);
    return {
      column: `revenue of ${name}`,
      formula: own.length > 0 ? `#effort${gear}*(${terms.join("+")})` : "1",
      value: own.length > 0 ? sum(own.map((row) => rates[row].given * rates[row].curve[TODAY])) : 1,
    };
  });
  const isSafe = live(
    `AND(${risks.map((_, row) => `ROUND(${cell("risk", row)},6)<=${cell("riskGiven", row)}`).join(",")})`,
    risks.every(({ given, curve }) => curve[TODAY] <= given),
  );
  return {
    cells: {
      ...Object.fromEntries([
        ...gears.map(({ name }, i) => [`effort${i}`, { column: `effort of ${name}`, value: 1 }]),
        ...revenues.map((revenue, i) => [`revenue${i}`, revenue]),
      ]),
      revenue: {
        column: "revenue",
        formula: gears.map(({ share }, i) => `${String(share).toUpperCase()}*#revenue${i}`).join("+"),
        value: sum(gears.map(({ share }, i) => share * revenues[i].value)),
      },
      risk: {
        column: "risk",
        formula: `MAX([${WORKING}!risk])`,
        value: Math.max(...risks.map(({ curve }) => curve[TODAY])),
      },
    },
    isOutside: `OR(COUNT(Own_efforts)<${gears.length},MIN(Own_efforts)<0,MAX(Own_efforts)>${MOST})`,
    answer: {
      cases: [[isSafe, { text: PLAN.yes, level: "good" }]],
      otherwise: { text: PLAN.no, level: "poor" },
    },
    note: PLAN.typeNote,
  };
}
