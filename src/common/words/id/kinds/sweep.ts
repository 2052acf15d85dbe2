import type * as english from '../../kinds/sweep.ts';

export const sweepWords: typeof english.sweepWords = {
  waiting: (y, x) => `Grafik ${y} terhadap ${x} sedang dihitung.`,
  absent: (name) => `Pada rentang ini, ${name} tidak mempunyai nilai.`,
  course: (name, from, to, least, most) =>
    `Nilai ${name} bergerak dari ${from} ke ${to}, dan berada di antara ${least} dan ${most}.`,
};
