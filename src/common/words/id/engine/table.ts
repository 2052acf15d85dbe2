import type * as english from '../../engine/table.ts';
import { timeUnit } from '../time-unit.ts';

const quoted = (text: string): string =>
  `"${(text.length > 40 ? `${text.slice(0, 40)}…` : text).replace(/\p{Cc}/gu, ' ')}"`;

const listed = (names: string[]): string =>
  names.slice(0, 20).map(quoted).join(', ') + (names.length > 20 ? ', dan lain-lain' : '');

const WHICH_TIME = 'Tentukan kolom waktunya.';

export const tableWords: typeof english.tableWords = {
  place: (row, column) => `Baris ${row}, kolom ${quoted(column)}: `,
  inRow: (row) => `pada baris ${row}`,
  inColumn: (column) => `pada kolom ${column}`,
  unnamed: (position) => `kolom ${position}`,
  year: 'tahun',
  header: 'waktu',

  tooLarge: (megabytes) => `Tabel melampaui batas ${megabytes} MB.`,
  tooWide: (row, limit) => `Baris ${row} melampaui batas ${limit} sel.`,
  endlessRow: (limit) => `Ada baris yang melampaui batas ${limit} karakter.`,
  workbook:
    'Ini buku kerja berformat lama atau berkas biner lain, bukan teks. Simpan lembarnya sebagai .xlsx atau CSV.',
  brokenWorkbook:
    'Berkas ini bukan buku kerja .xlsx, atau sudah rusak. Simpan lembarnya sebagai .xlsx atau CSV.',
  unpacksTooLarge: (megabytes) =>
    `Setelah diekstrak, buku kerja melampaui batas ${megabytes} MB. Simpan lembarnya sebagai CSV, yang lebih kecil.`,
  tooManyCells: (limit) =>
    `Lembar-lembar buku kerja melampaui batas ${limit / 1e6} juta sel. Hapus sel yang tercecer jauh dari tabel, atau simpan lembarnya sebagai CSV.`,
  noSheets: 'Nama lembar diberikan, padahal tabel ini berupa teks, bukan buku kerja.',
  noSheet: (name, known) =>
    `Buku kerja tidak memiliki lembar bernama ${quoted(name)}. Yang ada: ${listed(known)}.`,
  noTableInSheets: (names) =>
    `Tidak ada lembar buku kerja yang memuat tabel waktu dan nilai. Yang ada: ${listed(names)}.`,
  otherSheets: (name, others) =>
    `Yang dibaca adalah lembar ${quoted(name)}. Buku kerja juga memuat ${listed(others)}.`,
  empty: 'Tabel kosong.',
  noData: 'Tabel tidak memiliki baris bilangan. Diperlukan satu kolom waktu dan satu kolom nilai.',
  oneColumn:
    'Tabel hanya memiliki satu kolom. Diperlukan waktu dan nilai, yang dipisahkan dengan koma, titik koma, atau tab.',
  openQuote: (row) => `Baris ${row}: ada tanda petik yang tidak ditutup di akhir selnya.`,
  longRow: (row, cells, columns) =>
    `Baris ${row} memiliki ${cells} sel, padahal tabel memiliki ${columns} kolom. Bilangan yang memuat tanda pemisah, misalnya 1,5 atau 1,200 dalam tabel berpemisah koma, harus diapit tanda petik.`,
  shortRows: (row, count) =>
    `Baris ${row}${count > 1 ? ` dan ${count - 1} baris lain` : ''} memiliki lebih sedikit sel daripada baris judul. Sel di ujungnya dianggap data hilang.`,
  leftOut: (row, text) => `Baris ${row} tidak dibaca sebagai data: ${quoted(text)}.`,

  totalsLeftOut: (row, count) =>
    `Baris ${row}${count > 1 ? ` dan ${count - 1} baris lain` : ''} berupa total, sehingga tidak dibaca sebagai data.`,
  undated: (count) => `Sebanyak ${count} baris tanpa waktu tidak dapat dihitung.`,

  noValue: (value, column, known) =>
    `Tidak ada baris yang berisi ${quoted(value)} pada kolom ${quoted(column)}. Yang ada: ${listed(known)}.`,
  noRow: (name, known) =>
    `Waktu dalam tabel ini berderet pada baris judul, dan tidak ada baris bernama ${quoted(name)}. Yang ada: ${listed(known)}.`,
  onlyRow: (name, row) =>
    `Tidak ada baris bernama ${quoted(name)}, sehingga yang dibaca adalah satu-satunya baris terpilih, ${quoted(row)}.`,
  severalRows: (name, known) =>
    `Ada ${known.length} baris bernama ${quoted(name)}: ${listed(known)}. Sebutkan salah satunya, atau jumlahkan semuanya.`,
  tooManySeries: (limit) =>
    `Waktu dalam tabel ini berderet pada baris judul, dan barisnya lebih dari ${limit}. Pilih sebagian saja.`,
  noColumn: (name, known, header) =>
    `Tabel tidak memiliki kolom bernama ${quoted(name)}. ${header ? `Baris judulnya, yaitu baris ${header}, memuat` : 'Tanpa baris judul, kolomnya bernama'} ${listed(known)}.`,
  twoColumns: (name, first, second) =>
    `Kolom ${first} dan ${second} sama-sama bernama ${quoted(name)}. Ganti nama salah satunya, atau sebutkan nomornya.`,
  emptyColumn: (name) => `Kolom ${quoted(name)} tidak berisi nilai.`,
  unnamedTime: `Kolom pertama tidak bernama dan mungkin hanya berisi nomor baris. ${WHICH_TIME}`,
  timeObserved: (name) =>
    `Kolom ${quoted(name)} tidak dapat menjadi waktu sekaligus pengamatan. ${WHICH_TIME}`,
  severalTimes: (names) =>
    `Waktu mungkin terdapat pada ${names
      .slice(0, 20)
      .map((name) => `kolom ${quoted(name)}`)
      .join(' atau ')}. ${WHICH_TIME}`,
  noTimeColumn: (known) =>
    `Tidak ada kolom yang tampak seperti waktu. Tabel memuat ${listed(known)}. ${WHICH_TIME}`,
  notParts: (name) =>
    `Kolom ${quoted(name)} tidak membentuk tanggal. Berikan tahun beserta minggu, triwulan, atau bulan, atau beserta bulan dan tanggalnya.`,
  rowNumbers: (name) =>
    `Kolom ${quoted(name)} dianggap sebagai waktu, tetapi mungkin hanya berisi nomor baris.`,
  doubtfulTime: (taken, other) =>
    `Kolom ${quoted(taken)} dianggap sebagai waktu, meskipun ada kolom ${quoted(other)}.`,

  notANumber: (text) =>
    `${quoted(text)} bukan bilangan. Tuliskan bilangan, atau kosongkan sel jika tidak ada nilainya.`,
  dash: (text) =>
    `${quoted(text)} dapat berarti nol atau tidak ada pengamatan. Tentukan artinya, atau tuliskan 0 atau NA.`,
  otherMark: (text, mark) =>
    `${quoted(text)} tidak sesuai dengan bilangan lain, yang tanda desimalnya ${mark}.`,
  twoReadings: (text) =>
    `${quoted(text)} dapat berarti ${text.replace(/[.,]/, '')} atau bilangan desimal ${text.replace('.', ',')}, dan tidak ada bilangan lain yang memastikannya. Tentukan tanda desimalnya.`,
  assumedMark: (text, reading) =>
    `${quoted(text)} dibaca sebagai ${reading}, demikian pula isi lain kolom itu.`,
  marks: { '.': 'titik', ',': 'koma' },

  noTime: 'waktunya kosong, padahal baris ini berisi pengamatan.',
  notATime: (text) =>
    `${quoted(text)} bukan bilangan dan bukan tanggal bertahun, seperti 2024-01-31, 2024-W05, atau Januari 2024.`,
  unlikeTime: (text) => `${quoted(text)} tidak ditulis seperti waktu lainnya.`,
  noYear: (text) =>
    `${quoted(text)} tidak memuat tahun. Tuliskan setiap tanggal beserta tahunnya, atau berikan tanggal untuk t = 0.`,
  yearUnknown: (text, last) =>
    `${quoted(text)} tidak jatuh dalam setengah tahun setelah ${last}, sehingga tahunnya tidak diketahui. Tuliskan setiap tanggal beserta tahunnya.`,
  newYear: (text) => `${quoted(text)} dianggap mengawali tahun berikutnya.`,
  otherYear: (text, year) =>
    `menurut letaknya di antara baris lain, ${quoted(text)} dianggap termasuk tahun ${year}, demikian pula yang serupa dengannya.`,
  doubtfulOrder: (text, before) =>
    `${quoted(text)} muncul setelah ${quoted(before)}, dan waktu dianggap bilangan biasa. Jika hitungannya dimulai lagi setiap bulan atau tahun, berikan tanggal lengkap.`,
  notADate: (text) => `${quoted(text)} bukan tanggal, padahal waktu lainnya berupa tanggal.`,
  noSuchDate: (text) => `tanggal ${quoted(text)} tidak ada dalam kalender.`,
  swappable: (text) =>
    `dalam ${quoted(text)} tanggal dan bulan dapat tertukar, dan tidak ada tanggal lain yang memastikannya. Tentukan urutannya, atau tuliskan tanggal seperti 2024-01-31.`,
  mixedOrder: (text, place, other) =>
    `urutan tanggal dan bulan dalam ${quoted(text)} berlawanan dengan ${quoted(other)} ${place}.`,
  duplicate: (text, place) => `waktu ${quoted(text)} sudah ada ${place}.`,
  oneRowEach:
    'Setiap waktu hanya boleh memiliki satu baris, kecuali jika barisnya dijumlahkan. Jika satu baris berarti satu kasus, amati "rows" sebagai pengganti kolom.',
  apartBy: (column, values, others) =>
    `Baris-baris ini dibedakan oleh kolom ${quoted(column)}${others.length ? ` (juga oleh ${listed(others)})` : ''}. Isinya ${listed(values)}. Pilih salah satunya, atau jumlahkan barisnya.`,
  unevenSums: (least, most) =>
    `Ada jumlah yang berasal dari ${least} baris dan ada yang dari ${most} baris, sehingga wilayah yang dicakup mungkin tidak sama.`,
  totalAmongRows:
    'Salah satu baris yang dijumlahkan kira-kira sama dengan jumlah baris lainnya. Jika baris itu totalnya, setiap kasus terhitung dua kali.',
  tooLong: (first, last, limit) =>
    `Baris-barisnya terentang dari ${first} sampai ${last}, sehingga diperlukan lebih dari ${limit} selang untuk menghitungnya.`,
  longSilence: (from, to) =>
    `Antara ${from} dan ${to} ada celah panjang tanpa baris, yang dihitung sebagai tanpa kasus. Salah satu waktu itu mungkin salah ketik.`,
  gap: (from, to, count) =>
    `Ada celah pada baris antara ${from} dan ${to}${count > 1 ? `, dan ${count - 1} celah lagi sesudahnya` : ''}. Cacahan setelah celah dianggap mencakup seluruh celah itu. Tentukan apakah memang demikian, atau cacahan di antaranya hilang.`,
  cutInterval: (column) =>
    `Nilai pertama ${quoted(column)} tidak dipakai: selangnya dimulai sebelum t = 0.`,
  negativeTime: (text) => `waktu ${quoted(text)} jatuh sebelum t = 0, yaitu saat model dimulai.`,
  beforeOrigin: (text, origin) => `${quoted(text)} jatuh sebelum titik awal waktu, ${origin}.`,
  badDate: (text) => `Titik awal waktu ${quoted(text)} bukan tanggal. Tuliskan seperti 2024-01-31.`,
  bounds: { from: 'Awal rentang data', to: 'Akhir rentang data', origin: 'Titik awal waktu' },
  badBound: (bound, text, example) =>
    `${bound}, ${quoted(text)}, tidak menunjuk satu waktu yang pasti dalam tabel ini. Tuliskan seperti ${example}.`,
  needlessDate: (text, name) =>
    `${quoted(text)} berupa tanggal, padahal kolom waktu ${quoted(name)} berisi bilangan.`,
  emptyWindow: (first, last) =>
    `Tidak ada baris dalam rentang data itu. Waktunya terentang dari ${first} sampai ${last}.`,
  converted: (name, from, to) =>
    `Kolom ${quoted(name)} bersatuan ${timeUnit(from)} dan dikonversi ke satuan model, yaitu ${timeUnit(to)}.`,
  noUnit: (rows, unit) =>
    `Data dicatat per ${timeUnit(rows)} dan model tidak memiliki baris "time:", sehingga t dihitung dalam ${timeUnit(unit)}. Satuannya dapat ditetapkan dengan baris seperti "time: ${timeUnit(rows)}".`,
  unknownUnit: (line, unit) =>
    `Tanggal tidak dapat dihitung dalam satuan waktu model, ${quoted(line)}, sehingga t dihitung dalam ${timeUnit(unit)}.`,
  yearsFrom: (first) => `Tahun dihitung sejak ${first}, saat nilai awal berlaku.`,
  serialDates: (text, date) =>
    `${quoted(text)} dibaca sebagai nomor seri lembar kerja untuk tanggal ${date}, demikian pula yang lain.`,
  lateStart: (first) =>
    `Waktu dimulai pada ${first}, jauh setelah t = 0, saat nilai awal berlaku. Jika wabah dimulai bersama data, berikan titik awal waktu.`,

  account: {
    sheet: 'Lembar',
    encoding: 'Pengodean',
    delimiter: 'Pemisah',
    decimal: 'Tanda desimal',
    header: 'Baris judul',
    rows: 'Baris data',
    skipped: 'Baris yang dilewati',
    where: 'Baris terpilih',
    time: 'Waktu',
    window: 'Waktu yang dipakai',
    missing: 'Data hilang',
  },
  delimiters: { ',': 'koma', ';': 'titik koma', '\t': 'tab', '|': 'garis tegak', ' ': 'spasi' },
  skips: {
    title: 'di atas baris judul',
    units: 'satuan',
    empty: 'kosong',
    note: 'catatan',
    total: 'total',
  },
  none: 'tidak ada',
  more: (count) => `dan ${count} lagi`,
  headerRow: (row) => `baris ${row}`,
  sheetOf: (name, count) => quoted(name) + (count > 1 ? `, dari ${count} lembar` : ''),
  steps: {
    turned: 'ditukar baris dan kolomnya',
    sorted: 'diurutkan menurut waktu',
    summed: 'dijumlahkan pada setiap waktu',
  },
  condition: (column, value) => `${quoted(column)} berisi ${quoted(value)}`,
  columnTimes: (name) => `kolom ${quoted(name)}`,
  headerTimes: 'pada baris judul',
  countedFrom: (origin, unit) => `${unit ? `dalam ${timeUnit(unit)} ` : ''}sejak ${origin}`,
  window: ({ count, of, from, to }) =>
    `${count}${count < of ? ` dari ${of}` : ''} titik waktu, mulai ${from} sampai ${to}`,
  orders: { dmy: 'tanggal sebelum bulan', mdy: 'bulan sebelum tanggal' },
  missingIn: (count, name) => `${count} pada ${quoted(name)}`,
};
