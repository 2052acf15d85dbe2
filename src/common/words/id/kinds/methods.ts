import type * as english from '../../kinds/methods.ts';

export const methodWords: typeof english.methodWords = {
  method: 'Metode',
  names: {
    euler: 'Euler',
    heun: 'Heun',
    rk4: 'RK4',
    'dormand-prince': 'Dormand–Prince',
    rosenbrock: 'Rosenbrock',
  },
  step: 'langkah',
  exact: 'eksak',
  error: 'galat',
  noSolution: (t) =>
    `Solusi tidak dapat diikuti melewati $t$ = ${t}, sehingga tidak ada pembanding.`,

  stage: 'tahap',
  first: 'Tahap pertama',
  next: 'Tahap berikutnya',
  neighbour: 'solusi yang melalui tahap ini',
  result: 'langkah',
  means: { euler: '$k_1$', heun: '$(k_1 + k_2)/2$', rk4: '$(k_1 + 2k_2 + 2k_3 + k_4)/6$' },
  atStart: (slope) => `Kemiringan di titik awal adalah $k_1$ = ${slope}.`,
  atStage: (k, t, name, level, slope) =>
    `Ikuti $k_${k - 1}$ dari titik awal sampai $t$ = ${t} dan ${name} = ${level}. ` +
    `Kemiringan di sana adalah $k_${k}$ = ${slope}.`,
  whole: (mean, slope, name, level) =>
    `Langkah ini mengikuti ${mean} = ${slope} dari titik awal dan mencapai ${name} = ${level}.`,

  stepAxis: 'langkah $h$',
  errorAxis: (name, t) => `galat relatif ${name} pada $t$ = ${t}`,
  zeroLevel: (name) => `Nilai ${name} berakhir di 0, sehingga galat relatifnya tidak ada.`,
  errors: (steps, h) => `${steps} langkah, berukuran ${h}`,
  errorColumns: ['', 'galat', 'pada $h/2$', 'rasio'],
  below: (floor) => `< ${floor}`,
  unknown: '–',
  dragStep: 'Seret, atau gunakan tombol panah, untuk mengubah ukuran langkah.',
  orderSummary: (axis, rows) =>
    `Grafik ${axis} terhadap ukuran langkah, dengan sumbu logaritmik. ${rows.join(' ')}`,
  halving: (method, error, half) => `${method}: ${error}, dan ${half} dengan langkah separuhnya.`,

  tolerance: 'toleransi',
  length: 'ukuran langkah',
  limit: 'batas kestabilan',
  stepsOf: (method) => `langkah ${method}`,
  account: (method, rejected, error) => `${method}: ${rejected} ditolak, galat ${error}.`,
  stops: (method, t) => `${method} dihentikan pada $t$ = ${t}.`,
  stepsSummary: (method, steps, least, most) =>
    `${method} memerlukan ${steps} langkah, dengan ukuran ${least} sampai ${most}.`,
};
