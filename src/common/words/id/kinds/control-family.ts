import type * as english from '../../kinds/control-family.ts';

export const controlFamilyWords: typeof english.controlFamilyWords = {
  of: (name, value) => `${name}, ${value}`,
  failed: (value) => `Optimum untuk ${value} tidak ditemukan, sehingga tidak ditampilkan.`,
  seeking: 'Sedang mencari optimum.',
  summary: (name, costs) =>
    `Kontrol optimal dan solusinya untuk beberapa nilai ${name}. ${costs.join(' ')}`,
  costs: (value, cost) => `Untuk ${value}, biayanya ${cost}.`,
};
