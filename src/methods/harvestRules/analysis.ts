import type { Run } from "../common/method";
import { runModel } from "../stockStatus/analysis";
import { ADVICE_INPUTS } from "../stockStatus/options";
import { testRules } from "./harvestRules";
import { ruleWords, rulesMethods, rulesSkipped, rulesTable, rulesVerdict, rulesWarnings } from "./report";
import { RULE_NAMES } from "./rules";
import { ruleSheet } from "./sheet";
import { rulesCharts } from "./sheetCharts";

const NONE = { reason: "No rule that can be worked by hand is safe." };

export const runRules: Run = async (stock, options, job) => {
  const { status, report } = await runModel(stock, options, job);
  const tests = await testRules(status, ADVICE_INPUTS.read(options).seed, job);
  const { best, results, setting } = tests;
  const { data, tables } = status.posterior;
  const [table, charts] = [rulesTable(status, tests), rulesCharts(tests, status.points.risk)];
  const described = results.map(
    (result) => `${RULE_NAMES[result.rule]}: ${ruleWords(result, tables[0].unit)}.`,
  );
  const working = best && {
    ...best,
    records: setting.records,
    firstYear: data.hasYears ? data.firstYear + data.years : 1,
    gear: data.gears.length > 1 ? data.gears[0].name : undefined,
    lengthUnit: tables[0].unit,
    catchUnit: stock.series?.unit,
  };
  return {
    verdict: rulesVerdict(status, tests),
    quantities: [
      { label: "Best rule", value: best ? RULE_NAMES[best.rule] : NONE, role: "advice" },
      { label: "Risk", value: best?.risk ?? NONE, format: "0%", meaning: "Of that rule, in the long run" },
      ...report.quantities.filter(({ label }) => ["SPR", "SSB/SSB0"].includes(label)),
    ],
    warnings: [...rulesWarnings(status, tests), ...report.warnings],
    skipped: rulesSkipped(tests),
    methods: [...report.methods, "", ...rulesMethods(tests)],
    tables: [table],
    chapters: [{ title: "The rules", text: described, tables: [table], plots: charts.map(({ id }) => id) }],
    sheets: [
      {
        name: "Rules",
        title: "Harvest control rules, tested on this stock",
        charts,
        sections: [{ tables: [table] }, { title: "What each rule does", bullets: described }],
      },
      ...(working ? [ruleSheet(working)] : []),
    ],
  };
};
