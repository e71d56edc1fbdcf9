import type { Unit } from "./job";

export const STATUS_UNITS: Unit<unknown, unknown>[] = [];
