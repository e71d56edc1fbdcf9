import type { Catalogue } from "../core/messages";

/** Translated by a model, and not yet read by a native speaker. */
export const FRENCH: Catalogue = {
  locale: "fr",
  decimalMark: ",",
  thousandsMark: "\u00A0",
  percentSign: "\u00A0%",
  messages: {
    advice: {
      belowLimit:
        "{claim}\u00A0: le ratio de potentiel de reproduction (SPR) est de {spr:percent}, sous sa limite de {limit:percent}.",
      belowTarget:
        "{claim}\u00A0: le ratio de potentiel de reproduction (SPR) est de {spr:percent}, sous sa cible de {target:percent}.",
      withinTarget:
        "{claim}\u00A0: le ratio de potentiel de reproduction (SPR) est de {spr:percent}, au-dessus de sa cible de {target:percent}.",
      uncertain:
        "{claim}\u00A0: le ratio de potentiel de reproduction (SPR) est de {spr:percent}, pour une cible de {target:percent} et une limite de {limit:percent}.",
      probablyAboveLimit: "Le SPR est probablement au-dessus de sa limite.",
      perhapsBelowLimit: "Le SPR est peut-être sous sa limite.",
      biomass:
        "{claim}\u00A0: la biomasse féconde est à {depletion:percent} de son niveau sans pêche, pour une cible de {target:percent}.",
      stop: "Arrêter la pêche.",
      cut: "Réduire l’effort de {share:percent}{catch}.",
      cutToRebuild: "Pour que le stock se reconstitue, réduire l’effort de {share:percent}{catch}.",
      cutAsPrecaution: "Par précaution, réduire l’effort de {share:percent}{catch}.",
      hold: "Ne pas augmenter l’effort{catch}.",
      rise: "L’effort peut augmenter de {share:percent} au plus{catch}.",
      riseAtMost: "Ne pas augmenter l’effort de plus de {share:percent}{catch}.",
      catch: ", soit des captures d’environ {catch} en {year:year}",
      bySex: "Chaque sexe a sa croissance et sa mortalité, et le SPR est celui des femelles.",
      risen:
        "Depuis {year:year}, la mortalité par pêche a probablement augmenté (probabilité\u00A0: {probability:probability}).",
      fallen:
        "Depuis {year:year}, la mortalité par pêche a probablement baissé (probabilité\u00A0: {probability:probability}).",
      noTrend:
        "Les données ne permettent pas de dire si la mortalité par pêche a augmenté ou baissé depuis {year:year}.",
      yieldBoth:
        "Avec l’effort recommandé, la production serait {first} la première année, et {later} à long terme.",
      yieldLater: "Avec l’effort recommandé, la production serait {later} à long terme.",
      same: "à peu près la même",
      lower: "inférieure de {share:percent}",
      higher: "supérieure de {share:percent}",
      probabilities:
        "Probabilité que le SPR soit sous sa cible de {target:percent}\u00A0: {belowTarget:probability}\u00A0; sous sa limite de {limit:percent}\u00A0: {belowLimit:probability}.",
      biomassProbability:
        "Probabilité que la biomasse féconde soit sous sa cible\u00A0: {belowTarget:probability}.",
      targetEffort:
        "L’effort cible est de {effort:percent} de l’effort actuel\u00A0: le plus élevé auquel le SPR atteint sa cible, avec un risque d’au plus {risk:percent} d’être sous la limite.",
      heldByBiomass: "L’effort recommandé est plus faible, car la biomasse féconde est sous sa cible.",
      heldByRule:
        "L’effort n’augmente que de {rise:percent} à la fois, et seulement si les données sont solides, la biomasse n’est pas basse et le SPR atteint sa cible avec une probabilité de {sure:percent}.",
      surerM:
        "La mortalité naturelle est la première source d’incertitude ({share:percent} de la variance). Pour la réduire, mesurer M sur ce stock\u00A0: lire l’âge des plus vieux animaux, ou en marquer.",
      surerGrowth:
        "La croissance est la première source d’incertitude ({share:percent} de la variance). Pour la réduire, mesurer Linf et K sur ce stock, par lecture d’âges ou marquage.",
      surerMaturity:
        "La maturité est la première source d’incertitude ({share:percent} de la variance). Pour la réduire, mesurer la taille à maturité sur quelques centaines de femelles.",
      surerSelection:
        "La sélectivité de l’engin est la première source d’incertitude ({share:percent} de la variance). Pour la réduire, vérifier avec un autre engin si les grands animaux lui échappent.",
      surerSampling:
        "L’échantillonnage est la première source d’incertitude ({share:percent} de la variance). Pour la réduire, échantillonner plus de traits chaque mois pendant une année de plus.",
      todayIsMean: "L’effort actuel est la moyenne des trois dernières années.",
      steps:
        "Si une telle réduction est impossible d’un coup, passer à {efforts:percent} de l’effort actuel en {count} étapes annuelles.",
      stepsRisk:
        "La probabilité que la biomasse féconde soit sous sa limite à la dernière étape est alors de {inSteps:probability}, contre {atOnce:probability} avec une seule réduction.",
      surerModel:
        "L’erreur propre au modèle est la première source d’incertitude ({share:percent} de la variance). Pour la réduire, lire chaque année l’âge d’un échantillon des captures, et faire réaliser une évaluation complète par âge.",
      yieldBasis: "La comparaison porte sur le maintien de l’effort actuel, et non sur la dernière capture.",
    },
    caution: {
      fewAnimals: "Avec {count:# animal mesuré|# animaux mesurés} seulement, on ne peut pas juger un stock.",
      juveniles: "Seuls {mature:percent} des animaux mesurés ont la taille de maturité.",
      lateSelection:
        "L’engin semble ne prendre que les plus grands animaux\u00A0: leurs tailles renseignent donc peu sur la pêche.",
      indexConflict: "L’indice d’abondance contredit les tailles.",
      oldCatches: "Les captures s’arrêtent en {last:year}, mais les tailles vont jusqu’en {today:year}.",
      oldIndex:
        "Aucun indice d’abondance ne va au-delà de {last:year}\u00A0: aucun ne renseigne donc sur le stock en {today:year}.",
      oldLengths:
        "Les dernières tailles datent de {last:year}\u00A0: l’état en {today:year} repose donc sur les seules captures.",
      checksBelow: "Toutes les vérifications placent le stock sous sa limite, mais pas le modèle principal.",
      checksAbove:
        "Toutes les vérifications placent le stock au-dessus de sa limite, mais pas le modèle principal.",
      contradicted:
        "Les échantillons contredisent les hypothèses sur la croissance, la maturité ou la mortalité de cette espèce.",
      roughFit:
        "Le modèle ne s’ajuste qu’approximativement aux tailles. Les échantillons mélangent peut-être des espèces, des sexes ou des engins.",
      unsettled:
        "Le calcul n’est pas tout à fait stabilisé\u00A0: les chiffres peuvent varier un peu si on le relance.",
      indexUnused: "L’indice d’abondance ne suit pas les autres données\u00A0: il compte donc peu.",
      effortUnused: "L’effort enregistré ne suit pas les autres données\u00A0: il compte donc peu.",
      noShares: "La part de chaque engin dans les captures est inconnue, et l’état en dépend.",
      unsampled:
        "Aucune taille n’a été mesurée pour {gears}\u00A0: les tailles capturées ont donc été supposées.",
      missesLarge:
        "Les grands animaux semblent échapper à l’engin. Le résultat en tient compte, mais il est moins sûr.",
      gillnet:
        "Les grands animaux échappent à un filet maillant\u00A0: ses tailles renseignent donc peu sur l’intensité de la pêche.",
      usualM:
        "La mortalité naturelle n’a pas été mesurée\u00A0: celle d’un poisson type a été utilisée. Une espèce à vie longue peut être plus pêchée qu’il n’y paraît.",
      usualMaturity:
        "La taille à laquelle les animaux deviennent matures n’a pas été mesurée, mais supposée.",
      oddYear:
        "La pêche de {year:year} valait {share:percent} de la moyenne des trois dernières années. L’état et l’avis se rapportent à cette moyenne.",
      fewMonths:
        "Les échantillons couvrent moins de trois mois, qui ne représentent peut-être pas toute l’année.",
      undated: "Les tailles n’ont pas d’année\u00A0: elles ont été attribuées à {year:year}.",
      lastLengths: "Aucune taille n’a été mesurée depuis {year:year}.",
      noRates:
        "Rien n’indique à quel rythme les animaux grandissent et meurent\u00A0: la biomasse et la capture recommandée sont donc approximatives.",
      gearChanged: "L’engin de pêche a peut-être changé en {year:year}. Le résultat n’en tient pas compte.",
      creeping:
        "Les navires sont peut-être devenus plus efficaces. Le stock serait alors en moins bon état qu’il ne paraît.",
    },
    chart: {
      year: "Année",
      catch: "Captures",
      withUnit: "{name} ({unit})",
      target: "Cible",
      limit: "Limite",
      msy: "RMD",
      course: "Estimation de {label} par année. En tirets\u00A0: {interval}.",
    },
    course: {
      fishing: "SPR (plus bas\u00A0: plus de pêche)",
      biomass: "Biomasse féconde",
      fit: "Tailles observées et ajustées{whose}",
      fitCaption:
        "Les points sont les parts moyennes des échantillons par taille, et la courbe est celle du modèle.",
      length: "Taille",
      share: "Part moyenne d’un échantillon",
      observed: "Observées",
      fitted: "Ajustées",
      females: "femelles",
      males: "mâles",
    },
    overview: {
      title: "Vue d’ensemble des stocks",
      headline: "{count:# stock|# stocks}\u00A0: {counts}.",
      count: "{count} {status}",
      withinTarget: "dans la cible",
      belowTarget: "sous la cible",
      belowLimit: "sous la limite",
      uncertain: "d’état incertain",
      done: "avec résultat",
      failed: "sans résultat",
      notRun: "sans évaluation",
      stock: "Stock",
      status: "État",
      inWords: "Ce que cela signifie",
      claim: "{claim}.",
      warnings: "Alertes",
      advisedEffort: "Effort recommandé (de l’actuel)",
      advisedCatch: "Capture recommandée",
      chart: "{label} de chaque stock",
      estimate: "Estimation",
      note: "L’état est le moins bon de la pêche et de la biomasse. Chaque barre est un intervalle de crédibilité ou de confiance à 95\u00A0%, et son point est l’estimation.",
      badInput: "Il faut corriger les données ou les paramètres.",
      unclear: "Les données peuvent se lire de plusieurs façons, et le biologiste doit choisir.",
      noAnswer: "En l’état, ces données ne donnent pas de réponse\u00A0; il faut peut-être les corriger.",
      defect: "Catchbook n’a pas pu terminer.",
      cancelled: "Le calcul a été annulé avant la fin de ce stock.",
      details:
        "Pour le biologiste, la feuille All warnings donne en anglais les avertissements de chaque stock et la cause de chaque échec.",
      aboutBiomass: "SSB/SSB0 est la biomasse féconde, rapportée à son niveau sans pêche.",
      lastYear: "{label} l’an dernier",
    },
    page: {
      lower: "Borne inf. 95\u00A0%",
      upper: "Borne sup. 95\u00A0%",
      credible: "Intervalle de crédibilité à 95\u00A0%",
      confidence: "Intervalle de confiance à 95\u00A0%",
      range: "{from} à {to}",
      none: "aucun",
      advice: "État du stock et avis",
      warnings: "Avertissements",
      moreWarnings:
        "Pour le biologiste, la feuille Settings contient {count:# autre avertissement|# autres avertissements}.",
      figure: "Figure",
      table: "Tableau",
      typeYourOwn: "Saisissez le vôtre",
      outOfRange: "Hors plage",
      madeWith: "Réalisé avec Catchbook {version}",
      warningsFollow:
        "Pour le biologiste, la partie en anglais contient {count:# autre avertissement|# autres avertissements}.",
    },
    plan: {
      title: "Plan pour {centre}",
      titleUnnamed: "Plan pour le site de débarquement",
      cut: "Réduire l’effort de chaque engin de {share:percent}.",
      hold: "Maintenir l’effort actuel de chaque engin.",
      rise: "L’effort de chaque engin peut augmenter de {share:percent} au plus.",
      keepRest: "Garder les maillages et les mois de pêche actuels.",
      byStock:
        "{stock} contraint le plan\u00A0: son risque d’être sous sa limite est de {today:probability} avec l’effort actuel, et de {plan:probability} avec le plan.",
      protection: "Protéger ce stock coûte {cost:percent} des recettes actuelles à long terme.",
      freeProtection: "Protéger ce stock coûte moins de 1\u00A0% des recettes actuelles à long terme.",
      next: "Sans lui, {stock} contraindrait le plan.",
      byRevenue:
        "Aucun stock ne contraint le plan\u00A0: plus d’effort ne rapporterait guère plus à long terme.",
      byStep:
        "Aucun stock ne contraint le plan, mais l’effort n’augmente que par étapes. Réévaluer avant la suivante.",
      byDoubts:
        "Plus d’effort rapporterait peut-être plus, mais les données ne montrent pas que ce serait sûr.",
      revenue:
        "Les recettes seraient de {first:percent} des recettes actuelles la première année, et de {later:percent} à long terme.",
      paysAndReturns:
        "{gear} paie le plus au début\u00A0: il perd {loss:percent}, et retrouve ses recettes actuelles en année {year}.",
      paysLong:
        "{gear} paie le plus au début\u00A0: il perd {loss:percent}, et reste sous ses recettes actuelles après {years} ans.",
      gain: "{gear} gagne {share:percent}",
      loss: "{gear} perd {share:percent}",
      even: "{gear} gagne autant",
      longRun: "À long terme, {changes}.",
      better:
        "Un plan par engin rapporterait à long terme {revenue:percent} des recettes actuelles, pour le même risque accepté\u00A0: {orders}.",
      effortOf: "{gear} à {effort:percent} de l’effort actuel",
      meshOf: "{gear} avec un maillage de {mesh} mm",
      closed: "pêche fermée ({first:month} à {last:month})",
      closedOne: "pêche fermée en {first:month}",
      closedFor: "{closure} pour {gears}",
      moved: "{closure}, avec report de cet effort sur les autres mois",
      described: "{name}\u00A0: {orders}.",
      covers: "Les stocks évalués font {share:percent} des débarquements.",
      notAssessed:
        "Non évalués, donc non protégés\u00A0: {stocks}. Leur capture par unité d’effort est supposée constante.",
      others: "{count:# autre|# autres}",
      byWeight: "Faute de prix, les recettes désignent ici le poids débarqué.",
      meanPrice: "Faute de prix propre, ces espèces ont reçu le prix moyen\u00A0: {stocks}.",
      poorData: "Les données sont faibles pour {stocks}\u00A0: le plan est moins sûr qu’il n’y paraît.",
      lowBiomass:
        "La biomasse féconde de {stocks} est probablement sous sa limite aujourd’hui, et pourrait exiger au début une réduction plus forte.",
      belowTarget:
        "Le plan protège la limite de chaque stock. Ceux-ci restent sous leur cible\u00A0: {stocks}.",
      chart: "Recettes et SPR de chaque stock selon l’effort",
      effortAxis: "Effort de chaque engin (part de l’actuel)",
      revenueAxis: "Recettes (des actuelles) et SPR",
      revenueLine: "Recettes à long terme",
      limit: "Limite",
      today: "Aujourd’hui",
      plan: "Le plan",
      mix: "Meilleur partage par engin",
      best: "Avec maillage et fermeture",
      own: "Votre scénario",
      whoGains: "Qui gagne et qui perd avec le plan",
      gear: "Engin",
      allGears: "Total",
      share: "Part des recettes",
      firstYear: "Première année",
      later: "Long terme",
      back: "Rétabli en année",
      profit: "Bénéfice à long terme",
      gearsNote:
        "Les chiffres sont des parts des recettes actuelles, avec des intervalles de crédibilité à 95\u00A0%.",
      choices: "Le plan et les autres choix",
      scenario: "Scénario",
      effortColumn: "Effort\u00A0: {gear}",
      revenueColumn: "Recettes\u00A0: {gear}",
      highestRisk: "Risque le plus élevé",
      safe: "Sûr\u00A0?",
      yes: "Oui",
      no: "Non",
      choicesNote:
        "Les recettes sont celles du long terme. Sûr signifie qu’aucun stock évalué ne dépasse son risque accepté.",
      typeNote:
        "Dans les cellules jaunes, saisissez des efforts de 0\u00A0% à 200\u00A0%. Cette ligne est approchée.",
      stocks: "Les stocks",
      stock: "Stock",
      landed: "Part des débarquements",
      sprToday: "SPR actuel",
      sprPlan: "SPR avec le plan",
      riskToday: "Risque actuel",
      riskPlan: "Risque avec le plan",
      accepted: "Risque accepté",
      stocksNote:
        "Le ratio de potentiel de reproduction (SPR) est la part de sa reproduction que la pêche laisse à un stock. Le risque est la probabilité que le SPR soit sous sa limite.",
      moreStocks: "La feuille Stocks les contient tous.",
      mostAtRisk: "Ce sont les stocks les plus à risque.",
    },
    production: {
      biomass: "{claim}\u00A0: la biomasse vaut {ratio:ratio} fois sa cible (B/BMSY).",
      fishing: "{claim}\u00A0: la mortalité par pêche vaut {ratio:ratio} fois sa cible (F/FMSY).",
      probabilities:
        "Probabilité qu’en {year:year} le stock ait été surexploité\u00A0: {overfished:probability}\u00A0; sous sa limite (la moitié de BMSY)\u00A0: {belowLimit:probability}\u00A0; qu’il y ait eu surpêche\u00A0: {overfishing:probability}.",
      msy: "Le rendement maximal durable (RMD) est de {msy}{unit}. Les captures de {year:year} étaient de {last}.",
      oldCatches: "Les captures s’arrêtent en {year:year}\u00A0: ce n’est donc pas l’état actuel.",
      oldIndex:
        "Aucun indice ne va au-delà de {index:year}\u00A0: l’état en {year:year} est donc une supposition.",
      noAdvice: "Il n’y a pas d’avis sur les captures, car le calcul n’a pas convergé.",
      stop: "Arrêter la pêche à partir de {first:year}.",
      cut: "Réduire les captures à {most} par an au plus, à partir de {first:year}{change}.",
      inSteps:
        "N’augmenter les captures que par étapes, jusqu’à {most} par an au plus, à partir de {first:year}{change}.",
      atMost: "Capturer au plus {most} par an à partir de {first:year}{change}.",
      held: "N’augmenter ni les captures ni l’effort\u00A0: capturer au plus {most} par an{change}.",
      same: ", soit environ la moyenne des trois dernières années",
      times: ", soit {times:rough} fois la moyenne des trois dernières années",
      less: ", soit {share:percent} de moins que la moyenne des trois dernières années",
      more: ", soit {share:percent} de plus que la moyenne des trois dernières années",
      rule: "L’avis est la plus forte capture constante qui laisse la biomasse et la pêche à leurs cibles en {last:year}, avec une probabilité de {wanted:percent}.",
      ruleWithRisk:
        "L’avis est la plus forte capture constante qui laisse la biomasse et la pêche à leurs cibles en {last:year}, avec une probabilité d’au moins {wanted:percent}, et un risque d’au plus {risk:percent} de passer sous la moitié de BMSY.",
      whyStop:
        "Même sans captures, la probabilité que la biomasse atteigne sa cible en {last:year} est de {green:probability}, contre {wanted:percent} souhaités.",
      whyStopRisk:
        "La probabilité qu’elle soit sous la moitié de BMSY est alors de {belowLimit:probability}, contre {risk:percent} acceptés.",
      needsLonger: "Il lui faut plus de temps pour se reconstituer.",
      whyHeld:
        "Le modèle permettrait davantage, mais ses données sont trop anciennes pour montrer que c’est sans danger.",
      catchAlone:
        "Il n’y a que des captures, sans indice d’abondance\u00A0: l’état est donc surtout une hypothèse. Le RMD est plus fiable.",
      guessedState:
        "L’état du stock en {year:year} a été supposé d’après les captures. Les connaissances locales pourraient changer le résultat.",
      guessedGrowth:
        "La vitesse de reconstitution de cette espèce est une hypothèse, qui convient à un poisson à vie longue.",
      hopeful:
        "Les données ne montrent pas la taille du stock\u00A0: l’état est donc peut-être trop optimiste.",
      strayCatch:
        "Les captures de {year:year} valent {times:rough} fois les plus fortes des autres années. Si c’est une erreur, le RMD est faux aussi.",
      suddenCatch:
        "Les captures ont changé brusquement en {year:year}, et l’état ne reflète qu’une partie de ce changement.",
      poorIndex:
        "L’indice d’abondance et les captures concordent mal\u00A0: le résultat est donc moins sûr qu’il n’y paraît.",
      indicesDiffer:
        "Les indices d’abondance se contredisent\u00A0: l’état est donc moins sûr qu’il n’y paraît.",
      conflict: "Les données contredisent les hypothèses faites sur le stock.",
      failedCheck:
        "Le modèle échoue à au moins un des tests habituels\u00A0: le résultat est donc moins sûr qu’il n’y paraît.",
      fewYears: "Il n’y a que {count:# année|# années} de captures, trop peu pour conclure.",
      heavyAtFirst:
        "Au début, la capture recommandée est probablement une surpêche, tant que le stock n’est pas reconstitué. Pour l’éviter, commencer à {most} au plus, puis augmenter à mesure que le stock croît.",
      risky:
        "Si la capture recommandée est prélevée chaque année quoi qu’il arrive, la biomasse sera sous la moitié de BMSY en {last:year} avec une probabilité de {risk:percent}. Réévaluer le stock régulièrement.",
      aboveMsy:
        "La capture recommandée dépasse le RMD ({msy}). Elle puise dans la biomasse au-dessus de BMSY et ne peut pas durer.",
      largeRise:
        "La capture recommandée demande {times:rough} fois l’effort de la dernière année. Augmenter l’effort par étapes de {step:percent} au plus, et réévaluer le stock après chacune.",
      biomassChart: "Biomasse",
      fishingChart: "Mortalité par pêche",
      catchChart: "Captures et RMD",
      catchCaption: "Les points sont les captures déclarées, et la ligne horizontale est le RMD estimé.",
      smoothed: "Lissées",
    },
    scenario: {
      title: "Quel serait l’effet de chaque mesure\u00A0?",
      scenario: "Scénario",
      effort: "Effort",
      spr: "SPR",
      risk: "Risque sous la limite",
      firstYear: "Captures, 1re année",
      yield: "Captures à long terme",
      revenue: "Recettes à long terme",
      years: "Années pour la cible",
      safe: "Sûr à long terme\u00A0?",
      today: "Sans changement",
      advised: "Effort recommandé",
      mesh: "Maillage plus grand",
      own: "Votre scénario",
      closed: "Fermeture\u00A0: {months}",
      ownClosed: "Votre fermeture\u00A0: {months}",
      moved: "{closure}, effort reporté",
      month: "{first:month}",
      months: "{first:month} à {last:month}",
      anyMonths: "{count} mois au choix",
      notReached: "Non atteinte",
      yes: "Oui",
      lowSpr: "Non\u00A0: SPR bas",
      highRisk: "Non\u00A0: risque élevé",
      note: "L’effort est la quantité de pêche, par exemple des jours de mer. Le SPR et le risque valent à long terme. L’effort et les captures sont en pourcentage des valeurs sans changement. L50 est la taille de sélection à 50\u00A0%\u00A0: elle augmente avec le maillage.",
      safeNote: "Sûr signifie un SPR d’au moins {target:percent} et un risque d’au plus {risk:percent}.",
      chart: "SPR et captures à long terme",
      chartCaption: "Chaque effort est maintenu indéfiniment, avec l’engin actuel.",
      effortAxis: "Effort (× l’actuel)",
      shareAxis: "SPR, et captures en\u00A0% des actuelles",
      yieldLine: "Captures",
      adviceLine: "Avis",
    },
    status: {
      credible: "intervalle de crédibilité à 95\u00A0%\u00A0:",
      confidence: "intervalle de confiance à 95\u00A0%\u00A0:",
      amount: "{value} {unit}",
      overfished: "Le stock est surexploité",
      farOverfished: "Le stock est fortement surexploité",
      mayBeOverfished: "Le stock est peut-être surexploité",
      notOverfished: "Le stock n’est pas surexploité",
      tooHeavy: "La pêche est trop intense",
      farTooHeavy: "La pêche est beaucoup trop intense",
      mayBeTooHeavy: "La pêche est peut-être trop intense",
      notTooHeavy: "La pêche respecte sa cible",
      lowButLight:
        "La pêche actuelle est donc assez modérée, mais le stock est bas et a besoin de temps pour se reconstituer.",
      perhapsLowButLight:
        "La pêche actuelle est donc assez modérée, mais le stock est peut-être bas et peut avoir besoin de temps pour se reconstituer.",
      heavyButHigh:
        "Il y a donc surpêche\u00A0: le stock n’est pas encore bas, mais il baissera si la pêche reste aussi intense.",
      heavyAndPerhapsLow: "Il y a donc surpêche, et le stock est peut-être déjà bas.",
      heavyAndLow: "La surpêche continue donc, alors que le stock est déjà bas.",
      holdEffort: "Ne pas augmenter l’effort avant de disposer d’une évaluation fiable.",
      noFit: "Le modèle n’a pas trouvé d’ajustement fiable à ces données.",
      lengthsMisfit:
        "Le modèle ne s’ajuste pas aux tailles, qui mélangent peut-être des espèces, des sexes ou des engins.",
      catchesMisfit:
        "Les captures et les tailles ne concordent pas, et ne viennent peut-être pas du même stock.",
      cannotTellFishing: "Les données ne permettent pas de dire si la pêche est trop intense",
      cannotTellBiomass: "Les données ne permettent pas de dire si le stock est surexploité",
      seemsNotTooHeavy:
        "La pêche semble respecter sa cible, mais les données ne suffisent pas pour en être sûr",
      seemsNotOverfished:
        "Le stock ne semble pas surexploité, mais les données ne suffisent pas pour en être sûr",
    },
    summary: {
      title: "Avis sur {stock}",
      titleUnnamed: "Avis sur le stock",
      outOfDate:
        "Périmé\u00A0: une valeur a changé sur une autre feuille. Relancez l’évaluation pour mettre cette page à jour.",
      howIsIt: "Dans quel état est le stock\u00A0?",
      howSure: "Quelle est la certitude\u00A0?",
      aboutSpr:
        "Le SPR mesure la pêche\u00A0: c’est la reproduction que laisse la pêche, en part de la reproduction sans pêche. Un SPR plus élevé est plus sûr.",
      aboutMsy:
        "B/BMSY est la biomasse rapportée au niveau qui donne le RMD\u00A0: sous 1, le stock est surexploité. F/FMSY est la mortalité par pêche rapportée au niveau qui donne le RMD\u00A0: au-dessus de 1, il y a surpêche.",
      aboutChecks:
        "La ligne du haut est cette évaluation. Les autres sont des vérifications, sans effet sur l’avis.",
      aboutCourse:
        "Les tirets sont les intervalles de crédibilité à 95\u00A0%. Une ligne horizontale est la cible.",
      aboutCourses:
        "Les tirets sont les intervalles de crédibilité à 95\u00A0%. Une ligne horizontale est la cible, ou le rendement maximal durable pour les captures.",
      aboutLimit: "La ligne rouge est la limite.",
      lengths: "Données\u00A0: {animals} animaux mesurés, en {samples:# échantillon|# échantillons}{when}.",
      raisedLengths: "Données\u00A0: tailles de {samples:# échantillon|# échantillons}{when}.",
      inYear: ", en {year:year}",
      inYears: ", de {first:year} à {last:year}",
      catches: "Captures de {first:year} à {last:year}.",
      catchesAndIndex: "Captures et indice d’abondance de {first:year} à {last:year}.",
      catchUnit: "Les captures sont dans l’unité des données.",
      settings: "La feuille Settings donne tous les paramètres et méthodes, en anglais.",
      noResult: "Cette évaluation ne permet pas de connaître l’état du stock.",
      notHealthy:
        "Cela ne veut pas dire que le stock est en bon état. Cette page ne donne ni chiffres ni scénarios, car ils pourraient tromper.",
      aboutFit: "Dans une évaluation solide, la courbe du modèle passe près des points.",
      needed: "Que faut-il faire\u00A0?",
      mend: "Le biologiste doit vérifier les données et les paramètres, puis relancer l’évaluation.",
      chart: "État du stock",
      chartWithChecks: "État du stock, avec vérifications",
      chartCaption:
        "Chaque point est une estimation, et son trait est l’intervalle de crédibilité ou de confiance à 95\u00A0%.",
      sprAxis: "Ratio de potentiel de reproduction (SPR)",
      shareAxis: "SPR ou biomasse, en part du niveau sans pêche",
      belowLimit: "Sous la limite",
      belowTarget: "Sous la cible",
      aboveTarget: "Au-dessus de la cible",
      shareLabel: "{method}\u00A0: {indicator} {value:percent}",
      ratioLabel: "{method}\u00A0: {indicator} {value:ratio}",
      model: "Modèle d’état",
      cohort: "Analyse de cohortes",
      howToType:
        "Dans les cellules jaunes, saisissez un effort de 0 à {effort:percent} et une L50 de {least} à {most}. Cette ligne est interpolée.",
      eachCatch: "Quel serait l’effet de chaque niveau de captures\u00A0?",
      eachLevel: "Quel serait l’effet de chaque niveau de pêche\u00A0?",
      eachYear: "{level} par an",
      healthyIn: "Bon état en {year:year}",
      belowLimitIn: "Sous la limite en {year:year}",
      advisedCatch: "Capture recommandée",
      noFishing: "Sans pêche",
      option: "Option {number}",
      aboutOptions:
        "Les pourcentages sont des probabilités. Bon état signifie que la biomasse et la pêche respectent leurs cibles. La limite est la moitié de BMSY.",
      howToTypeLevel:
        "Dans la cellule jaune, saisissez un nombre de {least} à {most}. Cette ligne est interpolée.",
      byClassic:
        "Ce diagnostic vient de la courbe des captures et de l’analyse de cohortes, qui supposent l’équilibre et un recrutement constant.",
      classicErrors:
        "Les erreurs des paramètres et des échantillons sont prises en compte, mais pas celles des hypothèses.",
      notResampled:
        "Les méthodes classiques n’ont pas été rééchantillonnées et ne donnent donc pas de probabilités. L’état et l’avis tiennent chaque valeur pour exacte et ignorent le risque.",
      addLengths: "Pour plus de certitude, ajouter une année d’échantillons de tailles.",
      addIndex:
        "Pour plus de certitude, ajouter un indice d’abondance ou une année d’échantillons de tailles.",
      checksHigher:
        "D’autres méthodes ({methods}) trouvent le stock en meilleur état que ne l’indique cette page.",
      checksLower:
        "D’autres méthodes ({methods}) trouvent le stock en moins bon état que ne l’indique cette page.",
      guessedM:
        "La mortalité naturelle a été déduite de la croissance. Elle peut être fausse d’un facteur deux, et l’état avec elle.",
      zDiffers:
        "Les méthodes divergent sur la mortalité\u00A0: le niveau de pêche est donc moins sûr qu’il n’y paraît.",
      notRaised:
        "Chaque mois compte autant, quels que soient ses débarquements. La pêche peut alors sembler plus faible qu’elle ne l’est.",
      whatToCheck: "Le premier avertissement de la feuille Settings dit quoi vérifier, en anglais.",
      noGrowth: "Les échantillons ne montrent pas à quelle vitesse les animaux grandissent.",
      noFishingFound: "La mortalité naturelle utilisée est égale ou supérieure à la mortalité totale.",
      noAdults: "Aucun animal mesuré n’atteint la taille de maturité.",
      exploitable: "biomasse exploitable",
      biomass: "biomasse",
    },
  },
};
