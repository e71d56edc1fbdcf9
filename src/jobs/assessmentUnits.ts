import type { Unit } from "./job";

export const ASSESSMENT_UNITS: Unit<unknown, unknown>[] = [];
