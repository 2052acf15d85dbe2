import type * as english from '../../engine/chance.ts';
import { formatNumber } from '../../../numbers.ts';

export const chanceWords: typeof english.chanceWords = {
  signed: (name) =>
    `${name} boleh negatif, sehingga tidak dapat berupa cacahan. Hapus dari baris “signed”, atau gunakan model yang menghitung individu.`,
  notPeople: (name) =>
    `${name} tampaknya suatu tingkat atau catatan jumlah, bukan banyaknya orang: tidak ada aliran yang menghubungkannya dengan kompartemen lain. Hapus, atau jadikan parameter. Jika memang menghitung individu, tambahkan @ unit "individu" setelah ${name}(0).`,
  fractions:
    'Nilai awal tampaknya berupa proporsi populasi, padahal satu kejadian memindahkan satu individu utuh. Pilih ukuran populasi N, kalikan nilai awal dan kelahiran dengan N, lalu tuliskan setiap suku kontak per kapita, seperti beta*S*I/N.',
  notWhole: (names) =>
    `Satu kejadian memindahkan satu individu utuh, sehingga ${names.join(', ')} harus berupa bilangan bulat tak negatif.`,
  failure: {
    'negative-rate': (flow, t) =>
      `Laju ${flow} negatif pada t = ${formatNumber(t)}, padahal laju kejadian tidak mungkin negatif. Tuliskan sebagai dua aliran yang berlawanan arah, atau sebagai max(0, …).`,
    'undefined-rate': (flow, t) =>
      `Laju ${flow} bukan bilangan berhingga pada t = ${formatNumber(t)}. Periksa apakah ada pembagian dengan cacahan yang dapat mencapai nol.`,
    'empty-source': (flow) =>
      `Aliran ${flow} tetap berjalan ketika kompartemennya kosong, sehingga cacahannya akan negatif. Buatlah lajunya nol dalam keadaan itu, misalnya dengan min(…, k*X), dengan X kompartemen tersebut.`,
    'blow-up': (_flow, t) =>
      `Pada t = ${formatNumber(t)} ada cacahan yang terlalu besar untuk disimpan secara eksak. Cobalah rentang waktu yang lebih pendek.`,
    'bad-amount': (_flow, t) =>
      `Besarnya kejadian pada t = ${formatNumber(t)} bukan bilangan yang dapat dicacah. Periksa apakah ada pembagian dengan cacahan yang dapat mencapai nol.`,
    'event-cap': () =>
      'Batas banyaknya kejadian tercapai, sehingga sebagian simulasi tidak dijalankan. Kurangi banyaknya simulasi, perpendek rentang waktu, atau gunakan metode tau-leaping.',
  },
  noBranching: (flow) =>
    `Selama yang terinfeksi masih sedikit, laju ${flow} bukan kelipatan positif dari jumlahnya, sehingga tidak terbentuk proses percabangan.`,
  scheduled:
    'Model memuat kejadian terjadwal, yang tidak tercakup dalam proses percabangan berlaju konstan. Gunakan simulasi acak untuk mencari peluang kepunahan.',
  unsettled: 'Peluang kepunahan tidak ditemukan: iterasinya tidak konvergen.',
  badSpan:
    'Rentang waktu harus positif. Untuk mencuplik lintasan, atau jika laju bergantung pada waktu, rentang itu juga harus berhingga.',
  badCounts:
    'Benih acak serta banyaknya simulasi, sampel, dan kejadian yang dicatat harus berupa bilangan bulat. Satu lintasan memerlukan sekurang-kurangnya dua sampel.',
  tooMuch: 'Batasnya seratus ribu simulasi dan sepuluh juta nilai yang dicatat.',
  tooManyAtOnce:
    'Kejadian pada saat awal memindahkan terlalu banyak individu untuk diikuti satu per satu.',
  badScale: 'Skala populasi harus berupa bilangan positif.',
  badChange: 'Perubahan yang diizinkan dalam satu lompatan harus lebih dari 0 dan paling besar 1.',
};
