import type * as english from '../search.ts';

export const searchWords: typeof english.searchWords = {
  search: 'Cari',
  shortcut: 'Cari (/ atau Ctrl+K)',
  prompt: 'Cari di dalam buku',
  hint: 'Bab, keterangan gambar, dan glosarium. Istilah bahasa Inggris juga dapat dicari.',
  failed: 'Indeks pencarian tidak dapat dimuat. Periksa koneksi, lalu coba lagi.',
  found: (pages) => (pages === 0 ? 'Tidak ditemukan.' : `Ditemukan di ${pages} halaman.`),
};
