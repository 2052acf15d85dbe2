import type * as english from '../checking.ts';
import { list } from './list.ts';

const FREE = 'titik kesetimbangan bebas penyakit';
const ENDEMIC = 'suatu titik kesetimbangan endemik';

export const checkingWords: typeof english.checkingWords = {
  verdicts: {
    holds: 'Berlaku',
    fails: 'Tidak berlaku',
    'same-threshold': 'Ambang sama',
    undecided: 'Belum pasti',
    unread: 'Tidak terbaca',
  },
  heldAt: (samples) => `Berlaku pada seluruh ${samples} sampel, tetapi ini bukan bukti.`,
  heldAtOwnValues: 'Benar pada nilai-nilai model.',
  sameThreshold: (samples) =>
    `Berbeda dari hasil model, tetapi berada di sisi yang sama terhadap R₀ = 1 pada seluruh ${samples} sampel. Ini bukan bukti.`,
  failsAt: (values, isOwn) => (isOwn ? `Pada nilai-nilai model (${values}):` : `Pada ${values}:`),
  sideIs: (formula, value) => `nilai ${formula}: ${value}`,
  none: 'tidak ada',
  defines: (names) => `Mendefinisikan ${list(names)}.`,
  definitions: (names) => `Dianggap sebagai definisi, sehingga tidak diperiksa: ${list(names)}.`,
  summary: (counts) =>
    counts.length
      ? `${counts.map(([verdict, n]) => `${verdict}: ${n}`).join('. ')}.`
      : 'Tidak ada pernyataan untuk diperiksa. Tuliskan persamaan atau ketaksamaan.',

  takenAt: { free: `Dihitung di ${FREE}.`, endemic: `Dihitung di ${ENDEMIC}.` },
  eigenvalueAt: {
    free: `Dianggap sebagai nilai eigen di ${FREE}.`,
    endemic: `Dianggap sebagai nilai eigen di ${ENDEMIC}.`,
  },
  rootsAt: {
    free: `Diartikan bahwa akar-akarnya merupakan nilai eigen di ${FREE}.`,
    endemic: `Diartikan bahwa akar-akarnya merupakan nilai eigen di ${ENDEMIC}.`,
  },
  nearestEigenvalue: (times) =>
    times > 1 ? `yang terjauh di antara ${times} nilai eigen terdekat` : 'nilai eigen terdekat',
  nearestFactor: 'faktor polinomial karakteristik yang terdekat',
  inOrder: (names) => `Dibaca dengan urutan ${names.join(', ')}.`,
  eliminated: (names) => `Totalnya konstan, dan dari total itu diperoleh ${list(names)}.`,
  heldConstant: (name) => `Nilai ${name} dianggap konstan.`,
  otherSplit: 'Matriks F dan V Anda merupakan pemisahan lain dari persamaan yang sama.',
  steadyTotal: 'Populasi yang berawal pada total ini akan tetap pada total ini.',
  onSteadyTotal: 'Dihitung dengan populasi pada total konstannya.',
  alongRun: 'Dihitung sepanjang simulasi dari nilai awal.',
  eitherRoot: 'Diartikan bahwa setiap titik kesetimbangan endemik adalah salah satu dari keduanya.',
  eitherEndemic:
    'Tidak ada baris yang menyebutkan titik kesetimbangan endemik mana yang memiliki nilai ini, sehingga yang mana pun boleh memenuhinya.',
  namesOnly: 'Baris ini hanya menamai tingkat kompartemen.',
  withYourR0: (line) => `Dihitung dengan R₀ Anda pada baris ${line}.`,
  definedBefore: (name, line) =>
    `Baris ini dibandingkan dengan ${name} pada baris ${line}. Untuk memberi ${name} arti lain, ganti = dengan :=.`,

  mend: (change, formula) => `${change}: pernyataan berlaku dengan ${formula}`,
  mendDefinition: (name, line, change, formula) =>
    `Lihat baris ${line}. ${change}: pernyataan berlaku dengan ${name} = ${formula}`,
  changes: {
    sign: (part) => `Ubah tanda ${part}`,
    swap: (part, other) => `Ganti ${part} dengan ${other}`,
    extraTerm: (term) => `Hapus suku ${term}`,
    extraFactor: (factor) => `Hapus faktor ${factor}`,
    extraDivisor: (divisor) => `Jangan bagi dengan ${divisor}`,
    notDivisor: (part) => `Kalikan dengan ${part}, jangan dibagi`,
    inverted: (part) => `Ambil kebalikan dari ${part}`,
    lostFactor: (part, factor) => `Kalikan ${part} dengan ${factor}`,
    lostDivisor: (part, divisor) => `Bagi ${part} dengan ${divisor}`,
    lostTerm: (part, term) => `Tambahkan suku ${term} pada ${part}`,
  },
  entry: (row, column) => `Entri baris ${row}, kolom ${column}`,
  place: (place, name) => `Entri ke-${place}${name ? `, yaitu ${name},` : ''}`,
  wrongEntry: (where, stated, right, mend) =>
    `${where} bernilai ${stated}, padahal seharusnya ${right}.${mend ? ` ${mend}.` : ''}`,
  moreEntries: (n) => `Masih ada ${n} entri lain yang berbeda.`,
  transposed: 'Tukarkan baris dengan kolom. Setiap baris berasal dari satu persamaan.',
  reversed: 'Yang berlaku adalah ketaksamaan sebaliknya.',
  trueAtOwnValues: 'Benar pada nilai-nilai model, tetapi tidak selalu benar pada nilai lain.',
  noEndemicHere: 'Tidak ada titik kesetimbangan endemik pada nilai-nilai ini.',
  entryCount: (entries, names) =>
    `Ada ${entries} entri, padahal kompartemennya adalah ${list(names)}.`,
  wrongShape: (shape, names) =>
    `Ukurannya ${shape}, padahal ${list(names)} masing-masing memerlukan satu baris dan satu kolom.`,
  cannotDrop: (names) =>
    `Kompartemen ${list(names)} tidak dapat dihilangkan karena persamaan yang dipertahankan bergantung padanya.`,

  fewSamples: (n, hasConditions, needsEndemic) =>
    `${n ? `Hanya ${n}` : 'Tidak ada'} sampel yang ${
      list([
        ...(hasConditions ? ['memenuhi syaratnya'] : []),
        ...(needsEndemic ? ['memiliki titik kesetimbangan endemik seperti itu'] : []),
      ]) || 'menghasilkan nilai'
    }. Cobalah nilai-nilai model yang membuat pernyataan ini dapat diterapkan.`,
  notAtOwnValues: (needsEndemic) =>
    needsEndemic
      ? 'Tidak ada titik kesetimbangan endemik seperti itu pada nilai-nilai model.'
      : 'Pernyataan ini tidak dapat diterapkan pada nilai-nilai model.',
  noValue: (why) => `Tidak ada sampel yang menghasilkan nilai. ${why}`,
  hasEvents:
    'Model ini memuat kejadian. Turunan diperiksa pada selang antarkejadian, dan titik kesetimbangan diperiksa tanpa kejadian. Simulasi menyertakan kejadian.',
  hasMemory:
    'Turunan dan kestabilan tidak diperiksa pada model dengan tundaan atau turunan fraksional.',
  tooManyEigenvalues: (most) => `Faktor hanya dicari di antara paling banyak ${most} nilai eigen.`,
  tooLargeToInvert: (most) => `Invers hanya diperiksa untuk paling banyak ${most} baris.`,

  noStatement:
    'Tidak ada pernyataan di sini. Tuliskan persamaan atau ketaksamaan, atau awali catatan dengan #.',
  noCondition: (text) => `${text} bukan syarat. Tuliskan ketaksamaan setelah “jika”.`,
  needsTuple:
    'Titik kesetimbangan hanya dapat disamakan dengan daftar tingkat kompartemen di dalam tanda kurung.',
  unknownName: (name, near) =>
    `Nama ${name} tidak didefinisikan dalam model maupun baris-baris ini. ${near ? `Apakah maksud Anda ${near}?` : `Tambahkan baris ${name} = …`}`,
  unreadDefinition: (name, line) =>
    `Baris ini memakai ${name}, yang definisinya pada baris ${line} tidak terbaca.`,
  tooManyRows: (most) => `Paling banyak ${most} pernyataan dapat diperiksa sekaligus.`,
  longRow: (most) => `Satu pernyataan boleh memuat paling banyak ${most} karakter.`,
};

