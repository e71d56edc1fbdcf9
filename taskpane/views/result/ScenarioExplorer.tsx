import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { scenarioOptions, type Explorer } from "../../../src/assessment/explorer";
import type { LengthUnit } from "../../../src/core/data";
import { counted, percent, rounded } from "../../../src/core/wording";
import { closureWords, SCENARIO_NAMES } from "../../../src/methods/stockStatus/adviceReport";
import type { Closure, Scenario } from "../../../src/methods/stockStatus/scenarios";
import { GRID_EFFORTS, GRID_MESHES, type Prospect } from "../../../src/methods/stockStatus/scenarioSet";
import { Button, Notice, Select, type Choice } from "../../controls/basics";
import { Slider, type SliderProps } from "../../controls/Slider";
import { adjust } from "../../state/formActions";
import type { StepProps } from "../App";
import { Prospects, prospectSentence } from "./Prospects";
import { useProspect } from "./useProspect";

export const LONGEST_CLOSURE = 11;

/** Clears every option that a scenario sets. */
const NO_SCENARIO = { ...scenarioOptions({ effort: 1, mesh: 1 }, 1), newEffort: undefined };

function keyOf({ effort, mesh, closure }: Scenario): string {
  return [effort, mesh.toFixed(3), closure?.first, closure?.months, closure?.movesEffort].join();
}

/** A scenario's figures: the table's if it has them; else a preview, until the workers have the full ones. */
function useScenario(explorer: Explorer, scenario: Scenario): ReturnType<typeof useProspect<Prospect>> {
  const tabled = explorer.results.find((row) => keyOf(row) === keyOf(scenario));
  const atOnce = useMemo(() => tabled ?? explorer.preview(scenario), [explorer, scenario]);
  const evaluate = tabled ? undefined : explorer.evaluate;
  return useProspect(atOnce, evaluate && ((job) => evaluate(scenario, job)));
}

interface ClosureProps {
  closure: Closure;
  showsSeasons: boolean;
  onChange(closure: Closure): void;
}

export function ClosureChoices({ closure, showsSeasons, onChange }: ClosureProps): VNode {
  const seasons = Array.from({ length: 12 }, (_, i): Choice => {
    return [String(i + 1), closureWords({ ...closure, first: i + 1 }, true)];
  });
  return (
    <>
      {showsSeasons ? (
        <Select
          label="Closed months"
          value={String(closure.first)}
          choices={seasons}
          onChange={(first) => onChange({ ...closure, first: Number(first) })}
        />
      ) : (
        <p class="muted small">This result knows no seasons, so it cannot tell which months are best.</p>
      )}
      <Select
        label="Effort of those months"
        value={closure.movesEffort ? "moved" : "lost"}
        choices={[
          ["lost", "Is lost"],
          ["moved", "Is moved"],
        ]}
        onChange={(value) => onChange({ ...closure, movesEffort: value === "moved" })}
      />
    </>
  );
}

interface ExplorerProps extends StepProps {
  explorer: Explorer;
  lengthUnit?: LengthUnit;
}

/** Sliders for effort, size at capture and a closed season, under the SPR and yield that they would give. */
export function ScenarioExplorer({ store, explorer, lengthUnit }: ExplorerProps): VNode {
  const { results, l50, showsSeasons } = explorer;
  const [scenario, setScenario] = useState<Scenario>(
    results.find(({ kind }) => kind === "own") ?? results[0],
  );
  const { prospect, isRough, error } = useScenario(explorer, scenario);
  const { effort, mesh, closure } = scenario;
  const change = (part: Partial<Scenario>): void => setScenario({ effort, mesh, closure, ...part });
  const tabled = results.find((row) => keyOf(row) === keyOf(scenario));
  const bestClosure = results.find((row) => row.closure)?.closure ?? { first: 1, movesEffort: false };
  /** A slider in whole percent, over the Summary's range and any scenario typed beyond it. */
  const inPercent = (part: "effort" | "mesh", range: number[]): Omit<SliderProps, "label" | "words"> => {
    const ends = [...range, ...results.map((row) => row[part])];
    return {
      value: Math.round(100 * scenario[part]),
      min: Math.round(100 * Math.min(...ends)),
      max: Math.round(100 * Math.max(...ends)),
      onInput: (value) => change({ [part]: value / 100 }),
    };
  };
  return (
    <>
      <Prospects explorer={explorer} prospect={prospect} isRough={isRough} isBusy={isRough && !error} />
      <p class="unseen" role="status">
        {!isRough && prospectSentence(prospect, explorer)}
      </p>
      {error && <Notice tone="error">These figures are only rough. {error}</Notice>}
      <Slider label="Effort" words={`${percent(effort)} of today's`} {...inPercent("effort", GRID_EFFORTS)} />
      <Slider
        label="Size at capture (L50)"
        words={[rounded(mesh * l50), lengthUnit, mesh === 1 && "(today's)"].filter(Boolean).join(" ")}
        {...inPercent("mesh", GRID_MESHES)}
      />
      <Slider
        label="Closed season"
        words={closure ? counted(closure.months, "month") : "None"}
        value={closure?.months ?? 0}
        min={0}
        max={LONGEST_CLOSURE}
        onInput={(months) =>
          change({ closure: months > 0 ? { ...(closure ?? bestClosure), months } : undefined })
        }
      />
      {closure && (
        <ClosureChoices
          closure={closure}
          showsSeasons={showsSeasons}
          onChange={(changed) => change({ closure: changed })}
        />
      )}
      <Select
        isWide
        label="Scenario"
        value={tabled?.kind ?? ""}
        choices={[
          ...(tabled ? [] : [["", "As set above"] as const]),
          ...results.map(({ kind }): Choice => [kind, SCENARIO_NAMES[kind]]),
        ]}
        onChange={(kind) => setScenario(results.find((row) => row.kind === kind) ?? scenario)}
      />
      <Button
        isOff={tabled !== undefined || store.state.running !== undefined}
        onClick={() => adjust(store, scenarioOptions(scenario, l50))}
      >
        Put this scenario in the report
      </Button>
      {results.some(({ kind }) => kind === "own") && (
        <Button isOff={store.state.running !== undefined} onClick={() => adjust(store, NO_SCENARIO)}>
          Take my scenario out
        </Button>
      )}
      <p class="muted small">{explorer.note}</p>
    </>
  );
}
