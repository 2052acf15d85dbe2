import type * as english from '../../engine/values.ts';

export const valueWords: typeof english.valueWords = {
  unknown: (name, known) =>
    `Model tidak memiliki parameter atau nilai awal bernama ${name}. Yang ada: ${known.join(', ')}.`,
  notFinite: (name) => `Nilai ${name} bukan bilangan berhingga.`,
  emptyRange: (name) => `Ujung bawah rentang ${name} harus lebih kecil daripada ujung atasnya.`,
  narrowRange: (name) => `Rentang ${name} terlalu sempit untuk ditelusuri.`,
  emptyAxis: 'Ujung bawah sumbu harus lebih kecil daripada ujung atasnya.',
  logAxis: 'Sumbu logaritmik harus dimulai di atas nol.',
};
