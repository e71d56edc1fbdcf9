import { SCAN_UNIT } from "../growth/elefan/scan";
import { SEARCH_UNIT } from "../growth/elefan/search";
import type { Unit } from "./job";

export const ELEFAN_UNITS: Unit<unknown, unknown>[] = [SEARCH_UNIT, SCAN_UNIT];
