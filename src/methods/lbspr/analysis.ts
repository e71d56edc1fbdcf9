import { cite } from "../../core/citations";
import type { LengthFrequency, StockData } from "../../core/data";
import type { Finding } from "../../core/finding";
import { SPR_LIMIT, SPR_TARGET } from "../../core/referencePoints";
import { listed, percent, rounded } from "../../core/wording";
import { otherYear, formatWithInterval } from "../common/diagnostics";
import type { Run } from "../common/method";
import { lbspr, type Lbspr } from "./lbspr";
import { LBSPR_INPUTS, LBSPR_RANGE } from "./options";
import { lbsprSummary, sprFlags } from "./report";
import { lbsprSheet, lengthIndicators, yearsTable } from "./sheet";

export const runLbspr: Run = async (data, options, job) => {
  const inputs = LBSPR_INPUTS.read(options);
  const { Linf, MK, Lm50, Lm95, cv } = inputs;
  const result = await lbspr(data.lengths as LengthFrequency, inputs, job);
  const { quantities, warnings } = lbsprSummary(result);
  const finding = findingOf(result, data);
  const years = yearsTable(result);
  return {
    verdict: verdictOf(result, finding),
    quantities,
    warnings: [...otherYear(result.years[result.years.length - 1].year, data), ...warnings],
    findings: [finding],
    methods: [
      `The spawning potential ratio was estimated by LB-SPR with growth-type groups ${cite("hordyk2016")}, taking Linf as ${rounded(Linf, 4)} with a CV of ${cv} and M/K as ${rounded(MK)}. Its confidence intervals are by the delta method.`,
    ],
    tables: [...(years.rows.length > 1 ? [years] : []), lengthIndicators(result)],
    sheets: [lbsprSheet(result)],
    plots: [...(result.years.length > 1 ? ["lbspr-spr", "lbspr-fishing"] : []), "lbspr-fit"],
    fitPlots: ["lbspr-fit"],
    formula: {
      name: "LBSPR",
      arguments: [{ data: "lengths" }, Linf, MK, Lm50, Lm95, LBSPR_RANGE.range(options)],
    },
  };
};

function findingOf(result: Lbspr, data: StockData): Finding {
  const last = result.years[result.years.length - 1];
  const { year, spr } = last;
  const flags = sprFlags(last, result);
  const doubt =
    flags.length > 0 && `The fit raises doubts (${listed(flags)}), so take its result as a rough guide.`;
  const caveat = [...otherYear(year, data), doubt].filter(Boolean).join(" ");
  const level = spr.value >= SPR_TARGET ? "good" : spr.value >= SPR_LIMIT ? "fair" : "poor";
  return {
    method: "LB-SPR",
    indicator: "SPR",
    ...spr,
    format: "0%",
    aspect: "fishing",
    zones: { limit: SPR_LIMIT, target: SPR_TARGET },
    target: `${percent(SPR_TARGET)} or more`,
    level: spr.lower === undefined ? "unknown" : level,
    ...(caveat && { caveat, recap: doubt || undefined }),
  };
}

function verdictOf({ years }: Lbspr, { level, caveat }: Finding): string[] {
  const { year, spr, fm } = years[years.length - 1];
  const when = year === "All" ? "" : ` in ${year}`;
  const headline = {
    good: `By LB-SPR the stock${when} is at or above the usual target, an SPR of ${percent(SPR_TARGET)}.`,
    fair: `By LB-SPR the stock${when} is below the usual target, an SPR of ${percent(SPR_TARGET)}, but above the limit of ${percent(SPR_LIMIT)}.`,
    poor: `By LB-SPR the stock${when} is below the usual limit, an SPR of ${percent(SPR_LIMIT)}, so recruitment is at risk.`,
    unknown: `LB-SPR cannot tell the stock's status${when} from these lengths and inputs.`,
  };
  return [
    headline[level],
    `The spawning potential ratio (SPR) is ${formatWithInterval(spr, percent, "confidence")}. Fishing mortality is ${formatWithInterval(fm, (x) => x.toFixed(2), "confidence")} times natural mortality.`,
    ...(caveat ? [caveat] : []),
  ];
}
