import type * as english from '../../../words/import/page.ts';
import { list } from '../list.ts';
import { timeUnit } from '../time-unit.ts';

const lines = (first: number, last: number): string =>
  first === last ? `baris ${first}` : `baris ${first} sampai ${last}`;

export const leftOutWords: typeof english.leftOutWords = {
  text: 'Teks yang tidak diperlukan model.',
  comment: 'Komentar atau judul.',
  formula: 'Rumus yang tidak mendefinisikan nama apa pun dalam model.',
  inequality: 'Ketaksamaan.',
  derivative: 'Baris ini memuat turunan, tetapi bukan persamaan model.',
  zero: (name) => `Turunan ${name} yang dibuat sama dengan nol, seperti pada titik kesetimbangan.`,
  total: (name) => `Persamaan untuk total ${name}, yang diperoleh dari persamaan lainnya.`,
  repeated: (name, line) => `Pengulangan ${name}, sama seperti pada baris ${line}.`,
  otherSystem: (name) => `Persamaan untuk ${name} ini bukan bagian dari sistem yang dibaca.`,
  equilibrium: (name) => `${name} adalah tingkat pada titik kesetimbangan, yang akan dihitung.`,
  reproduction: 'Bilangan reproduksi, yang akan dihitung.',
  index: (name) => `Di sini ${name} adalah indeks, bukan parameter.`,
  unused: (name) => `Model tidak memakai ${name}.`,
  compartment: (name) =>
    `${name} adalah kompartemen, dan nilai ini tidak disebut sebagai nilai awalnya.`,
  otherValue: (name, line) => `Yang dipakai adalah ${name} pada baris ${line}.`,
  inAnalysis: (name) =>
    `Rumus untuk ${name} ini terpisah dari sistem, dan mungkin merupakan langkah dalam analisisnya.`,
  specialCase: (name) => `Kasus khusus untuk ${name}, bukan nilainya.`,
  distribution: (name) => `Di sini ${name} adalah bagian dari suatu distribusi, bukan dari model.`,
  symbolicStart: (name) => `Di sini tidak diberikan bilangan untuk ${name}.`,
  noValue: (name) => `Baris ini tidak memberikan nilai tunggal untuk ${name}.`,
  flow: 'Aliran yang sudah termuat dalam persamaan.',
  header: 'Baris judul tabel.',
  row: 'Baris tabel yang tidak memuat nama dan nilai dari model.',
  indices: 'Tabel indeks sensitivitas, bukan tabel nilai.',
  statistics: 'Tabel statistik, bukan tabel nilai.',
};

export const guessWords: typeof english.guessWords = {
  jump: 'Ini tampak seperti lompatan akibat impuls. Baris ini diabaikan, sehingga hasilnya berlaku untuk model tanpa impuls. Untuk menyertakannya, tambahkan baris seperti “every T: S -> R : p*S”.',
  system: (first, last, others) =>
    `Sistem pada ${lines(first, last)} dipakai sebagai model, dan ${others === 1 ? 'satu' : others} sistem lain diabaikan.`,
  firstForm: (name) =>
    `Persamaan untuk ${name} memiliki beberapa bentuk, dan yang pertama dipakai.`,
  severalValues: (name, value, others) =>
    `Dipakai ${name} = ${value}, meskipun baris ${list(others.map(String))} memberikan nilai lain.`,
  zero: (name) =>
    `Nilai ${name} = 0 diambil dari suatu kalimat, yang mungkin membahas kasus khusus.`,
  firstValue: (value) => `Dari beberapa nilai, yang pertama dipakai: ${value}.`,
  firstColumn: (heading) =>
    `Tabel ini memiliki beberapa kolom nilai, dan yang pertama dipakai${heading && ` (${heading})`}.`,
  scale:
    'Baris judul tabel menyebutkan suatu skala, tetapi skala itu tidak diterapkan pada nilainya.',
  firstRow: 'Tabel ini memiliki beberapa baris nilai, dan yang pertama dipakai.',
  byColumns: 'Nama-nama di sini dipasangkan secara berurutan dengan kolom nilai di bawahnya.',
  whichNumber: (name, value) =>
    `Dari bilangan-bilangan pada baris ini, ${value} dipakai sebagai nilai ${name}.`,
  start: (name) => `Nilai ${name} dianggap sebagai nilai awalnya.`,
  number: (typed, read) => `${typed} dibaca sebagai ${read}.`,
  prime: (name) =>
    `Angka 0 setelah ${name} dibaca sebagai tanda aksen, yang hilang saat disalin dari PDF.`,
  power: (name, power) =>
    `${name}${power} dibaca sebagai ${name}^${power}, karena posisi pangkat hilang saat disalin dari PDF.`,
  fraction: (below) =>
    `${below} dibaca sebagai penyebut, karena garis pecahan hilang saat disalin dari PDF.`,
  joinedFraction: (name, typed, below) =>
    `${name} = ${typed} dipakai apa adanya, tetapi pecahan seperti 1/${below} dapat menjadi seperti ini saat disalin dari PDF.`,
  product: (typed) =>
    `${typed} dibaca sebagai hasil kali. Jika yang dimaksud fungsi, definisikan dalam bentuk ${typed} = rumus.`,
  noBars:
    'Garis pecahan pada turunan hilang. Pastikan tidak ada pecahan lain yang berubah menjadi hasil kali.',
  subscripts:
    'Huruf atau angka yang berdiri sendiri setelah suatu nama dibaca sebagai subskripnya.',
  wordFraction: (below) => `Penyebut ${below} berakhir pada spasi, seperti di Word.`,
  twoShapes: (name) => `Kedua bentuk huruf ${name} dibaca sebagai ${name} dan var${name}.`,
  oneShape: (name) => `Kedua bentuk huruf ${name} dibaca sebagai satu nama.`,
  timeUnit: (unit) =>
    `Waktu dianggap dalam ${timeUnit(unit)}, sesuai dengan satuan nilai-nilainya.`,
  mixedUnits: (units) =>
    `Nilai-nilai diberikan dalam ${list(units.map(timeUnit))}, dan tidak ada yang dikonversi. Pastikan semuanya memakai satuan waktu yang sama.`,
};

export const errorWords: typeof english.errorWords = {
  derivative: 'Baris sistem ini memuat turunan yang tidak terbaca. Tuliskan sebagai dS/dt = rumus.',
  fragment:
    'Ini tampaknya potongan rumus di dekatnya, misalnya penyebut atau pangkat. Tuliskan rumus itu dalam satu baris, dengan / dan ^.',
  lostFraction: (name) =>
    `Nilai ${name} tampaknya pecahan yang kehilangan garisnya. Tuliskan dengan /.`,
  spacedComma: (typed) =>
    `${typed} dapat berarti satu bilangan desimal atau dua nilai. Tuliskan satu bilangan yang Anda maksud.`,
  noSystem:
    'Tidak ditemukan persamaan dalam teks ini. Tempel juga sistemnya, dengan setiap persamaan berbentuk dS/dt = rumus.',
  macros:
    'Makro di sini memanggil dirinya sendiri, atau mengembang melebihi batas. Tuliskan baris ini tanpa makro.',
};
