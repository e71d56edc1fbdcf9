/** The best safe rule as a worksheet, into which each year's figure is typed. */
import { withUnit } from "../../core/wording";
import { columnsFor, INPUT, type WorkColumn, type Worksheet } from "../../sheets/worksheet";
import { STABILITY } from "../icesRules/equations";
import type { RuleResult } from "./harvestRules";
import { ruleWords } from "./report";
import {
  decide,
  LEAST_SHARE,
  LENGTH_POWER,
  ONE_OVER_TWO_CLAUSE,
  setsCatch,
  STEP,
  type HandRule,
} from "./rules";
import type { Setting } from "./setting";

export interface RuleSheetInput extends Pick<RuleResult, "tuning"> {
  rule: HandRule;
  records: Setting["records"];
  firstYear: number;
  /** The gear whose lengths are watched, where there are several. */
  gear?: string;
  lengthUnit?: string;
  catchUnit?: string;
}

type Working = Pick<Worksheet, "inputs" | "steps">;

const YEARS_SHOWN = 12;

const NO_FIGURE = "If a year has no figure, type the last year's again.";
/** A typed figure is queried if it is this many times above or below the usual one. */
const UNLIKELY = { length: 2, index: 10 };

/** A test that a typed cell holds text, or a number that is far from the usual. */
function isUnlikely(cell: string, usual: string, times: number): string {
  return `IF(ISNUMBER(${cell}),OR(${cell}>${times}*${usual},${cell}<${usual}/${times}),ISTEXT(${cell}))`;
}

function queried(rows: number, tests: string[]): WorkColumn {
  const formula = `IF(OR(${tests}),"Check this","")`;
  return { header: "Warning", values: Array.from({ length: rows }, () => undefined), formula };
}

const typed = (column: WorkColumn): WorkColumn => ({ ...column, isScenario: true });
const yearsFrom = (first: number, count: number): number[] =>
  Array.from({ length: count }, (_, i) => first + i);

function lengthWords({ gear }: RuleSheetInput): string {
  return `the mean length of the year's catch${gear ? ` by ${gear}` : ""}, counting only animals of Lc or longer`;
}

function effortRule(input: RuleSheetInput): Working {
  const { rule, tuning, firstYear, lengthUnit: unit } = input;
  const column = columnsFor(yearsFrom(firstYear, YEARS_SHOWN));
  const year = column("Year", (one) => one, undefined, "0");
  const first = {
    label: "First effort",
    value: tuning.firstEffort,
    meaning: "As a multiple of today's effort",
  };
  if (rule === "today" || rule === "advised") {
    const value = rule === "today" ? 1 : tuning.firstEffort;
    const text = "This rule does not answer to the stock, so assess the stock again every few years.";
    return {
      inputs: { first: { ...first, label: "Effort", value } },
      steps: [
        {
          title: "Each year's effort",
          text,
          columns: { year, effort: column("Share of today's effort", () => value, "#first", "0%") },
        },
      ],
    };
  }
  const isLength = rule === "length";
  const ofTarget = isLength ? `(MAX(0,{seen}-#lc)/(#target-#lc))^${LENGTH_POWER}` : "{seen}/#target";
  const equation = isLength ? `((mean length − Lc) ÷ (target − Lc))^${LENGTH_POWER}` : "index ÷ target";
  return {
    inputs: {
      first,
      full: {
        label: "Full effort",
        value: tuning.fullEffort,
        meaning: "The most, as a multiple of today's effort",
      },
      target: isLength
        ? { label: "Target length", unit, value: tuning.length.target }
        : { label: "Target index", value: Number(tuning.index?.target), meaning: tuning.index?.name },
      ...(isLength && {
        lc: {
          label: "Lc",
          unit,
          value: tuning.length.lc,
          meaning: "Shorter animals are left out of the mean",
        },
      }),
    },
    steps: [
      {
        title: "Each year's effort",
        text: `When a year ends, type ${isLength ? lengthWords(input) : "its index"}. The next year's effort then appears. The share of the full effort = ${equation}, held within ${LEAST_SHARE} and 1. Effort = full effort × that share, held within ${STEP[0]} and ${STEP[1]} times the last year's. ${NO_FIGURE}`,
        columns: {
          year,
          effort: column(
            "Share of today's effort",
            (_, row) => (row === 0 ? tuning.firstEffort : undefined),
            (row) =>
              row === 0
                ? "#first"
                : `IF(COUNT({share-1},{effort-1})=2,MEDIAN(${STEP[0]}*{effort-1},${STEP[1]}*{effort-1},#full*{share-1}),"")`,
            "0%",
          ),
          seen: typed(
            column(isLength ? withUnit("Mean length", unit) : "Index", () => undefined, INPUT, "General"),
          ),
          share: column(
            "Share of the full effort",
            () => undefined,
            `IF(ISNUMBER({seen}),MEDIAN(${LEAST_SHARE},1,${ofTarget}),"")`,
            "0%",
          ),
          query: queried(YEARS_SHOWN, [
            isUnlikely("{seen}", "#target", UNLIKELY[isLength ? "length" : "index"]),
          ]),
        },
      },
    ],
  };
}

