import type { Unit } from "./job";

export const GROWTH_UNITS: Unit<unknown, unknown>[] = [];
