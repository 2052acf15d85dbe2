import type * as english from '../export.ts';

export const exportWords: typeof english.exportWords = {
  menu: 'Bagikan dan unduh',
  downloads: 'Unduh',
  download: (format) => `Unduh ${format}`,
  showData: 'Tampilkan data',
  hideData: 'Sembunyikan data',
  copyEmbed: 'Salin kode sematan',
  fullScreen: 'Layar penuh',
  leaveFullScreen: 'Keluar dari layar penuh',
  failed: 'Berkas tidak dapat dibuat. Periksa koneksi, lalu coba lagi.',

  data: 'Data gambar',
  series: 'seri',
  parameter: 'parameter',
  reading: 'besaran',
  compartment: 'kompartemen',
  level: 'tingkat',
  flow: 'aliran',
  rate: 'laju',
  share: 'proporsi terhadap aliran terbesar',
  person: 'orang',
  infection: ['penular', 'orang yang tertular', 'waktu'],
  someRows: (shown, all) => `${shown} dari ${all} baris; berkas CSV memuat semuanya.`,

  from: 'Dari',
  openInBook: 'Buka di dalam buku',
  licence: 'CC BY 4.0',
};
