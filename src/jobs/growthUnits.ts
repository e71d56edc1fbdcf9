import { EXPLORE_UNIT } from "../growth/likelihood/explore";
import { REFINE_UNIT } from "../growth/likelihood/refine";
import type { Unit } from "./job";

export const GROWTH_UNITS: Unit<unknown, unknown>[] = [EXPLORE_UNIT, REFINE_UNIT];
