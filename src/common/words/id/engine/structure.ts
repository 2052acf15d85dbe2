import type * as english from '../../engine/structure.ts';
import { formatNumber } from '../../../numbers.ts';

const reasons = {
  memory: 'Tipe dan interval generasi hanya dicari untuk persamaan diferensial biasa.',
  'negative-stay':
    'V⁻¹ memiliki entri negatif, sehingga matriks generasi selanjutnya tidak menyatakan banyaknya kasus menurut tipe.',
};

export const structureWarning: typeof english.structureWarning = (code) => ({
  code,
  message: reasons[code],
});

export const structureWords: typeof english.structureWords = {
  notType: (name, types) =>
    `${name} bukan tipe, sebab tidak ada infeksi baru yang masuk ke sana. Tipe yang ada: ${types.join(', ')}.`,
  noStableCases:
    'Kasus tidak memiliki distribusi stabil yang tunggal: R₀ bernilai 0, atau dicapai oleh dua himpunan tipe yang terpisah.',
  uncontrollable: (names) =>
    `Infeksi tidak dapat dikendalikan melalui ${names.join(' dan ')} saja: tipe lainnya sudah cukup untuk mempertahankannya.`,
  notPool: (name) =>
    `Pada titik kesetimbangan bebas penyakit tidak ada aliran infeksi baru yang keluar dari ${name}, sehingga di sana tidak ada yang perlu dilindungi.`,
  badShare: (name) =>
    `Berikan proporsi ${name} yang terlindungi, dari 0 sampai 1, seperti ${name} = 0.4.`,
  negativeAge: 'Waktu sejak terinfeksi tidak boleh negatif.',
  noStrain: (name) => `${name} tidak termasuk strain mana pun yang dapat ditularkan.`,
  sameStrain: (a, b) => `${a} dan ${b} termasuk strain yang sama.`,
  noResident: (name, count) =>
    `Jika sendirian, strain ${name} ${count ? 'memiliki lebih dari satu' : 'tidak memiliki'} titik kesetimbangan stabil.`,
  noInvasion:
    'Strain penginvasi tidak memiliki matriks generasi selanjutnya pada titik kesetimbangan itu.',
  notOrdinary:
    'Pembagian tahap memerlukan persamaan diferensial biasa yang lajunya tidak bergantung pada waktu.',
  hasEvents:
    'Model yang memuat kejadian tidak dapat disimulasikan dengan tahap. Tuliskan tahap-tahap itu sebagai kompartemen.',
  badStages: (most) => `Banyaknya tahap harus berupa bilangan bulat dari 1 sampai ${most}.`,
  stagedTwice: (name) => `Tahap untuk ${name} diberikan dua kali.`,
  noStay: (name) =>
    `${name} tidak dapat dibagi menjadi tahap: anggotanya tidak berpindah dengan laju yang konstan dan positif.`,
  movesState:
    'Tahap-tahap ini akan menggeser titik kesetimbangan bebas penyakit. Tuliskan sebagai kompartemen model.',
  badSpan: (most) =>
    `Rentang waktu harus positif, dan paling panjang ${most} kali lama tinggal tetap yang terpendek.`,
  runStops: (t) => `Simulasi dengan tahap berhenti pada t = ${formatNumber(t)}.`,
};
