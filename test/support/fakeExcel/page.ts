import type { Api } from "./api";
import type { CustomFunction } from "./calculate";
import { FakeExcel, type FakeSetup } from "./host";
import "../customFunctions";

interface Metadata {
  functions: { id: string; parameters: { dimensionality?: string }[] }[];
}

/** Makes a page believe that it runs in Excel, which learns of the formulas from functions.json. */
export function install(api: Api, setup: FakeSetup) {
  const fakeExcel = new FakeExcel(api, setup);
  const metadata: Promise<Metadata> = fetch("functions.json").then((response) => response.json());
  const associate = async (id: string, run: CustomFunction["run"]) => {
    const { parameters = [] } = (await metadata).functions.find((entry) => entry.id === id) ?? {};
    fakeExcel.addFunction(
      id,
      run,
      parameters.map(({ dimensionality }) => dimensionality === "matrix"),
    );
  };
  Object.assign(globalThis, fakeExcel.globals(), { fakeExcel });
  Object.assign(CustomFunctions, { associate });
}
