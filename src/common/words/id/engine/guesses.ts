import type * as english from '../../engine/guesses.ts';
import { list } from '../list.ts';
import { timeUnit } from '../time-unit.ts';
import { short } from './model.ts';

export const guessWords: typeof english.guessWords = {
  total: (name, sum) =>
    `${name} tidak didefinisikan dan dianggap sebagai total ${sum}. Jika yang dimaksud jumlah lain atau konstanta, definisikanlah.`,
  start: (names, starts) =>
    `${list(names)} dianggap sebagai nilai awal ${list(starts)}. Tuliskan ${starts[0]} = … untuk menegaskannya.`,
  percentComment: (comment) =>
    `${short(comment.trim())} dianggap komentar dan diabaikan. Untuk persen, tuliskan % tepat setelah bilangannya. Untuk komentar, tuliskan #.`,
  percent: (value) =>
    `${short(value)} dibaca sebagai persen. Jika tanda itu mengawali komentar, gantilah dengan #.`,
  lostExponent: (typed, exponent) =>
    `${typed} dibaca sebagai 10^${exponent}, yang pangkatnya hilang saat disalin. Tuliskan 10^${exponent} untuk menegaskannya, atau hitung hasilnya jika bukan perpangkatan.`,
  unit: (value, unit) =>
    `${short(unit)} dianggap sebagai satuan ${short(value)}. Jika berupa faktor, tuliskan * di depannya.`,
  remark: (value, remark) =>
    `${short(remark)} dianggap rujukan, satuan, atau komentar, dan nilainya ${short(value)}. Jika berupa faktor, tuliskan * di depannya. Jika bukan, tuliskan # di depannya.`,
  citation: (number) =>
    `[${number}] dianggap rujukan dan diabaikan. Jika berupa faktor, tuliskan *${number}.`,
  nameNotUnit: (name) =>
    `${name} di sini dibaca sebagai ${name} milik model, bukan sebagai satuan. Jika berupa satuan, hapuslah.`,
  mixedUnits: (name, unit, usual) =>
    `${name} diberikan dalam satuan ${timeUnit(unit)}, tetapi model menghitung waktu dalam ${timeUnit(usual)}. Satuan tidak dikonversi, jadi nyatakan semua nilai dalam satuan yang sama.`,
  productNotName: (word, product, name) =>
    `${word} dibaca sebagai hasil kali ${product}, bukan sebagai nama ${name}, yang di tempat lain ditulis dengan subskrip. Tuliskan ${product} atau ${name} untuk menegaskannya.`,
  nameNotProduct: (word, product, name) =>
    `${word} dibaca sebagai nama ${name}, meskipun dapat juga berarti hasil kali ${product}. Tuliskan ${name} atau ${product} untuk menegaskannya.`,
  doubtfulInfected: (names) =>
    `${list(names)} dianggap kompartemen terinfeksi, meskipun tidak ada suku yang jelas-jelas berupa kontak dengan kompartemen rentan. R₀ bergantung pada pilihan ini. Untuk memilih sendiri, sebutkan kompartemennya pada baris yang diawali “infected:”.`,
  inferredInfected: (names) =>
    `${names.length ? `Disimpulkan bahwa kompartemen terinfeksinya ${list(names)}` : 'Tidak ditemukan suku yang berupa infeksi'}. Jika keliru, sebutkan kompartemen terinfeksi pada baris yang diawali “infected:”.`,
  piWithoutValue:
    'Di sini π dipakai seperti parameter, tetapi belum bernilai. Berikan nilainya, seperti pi = 0.1. Untuk konstantanya, tuliskan pi = 3.141592653589793.',
  ownPi:
    'Di sini π berarti parameter yang didefinisikan model, bukan konstanta. Untuk konstantanya, tuliskan 3.141592653589793, atau ganti nama parameter itu.',
  typo: (name, near) =>
    `${name} hanya dipakai sekali dan dianggap parameter tersendiri. Apakah maksud Anda ${near}?`,
  unknownFunction: (name, argument) =>
    `${name}(${argument}) tidak didefinisikan, sehingga ${name} dianggap konstanta. Jika berupa fungsi, definisikanlah, seperti ${name}(${argument}) = ….`,
  tooManyMissing: (limit) =>
    `Nama yang belum bernilai melampaui batas ${limit}. Berikan nilai untuk sebagian di antaranya.`,
};
