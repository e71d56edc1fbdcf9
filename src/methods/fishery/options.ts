import { declareInputs, folded } from "../../core/options/inputs";
import type { Declared, OptionSpecs } from "../../core/options/spec";
import { BIOMASS_OPTIONS } from "../bsm/options";
import { STOCK_STATUS_OPTIONS } from "../stockStatus/options";

export const FISHERY_OPTIONS = {
  meshes: {
    kind: "text",
    label: "Today's meshes (mm)",
    meaning:
      "By gear, such as Large trawl=35, Small trawl=24. Also typed as mesh. The plan changes only these meshes.",
  },
  newEfforts: {
    kind: "text",
    label: "Your scenario: efforts",
    meaning:
      "Multiples of today's, such as Small trawl=0.5, or one number for all gears. Also typed as newEffort.",
  },
  newMesh: {
    kind: "text",
    label: "Your scenario: meshes (mm)",
    meaning: "Such as Small trawl=35, or one number for every gear whose mesh is given.",
  },
  closedGears: {
    kind: "text",
    label: "Your scenario: closed gears",
    meaning: "The gears that the closed season stops, with commas between; all if omitted.",
  },
  costs: {
    kind: "text",
    label: "Costs, as a share of revenue",
    meaning: "Today's, by gear, such as Large trawl=0.7. Also typed as cost. If omitted, no profit is shown.",
  },
  sameNames: {
    kind: "text",
    label: "Names that mean the same",
    meaning:
      "For a species or gear that two tables name differently, such as Prawn=Shrimp; OTB=Trawl. Prawn=Prawn says that it has no other name.",
  },
} as const satisfies OptionSpecs;

declare module "../../core/options/spec" {
  interface DeclaredOptions extends Declared<typeof FISHERY_OPTIONS> {}
}

/** One stock's mesh, newEffort and cost are one number each. A centre takes one for each gear, under either name. */
export const PLAN_INPUTS = declareInputs(
  FISHERY_OPTIONS,
  {
    meshes: { alsoTyped: "mesh" },
    risk: {},
    newEfforts: { folded: true, alsoTyped: "newEffort" },
    ...folded("newMesh", "closedFrom", "closedMonths", "closedEffort", "closedGears"),
    costs: { folded: true, alsoTyped: "cost" },
    ...folded("sameNames", "targetSPR", "limitSPR", "mostRise"),
    ...folded("steepness", "dome", "mShape", "banFrom", "banMonths", "creep", "seed"),
  },
  STOCK_STATUS_OPTIONS,
  BIOMASS_OPTIONS,
);
