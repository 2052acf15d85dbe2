import type * as english from '../../engine/control-formulas.ts';

export const controlFormulaWords: typeof english.controlFormulaWords = {
  noControl: 'Model tidak memiliki kontrol.',
  hasMemory:
    'Jika ada tundaan atau turunan fraksional, persamaan adjoin berbentuk lain, dan tidak diturunkan di sini.',
  tooLong: 'Persamaan adjoin terlalu panjang untuk dituliskan.',
  unconfirmed:
    'Persamaan adjoin tidak dapat diuji terhadap model pada nilai mana pun, sehingga tidak ditampilkan.',
};
