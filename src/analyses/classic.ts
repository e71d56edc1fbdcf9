import type { Analysis } from "./analysis";

export const CLASSIC_ANALYSES: Analysis[] = [];
