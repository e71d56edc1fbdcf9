import { declareInputs } from "../../core/options/inputs";
import { SEARCH_BOUNDS, SEARCH_OPTIONS } from "../vonBertalanffy/options";

export const SHEPHERD_INPUTS = declareInputs({}, SEARCH_BOUNDS, SEARCH_OPTIONS);
