/** Every work that Catchbook cites, by first author and year, in alphabetical order. Each entry is "Authors (year). Title. Source." */
export const REFERENCES = {
  alverson1975:
    "Alverson DL, Carney MJ (1975). A graphic review of the growth and decay of population cohorts. Journal du Conseil 36: 133–143.",
  appeldoorn1987:
    "Appeldoorn RS (1987). Modification of a seasonally oscillating growth function for use with mark-recapture data. Journal du Conseil 43: 194–198.",
  baranov1918:
    "Baranov FI (1918). On the question of the biological basis of fisheries (in Russian). Nauchnyi Issledovatelskii Ikhtiologicheskii Institut, Izvestiia 1: 81–128.",
  beddington1983:
    "Beddington JR, Cooke JG (1983). The potential yield of fish stocks. FAO Fisheries Technical Paper 242.",
  bertalanffy1938:
    "von Bertalanffy L (1938). A quantitative theory of organic growth. Human Biology 10: 181–213.",
  beverton1956:
    "Beverton RJH, Holt SJ (1956). A review of methods for estimating mortality rates in exploited fish populations, with special reference to sources of bias in catch sampling. Rapports et Procès-Verbaux des Réunions, Conseil International pour l'Exploration de la Mer 140: 67–83.",
  beverton1957:
    "Beverton RJH, Holt SJ (1957). On the dynamics of exploited fish populations. Fishery Investigations, Series II, 19. HMSO, London.",
  beverton1966:
    "Beverton RJH, Holt SJ (1966). Manual of methods for fish stock assessment. Part 2: Tables of yield functions. FAO Fisheries Technical Paper 38, revision 1.",
  beverton1992:
    "Beverton RJH (1992). Patterns of reproductive strategy parameters in some marine teleost fishes. Journal of Fish Biology 41 (Supplement B): 137–160.",
  bhattacharya1967:
    "Bhattacharya CG (1967). A simple method of resolution of a distribution into Gaussian components. Biometrics 23: 115–135.",
  box1958:
    "Box GEP, Muller ME (1958). A note on the generation of random normal deviates. Annals of Mathematical Statistics 29: 610–611.",
  carvalho2021:
    "Carvalho F, Winker H, Courtney D, et al. (2021). A cookbook for using model diagnostics in integrated stock assessments. Fisheries Research 240: 105959.",
  clark2002:
    "Clark WG (2002). F35% revisited ten years later. North American Journal of Fisheries Management 22: 251–257.",
  cushing1968:
    "Cushing DH (1968). Fisheries biology: a study in population dynamics. University of Wisconsin Press, Madison.",
  deLury1947: "DeLury DB (1947). On the estimation of biological populations. Biometrics 3: 145–167.",
  ehrhardt1992:
    "Ehrhardt NM, Ault JS (1992). Analysis of two length-based mortality models applied to bounded catch length frequencies. Transactions of the American Fisheries Society 121: 115–122.",
  fabens1965:
    "Fabens AJ (1965). Properties and fitting of the von Bertalanffy growth curve. Growth 29: 265–289.",
  fischer2020:
    "Fischer SH, De Oliveira JAA, Kell LT (2020). Linking the performance of a data-limited empirical catch rule to life-history traits. ICES Journal of Marine Science 77: 1914–1926.",
  fischer2021:
    "Fischer SH, De Oliveira JAA, Mumford JD, Kell LT (2021). Using a genetic algorithm to optimize a data-limited catch rule. ICES Journal of Marine Science 78: 1311–1323.",
  fischer2022:
    "Fischer SH, De Oliveira JAA, Mumford JD, Kell LT (2022). Exploring a relative harvest rate strategy for moderately data-limited fisheries management. ICES Journal of Marine Science 79: 1730–1741.",
  formacion1991:
    "Formacion SP, Rongo JM, Sambilay VC (1991). Extreme value theory applied to the statistical distribution of the largest lengths of fish. Asian Fisheries Science 4: 123–135.",
  fournier1990:
    "Fournier DA, Sibert JR, Majkowski J, Hampton J (1990). MULTIFAN a likelihood-based method for estimating growth parameters and age composition from multiple length frequency data sets illustrated using data for southern bluefin tuna (Thunnus maccoyii). Canadian Journal of Fisheries and Aquatic Sciences 47: 301–317.",
  fox1970:
    "Fox WW (1970). An exponential surplus-yield model for optimizing exploited fish populations. Transactions of the American Fisheries Society 99: 80–88.",
  francis1988:
    "Francis RICC (1988). Maximum likelihood estimation of growth and growth variability from tagging data. New Zealand Journal of Marine and Freshwater Research 22: 43–51.",
  francis2011:
    "Francis RICC (2011). Data weighting in statistical fisheries stock assessment models. Canadian Journal of Fisheries and Aquatic Sciences 68: 1124–1138.",
  froese2000:
    "Froese R, Binohlan C (2000). Empirical relationships to estimate asymptotic length, length at first maturity and length at maximum yield per recruit in fishes, with a simple method to evaluate length frequency data. Journal of Fish Biology 56: 758–773.",
  froese2004:
    "Froese R (2004). Keep it simple: three indicators to deal with overfishing. Fish and Fisheries 5: 86–91.",
  froese2006:
    "Froese R (2006). Cube law, condition factor and weight-length relationships: history, meta-analysis and recommendations. Journal of Applied Ichthyology 22: 241–253.",
  froese2016:
    "Froese R, Winker H, Gascuel D, Sumaila UR, Pauly D (2016). Minimizing the impact of fishing. Fish and Fisheries 17: 785–802.",
  froese2017:
    "Froese R, Demirel N, Coro G, Kleisner KM, Winker H (2017). Estimating fisheries reference points from catch and resilience. Fish and Fisheries 18: 506–526.",
  froese2018:
    "Froese R, Winker H, Coro G, Demirel N, Tsikliras AC, Dimarchopoulou D, Scarcella G, Probst WN, Dureuil M, Pauly D (2018). A new approach for estimating stock status from length frequency data. ICES Journal of Marine Science 75: 2004–2015.",
  froese2023:
    "Froese R, Winker H, Coro G, Palomares MLD, Tsikliras AC, Dimarchopoulou D, Touloumis K, Demirel N, Vianna GMS, Scarcella G, Schijns R, Liang C, Pauly D (2023). New developments in the analysis of catch time series as the basis for fish stock assessments: the CMSY++ method. Acta Ichthyologica et Piscatoria 53: 173–189.",
  garcia1989:
    "Garcia S, Sparre P, Csirke J (1989). Estimating surplus production and maximum sustainable yield from biomass data when catch and effort time series are not available. Fisheries Research 8: 13–23.",
  gayanilo2005:
    "Gayanilo FC, Sparre P, Pauly D (2005). FAO-ICLARM Stock Assessment Tools II (FiSAT II), revised version: user's guide. FAO Computerized Information Series (Fisheries) 8.",
  geyer1992: "Geyer CJ (1992). Practical Markov chain Monte Carlo. Statistical Science 7: 473–483.",
  gordon1954:
    "Gordon HS (1954). The economic theory of a common-property resource: the fishery. Journal of Political Economy 62: 124–142.",
  gulland1959:
    "Gulland JA, Holt SJ (1959). Estimation of growth parameters for data at unequal time intervals. Journal du Conseil 25: 47–49.",
  gulland1971: "Gulland JA (1971). The fish resources of the ocean. Fishing News (Books), West Byfleet.",
  gulland1973:
    "Gulland JA, Boerema LK (1973). Scientific advice on catch levels. Fishery Bulletin 71: 325–335.",
  hamel2022:
    "Hamel OS, Cope JM (2022). Development and considerations for application of a longevity-based prior for the natural mortality rate. Fisheries Research 256: 106477.",
  hasselblad1966:
    "Hasselblad V (1966). Estimation of parameters for a mixture of normal distributions. Technometrics 8: 431–444.",
  heincke1913:
    "Heincke F (1913). Investigations on the plaice. General report. 1. The plaice fishery and protective regulations. Rapports et Procès-Verbaux des Réunions, Conseil International pour l'Exploration de la Mer 17A: 1–153.",
  hoenig1983:
    "Hoenig JM (1983). Empirical use of longevity data to estimate mortality rates. Fishery Bulletin 82: 898–903.",
  hoenigLawing1983:
    "Hoenig JM, Lawing WD, Hoenig NA (1983). Using mean age, mean length and median length data to estimate the total mortality rate. ICES CM 1983/D:23.",
  holt1963:
    "Holt SJ (1963). A method for determining gear selectivity and its application. ICNAF Special Publication 5: 106–115.",
  hordyk2016:
    "Hordyk AR, Ono K, Prince JD, Walters CJ (2016). A simple length-structured model based on life history ratios and incorporating size-dependent selectivity: application to spawning potential ratios for data-poor stocks. Canadian Journal of Fisheries and Aquatic Sciences 73: 1787–1799.",
  hurtadoFerro2015:
    "Hurtado-Ferro F, Szuwalski CS, Valero JL, et al. (2015). Looking in the rear-view mirror: bias and retrospective patterns in integrated, age-structured stock assessment models. ICES Journal of Marine Science 72: 99–110.",
  hyndman2006:
    "Hyndman RJ, Koehler AB (2006). Another look at measures of forecast accuracy. International Journal of Forecasting 22: 679–688.",
  ices2015:
    "ICES (2015). Report of the fifth workshop on the development of quantitative assessment methodologies based on life-history traits, exploitation characteristics and other relevant parameters for data-limited stocks (WKLIFE V). ICES CM 2015/ACOM:56.",
  jensen1996:
    "Jensen AL (1996). Beverton and Holt life history invariants result from optimal trade-off of reproduction and survival. Canadian Journal of Fisheries and Aquatic Sciences 53: 820–822.",
  jones1981:
    "Jones R, van Zalinge NP (1981). Estimates of mortality rate and population size for shrimp in Kuwait waters. Kuwait Bulletin of Marine Science 2: 273–288.",
  jones1984:
    "Jones R (1984). Assessing the effects of changes in exploitation pattern using length composition data (with notes on VPA and cohort analysis). FAO Fisheries Technical Paper 256.",
  kumar2023:
    "Kumar R, Dineshbabu AP, Rahangdale S, Vase VK, Gohel J, Solanki V (2023). Assessing low value crustacean bycatch species using length based Bayesian biomass (LBB) method, a tool for data poor fish stock assessment. Turkish Journal of Fisheries and Aquatic Sciences 23: TRJFAS22189.",
  leCren1951:
    "Le Cren ED (1951). The length-weight relationship and seasonal cycle in gonad weight and condition in the perch (Perca fluviatilis). Journal of Animal Ecology 20: 201–219.",
  leslie1939:
    "Leslie PH, Davis DHS (1939). An attempt to determine the absolute number of rats on a given area. Journal of Animal Ecology 8: 94–113.",
  liang1984:
    "Liang YD, Barsky BA (1984). A new concept and method for line clipping. ACM Transactions on Graphics 3: 1–22.",
  mace1993:
    "Mace PM, Sissenwine MP (1993). How much spawning per recruit is enough? Canadian Special Publication of Fisheries and Aquatic Sciences 120: 101–118.",
  mackay1992: "MacKay DJC (1992). Bayesian interpolation. Neural Computation 4: 415–447.",
  millar1992:
    "Millar RB (1992). Estimating the size-selectivity of fishing gear by conditioning on the total catch. Journal of the American Statistical Association 87: 962–968.",
  millar1997:
    "Millar RB, Holst R (1997). Estimation of gillnet and hook selectivity using log-linear models. ICES Journal of Marine Science 54: 471–477.",
  mohn1999:
    "Mohn R (1999). The retrospective problem in sequential population analysis: an investigation using cod fishery and simulated data. ICES Journal of Marine Science 56: 473–488.",
  moreau1991:
    "Moreau J, Cuende FX (1991). On improving the resolution of the recruitment patterns of fishes. Fishbyte 9(1): 45–46.",
  munro1982:
    "Munro JL (1982). Estimation of the parameters of the von Bertalanffy growth equation from recapture data at variable time intervals. Journal du Conseil 40: 199–200.",
  neal2011:
    "Neal RM (2011). MCMC using Hamiltonian dynamics. In: Brooks S, Gelman A, Jones GL, Meng XL (eds), Handbook of Markov chain Monte Carlo. Chapman & Hall/CRC, 113–162.",
  palomares2019:
    "Palomares MLD, Pauly D (2019). On the creeping increase of vessels' fishing power. Ecology and Society 24(3): 31.",
  pauly1979:
    "Pauly D (1979). Gill size and temperature as governing factors in fish growth: a generalization of von Bertalanffy's growth formula. Berichte aus dem Institut für Meereskunde, Kiel 63.",
  pauly1980:
    "Pauly D (1980). On the interrelationships between natural mortality, growth parameters, and mean environmental temperature in 175 fish stocks. Journal du Conseil 39: 175–192.",
  pauly1981:
    "Pauly D, David N (1981). ELEFAN I, a BASIC program for the objective extraction of growth parameters from length-frequency data. Meeresforschung 28: 205–211.",
  pauly1983:
    "Pauly D (1983). Length-converted catch curves: a powerful tool for fisheries research in the tropics (part I). Fishbyte 1(2): 9–13.",
  pauly1984:
    "Pauly D (1984). Fish population dynamics in tropical waters: a manual for use with programmable calculators. ICLARM Studies and Reviews 8.",
  pauly1986:
    "Pauly D, Soriano ML (1986). Some practical extensions to Beverton and Holt's relative yield-per-recruit model. In: Maclean JL, Dizon LB, Hosillos LV (eds), The First Asian Fisheries Forum. Asian Fisheries Society, Manila, 491–495.",
  pauly1990:
    "Pauly D (1990). Length-converted catch curves and the seasonal growth of fishes. Fishbyte 8(3): 33–38.",
  paulyMunro1984:
    "Pauly D, Munro JL (1984). Once more on the comparison of growth in fish and invertebrates. Fishbyte 2(1): 21.",
  pearson1900:
    "Pearson K (1900). On the criterion that a given system of deviations from the probable in the case of a correlated system of variables is such that it can be reasonably supposed to have arisen from random sampling. Philosophical Magazine, Series 5, 50: 157–175.",
  pella1969:
    "Pella JJ, Tomlinson PK (1969). A generalized stock production model. Inter-American Tropical Tuna Commission Bulletin 13: 419–496.",
  pope1972:
    "Pope JG (1972). An investigation of the accuracy of virtual population analysis using cohort analysis. ICNAF Research Bulletin 9: 65–74.",
  powell1979:
    "Powell DG (1979). Estimation of mortality and growth parameters from the length frequency of a catch. Rapports et Procès-Verbaux des Réunions, Conseil International pour l'Exploration de la Mer 175: 167–169.",
  quinn1999: "Quinn TJ, Deriso RB (1999). Quantitative fish dynamics. Oxford University Press, New York.",
  rao1994:
    "Rao GS (1994). Mortality rates and stock assessment of Metapenaeus monoceros along the Kakinada coast. Journal of the Marine Biological Association of India 36: 1–18.",
  rikhter1976:
    "Rikhter VA, Efanov VN (1976). On one of the approaches to estimation of natural mortality of fish populations. ICNAF Research Document 76/VI/8.",
  roaUreta2012:
    "Roa-Ureta RH (2012). Modelling in-season pulses of recruitment and hyperstability-hyperdepletion in the Loligo gahi fishery around the Falkland Islands with generalized depletion models. ICES Journal of Marine Science 69: 1403–1415.",
  robbins1951:
    "Robbins H, Monro S (1951). A stochastic approximation method. Annals of Mathematical Statistics 22: 400–407.",
  rosenberg1990:
    "Rosenberg AA, Kirkwood GP, Crombie JA, Beddington JR (1990). The assessment of stocks of annual squid species. Fisheries Research 8: 335–350.",
  rudd2018:
    "Rudd MB, Thorson JT (2018). Accounting for variable recruitment and fishing mortality in length-based stock assessments for data-limited fisheries. Canadian Journal of Fisheries and Aquatic Sciences 75: 1019–1035.",
  schaefer1954:
    "Schaefer MB (1954). Some aspects of the dynamics of populations important to the management of the commercial marine fisheries. Inter-American Tropical Tuna Commission Bulletin 1: 27–56.",
  schwamborn2019:
    "Schwamborn R, Mildenberger TK, Taylor MH (2019). Assessing sources of uncertainty in length-based estimates of body growth in populations of fishes and macroinvertebrates with bootstrapped ELEFAN. Ecological Modelling 393: 37–51.",
  shepherd1987:
    "Shepherd JG (1987). A weakly parametric method for estimating growth parameters from length composition data. In: Pauly D, Morgan GR (eds), Length-based methods in fisheries research. ICLARM Conference Proceedings 13: 113–119.",
  somers1988: "Somers IF (1988). On a seasonally oscillating growth function. Fishbyte 6(1): 8–11.",
  sparre1998:
    "Sparre P, Venema SC (1998). Introduction to tropical fish stock assessment. Part 1: Manual. FAO Fisheries Technical Paper 306/1, revision 2.",
  storn1997:
    "Storn R, Price K (1997). Differential evolution: a simple and efficient heuristic for global optimization over continuous spaces. Journal of Global Optimization 11: 341–359.",
  taylor1958: "Taylor CC (1958). Cod growth and temperature. Journal du Conseil 23: 366–370.",
  then2015:
    "Then AY, Hoenig JM, Hall NG, Hewitt DA (2015). Evaluating the predictive performance of empirical estimators of natural mortality rate using information on over 200 fish species. ICES Journal of Marine Science 72: 82–92.",
  thompson1934:
    "Thompson WF, Bell FH (1934). Biological statistics of the Pacific halibut fishery. 2. Effect of changes in intensity upon total yield and yield per unit of gear. Report of the International Fisheries Commission 8.",
  thorson2017:
    "Thorson JT, Munch SB, Cope JM, Gao J (2017). Predicting life history parameters for all fishes worldwide. Ecological Applications 27: 2262–2276.",
  tierney1986:
    "Tierney L, Kadane JB (1986). Accurate approximations for posterior moments and marginal densities. Journal of the American Statistical Association 81: 82–86.",
  tierney1994:
    "Tierney L (1994). Markov chains for exploring posterior distributions. Annals of Statistics 22: 1701–1728.",
  troadec1977:
    "Troadec JP (1977). Méthodes semi-quantitatives d'évaluation. FAO Fisheries Circular 701: 131–141.",
  tukey1958:
    "Tukey JW (1958). Bias and confidence in not-quite large samples. Annals of Mathematical Statistics 29: 614.",
  vecchia1988:
    "Vecchia AV (1988). Estimation and model identification for continuous spatial processes. Journal of the Royal Statistical Society B 50: 297–312.",
  vehtari2021:
    "Vehtari A, Gelman A, Simpson D, Carpenter B, Bürkner PC (2021). Rank-normalization, folding, and localization: an improved R-hat for assessing convergence of MCMC. Bayesian Analysis 16: 667–718.",
  walford1946:
    "Walford LA (1946). A new graphic method of describing the growth of animals. Biological Bulletin 90: 141–147.",
  wetherall1986:
    "Wetherall JA (1986). A new method for estimating growth and mortality parameters from length-frequency data. Fishbyte 4(1): 12–14.",
  widrig1954:
    "Widrig TM (1954). Method of estimating fish populations, with application to Pacific sardine. Fishery Bulletin 56: 141–166.",
  winker2018:
    "Winker H, Carvalho F, Kapur M (2018). JABBA: Just Another Bayesian Biomass Assessment. Fisheries Research 204: 275–288.",
  yu2011:
    "Yu Y, Meng XL (2011). To center or not to center: that is not the question. An ancillarity-sufficiency interweaving strategy (ASIS) for boosting MCMC efficiency. Journal of Computational and Graphical Statistics 20: 531–570.",
  zou2008:
    "Zou GY, Donner A (2008). Construction of confidence limits about effect measures: a general approach. Statistics in Medicine 27: 1693–1702.",
};

export type ReferenceKey = keyof typeof REFERENCES;

/** The works whose details could not be confirmed from any published citation of them. */
export const UNCHECKED: readonly ReferenceKey[] = [
  "appeldoorn1987",
  "beddington1983",
  "cushing1968",
  "deLury1947",
  "formacion1991",
  "garcia1989",
  "hoenigLawing1983",
  "leslie1939",
  "mace1993",
  "millar1992",
  "moreau1991",
  "munro1982",
  "pauly1990",
  "roaUreta2012",
  "rosenberg1990",
  "shepherd1987",
  "thompson1934",
  "troadec1977",
  "walford1946",
  "wetherall1986",
  "widrig1954",
];
