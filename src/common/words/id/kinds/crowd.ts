import type * as english from '../../kinds/crowd.ts';

export const crowdWords: typeof english.crowdWords = {
  time: 'waktu',
  newRun: 'Simulasi baru',
  title: (people) => `${people} orang, bercampur merata`,
  count: 'orang',
  equations: 'persamaan',
  byEquations: (name) => `${name} menurut persamaan`,
  immune: 'kebal sejak awal',
  named: (meaning, symbol) => (meaning ? `${meaning} ${symbol}` : symbol),
  immuneLater: 'menjadi kebal',
  inCrowd: (symbol, crowd) => `${symbol}, ${crowd}`,
  infections: 'Infeksi sejauh ini',
  infectionsIn: (crowd) => `Infeksi, ${crowd}`,

  scaled: (all, shown) =>
    `Populasi diperkecil dari ${all} menjadi ${shown}, dengan laju per orang yang sama dan paling sedikit satu kasus pertama.`,
  cutShort: (time) =>
    `Simulasi berhenti pada $t$ = ${time} karena kejadian atau orangnya terlalu banyak untuk ditampilkan sebagai kerumunan.`,
  nobody:
    'Tidak ada orang pada saat awal, dan tidak ada yang datang. Berikan nilai awal pada salah satu kompartemen.',

  offspring: 'orang yang ditulari satu kasus',
  firstCases: 'kasus pertama',
  mean: 'rata-rata',
  meanSoFar: 'Rata-rata yang ditulari sejauh ini',

  summary: (title, time, counts, infections) =>
    `Kerumunan titik (${title}) pada $t$ = ${time}: ${counts}. Garis menunjukkan siapa menulari siapa dalam ${infections} infeksi. Letak titik tidak mempunyai arti.`,
  offspringSummary: (counts) => `Kasus-kasus pertama telah menulari ${counts} orang.`,
};

export const townsWords: typeof english.townsWords = {
  outcomes: { major: 'besar', minor: 'punah', open: 'masih kecil' },
  town: (k, outcome) => `simulasi ${k} (${outcome})`,
  inEach: (axis) => `${axis}, tiap simulasi`,
  diedOut: 'Punah',
  expected: 'Harapan menurut proses percabangan',
  summary: (runs, name, minor, major) =>
    `Ada ${runs} grafik kecil ${name} terhadap waktu, satu untuk setiap simulasi. Infeksi punah dini pada ${minor} simulasi, dan wabah besar terjadi pada ${major} simulasi.`,
};
