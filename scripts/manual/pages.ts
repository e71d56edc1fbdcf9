/** The pages of the manual that are written from the code. */
import { readFileSync } from "node:fs";
import { commandLists } from "../../cli/help";
import { COMMANDS } from "../../cli/main";
import { GLOSSARY } from "../../src/core/glossary";
import { REFERENCES, UNCHECKED, type ReferenceKey } from "../../src/core/references";
import { escaped } from "../site/markdown";
import { formulaReference } from "../site/reference";
import { libraryReference } from "./libraryReference";
import { fullIndex, shortIndex } from "./methodsIndex";
import { bullets, page } from "./page";
import { exportsOf } from "./publicApi";

function commandsIndex(): string {
  return page("The commands", "the registry in src/methods/index.ts", [
    "[The command line](command-line.md) explains files, options and output.",
    ...commandLists(COMMANDS).flatMap(([title, rows]) => [
      `## ${title}`,
      bullets(rows.map(([usage, description]) => `\`${usage}\`: ${escaped(description)}`)),
    ]),
  ]);
}

function referenceList(): string {
  const entries = Object.entries(REFERENCES).map(
    ([key, work]) => `${escaped(work)}${UNCHECKED.includes(key as ReferenceKey) ? " †" : ""}`,
  );
  return page("References", "src/core/references.ts", [
    "The details of each work were compared with its citation in public reference lists, such as those of TropFishR and FSA, and not with the work itself. † marks one for which no complete citation was found. Check those before you cite them.",
    bullets(entries),
    "Three of [the five studies](studies.md) have no full reference here, since none was found: the Digha study, Pillai et al. (2021) and Dash et al. (2025).",
  ]);
}

/** A source file with the full text after the key of each `@reference`. */
function withFullReferences(file: string): string {
  return readFileSync(file, "utf8").replace(
    /^ \* @reference (\w+).*(\r?\n \* {3}\S.*)*/gm,
    (_, key: ReferenceKey) => {
      if (!REFERENCES[key]) throw new Error(`${file} cites ${key}, which is not in src/core/references.ts.`);
      return ` * ${`@reference ${key}: ${REFERENCES[key]}`.match(/\S.{0,104}(?= |$)/g)!.join("\n *   ")}`;
    },
  );
}

/** The text that each generated file should have, by its path. */
export async function generatedFiles(): Promise<Record<string, string>> {
  const api = exportsOf();
  return {
    ...Object.fromEntries(
      [...new Set(api.map(({ file }) => file))].map((file) => [file, withFullReferences(file)]),
    ),
    "docs/methods.md": await shortIndex(),
    "docs/glossary.md": page("Glossary", "src/core/glossary.ts", [
      bullets(Object.entries(GLOSSARY).map(([term, meaning]) => `**${term}.** ${meaning}`)),
    ]),
  };
}

/** The reference, by its path. It is long, so it is built with the site and not kept in the repository. */
export async function referencePages(): Promise<Record<string, string>> {
  return {
    "docs/methods.md": await fullIndex(),
    "formulas.md": await formulaReference(),
    "docs/commands.md": commandsIndex(),
    "docs/references.md": referenceList(),
    "docs/library-reference.md": libraryReference(exportsOf()),
  };
}
