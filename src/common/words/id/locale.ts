import type * as english from '../locale.ts';

export const locale: typeof english.locale = {
  language: 'id',
  decimalMark: ',',
  groupMark: '.',
  separator: ';',
};
