import type { LengthFrequency } from "../../core/data";
import { withUnit } from "../../core/wording";
import { note, sectionOrReason } from "../../sheets/paragraphs";
import type { Chart, Numbers, Series } from "../../sheets/plan";
import { COLOURS } from "../../sheets/styles";
import type { Section } from "../../sheets/worksheet";
import { powellWetherall, type PowellWetherall } from "./powellWetherall";
import { powellWetherallSummary } from "./report";

export function powellWetherallChart(
  lengths: LengthFrequency,
  { points, line, linf }: PowellWetherall,
): Chart<Numbers> {
  const dots = (name: string, used: boolean): Series<Numbers> => {
    const shown = points.filter((point) => point.used === used);
    const [x, y] = [shown.map(({ cutOff }) => cutOff), shown.map(({ excess }) => excess)];
    return { name, kind: "points", x, y, colour: used ? COLOURS.blue : COLOURS.grey, hollow: !used };
  };
  const ends = [points.find(({ used }) => used)?.cutOff ?? 0, linf.value];
  const fitted = ends.map((x) => Math.max(0, line.intercept + line.slope * x));
  return {
    id: "powell-wetherall",
    title: "Powell-Wetherall plot",
    x: { title: withUnit("Cut-off length L′", lengths.unit) },
    y: { title: withUnit("Mean length − L′", lengths.unit), min: 0 },
    series: [
      dots("Used", true),
      dots("Not used", false),
      { name: "Line to Linf", kind: "line", x: ends, y: fitted, colour: COLOURS.red },
    ],
  };
}

/** A section of the Growth sheet. */
export function powellWetherallSection(lengths: LengthFrequency): Section {
  return sectionOrReason("A check on Linf: Powell-Wetherall", () => {
    const fit = powellWetherall(lengths);
    return {
      sections: [
        { charts: [powellWetherallChart(lengths, fit)], chartRows: 14 },
        { quantities: powellWetherallSummary(fit).quantities, notes: fit.warnings.map(note) },
      ],
    };
  });
}
