import type { Growth, LengthFrequency } from "../../core/data";
import { note, sectionOrReason } from "../../sheets/paragraphs";
import type { Chart, Numbers } from "../../sheets/plan";
import { COLOURS } from "../../sheets/styles";
import type { Section } from "../../sheets/worksheet";
import { recruitmentPattern } from "./recruitmentPattern";

export function recruitmentChart(percentages: readonly number[], t0?: number): Chart<Numbers> {
  const months = percentages.map((_, i) => i + 1);
  return {
    id: "recruitment",
    title: "Recruitment pattern",
    caption: `The animals are projected back along the growth curve to age 0.${t0 ? "" : " Without t0, the months are relative."}`,
    x: { title: t0 ? "Month" : "Relative month" },
    y: { title: "Recruits (%)", min: 0, format: "0" },
    series: [{ name: "Recruits", kind: "column", x: months, y: percentages, colour: COLOURS.blue }],
  };
}

/** A section of the Growth sheet. */
export function recruitmentSection(lengths: LengthFrequency, growth: Growth): Section {
  return sectionOrReason("Recruitment pattern", () => {
    const percentages = recruitmentPattern(lengths, growth);
    const chart = recruitmentChart(percentages, growth.t0);
    return {
      lead: [note(chart.caption ?? "")],
      columns: {
        month: { header: "Month", values: chart.series[0].x },
        percent: { header: "Recruits (%)", values: percentages, format: "0.0" },
      },
      charts: [chart],
      chartsAfterColumn: 3,
    };
  });
}