export const checkCommandWords: typeof english.checkCommandWords = {
  summary: 'Pemeriksaan setiap baris uraian Anda sendiri',
  twoFiles:
    'Berikan model dan berkas pernyataan, misalnya: check sir.model sir.txt. Keterangan lengkap ada di --help.',
  sameFile: (file) => `${file} tidak dapat menjadi model sekaligus berkas pernyataan.`,
  heading: (line, verdict, text) => `Baris ${line}. ${verdict}: ${text}`,
  definition: (line, sentence) => `Baris ${line}. ${sentence}`,
  warning: (message) => `Tentang model: ${message}`,
  help: `Penggunaan: threshold check MODEL PERNYATAAN [--set nama=nilai]... [--json]
            threshold check --each MODEL... [--set nama=nilai]... [--json]

Memeriksa setiap baris PERNYATAAN terhadap model: R₀, titik kesetimbangan, indeks,
matriks, nilai eigen, turunan, ketaksamaan, dan bilangan tercetak, dalam LaTeX, Word,
Maple, atau teks biasa. Nama baru di ruas kiri dianggap definisi. Salah satu berkas
boleh berupa - untuk masukan standar.

  --set nama=nilai  Ubah nilai model, misalnya yang mendasari suatu bilangan tercetak.
  --each            Periksa banyak model. Pernyataan untuk x.model ada di x.txt.
  --json            Tampilkan JSON sebagai ganti laporan; dengan --each, satu objek per baris.
  --help            Tampilkan teks ini.

Status keluarnya 0; atau 2 jika ada baris yang tidak berlaku, belum pasti, atau tidak
terbaca; atau 1 jika berkasnya bermasalah.

Contoh: threshold check sir.model sir.txt`,
};

