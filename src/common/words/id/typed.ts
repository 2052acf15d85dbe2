import type * as english from '../typed.ts';
import { list } from './list.ts';

export const typedWords: typeof english.typedWords = {
  ambiguous: ([whole, decimal]) => `Maksud Anda ${whole} atau ${decimal}? Ketik salah satunya.`,
  unclearArguments: (typed) =>
    `Koma dalam (${typed}) dapat berarti tanda desimal. Pisahkan argumen dengan titik koma, seperti max(1; 2; 3) atau max(1,2; 3).`,
  pointAsTimes: (factor) =>
    `Titik bukan tanda kali. Untuk pangkat sepuluh, ketik ${factor}*10^… sebagai gantinya.`,
  badNumeral: (typed) =>
    `${typed} bukan satu bilangan. Ketik dengan paling banyak satu koma desimal, tanpa pemisah ribuan.`,
  unclearList:
    'Pisahkan bilangan dengan titik koma, dan tuliskan ribuan tanpa pemisah, seperti 0,5; 2; 1500.',
  timesTaken: (times) =>
    `ini dibaca sebagai ${times.length} waktu, yaitu ${list(times)}. Untuk koma desimal, beri titik koma setelah setiap waktu, seperti --at "0,5;" atau --at "0,5;2". Dengan titik koma, peringatan ini tidak muncul.`,
  takenAsDecimal: (typed, decimal, whole) =>
    `Bilangan ${typed} dibaca sebagai bilangan desimal ${decimal}. Jika maksud Anda ${whole}, tuliskan tanpa titik.`,
  takenAsWhole: (typed, decimal, whole) =>
    `Bilangan ${typed} dibaca sebagai ${whole}. Jika maksud Anda bilangan desimal ${decimal}, tuliskan dengan koma.`,
  argumentsTaken: (typed, taken) =>
    `Argumen (${typed}) dibaca sebagai (${taken}). Untuk arti lain, pisahkan argumen dengan titik koma.`,
  commaIsDecimal: (typed, whole) =>
    `Koma pada ${typed} dibaca sebagai tanda desimal. Jika maksud Anda ${whole}, tuliskan tanpa koma.`,
};
