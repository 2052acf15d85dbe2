import type * as english from '../locale.ts';

export const locale: typeof english.locale = {
  language: 'id',
  decimalMark: ',',
  groupMark: '.',
  separator: ';',
  notANumber: 'tak terdefinisi',
};

export const wordsByNumbers: typeof english.wordsByNumbers = {
  naming: ['halaman', 'hlm.', 'pers.', 'nomor', 'versi', 'CC BY', 'Attribution', 'Atribusi'],
  last: ['dan', 'atau', 'serta'],
  range: ['sampai', 'hingga'],
};
