import type * as english from '../../kinds/hurwitz.ts';

export const hurwitzWords: typeof english.hurwitzWords = {
  sign: 'tanda',
  signs: ['−', '0', '+'],
  blank: '·',
  holds: 'Semua $H_j$ positif.',
  fails: (k) => `Uji ini gagal pada $H_{${k}}$.`,
  missing: 'Tidak ada polinomial yang dapat diuji.',
  noDerivative:
    'Laju-lajunya tidak mempunyai turunan di sini, sehingga tidak ada polinomial yang dapat diuji.',
  notARoot: (value) =>
    `Gambar ini menyisihkan nilai eigen ${value}, tetapi nilai eigen itu tidak ada di sini.`,
  tooLarge: (most) =>
    `Determinan Hurwitz ditampilkan sampai derajat ${most}. Untuk derajat yang lebih tinggi, gunakan nilai eigen.`,
  summary: 'Koefisien polinomial karakteristik dan determinan-determinan Hurwitz-nya.',
};
