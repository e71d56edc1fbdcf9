import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { counted, percent, probabilityText } from "../../../src/core/wording";
import type { Centre } from "../../../src/methods/fishery/centre";
import { measureOptions, meshUnder, type Measure } from "../../../src/methods/fishery/measure";
import { PLAN } from "../../../src/methods/fishery/messages";
import type { Plan } from "../../../src/methods/fishery/plan";
import { preview, prospectsOf, type Earnings, type Prospect } from "../../../src/methods/fishery/prospects";
import { Button, Notice, Select, type Choice } from "../../controls/basics";
import { Slider } from "../../controls/Slider";
import { adjust } from "../../state/formActions";
import type { StepProps } from "../App";
import { ClosureChoices, LONGEST_CLOSURE } from "./ScenarioExplorer";
import { useProspect } from "./useProspect";

type Basis = Pick<Plan, "centre" | "scenarios">;

/** Multiples of today's that the sliders reach. */
const [MOST_EFFORT, MESHES] = [2, [0.6, 2]];

/** The table's figures if it has them; else a preview, until the workers have the full ones. */
function useMeasure(
  { centre }: Basis,
  measure: Measure,
  tabled: Prospect | undefined,
): ReturnType<typeof useProspect<Prospect>> {
  const atOnce = useMemo(() => tabled ?? preview(centre, measure), [centre, measure]);
  return useProspect(
    atOnce,
    tabled ? undefined : async (job) => (await prospectsOf(centre, [measure], { years: 1 }, job))[0],
  );
}

interface FiguresProps {
  centre: Centre;
  prospect: Prospect;
  isRough: boolean;
}

function Revenues({ centre, prospect, isRough }: FiguresProps): VNode {
  const row = (name: string, { byYear: [first], longRun }: Earnings, isMain = false): VNode => (
    <tr class={isMain ? "main" : undefined}>
      <th scope="row">{name}</th>
      <td>{first ? percent(first.value) : "…"}</td>
      <td>
        {percent(longRun.value)}
        {/* The line is always there, so that the sliders below do not move under the pointer. */}
        <small>{isRough ? "…" : `${Math.round(100 * longRun.lower)}–${percent(longRun.upper)}`}</small>
      </td>
    </tr>
  );
  return (
    <table class="prospects" aria-label="Each gear's revenue" aria-busy={isRough}>
      <thead>
        <tr>
          <th scope="col">{centre.hasPrices ? "Revenue" : "Landings"}</th>
          <th scope="col">First year</th>
          <th scope="col">{isRough ? "Roughly" : "Long run"}</th>
        </tr>
      </thead>
      <tbody>
        {centre.gears.length > 1 && centre.gears.map(({ name }, i) => row(name, prospect.gears[i]))}
        {row("Total", prospect.total, true)}
      </tbody>
    </table>
  );
}

/** The stock that is furthest over its accepted risk, or nearest to it. */
function safetySentence({ centre, prospect }: FiguresProps): string {
  const [worst] = centre.stocks
    .flatMap(({ name, model }, i) => {
      const standing = prospect.stocks[i];
      return model && standing ? { name, ...standing, excess: standing.belowLimit - model.points.risk } : [];
    })
    .sort((a, b) => b.excess - a.excess || a.spr.value - b.spr.value);
  return `${prospect.isSafe ? "Safe" : "Not safe"}. Most at risk is ${worst.name}: SPR ${percent(worst.spr.value)}, with a risk of ${probabilityText(worst.belowLimit)}.`;
}

interface GearProps {
  gear: Centre["gears"][number];
  effort: number;
  mesh: number;
  onChange(effort: number, mesh: number): void;
}

