import type * as english from '../../kinds/lyapunov.ts';

export const lyapunovWords: typeof english.lyapunovWords = {
  sum: 'jumlah',
  axis: 'jarak dari kesetimbangan',
  term: (name) => `suku ${name}`,
  nothingStable: 'Pada nilai-nilai ini tidak ada titik kesetimbangan stabil sebagai acuan.',
  atRest: 'Simulasi dimulai di titik kesetimbangan, sehingga semua sukunya nol.',
  about: {
    'disease-free': 'Diukur dari titik kesetimbangan bebas penyakit.',
    endemic: 'Diukur dari titik kesetimbangan endemik.',
    plain: 'Diukur dari titik kesetimbangan yang stabil.',
  },
  falls: 'Pada simulasi ini, jumlahnya tidak pernah naik.',
  rises: (time) => `Jumlahnya naik pada $t$ = ${time}, sehingga bukan fungsi Lyapunov.`,
  infinite: 'Jumlahnya tak hingga karena ada kompartemen yang tetap kosong.',
};
