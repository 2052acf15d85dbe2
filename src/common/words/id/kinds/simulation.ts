import type * as english from '../../kinds/simulation.ts';

export const simulationWords: typeof english.simulationWords = {
  step: 'langkah',
  log: 'Skala logaritmik',
  pin: 'Tahan',
  unpin: 'Lepaskan',
  pinned: (differences) => (differences ? `ditahan: ${differences}` : 'simulasi yang ditahan'),
  pinnedSeries: (name) => `${name}, ditahan`,
  badPin:
    'Simulasi yang ditahan dalam tautan tidak sesuai dengan model ini, sehingga tidak ditampilkan.',
  equilibrium: 'kesetimbangan',
  limit: 'limit',
  limitOf: (name) => `limit ${name}`,
  amount: 'nilai',
  meaningless: 'tak bermakna',

  settles: (kind, state) => `Menuju ${kind}: ${state}.`,
  kinds: {
    'disease-free': 'keadaan bebas penyakit',
    endemic: 'keadaan endemik',
    plain: 'titik kesetimbangan',
  },
  cycles: (period) => `Menuju siklus dengan periode ${period}.`,
  ofRun: (status, run) => `${status.replace(/\.$/, '')} (${run}).`,
  nothingStable:
    'Di sini tidak ada titik kesetimbangan yang stabil, sehingga simulasi umumnya tidak menuju nilai tetap.',
  noEquilibria: 'Laju bergantung pada waktu, sehingga titik kesetimbangan tidak dicari.',
  eventsRecur: 'Kejadiannya berulang, sehingga titik kesetimbangan tidak dicari.',
  event: () => 'kejadian',
  unsettled: (t) => `Sampai $t$ = ${t}, simulasi belum mantap.`,
  fails: (t) => `Solusi tidak dapat dilanjutkan melewati $t$ = ${t}.`,
  passes: (name, limit, t) => `Nilai ${name} melewati batas ${limit} pada $t$ = ${t}.`,
  negative: (name, t) => `Nilai ${name} menjadi negatif pada $t$ = ${t}.`,

  summary: (until, courses) => `Simulasi dari waktu 0 sampai ${until}. ${courses.join(' ')}`,
  course: (name, from, to, peak) =>
    `Nilai ${name} bergerak dari ${from} ke ${to}${peak ? `, dengan puncak ${peak}` : ''}.`,
  peak: (name) => `puncak ${name}`,
};
