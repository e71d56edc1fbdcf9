/** ESLint rules that hold the layout of docs/architecture.md. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

const SOURCE = fileURLToPath(new URL("../../src", import.meta.url));

/** A folder may import only those before it. */
const LAYERS = [
  "core",
  "languages",
  "numerics",
  "jobs",
  "read",
  "sheets",
  "methods",
  "assessment",
  "catalogue",
  "stocks",
  "pictures",
  "wordReport",
  "examples",
];

/** A file's path under src, in parts: ["methods", "lbb", "model.ts"]. */
const partsOf = (file) => path.relative(SOURCE, file).split(path.sep);

function importedBy(file, specifier) {
  const target = path.resolve(path.dirname(file), specifier);
  return partsOf(existsSync(target) && !existsSync(`${target}.ts`) ? path.join(target, "index") : target);
}

/** The two sibling folders that an import joins. A folder's own files count as one more folder, beside its subfolders. */
function foldersJoined(from, to) {
  const [a, b] = [from, to].map((parts) => [...parts.slice(0, -1), "*"]);
  const fork = a.findIndex((part, i) => part !== b[i]);
  return fork < 0 ? undefined : [a, b].map((parts) => parts.slice(0, fork + 1).join("/"));
}

function readFolderGraph() {
  const graph = new Map();
  for (const name of readdirSync(SOURCE, { recursive: true }).filter((name) => name.endsWith(".ts"))) {
    const file = path.join(SOURCE, name);
    for (const [, specifier] of readFileSync(file, "utf8").matchAll(/(?:from |import\(?\s*)"(\.[^"]*)"/g)) {
      const [from, to] = foldersJoined(partsOf(file), importedBy(file, specifier)) ?? [];
      if (from) graph.set(from, (graph.get(from) ?? new Set()).add(to));
    }
  }
  return graph;
}

let folderGraph;

/** The shortest way by imports from one folder to another, if there is one. */
function route(from, to) {
  folderGraph ??= readFolderGraph();
  const routes = new Map([[from, [from]]]);
  for (const [folder, way] of routes)
    for (const next of folderGraph.get(folder) ?? []) if (!routes.has(next)) routes.set(next, [...way, next]);
  return routes.get(to);
}

/** A rule from a function that says what is wrong with an import, if anything. */
function importRule(faultOf) {
  return {
    meta: { type: "problem", schema: [] },
    create(context) {
      const check = (node) => {
        const specifier = node.source?.value;
        if (!specifier?.startsWith(".")) return;
        const message = faultOf(partsOf(context.filename), importedBy(context.filename, specifier), node);
        if (message) context.report({ node, message });
      };
      return { "ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration": check };
    },
  };
}

const isSheet = (parts) => parts.slice(2).some((part) => /^(sheet|analysis)|Sheet\b/.test(part));

export default {
  rules: {
    direction: importRule((from, to) => {
      if (from.length === 1) return undefined;
      if (!LAYERS.includes(from[0])) return `Give src/${from[0]} its place among the layers.`;
      const pointsUp = to.length === 1 || LAYERS.indexOf(to[0]) > LAYERS.indexOf(from[0]);
      return pointsUp && `src/${from[0]} may import only from the folders before it: ${LAYERS.join(", ")}.`;
    }),

    "no-folder-cycle": importRule((from, to) => {
      const [here, there] = foldersJoined(from, to) ?? [];
      const back = here && route(there, here);
      return back && `Folders import each other: ${[here, ...back].join(" → ")}.`;
    }),

    "described-sheets": importRule(
      (from, to) =>
        ["methods", "assessment", "catalogue", "stocks"].includes(from[0]) &&
        to[0] === "sheets" &&
        ["SheetBuilder", "blocks", "tableCells", "workingCells", "address"].includes(to[1]) &&
        "Describe a result's sheet as a Worksheet. Only src/sheets lays it out.",
    ),

    "method-shape": importRule((from, to, node) => {
      if (from[0] !== "methods" || node.importKind === "type") return undefined;
      if (from.at(-1) === "method.ts") {
        const isLight = node.type === "ImportExpression" || to.includes("options");
        return !isLight && "method.ts loads at start-up. Import all but types and options on demand.";
      }
      const reachesSheets = to[0] === "sheets" || (to[0] === "methods" && isSheet(to));
      return reachesSheets && !isSheet(from) && "Only a method's sheet and analysis files may use sheets.";
    }),
  },
};
