import { meaningsOf } from '../../numbers.ts';
import type * as english from '../predict.ts';
import { list } from './list.ts';

export const predictWords: typeof english.predictWords = {
  title: 'Ramalkan',
  letters: ['A', 'B', 'C', 'D', 'E'],
  waiting: (figures) =>
    `${figures.length ? list(figures) : 'Hasilnya'} akan terbuka setelah Anda menjawab.`,
  skip: 'Lewati',
  again: 'Ramalkan lagi',
  compare: 'Bandingkan',

  chose: (letter) => `Anda memilih ${letter}.`,
  answerIs: (letter) => `Jawabannya ${letter}.`,
  agreed: (letter) => `Anda memilih ${letter}, dan memang demikian.`,

  guess: 'Tebakan Anda',
  truth: 'Menurut model',

  sketch: 'Sketsa Anda',
  drawHere: 'Sketsa di sini',
  emptyAxes: (up, across) => `Sumbu ${up} terhadap ${across}.`,
  sketchKeys:
    'Tombol panah kiri dan kanan menyusuri grafik, sedangkan tombol atas dan bawah mengatur tinggi di tempat itu.',
  clear: 'Hapus',
};

export const predictReplies: typeof english.predictReplies = {
  noNumber: 'Ketik bilangan, misalnya 12 atau 0,5. Tebakan kasar sudah cukup.',
  ambiguous: (text) => `Maksud Anda ${meaningsOf(text).join(' atau ')}? Ketik salah satunya.`,
  noSketch: 'Gambarlah kurvanya dahulu. Sketsa kasar sudah cukup.',
  notLoaded: 'Grafik untuk menggambar tidak dapat dimuat. Muat ulang halaman, atau lewati.',
  point: (across, x, up, y) => `${across}: ${x}. ${up}: ${y}.`,
};
