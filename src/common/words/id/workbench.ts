import type * as english from '../workbench.ts';

export const workbenchWords: typeof english.workbenchWords = {
  notCarried:
    'Tabel Anda, atau nilai yang Anda ketik, tidak dapat ikut dipindahkan: tabelnya terlalu besar, atau peramban ini tidak menyimpan apa pun. Tetap ganti bahasa?',
  title: 'Meja Kerja',
  description:
    'Tempel persamaan model Anda sendiri, lalu baca analisis lengkapnya beserta uraiannya.',
  needsScript: 'Meja Kerja menghitung di peramban Anda, dan untuk itu memerlukan JavaScript.',

  editor: 'Model',
  placeholder:
    'Ketik persamaan, misalnya dS/dt = −βSI. Nilainya boleh menyusul.\n\nAnda juga dapat menempel halaman LaTeX, Word, atau PDF beserta tabel nilainya, atau program Python, R, MATLAB, Maple, atau Mathematica.',
  examples: 'Contoh',
  drafts: 'Draf',
  open: 'Buka',
  openFile: 'Buka berkas',
  save: 'Simpan',
  share: 'Salin tautan',
  help: 'Bantuan',
  close: 'Tutup',
  blank: 'Mulai dengan halaman kosong',
  aboutDrafts:
    'Tulisan Anda disimpan di sini, di peramban ini. Membuka contoh, tautan, atau berkas tidak pernah menimpanya. Namun, peramban dapat mengosongkan penyimpanannya, seperti Safari setelah seminggu tanpa kunjungan. Jadi, simpanlah pekerjaan yang penting sebagai berkas.',
  mayBeCleared: 'Peramban Anda dapat menghapus draf ini.',
  saveFile: 'Simpan berkas',
  remove: 'Hapus',
  removeDraft: (title) => `Hapus draf “${title}”`,
  reallyRemove: (title) => `Hapus draf “${title}” untuk selamanya?`,
  untitled: 'Model Anda',
  exampleGroups: {
    own: 'Sebagai permulaan',
    studies: 'Penelitian, dengan rumus tercetaknya',
    book: 'Dari buku',
  },
  checkMyWorking: 'Periksa uraian saya',
  whatToPaste: 'Yang dapat Anda tempel atau buka',
  pastes: [
    [
      'Persamaan saja',
      'Dari persamaan diperoleh diagram kompartemen, hasil pemeriksaan, dan rumus R₀. Nilainya kemudian diminta melalui formulir.',
    ],
    [
      'Halaman skripsi, tesis, atau artikel',
      'Dari LaTeX, Markdown, Word, atau PDF, dalam bahasa Indonesia atau Inggris. Biarkan kalimat-kalimatnya, dan tempel tabel nilai di bawahnya. Di Word, ubah dahulu persamaan ke bentuk Linear.',
    ],
    [
      'Program',
      'Dalam Python, R, MATLAB, Maple, atau Mathematica. Persamaan, nilai, dan nilai awalnya dibaca. Programnya tidak pernah dijalankan.',
    ],
  ],
  whatToType: 'Yang dapat Anda ketik',
  syntax: [
    ['dS/dt = Λ − βSI − μS', 'Persamaan. Teks biasa, Unicode, dan LaTeX dapat digunakan.'],
    ['S -> I : beta*S*I', 'Atau aliran. “-> S” berarti kelahiran dan “S ->” kematian.'],
    [
      'at 30: S -> R : 0.4*S',
      'Kejadian memindahkan sebanyak itu sekaligus. “every 365 from 30:” mengulanginya.',
    ],
    ['N = S + I + R', 'Singkatan.'],
    ['gamma = 1/7', 'Parameter.'],
    ['S(0) = 990', 'Nilai awal.'],
    [
      'beta = if(t < 30, 0.5, 0.2)',
      'Laju yang berubah pada waktu tertentu, atau pada tingkat tertentu, seperti if(I > 100, …).',
    ],
    [
      'control: u in 0..0.9',
      'Kontrol beserta batasnya. Kontrol memerlukan biaya dan horizon waktu.',
    ],
    [
      'minimise: A*I + B/2*u^2',
      'Biaya di dalam integral. “terminal: C*I” menambahkan biaya akhir.',
    ],
    ['horizon: 100', 'Waktu akhir untuk biaya itu.'],
    [
      'infected: E, I',
      'Disimpulkan otomatis jika tidak ditulis. Tulis “none” jika ini bukan model epidemi.',
    ],
    ['signed: x, y', 'Variabel yang boleh negatif.'],
    ['p = 0.2 @ "diobati" range 0..1', 'Arti parameter, serta rentang penggeser dan diagram.'],
    ['title: Model saya', 'Judul. “time: hari” menetapkan satuan waktu, dan # mengawali komentar.'],
  ],

  line: (line) => `Baris ${line}`,
  place: (line, column) => `Baris ${line}, kolom ${column}`,
  values: 'Nilai',
  restore: 'Kembalikan ke nilai yang diketik',

  damagedLink: 'Tautan ini rusak, sehingga modelnya tidak terbaca. Draf Anda tidak berubah.',
  cutLink:
    'Tautan ini terpotong atau berubah, sehingga sebagian isinya mungkin hilang. Mintalah tautannya lagi.',
  unknownExample: 'Tautan ini menyebut contoh yang tidak ada dalam buku. Draf Anda tidak berubah.',
  badValue: (name) => `Nilai “${name}” dalam tautan tidak dapat digunakan, sehingga diabaikan.`,
  fileTooLarge: 'Berkas ini melebihi 100 kB, yaitu batas ukuran model.',
  unreadableFile: 'Berkas ini tidak dapat dibaca.',
  notStored:
    'Peramban ini tidak menyimpan draf karena penyimpanannya diblokir atau penuh. Teks Anda termuat dalam alamat halaman ini; simpan juga sebagai berkas.',
  notLoaded:
    'Meja Kerja tidak dapat memulai perhitungan. Periksa koneksi, lalu muat ulang halaman.',

  report: 'Laporan',
  contents: 'Daftar isi',
  contentsOfReport: 'Daftar isi laporan',
  toContents: '↑ Daftar isi',
  entries: (matrix, count) => `${count} entri tak nol dari ${matrix}`,
  empty: 'Ketik atau tempel model, maka laporannya muncul di sini.',
  noReport: 'Laporan muncul begitu teksnya dapat dibaca.',
  stale:
    'Ada kesalahan dalam teks. Laporan ini belum diperbarui: isinya berasal dari teks terakhir yang dapat dibaca.',
  working: 'Menghitung…',
  cancel: 'Batalkan',
  cancelled: 'Dibatalkan.',
  tooLong: (seconds) => `Perhitungan ini dihentikan pada batas waktu ${seconds} detik.`,
  stopped: 'Sebagian perhitungan dihentikan.',
  again: 'Jalankan lagi',
  latex: 'LaTeX',
  copyLatex: 'Salin sebagai LaTeX',
  figure: 'Gambar',
  compute: {
    regions: 'Hitung daerah-daerahnya',
    bifurcation: 'Hitung diagram bifurkasi',
    samples: 'Hitung sampel per periode',
    contours: 'Hitung kontur R₀',
    global: 'Hitung sensitivitas global',
    outbreaks: 'Hitung simulasi acak',
    extinction: 'Hitung peluang kepunahan',
  },
  onRequest: 'Untuk model ini, perhitungannya mungkin agak lama.',
  warnings: (count) => `${count} peringatan`,
  moreWarnings: (count) => `${count} lagi`,
  ownData: 'Data Anda sendiri',
  runsAndFits: 'Simulasi dan pencocokan',
};

