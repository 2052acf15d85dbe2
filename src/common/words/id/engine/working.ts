import type * as english from '../../engine/working.ts';

export const workingReasons: typeof english.workingReasons = {
  tooLarge: 'Aljabarnya menjadi terlalu panjang untuk dapat dimanfaatkan.',
  tooMany: (most) => `Uraian aljabar hanya diturunkan untuk paling banyak ${most} kompartemen.`,
  timeDependent: 'Laju bergantung pada waktu, sedangkan uraian ini memerlukan laju yang konstan.',
  eventsRecur:
    'Ada kejadian yang berulang, sehingga model tidak memiliki titik kesetimbangan sebagai dasar uraian ini.',
  unconfirmed:
    'Tidak ditemukan rumus yang sesuai dengan nilai hasil hitungan dalam setiap pengujian.',
  noState: 'Tidak ditemukan bentuk tertutup untuk titik kesetimbangan bebas penyakit.',
  noRoot: 'R₀ merupakan akar polinomial berderajat tiga atau lebih.',
  needsR0: 'Langkah ini memerlukan rumus R₀, yang tidak ditemukan.',
  signed:
    'Sebagian variabel boleh negatif, sehingga tidak ada populasi yang dapat ditunjukkan keterbatasannya.',
  memory: 'Model memuat tundaan atau turunan fraksional, yang tidak tercakup dalam metode ini.',
  strains:
    'Model memiliki beberapa strain, masing-masing dengan ambang batas dan titik kesetimbangannya sendiri.',
  zero: 'R₀ bernilai nol untuk semua nilai parameter, sehingga tidak pernah melewati 1.',
  notRational:
    'Ada laju yang bukan rasio dua polinomial dalam kompartemen, sehingga titik kesetimbangan tidak dapat diperoleh dari suatu polinomial.',
  noElimination: 'Persamaan-persamaannya tidak dapat direduksi menjadi satu polinomial.',
  coincidence:
    'Titik kesetimbangan endemik hanya ada jika parameter memenuhi suatu persamaan secara eksak.',
  cases:
    'Ada laju yang didefinisikan sepotong-sepotong, sedangkan uraian aljabar hanya akan mengikuti salah satu potongannya.',
  notSimple:
    'Pada R₀ = 1 nilai eigen nol tidak sederhana, atau tidak ada parameter yang menggesernya.',
};

const STEPS = {
  all: 'model ini',
  region: 'daerah invarian',
  reproduction: 'R₀',
  linearisation: 'polinomial karakteristik',
  endemic: 'titik kesetimbangan endemik',
  centreManifold: 'manifold pusat',
  globalStability: 'kestabilan global',
  indices: 'indeks sensitivitas',
};

export const workingWarning: typeof english.workingWarning = (step, reason) => ({
  code: 'no-working',
  message: `Uraian untuk ${STEPS[step]} tidak diberikan. ${reason}`,
});

export const tiesWarning: typeof english.tiesWarning = (ties) => ({
  code: 'tied-working',
  message: `Rumus dalam uraian ini hanya berlaku selama ${ties.join(' dan ')}. Pada nilai lain, keadaan bebas penyakit model berbeda atau tidak ada.`,
});

export const eigenvalueParts: typeof english.eigenvalueParts = [
  'Bagian real nilai eigen',
  'Bagian imajiner',
];

export const centreColumns: typeof english.centreColumns = (parameter) => [
  `${parameter} pada ambang batas`,
  'Koefisien a',
  'Koefisien b',
];
