import { CHAIN_DRAWS } from "../assessment/draws";
import type { Unit } from "./job";

export const ASSESSMENT_UNITS: Unit<unknown, unknown>[] = [CHAIN_DRAWS];