export const checkPaneWords: typeof english.checkPaneWords = {
  introduction:
    'Tempel rumus dari draf Anda, satu rumus per baris, dari LaTeX, Word, Maple, atau teks biasa. Setiap rumus diuji terhadap model. Nama baru di ruas kiri dianggap definisi.',
  editor: 'Baris-baris uraian Anda',
  placeholder: 'k_1 = μ + γ\nR_0 = βΛ/(μ k_1)\nI* = μ(R_0 − 1)/β',
  verdictList: 'Hasil pemeriksaan',
  needsModel:
    'Uraian Anda diperiksa setelah model bebas dari kesalahan dan semua nilainya lengkap.',
  busy: 'Memeriksa…',
  cancel: 'Batalkan',
  again: 'Periksa lagi',
  whatToWrite: 'Yang dapat diperiksa',
  forms: [
    ['R_0 = βΛ/(μ(μ + γ))', 'Bilangan reproduksi'],
    ['E_0 = (Λ/μ, 0, 0)', 'Titik kesetimbangan lengkap'],
    ['I* = μ(R_0 − 1)/β', 'Tingkat satu kompartemen. S^0 adalah tingkat bebas penyakit'],
    ['A I*^2 + B I* + C = 0', 'Persamaan polinomial untuk tingkat suatu kompartemen'],
    ['C^{R_0}_γ = −γ/(μ + γ)', 'Indeks sensitivitas'],
    ['V = [[k_1, 0], [−σ, k_2]]', 'F, V, V^{-1}, FV^{-1}, J, atau J(E_0), juga sebagai pmatrix'],
    ['λ_1 = −μ', 'Nilai eigen, atau persamaan karakteristik dalam λ'],
    ['dL/dt = (βS − μ − γ)I', 'Turunan sebarang fungsi yang Anda definisikan'],
    ['dL/dt ≤ 0 jika R_0 < 1', 'Ketaksamaan, dengan “jika” atau “if”'],
    ['R_0 = 5,617', 'Bilangan tercetak, pada nilai-nilai model'],
  ],
};
