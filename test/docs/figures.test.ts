import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { PAGES } from "../support/prose";
import {
  all,
  cell,
  cells,
  column,
  ends,
  percent,
  quote,
  quotedIn,
  roundsTo,
  withEnds,
} from "../support/quotes";

const SAMPLED = 0.04;
const ABOUT = 0.12;
const [DATA, FIRST, STUDIES] = ["data", "first-assessment", "studies"].map((name) => `docs/${name}.md`);

// prettier-ignore
const QUOTES = [
  quote(DATA, "The fifth gives #. The sixth gives # and #", ["=LANDINGS", all, "=EFFORT", all]),
  quote(FIRST, "it is about #%, … from about #% to #%", [
    "catchbook status assets/samples/digha-female.csv --Linf 29.3 --K 0.94 --M 1.73 --Lm50 16.35",
    percent(withEnds("SPR")),
  ], ABOUT),
  quote(FIRST, "Z goes from # to #",
    ["=CATCHCURVE.Z(digha_female, 29.3, 0.94)", all, "=CATCHCURVE.Z(digha_female, 29.3, 0.94, 21.3)", all]),
  quote(STUDIES, "The first gives # for … gives an Emax of #", ["=NATMORT", all, "=BH.REFS", cell("Emax")]),
  quote(STUDIES, "in cm. Catchbook gives # and #", ["=NATMORT", all, '=NATMORT.PAULY(117, 1.25, 27, "mm")', all]),
  quote(STUDIES, "Catchbook gives # and #. FiSAT",
    ["=BH.REFS(0.53, 1)", cell("E0.1"), "=BH.REFS(0.59, 1)", cell("E0.1")]),
  quote("ageCatchCurve", "Z is # (# to #)", ["=CATCHCURVE.AGE", withEnds("Z")]),
  quote("ageCohort", "gives # recruits", ["=AGECOHORT", cell(0, "Survivors")]),
  quote("ageLengthKey", "has a share of #", ["=AGEKEY", cell(1, "Share")]),
  quote("ageSlicing", "Z is # (# to #)", ["=CATCHCURVE.SEASONAL", withEnds("Z")]),
  quote("averageLength", "These give # and # a year", ["=AULTEHRHARDT.Z", all, "=HOENIG.Z", all]),
  quote("biology", "gives a = # and b = # (95% confidence interval # to #)… (p = #)",
    ["=LW.FIT", cell("a"), withEnds("b"), cell("p isometry")]),
  quote("biology", "in slope (F = #)", ["=LW.COMPARE", cell("Slopes", "F")]),
  quote("biology", "These give # and #, and #% and #%", ["=LW.KN", all, "=GSI", all]),
  quote("biology", "gives Lm50 = # (# to #) and Lm95 = #", ["=MATURITY", withEnds("Lm50"), cell("Lm95")]),
  quote("biology", "gives # females per male in all, with p = #",
    ["=SEXRATIO", cell("Total", "Females per male"), cell("Total", "p")]),
  quote("bsm", "gives MSY of about # (# to #) and B/BMSY # (# to #)",
    ["=BSM(", withEnds("MSY"), withEnds("B/BMSY")], SAMPLED),
  quote("catchCurve", "The first gives #. … (# to #)… (L50 #)",
    ["=CATCHCURVE.Z", all, "=CATCHCURVE(", ends("Z"), cell("L50")]),
  quote("catchCurve", "This gives #, even", ["=CATCHCURVE.Z(sim", all]),
  quote("cohortAnalysis", "gives an SPR of # from a plus group at 58, and # from",
    [58, 0.9 * 58.2].flatMap((from) => [
      `=THOMPSONBELL(LCOHOR(sim_fish, 58.2, 0.4, 0.6, 0.01, 3, {"plusGroup",${from};"Lm50",34.5}), 1)`,
      column("SPR"),
    ])),
  quote("cohortAnalysis", "F/Z = 0.5 gives an SPR of #, and 0.1 gives #",
    [0.5, 0.1].flatMap((terminalE) => [
      `=THOMPSONBELL(LCOHOR(sim_fish, 60, 0.4, 0.6, 0.01, 3, {"plusGroup",53;"Lm50",34.5;"terminalE",${terminalE}}), 1)`,
      column("SPR"),
    ])),
  quote("depletion", "gives N0 = # and an escapement of #", ["=DEPLETION", cells("N0", "Escapement")]),
  quote("elefan", "gives Rn # at K #. The second gives only #", ["=ELEFAN(", cells("Rn", "K"), "=ELEFAN.SCORE", all]),
  quote("gillnetSelection", "The mode is # times", ["catchbook gillnet-selection", cell("Mode per mesh")]),
  quote("growthAtAge", "gives Linf = #, K = # and t0 = #", ["=VBGF.FIT", cells("Linf", "K", "t0")]),
  quote("growthComparison", "φ′ is #, against a mean of #", ["=VBGF.COMPARE", cells("Own phi", "Mean phi")]),
  quote("growthPlots", "These give Linf = #, K = # and t0 = #",
    ["=FORDWALFORD", cells("Linf", "K"), "=VBGF.PLOT", cell("t0")]),
  quote("growthLikelihood", "gives Linf # (95% confidence interval # to #) and K # (# to #)",
    ["=VBGF.FITLF", withEnds("Linf"), withEnds("K")]),
  quote("icesRules", "advises a catch of #", ["=ICES.RFB", cell("Advised catch")]),
  quote("lbb", "B/BMSY #, Healthy", ["=LBB(", cell("B/BMSY")], SAMPLED),
  quote("lbb", "F/M #, # and # |", ["=LBB.YEARS", column("F/M")], SAMPLED),
  quote("lbb", "Linf #, Z/K #, Lc #", ["=LBB.PRIORS", cells("Linf", "Z/K", "Lc")]),
  quote("lbb", "B/B0 # and B/BMSY #", ["=LBB.STATUS", cells("B/B0", "B/BMSY")]),
  quote("lbb", "LBB gives #, # and # without", ["=LBB.YEARS(sim_crab_years)", column("F/M")], SAMPLED),
  quote("lbb", "they give about # and #",
    ["=LBB(sim_shrimp)", cell("F/M"), '=LBB(sim_shrimp, {"pileUp",TRUE})', cell("F/M")], SAMPLED),
  quote("lbspr", "gives SPR #, # and #, and F/M #, # and #", ["=LBSPR", column("SPR"), column("F/M")]),
  quote("lengthIndicators", "Pmega is #", ["=LBI", cell(2020, "Pmega")]),
  quote("maximumLength", "gives # cm (# to #)", ["=LF.LMAX", withEnds("Lmax")]),
  quote("modalProgression", "it is # (# to #) against",
    ["catchbook modal-progression assets/samples/sim-two-pulses.csv", withEnds("K")]),
  quote("naturalMortality", "Pauly's M is #", ["=NATMORT(", cell("Pauly", "M")]),
  quote("pella", "gives B/BMSY # (# to #)", ["=PELLA(", withEnds("B/BMSY")], SAMPLED),
  quote("perRecruit", "These give #, # and # g of yield, and # g", ["=BH.YPR", all, "=BH.BPR", all]),
  quote("perRecruit", "The first two give # and #", ["=BH.RELYPR", all, "=BH.RELBPR", all]),
  quote("perRecruit", "| Emax, Fmax | #, # |… | E0.1 | # |… | E at F0.1, F0.1 | #, # |… | E0.5, F0.5 | #, #",
    ["=BH.REFS", cells("Emax", "Fmax", "E0.1", "E at F0.1", "F0.1", "E0.5", "F0.5")]),
  quote("perRecruit", "These give # and #. Lopt", ["=LOPT", all, "=LCOPT", all]),
  quote("powellWetherall", "gives Linf = # and Z/K = #", ["=POWELL", cells("Linf", "Z/K")]),
  quote("shepherd", "gives Linf # and K #", ["=SHEPHERD(", cells("Linf", "K")]),
  quote("standingStock", "gives E = #, U = #, an annual stock of # t, a mean biomass of # t and an MSY of #",
    ["=BARANOV", cells("E", "U", "Annual stock", "Mean biomass", "MSY")]),
  quote("surplusProduction", "gives an MSY of # by both models, at an effort of # by Schaefer's and #",
    ["=SURPLUS", cells("Schaefer MSY", "Schaefer fMSY", "Fox fMSY")]),
  quote("sweptArea", "gives # t (# to #)", ["catchbook swept-area", withEnds("Biomass")]),
  quote("tagGrowth", "gives Linf # and K #", ["=FABENS", cells("Linf", "K")]),
  quote("thompsonBell", "gives yields of #, #, # and # t", ["=THOMPSONBELL(", column("Yield")]),
  quote("totalMortality", "ln(Linf − L) | # | …(mean − Lc) | # | …youngest/total) | #",
    ["=CATCHCURVE", cell("Z"), "=BH.Z", all, "=HEINCKE", all]),
  quote("trawlSelection", "gives L50 # cm", ["catchbook trawl-selection", cell("L50")]),
  quote("vonBertalanffy", "| #, # and # cm | …| # years | …| # g | …| # years | …| # | …| # years | …| # years",
    ["LT", "AGE", "WT", "DT", "PHI", "TZERO", "TMAX"].flatMap((name) => [`=VBGF.${name}`, all])),
];

/** Such as "gives 4.64" or "gives an MSY of about 3,500". */
const GIVES_A_FIGURE = /\bgives? (?:only |about |an? )?(?:[A-Z][\w/]* (?:= |of )?(?:about )?)?−?\d/g;

describe("the figures that the manual quotes", () => {
  it.each(QUOTES)("$page: $words", async (one) => {
    const printed = quotedIn(one)?.slice(1) ?? [];
    const found = (await one.figures()).map((figure, i) =>
      printed[i] && roundsTo(figure, printed[i], one.slack) ? printed[i] : figure,
    );
    expect(printed).not.toEqual([]);
    expect(found).toEqual(printed);
  });

  it("are all checked here", () => {
    const unchecked = PAGES.flatMap((page) => {
      const text = QUOTES.filter((one) => one.page === page).reduce(
        (left, one) => left.replace(quotedIn(one)?.[0] ?? "", ""),
        readFileSync(page, "utf8"),
      );
      return [...text.matchAll(GIVES_A_FIGURE)].map(
        ({ index }) => `${page}: ${text.slice(index, index + 40)}`,
      );
    });
    expect(unchecked).toEqual([]);
  });
});
