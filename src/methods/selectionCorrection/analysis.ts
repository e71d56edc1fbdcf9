import { cite } from "../../core/citations";
import type { LengthFrequency } from "../../core/data";
import { counted, rounded } from "../../core/wording";
import { sum } from "../../numerics/statistics";
import { addedCounts } from "../../read/reshape/distribution";
import type { Work } from "../common/method";
import { CORRECTION_INPUTS } from "./options";
import { correctedLengths, selectionCurveOf } from "./report";
import { correctionWorksheet } from "./sheet";

function meanLength(lengths: LengthFrequency): number {
  const counts = addedCounts(lengths);
  return sum(counts.map((count, i) => count * lengths.classes[i].mid)) / sum(counts);
}

export const work: Work = (data, options) => {
  const lengths = data.lengths as LengthFrequency;
  const curve = selectionCurveOf(options);
  const corrected = correctedLengths(lengths, curve);
  const [before, after] = [lengths, corrected].map(meanLength);
  const dropped = lengths.classes.length - corrected.classes.length;
  const { unit } = lengths;
  const quantities = [
    { label: "Mean length caught", value: before, unit },
    { label: "Mean length corrected", value: after, unit, meaning: "Of the classes that are kept" },
  ];
  return {
    quantities,
    verdict: [
      `Correction moves the mean length from ${rounded(before)} to ${rounded(after)}${unit ? ` ${unit}` : ""}.`,
      "The corrected table is on the sheet.",
    ],
    warnings: [
      "Use the corrected table for growth and modes only. Cohort analysis and the stock's status need the catch as it was.",
      ...(dropped
        ? [
            `Left out: ${counted(dropped, "class", "classes")} with under 10% selection, where correction would mostly magnify noise.`,
          ]
        : []),
    ],
    methods: [
      `Each length class was divided by the gear's ${curve.isDome ? "dome-shaped" : "logistic"} selection ${cite("sparre1998")}.`,
    ],
    formula: {
      name: "GEAR.CORRECT",
      arguments: [{ data: "lengths" }, CORRECTION_INPUTS.range(options)],
    },
    sheets: [correctionWorksheet(lengths, curve, quantities)],
  };
};
