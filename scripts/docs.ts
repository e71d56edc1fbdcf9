/** `npm run docs`: writes the formula reference. */
import { writeFileSync } from "node:fs";
import { formulaReference } from "./site/reference";

void formulaReference().then((markdown) => writeFileSync("docs/formulas.md", markdown));
