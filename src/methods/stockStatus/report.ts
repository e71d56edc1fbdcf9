/** The model's result as quantities, tables and sentences. */
import { warningText } from "../../core/warning";
import { surerSentence } from "./adviceWords";
import { cite, citeInText } from "../../core/citations";
import {
  asCredible,
  tableOf,
  type Estimate,
  type Quantity,
  type Summary,
  type Table,
} from "../../core/result";
import { listed, percent, rounded } from "../../core/wording";
import { adviceQuantities, NO_ADVICE, targetEffortQuantity } from "./adviceReport";
import { totalF, type Population } from "./engine/population";
import { hasEffort } from "./model/observations";
import type { Priors } from "./model/priors";
import { estimateOf, type StockStatus, type YearStatus } from "./stockStatus";
import { failureSentence, warningsFor } from "./warnings";

const NO_RECENT_CATCH = { reason: "The catches ended years ago, so they give no catch for next year." };

type Of = (population: Population) => number;

/** How each parameter that can be typed is read from a draw. */
export const PARAMETERS = {
  Linf: ({ sexes }) => sexes[0].linf,
  K: ({ sexes }) => sexes[0].k,
  M: ({ sexes }) => sexes[0].m,
  MK: ({ sexes }) => sexes[0].m / sexes[0].k,
  Lm50: ({ lm50 }) => lm50,
  L50: ({ gears }) => gears[0].selectivity.l50,
  maleLinf: ({ sexes }) => sexes[1].linf,
  maleK: ({ sexes }) => sexes[1].k,
  maleM: ({ sexes }) => sexes[1].m,
} satisfies Record<keyof Priors, Of>;

/** A parameter's posterior. One that is held fixed comes back exactly as it was typed. */
export function parameterOf({ posterior }: StockStatus, name: keyof Priors): Required<Estimate> {
  const prior = posterior.knowledge.priors[name];
  if (prior?.origin === "fixed") return { value: prior.median, lower: prior.median, upper: prior.median };
  return estimateOf(posterior, ({ population }) => PARAMETERS[name](population));
}

/** The rows of `STOCK.STATUS`, and then the model's other estimates. */
export function statusQuantities(
  status: StockStatus,
  catchUnit?: string,
): { main: Quantity[]; more: Quantity[] } {
  const { posterior, advice, points, failure, biomass, knowsK, knowsRates } = status;
  const { unit } = posterior.tables[0];
  const drawn = (of: Of): Estimate => estimateOf(posterior, ({ population }) => of(population));
  const rate = (label: string, isKnown: boolean, estimate: Estimate, meaning: string): Quantity => ({
    label,
    ...(isKnown ? estimate : { value: null }),
    unit: "per year",
    meaning,
  });
  const bySex = posterior.tables.length > 1;
  const whose = bySex ? ", of females" : "";
  const { gears } = posterior.data;
  const ofGear = gears.length > 1 ? `, of ${gears[0].name}` : "";
  const main: Quantity[] = [
    ...adviceQuantities(advice, points, failure !== undefined),
    {
      label: "F/M",
      ...drawn((population) => totalF(population) / population.sexes[0].m),
      meaning: "Fishing mortality relative to natural mortality",
    },
    { label: "M/K", ...parameterOf(status, "MK"), meaning: `Natural mortality relative to K${whose}` },
    { label: "Linf", ...parameterOf(status, "Linf"), unit, meaning: `Asymptotic length${whose}` },
    { label: "L50", ...parameterOf(status, "L50"), unit, meaning: `Length at 50% selection${ofGear}` },
    {
      label: "L95",
      ...drawn(({ gears }) => gears[0].selectivity.l95),
      unit,
      meaning: `Length at 95% selection${ofGear}`,
    },
    rate("K", knowsK, parameterOf(status, "K"), `Growth coefficient${whose}`),
    rate("M", knowsRates, parameterOf(status, "M"), `Natural mortality${whose}`),
    rate("F", knowsRates, drawn(totalF), "Fishing mortality of fully selected animals"),
  ];
  if (biomass) {
    main.push(
      {
        label: "SSB/SSB0",
        ...biomass.depletion,
        format: "0%",
        meaning: "Spawning biomass relative to its unfished level",
      },
      {
        label: "MSY",
        ...biomass.msy,
        unit: catchUnit,
        meaning: `Maximum sustainable yield${catchUnit ? "" : ", in the unit of the catches"}`,
      },
      {
        label: "Advised catch",
        role: "advice",
        unit: catchUnit,
        ...(failure ? { value: NO_ADVICE } : (biomass.advisedCatch ?? { value: NO_RECENT_CATCH })),
        meaning: `The catch in ${nextYear(status)} at the advised effort`,
      },
    );
  }
  if (bySex) {
    main.push(
      { label: "maleLinf", ...parameterOf(status, "maleLinf"), unit, meaning: "Asymptotic length, of males" },
      rate("maleK", knowsK, parameterOf(status, "maleK"), "Growth coefficient, of males"),
      rate("maleM", knowsRates, parameterOf(status, "maleM"), "Natural mortality, of males"),
    );
  }
  main.push(targetEffortQuantity(advice, failure !== undefined));
  if (gears.length > 1) {
    gears.forEach(({ name }, gear) =>
      main.push(
        {
          label: `L50 of ${name}`,
          ...drawn((one) => one.gears[gear].selectivity.l50),
          unit,
          meaning: "This gear's length at 50% selection",
        },
        rate(
          `F of ${name}`,
          knowsRates,
          drawn((one) => one.gears[gear].f),
          "This gear's fishing mortality of the animals that it selects fully",
        ),
      ),
    );
  }
  const more: Quantity[] = [
    rate(
      "Z",
      knowsRates,
      drawn((population) => totalF(population) + population.sexes[0].m),
      "Total mortality of fully selected animals",
    ),
    {
      label: "E",
      ...drawn((population) => 1 / (1 + population.sexes[0].m / totalF(population))),
      meaning: "Exploitation rate, F/Z",
    },
    {
      label: "B/B0",
      ...estimateOf(posterior, ({ biomassRatio }) => biomassRatio),
      format: "0%",
      meaning: "Biomass per recruit, relative to its unfished level",
    },
  ];
  return { main: asCredible(main), more: asCredible(more) };
}

