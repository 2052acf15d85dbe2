import type * as english from '../bars.ts';

export const barsWords: typeof english.barsWords = {
  choose: 'Batang yang dijelaskan dengan kata-kata',
  chance: 'abu-abu: bisa kebetulan',
};
