import type * as english from '../../engine/control.ts';
import { formatNumber } from '../../../numbers.ts';
import { list } from '../list.ts';

const LOOK = 'Periksa apakah ada pembagian dengan nol atau kompartemen yang tumbuh tanpa batas.';
const BOUND = 'Biaya yang diberikan hanyalah batas atas bagi biaya terkecil.';

export const controlWords: typeof english.controlWords = {
  noControls:
    'Model tidak memiliki kontrol. Tambahkan baris seperti control: u in 0..1, minimise: I + u^2, dan horizon: 20.',
  notAControl: (name, controls) => `${name} bukan kontrol. Model memiliki ${list(controls)}.`,
  stairs:
    'Kontrol optimal tidak dapat dicari jika floor atau mod dikenakan pada kompartemen atau kontrol, sebab turunan biayanya tidak lagi dapat dimanfaatkan. Gunakan if atau rumus yang mulus.',
  inEvents:
    'Kontrol tidak dapat menentukan waktu atau besarnya kejadian pada baris at atau every, sebab kontrol merupakan fungsi waktu sedangkan kejadian berlangsung seketika. Gunakan parameter di sana, atau tempatkan kontrol dalam aliran.',
  tooManySwitches: (limit) =>
    `Model memiliki lebih dari ${limit} kejadian dan peralihan sebelum horizon waktu, terlalu banyak untuk kontrol optimal. Cobalah horizon yang lebih pendek.`,
  tooLarge: (limit) =>
    `Kontrol optimal hanya dicari untuk paling banyak ${limit} kompartemen. Gabungkan sebagian kompartemen.`,
  badEvents: 'Waktu kejadian harus berhingga, dan jarak antara dua kejadian harus lebih dari nol.',
  sweepEvents:
    'Metode sweep biasa memakai langkah yang sama panjang, sehingga tidak dapat mengikuti baris at atau every.',
  badSchedule:
    'Waktu-waktu suatu kontrol harus berurutan naik, dengan nilai berhingga pada setiap waktu.',
  badSweep:
    'Metode sweep memerlukan bobot yang lebih dari 0 dan paling besar 1, serta satu sampai seratus ribu langkah.',
  tooManyToCompare: (limit) =>
    `Strategi hanya dibandingkan untuk paling banyak ${limit} kontrol, sebab setiap tambahan kontrol menggandakan banyaknya strategi.`,
  noInfections: 'Model tidak memiliki infeksi baru, sehingga tidak ada kasus yang dapat dicegah.',
  strategyFailed: (controls) =>
    `Tidak ditemukan optimum untuk ${list(controls)}, sehingga strategi itu tidak ikut dibandingkan.`,

  runFailed: (t) =>
    `Model atau biayanya tidak dapat dihitung setelah t = ${formatNumber(t)}. ${LOOK}`,
  noRun: `Tidak satu pun kontrol yang dicoba memungkinkan model dan biayanya dihitung sampai horizon waktu. ${LOOK}`,
  without: (reason) => `Biaya tanpa kontrol tidak tersedia. ${reason}`,
  local: (starts) =>
    `Optimum ini bersifat lokal: tidak ada perubahan kecil yang menurunkan biayanya. Inilah hasil terbaik dari ${starts} tebakan awal, tetapi bukan bukti bahwa tidak ada yang lebih baik.`,
  several: (costs) =>
    `Tebakan awal yang berbeda menghasilkan optimum lokal yang berbeda, dengan biaya ${list(costs.map((cost) => formatNumber(cost, { digits: 7 })))}. Yang ditampilkan adalah yang terendah.`,
  singular: (name, from, to) =>
    `Kontrol ${name} memiliki busur singular kira-kira dari t = ${formatNumber(from, { digits: 3 })} sampai t = ${formatNumber(to, { digits: 3 })}. Di sana fungsi switching bernilai nol, sehingga kontrol berada di antara kedua batasnya, dan nilainya tidak seteliti biayanya.`,
  notConverged: {
    stalled: `Optimum tidak ditemukan: pencarian berhenti pada kontrol yang tidak memenuhi prinsip minimum Pontryagin. Biaya yang tidak konveks terhadap kontrol, atau yang melompat, mungkin sama sekali tidak memiliki optimum. ${BOUND}`,
    'too-large': `Optimum tidak ditemukan dalam batas komputasi. Cobalah horizon yang lebih pendek atau kompartemen yang lebih sedikit. ${BOUND}`,
    unconfirmed:
      'Optimum tidak dapat dipastikan: simulasi kedua yang terpisah dengan kontrol ini memberikan biaya lain. Model mungkin terlalu sensitif untuk horizon sepanjang ini.',
  },
};
