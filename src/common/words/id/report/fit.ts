import type * as english from '../../../words/report/fit.ts';

export const fitReportWords: typeof english.fitReportWords = {
  data: 'Data',
  observed: 'Yang diamati',
  match: (of, column) => `${of} pada kolom "${column}"`,
  estimates: {
    squares: 'Taksiran dengan metode kuadrat terkecil',
    poisson: 'Taksiran dengan fungsi likelihood Poisson',
  },
  columns: ['Besaran', 'nilai', 'galat baku', 'selang 95%'],
  none: 'tidak ada',
  undetermined: 'tidak dapat ditentukan',
  between: (low, high) => `${low} sampai ${high}`,
  from: (low) => `${low} atau lebih`,
  upTo: (high) => `${high} atau kurang`,
  any: 'sebarang',
  sumOfSquares: (sum, observations) =>
    `Jumlah kuadrat sisaan dari ${observations} pengamatan adalah ${sum}.`,
  deviance: (deviance, freedom) =>
    `Nilai devians adalah ${deviance}, dengan derajat bebas ${freedom}.`,
  search: (agreeing, starts) =>
    `Sebanyak ${agreeing} dari ${starts} tebakan awal berakhir pada hasil pencocokan ini. Selang kepercayaan diperoleh dari profil likelihood, dan berlaku hanya jika modelnya benar dan galat-galatnya saling bebas.`,
  warnings: 'Peringatan',
  residuals: 'Sisaan',
  residualColumns: (column) => [column, 'hasil pencocokan', 'sisaan'],
  moreRows: (count) => `… dan ${count} baris lagi, yang dapat dilihat dengan --json.`,
};

export const fitCommandWords: typeof english.fitCommandWords = {
  summary: 'Pencocokan model dengan tabel pengamatan',
  twoFiles: (given) =>
    `Berikan satu model dan satu tabel${given.length ? `, bukan ${given.join(', ')}` : ''}. Contoh: fit sir.model kasus.csv --fit beta,gamma --observe I=kasus`,
  needsFlag: (flag) => `Pencocokan memerlukan ${flag}. Keterangan lengkap ada di --help.`,
  whole: (low, high) => `nilainya harus bilangan bulat dari ${low} sampai ${high}.`,
  remedy: (flags) => `(${flags.join(', atau ')})`,

  help: `Penggunaan: threshold fit BERKAS DATA --fit nama,... --observe nama=kolom,... [OPSI]

Mencocokkan nilai model dalam BERKAS dengan tabel, disertai galat baku dan selang 95%.
DATA berupa CSV atau .xlsx. Nilai dalam model menjadi tebakan awal. Nilai awal berlaku
pada t = 0. Tanggal dihitung dalam satuan pada baris "time:" model. Bawaannya hari.

  --fit nama,...         Parameter yang dicocokkan, juga nilai awal seperti "I(0)".
  --observe nama=kolom   Pasangkan model dengan tabel, dengan salah satu cara berikut:
      I=aktif              tingkat suatu kompartemen atau singkatan
      I+R=sakit+sembuh     rumus, dan jumlah atau selisih kolom
      new:I=kasus          yang masuk ke I sejak baris sebelumnya, atau kenaikan singkatan
      total:I=kasus        cacahan kumulatif: nilai awal I dan semua yang masuk ke I
      new:I=rows           daftar kasus: banyaknya baris pada setiap waktu
      new:I=years          kolom-kolom yang berjudul tahun, secara berurutan
  --loss squares|poisson Kuadrat terkecil (bawaan), atau fungsi likelihood untuk cacahan.
  --set nama=nilai       Ubah suatu nilai model, atau tebakan awalnya.

Baris yang dipakai:
  --sheet NAMA           Lembar dalam buku kerja. Bawaan: yang pertama memuat tabel.
  --where kolom=nilai    Pakai baris-baris ini saja. Boleh diulang.
  --sum                  Jumlahkan baris-baris yang waktunya sama.
  --from WAKTU           Pakai baris mulai dari waktu ini, termasuk waktu ini.
  --to WAKTU             Pakai baris sampai dengan waktu ini.

Cara membacanya:
  --time KOLOM           Kolom waktu, atau beberapa kolom, seperti tahun+minggu.
  --origin WAKTU         Waktu yang menjadi t = 0. Bawaan: --from, atau tanggal terawal.
  --gaps missing|summed  Kasus baru setelah baris yang hilang: satu selang, atau seluruh celah.
  --dash zero|missing    Arti tanda hubung di antara bilangan: nol, atau data hilang.
  --decimal point|comma  Tanda desimal, jika tidak tampak dari bilangan dalam tabel.
  --dates dmy|mdy        Urutan tanggal dan bulan, jika tidak tampak dari tabel.

Pencarian dan laporan:
  --starts JUMLAH        Banyaknya tebakan awal. Jika 1, hanya yang pertama yang dipakai.
  --seed BILANGAN        Benih acak untuk membangkitkan tebakan awal lainnya.
  --json                 Tampilkan satu objek JSON sebagai ganti laporan.
  --help                 Tampilkan teks ini.

Contoh: threshold fit sir.model who.csv --fit beta,gamma --observe new:I=New_cases \\
          --where Country=Italy --from 2020-02-20 --to 2020-05-31`,
};
