/** The library's reference, from the doc comments of its exports. */
import { REGISTRY } from "../../src/catalogue/registry";
import { REFERENCES, type ReferenceKey } from "../../src/core/references";
import { bullets, page } from "./page";
import type { Export } from "./publicApi";

const keyIn = (tagged: string): ReferenceKey => /^\w+/.exec(tagged)![0] as ReferenceKey;

function functionEntry({ name, code, text, tags }: Export): string[] {
  const tagged = (wanted: string): string[] =>
    tags.filter(({ tag }) => tag === wanted).map(({ text }) => text);
  return [
    `### ${name}`,
    `\`\`\`ts\n${code}\n\`\`\``,
    text,
    bullets([
      ...tagged("param").map((line) => line.replace(/\s+/g, " ").replace(/^(\S+)/, "`$1`:")),
      ...tagged("returns").map((line) => `Returns: ${line.replace(/\s+/g, " ")}`),
      ...tagged("reference").map((line) => `Reference: ${REFERENCES[keyIn(line)]}`),
    ]),
    ...tagged("example").map((example) => `\`\`\`js\n${example}\n\`\`\``),
  ];
}

export function libraryReference(api: Export[]): string {
  const section = (title: string, method?: string): string[] => {
    const own = api.filter((one) => one.method === method);
    const types = own
      .filter(({ isFunction }) => !isFunction)
      .map(({ text, code }) => (text ? `/** ${text} */\n${code}` : code));
    if (own.length === 0) return [];
    return [
      `## ${title}`,
      method ? `Also on its own: \`catchbook/${method}\`.` : "",
      ...own.filter(({ isFunction }) => isFunction).flatMap(functionEntry),
      types.length > 0 ? `### Types\n\n\`\`\`ts\n${types.join("\n\n")}\n\`\`\`` : "",
    ];
  };
  return page("Library reference", "the doc comments of what src/index.ts exports", [
    "[Use Catchbook from a program](library.md) shows how to start. A test runs every example here: `// =>` marks a result, to the digits shown.",
    ...REGISTRY.flatMap(({ title, id }) => section(`Functions: ${title}`, id)),
    ...section("Shared by all methods"),
  ]);
}
