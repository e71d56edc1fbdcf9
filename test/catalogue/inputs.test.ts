/** What a form offers reaches the method by every way in, and a bad value meets the same words in each. */
import { describe, expect, it } from "vitest";
import { analysisCommand } from "../../cli/analyse";
import { parseCall } from "../../cli/arguments";
import * as library from "../../src";
import { ANALYSES } from "../../src/catalogue/analyses";
import { specOf } from "../../src/catalogue/options";
import type { OptionName, Options } from "../../src/core/options/options";
import { formulaCells } from "../../taskpane/excel/formulaCells";
import { cellOf, CellError, columnOf } from "../support/customFunctions";
import { evaluateFormula, sampleNamed } from "../support/evaluateFormula";
import { reportOf } from "../support/report";
import { sampleLengths } from "../support/samples";

const lengths = { midLengths: [10, 20, 30], counts: [5, 9, 2] };
const series = { years: [2020, 2021], catches: [5, 6] };
const growth = { linf: 40, k: 0.5 };
const nets = {
  lengths: [10, 11, 12, 13],
  meshes: [4, 5],
  counts: [
    [5, 9, 4, 1],
    [1, 4, 9, 5],
  ],
};
const OF_GROWTH = "growthMethod seasonal pulses window linfMin linfMax kMin kMax anchor C ts seed";
const OF_MORTALITY = `${OF_GROWTH} temperature mMethod tmax tm50 schooling zMethod MLow MHigh`;

interface Ways {
  /** `options` stands for its options range. */
  formula?: string;
  call?(options: never): unknown;
  /** The form's inputs that both take as arguments, or have no use for. Then those of the formula alone. */
  besides?: string;
  formulaBesides?: string;
}

const WAYS: Record<string, Ways> = {
  status: {
    formula: "STOCK.STATUS(sim_fish, options)",
    call: (o) => library.stockStatus(lengths, o),
    besides: "previous",
  },
  checks: {
    formula: "STOCK.CHECKS(sim_fish, options)",
    call: (o) => library.stockChecks(lengths, o),
    besides: "previous",
  },
  rules: { formula: "STOCK.RULES(sim_fish, options)", call: (o) => library.harvestRules(lengths, o) },
  fishery: {
    formula: "FISHERY.PLAN(0, 0, , options)",
    call: (o) => library.fisheryPlan([], o),
    besides: "language",
  },
  growth: {
    formula: "VBGF.FITLF(sim_fish, options)",
    call: (o) => library.growthByLikelihood(lengths, o),
    besides: "window t0",
  },
  elefan: { formula: "ELEFAN(sim_fish, options)", call: (o) => library.elefan(lengths, o) },
  shepherd: { formula: "SHEPHERD(sim_fish, options)", call: (o) => library.shepherd(lengths, o) },
  bhattacharya: { formula: "BHATTACHARYA(sim_fish, , options)" },
  normsep: { formula: "NORMSEP(sim_fish, , options)", call: (o) => library.normsep(lengths, o) },
  "modal-progression": {
    formula: "MODES(sim_fish, options)",
    call: (o) => library.modalProgression(lengths, o),
    besides: "tagMethod fixedLinf",
  },
  tags: { call: (o) => library.tagGrowth({ l1: [], l2: [], years: [] }, o) },
  mortality: {
    formula: "CATCHCURVE(sim_fish, 60, 0.4, , , options)",
    call: (o) => library.catchCurve(lengths, growth, o),
    besides: `Linf K ${OF_MORTALITY}`,
    formulaBesides: "from to",
  },
  cohort: {
    formula: "LCOHOR(sim_fish, 60, 0.4, 0.6, , , options)",
    call: (o) => library.cohortAnalysis(lengths, growth, 1, o),
    besides: `Linf K t0 M from to ${OF_MORTALITY}`,
    formulaBesides: "a b",
  },
  "gillnet-selection": {
    formula: "GEAR.MESH(sim_nets, 8, options)",
    call: (o) => library.gillnetSelection(nets, o),
    besides: "mesh",
  },
  "correct-selection": { formula: "GEAR.CORRECT(sim_fish, options)" },
  "age-cohort": {
    formula: "AGECOHORT(sim_catch_at_age, 0.3, 0.6, options)",
    call: (o) => library.ageCohortAnalysis({ ages: [], catches: [] }, o),
    formulaBesides: "M terminalF",
  },
  "age-prediction": { formula: "THOMPSONBELL.FLEETS(sim_fleets, , options)", besides: "fleetEfforts" },
  "seasonal-curve": {
    formula: "CATCHCURVE.SEASONAL(sim_fish, 60, 0.4, 0, 0, options)",
    besides: "Linf K C ts",
  },
  "monthly-vpa": {
    formula: "LCOHOR.MONTHLY(sim_fish, 60, 0.4, 0.6, 1, options)",
    besides: "Linf K M terminalF",
  },
  lbb: { formula: "LBB(sim_fish, options)", call: (o) => library.lbb(lengths, o) },
  lbspr: {
    formula: "LBSPR(sim_fish, 60, 1.5, 30, 35, options)",
    call: (o) => library.lbspr(lengths, o),
    formulaBesides: "Linf MK Lm50 Lm95 M K",
  },
  pella: {
    formula: "PELLA(sim_fish_series, options)",
    call: (o) => library.pella(series, o),
    formulaBesides: "projectBy projectAt refits peels",
  },
  bsm: {
    formula: "BSM(sim_fish_series, options)",
    call: (o) => library.bsm(series, o),
    formulaBesides: "projectBy projectAt",
  },
  cmsy: {
    formula: "CMSY(sim_fish_series, options)",
    call: (o) => library.cmsy(series, o),
    formulaBesides: "projectBy projectAt",
  },
  ices: {
    formula: "ICES.RB(sim_fish_series, options)",
    call: (o) => library.icesRule("rb", series, o),
  },
  depletion: {
    formula: "DEPLETION(0, 0.1, options)",
    call: (o) => library.seasonDepletion([9, 7, 5, 3], [1, 1, 1, 1], 0.1, o),
    besides: "periodM M",
  },
  "swept-area": {
    call: (o) => library.sweptArea({ strata: ["a", "a"], areas: [9, 9], catches: [1, 2], swept: [1, 1] }, o),
  },
};

