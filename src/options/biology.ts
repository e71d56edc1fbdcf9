import type { OptionSpecs } from "./spec";

/** Biology and the per-recruit models. */
export const BIOLOGY_OPTIONS = {} as const satisfies OptionSpecs;

/** Labels in those methods' summaries that are not options. */
export const BIOLOGY_LABELS: string[] = [];
