import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import ts from "typescript";

/** A piece of text that users read, and where it is written. */
export interface Prose {
  file: string;
  line: number;
  text: string;
}

function filesIn(folders: string[], ending: RegExp): string[] {
  return folders
    .flatMap((folder) =>
      readdirSync(folder, { recursive: folder !== "." }).map((name) => path.join(folder, String(name))),
    )
    .filter((file) => ending.test(file))
    .map((file) => file.replaceAll(path.sep, "/"));
}

/** Every page of the manual. */
export const PAGES = filesIn([".", "assets/samples", "docs", "scripts/site", "src/methods"], /\.md$/);

/** The lines of a page, without its code, which holds released names. */
export function proseOfPage(file: string, markdown = readFileSync(file, "utf8")): Prose[] {
  return markdown
    .replace(/^```[^]*?^```|`[^`\n]+`|\]\([^)]*\)/gm, (code) => code.replace(/.+/g, "…"))
    .split("\n")
    .map((text, index) => ({ file, line: index + 1, text }));
}

/** The strings and the JSX text of a source file. A template is one text, with "…" for each value. */
function proseOfSource(file: string): Prose[] {
  const source = ts.createSourceFile(file, readFileSync(file, "utf8"), ts.ScriptTarget.Latest);
  const found: Prose[] = [];
  const add = (node: ts.Node, text: string) =>
    found.push({ file, line: source.getLineAndCharacterOfPosition(node.getStart(source)).line + 1, text });
  const visit = (node: ts.Node): void => {
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node) || ts.isLiteralTypeNode(node)) return;
    if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) return;
    if (ts.isStringLiteralLike(node) || ts.isJsxText(node)) add(node, node.text.replace(/\s+/g, " "));
    if (ts.isTemplateExpression(node))
      add(
        node,
        [node.head, ...node.templateSpans.map((span) => span.literal)].map(({ text }) => text).join("…"),
      );
    ts.forEachChild(node, visit);
  };
  visit(source);
  return found;
}

/** All that the product can say. The formulas' descriptions are comments, and reach the formula reference. */
export function proseOfProduct(): Prose[] {
  return filesIn(["src", "functions", "taskpane", "cli"], /\.tsx?$/).flatMap(proseOfSource);
}
