/** The checks as tables. */
import { dataTable, type DataTable } from "../../core/dataTable";
import type { Level } from "../../core/finding";
import { SPR_LIMIT, SPR_TARGET } from "../../core/referencePoints";
import type { StockStatus } from "../stockStatus/stockStatus";
import type { Adequacy } from "./adequacy";
import type { Outcome } from "./outcomes";
import type { Sensitivity } from "./sensitivity";
import type { Checks, Refits } from "./stockChecks";

/** The data speak against a variation, or for it, if it moves ln density by this much. */
const CLEAR_SUPPORT = 2;

const capital = (text: string): string => text[0].toUpperCase() + text.slice(1);

export function outcomesTable(outcomes: Outcome[]): DataTable {
  const graded = ({ passes }: Outcome): { text: string; level: Level } =>
    passes === undefined
      ? { text: "Not tested", level: "unknown" }
      : passes
        ? { text: "Passes", level: "good" }
        : { text: "Fails", level: "fair" };
  return dataTable({ id: "checks", title: "Checks of the data and the fit" }, outcomes, {
    Check: { header: "Check", of: ({ check }) => check },
    Result: { header: "Result", of: graded },
    Found: { header: "What was found", of: ({ found }) => found },
  });
}

export function samplingTable({ gears }: Adequacy): DataTable {
  const note =
    "A sample counts for at most 1,000 animals. Animals of one haul are alike, so they are worth fewer independent ones: the effective size, which needs four samples.";
  return dataTable({ id: "sampling", title: "The samples", note }, gears, {
    Gear: { header: "Gear", of: ({ name }) => name || "All" },
    Share: { header: "Share of the catch", format: "0%", of: ({ share }) => share },
    Samples: { header: "Samples", format: "0", of: ({ samples }) => samples },
    Months: {
      header: "Months covered",
      format: "0",
      of: ({ months }) => months?.animals.filter(Boolean).length,
    },
    Animals: { header: "Animals", format: "#,##0", of: ({ animals }) => animals },
    Effective: { header: "Effective size", format: "#,##0", of: ({ effective }) => effective },
    Immature: { header: "Immature", format: "0%", of: ({ immature }) => immature },
  });
}

function gradeOf({ changesAdvice, changesSize }: Sensitivity): { text: string; level: Level } {
  if (changesAdvice) return { text: "Changes", level: "poor" };
  return changesSize ? { text: "Size differs", level: "fair" } : { text: "Stands", level: "good" };
}

export function sensitivityTable({ advice, biomass }: StockStatus, { sensitivities }: Refits): DataTable {
  const base = {
    name: "as assessed",
    spr: advice.spr.value,
    depletion: biomass?.depletion.value,
    effort: advice.effort,
    changesAdvice: false,
    changesSize: false,
  };
  const rows: Sensitivity[] = [base, ...sensitivities];
  const about = {
    id: "sensitivities",
    title: "The advice under other assumptions",
    note: "The rows are approximate medians: run the status again for one that matters. Advised effort is a share of today's. The advice changes if a cut, no change or a rise becomes another of these. Its size differs if one effort is over a quarter above the other, and by over 2 points.",
    marked: 0,
  };
  return dataTable(about, rows, {
    With: { header: "With", of: ({ name }) => capital(name) },
    Advice: {
      header: "Advice",
      of: (one, row) => (row === 0 ? undefined : gradeOf(one)),
    },
    SPR: { header: "SPR", format: "0%", of: ({ spr }) => spr },
    "SSB/SSB0": { header: "SSB/SSB0", format: "0%", of: ({ depletion }) => depletion },
    "Advised effort": { header: "Advised effort", format: "0%", of: ({ effort }) => effort },
    Data: {
      header: "The data",
      of: ({ support = 0 }) =>
        Math.abs(support) < CLEAR_SUPPORT ? undefined : support > 0 ? "Fit better" : "Fit worse",
    },
  });
}

export function referencePointsTable({ points, biomass }: StockStatus, { sprAtMsy }: Checks): DataTable {
  const source = (value: number, usual: number, why: string): string =>
    value === usual ? why : "It was given.";
  const rows = [
    [
      "Target SPR",
      points.targetSPR,
      source(
        points.targetSPR,
        SPR_TARGET,
        "The usual proxy for MSY where steepness is not known (Clark 2002).",
      ),
    ],
    [
      "Limit SPR",
      points.limitSPR,
      source(
        points.limitSPR,
        SPR_LIMIT,
        "Below it, many stocks have failed to replace themselves (Mace & Sissenwine 1993).",
      ),
    ],
    [
      "SPR at MSY",
      sprAtMsy,
      `For this stock and its gears. It rests ${biomass ? "largely" : "wholly"} on the prior for steepness.`,
    ],
    ...(biomass
      ? ([
          ["Target SSB/SSB0", biomass.target, "What fishing at the target SPR would leave."],
          ["Limit SSB/SSB0", biomass.limit, "It is to that target as the limit SPR is to its own."],
        ] as const)
      : []),
  ] as const;
  return dataTable({ id: "reference-points", title: "The reference points" }, rows, {
    Point: { header: "Reference point", of: ([name]) => name },
    Value: { header: "Value", format: "0%", credible: true, of: ([, value]) => value },
    Source: { header: "Source", of: ([, , why]) => why },
  });
}