/** Their formulas and functions take arguments alone, or they have none of their own. */
const NO_OPTIONS_RANGE = `assess sexes yield per-recruit landings biology growth-at-age growth-plots compare-growth
  powell recruitment smooth age-catch-curve mean-length trawl-selection ypr rough-msy`;

async function messageOf(run: () => unknown): Promise<string> {
  try {
    const result = await run();
    return (result as CellError[][])[0]?.[0]?.message ?? "It was accepted.";
  } catch (error) {
    return (error as Error).message;
  }
}

const namesOf = ({ inputs, moreInputs }: (typeof ANALYSES)[number]) => [...inputs, ...moreInputs];

it("knows the ways into every analysis that takes an option", () => {
  const unknown = ANALYSES.filter((one) => namesOf(one).length > 0 && !(one.id in WAYS)).map(({ id }) => id);
  expect(unknown.sort()).toEqual(NO_OPTIONS_RANGE.split(/\s+/).sort());
});

describe.each(ANALYSES.filter((one) => namesOf(one).length > 0))("the inputs of $id", (analysis) => {
  const { formula, call, besides, formulaBesides } = WAYS[analysis.id] ?? {};
  const command = analysisCommand(analysis);
  const isLeftOut = (name: string, own?: string) => `${besides} ${own}`.split(" ").includes(name);

  /** Any text is a value, so a way in shows that it reads a text option by refusing two different ones. */
  async function refusals(name: OptionName) {
    const isText = specOf(name).kind === "text";
    const rows = isText
      ? [
          [name, "x"],
          [name.toUpperCase(), "y"],
        ]
      : [[name, "?"]];
    const cells = (reference: string) => (reference === "options" ? rows : sampleNamed(reference));
    return {
      typed: isText ? undefined : await messageOf(() => parseCall(command, ["a.csv", `--${name}=?`])),
      others: [
        formula &&
          !isLeftOut(name, formulaBesides) &&
          (await messageOf(() => evaluateFormula(formula, cells))),
        call && !isLeftOut(name) && (await messageOf(() => call(Object.fromEntries(rows) as never))),
      ].filter((message) => typeof message === "string"),
    };
  }

  it("are read by its command, its formula and its function, with one error", async () => {
    for (const name of namesOf(analysis)) {
      expect(command.options).toContain(name);
      const { typed, others } = await refusals(name);
      if (typed) expect(typed).toMatch(new RegExp(`^--${name} is "\\?"\\. Enter `));
      for (const message of others)
        if (typed) expect(`--${message.replace(/ \(options, .*?\)/, "")}`).toBe(typed);
        else expect(message).toMatch(new RegExp(`^${name}\\b.* is "y".*Keep one of the two`, "i"));
    }
  });
});

describe("the formula that a result offers", () => {
  const FISH = { Linf: 60, K: 0.4, M: 0.6, a: 0.01, b: 3.1, Lm50: 30 };

  /** As the pane enters it, on the user's own table. */
  async function offered(id: string, sample: string, options: Options) {
    const report = await reportOf(id, { lengths: sampleLengths(sample, options) }, options);
    const cells = formulaCells(
      report.formula!,
      { lengths: "lf" },
      { row: 0, column: 0, rows: 1, columns: 1 },
    );
    const block = (reference: string) => {
      const [first, last] = reference.match(/\d+/g)!.map((row) => Number(row) - 1);
      const inRow = (row: number) => cells.filter((cell) => cell.row === row).map(({ value }) => value!);
      return Array.from({ length: last - first + 1 }, (_, i) => inRow(first + i));
    };
    const spill = await evaluateFormula(cells.at(-1)!.formula!, (reference) =>
      reference === "lf" ? sampleNamed(sample) : block(reference),
    );
    return { spill, figure: (label: string) => report.quantity(label).value };
  }

  it("reads the table as the analysis did", async () => {
    const { spill, figure } = await offered("shepherd", "sim-cohorts", { labels: "lower", kMax: 1 });
    expect(cellOf(spill, "Linf")).toBeCloseTo(figure("Linf"), 8);
  });

  it("gives the same F", async () => {
    const { spill, figure } = await offered("mortality", "sim-fish", { ...FISH, t0: -0.2, from: 32, to: 48 });
    expect(cellOf(spill, "F")).toBeCloseTo(figure("F"), 8);
  });

  it.each([{ price: 3 }, { priceGrades: "0=2; 35=9" }])("gives the same profit with %o", async (prices) => {
    const options = { ...FISH, ...prices, method: "vpa", landings: 900, cost: 1e5 } as const;
    const { spill, figure } = await offered("yield", "sim-fish", options);
    const today = columnOf(spill, "Factor").indexOf(1);
    expect(columnOf(spill, "Profit")[today]).toBeCloseTo(figure("Profit"), 3);
  });
});
