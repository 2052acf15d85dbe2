import type * as english from '../marks.ts';

export const markWords: typeof english.markWords = {
  stable: 'stabil',
  unstable: 'tidak stabil',
  percent: (value) => `${value}%`,
  summary: (picture, labels) => `${picture} Yang ditandai: ${labels.join('; ')}.`,
};
