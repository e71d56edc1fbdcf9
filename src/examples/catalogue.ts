import { DASH } from "./dash";
import { DIGHA } from "./digha";
import type { Example } from "./example";
import { KUMAR } from "./kumar";
import { PILLAI } from "./pillai";
import { RAO } from "./rao";

/** The example worksheets, in the order that the pane offers them. */
export const EXAMPLES: Example[] = [DIGHA, RAO, PILLAI, DASH, KUMAR];
