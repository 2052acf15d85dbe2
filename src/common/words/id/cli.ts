import type * as english from '../cli.ts';

export const cliWords: typeof english.cliWords = {
  usage: (commands) =>
    `Penggunaan: threshold PERINTAH [ARGUMEN]\n\n${commands}\n\nKeterangan lengkap ada di "threshold PERINTAH --help".`,
  unknownCommand: (name, known) =>
    `Tidak ada perintah "${name}". Perintah yang tersedia: ${known}.`,
  unexpected: (cause) => `Threshold tidak dapat menyelesaikan perintah: ${cause}`,

  needsLanguage: (codes) => `--lang memerlukan nilai: ${codes.join(' atau ')}.`,
  unknownLanguage: (code, codes) =>
    `Tidak ada bahasa "${code}". --lang menerima ${codes.join(' atau ')}.`,
  forms: {
    set: 'nama=nilai',
    sweep: 'nama=bawah:atas',
    until: 'waktu',
    fit: 'nama,nama,...',
    observe: 'nama=kolom,...',
    where: 'kolom=nilai',
    name: 'NAMA',
    time: 'WAKTU',
    column: 'KOLOM',
    count: 'JUMLAH',
    number: 'BILANGAN',
  },
  languageHelp: (codes) =>
    `Setiap perintah menerima --lang ${codes.join('|')} untuk memilih bahasa keluarannya.`,
  unknownFlag: (flag, known) => `Tidak ada opsi ${flag}. Opsi yang tersedia: ${known}.`,
  needsValue: (flag, form) => `${flag} memerlukan nilai: ${flag} ${form}`,
  takesNoValue: (flag) => `${flag} tidak menerima nilai.`,
  onlyOnce: (flag) => `${flag} hanya boleh diberikan sekali.`,
  badForm: (flag, text, form) => `${flag} ${text}: tuliskan dalam bentuk ${flag} ${form}`,
  number: {
    empty: () => 'ada bilangan yang belum ditulis.',
    unreadable: (text) => `"${text}" bukan bilangan berhingga.`,
    ambiguous: (text, [whole, decimal]) =>
      `"${text}" dapat berarti ${whole} atau bilangan desimal ${decimal}. Tuliskan salah satunya.`,
  },
  unknownName: (name, known) =>
    `model tidak memiliki parameter atau nilai awal bernama ${name}. Yang ada: ${known}.`,
  isCompartment: (name) => `${name} adalah kompartemen. Nilai awalnya ditulis "${name}(0)".`,
  isShorthand: (name) =>
    `${name} adalah singkatan, yang dihitung dari nama-nama lain. Ubah salah satu nama itu saja.`,
  setTwice: (name) => `${name} diberi nilai dua kali.`,
  tooLow: (name, limit) => `model tidak mengizinkan ${name} di bawah ${limit}.`,
  tooHigh: (name, limit) => `model tidak mengizinkan ${name} di atas ${limit}.`,
  badStart: (name, value) =>
    `Dengan nilai-nilai ini, nilai awal ${name} menjadi ${value}, yang tidak diizinkan oleh model.`,
  negativeTime: 'simulasi dimulai pada t = 0, sehingga waktu tidak boleh negatif.',
  groupedTime:
    'koma memisahkan waktu yang satu dari yang lain. Untuk koma desimal, beri titik koma setelah setiap waktu, seperti --at "0,05;" atau --at "0,05;2". Tuliskan ribuan tanpa pemisah.',
  emptyRange: 'batas bawah harus lebih kecil daripada batas atas.',

  oneFile: (given) =>
    given.length
      ? `Berikan satu berkas model, bukan ${given.length}: ${given.join(', ')}. Untuk banyak berkas, gunakan --each.`
      : 'Berikan berkas model, misalnya: analyse sir.model. Daftar opsi ada di --help.',
  eachNeedsFiles: '--each memerlukan sekurang-kurangnya satu berkas model.',
  headed: (file, text) => `==> ${file} <==\n${text.trimEnd()}\n`,
  unreadable: {
    ENOENT: 'berkas tidak ditemukan.',
    ENOTDIR: 'berkas tidak ditemukan.',
    EISDIR: 'ini folder, bukan berkas.',
    EACCES: 'Anda tidak memiliki izin untuk membaca berkas ini.',
  },
  tooLarge: (limit) => `ukuran berkas melebihi batas ${limit}.`,

  analyseSummary: 'R₀, titik kesetimbangan, kestabilan, sensitivitas, dan bifurkasi model',
  trySymbolic:
    'Untuk memperoleh pemeriksaan dan rumus R₀ tanpa nilai, jalankan analyse dengan --symbolic.',
  notSymbolic: (flag) =>
    `--symbolic tidak menghasilkan bilangan, sehingga tidak dapat dipakai bersama --${flag}. Hapus salah satunya.`,
  analyseHelp: `Penggunaan: threshold analyse BERKAS [--set nama=nilai]... [--at t1,t2,...]
                              [--sweep nama=bawah:atas] [--symbolic] [--working] [--json]

Menampilkan R₀ beserta penurunan dan indeks sensitivitasnya, serta titik kesetimbangan
beserta kestabilannya. BERKAS adalah model, halaman atau program yang memuat model,
atau - untuk masukan standar.

  --set nama=nilai         Ubah parameter, atau nilai awal seperti "S(0)=990".
  --at t1,t2,...           Berikan juga keadaan pada waktu-waktu ini. Desimal: "0,5;2".
  --sweep nama=bawah:atas  Cari juga bifurkasi ketika nilai ini menyusuri rentangnya.
  --symbolic               Berikan pemeriksaan dan R₀ sebagai rumus saja. Nilai boleh kosong.
  --working                Uraikan juga aljabar kesetimbangan, kestabilan, bifurkasi, indeks.
  --each                   Analisis banyak berkas, lewati yang salah. JSON: sebaris per berkas.
  --json                   Tampilkan satu objek JSON sebagai ganti laporan.
  --help                   Tampilkan teks ini.

Contoh: threshold analyse sir.model --set beta=0,4 --at "10;50" --sweep gamma=0,1:1`,
};
