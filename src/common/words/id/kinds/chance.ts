import type * as english from '../../kinds/chance.ts';

export const chanceFigureWords: typeof english.chanceFigureWords = {
  seed: 'benih acak',
  newRuns: 'Simulasi baru',
  runs: 'banyaknya simulasi',
  scale: 'skala populasi',
  enough: 'batas infeksi baru untuk wabah besar',
  method: 'Metode',
  methods: { auto: 'otomatis', direct: 'langsung (eksak)', 'tau-leap': 'tau-leaping' },

  noInfection:
    'Model ini tidak mempunyai kompartemen terinfeksi, sehingga tidak ada wabah yang dapat dihitung.',
  noCases:
    'Tidak ada yang terinfeksi pada saat awal. Berikan nilai awal pada salah satu kompartemen terinfeksi.',
  noEndemic:
    'Pada nilai-nilai ini tidak ada titik kesetimbangan endemik yang stabil, sehingga kepunahan dari keadaan itu tidak dapat diamati.',
  tooFew: 'Setelah dibulatkan, tingkat endemiknya nol orang. Perbesar skala populasi.',
  rounded: 'Nilai awal telah dibulatkan menjadi individu utuh.',
  unfinished: (count, runs) =>
    `Sebanyak ${count} dari ${runs} simulasi masih berlangsung pada akhir rentang waktu. Yang dihitung adalah infeksi barunya sampai saat itu.`,

  population: 'Populasi awal',
  work: 'Per simulasi',
  steps: (events, leaps) => `${events} kejadian tunggal, ${leaps} lompatan`,
  gap: (name) => `Selisih ${name}, relatif terhadap puncaknya`,
  oneGap: 'selisih satu simulasi',
  endedEarly: 'Berakhir sebelum puncak solusi',
  outOf: (some, all) => `${some} dari ${all}`,
  equations: 'persamaan',
  chance: 'simulasi',
  oneRun: 'satu simulasi',
  ended: 'infeksi berakhir',
  run: (k) => `simulasi ${k}`,
  firstEvents: 'Kejadian-kejadian pertama',
  eventColumns: ['Waktu', 'Kejadian', 'Lajunya', 'Laju total'],
  runsSummary: (runs, name, ended) =>
    `Grafik ${name} terhadap waktu: ${runs} simulasi acak dan solusi persamaan. Infeksi berakhir pada ${ended} simulasi.`,

  finalSize: 'ukuran akhir (infeksi baru)',
  shareOfRuns: 'proporsi simulasi (%)',
  byEquations: 'Ukuran akhir menurut persamaan',
  mean: 'Rata-rata simulasi',
  minor: 'kecil',
  major: 'besar',
  meanOfRuns: 'rata-rata simulasi',
  noneInfected: 'Simulasi tanpa infeksi baru',
  small: (size) => `Simulasi dengan kurang dari ${size} infeksi`,
  sizesSummary: (runs, mean, size) =>
    `Histogram ukuran akhir epidemi dari ${runs} simulasi. Rata-ratanya ${mean}, sedangkan persamaan memberikan ${size}.`,

  firstCases: (name) => `banyaknya kasus awal di ${name}`,
  diesEarly: 'peluang punah dini',
  branching: 'proses percabangan',
  observed: 'simulasi, dengan selang 95%',
  oneByBranching: 'Satu kasus: percabangan',
  oneByRuns: 'Satu kasus: simulasi',
  extinctionSummary: (q) =>
    `Peluang punah dini terhadap banyaknya kasus awal. Menurut proses percabangan, setiap kasus mengalikan peluang itu dengan ${q}.`,

  endemic: 'kesetimbangan endemik',
  endemicLevel: (name) => `Tingkat endemik ${name}`,
  inOneRun: (name) => `${name} dalam satu simulasi`,
  stillInfected: 'simulasi belum punah (%)',
  median: 'Median waktu kepunahan',
  beyond: (time) => `lebih dari ${time}`,
  fadeSummary: (ended, runs) =>
    `Simulasi yang dimulai dari titik kesetimbangan endemik, dan proporsi simulasi yang masih memuat infeksi terhadap waktu. Infeksi berakhir pada ${ended} dari ${runs} simulasi.`,
};