/** A mesh moves by whole mm, or by percent where today's is not known. */
function GearSliders({ gear, effort, mesh, onChange }: GearProps): VNode {
  const today = gear.mesh ?? 100;
  return (
    <>
      <Slider
        label={`${gear.name}: effort`}
        words={`${percent(effort)} of today's`}
        value={Math.round(100 * effort)}
        min={0}
        max={Math.round(100 * Math.max(MOST_EFFORT, effort))}
        onInput={(value) => onChange(value / 100, mesh)}
      />
      <Slider
        label={`${gear.name}: mesh`}
        words={
          gear.mesh
            ? `${meshUnder(gear, mesh)} mm${mesh === 1 ? " (today's)" : ""}`
            : `${percent(mesh)} of today's`
        }
        value={Math.round(today * mesh)}
        min={Math.ceil(today * Math.min(MESHES[0], mesh))}
        max={Math.floor(today * Math.max(MESHES[1], mesh))}
        onInput={(value) => onChange(effort, value === Math.round(today) ? 1 : value / today)}
      />
    </>
  );
}

/** Sliders for each gear's effort and mesh, and for a closed season, under the revenues and risks that they would give. */
export function PlanExplorer({ store, basis }: StepProps & { basis: Basis }): VNode {
  const { centre, scenarios } = basis;
  const own = scenarios.find(({ kind }) => kind === "own");
  const [measure, setMeasure] = useState((own ?? scenarios[1]).measure);
  const tabled = scenarios.findLast((row) => JSON.stringify(row.measure) === JSON.stringify(measure));
  const { prospect, isRough, error } = useMeasure(basis, measure, tabled);
  const { efforts, meshes, closure } = measure;
  const change = (part: Partial<Measure>): void => setMeasure({ efforts, meshes, closure, ...part });
  const lacksMesh = centre.gears.some(({ mesh }, i) => !mesh && meshes[i] !== 1);
  const isRunning = store.state.running !== undefined;
  const figures = { centre, prospect, isRough };
  return (
    <>
      <Revenues {...figures} />
      <p role="status" aria-busy={isRough}>
        {safetySentence(figures)}
      </p>
      {error && <Notice tone="error">These figures are only rough. {error}</Notice>}
      {centre.gears.map((gear, i) => (
        <GearSliders
          key={gear.name}
          gear={gear}
          effort={efforts[i]}
          mesh={meshes[i]}
          onChange={(effort, mesh) =>
            change({ efforts: efforts.with(i, effort), meshes: meshes.with(i, mesh) })
          }
        />
      ))}
      <Slider
        label="Closed season"
        words={closure ? counted(closure.months, "month") : "None"}
        value={closure?.months ?? 0}
        min={0}
        max={LONGEST_CLOSURE}
        onInput={(months) =>
          change({
            closure:
              months > 0 ? { ...(closure ?? { first: 1, months, movesEffort: false }), months } : undefined,
          })
        }
      />
      {closure && (
        <ClosureChoices closure={closure} showsSeasons onChange={(changed) => change({ closure: changed })} />
      )}
      {closure?.gears && (
        <p class="muted small">
          It closes only: {closure.gears.map((i) => centre.gears[i].name).join(", ")}.
        </p>
      )}
      <Select
        isWide
        label="Scenario"
        value={tabled?.kind ?? ""}
        choices={[
          ...(tabled ? [] : [["", "As set above"] as const]),
          ...scenarios.map(({ kind }): Choice => [kind, String(PLAN[kind])]),
        ]}
        onChange={(kind) => setMeasure(scenarios.find((row) => row.kind === kind)?.measure ?? measure)}
      />
      <Button
        isOff={tabled !== undefined || lacksMesh || isRunning}
        onClick={() => adjust(store, measureOptions(centre.gears, measure))}
      >
        Put this scenario in the report
      </Button>
      {lacksMesh && <p class="muted small">To report a new mesh, first enter today's meshes in the form.</p>}
      {own && (
        <Button
          isOff={isRunning}
          onClick={() => adjust(store, measureOptions(centre.gears, scenarios[0].measure))}
        >
          Take my scenario out
        </Button>
      )}
      <p class="muted small">Shares of the revenue with no change, with 95% credible intervals.</p>
    </>
  );
}
