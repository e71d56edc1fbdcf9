import type { Catalogue } from "../core/messages";

/** Translated by a model, and not yet read by a native speaker. */
export const PORTUGUESE: Catalogue = {
  locale: "pt",
  decimalMark: ",",
  thousandsMark: "\u00A0",
  percentSign: "%",
  messages: {
    advice: {
      belowLimit:
        "{claim}: a razão de potencial de desova (SPR) é de {spr:percent}, abaixo do seu limite de {limit:percent}.",
      belowTarget:
        "{claim}: a razão de potencial de desova (SPR) é de {spr:percent}, abaixo do seu alvo de {target:percent}.",
      withinTarget:
        "{claim}: a razão de potencial de desova (SPR) é de {spr:percent}, acima do seu alvo de {target:percent}.",
      uncertain:
        "{claim}: a razão de potencial de desova (SPR) é de {spr:percent}, para um alvo de {target:percent} e um limite de {limit:percent}.",
      probablyAboveLimit: "A SPR está provavelmente acima do seu limite.",
      perhapsBelowLimit: "A SPR pode estar abaixo do seu limite.",
      biomass:
        "{claim}: a biomassa desovante é {depletion:percent} do seu nível sem pesca, para um alvo de {target:percent}.",
      stop: "Parar a pesca.",
      cut: "Reduzir o esforço em {share:percent}{catch}.",
      cutToRebuild: "Para o stock recuperar, reduzir o esforço em {share:percent}{catch}.",
      cutAsPrecaution: "Por precaução, reduzir o esforço em {share:percent}{catch}.",
      hold: "Não aumentar o esforço{catch}.",
      rise: "O esforço pode aumentar até {share:percent}{catch}.",
      riseAtMost: "Não aumentar o esforço em mais de {share:percent}{catch}.",
      catch: ": equivale a uma captura de cerca de {catch} em {year:year}",
      bySex: "Cada sexo tem o seu crescimento e a sua mortalidade, e a SPR é a das fêmeas.",
      risen:
        "Desde {year:year}, a mortalidade por pesca provavelmente aumentou (probabilidade: {probability:probability}).",
      fallen:
        "Desde {year:year}, a mortalidade por pesca provavelmente diminuiu (probabilidade: {probability:probability}).",
      noTrend: "Os dados não permitem saber se a mortalidade por pesca subiu ou desceu desde {year:year}.",
      yieldBoth:
        "Com o esforço recomendado, o rendimento seria {first} no primeiro ano, e {later} a longo prazo.",
      yieldLater: "Com o esforço recomendado, o rendimento seria {later} a longo prazo.",
      same: "quase igual",
      lower: "{share:percent} menor",
      higher: "{share:percent} maior",
      probabilities:
        "Probabilidade de a SPR estar abaixo do seu alvo de {target:percent}: {belowTarget:probability}; do seu limite de {limit:percent}: {belowLimit:probability}.",
      biomassProbability:
        "Probabilidade de a biomassa desovante estar abaixo do seu alvo: {belowTarget:probability}.",
      targetEffort:
        "O esforço-alvo é {effort:percent} do atual: o maior com que a SPR cumpre o seu alvo, com um risco máximo de {risk:percent} de ficar abaixo do limite.",
      heldByBiomass: "O esforço recomendado é menor, porque a biomassa desovante está abaixo do seu alvo.",
      heldByRule:
        "O esforço sobe no máximo {rise:percent} de cada vez, e só se os dados forem sólidos, a biomassa não estiver baixa e a SPR cumprir o seu alvo com uma probabilidade de {sure:percent}.",
      surerM:
        "A mortalidade natural é a maior fonte de incerteza ({share:percent} da variância). Para a reduzir, medir M neste stock: determinar a idade dos animais mais velhos, ou marcar alguns.",
      surerGrowth:
        "O crescimento é a maior fonte de incerteza ({share:percent} da variância). Para a reduzir, medir Linf e K neste stock, com idades ou marcas.",
      surerMaturity:
        "A maturação é a maior fonte de incerteza ({share:percent} da variância). Para a reduzir, medir o comprimento de maturação em algumas centenas de fêmeas.",
      surerSelection:
        "A seletividade da arte é a maior fonte de incerteza ({share:percent} da variância). Para a reduzir, verificar com outra arte se os animais grandes escapam.",
      surerSampling:
        "A amostragem é a maior fonte de incerteza ({share:percent} da variância). Para a reduzir, amostrar mais lanços todos os meses durante mais um ano.",
      todayIsMean: "O esforço atual é a média dos últimos três anos.",
      steps:
        "Se não for possível reduzir tanto de uma vez, passar a {efforts:percent} do esforço atual em {count} etapas anuais.",
      stepsRisk:
        "A probabilidade de a biomassa desovante estar abaixo do seu limite na última é então {inSteps:probability}, contra {atOnce:probability} com uma só redução.",
      surerModel:
        "O erro do próprio modelo é a maior fonte de incerteza ({share:percent} da variância). Para a reduzir, determinar todos os anos a idade de uma amostra da captura, e pedir uma avaliação completa por idades.",
      yieldBasis: "A comparação é com a manutenção do esforço atual, e não com a última captura.",
    },
    caution: {
      fewAnimals: "Só se {count:mediu # animal|mediram # animais}, muito pouco para avaliar um stock.",
      juveniles: "Só {mature:percent} dos animais medidos têm o comprimento de maturação.",
      lateSelection:
        "A arte parece capturar só os animais maiores, por isso os seus comprimentos dizem pouco sobre a pesca.",
      indexConflict: "O índice de abundância contradiz os comprimentos.",
      oldCatches: "As capturas terminam em {last:year}, mas os comprimentos vão até {today:year}.",
      oldIndex:
        "Nenhum índice de abundância vai além de {last:year}, por isso nenhum diz como está o stock em {today:year}.",
      oldLengths:
        "Os últimos comprimentos são de {last:year}, por isso o estado em {today:year} baseia-se só nas capturas.",
      checksBelow: "Todas as verificações colocam o stock abaixo do seu limite, e o modelo principal não.",
      checksAbove: "Todas as verificações colocam o stock acima do seu limite, e o modelo principal não.",
      contradicted:
        "As amostras contradizem o que se supôs sobre o crescimento, a maturação ou a mortalidade desta espécie.",
      roughFit:
        "O modelo só se ajusta aproximadamente aos comprimentos. As amostras podem misturar espécies, sexos ou artes.",
      unsettled:
        "O cálculo não estabilizou por completo, por isso os números podem variar um pouco ao repeti-lo.",
      indexUnused: "O índice de abundância não acompanha os outros dados, por isso pesa pouco.",
      effortUnused: "O esforço registado não acompanha os outros dados, por isso pesa pouco.",
      noShares: "Não se conhece a parte de cada arte na captura, e o estado depende dela.",
      unsampled: "Não se mediram comprimentos de {gears}, por isso os tamanhos capturados foram supostos.",
      missesLarge:
        "Os animais grandes parecem escapar à arte. O resultado tem isso em conta, mas é menos certo.",
      gillnet:
        "Os animais grandes escapam a uma rede de emalhar, por isso os comprimentos dizem pouco sobre a intensidade da pesca.",
      usualM:
        "A mortalidade natural não foi medida, por isso usou-se a de um peixe típico. Uma espécie de vida longa pode estar mais explorada do que parece.",
      usualMaturity: "O tamanho com que os animais amadurecem não foi medido: é um pressuposto.",
      oddYear:
        "A pesca de {year:year} foi {share:percent} da média dos últimos três anos. O estado e a recomendação referem-se a essa média.",
      fewMonths: "As amostras vêm de menos de três meses, que podem não representar o ano inteiro.",
      undated: "Os comprimentos não têm ano, por isso foram tomados como de {year:year}.",
      lastLengths: "Não se medem comprimentos desde {year:year}.",
      noRates:
        "Nada indica a que ritmo os animais crescem e morrem, por isso a biomassa e a captura recomendada são aproximadas.",
      gearChanged: "A arte de pesca pode ter mudado em {year:year}. O resultado não tem isso em conta.",
      creeping: "Os barcos podem ter ficado mais eficientes. O stock pode então estar pior do que parece.",
    },
    chart: {
      year: "Ano",
      catch: "Captura",
      withUnit: "{name} ({unit})",
      target: "Alvo",
      limit: "Limite",
      msy: "RMS",
      course: "Estimativa de {label} por ano. Linhas tracejadas: {interval}.",
    },
    course: {
      fishing: "SPR (menor é mais pesca)",
      biomass: "Biomassa desovante",
      fit: "Comprimentos observados e ajustados{whose}",
      fitCaption: "Os pontos são as proporções médias das amostras por comprimento, e a linha é a do modelo.",
      length: "Comprimento",
      share: "Proporção média de uma amostra",
      observed: "Observados",
      fitted: "Ajustados",
      females: "fêmeas",
      males: "machos",
    },
    overview: {
      title: "Panorama dos stocks",
      headline: "{count:# stock|# stocks}: {counts}.",
      count: "{count} {status}",
      withinTarget: "dentro do alvo",
      belowTarget: "abaixo do alvo",
      belowLimit: "abaixo do limite",
      uncertain: "com estado incerto",
      done: "com resultado",
      failed: "sem resultado",
      notRun: "por avaliar",
      stock: "Stock",
      status: "Estado",
      inWords: "O que significa",
      claim: "{claim}.",
      warnings: "Avisos",
      advisedEffort: "Esforço recomendado (do atual)",
      advisedCatch: "Captura recomendada",
      chart: "{label} de cada stock",
      estimate: "Estimativa",
      note: "O estado é o pior entre o da pesca e o da biomassa. Cada barra é um intervalo de credibilidade ou de confiança de 95%, e o seu ponto é a estimativa.",
      badInput: "É preciso corrigir os dados ou os parâmetros.",
      unclear: "Os dados admitem mais de uma leitura, e o biólogo deve escolher.",
      noAnswer: "Tal como estão, estes dados não dão resposta; talvez precisem de correção.",
      defect: "O Catchbook não conseguiu terminar.",
      cancelled: "O cálculo foi cancelado antes de terminar este stock.",
      details:
        "Para o biólogo, a folha All warnings dá em inglês os avisos de cada stock e a causa de cada falha.",
      aboutBiomass: "SSB/SSB0 é a biomassa desovante, em relação ao seu nível sem pesca.",
      lastYear: "{label} no ano passado",
    },
    page: {
      lower: "Inferior 95%",
      upper: "Superior 95%",
      credible: "Intervalo de credibilidade de 95%",
      confidence: "Intervalo de confiança de 95%",
      range: "{from} a {to}",
      none: "nenhum",
      advice: "Estado e recomendação",
      warnings: "Avisos",
      moreWarnings: "Para o biólogo, a folha Settings tem mais {count:# aviso|# avisos}.",
      figure: "Figura",
      table: "Tabela",
      typeYourOwn: "Escreva o seu",
      outOfRange: "Inválido",
      madeWith: "Elaborado com o Catchbook {version}",
      warningsFollow: "Para o biólogo, a parte em inglês tem mais {count:# aviso|# avisos}.",
    },
    plan: {
      title: "Plano para {centre}",
      titleUnnamed: "Plano para o centro de desembarque",
      cut: "Reduzir o esforço de cada arte em {share:percent}.",
      hold: "Manter o esforço atual de cada arte.",
      rise: "O esforço de cada arte pode aumentar até {share:percent}.",
      keepRest: "Manter as malhagens e os meses de pesca atuais.",
      byStock:
        "{stock} condiciona o plano: o seu risco de ficar abaixo do limite é de {today:probability} com o esforço atual, e de {plan:probability} com o plano.",
      protection: "Proteger este stock custa {cost:percent} da receita atual a longo prazo.",
      freeProtection: "Proteger este stock custa menos de 1% da receita atual a longo prazo.",
      next: "Sem ele, {stock} condicionaria o plano.",
      byRevenue: "Nenhum stock condiciona o plano: mais esforço renderia pouco ou nada mais a longo prazo.",
      byStep:
        "Nenhum stock condiciona o plano, mas o esforço só sobe por etapas. Avaliar de novo antes da seguinte.",
      byDoubts: "Mais esforço poderia render mais, mas os dados não mostram que seja seguro.",
      revenue: "A receita seria {first:percent} da atual no primeiro ano, e {later:percent} a longo prazo.",
      paysAndReturns:
        "{gear} paga mais no início: perde {loss:percent}, e recupera a receita atual no ano {year}.",
      paysLong:
        "{gear} paga mais no início: perde {loss:percent}, e continua abaixo da receita atual após {years} anos.",
      gain: "{gear} ganha {share:percent}",
      loss: "{gear} perde {share:percent}",
      even: "{gear} fica igual",
      longRun: "A longo prazo, {changes}.",
      better:
        "Um plano por arte renderia a longo prazo {revenue:percent} da receita atual, com o mesmo risco aceite: {orders}.",
      effortOf: "{gear} a {effort:percent} do esforço atual",
      meshOf: "{gear} com malhagem de {mesh} mm",
      closed: "defeso de {first:month} a {last:month}",
      closedOne: "defeso em {first:month}",
      closedFor: "{closure} para {gears}",
      moved: "{closure}, com esse esforço transferido para outros meses",
      described: "{name}: {orders}.",
      covers: "Os stocks avaliados são {share:percent} dos desembarques.",
      notAssessed:
        "Sem avaliação, e por isso sem proteção: {stocks}. A sua captura por unidade de esforço supõe-se constante.",
      others: "{count:# outra|# outras}",
      byWeight: "Não há preços, por isso a receita é aqui o peso desembarcado.",
      meanPrice: "Sem preço próprio, receberam o preço médio: {stocks}.",
      poorData: "Os dados de {stocks} são fracos, por isso o plano é menos seguro do que parece.",
      lowBiomass:
        "A biomassa desovante de {stocks} está provavelmente abaixo do seu limite, e pode exigir no início uma redução maior.",
      belowTarget:
        "O plano protege o limite de cada stock. Estes continuam abaixo do seu objetivo: {stocks}.",
      chart: "Receita e SPR de cada stock segundo o esforço",
      effortAxis: "Esforço de cada arte (em relação ao atual)",
      revenueAxis: "Receita (da atual) e SPR",
      revenueLine: "Receita a longo prazo",
      limit: "Limite",
      today: "Hoje",
      plan: "O plano",
      mix: "Melhor repartição por arte",
      best: "Com malhagem e defeso",
      own: "O seu cenário",
      whoGains: "Quem ganha e quem perde com o plano",
      gear: "Arte de pesca",
      allGears: "Total",
      share: "Parte da receita",
      firstYear: "Primeiro ano",
      later: "Longo prazo",
      back: "Recupera no ano",
      profit: "Lucro a longo prazo",
      gearsNote: "Os valores são percentagens da receita atual, com intervalos de credibilidade de 95%.",
      choices: "O plano e outras opções",
      scenario: "Cenário",
      effortColumn: "Esforço: {gear}",
      revenueColumn: "Receita: {gear}",
      highestRisk: "Risco mais alto",
      safe: "Seguro?",
      yes: "Sim",
      no: "Não",
      choicesNote:
        "A receita é a de longo prazo. Seguro significa que nenhum stock avaliado excede o seu risco aceite.",
      typeNote: "Nas células amarelas, escreva esforços de 0% a 200%. Essa linha é aproximada.",
      stocks: "Os stocks",
      stock: "Stock",
      landed: "Parte dos desembarques",
      sprToday: "SPR hoje",
      sprPlan: "SPR com o plano",
      riskToday: "Risco hoje",
      riskPlan: "Risco com o plano",
      accepted: "Risco aceite",
      stocksNote:
        "A razão de potencial de desova (SPR) é a parte da desova que a pesca deixa a um stock. O risco é a probabilidade de a SPR ficar abaixo do seu limite.",
      moreStocks: "A folha Stocks tem todos.",
      mostAtRisk: "Estes são os stocks em maior risco.",
    },
    production: {
      biomass: "{claim}: a biomassa é {ratio:ratio} vezes o seu alvo (B/BMSY).",
      fishing: "{claim}: a mortalidade por pesca é {ratio:ratio} vezes o seu alvo (F/FMSY).",
      probabilities:
        "Probabilidade de em {year:year} o stock estar sobre-explorado: {overfished:probability}; abaixo do seu limite (metade de BMSY): {belowLimit:probability}; de haver sobrepesca: {overfishing:probability}.",
      msy: "O rendimento máximo sustentável (RMS) é de {msy}{unit}. A captura de {year:year} foi de {last}.",
      oldCatches: "As capturas terminam em {year:year}, por isso este não é o estado atual.",
      oldIndex: "Nenhum índice vai além de {index:year}, por isso o estado em {year:year} é uma suposição.",
      noAdvice: "Não há recomendação de captura, porque o cálculo não convergiu.",
      stop: "Parar a pesca a partir de {first:year}.",
      cut: "Reduzir a captura para um máximo de {most} por ano a partir de {first:year}{change}.",
      inSteps:
        "Aumentar a captura só por etapas, até um máximo de {most} por ano a partir de {first:year}{change}.",
      atMost: "Capturar no máximo {most} por ano a partir de {first:year}{change}.",
      held: "Não aumentar a captura nem o esforço: capturar no máximo {most} por ano{change}.",
      same: ", cerca da média dos últimos três anos",
      times: ", {times:rough} vezes a média dos últimos três anos",
      less: ", {share:percent} menos do que a média dos últimos três anos",
      more: ", {share:percent} mais do que a média dos últimos três anos",
      rule: "Recomenda-se a maior captura fixa com que a biomassa e a pesca cumprem os seus alvos em {last:year}, com uma probabilidade de {wanted:percent}.",
      ruleWithRisk:
        "Recomenda-se a maior captura fixa com que a biomassa e a pesca cumprem os seus alvos em {last:year}, com uma probabilidade de pelo menos {wanted:percent}, e um risco máximo de {risk:percent} de ficar abaixo de metade de BMSY.",
      whyStop:
        "Mesmo sem capturas, a probabilidade de a biomassa cumprir o seu alvo em {last:year} é {green:probability}, contra os {wanted:percent} desejados.",
      whyStopRisk:
        "A probabilidade de estar abaixo de metade de BMSY é então {belowLimit:probability}, contra os {risk:percent} aceites.",
      needsLonger: "Precisa de mais tempo para recuperar.",
      whyHeld: "O modelo permitiria mais, mas os seus dados são demasiado antigos para mostrar que é seguro.",
      catchAlone:
        "Só há capturas, sem índice de abundância, por isso o estado é sobretudo um pressuposto. O RMS é mais fiável.",
      guessedState:
        "O estado do stock em {year:year} foi suposto a partir das capturas. O conhecimento local pode mudar o resultado.",
      guessedGrowth:
        "A rapidez com que esta espécie recupera é um pressuposto, próprio de um peixe de vida longa.",
      hopeful: "Os dados não mostram o tamanho do stock, por isso o estado pode ser demasiado otimista.",
      strayCatch:
        "A captura de {year:year} é {times:rough} vezes a segunda mais alta. Se for um erro, o RMS também está errado.",
      suddenCatch:
        "A captura mudou bruscamente em {year:year}, e o estado reflete só uma parte dessa mudança.",
      poorIndex:
        "O índice de abundância e as capturas não concordam bem, por isso o resultado é menos certo do que parece.",
      indicesDiffer:
        "Os índices de abundância contradizem-se, por isso o estado é menos certo do que parece.",
      conflict: "Os dados contradizem o que se supôs sobre o stock.",
      failedCheck:
        "O modelo falha em pelo menos um dos testes habituais, por isso o resultado é menos certo do que parece.",
      fewYears: "Só há {count:# ano|# anos} de capturas, muito pouco para concluir.",
      heavyAtFirst:
        "No início, a captura recomendada é provavelmente sobrepesca, até o stock recuperar. Para o evitar, começar com um máximo de {most} e aumentar à medida que o stock cresce.",
      risky:
        "Se a captura recomendada for retirada todos os anos aconteça o que acontecer, a biomassa estará abaixo de metade de BMSY em {last:year} com uma probabilidade de {risk:percent}. Repetir a avaliação regularmente.",
      aboveMsy:
        "A captura recomendada excede o RMS ({msy}). Consome a biomassa acima de BMSY e não pode durar.",
      largeRise:
        "A captura recomendada exige {times:rough} vezes o esforço do último ano. Aumentar o esforço em etapas de no máximo {step:percent}, e repetir a avaliação após cada uma.",
      biomassChart: "Biomassa",
      fishingChart: "Mortalidade por pesca",
      catchChart: "Captura e RMS",
      catchCaption: "Os pontos são as capturas declaradas, e a linha horizontal é o RMS estimado.",
      smoothed: "Suavizada",
    },
    scenario: {
      title: "Que efeito teria cada medida?",
      scenario: "Cenário",
      effort: "Esforço",
      spr: "SPR",
      risk: "Risco abaixo do limite",
      firstYear: "Captura, primeiro ano",
      yield: "Captura, longo prazo",
      revenue: "Receita, longo prazo",
      years: "Anos até ao alvo",
      safe: "Seguro a longo prazo?",
      today: "Sem alteração",
      advised: "Esforço recomendado",
      mesh: "Malha maior",
      own: "O seu cenário",
      closed: "Defeso: {months}",
      ownClosed: "O seu defeso: {months}",
      moved: "{closure}, com esforço deslocado",
      month: "{first:month}",
      months: "{first:month} a {last:month}",
      anyMonths: "{count:um mês qualquer|# meses quaisquer}",
      notReached: "Não chega",
      yes: "Sim",
      lowSpr: "Não: SPR baixa",
      highRisk: "Não: risco alto",
      note: "O esforço é a quantidade de pesca, por exemplo dias de barco. A SPR e o risco são a longo prazo. O esforço e a captura são percentagens dos valores sem alteração. L50 é o comprimento de seleção a 50%: sobe com uma malha maior.",
      safeNote:
        "Seguro significa uma SPR de {target:percent} ou mais, e um risco de {risk:percent} ou menos.",
      chart: "SPR e captura a longo prazo",
      chartCaption: "Cada esforço mantém-se indefinidamente, com a arte atual.",
      effortAxis: "Esforço (× o atual)",
      shareAxis: "SPR, e captura em % da atual",
      yieldLine: "Captura",
      adviceLine: "Recomendação",
    },
    status: {
      credible: "intervalo de credibilidade de 95%:",
      confidence: "intervalo de confiança de 95%:",
      amount: "{value} {unit}",
      overfished: "O stock está sobre-explorado",
      farOverfished: "O stock está muito sobre-explorado",
      mayBeOverfished: "O stock pode estar sobre-explorado",
      notOverfished: "O stock não está sobre-explorado",
      tooHeavy: "A pesca é excessiva",
      farTooHeavy: "A pesca é muito excessiva",
      mayBeTooHeavy: "A pesca pode ser excessiva",
      notTooHeavy: "A pesca cumpre o seu alvo",
      lowButLight:
        "Ou seja, a pesca atual é moderada, mas o stock está baixo e precisa de tempo para recuperar.",
      perhapsLowButLight:
        "Ou seja, a pesca atual é moderada, mas o stock pode estar baixo e precisar de tempo para recuperar.",
      heavyButHigh:
        "Ou seja, há sobrepesca: o stock ainda não está baixo, mas vai diminuir se a pesca continuar assim.",
      heavyAndPerhapsLow: "Ou seja, há sobrepesca, e o stock pode já estar baixo.",
      heavyAndLow: "Ou seja, a sobrepesca continua, com o stock já baixo.",
      holdEffort: "Não aumentar o esforço até haver uma avaliação fiável.",
      noFit: "O modelo não obteve um ajuste fiável a estes dados.",
      lengthsMisfit: "O modelo não se ajusta aos comprimentos, que podem misturar espécies, sexos ou artes.",
      catchesMisfit: "As capturas e os comprimentos não concordam, e podem não ser do mesmo stock.",
      cannotTellFishing: "Os dados não permitem saber se a pesca é excessiva",
      cannotTellBiomass: "Os dados não permitem saber se o stock está sobre-explorado",
      seemsNotTooHeavy: "A pesca parece cumprir o seu alvo, mas os dados não chegam para ter a certeza",
      seemsNotOverfished: "O stock não parece sobre-explorado, mas os dados não chegam para ter a certeza",
    },
    summary: {
      title: "Recomendação para {stock}",
      titleUnnamed: "Recomendação para o stock",
      outOfDate: "Desatualizado: mudou um dado noutra folha. Repita a avaliação para renovar esta página.",
      howIsIt: "Como está o stock?",
      howSure: "Qual é a certeza?",
      aboutSpr:
        "A SPR mede a pesca: é a desova que a pesca deixa, como parte da desova sem pesca. Uma SPR mais alta é mais segura.",
      aboutMsy:
        "B/BMSY é a biomassa em relação ao nível que dá o RMS: abaixo de 1, o stock está sobre-explorado. F/FMSY é a mortalidade por pesca em relação ao nível que dá o RMS: acima de 1, há sobrepesca.",
      aboutChecks:
        "A linha de cima é esta avaliação. As outras são verificações, e não entram na recomendação.",
      aboutCourse:
        "As linhas tracejadas são intervalos de credibilidade de 95%. Uma linha horizontal é o alvo.",
      aboutCourses:
        "As linhas tracejadas são intervalos de credibilidade de 95%. Uma linha horizontal é o alvo, ou o rendimento máximo sustentável para a captura.",
      aboutLimit: "A linha vermelha é o limite.",
      lengths: "Dados: {animals} animais medidos, em {samples:# amostra|# amostras}{when}.",
      raisedLengths: "Dados: comprimentos de {samples:# amostra|# amostras}{when}.",
      inYear: ", em {year:year}",
      inYears: ", de {first:year} a {last:year}",
      catches: "Capturas de {first:year} a {last:year}.",
      catchesAndIndex: "Capturas e índice de abundância de {first:year} a {last:year}.",
      catchUnit: "As capturas estão na unidade dos dados.",
      settings: "A folha Settings tem todos os parâmetros e métodos, em inglês.",
      noResult: "Esta avaliação não permite conhecer o estado do stock.",
      notHealthy:
        "Isso não significa que o stock esteja saudável. Esta página não dá números nem cenários, porque poderiam enganar.",
      aboutFit: "Numa avaliação sólida, a linha do modelo passa perto dos pontos.",
      needed: "O que é preciso?",
      mend: "O biólogo deve verificar os dados e os parâmetros, e repetir a avaliação.",
      chart: "Estado do stock",
      chartWithChecks: "Estado do stock, com verificações",
      chartCaption:
        "Cada ponto é uma estimativa, e a sua linha é o intervalo de credibilidade ou de confiança de 95%.",
      sprAxis: "Razão de potencial de desova (SPR)",
      shareAxis: "SPR ou biomassa, em relação ao nível sem pesca",
      belowLimit: "Abaixo do limite",
      belowTarget: "Abaixo do alvo",
      aboveTarget: "Acima do alvo",
      shareLabel: "{method}: {indicator} {value:percent}",
      ratioLabel: "{method}: {indicator} {value:ratio}",
      model: "Modelo de estado",
      cohort: "Análise de coortes",
      howToType:
        "Nas células amarelas, escreva um esforço de 0 a {effort:percent} e um L50 de {least} a {most}. Essa linha é interpolada.",
      eachCatch: "Que efeito teria cada captura?",
      eachLevel: "Que efeito teria cada nível de pesca?",
      eachYear: "{level} por ano",
      healthyIn: "Saudável em {year:year}",
      belowLimitIn: "Abaixo do limite em {year:year}",
      advisedCatch: "Captura recomendada",
      noFishing: "Sem pesca",
      option: "Opção {number}",
      aboutOptions:
        "As percentagens são probabilidades. Saudável significa que a biomassa e a pesca cumprem os seus alvos. O limite é metade de BMSY.",
      howToTypeLevel: "Na célula amarela, escreva um número de {least} a {most}. Essa linha é interpolada.",
      byClassic:
        "Este diagnóstico vem da curva de captura e da análise de coortes, que pressupõem equilíbrio e recrutamento constante.",
      classicErrors:
        "São tidos em conta os erros dos parâmetros e das amostras, mas não a falha dos pressupostos.",
      notResampled:
        "Os métodos clássicos não foram reamostrados, por isso não dão probabilidades. O estado e a recomendação tomam cada dado como exato e não consideram o risco.",
      addLengths: "Para maior certeza, juntar um ano de amostras de comprimentos.",
      addIndex: "Para maior certeza, juntar um índice de abundância ou um ano de amostras de comprimentos.",
      checksHigher: "Outros métodos ({methods}) veem o stock em melhor estado do que esta página.",
      checksLower: "Outros métodos ({methods}) veem o stock em pior estado do que esta página.",
      guessedM:
        "A mortalidade natural foi deduzida do crescimento. Pode ser o dobro ou metade, e o estado mudaria com ela.",
      zDiffers:
        "Os métodos divergem quanto à mortalidade, por isso o nível de pesca é menos certo do que parece.",
      notRaised:
        "Cada mês conta o mesmo, seja qual for o desembarque. A pesca pode então parecer menor do que é.",
      whatToCheck: "O primeiro aviso da folha Settings diz o que verificar, em inglês.",
      noGrowth: "As amostras não mostram a que ritmo os animais crescem.",
      noFishingFound: "A mortalidade natural usada é igual ou superior à mortalidade total.",
      noAdults: "Nenhum animal medido atinge o comprimento de maturação.",
      exploitable: "biomassa explorável",
      biomass: "biomassa",
    },
  },
};
