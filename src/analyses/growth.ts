import type { Analysis } from "./analysis";

export const GROWTH_ANALYSES: Analysis[] = [];
