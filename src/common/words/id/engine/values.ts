import type * as english from '../../engine/values.ts';

export const valueWords: typeof english.valueWords = {
  unknown: (name, known) =>
    `Model tidak memiliki parameter atau nilai awal bernama ${name}. Yang ada: ${known.join(', ')}.`,
  notFinite: (name) => `Nilai ${name} bukan bilangan berhingga.`,
  emptyRange: (name) =>
    `Rentang ${name} harus berjalan dari bilangan yang lebih kecil ke yang lebih besar.`,
  narrowRange: (name) => `Rentang ${name} terlalu sempit untuk ditelusuri.`,
  emptyAxis: 'Sumbu harus berjalan dari bilangan yang lebih kecil ke yang lebih besar.',
  logAxis: 'Sumbu logaritmik harus dimulai di atas nol.',
};
