import { defineStrings } from '../../i18n/language';

export const figureStrings = defineStrings({
  en: {
    time: 'Time',
    amount: 'Amount',
    overTime: 'Over time',
    logScale: 'Log scale',
    pinned: 'pinned',
    watchCycle: 'Watch the cycle',
    noValue: '(none)',
    gauge: {
      verdicts: {
        above: 'Above the threshold: the disease can spread.',
        below: 'Below the threshold: a few cases fade out.',
        at: 'Exactly at the threshold.',
        none: 'There is no R0 for these values.',
      },
      perCase: (r0: string) => `While the disease is rare, each case causes ${r0} more on average.`,
      perCycle: (count: string) =>
        `While the disease is rare, each case leads to ${count} more after one whole cycle of transmission.`,
      periodic: (average: string) =>
        `This R0 takes the seasons into account. Averaging them away would give ${average}.`,
    },
    summary: {
      peak: (name: string, amount: string, when: string) => `${name}: a peak of ${amount} on ${when}.`,
      highestAtStart: (name: string, amount: string) => `${name}: never above the starting ${amount}.`,
      highestAtEnd: (name: string, amount: string, when: string) =>
        `${name}: highest at the end of the run, with ${amount} on ${when}.`,
      shaded: 'A shaded band is a measure in force.',
      pinned: 'The dashed lines are the pinned scenario.',
      noInfection: 'Nobody is infected at the start, so nothing spreads.',
      burnsOut: (name: string, amount: string) =>
        `The outbreak ends by itself. ${name} in the end: ${amount}.`,
      settles: (amount: string) => `The stable long-run level is ${amount}.`,
      diesOut: 'In the long run the infection dies out.',
      dependsOnStart: (levels: string[]) =>
        `The long-run level depends on the start: ${levels.join(' or ')}.`,
      unstable: (amount: string) =>
        `The endemic level of ${amount} is unstable, so the curves do not settle there.`,
      seasonalFades: 'It can flare for a season, but a rare infection shrinks from year to year.',
      seasonalStays: (amount?: string) =>
        `In the long run the infection keeps returning.${amount ? ` The averaged system settles at ${amount}.` : ''}`,
      unknown: 'The equilibria do not decide the long-run level.',
      belowOne: (name: string, when: string) =>
        `${name}: fewer than one individual on ${when}. The equations go on with fractions, where in real life none might be left.`,
    },
    branches: {
      title: 'Bifurcation plot',
      finalSizeTitle: 'How the outbreak ends',
      vary: 'Vary',
      show: 'Show',
      now: 'Now',
      atTheEnd: 'At the end',
      averagedR0: 'R0 of the averaged system',
      range: (name: string, from: string, to: string) =>
        `The equilibria as ${name} runs from ${from} to ${to}: solid where stable, dashed where unstable.`,
      finalSize: (name: string, from: string, to: string) =>
        `The state after the outbreak, as ${name} runs from ${from} to ${to}.`,
      averaged: 'A seasonal model never rests, so this is its averaged system.',
      notOverR0: {
        'r0-constant': (name: string) =>
          `R0 does not depend on ${name} here, so the plot runs over ${name} itself.`,
        'r0-turns': (name: string) =>
          `R0 both rises and falls with ${name}, so the plot runs over ${name} itself.`,
        'r0-missing': (name: string) => `There is no R0 in this range, so the plot runs over ${name} itself.`,
      },
      unstable: 'Unstable',
      noEndemic: 'No endemic state was found in this range.',
      stopped: (where: string) => `A branch could not be followed beyond ${where}.`,
      cycle: {
        name: 'Oscillation',
        max: 'Oscillation, highest',
        min: 'Oscillation, lowest',
        searching: 'Looking for the oscillation…',
        drawn: 'The thin lines are the highest and lowest values of the lasting oscillation.',
        unsettled: 'Along some or all of the unstable branch, no regular oscillation was found.',
      },
      clickToMove: 'Click or tap a curve to move the model there.',
    },
    sensitivity: {
      title: 'What moves R0',
      sideLowers: 'lowers R0',
      sideRaises: 'raises R0',
      lowering: (name: string, change: string) => `lowering ${name} by ${change}`,
      lowers: (cause: string, effect: string) => `${cause} lowers R0 by ${effect}.`,
      raises: (cause: string, effect: string) => `${cause} raises R0 by ${effect}.`,
      meaning: 'A bar is the per cent change in R0 when that parameter rises by 1%.',
      noEffect: (names: string) => `No effect here: ${names}.`,
      noSlope: (names: string) => `R0 has no defined slope here for ${names}.`,
      noR0: 'Without an R0 there are no indices.',
      zeroR0: 'R0 is 0 here, and a per cent change of 0 has no meaning.',
    },
    equilibria: {
      caption: 'The states in which nothing changes, for the current values.',
      averagedCaption: 'The states in which the averaged system rests, for the current values.',
      compartment: 'Compartment',
      leading: 'Leading eigenvalue',
      stability: 'Stability',
      none: 'No equilibrium was found for these values.',
      noEndemic: 'No endemic equilibrium was found for these values.',
      boundary: 'In a boundary state, a population or a strain is absent.',
      undecided:
        '“Undecided” means that the leading eigenvalue has no real part to within rounding, so the eigenvalues cannot tell.',
      others: 'Boundary states',
    },
    parameters: {
      caption: 'The parameters, with their current values.',
      symbol: 'Symbol',
      meaning: 'Meaning and unit',
      value: 'Value',
      source: 'Source',
      sources: { paper: 'paper', illustrative: 'illustrative', yours: 'yours' },
    },
  },
  id: {
    time: 'Waktu',
    amount: 'Jumlah',
    overTime: 'Dari waktu ke waktu',
    logScale: 'Skala log',
    pinned: 'pembanding',
    watchCycle: 'Lihat siklusnya',
    noValue: '(tidak ada)',
    gauge: {
      verdicts: {
        above: 'Di atas ambang: penyakit dapat menyebar.',
        below: 'Di bawah ambang: kasus yang sedikit akan lenyap.',
        at: 'Tepat pada ambang.',
        none: 'R0 tidak terdefinisi untuk nilai-nilai ini.',
      },
      perCase: (r0) => `Selagi penyakit masih jarang, satu kasus rata-rata menimbulkan ${r0} kasus baru.`,
      perCycle: (count) =>
        `Selagi penyakit masih jarang, satu kasus menimbulkan ${count} kasus baru dalam satu siklus penularan.`,
      periodic: (average) => `R0 ini memperhitungkan musim. Jika musim dirata-ratakan, hasilnya ${average}.`,
    },
    summary: {
      peak: (name, amount, when) => `${name}: puncaknya ${amount} pada ${when}.`,
      highestAtStart: (name, amount) => `${name}: tidak pernah melebihi nilai awalnya, ${amount}.`,
      highestAtEnd: (name, amount, when) =>
        `${name}: tertinggi di akhir simulasi, yaitu ${amount} pada ${when}.`,
      shaded: 'Pita berwarna menandai masa berlakunya tindakan.',
      pinned: 'Garis putus-putus adalah skenario pembanding.',
      noInfection: 'Pada awalnya tidak ada yang terinfeksi, sehingga tidak terjadi penularan.',
      burnsOut: (name, amount) => `Wabah berakhir dengan sendirinya. ${name} pada akhirnya: ${amount}.`,
      settles: (amount) => `Tingkat jangka panjang yang stabil adalah ${amount}.`,
      diesOut: 'Dalam jangka panjang infeksi lenyap.',
      dependsOnStart: (levels) =>
        `Tingkat jangka panjangnya bergantung pada keadaan awal: ${levels.join(' atau ')}.`,
      unstable: (amount) => `Tingkat endemik ${amount} tidak stabil, sehingga kurva tidak menetap di sana.`,
      seasonalFades:
        'Kasus bisa melonjak selama satu musim, tetapi infeksi yang jarang menyusut dari tahun ke tahun.',
      seasonalStays: (amount) =>
        `Dalam jangka panjang infeksi terus muncul kembali.${amount ? ` Sistem rata-ratanya menetap pada ${amount}.` : ''}`,
      unknown: 'Titik kesetimbangan belum dapat memastikan tingkat jangka panjangnya.',
      belowOne: (name, when) =>
        `${name}: kurang dari satu individu pada ${when}. Persamaan terus menghitung dengan pecahan, padahal di dunia nyata mungkin sudah tidak ada yang tersisa.`,
    },
    branches: {
      title: 'Diagram bifurkasi',
      finalSizeTitle: 'Akhir sebuah wabah',
      vary: 'Ubah',
      show: 'Tampilkan',
      now: 'Saat ini',
      atTheEnd: 'Di akhir wabah',
      averagedR0: 'R0 sistem rata-rata',
      range: (name, from, to) =>
        `Titik kesetimbangan ketika ${name} diubah dari ${from} hingga ${to}: garis utuh berarti stabil, garis putus-putus tidak stabil.`,
      finalSize: (name, from, to) =>
        `Keadaan setelah wabah usai, ketika ${name} diubah dari ${from} hingga ${to}.`,
      averaged: 'Model musiman tidak pernah diam, jadi yang digambar adalah sistem rata-ratanya.',
      notOverR0: {
        'r0-constant': (name) =>
          `Di sini R0 tidak bergantung pada ${name}, sehingga sumbu mendatarnya adalah ${name}.`,
        'r0-turns': (name) =>
          `R0 naik dan juga turun terhadap ${name}, sehingga sumbu mendatarnya adalah ${name}.`,
        'r0-missing': (name) =>
          `R0 tidak terdefinisi pada rentang ini, sehingga sumbu mendatarnya adalah ${name}.`,
      },
      unstable: 'Tidak stabil',
      noEndemic: 'Tidak ditemukan keadaan endemik pada rentang ini.',
      stopped: (where) => `Sebuah cabang tidak dapat diikuti melewati ${where}.`,
      cycle: {
        name: 'Osilasi',
        max: 'Osilasi, tertinggi',
        min: 'Osilasi, terendah',
        searching: 'Mencari osilasi…',
        drawn: 'Garis tipis adalah nilai tertinggi dan terendah osilasi yang menetap.',
        unsettled: 'Pada sebagian atau seluruh cabang tidak stabil, tidak ditemukan osilasi yang teratur.',
      },
      clickToMove: 'Klik atau ketuk kurva untuk memindahkan model ke titik itu.',
    },
    sensitivity: {
      title: 'Apa yang menggerakkan R0',
      sideLowers: 'menurunkan R0',
      sideRaises: 'menaikkan R0',
      lowering: (name, change) => `mengurangi ${name} ${change}`,
      lowers: (cause, effect) => `${cause} membuat R0 turun ${effect}.`,
      raises: (cause, effect) => `${cause} membuat R0 naik ${effect}.`,
      meaning: 'Setiap batang menunjukkan persen perubahan R0 jika parameter itu naik 1%.',
      noEffect: (names) => `Tidak berpengaruh di sini: ${names}.`,
      noSlope: (names) => `Di sini turunan R0 terhadap ${names} tidak terdefinisi.`,
      noR0: 'Tanpa R0, indeksnya tidak dapat dihitung.',
      zeroR0: 'Di sini R0 bernilai 0, dan persen perubahan dari 0 tidak bermakna.',
    },
    equilibria: {
      caption: 'Keadaan yang tidak lagi berubah, untuk nilai saat ini.',
      averagedCaption: 'Keadaan setimbang sistem rata-rata, untuk nilai saat ini.',
      compartment: 'Kompartemen',
      leading: 'Nilai eigen dominan',
      stability: 'Kestabilan',
      none: 'Tidak ditemukan titik kesetimbangan untuk nilai-nilai ini.',
      noEndemic: 'Tidak ditemukan titik kesetimbangan endemik untuk nilai-nilai ini.',
      boundary: 'Pada keadaan batas, ada populasi atau galur yang tidak hadir.',
      undecided:
        '“Belum pasti” berarti bagian real nilai eigen dominan tidak terbedakan dari nol, sehingga nilai eigen tidak dapat menentukan kestabilannya.',
      others: 'Keadaan batas',
    },
    parameters: {
      caption: 'Parameter model dan nilainya saat ini.',
      symbol: 'Lambang',
      meaning: 'Arti dan satuan',
      value: 'Nilai',
      source: 'Sumber',
      sources: { paper: 'makalah', illustrative: 'ilustrasi', yours: 'Anda' },
    },
  },
});
