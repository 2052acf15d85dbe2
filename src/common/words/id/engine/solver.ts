import type * as english from '../../engine/solver.ts';
import { formatNumber } from '../../../numbers.ts';

const at = (t: number): string => `t = ${formatNumber(t, { digits: 5 })}`;
const shorter = (fixed: boolean): string =>
  fixed ? ' Langkah yang lebih pendek mungkin dapat mencegahnya.' : '';

export const solverWords: typeof english.solverWords = {
  badSpan: 'Awal dan akhir simulasi harus berupa bilangan berhingga.',
  badMethod: (name) => `Tidak ada metode bernama ${name}.`,
  badStep: 'Ukuran langkah harus berupa bilangan positif.',
  badTolerance: 'Toleransi harus lebih dari 0 dan paling besar 1.',
  badSamples: 'Banyaknya sampel harus berupa bilangan bulat dari 2 sampai satu juta.',
  badTimes: 'Waktu yang dilaporkan harus berurutan dan terletak di antara awal dan akhir simulasi.',
  backwards: 'Simulasi tidak dapat berjalan mundur melewati kejadian.',
  eventCut: (name, t) =>
    `Kejadian pada ${at(t)} meminta lebih banyak daripada isi ${name}, sehingga yang diambil hanya seluruh isi ${name}.`,
  eventReversed: (t) =>
    `Besarnya kejadian pada ${at(t)} negatif, sehingga perpindahannya berlawanan dengan arah panah.`,
  negative: (name, t, fixed) =>
    `${name} turun di bawah nol pada ${at(t)}. Sejak itu simulasi tidak lagi menggambarkan populasi.${shorter(fixed)}`,
  underflow: (name, t) =>
    `${name} turun di bawah 10⁻²⁵⁰ dan dianggap nol. Menurut persamaannya, nilai itu dapat tumbuh lagi sejak kira-kira ${at(t)}, sehingga gelombang berikutnya mungkin terlewat.`,
  slides: (t) =>
    `Sejak ${at(t)} keadaan tertahan pada peralihan laju, karena didorong kembali dari kedua sisi. Simulasi mengikuti campuran kedua sisi yang membuatnya tetap di sana.`,
  failure: {
    sliding: (t) =>
      `Sejak ${at(t)} keadaan tertahan pada peralihan laju, dan di sana sensitivitas tidak dapat dihitung. Tuliskan peralihan itu sebagai kurva logistik yang curam.`,
    'blow-up': (t, name = '', fixed = false) =>
      `${name} tumbuh tanpa batas, sehingga simulasi berakhir pada ${at(t)}.${shorter(fixed)}`,
    undefined: (t, name = '', fixed = false) =>
      `Laju perubahan ${name} bukan bilangan setelah ${at(t)}, sehingga simulasi berakhir di sana. Periksa apakah ada pembagian dengan nol, atau akar atau logaritma bilangan negatif.${shorter(fixed)}`,
    singular: (t) =>
      `Pada ${at(t)} ada laju yang berubah terlalu cepat untuk diikuti, sehingga simulasi berakhir di sana. Periksa apakah ada penyebut yang mencapai nol.`,
    'bad-amount': (t, name = '') =>
      `Kejadian pada ${at(t)} membuat ${name || 'suatu sensitivitas'} tidak memiliki nilai berhingga, sehingga simulasi berakhir di sana. Periksa apakah ada pembagian dengan nol dalam besarnya kejadian itu.`,
    'bad-schedule': () =>
      'Model tidak dapat disimulasikan pada nilai-nilai ini: waktu kejadian harus berhingga, dan jarak antara dua kejadian harus lebih dari nol.',
    'too-many-events': () =>
      'Simulasi akan melampaui batas lima puluh ribu kejadian, sehingga tidak dijalankan. Cobalah rentang waktu yang lebih pendek, atau tuliskan kejadian sesering itu sebagai aliran.',
    'step-cap': (t) =>
      `Simulasi mencapai batas banyaknya langkah pada ${at(t)} dan berakhir di sana. Cobalah rentang waktu yang lebih pendek.`,
  },
};
