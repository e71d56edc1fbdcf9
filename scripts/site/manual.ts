/** The manual as pages of the site. They keep the repository's folders, so that its links hold. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { ROOT } from "../../cli/installation";
import { bullets } from "../manual/page";
import { referencePages } from "../manual/pages";
import { htmlPage } from "./markdown";

const LINK = /(!?)\[([^\]]*)\]\(([^)#\s:]+)(#[^)\s]*)?\)/g;

/** It takes seconds to make, so a server that rebuilds keeps the first. */
let reference: Record<string, string> | undefined;

const read = (file: string): Buffer => readFileSync(path.join(ROOT, file));
const asPage = (file: string): string => file.replace(/\.md$/, ".html");

function filesIn(folder: string): string[] {
  return readdirSync(path.join(ROOT, folder)).map((name) => `${folder}/${name}`);
}

function titleOf(markdown: string): string {
  return /^# (.+)/m.exec(markdown)?.[1] ?? "Catchbook";
}

/** The README's own list of the pages, and then those that only the site has. */
function contents(generated: Record<string, string>): string {
  const listed = /^## Manual$([^]*?)^## /m.exec(String(read("README.md")).replaceAll("\r\n", "\n"))![1];
  const links = Object.entries(generated).map(([file, text]) => `[${titleOf(text)}](${file})`);
  return `# Manual\n${listed}## Reference\n\n${bullets(links)}\n`;
}

/** Each file of the manual, by its path on the site. */
export async function manualFiles(): Promise<Record<string, string | Buffer>> {
  reference ??= await referencePages();
  const written = [
    ...filesIn("docs").filter((file) => file.endsWith(".md")),
    ...filesIn("src/methods").map((folder) => `${folder}/README.md`),
    "assets/samples/README.md",
  ].filter((file) => existsSync(path.join(ROOT, file)));
  const pages: Record<string, string> = {
    ...Object.fromEntries(written.map((file) => [file, String(read(file))])),
    ...reference,
    "manual.md": contents(reference),
  };
  const copied = [...filesIn("docs/pictures"), ...filesIn("assets/samples")];
  const rendered = Object.entries(pages).map(([page, text]) => {
    // The site has no source code, so a link to that becomes its words.
    const markdown = text.replace(LINK, (link, mark, words, target, anchor = "") => {
      const file = path.posix.join(path.posix.dirname(page), target);
      if (file in pages) return `${mark}[${words}](${asPage(target)}${anchor})`;
      return copied.includes(file) ? link : words;
    });
    const root = "../".repeat(page.split("/").length - 1);
    const trail = `[Catchbook](${root}index.html) > [Manual](${root}manual.html)`;
    return [asPage(page), htmlPage(titleOf(markdown), `${trail}\n\n${markdown}`, root)];
  });
  return Object.fromEntries([...rendered, ...copied.map((file) => [file, read(file)])]);
}
