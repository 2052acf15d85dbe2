import { meaningsOf } from '../../numbers.ts';
import type * as english from '../exercise.ts';
import { list } from './list.ts';

export const exerciseWords: typeof english.exerciseWords = {
  levels: { routine: 'rutin', moderate: 'sedang', hard: 'sulit' },
  hint: 'Petunjuk',
  solution: 'Penyelesaian',
  answer: 'Jawaban',
  check: 'Periksa',
  checkFigure: 'Periksa gambar',
  done: 'selesai',
  markDone: 'Sudah saya kerjakan',
  toDigits: (count) => `Paling sedikit ${count} angka penting.`,
  toDecimals: (count) => (count ? `Paling sedikit ${count} angka desimal.` : 'Bilangan bulat.'),
  names: (names) => `Rumus, misalnya a*b/(c + d), dalam: ${names.join(', ')}.`,
  reads: (names) => `Nilai ${list(names)} dibaca dari`,
};

export const replyWords: typeof english.replyWords = {
  right: 'Benar.',
  notLoaded: 'Pemeriksa tidak dapat dimuat. Periksa koneksi, lalu muat ulang halaman.',
  empty: 'Ketik jawaban dahulu.',
  notANumber:
    'Jawaban itu tidak terbaca sebagai bilangan. Ketik bilangan seperti 0,25 atau 2,5e-1, atau hitungan seperti 1 - 1/2,4 atau sqrt(2), tanpa satuan atau huruf lain.',
  onlyNumber: 'Kotak ini menerima satu bilangan, bukan ketaksamaan. Ketik nilai batasnya saja.',
  noValue:
    'Hitungan itu tidak mempunyai nilai. Adakah pembagian dengan nol, atau akar atau logaritma dari bilangan negatif?',
  comesTo: (value) => `Hitungan Anda menghasilkan ${value}.`,
  ambiguous: (text) => `Maksud Anda ${meaningsOf(text).join(' atau ')}? Ketik salah satunya.`,
  fewDigits: 'Sejauh ini benar, tetapi angkanya perlu lebih banyak.',
  close:
    'Sudah dekat, tetapi belum seteliti yang diminta. Pertahankan lebih banyak angka selama menghitung.',
  sign: 'Besarnya benar, tetapi tandanya salah.',
  reciprocal: 'Itu kebalikan dari jawabannya. Adakah pecahan yang terbalik?',
  complement: 'Itu sisanya: jawaban yang benar ditambah jawaban Anda sama dengan keseluruhannya.',
  percent: 'Jawaban itu meleset dengan faktor 100. Yang diminta proporsi atau persentase?',
  powerOfTen: 'Angka-angkanya benar, tetapi pangkat sepuluhnya salah.',
  constantFactor: 'Jawaban itu meleset dengan faktor konstan.',
  tooLarge: 'Belum tepat: terlalu besar.',
  tooSmall: 'Belum tepat: terlalu kecil.',

  readAs: 'Dibaca sebagai',
  onlyFormula:
    'Kotak ini menerima satu rumus, bukan persamaan atau ketaksamaan. Selesaikan untuk besaran yang ditanyakan, lalu ketik ruas lainnya saja.',
  notOffered: (name, offered) =>
    `Soal ini meminta jawaban tanpa ${name}. Nyatakan dalam ${offered.join(', ')}.`,
  unknownName: (name) =>
    `Nama ${name} tidak dikenal dalam soal ini. Gunakan nama yang tercantum di bawah kotak.`,
  whichArgument: (first, second) =>
    `Maksud Anda ${first} atau ${second}? Apit argumen fungsinya dengan tanda kurung.`,
  derivative: 'Jawaban tidak boleh memuat turunan atau tanda aksen. Tuliskan rumus turunan itu.',
  straySign: (sign) =>
    `Tanda ${sign} tidak dapat dibaca di sini. Gunakan + - * / ^ dan tanda kurung.`,
  undefinedFormula: 'Rumus itu tidak terdefinisi untuk sebagian nilai yang diizinkan soal.',
  lacksFactor: (name) => `Hampir: masih kurang satu faktor ${name}.`,
  extraFactor: (name) => `Hampir: kelebihan satu faktor ${name}.`,
  constantTerm: 'Rumus itu berselisih suatu konstanta dari jawabannya.',
  lacksName: (name) =>
    `Belum tepat: jawabannya bergantung pada ${name}, sedangkan rumus ini tidak.`,
  extraName: (name) => `Belum tepat: jawabannya tidak bergantung pada ${name}.`,
  differs:
    'Belum tepat: nilainya berbeda dari jawaban. Apakah rumus itu terbaca sesuai maksud Anda?',

  figureAsleep: 'Gambar belum siap. Lihat gambarnya, atur nilainya, lalu periksa lagi.',
  figureUnreadable: (name) =>
    `Kotak ${name} pada gambar tidak berisi bilangan yang dapat digunakan.`,
  putBack: (name, value) =>
    `Dalam soal ini, ${name} harus tetap ${value}. Atur nilai itu pada gambar, lalu periksa lagi.`,
  figureHas: (name, value) => `Pada gambar, ${name} = ${value}.`,
  unmet: (condition) => `Belum tepat: ${condition} tidak terpenuhi.`,
};
