import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { harmless, inColumns, terminalOn } from "../../cli/terminal";

function recorder(isTTY: boolean) {
  const written: string[] = [];
  return { written, isTTY, write: (text: string) => written.push(text) };
}

describe("the terminal", () => {
  it("spells out control characters and keeps all other text", () => {
    expect(harmless("\x1b[2Jróżowy\x07\x9b\u202e φ′\r\n")).toBe("\\u001b[2Jróżowy\\u0007\\u009b\\u202e φ′\n");
  });

  it("leaves the meaning of JSON as it is", () => {
    const text = fc.string({
      unit: fc.integer({ min: 0, max: 0xa0 }).map((code) => String.fromCharCode(code)),
    });
    fc.assert(
      fc.property(text, (value) => JSON.parse(harmless(JSON.stringify(value))) === value),
      { seed: 1 },
    );
  });

  it("logs each stage once, on standard error", () => {
    const [output, errors] = [recorder(false), recorder(false)];
    const terminal = terminalOn(output, errors);
    for (const done of [0, 0.5, 1]) terminal.progress("Searching", done);
    terminal.print("Found");
    expect([output.written, errors.written]).toEqual([["Found\n"], ["Searching…\n"]]);
  });

  it("clears the progress line of a screen before the result", () => {
    const screen = recorder(true);
    const terminal = terminalOn(screen, screen);
    terminal.progress("Searching", 0.5);
    terminal.print("Found");
    expect(screen.written).toEqual(["\r\x1b[KSearching: 50%", "\r\x1b[K", "Found\n"]);
  });

  it("lines up columns and drops the empty ones", () => {
    expect(
      inColumns([
        ["Linf", "", "29.3"],
        ["K", "", "two\nlines"],
      ]),
    ).toBe("  Linf  29.3\n  K     two lines");
  });
});
