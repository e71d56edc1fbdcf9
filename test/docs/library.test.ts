import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { nodeJob } from "../../cli/pool";
import { exportsOf } from "../../scripts/manual/publicApi";
import * as catchbook from "../../src";

const FUNCTIONS = exportsOf().filter(({ isFunction }) => isFunction);
const AsyncFunction = (async () => {}).constructor as FunctionConstructor;

/** A number must match to the digits shown, and anything else exactly. */
function expectShown(found: unknown, shown: string, line: string) {
  const digits = /^-?\d+(?:\.(\d+))?$/.exec(shown);
  if (digits) expect(found, line).toBeCloseTo(Number(shown), digits[1]?.length ?? 0);
  else expect(found, line).toEqual(JSON.parse(shown));
}

function run(code: string) {
  const scope = { ...catchbook, expectShown, readFileSync, nodeJob, console: { log() {} } };
  return new AsyncFunction(...Object.keys(scope), `{${code}\n}`)(...Object.values(scope));
}

describe.each(FUNCTIONS)("the library's $name", ({ name, method, text, tags }) => {
  const tagged = (wanted: string) => tags.filter(({ tag }) => tag === wanted).map(({ text }) => text);

  it("says what it takes, where it comes from and what it was tested against", () => {
    expect(tagged("param")).not.toEqual([]);
    if (!method) return;
    expect(tagged("reference")).not.toEqual([]);
    expect(text).toMatch(/tested (only )?against/i);
  });

  it("gives what its example shows", async () => {
    const example = tagged("example").join("\n");
    expect(example).toContain(`${name}(`);
    expect(example).toContain("// =>");
    const code = example.replace(
      /^(.*); \/\/ => (.*)$/gm,
      (line, expression, shown) =>
        `expectShown(${expression}, ${JSON.stringify(shown)}, ${JSON.stringify(line)});`,
    );
    await run(code);
  });
});

it("runs the programs of its manual page", async () => {
  const programs = [...readFileSync("docs/library.md", "utf8").matchAll(/```js\r?\n([^]*?)```/g)];
  expect(programs).not.toEqual([]);
  for (const [, program] of programs) await run(program.replace(/^import .*/gm, ""));
});

it("documents all that the library exports", () => {
  expect(exportsOf().map(({ name }) => name)).toEqual(expect.arrayContaining(Object.keys(catchbook)));
});
