import fs from "node:fs";
import { afterEach, describe, expect, it, vi } from "vitest";
import { readBytes, requireWritable, writeWhole } from "../../cli/disk";
import { scratchFolder } from "../support/commandLine";

const NEW = Buffer.from("new");

function folderWithOldFile() {
  const at = scratchFolder();
  fs.writeFileSync(at("a.xlsx"), "old");
  return { at, file: at("a.xlsx"), content: () => fs.readFileSync(at("a.xlsx"), "utf8") };
}

function failWith(code: string) {
  return () => {
    throw Object.assign(new Error(code), { code });
  };
}

afterEach(() => void vi.restoreAllMocks());

describe("writing a file", () => {
  it("replaces one only with force, and leaves nothing else behind", () => {
    const { at, file, content } = folderWithOldFile();
    expect(() => writeWhole(file, NEW, false)).toThrow("It already exists. Add --force");
    expect(content()).toBe("old");
    writeWhole(file, NEW, true);
    expect([content(), fs.readdirSync(at())]).toEqual(["new", ["a.xlsx"]]);
  });

  it("refuses a read-only file", () => {
    const { file, content } = folderWithOldFile();
    fs.chmodSync(file, 0o444);
    expect(() => writeWhole(file, NEW, true)).toThrow("It is read-only.");
    expect(content()).toBe("old");
  });

  it.each(["~$a.xlsx", ".~lock.a.xlsx#"])("refuses a file that is open, as %s shows", (marker) => {
    const { at, file } = folderWithOldFile();
    fs.writeFileSync(at(marker), "");
    expect(() => requireWritable(file, true)).toThrow("It is open in another program.");
  });

  it("refuses a file that Windows has locked", () => {
    const { file } = folderWithOldFile();
    vi.spyOn(fs, "openSync").mockImplementation(failWith("EBUSY"));
    expect(() => requireWritable(file, true)).toThrow("It is open in another program.");
  });

  it("keeps the old file whole when the disk fills", () => {
    const { at, file, content } = folderWithOldFile();
    const write = fs.writeFileSync;
    vi.spyOn(fs, "writeFileSync").mockImplementation((draft) => (write(draft, "ne"), failWith("ENOSPC")()));
    expect(() => writeWhole(file, NEW, true)).toThrow("The disk is full.");
    expect([content(), fs.readdirSync(at())]).toEqual(["old", ["a.xlsx"]]);
  });

  it("never replaces the input, by whatever name", () => {
    const { at, file } = folderWithOldFile();
    fs.linkSync(file, at("b.xlsx"));
    expect(() => requireWritable(at("b.xlsx"), true, [file])).toThrow("It holds the data being read.");
  });

  it("names a missing folder, and a folder in place of a file", () => {
    const at = scratchFolder();
    expect(() => requireWritable(at("none", "a.xlsx"), true)).toThrow(`There is no folder ${at("none")}.`);
    expect(() => requireWritable(at(), true)).toThrow("It is a folder.");
  });
});

describe("reading a file", () => {
  it("refuses one over the limit without reading it", () => {
    const { file } = folderWithOldFile();
    fs.truncateSync(file, 101e6);
    const read = vi.spyOn(fs, "readFileSync");
    expect(() => readBytes(file)).toThrow("too large");
    expect(read).not.toHaveBeenCalled();
  });

  it("names one that is missing", () => {
    const file = scratchFolder()("none.csv");
    expect(() => readBytes(file)).toThrow(`Cannot read ${file}. There is no such file`);
  });
});
