import type { ComponentProps, VNode } from "preact";
import { useEffect, useErrorBoundary, useState } from "preact/hooks";
import type * as Plots from "../plots/Plots";
import { messageOf } from "../state/messages";
import { Notice } from "./basics";

let loaded: typeof Plots | undefined;

/** The code that draws loads when the first plot is wanted. A plot that fails costs only itself. */
function OnDemand({ draw }: { draw(plots: typeof Plots): VNode }): VNode {
  const [plots, setPlots] = useState(loaded);
  const [loadFailure, setLoadFailure] = useState<unknown>();
  const [drawFailure] = useErrorBoundary();
  useEffect(() => {
    import(/* webpackChunkName: "plots" */ "../plots/Plots").then(
      (module) => setPlots((loaded = module)),
      setLoadFailure,
    );
  }, []);
  const failure: unknown = loadFailure ?? drawFailure;
  if (failure) return <Notice tone="warning">A plot could not be drawn. {messageOf(failure)}</Notice>;
  return plots ? draw(plots) : <div class="plot" />;
}

export function ChartPlot(props: ComponentProps<typeof Plots.PlanPlot>): VNode {
  return <OnDemand draw={({ PlanPlot }) => <PlanPlot {...props} />} />;
}

export function LengthsPlot(props: ComponentProps<typeof Plots.SamplesPlot>): VNode {
  return <OnDemand draw={({ SamplesPlot }) => <SamplesPlot {...props} />} />;
}
