import { createRequire } from "node:module";
import path from "node:path";

const PACKAGE_FILE = createRequire(__filename).resolve("catchbook/package.json");

/** The checkout, or the folder that the package is installed in. */
export const ROOT = path.dirname(PACKAGE_FILE);

/** The built add-in. */
export const DIST = path.join(ROOT, "dist");
