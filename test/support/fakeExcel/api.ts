import { readFileSync } from "node:fs";

export interface Member {
  kind: "method" | "readOnly" | "writable";
  /** The class of the object that it gives, if it gives one. */
  gives?: string;
  /** The x of ExcelApi 1.x; 99 for what is in no numbered set. */
  since: number;
  /** The words that an enumerated property takes. */
  choices?: string[];
  /** "string", "number" or "boolean", where a property has just that type. */
  type?: string;
}

/** Members by name, by class. */
export type Api = Record<string, Record<string, Member>>;

const CLASS = /\n {4}class (\w+)[^\n]*\{([^]*?)\n {4}\}/g;
const MEMBER = /\/\*\*((?:[^*]|\*(?!\/))*)\*\/\s*(readonly )?(\w+)(\(.*\))?: (.*);/g;

function readApi(): Api {
  const typings = readFileSync("node_modules/@types/office-js/index.d.ts", "utf8");
  const excel = typings.slice(typings.indexOf("Begin Excel APIs"), typings.indexOf("End Excel APIs"));
  const classes = [...excel.matchAll(CLASS)];
  const names = new Set(classes.map(([, name]) => name));
  const api: Api = {};
  for (const [, name, body] of classes) {
    const members: Record<string, Member> = (api[name] = {});
    for (const [, comment, readOnly, member, parameters, type] of body.matchAll(MEMBER)) {
      const given = /^(?:Excel\.)?(\w+)(<.*>|\[\])?$/.exec(type)?.[1] ?? "";
      members[member] ??= {
        kind: parameters ? "method" : readOnly ? "readOnly" : "writable",
        gives: names.has(given) ? given : undefined,
        since: member === "items" ? 1 : Number(/Api set: ExcelApi 1\.(\d+)/.exec(comment)?.[1] ?? 99),
        choices: parameters ? undefined : (type.match(/(?<=")\w+(?=")/g) ?? undefined),
        type: !parameters && /^(string|number|boolean)$/.test(type) ? type : undefined,
      };
    }
  }
  return api;
}

let api: Api | undefined;

/** Microsoft's API reference, as it ships in @types/office-js: what exists, since when, and what it takes. */
export function excelApi(): Api {
  return (api ??= readApi());
}
