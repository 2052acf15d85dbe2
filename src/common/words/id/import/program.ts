import type * as english from '../../../words/import/program.ts';

export const programWords: typeof english.programWords = {
  loop: 'Model memerlukan hasil perulangan ini, tetapi perulangan tidak dapat diterjemahkan. Tuliskan setiap persamaan atau nilai satu per satu.',
  matrix: 'Perkalian matriks tidak dapat diterjemahkan. Tuliskan persamaannya satu per satu.',
  unreadable:
    'Baris ini diperlukan model, tetapi tidak terbaca. Periksa kurung dan tandanya, dan pastikan baris ini tidak terpotong menjadi dua.',
  unknownFunction: (name) =>
    `Model memerlukan ${name}, yang tidak didefinisikan dalam teks yang ditempel dan tidak memiliki padanan dalam bahasa model. Tempel juga definisinya, atau ganti dengan rumus.`,
  badArguments: (name) => `${name} tidak dapat diterjemahkan dengan argumen ini.`,
  unknownOperator:
    'Baris ini diperlukan model, tetapi salah satu operasinya tidak dapat diterjemahkan.',
  pythonPower: 'Dalam Python, ^ bukan pangkat. Ganti dengan **.',
  recursive: 'Fungsi yang memanggil dirinya sendiri tidak dapat diterjemahkan.',
  notANumber: 'Di sini model memerlukan satu bilangan atau satu rumus.',
  absent: 'Model memerlukan nilai yang di sini berupa NA. Ganti dengan bilangan.',
  noEntry: 'Entri yang diminta di sini tidak ada dalam daftarnya.',
  changingIndex:
    'Entri di sini tidak dipilih dengan bilangan bulat yang tetap, sehingga tidak dapat diterjemahkan.',
  lengths: 'Panjang daftar-daftar ini berbeda.',
  remembers: (name) =>
    `Baris ini mengubah ${name} setiap kali pemecah numerik memanggil fungsinya. Hal itu tidak dapat dinyatakan dengan persamaan.`,
  events:
    'Kejadian mengubah keadaan selama simulasi, dan tidak dapat diterjemahkan. Hapus kejadian agar persamaannya saja yang dibaca.',
  eventTable:
    'Setiap kejadian memerlukan enam entri: kelompok, waktu pertama, selang, asal, tujuan, dan besarnya. Asal dan tujuan berupa nomor kompartemen, atau 0.',
  notOrdinary: 'Ini bukan sistem persamaan diferensial biasa, sehingga tidak dapat diterjemahkan.',
  notSolved: 'Tuliskan persamaan ini dengan hanya satu turunan pertama di ruas kirinya.',
  otherTime: (name) =>
    `Di sini ${name} dihitung pada waktu selain waktu sekarang, sehingga tidak dapat diterjemahkan.`,
  twoEquations: (name, line) =>
    `Ada persamaan lain untuk ${name} pada baris ${line}. Pertahankan salah satunya saja.`,
  countsDiffer: (rates, starts) =>
    `Fungsi ini memberikan ${rates} turunan untuk ${starts} nilai awal.`,
  stepInRate:
    'Rumus ini memuat langkah waktu dt, sehingga menyatakan perubahan, bukan laju. Hapus dt.',
  unnamedStates:
    'Tidak jelas turunan mana yang menjadi milik setiap kompartemen. Tempel juga nilai awalnya.',
  unmatched:
    'Tidak jelas ruas kanan mana yang menjadi milik setiap kompartemen. Tuliskan masing-masing sebagai diff(S(t), t) = …',
  noSystem:
    'Ini tampak seperti program, tetapi tidak ditemukan persamaan diferensial di dalamnya. Tempel juga fungsi yang memberikan turunannya.',
  tooLarge: 'Program terlalu panjang atau bersarang terlalu dalam untuk diterjemahkan.',

  guesses: {
    noSolver: (name) =>
      `Tidak ada pemecah numerik yang dipanggil, sehingga ${name} dianggap sebagai ruas kanan, dan nilai-nilai dipasangkan menurut namanya.`,
    start: (name) => `${name} dianggap sebagai daftar nilai awal.`,
    startOf: (name, state) => `${name} dianggap sebagai nilai awal ${state}.`,
    derivative: (name, state) => `${name} dianggap sebagai turunan ${state}.`,
    order: (name, state) =>
      `${name} menempati posisi ${state}, sehingga program memakainya sebagai turunan ${state}. Model dibaca demikian pula. Periksa urutannya.`,
    firstRun:
      'Pemecah numerik dipanggil lagi di tempat lain. Hanya simulasi ini yang dibaca, dengan nilai-nilai yang berlaku di sini.',
    firstPass: 'Pemecah numerik dipanggil dalam perulangan ini. Hanya putaran pertama yang dibaca.',
    branch:
      'Pemecah numerik dipanggil hanya jika syarat ini terpenuhi. Syarat ini dianggap terpenuhi.',
    firstValue: (name) => `${name} diberi lebih dari satu nilai. Yang pertama dipakai.`,
    noValue: (name) =>
      `${name} berasal dari data atau dari fungsi yang tidak ditempel, sehingga dibiarkan tanpa nilai.`,
    constant: (name) => `${name} tidak memiliki rumus, dan dianggap sebagai konstanta.`,
    hiddenValues:
      'Baris ini mungkin menetapkan nilai yang tidak ada dalam teks yang ditempel. Nilai itu tidak dibaca.',
    renamed: (name, to) =>
      `Dalam model, ${name} dinamai ${to} karena nama aslinya akan memiliki arti lain.`,
    shifted: 'Simulasi tidak dimulai pada waktu 0. Waktu dalam laju digeser agar dimulai pada 0.',
    guard: 'Baris ini mencegah kompartemen turun di bawah 0, dan dianggap tidak berpengaruh.',
    fromZero: 'Waktu awal simulasi tidak terbaca, dan dianggap 0.',
    dropped:
      'R tidak menyambung baris ini dengan baris sebelumnya, sehingga baris ini tidak berpengaruh. Model dibaca demikian pula. Untuk menyambungnya, letakkan tanda operasinya di akhir baris sebelumnya.',
  },

  leftOut: {
    unneeded: 'Model tidak memerlukan baris ini.',
    notCode: 'Baris ini berada di luar blok kode.',
  },
};
