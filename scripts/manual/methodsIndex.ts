/** The list of methods: short in the repository, and in full on the site. */
import { ASSESSMENT_ANALYSES } from "../../src/assessment/analyses";
import { REGISTRY } from "../../src/catalogue/registry";
import { authorAndYear } from "../../src/core/bibliography";
import { SUBJECTS, type Method } from "../../src/methods/common/method";
import { formulasByFile } from "../site/formulas";
import { anchorOf, escaped } from "../site/markdown";
import { bullets, page } from "./page";

export function manualPageOf({ id }: Method): string {
  return id === "assessment" ? "docs/assessment.md" : `src/methods/${id}/README.md`;
}

const titleOf = (method: Method): string => `[${method.title}](../${manualPageOf(method)})`;
const commandsOf = ({ id, analyses = [] }: Method): string[] =>
  (id === "assessment" ? ASSESSMENT_ANALYSES : analyses).map((analysis) => `\`${analysis.id}\``);

async function index(lead: string, entry: (method: Method, formulas: string[]) => string): Promise<string> {
  const formulas = await formulasByFile();
  const entryOf = (method: Method): string =>
    entry(method, formulas.get(method.id)?.map(({ name }) => name) ?? []);
  return page("Methods, formulas and commands", "the registry in src/methods/index.ts", [
    lead,
    ...SUBJECTS.flatMap((subject) => {
      const methods = REGISTRY.filter((method) => method.subject === subject);
      return methods.length > 0 ? [`## ${subject}`, bullets(methods.map(entryOf))] : [];
    }),
  ]);
}

export function shortIndex(): Promise<string> {
  return index(
    "Formulas are in capitals, and commands in small letters. The full reference of formulas, options, sources and the library is on [the site](install.md), under **Manual**. In the npm package, or in a clone after `npm run build`, open `dist/manual.html`. `catchbook COMMAND --help-all` explains a command's options.",
    (method, formulas) => `${titleOf(method)}: ${[...formulas, ...commandsOf(method)].join(", ")}`,
  );
}

export function fullIndex(): Promise<string> {
  return index(
    "See also [every formula](../formulas.md), [every option](../formulas.md#options), [the commands](commands.md), [the references](references.md) and [the library reference](library-reference.md).",
    (method, formulas) => {
      const ways = {
        Formulas: formulas.map((name) => `[${name}](../formulas.md#${anchorOf(name)})`).join(", "),
        Commands: commandsOf(method).join(", "),
        "[Sources](references.md)": method.references.map((key) => authorAndYear(key).join(" ")).join("; "),
      };
      const lines = Object.entries(ways).flatMap(([way, list]) => (list ? `\n  - ${way}: ${list}` : []));
      return `**${titleOf(method)}.** ${escaped(method.description)}${lines.join("")}`;
    },
  );
}
