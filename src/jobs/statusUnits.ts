import { BIOMASS_CHAIN_UNIT, BIOMASS_REVIEW_UNIT } from "../status/biomass/units";
import { LBB_YEAR_UNIT } from "../status/lbb/fitYear";
import { LBSPR_YEAR_UNIT } from "../status/lbspr/fitYear";
import type { Unit } from "./job";

export const STATUS_UNITS: Unit<unknown, unknown>[] = [
  LBB_YEAR_UNIT,
  LBSPR_YEAR_UNIT,
  BIOMASS_CHAIN_UNIT,
  BIOMASS_REVIEW_UNIT,
];
