import { expect, it } from "vitest";
import { catalogueOf } from "../../src/languages";
import { PRODUCTION } from "../../src/methods/biomassDynamics/messages";
import type { Analysis } from "../../src/methods/common/analysis";
import { STATUS } from "../../src/methods/common/messages";
import { runAnalysis } from "../../src/catalogue/analyses";
import { said } from "../../src/core/messages";
import { plainJob } from "../../src/jobs/slicedPool";
import { outlineOf } from "../../src/wordReport/outline";

it("keeps a verdict's sentence for the biologist off the page in another language, and gives its plain words", async () => {
  const warning = { text: "Give startLow.", plain: PRODUCTION.catchAlone };
  const result = { verdict: [STATUS.holdEffort, warning.text], warnings: [warning] };
  const run = async () => ({ ...result, quantities: [], methods: [], sheets: [] });
  const analysis: Analysis = {
    id: "x",
    title: "X",
    description: "",
    needs: [],
    inputs: [],
    moreInputs: [],
    run,
  };
  const blocks = outlineOf("Title", await runAnalysis(analysis, {}, { language: "pt" }, plainJob()));
  const textIn = (locale?: string) =>
    blocks.flatMap((block) => (block.locale === locale && "text" in block ? block.text : [])).join(" ");
  const words = await catalogueOf("pt");
  expect(textIn(words.locale)).toContain(said(warning.plain, words));
  expect(textIn(words.locale)).not.toContain(warning.text);
  expect(textIn()).toContain(warning.text);
});
