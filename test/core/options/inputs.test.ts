import { expect, it } from "vitest";
import { declareInputs } from "../../../src/core/options/inputs";
import { LBSPR_INPUTS } from "../../../src/methods/lbspr/options";

const LIFE = { Linf: 40, Lm50: 20, Lm95: 25 };

it("gives a form, a formula and a program the same values", () => {
  const values = LBSPR_INPUTS.read({ ...LIFE, MK: 1.5 });
  expect(values).toEqual({ ...LIFE, MK: 1.5, cv: 0.1, b: 3 });
  expect(LBSPR_INPUTS.check({ linf: 40, mk: 1.5, lm50: 20, lm95: 25, cv: null })).toEqual(values);
  expect(LBSPR_INPUTS.read({ ...LIFE, M: 3, K: 2 }).MK).toBe(1.5);
  expect(LBSPR_INPUTS.form.inputs).toEqual(["Linf", "MK", "Lm50", "Lm95"]);
});

it("calls a faulty input what the caller did", () => {
  expect(() => LBSPR_INPUTS.read(LIFE)).toThrow("MK is missing. LB-SPR needs M/K");
  expect(() => LBSPR_INPUTS.check({ mk: null }, LIFE)).toThrow("mk is missing.");
  expect(() => LBSPR_INPUTS.check({ linf: -1 })).toThrow("linf is -1. Enter a number above 0.");
  expect(() => LBSPR_INPUTS.check({ lnif: 40 })).toThrow('An option is "lnif". This function takes Linf,');
});

it("refuses one input under two names, unless they agree", () => {
  expect(LBSPR_INPUTS.parse({ linf: 40, Linf: "40" })).toEqual({ Linf: 40 });
  expect(() => LBSPR_INPUTS.parse({ linf: 40, Linf: 50 })).toThrow("Linf is 50. It is also given as 40.");
});

it("extends a declaration: the first mention of an input holds, and the rest are folded away", () => {
  const inputs = declareInputs({}, { K: {}, unit: {} }).and(LBSPR_INPUTS.only("cv", "Linf", "K"));
  expect(inputs.form).toMatchObject({ inputs: ["K"], moreInputs: ["Linf", "cv"], carried: ["Linf"] });
  expect(inputs.read(LIFE)).toEqual({ Linf: 40, cv: 0.1 });
  expect(inputs.given({ ...LIFE, unit: "mm" })).toEqual({ Linf: 40, unit: "mm" });
});
