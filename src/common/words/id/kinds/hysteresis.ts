import type * as english from '../../kinds/hysteresis.ts';

export const hysteresisWords: typeof english.hysteresisWords = {
  now: 'kini',
  path: 'lintasan Anda',
  forget: 'Hapus lintasan',
  rests: (name, level) => `Sistem diam pada ${name} = ${level}.`,
  restless: 'Di sini sistem tidak berhenti di titik kesetimbangan mana pun.',
  jumped: (up, name, value) =>
    `Terakhir kali, sistem melompat ${up ? 'naik' : 'turun'} pada ${name} = ${value}.`,
};
