import type * as english from '../claims.ts';

export const claimWords: typeof english.claimWords = {
  symbol: 'Simbol',
  meaning: 'Arti dan satuan',
  value: 'Nilai',
  atStart: (meaning) => `${meaning} pada saat awal`,
  parameters: 'Parameter model.',
  source: 'Model dalam bentuk teks',
};
