import { formatNumber } from '../../numbers.ts';
import type * as english from '../statements.ts';

export const statementWords: typeof english.statementWords = {
  isFalse: (text) => `${text} salah.`,
  valueIs: (text, value) => `${text} bernilai ${value}`,
  at: (values) => `pada ${values}`,
  noValue: (text, why) =>
    `${text} tidak mempunyai nilai. ${why} Jika memang seharusnya begitu, kecualikan nilai-nilai tersebut dengan when="…".`,
  hardlyTested: (text, count, drawn) =>
    `${text} hampir tidak teruji: ${count} dari ${drawn} sampel. Gunakan near="skenario" atau over="nama = bawah..atas" agar sampel diambil di tempat pernyataan itu dapat diterapkan.`,
  premiseCount: (text, met, unmet) => `${text} benar pada ${met} dan salah pada ${unmet}`,
  sampleCount: (when, count) =>
    `${when ? `${when} terpenuhi` : 'nilainya ada'} hanya pada ${count}`,
  noClaim: 'Tidak ada yang dinyatakan di sini. Tulis persamaan atau ketaksamaan.',

  unknown: (what, word, near, otherwise) =>
    `Tidak ada ${what} “${word}”. ${near ? `Apakah maksud Anda ${near}?` : otherwise}`,
  thereAre: (known) => (known.length ? `Yang ada: ${known.join(', ')}.` : 'Belum ada satu pun.'),
  kinds: {
    name: 'nama',
    function: 'fungsi',
    compartment: 'kompartemen',
    fitted: 'nilai hasil pencocokan',
    statistic: 'statistik',
    model: 'model',
    table: 'tabel',
  },
  oneQuantity: (text, count) => `Diperlukan satu besaran, tetapi “${text}” memuat ${count}.`,
  ownName: (name) => `Nama ${name} sudah ada dalam model, sehingga tidak dapat didefinisikan.`,
  notDefinable: (text) =>
    `${text} tidak dapat didefinisikan. Tulis nama, atau fungsi seperti g(z).`,
  r0Defined: 'R0 dihitung oleh program. Nyatakan rumusnya dengan =, bukan :=.',
  noModel:
    'Di sini diperlukan model. Tambahkan model="…" di sini, atau model: … pada bagian kepala berkas.',
  noScenario: (id, known) => `Model tidak mempunyai skenario bernama ${id}. Yang ada: ${known}.`,
  noLevel: (name) =>
    `${name} tidak mempunyai nilai di sini. Sebutkan tempat nilainya diambil: ${name}(0), ${name}^0, ${name}^*, atau apit seluruhnya dengan at(waktu, …), free(…), atau endemic(…).`,
  shorthandSet: (name) =>
    `${name} merupakan singkatan dalam model. Aturlah nama-nama yang menyusunnya.`,
  notOneNumber: (text, count) =>
    `${text} mempunyai ${count} entri, padahal diperlukan satu bilangan.`,
  notANumber: (text) => `${text} bernilai benar atau salah, padahal diperlukan bilangan.`,
  cannotJoin: (operator, left, right) =>
    `“${operator}” tidak dapat menggabungkan matriks berukuran ${left} dan ${right}.`,
  misplacedRelation: (relation, text) => `“${relation}” tidak bermakna setelah ${text}.`,
  notFinite: (text) => `${text} bukan bilangan berhingga.`,
  cannotCompare: (left, right) =>
    `Matriks berukuran ${left} tidak dapat dibandingkan dengan matriks berukuran ${right}.`,
  needsDigits: (text) => `“~” memerlukan angka di sebelah kanannya, bukan ${text}.`,
  notACondition: (text) => `${text} tidak bernilai benar atau salah. Bandingkan dengan sesuatu.`,
  raggedRows: (text) => `Baris-baris ${text} tidak sama panjang.`,
  writeCall: (name, takes) => `Tulis ${name}(${takes}).`,
  defineIt: 'Definisikan dengan :=, atau cantumkan dalam over="…".',
  noFunction: (text, name) => `${text} bukan fungsi. Tulis ${name}*(…).`,
  argumentCount: (text, name, takes) =>
    `Banyaknya argumen ${text} tidak sesuai. Tulis ${name}(${takes}).`,
  circular: (name) => `${name} didefinisikan dengan dirinya sendiri.`,
  needsName: (text) => `Diperlukan nama sebagai pengganti ${text}.`,
  needsRange: (text) => `Diperlukan nama = bawah..atas sebagai pengganti ${text}.`,

  needsSetting: (text) => `Diperlukan nama = nilai sebagai pengganti ${text}.`,
  emptyRange: (low, high) =>
    `Rentang dari ${formatNumber(low)} sampai ${formatNumber(high)} kosong.`,
  noDerivative: 'Besaran itu tidak mempunyai turunan di sini.',
  noThreshold: (name) => `Tidak ditemukan nilai ${name} yang memberikan R0 = 1.`,
  noRoot: (text, name, low, high) =>
    `${text} tidak mempunyai akar untuk ${name} dari ${formatNumber(low)} sampai ${formatNumber(high)}.`,
  noOnset: (text, truth) => `${text} bernilai ${truth ? 'benar' : 'salah'} di kedua ujung rentang.`,
  runStops: (t) => `Simulasi berhenti pada t = ${formatNumber(t)}.`,
  unsettled: 'Simulasi tidak menuju nilai tetap.',
  fewCrossings: (text, count, end) =>
    `${text} terjadi ${count} kali sampai t = ${formatNumber(end)}.`,
  notSquare: (text, shape, order) =>
    `${text} berukuran ${shape}, padahal diperlukan matriks persegi berorde paling besar ${order}.`,
  badPosition: (text, last) => `${text} harus bilangan bulat dari 1 sampai ${last}.`,
  noEigenvalues: (text) => `Nilai eigen ${text} tidak dapat ditemukan.`,
  forced:
    'Model yang lajunya bergantung pada waktu, atau yang kejadiannya berulang, tidak mempunyai titik kesetimbangan.',
  noDiseaseFree:
    'Tidak ada titik kesetimbangan bebas penyakit yang tunggal. Gunakan equilibrium(k, …).',
  fewEndemic: (count) => `${count ? 'Hanya ada satu' : 'Tidak ada'} titik kesetimbangan endemik.`,
  fewEquilibria: (count) => `Ada ${count} titik kesetimbangan, dinomori mulai dari 1.`,
  notAtEquilibrium: 'stable() memerlukan titik kesetimbangan, seperti dalam endemic(stable()).',
  needsBothEnds: (name) => `Berikan kedua ujung rentang untuk mengubah ${name}.`,
  notSimple: 'Nilai eigen nolnya tidak sederhana.',
  noneInRange: (what, name, low, high) =>
    `Tidak ada ${what} untuk ${name} dari ${formatNumber(low)} sampai ${formatNumber(high)}.`,
  special: {
    transcritical: 'titik transkritikal',
    fold: 'titik fold',
    pitchfork: 'titik pitchfork',
    hopf: 'titik Hopf',
    cycle: 'siklus pada nilai-nilai ini yang tersambung ke titik Hopf',
    homoclinic: 'orbit homoklinik',
    cyclefold: 'bifurkasi fold siklus limit',
  },
  undetermined: (text) => `Data tidak cukup untuk menentukan ${text}.`,
};
