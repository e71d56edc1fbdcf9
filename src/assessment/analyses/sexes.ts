import type { StockData } from "../../core/data";
import { isNoAnswer, type Quantity } from "../../core/result";
import { warningText } from "../../core/warning";
import { percent, rounded } from "../../core/wording";
import { isSampleOnly, ofStock } from "../../methods/cohortAnalysis/sampleOnly";
import type { Analysis } from "../../methods/common/analysis";
import { depletion } from "../../methods/thompsonBell/thompsonBell";
import { cohortPart, mortalityPart, yieldPart } from "../reportParts";
import { addedYield, assessSexes } from "../sexes";
import { sexesSheet } from "../sheets/sexes";
import { SEXES_INPUTS } from "./stepInputs";
import { growthPart, joinParts } from "./stepParts";

export const SEXES: Analysis = {
  id: "sexes",
  title: "Assessment by sex",
  description: "Assesses females and males each with their own growth and mortality, and adds their yields.",
  needs: ["bySex"],
  ...SEXES_INPUTS.form,
  async run(data, options, job) {
    const { a } = SEXES_INPUTS.read(options);
    const both = await assessSexes(data.bySex as NonNullable<StockData["bySex"]>, { ...options, a }, job);
    const { females, males, fMax, fTenth } = both;
    const [present, doubled] = [1, 2].map((factor) => addedYield([females, males], factor));
    const { spr } = depletion(females.estimates.present, females.estimates.unfished);
    const quantities: Quantity[] = [
      ofStock(females.estimates, {
        label: "Yield",
        value: present,
        unit: "t",
        meaning: "A year's catch of both sexes",
      }),
      {
        label: "F0.1 factor",
        value: fTenth,
        meaning: "F0.1 of both together, as a multiple of the present effort",
      },
      {
        label: "Fmax factor",
        value: fMax,
        meaning: "Fmax of both together, as a multiple of the present effort",
      },
      {
        label: "Female E",
        value: females.estimates.e.value,
        meaning: "Exploitation rate of the females",
      },
      { label: "Male E", value: males.estimates.e.value, meaning: "Exploitation rate of the males" },
      ...(spr === undefined
        ? []
        : [
            {
              label: "Female SPR",
              value: spr,
              format: "0%",
              meaning: "Spawning potential ratio of the females",
            },
          ]),
    ];
    const parts = Object.entries({ Females: females, Males: males }).map(([sex, one]) => {
      const { warnings, methods } = joinParts([
        growthPart(one),
        mortalityPart(one),
        cohortPart(one),
        yieldPart(one),
      ]);
      const isSound = one.step.determined && one.estimates.f.value > 0;
      return {
        sex,
        isSound,
        warnings: warnings.map((warning) => `${sex}: ${warningText(warning)}`),
        methods: `${sex}: ${methods.filter(Boolean).join(" ")}`,
      };
    });
    const verdict = [
      ...parts
        .filter(({ isSound }) => !isSound)
        .map(({ sex }) => `The data cannot tell the status of the ${sex.toLowerCase()}: see the warnings.`),
      isNoAnswer(fMax)
        ? "With constant recruitment, the total yield has no peak at any likely effort."
        : `With constant recruitment, the total yield would peak at ${rounded(fMax, 2)} times today's effort (Fmax).`,
      `Twice the effort would give ${percent(doubled / present)} of today's yield.`,
    ];
    return {
      quantities,
      warnings: parts.flatMap(({ warnings }) => warnings),
      methods: parts.flatMap(({ methods }) => [methods, ""]),
      verdict,
      skipped: [
        isSampleOnly(females.estimates) &&
          "Tonnes: the tables hold only the animals that were measured. Give landings.",
        spr === undefined && "The females' SPR: give their length at maturity, Lm50.",
      ].filter((note) => note !== false),
      estimated: {},
      sheets: [sexesSheet(both)],
    };
  },
};
