import type * as english from '../../kinds/curve.ts';

export const curveWords: typeof english.curveWords = {
  summary: (y, x, courses) => `Grafik ${y} terhadap ${x}. ${courses.join(' ')}`,
  course: (name, from, to) => `Nilai ${name} bergerak dari ${from} ke ${to}.`,
  hint: (name) => `Seret di sepanjang grafik, atau gunakan tombol panah, untuk mengubah ${name}.`,
};
