import type { Catalogue } from "../core/messages";

/** Translated by a model, and not yet read by a native speaker. */
export const SPANISH: Catalogue = {
  locale: "es",
  decimalMark: ",",
  thousandsMark: "\u00A0",
  percentSign: "\u00A0%",
  messages: {
    advice: {
      belowLimit:
        "{claim}: el índice de potencial reproductivo (SPR) es del {spr:percent}, por debajo de su límite del {limit:percent}.",
      belowTarget:
        "{claim}: el índice de potencial reproductivo (SPR) es del {spr:percent}, por debajo de su objetivo del {target:percent}.",
      withinTarget:
        "{claim}: el índice de potencial reproductivo (SPR) es del {spr:percent}, por encima de su objetivo del {target:percent}.",
      uncertain:
        "{claim}: el índice de potencial reproductivo (SPR) es del {spr:percent}, frente a un objetivo del {target:percent} y un límite del {limit:percent}.",
      probablyAboveLimit: "El SPR probablemente está por encima de su límite.",
      perhapsBelowLimit: "El SPR podría estar por debajo de su límite.",
      biomass:
        "{claim}: la biomasa reproductora es el {depletion:percent} de su nivel sin pesca, frente a un objetivo del {target:percent}.",
      stop: "Detener la pesca.",
      cut: "Reducir el esfuerzo un {share:percent}{catch}.",
      cutToRebuild: "Para que la población se recupere, reducir el esfuerzo un {share:percent}{catch}.",
      cutAsPrecaution: "Por precaución, reducir el esfuerzo un {share:percent}{catch}.",
      hold: "No aumentar el esfuerzo{catch}.",
      rise: "El esfuerzo puede aumentar hasta un {share:percent}{catch}.",
      riseAtMost: "No aumentar el esfuerzo más de un {share:percent}{catch}.",
      catch: ": equivale a una captura de alrededor de {catch} en {year:year}",
      bySex: "Cada sexo tiene su crecimiento y su mortalidad, y el SPR es el de las hembras.",
      risen:
        "Desde {year:year}, la mortalidad por pesca probablemente ha aumentado (probabilidad: {probability:probability}).",
      fallen:
        "Desde {year:year}, la mortalidad por pesca probablemente ha disminuido (probabilidad: {probability:probability}).",
      noTrend: "Los datos no permiten saber si la mortalidad por pesca ha subido o bajado desde {year:year}.",
      yieldBoth:
        "Con el esfuerzo recomendado, el rendimiento sería {first} el primer año, y {later} a largo plazo.",
      yieldLater: "Con el esfuerzo recomendado, el rendimiento sería {later} a largo plazo.",
      same: "casi igual",
      lower: "un {share:percent} menor",
      higher: "un {share:percent} mayor",
      probabilities:
        "Probabilidad de que el SPR esté por debajo de su objetivo del {target:percent}: {belowTarget:probability}; de su límite del {limit:percent}: {belowLimit:probability}.",
      biomassProbability:
        "Probabilidad de que la biomasa reproductora esté por debajo de su objetivo: {belowTarget:probability}.",
      targetEffort:
        "El esfuerzo objetivo es el {effort:percent} del actual: el mayor con el que el SPR cumple su objetivo, con un riesgo máximo del {risk:percent} de bajar del límite.",
      heldByBiomass:
        "El esfuerzo recomendado es menor, porque la biomasa reproductora está por debajo de su objetivo.",
      heldByRule:
        "El esfuerzo sube como máximo un {rise:percent} cada vez, y solo si los datos son sólidos, la biomasa no es baja y el SPR cumple su objetivo con una probabilidad del {sure:percent}.",
      surerM:
        "La mortalidad natural es la mayor fuente de incertidumbre ({share:percent} de la varianza). Para reducirla, medir M en esta población: determinar la edad de los animales más viejos, o marcar algunos.",
      surerGrowth:
        "El crecimiento es la mayor fuente de incertidumbre ({share:percent} de la varianza). Para reducirla, medir Linf y K en esta población, con edades o marcas.",
      surerMaturity:
        "La madurez es la mayor fuente de incertidumbre ({share:percent} de la varianza). Para reducirla, medir la talla de madurez en unos cientos de hembras.",
      surerSelection:
        "La selectividad del arte es la mayor fuente de incertidumbre ({share:percent} de la varianza). Para reducirla, comprobar con otro arte si se escapan los animales grandes.",
      surerSampling:
        "El muestreo es la mayor fuente de incertidumbre ({share:percent} de la varianza). Para reducirla, muestrear más lances cada mes durante otro año.",
      todayIsMean: "El esfuerzo actual es la media de los últimos tres años.",
      steps:
        "Si no se puede reducir tanto de una vez, pasar al {efforts:percent} del esfuerzo actual en {count} etapas anuales.",
      stepsRisk:
        "La probabilidad de que la biomasa reproductora esté por debajo de su límite en la última es entonces {inSteps:probability}, frente a {atOnce:probability} con una sola reducción.",
      surerModel:
        "El error del propio modelo es la mayor fuente de incertidumbre ({share:percent} de la varianza). Para reducirla, determinar cada año la edad de una muestra de la captura, y encargar una evaluación completa por edades.",
      yieldBasis: "La comparación es con mantener el esfuerzo actual, no con la última captura.",
    },
    caution: {
      fewAnimals: "Solo se {count:midió # animal|midieron # animales}, muy poco para evaluar una población.",
      juveniles: "Solo el {mature:percent} de los animales medidos alcanza la talla de madurez.",
      lateSelection:
        "El arte parece capturar solo los animales más grandes, así que sus tallas dicen poco de la pesca.",
      indexConflict: "El índice de abundancia contradice las tallas.",
      oldCatches: "Las capturas terminan en {last:year}, pero las tallas llegan hasta {today:year}.",
      oldIndex:
        "Ningún índice de abundancia pasa de {last:year}, así que ninguno dice cómo está la población en {today:year}.",
      oldLengths:
        "Las últimas tallas son de {last:year}, así que el estado en {today:year} se basa solo en las capturas.",
      checksBelow:
        "Todas las comprobaciones sitúan la población por debajo de su límite, y el modelo principal no.",
      checksAbove:
        "Todas las comprobaciones sitúan la población por encima de su límite, y el modelo principal no.",
      contradicted:
        "Las muestras contradicen lo que se supuso sobre el crecimiento, la madurez o la mortalidad de esta especie.",
      roughFit:
        "El modelo se ajusta a las tallas solo de forma aproximada. Las muestras podrían mezclar especies, sexos o artes.",
      unsettled:
        "El cálculo no se ha estabilizado del todo, así que las cifras podrían variar algo al repetirlo.",
      indexUnused: "El índice de abundancia no concuerda con los demás datos, así que pesa poco.",
      effortUnused: "El esfuerzo registrado no concuerda con los demás datos, así que pesa poco.",
      noShares: "No se conoce la parte de la captura de cada arte, y el estado depende de ella.",
      unsampled: "No se midieron tallas de {gears}, así que se supusieron los tamaños capturados.",
      missesLarge:
        "Al arte parecen escapársele los animales grandes. El resultado lo tiene en cuenta, pero es menos seguro.",
      gillnet:
        "A una red de enmalle se le escapan los animales grandes, así que sus tallas dicen poco de la intensidad de la pesca.",
      usualM:
        "No se midió la mortalidad natural, así que se usó la de un pez típico. Una especie de vida larga podría estar más explotada de lo que parece.",
      usualMaturity: "La talla a la que maduran los animales no se midió: es un supuesto.",
      oddYear:
        "La pesca de {year:year} fue el {share:percent} de la media de los últimos tres años. El estado y la recomendación se refieren a esa media.",
      fewMonths: "Las muestras proceden de menos de tres meses, que podrían no representar todo el año.",
      undated: "Las tallas no tienen año, así que se tomaron como de {year:year}.",
      lastLengths: "No se han medido tallas desde {year:year}.",
      noRates:
        "Nada indica a qué ritmo crecen y mueren los animales, así que la biomasa y la captura recomendada son aproximadas.",
      gearChanged:
        "El arte de pesca puede haber cambiado en {year:year}. El resultado no lo tiene en cuenta.",
      creeping:
        "Los barcos pueden haberse vuelto más eficaces. La población podría estar entonces peor de lo que parece.",
    },
    chart: {
      year: "Año",
      catch: "Captura",
      withUnit: "{name} ({unit})",
      target: "Objetivo",
      limit: "Límite",
      msy: "RMS",
      course: "Estimación de {label} por año. Líneas discontinuas: {interval}.",
    },
    course: {
      fishing: "SPR (menor es más pesca)",
      biomass: "Biomasa reproductora",
      fit: "Tallas observadas y ajustadas{whose}",
      fitCaption:
        "Los puntos son las proporciones medias de las muestras por talla, y la línea es la del modelo.",
      length: "Talla",
      share: "Proporción media de una muestra",
      observed: "Observadas",
      fitted: "Ajustadas",
      females: "hembras",
      males: "machos",
    },
    overview: {
      title: "Resumen de las poblaciones",
      headline: "{count:# población|# poblaciones}: {counts}.",
      count: "{count} {status}",
      withinTarget: "dentro del objetivo",
      belowTarget: "bajo el objetivo",
      belowLimit: "bajo el límite",
      uncertain: "con estado incierto",
      done: "con resultado",
      failed: "sin resultado",
      notRun: "sin evaluar",
      stock: "Población",
      status: "Estado",
      inWords: "Qué significa",
      claim: "{claim}.",
      warnings: "Avisos",
      advisedEffort: "Esfuerzo recomendado (del actual)",
      advisedCatch: "Captura recomendada",
      chart: "{label} de cada población",
      estimate: "Estimación",
      note: "El estado es el peor entre el de la pesca y el de la biomasa. Cada barra es un intervalo de credibilidad o de confianza del 95\u00A0%, y su punto es la estimación.",
      badInput: "Hay que corregir los datos o los parámetros.",
      unclear: "Los datos admiten más de una lectura, y el biólogo debe elegir.",
      noAnswer: "Tal como están, estos datos no dan respuesta; quizá haya que corregirlos.",
      defect: "Catchbook no pudo terminar.",
      cancelled: "El cálculo se canceló antes de terminar esta población.",
      details:
        "Para el biólogo, la hoja All warnings da en inglés las advertencias de cada población y la causa de cada fallo.",
      aboutBiomass: "SSB/SSB0 es la biomasa reproductora, respecto a su nivel sin pesca.",
      lastYear: "{label} el año pasado",
    },
    page: {
      lower: "Inferior 95\u00A0%",
      upper: "Superior 95\u00A0%",
      credible: "Intervalo de credibilidad del 95\u00A0%",
      confidence: "Intervalo de confianza del 95\u00A0%",
      range: "{from} a {to}",
      none: "ninguno",
      advice: "Estado y recomendación",
      warnings: "Advertencias",
      moreWarnings: "Para el biólogo, la hoja Settings tiene {count:# advertencia más|# advertencias más}.",
      figure: "Figura",
      table: "Cuadro",
      typeYourOwn: "Escriba el suyo",
      outOfRange: "No válido",
      madeWith: "Elaborado con Catchbook {version}",
      warningsFollow:
        "Para el biólogo, la parte en inglés tiene {count:# advertencia más|# advertencias más}.",
    },
    plan: {
      title: "Plan para {centre}",
      titleUnnamed: "Plan para el centro de desembarque",
      cut: "Reducir el esfuerzo de cada arte un {share:percent}.",
      hold: "Mantener el esfuerzo actual de cada arte.",
      rise: "El esfuerzo de cada arte puede aumentar hasta un {share:percent}.",
      keepRest: "Mantener las mallas y los meses de pesca actuales.",
      byStock:
        "{stock} condiciona el plan: su riesgo de estar por debajo de su límite es {today:probability} con el esfuerzo actual, y {plan:probability} con el plan.",
      protection: "Proteger esta población cuesta el {cost:percent} de los ingresos actuales a largo plazo.",
      freeProtection:
        "Proteger esta población cuesta menos del 1\u00A0% de los ingresos actuales a largo plazo.",
      next: "Sin ella, {stock} condicionaría el plan.",
      byRevenue: "Ninguna población condiciona el plan: más esfuerzo daría poco o nada más a largo plazo.",
      byStep:
        "Ninguna población condiciona el plan, pero el esfuerzo solo sube por etapas. Evaluar de nuevo antes de la siguiente.",
      byDoubts: "Más esfuerzo podría dar más ingresos, pero los datos no muestran que sea seguro.",
      revenue:
        "Los ingresos serían el {first:percent} de los actuales el primer año, y el {later:percent} a largo plazo.",
      paysAndReturns:
        "{gear} paga más al principio: pierde un {loss:percent}, y recupera sus ingresos actuales en el año {year}.",
      paysLong:
        "{gear} paga más al principio: pierde un {loss:percent}, y sigue por debajo de sus ingresos actuales tras {years} años.",
      gain: "{gear} gana un {share:percent}",
      loss: "{gear} pierde un {share:percent}",
      even: "{gear} queda igual",
      longRun: "A largo plazo, {changes}.",
      better:
        "Un plan por arte daría a largo plazo el {revenue:percent} de los ingresos actuales, con el mismo riesgo aceptado: {orders}.",
      effortOf: "{gear} al {effort:percent} del esfuerzo actual",
      meshOf: "{gear} con malla de {mesh} mm",
      closed: "veda de {first:month} a {last:month}",
      closedOne: "veda en {first:month}",
      closedFor: "{closure} para {gears}",
      moved: "{closure}, con ese esfuerzo trasladado a otros meses",
      described: "{name}: {orders}.",
      covers: "Las poblaciones evaluadas son el {share:percent} de los desembarques.",
      notAssessed:
        "Sin evaluar, y por tanto sin protección: {stocks}. Su captura por unidad de esfuerzo se supone constante.",
      others: "{count:# más|# más}",
      byWeight: "No hay precios, así que aquí los ingresos son el peso desembarcado.",
      meanPrice: "Sin precio propio, se les dio el precio medio: {stocks}.",
      poorData: "Los datos de {stocks} son débiles, así que el plan es menos seguro de lo que parece.",
      lowBiomass:
        "La biomasa reproductora de {stocks} probablemente está hoy por debajo de su límite, y podría requerir al principio una reducción mayor.",
      belowTarget:
        "El plan protege el límite de cada población. Estas siguen por debajo de su objetivo: {stocks}.",
      chart: "Ingresos y SPR de cada población según el esfuerzo",
      effortAxis: "Esfuerzo de cada arte (respecto al actual)",
      revenueAxis: "Ingresos (de los actuales) y SPR",
      revenueLine: "Ingresos a largo plazo",
      limit: "Límite",
      today: "Hoy",
      plan: "El plan",
      mix: "Mejor reparto por arte",
      best: "Con malla y veda",
      own: "Su escenario",
      whoGains: "Quién gana y quién pierde con el plan",
      gear: "Arte de pesca",
      allGears: "Total",
      share: "Parte de los ingresos",
      firstYear: "Primer año",
      later: "Largo plazo",
      back: "Se recupera en el año",
      profit: "Beneficio a largo plazo",
      gearsNote:
        "Las cifras son porcentajes de los ingresos actuales, con intervalos de credibilidad del 95\u00A0%.",
      choices: "El plan y otras opciones",
      scenario: "Escenario",
      effortColumn: "Esfuerzo: {gear}",
      revenueColumn: "Ingresos: {gear}",
      highestRisk: "Riesgo más alto",
      safe: "¿Seguro?",
      yes: "Sí",
      no: "No",
      choicesNote:
        "Los ingresos son a largo plazo. Seguro significa que ninguna población evaluada supera su riesgo aceptado.",
      typeNote:
        "En las celdas amarillas, escriba esfuerzos del 0\u00A0% al 200\u00A0%. Esa fila es aproximada.",
      stocks: "Las poblaciones",
      stock: "Población",
      landed: "Parte de los desembarques",
      sprToday: "SPR hoy",
      sprPlan: "SPR con el plan",
      riskToday: "Riesgo hoy",
      riskPlan: "Riesgo con el plan",
      accepted: "Riesgo aceptado",
      stocksNote:
        "El índice de potencial reproductivo (SPR) es la parte de su reproducción que la pesca deja a una población. El riesgo es la probabilidad de que el SPR esté por debajo de su límite.",
      moreStocks: "La hoja Stocks las tiene todas.",
      mostAtRisk: "Estas son las poblaciones con más riesgo.",
    },
    production: {
      biomass: "{claim}: la biomasa es {ratio:ratio} veces su objetivo (B/BMSY).",
      fishing: "{claim}: la mortalidad por pesca es {ratio:ratio} veces su objetivo (F/FMSY).",
      probabilities:
        "Probabilidad de que en {year:year} la población estuviera sobreexplotada: {overfished:probability}; por debajo de su límite (la mitad de BMSY): {belowLimit:probability}; de que hubiera sobrepesca: {overfishing:probability}.",
      msy: "El rendimiento máximo sostenible (RMS) es de {msy}{unit}. La captura de {year:year} fue de {last}.",
      oldCatches: "Las capturas terminan en {year:year}, así que este no es el estado actual.",
      oldIndex: "Ningún índice pasa de {index:year}, así que el estado en {year:year} es una conjetura.",
      noAdvice: "No hay recomendación de captura, porque el cálculo no convergió.",
      stop: "Detener la pesca desde {first:year}.",
      cut: "Reducir la captura a un máximo de {most} al año desde {first:year}{change}.",
      inSteps:
        "Aumentar la captura solo por etapas, hasta un máximo de {most} al año desde {first:year}{change}.",
      atMost: "Capturar como máximo {most} al año desde {first:year}{change}.",
      held: "No aumentar la captura ni el esfuerzo: capturar como máximo {most} al año{change}.",
      same: ", cerca de la media de los últimos tres años",
      times: ", {times:rough} veces la media de los últimos tres años",
      less: ", un {share:percent} menos que la media de los últimos tres años",
      more: ", un {share:percent} más que la media de los últimos tres años",
      rule: "Se recomienda la mayor captura fija con la que la biomasa y la pesca cumplen sus objetivos en {last:year}, con una probabilidad del {wanted:percent}.",
      ruleWithRisk:
        "Se recomienda la mayor captura fija con la que la biomasa y la pesca cumplen sus objetivos en {last:year}, con una probabilidad de al menos el {wanted:percent}, y un riesgo máximo del {risk:percent} de bajar de la mitad de BMSY.",
      whyStop:
        "Aun sin capturas, la probabilidad de que la biomasa cumpla su objetivo en {last:year} es {green:probability}, frente al {wanted:percent} deseado.",
      whyStopRisk:
        "La probabilidad de que esté por debajo de la mitad de BMSY es entonces {belowLimit:probability}, frente al {risk:percent} aceptado.",
      needsLonger: "Necesita más tiempo para recuperarse.",
      whyHeld: "El modelo permitiría más, pero sus datos son demasiado antiguos para mostrar que es seguro.",
      catchAlone:
        "Solo hay capturas, sin índice de abundancia, así que el estado es sobre todo un supuesto. El RMS es más fiable.",
      guessedState:
        "El estado de la población en {year:year} se supuso a partir de las capturas. El conocimiento local podría cambiar el resultado.",
      guessedGrowth:
        "La rapidez con que se recupera esta especie es un supuesto, propio de un pez de vida larga.",
      hopeful:
        "Los datos no muestran el tamaño de la población, así que el estado podría ser demasiado optimista.",
      strayCatch:
        "La captura de {year:year} es {times:rough} veces la siguiente más alta. Si es un error, el RMS también lo es.",
      suddenCatch:
        "La captura cambió bruscamente en {year:year}, y el estado refleja solo una parte de ese cambio.",
      poorIndex:
        "El índice de abundancia y las capturas no concuerdan bien, así que el resultado es menos seguro de lo que parece.",
      indicesDiffer:
        "Los índices de abundancia se contradicen, así que el estado es menos seguro de lo que parece.",
      conflict: "Los datos contradicen lo que se supuso sobre la población.",
      failedCheck:
        "El modelo no supera alguna de las pruebas habituales, así que el resultado es menos seguro de lo que parece.",
      fewYears: "Solo hay {count:# año|# años} de capturas, muy poco para concluir.",
      heavyAtFirst:
        "Al principio, la captura recomendada probablemente es sobrepesca, hasta que la población se recupere. Para evitarlo, empezar con un máximo de {most} y aumentar a medida que crezca la población.",
      risky:
        "Si se extrae la captura recomendada cada año pase lo que pase, la biomasa estará por debajo de la mitad de BMSY en {last:year} con una probabilidad del {risk:percent}. Repetir la evaluación cada pocos años.",
      aboveMsy:
        "La captura recomendada supera el RMS ({msy}). Consume la biomasa que excede BMSY y no puede durar.",
      largeRise:
        "La captura recomendada exige {times:rough} veces el esfuerzo del último año. Aumentar el esfuerzo en etapas de como máximo el {step:percent}, y repetir la evaluación tras cada una.",
      biomassChart: "Biomasa",
      fishingChart: "Mortalidad por pesca",
      catchChart: "Captura y RMS",
      catchCaption: "Los puntos son las capturas declaradas, y la línea horizontal es el RMS estimado.",
      smoothed: "Suavizada",
    },
    scenario: {
      title: "¿Qué efecto tendría cada medida?",
      scenario: "Escenario",
      effort: "Esfuerzo",
      spr: "SPR",
      risk: "Riesgo bajo el límite",
      firstYear: "Captura, primer año",
      yield: "Captura, largo plazo",
      revenue: "Ingresos, largo plazo",
      years: "Años hasta el objetivo",
      safe: "¿Seguro a largo plazo?",
      today: "Sin cambios",
      advised: "Esfuerzo recomendado",
      mesh: "Malla más grande",
      own: "Su escenario",
      closed: "Veda: {months}",
      ownClosed: "Su veda: {months}",
      moved: "{closure}, con esfuerzo desplazado",
      month: "{first:month}",
      months: "{first:month} a {last:month}",
      anyMonths: "{count:un mes cualquiera|# meses cualesquiera}",
      notReached: "No llega",
      yes: "Sí",
      lowSpr: "No: SPR bajo",
      highRisk: "No: riesgo alto",
      note: "El esfuerzo es la cantidad de pesca, por ejemplo días de barco. El SPR y el riesgo son a largo plazo. El esfuerzo y la captura son porcentajes de los valores sin cambios. L50 es la talla de selección al 50\u00A0%: sube con una malla más grande.",
      safeNote: "Seguro significa un SPR del {target:percent} o más, y un riesgo del {risk:percent} o menos.",
      chart: "SPR y captura a largo plazo",
      chartCaption: "Cada esfuerzo se mantiene indefinidamente, con el arte actual.",
      effortAxis: "Esfuerzo (× el actual)",
      shareAxis: "SPR, y captura en\u00A0% de la actual",
      yieldLine: "Captura",
      adviceLine: "Recomendación",
    },
    status: {
      credible: "intervalo de credibilidad del 95\u00A0%:",
      confidence: "intervalo de confianza del 95\u00A0%:",
      amount: "{value} {unit}",
      overfished: "La población está sobreexplotada",
      farOverfished: "La población está muy sobreexplotada",
      mayBeOverfished: "La población podría estar sobreexplotada",
      notOverfished: "La población no está sobreexplotada",
      tooHeavy: "La pesca es excesiva",
      farTooHeavy: "La pesca es muy excesiva",
      mayBeTooHeavy: "La pesca podría ser excesiva",
      notTooHeavy: "La pesca cumple su objetivo",
      lowButLight:
        "Es decir, la pesca actual es moderada, pero la población es baja y necesita tiempo para recuperarse.",
      perhapsLowButLight:
        "Es decir, la pesca actual es moderada, pero la población podría ser baja y necesitar tiempo para recuperarse.",
      heavyButHigh:
        "Es decir, hay sobrepesca: la población aún no es baja, pero disminuirá si se sigue pescando así.",
      heavyAndPerhapsLow: "Es decir, hay sobrepesca, y la población ya podría ser baja.",
      heavyAndLow: "Es decir, la sobrepesca continúa, con la población ya baja.",
      holdEffort: "No aumentar el esfuerzo hasta tener una evaluación fiable.",
      noFit: "El modelo no logró un ajuste fiable a estos datos.",
      lengthsMisfit: "El modelo no se ajusta a las tallas, que podrían mezclar especies, sexos o artes.",
      catchesMisfit: "Las capturas y las tallas no concuerdan, y podrían no ser de la misma población.",
      cannotTellFishing: "Los datos no permiten saber si la pesca es excesiva",
      cannotTellBiomass: "Los datos no permiten saber si la población está sobreexplotada",
      seemsNotTooHeavy: "La pesca parece cumplir su objetivo, pero los datos no bastan para asegurarlo",
      seemsNotOverfished: "La población no parece sobreexplotada, pero los datos no bastan para asegurarlo",
    },
    summary: {
      title: "Recomendación para {stock}",
      titleUnnamed: "Recomendación para la población",
      outOfDate:
        "Desactualizado: ha cambiado un dato en otra hoja. Repita la evaluación para renovar esta página.",
      howIsIt: "¿Cómo está la población?",
      howSure: "¿Qué certeza hay?",
      aboutSpr:
        "El SPR mide la pesca: es el desove que deja la pesca, como parte del desove sin pesca. Un SPR más alto es más seguro.",
      aboutMsy:
        "B/BMSY es la biomasa respecto al nivel que da el RMS: bajo 1, la población está sobreexplotada. F/FMSY es la mortalidad por pesca respecto al nivel que da el RMS: sobre 1, hay sobrepesca.",
      aboutChecks:
        "La línea superior es esta evaluación. Las demás son comprobaciones, y no influyen en la recomendación.",
      aboutCourse:
        "Las líneas discontinuas son intervalos de credibilidad del 95\u00A0%. Una línea horizontal es el objetivo.",
      aboutCourses:
        "Las líneas discontinuas son intervalos de credibilidad del 95\u00A0%. Una línea horizontal es el objetivo, o el rendimiento máximo sostenible para la captura.",
      aboutLimit: "La línea roja es el límite.",
      lengths: "Datos: {animals} animales medidos, en {samples:# muestra|# muestras}{when}.",
      raisedLengths: "Datos: tallas de {samples:# muestra|# muestras}{when}.",
      inYear: ", en {year:year}",
      inYears: ", de {first:year} a {last:year}",
      catches: "Capturas de {first:year} a {last:year}.",
      catchesAndIndex: "Capturas e índice de abundancia de {first:year} a {last:year}.",
      catchUnit: "Las capturas están en la unidad de los datos.",
      settings: "La hoja Settings recoge todos los parámetros y métodos, en inglés.",
      noResult: "Esta evaluación no permite conocer el estado de la población.",
      notHealthy:
        "Eso no significa que la población esté sana. Esta página no da cifras ni escenarios, porque podrían engañar.",
      aboutFit: "En una evaluación sólida, la línea del modelo pasa cerca de los puntos.",
      needed: "¿Qué hace falta?",
      mend: "El biólogo debe revisar los datos y los parámetros, y repetir la evaluación.",
      chart: "Estado de la población",
      chartWithChecks: "Estado de la población, con comprobaciones",
      chartCaption:
        "Cada punto es una estimación, y su línea es el intervalo de credibilidad o de confianza del 95\u00A0%.",
      sprAxis: "Índice de potencial reproductivo (SPR)",
      shareAxis: "SPR o biomasa, respecto al nivel sin pesca",
      belowLimit: "Bajo el límite",
      belowTarget: "Bajo el objetivo",
      aboveTarget: "Sobre el objetivo",
      shareLabel: "{method}: {indicator} {value:percent}",
      ratioLabel: "{method}: {indicator} {value:ratio}",
      model: "Modelo de estado",
      cohort: "Análisis de cohortes",
      howToType:
        "En las celdas amarillas, escriba un esfuerzo de 0 a {effort:percent} y una L50 de {least} a {most}. Esa fila se interpola.",
      eachCatch: "¿Qué efecto tendría cada captura?",
      eachLevel: "¿Qué efecto tendría cada nivel de pesca?",
      eachYear: "{level} por año",
      healthyIn: "Sana en {year:year}",
      belowLimitIn: "Bajo el límite en {year:year}",
      advisedCatch: "Captura recomendada",
      noFishing: "Sin pesca",
      option: "Opción {number}",
      aboutOptions:
        "Los porcentajes son probabilidades. Sana significa que la biomasa y la pesca cumplen sus objetivos. El límite es la mitad de BMSY.",
      howToTypeLevel: "En la celda amarilla, escriba un número de {least} a {most}. Esa fila se interpola.",
      byClassic:
        "Este dictamen procede de la curva de captura y del análisis de cohortes, que suponen equilibrio y reclutamiento constante.",
      classicErrors:
        "Se tienen en cuenta los errores de los parámetros y de las muestras, pero no que fallen los supuestos.",
      notResampled:
        "Los métodos clásicos no se remuestrearon, así que no dan probabilidades. El estado y la recomendación toman cada dato como exacto y no consideran el riesgo.",
      addLengths: "Para mayor certeza, añadir un año de muestras de tallas.",
      addIndex: "Para mayor certeza, añadir un índice de abundancia o un año de muestras de tallas.",
      checksHigher: "Otros métodos ({methods}) ven la población en mejor estado que esta página.",
      checksLower: "Otros métodos ({methods}) ven la población en peor estado que esta página.",
      guessedM:
        "La mortalidad natural se dedujo del crecimiento. Podría ser el doble o la mitad, y el estado cambiaría con ella.",
      zDiffers:
        "Los métodos discrepan sobre la mortalidad, así que el nivel de pesca es menos seguro de lo que parece.",
      notRaised:
        "Cada mes cuenta lo mismo, sin importar cuánto se desembarcó. La pesca puede parecer entonces menor de lo que es.",
      whatToCheck: "La primera advertencia de la hoja Settings dice qué revisar, en inglés.",
      noGrowth: "Las muestras no indican a qué ritmo crecen los animales.",
      noFishingFound: "La mortalidad natural que se usó es igual o mayor que la mortalidad total.",
      noAdults: "Ningún animal medido alcanza la talla de madurez.",
      exploitable: "biomasa explotable",
      biomass: "biomasa",
    },
  },
};