function nextYear({ posterior: { data } }: StockStatus): number {
  return data.firstYear + data.years;
}

/** The spill of `STOCK.STATUS`. Its last warning is what would make the answer surer. */
export function statusSummary(status: StockStatus): Summary {
  const { advice, failure } = status;
  const surer = advice.status === "uncertain" && !failure ? [surerSentence(status)] : [];
  return {
    quantities: statusQuantities(status).main,
    warnings: [...warningsFor(status), ...surer].map(warningText),
  };
}

export function yearsTable({ years, biomass }: StockStatus): Table {
  const columns: Record<string, (year: YearStatus) => Estimate | undefined> = {
    SPR: ({ spr }) => spr,
    "F/M": ({ fm }) => fm,
    ...(biomass && { "SSB/SSB0": ({ depletion }) => depletion, Recruits: ({ recruits }) => recruits }),
  };
  const reading = (
    label: string,
    part: keyof Estimate,
  ): [string, (year: YearStatus) => number | undefined] => [
    part === "value" ? label : `${label} ${part}`,
    (year) => columns[label](year)?.[part],
  ];
  const labels = Object.keys(columns);
  return tableOf(years, {
    Year: (one) => one.year ?? (years.length > 1 ? `Year ${years.indexOf(one) + 1}` : "All"),
    ...Object.fromEntries(labels.map((label) => reading(label, "value"))),
    ...Object.fromEntries(labels.flatMap((label) => [reading(label, "lower"), reading(label, "upper")])),
  });
}

export function methodSentences({ posterior, points, seesCohorts }: StockStatus): string[] {
  const { data, knowledge, draws, tables, diagnostics, errorSd } = posterior;
  const fitted = [
    tables.length > 1 ? "the length samples of each sex" : "the length samples",
    ...(data.catches.length > 0 ? ["the yearly catches"] : []),
    ...(hasEffort(data) ? ["the effort"] : []),
    ...data.indices.map(({ name }) =>
      data.indices.length > 1 ? `the index "${name}"` : "an abundance index",
    ),
  ];
  const shapes = {
    gillnet: "dome-shaped, as for a gillnet",
    trap: "dome-shaped, as for a trap",
    trawl: { auto: "logistic, and allowed to be dome-shaped", yes: "dome-shaped", no: "logistic" }[
      knowledge.dome ?? "auto"
    ],
  };
  const gear =
    data.gears.length > 1
      ? `Each gear had its own F and selection: ${data.gears.map(({ name, kind }) => `${name}, ${shapes[kind]}`).join("; ")}.`
      : `Selection was ${shapes[data.gears[0].kind]}.`;
  const recruitment =
    data.catches.length > 0
      ? `followed ${citeInText("beverton1957")}, with yearly deviations`
      : "varied from year to year";
  const more = `${knowledge.isLorenzen ? " M fell with length." : ""}${knowledge.spawningSeason ? " Spawning biomass was counted in the spawning season." : ""}`;
  return [
    `The status model is one population model, structured by age and growth-type group, in the manner of ${citeInText("fournier1990")} and LIME ${cite("rudd2018")}. It was fitted to ${listed(fitted)}.`,
    `Fishing mortality followed a random walk by year. Recruitment ${recruitment}${seesCohorts ? ", and came in seasonal pulses" : ""}. ${gear}${more}`,
    `The posterior was sampled by Hamiltonian Monte Carlo (R-hat ${diagnostics.rhat.toFixed(2)}). The model's own error was added, with an SD of ${rounded(errorSd, 2)} in ln F. Estimates are the medians of ${rounded(draws.length)} samples, with 95% credible intervals.`,
    `The target SPR was ${percent(points.targetSPR)}, the limit ${percent(points.limitSPR)}, and the accepted risk of falling below the limit ${percent(points.risk)}.`,
  ];
}

/** A table from a model that failed ends with a row that says so. */
export function withFailure(table: Table, status: StockStatus): Table {
  const sentence = failureSentence(status);
  if (!sentence) return table;
  return { ...table, rows: [...table.rows, table.header.map((_, i) => ["Warning", sentence][i] ?? null)] };
}
