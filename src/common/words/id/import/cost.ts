import type * as english from '../../../words/import/cost.ts';
import { list } from '../list.ts';

export const costWords: typeof english.costWords = {
  controls: (names) => `${list(names)} dianggap sebagai kontrol.`,
  usualBounds: (names) => `Batas untuk ${list(names)} tidak ditemukan, sehingga dipakai 0 dan 1.`,
  otherBounds: (name, line) =>
    `Batas ini dipakai untuk ${name}, meskipun baris ${line} memberikan batas lain.`,
  jointBound:
    'Batas pada jumlah beberapa kontrol diabaikan. Setiap kontrol hanya memakai batasnya sendiri.',
  maximised: 'Halaman ini memaksimumkan integral tersebut, sehingga negatifnya yang diminimumkan.',
  horizonRenamed: (typed, name) =>
    `Waktu akhir di sini dinamai ${name} karena ${typed} memiliki arti lain dalam model.`,
  horizonFromInterval: (name, value) =>
    `Waktu akhir ${name} dianggap bernilai ${value}, yaitu ujung selang ini.`,
  noLimits: (name) =>
    `Integral ini tidak memiliki batas, sehingga dihitung dari 0 sampai waktu akhir ${name}.`,
  setAside: (reason) => `Biaya diabaikan, dan kontrol tidak dicari. ${reason}`,
  lacksValues: (names) =>
    `Tuliskan nilai ${list(names)} dalam teks yang ditempel agar biaya dibaca.`,

  otherCost: (line) => `Yang dipakai adalah biaya pada baris ${line}.`,
  integrand: (line) => `Rumus ini disubstitusikan ke dalam biaya pada baris ${line}.`,
  controlFormula: (name) => `Rumus untuk kontrol ${name}, yang akan dihitung.`,
  withoutControl: (name, line) =>
    `Yang dipakai adalah ${name} pada baris ${line}, yang memuat kontrol.`,

  unreadable:
    'Biaya ini tidak terbaca. Tuliskan dalam satu baris, sebagai J = \\int_0^T (rumus) dt, atau dalam bahasa model dengan "minimise:".',
  lateStart: 'Integral biaya harus dimulai pada t = 0.',
  endless:
    'Biaya sepanjang waktu tak hingga tidak dapat diminimumkan. Berikan waktu akhir pada integralnya.',
  openSum: 'Batas penjumlahan ini harus bilangan bulat, dan sukunya paling banyak 20.',
};
