import type * as english from '../../engine/fit.ts';
import { formatNumber } from '../../../numbers.ts';
import { list } from '../list.ts';

export const fitWords: typeof english.fitWords = {
  nothingToFit: 'Sebutkan sekurang-kurangnya satu parameter atau nilai awal yang akan dicocokkan.',
  nothingObserved: 'Pasangkan sekurang-kurangnya satu kolom dengan model.',
  tooMany: (limit) => `Paling banyak ${limit} nilai dapat dicocokkan sekaligus.`,
  twice: (name) => `${name} disebut dua kali.`,
  unknownQuantity: (name, known) =>
    `Model tidak memiliki besaran bernama ${name} untuk diamati. Yang tersedia: ${known.join(', ')}.`,
  badFormula: (formula, cause) => `${formula} tidak dapat diamati. ${cause}`,
  fixedFormula: (formula) =>
    `${formula} tidak memuat kompartemen atau singkatan, sehingga tidak ada yang dapat diamati.`,
  mixedPrefixes: (text) =>
    `Dalam ${text}, tuliskan "new:" atau "total:" sekali saja, di depan seluruh rumus.`,
  nothingEnters: (formula) =>
    `Tidak ada yang masuk ke ${formula}, sehingga tidak ada kasus untuk dihitung.`,
  rowsAreCases: (of) =>
    `Baris-baris dalam daftar kasus menghitung kasus baru, bukan tingkat ${of}.`,
  noRoom: (name) =>
    `Batas ${name} hanya menyisakan satu nilai, sehingga tidak ada yang dapat dicocokkan.`,
  badTimes:
    'Waktu harus naik mulai dari 0 atau sesudahnya, dan sekurang-kurangnya satu harus lebih dari 0.',
  badValues: (column) =>
    `Pada setiap waktu, "${column}" harus berisi bilangan berhingga atau dibiarkan kosong.`,
  tooFew: (observations, names) =>
    `Ada ${observations} pengamatan yang dapat dipakai untuk mencocokkan ${names} nilai. Pengamatan harus lebih banyak daripada nilai yang dicocokkan.`,
  negativeCount: (column, value, t) =>
    `Fungsi kerugian Poisson ditujukan untuk cacahan, tetapi "${column}" bernilai ${formatNumber(value)} pada t = ${formatNumber(t)}.`,
  neverRuns: (cause) =>
    `Tidak satu pun nilai yang dicoba memungkinkan model disimulasikan sampai waktu terakhir. ${cause ?? ''}`.trim(),

  firstInterval: (column, t) =>
    `Nilai pertama "${column}", pada t = ${formatNumber(t)}, tidak dipakai: tidak ada baris sebelumnya yang menunjukkan kapan selangnya dimulai.`,
  cumulativeAsLevel: (column, of) =>
    `"${column}" hampir tidak pernah turun, seperti cacahan kumulatif, tetapi dipasangkan dengan tingkat ${of}, yang dapat turun. Jika memang kumulatif, pasangkan dengan total.`,
  cumulativeAsNew: (column, of) =>
    `"${column}" hampir tidak pernah turun, seperti cacahan kumulatif, tetapi ${of} menghitung per selang waktu. Jika memang kumulatif, pasangkan dengan total.`,
  notCumulative: (column, of) =>
    `"${column}" sempat turun, jadi bukan cacahan kumulatif, tetapi dipasangkan dengan ${of}.`,
  newAsLevel: (column, of) =>
    `Menurut namanya, "${column}" menghitung kasus baru, tetapi dipasangkan dengan tingkat ${of}.`,
  earlierCases: (column, counted, of, start) =>
    `Pada t = 0, "${column}" sudah bernilai ${formatNumber(counted)}, tetapi ${of} dimulai dari ${formatNumber(start)}. Masukkan kasus terdahulu ke dalam nilai awal, lalu amati total semua kompartemen yang memuatnya, seperti total:I+R.`,
  notCounts: (column) =>
    `Tidak semua isi "${column}" berupa bilangan bulat. Selang dari fungsi kerugian Poisson hanya berlaku untuk cacahan.`,
  impossible: (column, t) =>
    `Model memberikan 0 pada t = ${formatNumber(t)}, sedangkan "${column}" tidak. Menurut fungsi kerugian Poisson cacahan itu mustahil, jadi periksalah nilai awalnya.`,
  overdispersed: (ratio) =>
    `Data tersebar di sekitar hasil pencocokan dengan variansi ${formatNumber(ratio, { digits: 3 })} kali variansi cacahan Poisson, sehingga galat bakunya terlalu kecil dan selangnya terlalu sempit.`,
  noBetterThanLevel:
    'Kurva hasil pencocokan lebih jauh dari data daripada garis mendatar. Periksa model, nilai awalnya, dan pilihan kolom.',
  iterationCap: (cap) =>
    `Pencocokan masih membaik setelah ${cap} langkah, yaitu batas yang diizinkan. Nilai-nilai ini belum tentu yang terbaik.`,
  undefinedDerivative:
    'Model lebih cocok pada nilai yang turunannya tidak dapat dihitung, sehingga pencocokan belum konvergen. Periksa apakah ada akar atau pangkat dari besaran yang mencapai nol, atau peralihan yang menahan keadaan.',
  profileCap: (name) =>
    `Salah satu ujung selang untuk ${name} tidak ditemukan dan dibiarkan terbuka.`,
  atLimit: (name, value) =>
    `Nilai terbaik ${name} terletak pada batasnya, ${formatNumber(value)}. Nilai ini tidak memiliki galat baku, dan galat baku nilai lainnya hanya perkiraan kasar.`,
  noEffect: (name) =>
    `Data tidak dapat menentukan ${name}: di sekitar nilai ini, perubahannya tidak memengaruhi besaran yang diamati.`,
  confounded: (names, combination) =>
    `Data tidak dapat membedakan pengaruh ${list(names)}: nilai-nilai lain sama cocoknya.${combination ? ` Hanya ${combination} yang dapat ditentukan.` : ''} Tetapkan salah satunya, atau amati besaran lain.`,
  loose: (names) =>
    `Data hampir tidak dapat menentukan ${list(names)}: nilai yang berbeda sepuluh kali lipat hampir sama cocoknya.`,
  rival: (values) => `Nilai yang jauh berbeda kira-kira sama cocoknya: ${values.join('; ')}.`,
};
