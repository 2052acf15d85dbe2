import type * as english from '../../kinds/perturbation.ts';

export const perturbationWords: typeof english.perturbationWords = {
  vary: 'Ubah',
  by: 'perubahan, dalam persen',
  unchanged: 'semula',
  changed: (name, percent) => `${name} ${percent}%`,
  r0At: (change) => `$R_0$ pada ${change}`,
  isZero: (name) => `Nilai ${name} nol, sehingga persentase berapa pun tidak mengubahnya.`,
  outside: (change) => `Perubahan ${change} melampaui batas model, sehingga tidak ditampilkan.`,
};
