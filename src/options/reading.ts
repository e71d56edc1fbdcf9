import { LENGTH, type OptionSpecs } from "./spec";

/** How to read a table. */
export const READING_OPTIONS = {
  labels: {
    kind: "choice",
    choices: ["mid", "lower"],
    label: "Class labels",
    meaning: "Whether single numbers are class midpoints or lower bounds; midpoints if omitted.",
  },
  year: {
    kind: "number",
    whole: true,
    min: 1800,
    max: 2200,
    label: "Year",
    meaning: "Use this year's samples alone.",
  },
  dateOrder: {
    kind: "choice",
    choices: ["dmy", "mdy"],
    label: "Date order",
    meaning: "Whether day or month comes first, where the dates allow both readings.",
  },
  unit: {
    kind: "choice",
    choices: ["cm", "mm"],
    label: "Length unit",
    meaning: "The unit of the lengths; taken from the header if omitted.",
  },
  width: {
    ...LENGTH,
    label: "Class width",
    meaning:
      "Width of the classes made from single animals; a round width that gives 20 to 40 classes if omitted.",
  },
} as const satisfies OptionSpecs;
