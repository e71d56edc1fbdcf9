/** Whether the checks point at a fault that was put into a simulated stock. */
import type { LengthFrequency, StockData } from "../src/core/data";
import type { Options } from "../src/core/options/options";
import type { Job } from "../src/jobs/job";
import { gearChanges } from "../src/methods/stockChecks/gearChange";
import { suspectsOf } from "../src/methods/stockChecks/suspects";
import { fitPosterior } from "../src/methods/stockStatus/posterior";
import { Random } from "../src/numerics/random";
import { argumentGrid } from "../src/core/grid";
import { readLengths } from "../src/read/readLengths";
import { markdown } from "./markdown";
import { drawFishery, logUniform, type Fishery } from "./status/fishery";
import { lengthTable } from "./status/sampling";
import { Simulation } from "./status/simulation";
import type { Study } from "./study";

/** Each fault, with the cause that the checks should name first. */
const FAULTS = {
  None: undefined,
  "M typed twice too high": "M",
  "M typed at half": "M",
  "Index drifts by 4% a year": "index",
  "Index drifts by 7% a year": "index",
  "Mesh raised by 30% three years ago": "gear",
} as const;

export type Fault = keyof typeof FAULTS;

const CREEPS: Partial<Record<Fault, number>> = {
  "Index drifts by 4% a year": 4,
  "Index drifts by 7% a year": 7,
};
const YEARS_OF_NEW_MESH = 3;

/** The last samples are of a twin stock, which has the same year classes and has always met the larger mesh. */
function withNewMesh(simulation: Simulation): LengthFrequency {
  const { fishery } = simulation;
  const { l50, l95 } = fishery.gear as { l50: number; l95: number };
  const twin = new Simulation({ ...fishery, gear: { kind: "trawl", l50: 1.3 * l50, l95: 1.3 * l95 } });
  const [[before], [after]] = [simulation.samples("yearly"), twin.samples("yearly")];
  const samples = [...before.slice(0, -YEARS_OF_NEW_MESH), ...after.slice(-YEARS_OF_NEW_MESH)];
  return readLengths(argumentGrid("lf", lengthTable(fishery, samples)), {});
}

/** Ten yearly samples, with 30 years of catch and an index. But for the fault, what is typed is true. */
function faultyStock(drawn: Fishery, fault: Fault): { stock: StockData; options: Options } {
  const simulation = new Simulation({ ...drawn, sampledYears: 10, creep: CREEPS[fault] ?? 0 });
  const { linf, k, m, lm50, lm95, b } = drawn;
  const M = m * (fault === "M typed twice too high" ? 2 : fault === "M typed at half" ? 0.5 : 1);
  const lengths = FAULTS[fault] === "gear" ? withNewMesh(simulation) : simulation.lengths("yearly");
  return {
    stock: { lengths, series: simulation.series() },
    options: { Linf: linf, K: k, M, Lm50: lm50, Lm95: lm95, b },
  };
}

export async function causesOf(fishery: Fishery, fault: Fault, job: Job): Promise<string[]> {
  const { stock, options } = faultyStock(fishery, fault);
  const posterior = await fitPosterior(stock, options, job);
  return suspectsOf(posterior, gearChanges(posterior.data)).map(({ cause }) => cause);
}

export const checksStudy: Study = async ({ seed, stocks }, job) => {
  const rows: string[][] = [];
  for (const [fault, cause] of Object.entries(FAULTS)) {
    const counts = [0, 0, 0, 0];
    for (let i = 0; i < stocks; i++) {
      const k = logUniform(new Random(seed + i, 50), 0.25, 0.7);
      const causes = await causesOf(drawFishery(seed + i, { k, gear: "trawl" }), fault as Fault, job);
      const place = causes.findIndex((one) => one === cause);
      counts[place >= 0 ? Math.min(1, place) : causes.length > 0 ? 2 : 3]++;
    }
    rows.push([fault, ...counts.map(String)]);
  }
  return markdown(["Fault", "Named first", "Named later", "Only others named", "None named"], rows);
};
