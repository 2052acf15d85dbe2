import type * as english from '../../kinds/strategies.ts';

export const strategiesWords: typeof english.strategiesWords = {
  averted: 'kasus yang dicegah',
  cost: 'biaya kontrol',
  none: 'tanpa kontrol',
  frontier: 'pada batas efisien',
  off: 'terdominasi',
  title: 'Efektivitas biaya',
  columns: ['strategi', 'dicegah', 'biaya', 'ICER'],
  status: { frontier: '—', dominated: 'terdominasi', extended: 'diperluas', failed: 'gagal' },
  extended:
    '“Diperluas” menandai dominasi diperluas: strategi itu terdominasi oleh campuran dua strategi lain.',
  waiting: 'Strategi-strategi sedang dibandingkan.',
  summary: (frontier, others) =>
    `Biaya kontrol setiap strategi terhadap kasus yang dicegahnya. Batas efisien melalui ${frontier.join(', lalu ')}. Strategi di luar batas itu: ${others}.`,
};