export const derivedWords: typeof english.derivedWords = {
  title: 'Uraian penurunan',
  deriving: 'Menurunkan rumus…',
  updating: 'Memasukkan nilai…',
  done: 'Aljabar untuk skripsi atau tesis, diturunkan langkah demi langkah.',
  stop: 'Hentikan penurunan',
  again: 'Turunkan lagi',
  long: 'Langkah ini panjang: tampilkan',
  missing: (reason) => `Uraian penurunan tidak dapat disusun. ${reason}`,
};

export const translationWords: typeof english.translationWords = {
  title: (source) => `Diterjemahkan dari ${source}`,
  introduction:
    'Inilah model yang terbaca. Setiap nomor menunjukkan baris asalnya dalam teks yang Anda tempel.',
  listing: 'Model yang terbaca',
  guesses: (count) => `${count} dugaan yang perlu diperiksa`,
  leftOut: (count) => `${count} baris diabaikan`,
  more: (count) => `Tampilkan ${count} lagi`,
  adopt: 'Sunting model ini saja',
  pasteIsKept: 'Teks yang Anda tempel tetap tersimpan di Draf.',
};

export const lackingWords: typeof english.lackingWords = {
  values: 'Nilai',
  starts: 'Nilai awal',
  introduction:
    'Isikan nilai-nilai ini, maka laporan selebihnya akan muncul. Anda boleh menulis 0,03 atau 1/7 atau 2e-5.',
  aboutStarts: 'Simulasi juga memerlukan nilai-nilai ini. Yang dibiarkan kosong dianggap 0.',
  write: 'Tuliskan ke dalam teks',
  noneGiven: 'Isikan paling sedikit satu nilai.',
};

