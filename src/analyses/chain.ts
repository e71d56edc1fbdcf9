import type { Analysis } from "./analysis";

export const CHAIN_ANALYSES: Analysis[] = [];