function catchRule(input: RuleSheetInput): Working {
  const { rule, tuning, records, firstYear, lengthUnit: unit, catchUnit } = input;
  const { trigger, lfm, multiplier } = tuning.catch as NonNullable<typeof tuning.catch>;
  const [past, isRfb] = [records.index.length, rule === "rfb"];
  const column = columnsFor(yearsFrom(firstYear - past, past + YEARS_SHOWN));
  const first = decide(rule, { ...records, year: 0, last: records.catch }, tuning);
  const formula = (row: number): string | undefined => {
    if (row < past) return undefined;
    if (isRfb && (row - past) % 2 === 1) return "{caught-1}";
    const [last, b] = [row === past ? "#last" : "{caught-1}", "MIN(1,{index-1}/#trigger)"];
    if (!isRfb)
      return `IF(COUNT(${last},{index-3}:{index-1})=4,${last}*MEDIAN(${ONE_OVER_TWO_CLAUSE},{index-1}/AVERAGE({index-3}:{index-2}))*${b},"")`;
    const rfm = "AVERAGE({index-2}:{index-1})/AVERAGE({index-5}:{index-3})*{length-1}/#lfm*#m";
    return `IF(COUNT(${last},{length-1},{index-5}:{index-1})=7,${last}*IF({index-1}<#trigger,${rfm}*${b},MEDIAN(${STABILITY},${rfm})),"")`;
  };
  const equation = isRfb
    ? `type its index, and ${lengthWords(input)}. Every second year, catch = the last × r × f × b × m. r is the mean index of 2 years over that of the 3 before, and f = mean length ÷ that at F = M. While b is 1, the catch is held within ${STABILITY.join(" and ")} times the last.`
    : `type its index. Catch = the last × b × the index over the mean of the two before. That ratio is held within ${ONE_OVER_TWO_CLAUSE.join(" and ")}.`;
  return {
    inputs: {
      last: {
        label: "Starting catch",
        unit: catchUnit,
        value: records.catch,
        meaning: "The mean of the last three years",
      },
      trigger: { label: "Trigger of the index", value: trigger, meaning: tuning.index?.name },
      ...(isRfb && {
        lc: { label: "Lc", unit, value: tuning.length.lc },
        lfm: { label: "Mean length at F = M", unit, value: lfm },
        m: { label: "Multiplier (m)", value: multiplier },
      }),
    },
    steps: [
      {
        title: "Each year's catch",
        text: `When a year ends, ${equation} b = index ÷ trigger, and at most 1. ${NO_FIGURE}`,
        columns: {
          year: column("Year", (one) => one, undefined, "0"),
          caught: column(
            withUnit("Catch allowed", catchUnit),
            (_, row) => (row === past || (isRfb && row === past + 1) ? first : undefined),
            formula,
          ),
          index: typed(column("Index", (_, row) => records.index[row], INPUT)),
          ...(isRfb && {
            length: typed(
              column(
                withUnit("Mean length", unit),
                (_, row) => (row === past - 1 ? records.meanLength : undefined),
                INPUT,
              ),
            ),
          }),
          query: queried(past + YEARS_SHOWN, [
            isUnlikely("{index}", "{index@0}", UNLIKELY.index),
            ...(isRfb ? [isUnlikely("{length}", "#lfm", UNLIKELY.length)] : []),
          ]),
        },
      },
    ],
  };
}

export function ruleSheet(input: RuleSheetInput): Worksheet {
  return {
    name: "The rule",
    title: "The harvest control rule, year by year",
    verdict: [
      `The rule is to ${ruleWords(input, input.lengthUnit)}.`,
      "It was tested with the inputs below, and with today's gears. If either changes, test it again.",
    ],
    ...(setsCatch(input.rule) ? catchRule(input) : effortRule(input)),
  };
}
