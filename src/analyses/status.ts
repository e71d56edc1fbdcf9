import type { Analysis } from "./analysis";

export const STATUS_ANALYSES: Analysis[] = [];
