import type * as english from '../../kinds/plane.ts';

export const planeWords: typeof english.planeWords = {
  hint: ([x, y]) => `Seret titiknya, atau gunakan tombol panah, untuk mengubah ${x} dan ${y}.`,
  outside: 'Nilai-nilai saat ini berada di luar gambar.',
};
