import type * as english from '../../kinds/fit.ts';

export const fitFigureWords: typeof english.fitFigureWords = {
  loss: { squares: 'jumlah kuadrat', poisson: 'devians' },
  lossChoice: 'cocokkan dengan',
  losses: { squares: 'kuadrat terkecil', poisson: 'likelihood Poisson' },
  last: 'gunakan data sampai',
  newCases: (name) => `${name} baru tiap selang`,
  allCases: (name) => `total yang masuk ke ${name}`,
  data: (column) => `data: ${column}`,
  unused: 'data tak terpakai',
  model: 'model',
  residual: { squares: 'sisaan', poisson: 'sisaan Pearson' },
  noRun: 'Pada nilai-nilai ini, model tidak dapat disimulasikan sampai pengamatan terakhir.',

  finish: 'Tuntaskan otomatis',
  step: 'Satu langkah',
  atBest: 'Inilah hasil pencocokan terbaik.',
  aboveBest: (ratio, loss) => `Nilai ${loss} ini ${ratio} kali nilai terkecilnya.`,
  nearBest: (share, loss) => `Selisih ${loss} dari nilai terkecilnya tidak lebih dari ${share}%.`,
  fitSummary: (count, loss, value) =>
    `Kurva model bersama ${count} pengamatan. Nilai ${loss} adalah ${value}.`,

  curveBand: 'pita 95% untuk kurva',
  observationBand: 'pita 95% untuk pengamatan',
  bandCap: 'Pencarian tepi pita tidak tuntas, sehingga pitanya mungkin terlalu sempit.',
  estimate: (value, error) => `${value} ± ${error}`,
  undetermined: 'tak tertentukan',
  atEnd: (name) => `${name} pada akhirnya`,

  landscapeHint: (x, y) =>
    `Seret titiknya, atau gunakan tombol panah, untuk mengubah ${x} dan ${y}.`,
  landscapeSummary: (loss, x, y, here) =>
    `Peta kontur ${loss} pada bidang ${x} dan ${y}. Di titik yang dipilih, nilainya ${here}.`,
  contours: (loss) => `makin biru: ${loss} makin kecil`,
  path: 'langkah dari titik Anda',
  point: 'titik Anda',
  best: 'paling cocok',
  stalled: 'Dari sini, langkah-langkahnya tidak mencapai hasil pencocokan terbaik.',
  steps: (count) => `Dari sini, hasil pencocokan terbaik dicapai dalam ${count} langkah.`,

  profile: 'profil',
  parabola: 'parabola dari galat baku',
  threshold: 'taraf 95%',
  intervalEnd: 'ujung selang',
  interval: (name) => `${name} dari`,
  between: (low, high) => `${low} sampai ${high}`,
  open: 'tanpa batas',
  profileSummary: (intervals) => `Profil likelihood, dengan selang 95% ${intervals.join('; ')}.`,

  needsObserve: 'Berkas data memerlukan opsi "observe", misalnya observe="I=cases".',
  needsTwo: 'Peta kontur memerlukan tepat dua nama dalam "fit".',
};
