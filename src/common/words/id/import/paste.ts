import type * as english from '../../../words/import/paste.ts';

export const pasteWords: typeof english.pasteWords = {
  sources: {
    page: 'halaman dokumen',
    python: 'Python',
    r: 'R',
    matlab: 'MATLAB',
    maple: 'Maple',
    mathematica: 'Mathematica',
  },
  tooLong: (kilobytes) =>
    `Teks melebihi batas ${kilobytes} kB. Tempel persamaan dan nilai-nilainya saja.`,
  imported: (source, leftOut) =>
    `Model diterjemahkan dari ${source}, ${leftOut ? `dengan ${leftOut} baris` : 'tanpa ada baris yang'} diabaikan.`,
  replaced: (name, line) =>
    `Nilai ${name} diberikan lagi pada baris ${line}, dan nilai itulah yang dipakai.`,
  guess: (line, message) => `Baris ${line}: ${message}`,
  moreGuesses: (n) => `Masih ada ${n} dugaan lain.`,
  lineNumber: /(?<=\b[Bb]aris )\d+/g,
};
