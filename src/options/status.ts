import type { OptionSpecs } from "./spec";

/** Stock status: LBB, LB-SPR, BSM and CMSY. */
export const STATUS_OPTIONS = {} as const satisfies OptionSpecs;

/** Labels in those methods' summaries that are not options. */
export const STATUS_LABELS: string[] = [];
