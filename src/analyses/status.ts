import type { Analysis } from "./analysis";
import { BSM, CMSY } from "./statusBiomass";
import { LBB } from "./statusLbb";
import { LBSPR } from "./statusLbspr";

export const STATUS_ANALYSES: Analysis[] = [LBB, LBSPR, BSM, CMSY];