export const downloadWords: typeof english.downloadWords = {
  title: 'Ekspor',
  report: 'Simpan laporan',
  formats: { word: 'Berkas Word', archive: 'LaTeX dengan gambar', latex: 'Berkas LaTeX' },
  print: 'Cetak',
  program: 'Simpan program',
  languages: { python: 'Skrip Python', matlab: 'MATLAB atau Octave', r: 'Skrip R' },
  making: 'Membuat berkas…',
  drawing: (number, count) => `Membuat gambar ${number} dari ${count}…`,
  failed: (cause) => `Berkas gagal dibuat. ${cause}`,
  notDrawn: (cause) => `Ada gambar yang tidak dapat dibuat. ${cause}`,
  missing: (count) =>
    `Ada ${count} gambar yang tidak termuat dalam berkas. Alasannya tertulis di tempat gambar itu.`,
};

export const ownDataWords: typeof english.ownDataWords = {
  introduction:
    'Cocokkan model ini dengan tabel pengamatan, sebagaimana tabel itu diterbitkan. Data tetap berada di tab ini: tidak dikirim ke mana pun, tidak disimpan, dan tidak dimasukkan ke tautan.',
  choose: 'Pilih berkas CSV atau buku kerja',
  drop: 'atau seret berkas ke sini, atau tempel sel dari lembar kerja:',
  paste: 'Tabel yang ditempel',
  clear: 'Hapus data',
  reading: 'Membaca tabel…',
  howRead: 'Cara tabel dibaca',
  moreRows: (count) => `dan ${count} baris lagi`,
  moreColumns: (count) => `dan ${count} kolom lagi`,
  sheet: 'Lembar',
  all: 'semua',
  blank: '(kosong)',
  filter: 'Saring baris menurut',
  pickColumn: 'kolom…',
  sum: 'Jumlahkan baris yang waktunya sama',
  match: 'Isi setiap kolom',
  pairs: 'Jumlah, rumus, dan daftar kasus',
  pairsHelp:
    'Sisi model boleh berupa rumus seperti I + R, dengan awalan new: untuk kasus baru atau total: untuk cacahan kumulatif. Sisi tabel boleh berupa jumlah seperti sembuh + meninggal, atau “rows” jika setiap baris adalah satu kasus.',
  inModel: 'Dalam model',
  inTable: 'Dalam tabel',
  removePair: 'Hapus',
  usePair: (of) => `Pasangkan dengan ${of}`,
  totalCases: (name) => `${name}: kumulatif`,
  rise: (name) => `${name}: kenaikannya`,
  plot: 'Data untuk pencocokan',
  plotOf: (name, first, last) => `${name}, dari ${first} sampai ${last}`,
  dragWindow: 'Seret melintasi grafik untuk memilih rentang data yang dicocokkan.',
  windowEnds: ['Awal rentang data', 'Akhir rentang data'],
  from: 'Dari',
  to: 'Sampai',
  wholeWindow: 'Gunakan semua waktu',
  gaps: 'Cacahan setelah celah mencakup',
  gapChoices: { summed: 'seluruh celah', missing: 'satu selang' },
  dash: 'Tanda hubung berarti',
  dashChoices: { zero: 'nol', missing: 'tidak ada pengamatan' },
  unused: 'tidak digunakan',
  time: 'waktu',
  newCases: (name) => `${name}: kasus baru`,
  decimal: 'Tanda desimal',
  dates: 'Urutan tanggal',
  origin: 'Tanggal untuk t = 0',
  originTime: 'Waktu untuk t = 0',
  automatic: 'otomatis',
  decimals: { '.': 'titik', ',': 'koma' },
  orders: { dmy: 'tanggal dahulu', mdy: 'bulan dahulu' },
  toFit: 'Nilai yang dicocokkan',
  loss: 'Metode',
  losses: { squares: 'kuadrat terkecil', poisson: 'likelihood Poisson' },
  fit: 'Cocokkan',
  needsMatch: 'Tentukan isi paling sedikit satu kolom.',
  needsNames: 'Pilih paling sedikit satu nilai untuk dicocokkan.',
  stages: {
    search: 'Mencari dari beberapa tebakan awal…',
    refine: 'Memperhalus hasil terbaik…',
    profile: 'Mencari selang kepercayaan…',
  },
  use: 'Masukkan nilai ini ke model',
  outdated: 'Model atau data telah berubah sejak pencocokan ini dilakukan.',
};
