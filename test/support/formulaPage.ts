import type { Browser } from "playwright-core";
import { openPage, type OpenPage, type Served } from "./browser";

/** In place of Office.js: keeps the formulas that the page associates. */
const FORMULA_HOST = `
  globalThis.Office = { onReady: async (then) => (then?.({}), {}), context: {} };
  globalThis.associated = {};
  globalThis.CustomFunctions = {
    associate(id, formula) {
      associated[id] = formula;
      globalThis.lastAssociatedAt = performance.now();
    },
    ErrorCode: { invalidValue: "#VALUE!", notAvailable: "#N/A" },
    Error: class { constructor(code, message) { Object.assign(this, { code, message }); } },
  };
`;

declare const associated: Record<string, (...values: unknown[]) => unknown>;

export interface FormulaPage extends OpenPage {
  /** Calls a formula as Excel does, with null for each omitted argument. A cell error is thrown. */
  call<Result = unknown[][]>(id: string, ...values: unknown[]): Promise<{ value: Result; seconds: number }>;
}

/** The built page as Excel's formula runtime holds it. */
export async function openFormulaPage(browser: Browser, { url, paneUrl }: Served): Promise<FormulaPage> {
  const opened = await openPage(browser, paneUrl, { officeScript: FORMULA_HOST });
  const metadata: { functions: { id: string; parameters: unknown[] }[] } = await (
    await fetch(`${url}functions.json`)
  ).json();

  async function call<Result>(id: string, ...given: unknown[]) {
    const formula = metadata.functions.find((entry) => entry.id === id);
    if (!formula) throw new Error(`${id} is not in functions.json.`);
    // As one string, since Playwright is slow to carry large arrays.
    const json = JSON.stringify(formula.parameters.map((_, i) => given[i] ?? null));
    return opened.page.evaluate(
      async ([id, json]) => {
        const values = JSON.parse(json);
        const start = performance.now();
        try {
          const value = (await associated[id](...values, {})) as Result;
          return { value, seconds: (performance.now() - start) / 1000 };
        } catch (error) {
          throw new Error(`${id}: ${(error as Error).message}`, { cause: error });
        }
      },
      [id, json],
    );
  }
  return { ...opened, call };
}
