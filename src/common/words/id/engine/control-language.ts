import type * as english from '../../engine/control-language.ts';

export const controlLanguageWords: typeof english.controlLanguageWords = {
  badControl:
    'Tuliskan setiap kontrol beserta batasnya, seperti control: u1 in 0..0.9, u2 in 0..1.',
  maximise: 'Biaya selalu diminimumkan. Tuliskan minimise: dengan tanda yang berlawanan.',
  wholeIntegral:
    'Setelah minimise: tuliskan biaya berjalan saja, yaitu integrannya, seperti minimise: A*I + B*u^2.',
  theControl: (name) => `Kontrol ${name}`,
  tooMany: (limit) => `Batas ${limit} kontrol terlampaui. Jadikan sebagian sebagai parameter.`,
  isCompartment: (name) =>
    `${name} merupakan kompartemen, sehingga tidak dapat menjadi kontrol. Gunakan nama lain.`,
  isFormula: (name) =>
    `${name} merupakan kontrol, sehingga nilainya hanya boleh berupa bilangan. Hapus rumusnya, atau gunakan nama lain.`,
  noControl:
    'Biaya memerlukan kontrol yang dapat dipilih. Tambahkan baris seperti control: u in 0..1.',
  noCost: 'Kontrol memerlukan biaya. Tambahkan baris seperti minimise: I + u^2.',
  noHorizon: 'Biaya memerlukan waktu akhir. Tambahkan baris seperti horizon: 20.',
  notConstant: (name) =>
    `Batas kontrol dan horizon waktu hanya boleh memuat bilangan dan parameter, sedangkan ${name} berubah terhadap waktu.`,
  badBounds: (name) =>
    `Batas ${name} harus berhingga, dengan batas bawah ditulis lebih dahulu, seperti 0..1.`,
  badHorizon: 'Horizon waktu harus berhingga dan lebih dari 0.',
  inTerminal: (name) =>
    `Biaya akhir dikenakan pada keadaan di akhir waktu, sehingga tidak boleh bergantung pada kontrol ${name}.`,
  inStart: (start, name) =>
    `${start} tidak boleh bergantung pada kontrol ${name}, yang baru bekerja setelah saat awal.`,
};
