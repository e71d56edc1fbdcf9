/** The public API of the package. */
export { ANALYSES, canRun, runAnalysis } from "./analyses/catalogue";
