import type { Catalogue } from "../core/messages";

/** Translated by a model, and not yet read by a native speaker. */
export const INDONESIAN: Catalogue = {
  locale: "id",
  decimalMark: ",",
  thousandsMark: ".",
  percentSign: "%",
  messages: {
    advice: {
      belowLimit:
        "{claim}: rasio potensi pemijahan (SPR) {spr:percent}, di bawah batasnya sebesar {limit:percent}.",
      belowTarget:
        "{claim}: rasio potensi pemijahan (SPR) {spr:percent}, di bawah targetnya sebesar {target:percent}.",
      withinTarget:
        "{claim}: rasio potensi pemijahan (SPR) {spr:percent}, di atas targetnya sebesar {target:percent}.",
      uncertain:
        "{claim}: rasio potensi pemijahan (SPR) {spr:percent}, dengan target {target:percent} dan batas {limit:percent}.",
      probablyAboveLimit: "SPR kemungkinan besar di atas batasnya.",
      perhapsBelowLimit: "SPR mungkin di bawah batasnya.",
      biomass:
        "{claim}: biomassa pemijah {depletion:percent} dari tingkat tanpa penangkapan, dengan target {target:percent}.",
      stop: "Hentikan penangkapan.",
      cut: "Kurangi upaya penangkapan sebesar {share:percent}{catch}.",
      cutToRebuild: "Agar stok pulih, kurangi upaya penangkapan sebesar {share:percent}{catch}.",
      cutAsPrecaution: "Sebagai kehati-hatian, kurangi upaya penangkapan sebesar {share:percent}{catch}.",
      hold: "Jangan tambah upaya penangkapan{catch}.",
      rise: "Upaya penangkapan boleh naik paling banyak {share:percent}{catch}.",
      riseAtMost: "Jangan tambah upaya penangkapan lebih dari {share:percent}{catch}.",
      catch: ": setara dengan tangkapan sekitar {catch} pada {year:year}",
      bySex: "Tiap jenis kelamin memiliki pertumbuhan dan mortalitas sendiri, dan SPR dihitung untuk betina.",
      risen:
        "Sejak {year:year}, mortalitas penangkapan kemungkinan besar naik (peluang {probability:probability}).",
      fallen:
        "Sejak {year:year}, mortalitas penangkapan kemungkinan besar turun (peluang {probability:probability}).",
      noTrend: "Data belum dapat memastikan apakah mortalitas penangkapan naik atau turun sejak {year:year}.",
      yieldBoth:
        "Dengan upaya yang disarankan, hasil tangkapan akan {first} pada tahun pertama, dan {later} dalam jangka panjang.",
      yieldLater: "Dengan upaya yang disarankan, hasil tangkapan akan {later} dalam jangka panjang.",
      same: "kurang lebih sama",
      lower: "{share:percent} lebih rendah",
      higher: "{share:percent} lebih tinggi",
      probabilities:
        "Peluang SPR di bawah target {target:percent} adalah {belowTarget:probability}, dan di bawah batas {limit:percent} adalah {belowLimit:probability}.",
      biomassProbability: "Peluang biomassa pemijah di bawah targetnya adalah {belowTarget:probability}.",
      targetEffort:
        "Upaya target adalah {effort:percent} dari upaya saat ini: upaya tertinggi yang membuat SPR mencapai target, dengan risiko paling besar {risk:percent} untuk berada di bawah batas.",
      heldByBiomass: "Upaya yang disarankan lebih rendah, karena biomassa pemijah di bawah targetnya.",
      heldByRule:
        "Upaya naik paling banyak {rise:percent} setiap kali, dan hanya jika datanya baik, biomassa tidak rendah, dan SPR mencapai target dengan peluang {sure:percent}.",
      surerM:
        "Mortalitas alami adalah sumber ketidakpastian terbesar ({share:percent} dari ragam). Agar lebih pasti, ukur M stok ini: tentukan umur hewan tertua, atau lakukan penandaan.",
      surerGrowth:
        "Pertumbuhan adalah sumber ketidakpastian terbesar ({share:percent} dari ragam). Agar lebih pasti, ukur Linf dan K stok ini, dari umur atau penandaan.",
      surerMaturity:
        "Kematangan gonad adalah sumber ketidakpastian terbesar ({share:percent} dari ragam). Agar lebih pasti, ukur panjang matang gonad pada beberapa ratus betina.",
      surerSelection:
        "Selektivitas alat tangkap adalah sumber ketidakpastian terbesar ({share:percent} dari ragam). Agar lebih pasti, bandingkan dengan alat lain untuk menguji apakah hewan besar lolos.",
      surerSampling:
        "Pengambilan sampel adalah sumber ketidakpastian terbesar ({share:percent} dari ragam). Agar lebih pasti, ambil lebih banyak sampel setiap bulan selama setahun lagi.",
      todayIsMean: "Upaya saat ini adalah rata-rata tiga tahun terakhir.",
      steps:
        "Jika pengurangan sebesar itu tidak bisa sekaligus, turunkan ke {efforts:percent} dari upaya saat ini dalam {count} tahap tahunan.",
      stepsRisk:
        "Peluang biomassa pemijah di bawah batasnya pada tahap terakhir menjadi {inSteps:probability}, dibandingkan {atOnce:probability} jika dikurangi sekaligus.",
      surerModel:
        "Galat model itu sendiri adalah sumber ketidakpastian terbesar ({share:percent} dari ragam). Agar lebih pasti, tentukan umur sampel tangkapan setiap tahun, dan lakukan pengkajian lengkap berbasis umur.",
      yieldBasis: "Pembandingnya adalah upaya saat ini yang dipertahankan, bukan tangkapan terakhir.",
    },
    caution: {
      fewAnimals: "Hanya {count} ekor yang diukur, terlalu sedikit untuk menilai stok.",
      juveniles: "Hanya {mature:percent} hewan yang diukur mencapai panjang matang gonad.",
      lateSelection:
        "Alat tangkap tampaknya hanya menangkap hewan terbesar, jadi data panjangnya sedikit menjelaskan tekanan penangkapan.",
      indexConflict: "Indeks kelimpahan bertentangan dengan data panjang.",
      oldCatches:
        "Data tangkapan berakhir pada {last:year}, tetapi data panjang berlanjut sampai {today:year}.",
      oldIndex:
        "Tidak ada indeks kelimpahan setelah {last:year}, jadi tidak ada yang menunjukkan kondisi stok pada {today:year}.",
      oldLengths:
        "Data panjang terakhir berasal dari {last:year}, jadi status pada {today:year} hanya bersandar pada tangkapan.",
      checksBelow: "Semua metode pembanding menempatkan stok di bawah batasnya, tetapi model utama tidak.",
      checksAbove: "Semua metode pembanding menempatkan stok di atas batasnya, tetapi model utama tidak.",
      contradicted:
        "Sampel bertentangan dengan asumsi tentang pertumbuhan, kematangan, atau mortalitas spesies ini.",
      roughFit:
        "Model hanya cocok secara kasar dengan data panjang. Sampel mungkin mencampur spesies, jenis kelamin, atau alat tangkap.",
      unsettled: "Perhitungan belum sepenuhnya stabil, jadi angkanya bisa sedikit berubah jika diulang.",
      indexUnused: "Indeks kelimpahan tidak sejalan dengan data lain, jadi bobotnya kecil.",
      effortUnused: "Upaya yang tercatat tidak sejalan dengan data lain, jadi bobotnya kecil.",
      noShares: "Porsi tangkapan tiap alat tidak diketahui, padahal status bergantung padanya.",
      unsampled: "Tidak ada pengukuran panjang dari {gears}, jadi ukuran tangkapannya diasumsikan.",
      missesLarge:
        "Hewan besar tampaknya lolos dari alat tangkap. Hasil ini sudah memperhitungkannya, tetapi menjadi kurang pasti.",
      gillnet:
        "Hewan besar lolos dari jaring insang, jadi data panjangnya sedikit menjelaskan tekanan penangkapan.",
      usualM:
        "Mortalitas alami tidak diukur, jadi dipakai nilai ikan pada umumnya. Spesies berumur panjang bisa jadi lebih tertekan daripada kelihatannya.",
      usualMaturity: "Ukuran saat hewan matang gonad tidak diukur, melainkan diasumsikan.",
      oddYear:
        "Penangkapan pada {year:year} adalah {share:percent} dari rata-rata tiga tahun terakhir. Status dan saran mengacu pada rata-rata itu.",
      fewMonths: "Sampel berasal dari kurang dari tiga bulan, yang mungkin tidak mewakili setahun penuh.",
      undated: "Data panjang tidak bertahun, jadi dianggap berasal dari {year:year}.",
      lastLengths: "Tidak ada pengukuran panjang sejak {year:year}.",
      noRates:
        "Tidak ada petunjuk tentang laju tumbuh dan mati hewan ini, jadi biomassa dan tangkapan yang disarankan bersifat kasar.",
      gearChanged: "Alat tangkap mungkin berubah pada {year:year}. Hasil ini belum memperhitungkannya.",
      creeping:
        "Kapal mungkin menjadi lebih efisien menangkap. Jika begitu, stok bisa lebih buruk daripada yang tampak.",
    },
    chart: {
      year: "Tahun",
      catch: "Tangkapan",
      withUnit: "{name} ({unit})",
      target: "Target",
      limit: "Batas",
      msy: "MSY",
      course: "Dugaan {label} per tahun. Garis putus-putus: {interval}.",
    },
    course: {
      fishing: "SPR (rendah berarti tekanan berat)",
      biomass: "Biomassa pemijah",
      fit: "Panjang teramati dan hasil model{whose}",
      fitCaption: "Titik adalah proporsi rata-rata sampel menurut panjang, dan garis adalah hasil model.",
      length: "Panjang",
      share: "Proporsi rata-rata sampel",
      observed: "Teramati",
      fitted: "Model",
      females: "betina",
      males: "jantan",
    },
    overview: {
      title: "Ikhtisar stok",
      headline: "{count} stok: {counts}.",
      count: "{count} {status}",
      withinTarget: "sesuai target",
      belowTarget: "di bawah target",
      belowLimit: "di bawah batas",
      uncertain: "belum pasti",
      done: "selesai",
      failed: "gagal",
      notRun: "belum dikaji",
      stock: "Stok",
      status: "Status",
      inWords: "Artinya",
      claim: "{claim}.",
      warnings: "Peringatan",
      advisedEffort: "Saran upaya (dari saat ini)",
      advisedCatch: "Saran tangkapan",
      chart: "{label} setiap stok",
      estimate: "Dugaan",
      note: "Status adalah yang terburuk antara penangkapan dan biomassa. Setiap batang adalah selang kredibel atau selang kepercayaan 95%, dan titiknya adalah dugaan.",
      badInput: "Data atau masukan perlu diperbaiki.",
      unclear: "Data dapat dibaca dengan lebih dari satu cara, dan ahli biologi harus memilih.",
      noAnswer: "Data ini belum memberi jawaban, dan mungkin perlu diperbaiki.",
      defect: "Catchbook tidak dapat menyelesaikan perhitungan.",
      cancelled: "Perhitungan dibatalkan sebelum stok ini selesai.",
      details:
        "Untuk ahli biologi, lembar All warnings memuat peringatan setiap stok dan penyebab setiap kegagalan, dalam bahasa Inggris.",
      aboutBiomass: "SSB/SSB0 adalah biomassa pemijah, dibandingkan dengan tingkatnya tanpa penangkapan.",
      lastYear: "{label} tahun lalu",
    },
    page: {
      lower: "Bawah 95%",
      upper: "Atas 95%",
      credible: "Selang kredibel 95%",
      confidence: "Selang kepercayaan 95%",
      range: "{from} sampai {to}",
      none: "tidak ada",
      advice: "Status dan saran",
      warnings: "Peringatan",
      moreWarnings: "Untuk ahli biologi, lembar Settings memuat {count} peringatan lain.",
      figure: "Gambar",
      table: "Tabel",
      typeYourOwn: "Isi sendiri",
      outOfRange: "Tidak valid",
      madeWith: "Dibuat dengan Catchbook {version}",
      warningsFollow: "Untuk ahli biologi, bagian berbahasa Inggris memuat {count} peringatan lain.",
    },
    plan: {
      title: "Rencana untuk {centre}",
      titleUnnamed: "Rencana untuk tempat pendaratan ikan",
      cut: "Kurangi upaya setiap alat tangkap sebesar {share:percent}.",
      hold: "Pertahankan upaya setiap alat tangkap seperti saat ini.",
      rise: "Upaya setiap alat tangkap boleh naik hingga {share:percent}.",
      keepRest: "Pertahankan ukuran mata jaring dan bulan penangkapan saat ini.",
      byStock:
        "{stock} membatasi rencana ini: risikonya berada di bawah batas adalah {today:probability} pada upaya saat ini, dan {plan:probability} dengan rencana ini.",
      protection:
        "Melindungi stok ini mengorbankan {cost:percent} dari pendapatan saat ini dalam jangka panjang.",
      freeProtection:
        "Melindungi stok ini mengorbankan kurang dari 1% pendapatan saat ini dalam jangka panjang.",
      next: "Tanpa stok itu, {stock} yang akan membatasi rencana.",
      byRevenue:
        "Tidak ada stok yang membatasi rencana ini: upaya lebih besar hampir tidak menambah pendapatan jangka panjang.",
      byStep:
        "Tidak ada stok yang membatasi rencana ini, tetapi upaya hanya naik secara bertahap. Kaji ulang sebelum tahap berikutnya.",
      byDoubts:
        "Upaya lebih besar mungkin menambah pendapatan, tetapi data tidak menunjukkan bahwa itu aman.",
      revenue:
        "Pendapatan akan menjadi {first:percent} dari saat ini pada tahun pertama, dan {later:percent} dalam jangka panjang.",
      paysAndReturns:
        "{gear} paling dirugikan pada awalnya: kehilangan {loss:percent}, dan kembali ke pendapatan saat ini pada tahun ke-{year}.",
      paysLong:
        "{gear} paling dirugikan pada awalnya: kehilangan {loss:percent}, dan masih di bawah pendapatan saat ini setelah {years} tahun.",
      gain: "{gear} naik {share:percent}",
      loss: "{gear} turun {share:percent}",
      even: "{gear} tetap",
      longRun: "Dalam jangka panjang, {changes}.",
      better:
        "Rencana per alat tangkap akan menghasilkan {revenue:percent} dari pendapatan saat ini dalam jangka panjang, dengan batas risiko yang sama: {orders}.",
      effortOf: "{gear} pada {effort:percent} dari upaya saat ini",
      meshOf: "{gear} dengan mata jaring {mesh} mm",
      closed: "penangkapan ditutup dari {first:month} sampai {last:month}",
      closedOne: "penangkapan ditutup pada {first:month}",
      closedFor: "{closure} untuk {gears}",
      moved: "{closure}, dengan upayanya dipindahkan ke bulan lain",
      described: "{name}: {orders}.",
      covers: "Stok yang dikaji mencakup {share:percent} dari hasil pendaratan.",
      notAssessed:
        "Tidak dikaji, sehingga tidak terlindungi: {stocks}. Hasil tangkapan per satuan upayanya dianggap tetap.",
      others: "{count} lainnya",
      byWeight: "Tidak ada data harga, jadi pendapatan di sini berarti berat yang didaratkan.",
      meanPrice: "Karena tidak ada harganya, jenis ini diberi harga rata-rata: {stocks}.",
      poorData: "Data untuk {stocks} lemah, jadi rencana ini kurang pasti daripada kelihatannya.",
      lowBiomass:
        "Biomassa pemijahan {stocks} kemungkinan besar kini di bawah batasnya, dan mungkin perlu pengurangan lebih besar pada awalnya.",
      belowTarget: "Rencana ini menjaga batas setiap stok. Stok berikut tetap di bawah targetnya: {stocks}.",
      chart: "Pendapatan dan SPR setiap stok menurut upaya",
      effortAxis: "Upaya setiap alat tangkap (dari saat ini)",
      revenueAxis: "Pendapatan (dari saat ini) dan SPR",
      revenueLine: "Pendapatan jangka panjang",
      limit: "Batas",
      today: "Saat ini",
      plan: "Rencana ini",
      mix: "Terbaik per alat tangkap",
      best: "Dengan mata jaring dan penutupan",
      own: "Skenario Anda",
      whoGains: "Siapa yang untung dan rugi dengan rencana ini",
      gear: "Alat tangkap",
      allGears: "Total",
      share: "Bagian pendapatan",
      firstYear: "Tahun pertama",
      later: "Jangka panjang",
      back: "Pulih pada tahun ke-",
      profit: "Laba jangka panjang",
      gearsNote: "Angka adalah persentase dari pendapatan saat ini, dengan selang kredibel 95%.",
      choices: "Rencana ini dan pilihan lain",
      scenario: "Skenario",
      effortColumn: "Upaya: {gear}",
      revenueColumn: "Pendapatan: {gear}",
      highestRisk: "Risiko tertinggi",
      safe: "Aman?",
      yes: "Ya",
      no: "Tidak",
      choicesNote:
        "Pendapatan adalah untuk jangka panjang. Aman berarti tidak ada stok yang dikaji melebihi risiko yang diterima.",
      typeNote: "Di sel kuning, ketik upaya 0% sampai 200%. Baris itu merupakan perkiraan.",
      stocks: "Kondisi stok",
      stock: "Stok",
      landed: "Bagian pendaratan",
      sprToday: "SPR saat ini",
      sprPlan: "SPR dengan rencana",
      riskToday: "Risiko saat ini",
      riskPlan: "Risiko dengan rencana",
      accepted: "Risiko yang diterima",
      stocksNote:
        "Rasio potensi pemijahan (SPR) adalah bagian pemijahan stok yang tersisa setelah penangkapan. Risiko adalah peluang SPR berada di bawah batasnya.",
      moreStocks: "Lembar Stocks memuat semuanya.",
      mostAtRisk: "Ini adalah stok yang paling berisiko.",
    },
    production: {
      biomass: "{claim}: biomassa {ratio:ratio} kali targetnya (B/BMSY).",
      fishing: "{claim}: mortalitas penangkapan {ratio:ratio} kali targetnya (F/FMSY).",
      probabilities:
        "Peluang bahwa pada {year:year} stok sudah lebih tangkap: {overfished:probability}; di bawah batasnya (setengah BMSY): {belowLimit:probability}; terjadi penangkapan berlebih: {overfishing:probability}.",
      msy: "Tangkapan maksimum lestari (MSY) adalah {msy}{unit}. Tangkapan tahun {year:year} adalah {last}.",
      oldCatches: "Data tangkapan berakhir pada {year:year}, jadi ini bukan status saat ini.",
      oldIndex: "Tidak ada indeks setelah {index:year}, jadi status pada {year:year} hanya perkiraan.",
      noAdvice: "Tidak ada saran tangkapan, karena perhitungan tidak konvergen.",
      stop: "Hentikan penangkapan mulai {first:year}.",
      cut: "Kurangi tangkapan menjadi paling banyak {most} per tahun mulai {first:year}{change}.",
      inSteps:
        "Naikkan tangkapan hanya secara bertahap, sampai paling banyak {most} per tahun mulai {first:year}{change}.",
      atMost: "Tangkap paling banyak {most} per tahun mulai {first:year}{change}.",
      held: "Jangan tambah tangkapan atau upaya: tangkap paling banyak {most} per tahun{change}.",
      same: ", kira-kira sama dengan rata-rata tiga tahun terakhir",
      times: ", {times:rough} kali rata-rata tiga tahun terakhir",
      less: ", {share:percent} di bawah rata-rata tiga tahun terakhir",
      more: ", {share:percent} di atas rata-rata tiga tahun terakhir",
      rule: "Saran ini adalah tangkapan tetap terbesar yang membuat biomassa dan penangkapan sesuai target pada {last:year}, dengan peluang {wanted:percent}.",
      ruleWithRisk:
        "Saran ini adalah tangkapan tetap terbesar yang membuat biomassa dan penangkapan sesuai target pada {last:year}, dengan peluang sedikitnya {wanted:percent}, dan risiko paling besar {risk:percent} untuk turun di bawah setengah BMSY.",
      whyStop:
        "Tanpa tangkapan pun, peluang biomassa mencapai target pada {last:year} adalah {green:probability}, sedangkan yang diinginkan {wanted:percent}.",
      whyStopRisk:
        "Peluang biomassa di bawah setengah BMSY saat itu {belowLimit:probability}, sedangkan yang diterima {risk:percent}.",
      needsLonger: "Stok perlu waktu lebih lama untuk pulih.",
      whyHeld:
        "Model mengizinkan lebih banyak, tetapi datanya terlalu lama untuk menunjukkan bahwa itu aman.",
      catchAlone:
        "Hanya ada data tangkapan, tanpa indeks kelimpahan, jadi status ini sebagian besar asumsi. MSY lebih andal.",
      guessedState:
        "Kondisi stok pada {year:year} diperkirakan dari tangkapan. Pengetahuan setempat dapat mengubah hasilnya.",
      guessedGrowth:
        "Kecepatan pulih spesies ini hanya diasumsikan. Asumsi itu cocok untuk ikan berumur panjang.",
      hopeful: "Data tidak menunjukkan besarnya stok, jadi status ini mungkin terlalu optimistis.",
      strayCatch:
        "Tangkapan {year:year} adalah {times:rough} kali tangkapan tertinggi berikutnya. Jika itu keliru, MSY juga keliru.",
      suddenCatch:
        "Tangkapan berubah tajam pada {year:year}, dan status ini hanya mencerminkan sebagian perubahan itu.",
      poorIndex: "Indeks kelimpahan dan tangkapan kurang sejalan, jadi hasilnya tidak sepasti kelihatannya.",
      indicesDiffer:
        "Indeks-indeks kelimpahan saling bertentangan, jadi statusnya tidak sepasti kelihatannya.",
      conflict: "Data bertentangan dengan asumsi tentang stok ini.",
      failedCheck:
        "Model tidak lolos satu atau lebih uji yang lazim, jadi hasilnya tidak sepasti kelihatannya.",
      fewYears: "Hanya ada {count} tahun data tangkapan, terlalu sedikit untuk disimpulkan.",
      heavyAtFirst:
        "Pada awalnya, tangkapan yang disarankan kemungkinan masih berlebih, sebelum stok pulih. Untuk mencegahnya, mulailah dengan paling banyak {most}, lalu naikkan seiring stok tumbuh.",
      risky:
        "Jika tangkapan yang disarankan diambil setiap tahun apa pun yang terjadi, peluang biomassa di bawah setengah BMSY pada {last:year} adalah {risk:percent}. Kaji ulang stok setiap beberapa tahun.",
      aboveMsy:
        "Tangkapan yang disarankan melebihi MSY ({msy}). Ini menghabiskan biomassa di atas BMSY dan tidak dapat berlangsung lama.",
      largeRise:
        "Tangkapan yang disarankan memerlukan {times:rough} kali upaya tahun terakhir. Naikkan upaya paling banyak {step:percent} setiap tahap, dan kaji ulang stok setelah tiap tahap.",
      biomassChart: "Biomassa",
      fishingChart: "Mortalitas penangkapan",
      catchChart: "Tangkapan dan MSY",
      catchCaption: "Titik adalah tangkapan yang dilaporkan, dan garis datar adalah dugaan MSY.",
      smoothed: "Dihaluskan",
    },
    scenario: {
      title: "Apa dampak setiap tindakan?",
      scenario: "Skenario",
      effort: "Upaya",
      spr: "SPR",
      risk: "Risiko di bawah batas",
      firstYear: "Hasil tahun pertama",
      yield: "Hasil jangka panjang",
      revenue: "Nilai jangka panjang",
      years: "Tahun ke target",
      safe: "Aman dalam jangka panjang?",
      today: "Tanpa perubahan",
      advised: "Upaya yang disarankan",
      mesh: "Mata jaring lebih besar",
      own: "Skenario Anda",
      closed: "Ditutup {months}",
      ownClosed: "Pilihan Anda: ditutup {months}",
      moved: "{closure}, upaya dialihkan",
      month: "{first:month}",
      months: "{first:month}–{last:month}",
      anyMonths: "{count} bulan mana saja",
      notReached: "Tak tercapai",
      yes: "Ya",
      lowSpr: "Tidak: SPR rendah",
      highRisk: "Tidak: risiko tinggi",
      note: "Upaya adalah banyaknya penangkapan, misalnya hari melaut. SPR dan risiko berlaku untuk jangka panjang. Upaya dan hasil adalah persentase terhadap keadaan tanpa perubahan. L50 adalah panjang pada seleksi 50%: naik jika mata jaring lebih besar.",
      safeNote: "Aman berarti SPR sedikitnya {target:percent} dan risiko paling besar {risk:percent}.",
      chart: "SPR dan hasil jangka panjang",
      chartCaption: "Setiap upaya dipertahankan seterusnya, dengan alat tangkap saat ini.",
      effortAxis: "Upaya (× saat ini)",
      shareAxis: "SPR, dan hasil dalam % saat ini",
      yieldLine: "Hasil",
      adviceLine: "Saran",
    },
    status: {
      credible: "selang kredibel 95%:",
      confidence: "selang kepercayaan 95%:",
      amount: "{value} {unit}",
      overfished: "Stok sudah lebih tangkap",
      farOverfished: "Stok sudah sangat lebih tangkap",
      mayBeOverfished: "Stok mungkin sudah lebih tangkap",
      notOverfished: "Stok belum lebih tangkap",
      tooHeavy: "Tekanan penangkapan terlalu tinggi",
      farTooHeavy: "Tekanan penangkapan jauh terlalu tinggi",
      mayBeTooHeavy: "Tekanan penangkapan mungkin terlalu tinggi",
      notTooHeavy: "Tekanan penangkapan sesuai target",
      lowButLight: "Jadi, penangkapan saat ini cukup ringan, tetapi stok rendah dan perlu waktu untuk pulih.",
      perhapsLowButLight:
        "Jadi, penangkapan saat ini cukup ringan, tetapi stok mungkin rendah dan perlu waktu untuk pulih.",
      heavyButHigh:
        "Jadi, terjadi penangkapan berlebih: stok belum rendah, tetapi akan turun jika penangkapan tetap setinggi ini.",
      heavyAndPerhapsLow: "Jadi, terjadi penangkapan berlebih, dan stok mungkin sudah rendah.",
      heavyAndLow: "Jadi, penangkapan berlebih terus terjadi, padahal stok sudah rendah.",
      holdEffort: "Jangan tambah upaya penangkapan sampai ada pengkajian yang andal.",
      noFit: "Model tidak menemukan kecocokan yang andal dengan data ini.",
      lengthsMisfit:
        "Model tidak cocok dengan data panjang, yang mungkin mencampur spesies, jenis kelamin, atau alat tangkap.",
      catchesMisfit: "Data tangkapan dan data panjang tidak sejalan, dan mungkin bukan dari stok yang sama.",
      cannotTellFishing: "Data belum dapat memastikan apakah tekanan penangkapan terlalu tinggi",
      cannotTellBiomass: "Data belum dapat memastikan apakah stok sudah lebih tangkap",
      seemsNotTooHeavy:
        "Tekanan penangkapan tampak sesuai target, tetapi data terlalu lemah untuk memastikannya",
      seemsNotOverfished: "Stok tampaknya belum lebih tangkap, tetapi data terlalu lemah untuk memastikannya",
    },
    summary: {
      title: "Saran untuk {stock}",
      titleUnnamed: "Saran pengelolaan stok",
      outOfDate:
        "Kedaluwarsa: ada masukan di lembar lain yang berubah. Jalankan lagi pengkajian untuk memperbarui halaman ini.",
      howIsIt: "Bagaimana kondisi stok?",
      howSure: "Seberapa pasti hasil ini?",
      aboutSpr:
        "SPR mengukur tekanan penangkapan: pemijahan yang tersisa, dibandingkan dengan pemijahan tanpa penangkapan. Makin tinggi SPR, makin aman.",
      aboutMsy:
        "B/BMSY adalah biomassa dibandingkan tingkat yang memberi MSY: di bawah 1, stok lebih tangkap. F/FMSY adalah mortalitas penangkapan dibandingkan tingkat yang memberi MSY: di atas 1, terjadi penangkapan berlebih.",
      aboutChecks:
        "Garis teratas adalah pengkajian ini. Garis lainnya adalah pembanding, dan tidak memengaruhi saran.",
      aboutCourse: "Garis putus-putus adalah selang kredibel 95%. Garis datar adalah target.",
      aboutCourses:
        "Garis putus-putus adalah selang kredibel 95%. Garis datar adalah target, atau MSY untuk tangkapan.",
      aboutLimit: "Garis merah adalah batas.",
      lengths: "Data: {animals} ekor diukur, dalam {samples} sampel{when}.",
      raisedLengths: "Data: panjang dari {samples} sampel{when}.",
      inYear: ", pada {year:year}",
      inYears: ", dari {first:year} sampai {last:year}",
      catches: "Tangkapan dari {first:year} sampai {last:year}.",
      catchesAndIndex: "Tangkapan dan indeks kelimpahan dari {first:year} sampai {last:year}.",
      catchUnit: "Satuan tangkapan mengikuti data.",
      settings: "Lembar Settings memuat semua masukan dan metode, dalam bahasa Inggris.",
      noResult: "Pengkajian ini tidak dapat menentukan status stok.",
      notHealthy:
        "Itu tidak berarti stok sehat. Halaman ini tidak memuat angka atau skenario, karena dapat menyesatkan.",
      aboutFit: "Pada pengkajian yang baik, garis model berada dekat dengan titik-titik.",
      needed: "Apa yang diperlukan?",
      mend: "Ahli biologi perlu memeriksa data dan masukan, lalu mengulang pengkajian.",
      chart: "Status stok",
      chartWithChecks: "Status stok, dengan pembanding",
      chartCaption:
        "Setiap titik adalah dugaan, dan garisnya adalah selang kredibel atau selang kepercayaan 95%.",
      sprAxis: "Rasio potensi pemijahan (SPR)",
      shareAxis: "SPR atau biomassa, terhadap tingkat tanpa penangkapan",
      belowLimit: "Di bawah batas",
      belowTarget: "Di bawah target",
      aboveTarget: "Di atas target",
      shareLabel: "{method}: {indicator} {value:percent}",
      ratioLabel: "{method}: {indicator} {value:ratio}",
      model: "Model status",
      cohort: "Analisis kohort",
      howToType:
        "Di sel kuning, ketik upaya dari 0 sampai {effort:percent} dan L50 dari {least} sampai {most}. Baris itu hasil interpolasi.",
      eachCatch: "Apa dampak setiap tingkat tangkapan?",
      eachLevel: "Apa dampak setiap tingkat penangkapan?",
      eachYear: "{level} per tahun",
      healthyIn: "Sehat pada {year:year}",
      belowLimitIn: "Di bawah batas pada {year:year}",
      advisedCatch: "Tangkapan yang disarankan",
      noFishing: "Tanpa penangkapan",
      option: "Pilihan {number}",
      aboutOptions:
        "Persentase adalah peluang. Sehat berarti biomassa dan penangkapan sama-sama sesuai target. Batasnya adalah setengah BMSY.",
      howToTypeLevel: "Di sel kuning, ketik angka dari {least} sampai {most}. Baris itu hasil interpolasi.",
      byClassic:
        "Kesimpulan ini berasal dari kurva hasil tangkapan dan analisis kohort, yang mengasumsikan keadaan seimbang dan rekrutmen tetap.",
      classicErrors:
        "Galat pada masukan dan sampel sudah diperhitungkan, tetapi kemungkinan asumsi keliru belum.",
      notResampled:
        "Metode klasik tidak disampel ulang, jadi tidak memberi peluang. Status dan saran menganggap setiap masukan tepat, dan tidak memperhitungkan risiko.",
      addLengths: "Agar lebih pasti, tambahkan sampel panjang selama setahun.",
      addIndex: "Agar lebih pasti, tambahkan indeks kelimpahan atau sampel panjang selama setahun.",
      checksHigher:
        "Metode lain ({methods}) menilai kondisi stok lebih baik daripada yang ditunjukkan halaman ini.",
      checksLower:
        "Metode lain ({methods}) menilai kondisi stok lebih buruk daripada yang ditunjukkan halaman ini.",
      guessedM:
        "Mortalitas alami diperkirakan dari pertumbuhan. Nilainya bisa meleset dua kali lipat, dan status ikut berubah.",
      zDiffers:
        "Metode-metode berbeda dalam menduga mortalitas, jadi tingkat penangkapan tidak sepasti kelihatannya.",
      notRaised:
        "Setiap bulan dihitung sama, berapa pun pendaratannya. Penangkapan bisa tampak lebih ringan daripada sebenarnya.",
      whatToCheck:
        "Peringatan pertama di lembar Settings menyebut apa yang perlu diperiksa, dalam bahasa Inggris.",
      noGrowth: "Sampel tidak menunjukkan seberapa cepat hewan tumbuh.",
      noFishingFound: "Mortalitas alami yang dipakai sama dengan atau lebih tinggi dari mortalitas total.",
      noAdults: "Tidak ada hewan terukur yang mencapai panjang matang gonad.",
      exploitable: "biomassa dapat ditangkap",
      biomass: "biomassa",
    },
  },
};
