import { joinItems, meaningsOf } from '../../numbers.ts';
import type * as english from '../figure.ts';
import { inUnit } from './time-unit.ts';

export const figureWords: typeof english.figureWords = {
  none: 'tidak ada',
  until: 'rentang waktu',
  time: (unit) => `waktu $t$${inUnit(unit)}`,
  atStart: (meaning) => (meaning ? `${meaning} pada saat awal` : 'nilai awal'),
  withoutEvents: 'Gambar ini menampilkan model tanpa memperhitungkan kejadian.',
  notLoaded: 'Gambar ini tidak dapat dimuat. Periksa koneksi, lalu muat ulang halaman.',

  notANumber: 'Ketik bilangan, misalnya 0,25 atau 0.25 atau 1/4.',
  tooMany: (most) => `Berikan paling banyak ${most} bilangan.`,
  automatic: 'otomatis, atau ketik beberapa',
  listHint: 'Bilangan yang dipisahkan dengan titik koma',
  notWhole: 'Nilainya harus bilangan bulat.',
  ambiguous: (text) => `Maksud Anda ${meaningsOf(text).join(' atau ')}? Ketik salah satunya.`,
  outside(low, high) {
    if (low !== null && high !== null) return `Nilainya harus dari ${low} sampai ${high}.`;
    if (low === '0') return 'Nilainya tidak boleh negatif.';
    return low === null
      ? `Nilainya tidak boleh lebih dari ${high}.`
      : `Nilainya tidak boleh kurang dari ${low}.`;
  },
  mustBeOneOf: (choices) => `Nilainya harus salah satu dari ${joinItems(choices)}.`,
  damaged: 'Nilainya tidak terbaca.',
  unknownName: 'Gambar ini tidak mempunyai nilai dengan nama itu.',
  ignored: (name, text, why) =>
    `Tautan mengatur ${name} menjadi “${text}”, tetapi pengaturan itu diabaikan. ${why}`,

  scenarios: 'Skenario',
  layers: 'Lapisan',
  moreValues: 'Nilai lainnya',
  slider: (name) => `${name}, penggeser`,
  play: 'Putar',
  pause: 'Jeda',
  step: 'Langkah',
  runsTime: 'Menjalankan waktu',
  sweeps: (name) => `Menggeser ${name} sepanjang rentangnya`,
  clock: (time) => `$t$ = ${time}`,
  reset: 'Atur ulang',
  copyLink: 'Salin tautan',
  copied: 'Tersalin',
  openInWorkbench: 'Buka di Meja Kerja',
  copyByHand: 'Salin tautan ini',
  busy: 'Menghitung…',
  stale: 'Yang tampak adalah gambar terakhir yang berhasil dibuat.',
  cursorHint:
    'Gunakan tombol panah kiri dan kanan untuk membaca nilai, serta + dan − untuk memperbesar dan memperkecil.',
  zoomOut: 'Perkecil',
};
