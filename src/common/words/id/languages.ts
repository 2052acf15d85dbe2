import type * as english from '../languages.ts';

export const languageWords: typeof english.languageWords = {
  offer: 'Baca buku ini dalam bahasa Indonesia',
  decline: 'Tidak, terima kasih',
  notStored: (language) =>
    `Anda sedang luring, dan halaman ini belum tersimpan dalam bahasa ${language}.`,
  untranslated: (language) =>
    `Halaman ini belum diterjemahkan sehingga ditampilkan dalam bahasa ${language}.`,
  stalePage: 'Teks bahasa Inggris halaman ini telah berubah sejak diterjemahkan.',
  staleSection: 'Teks bahasa Inggris subbab ini telah berubah sejak diterjemahkan.',
  readOriginal: 'Baca dalam bahasa Inggris',
  translator:
    'Buku ini diterjemahkan dari bahasa Inggris oleh model bahasa (AI) dan belum ditinjau oleh penutur bahasa Indonesia.',
  sendCorrections: 'Kirimkan koreksi',
  toFirstPage: 'Buka buku dalam bahasa Indonesia',
};
