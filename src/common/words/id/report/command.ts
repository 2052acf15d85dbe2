import type * as english from '../../../words/report/command.ts';

export const exportCommandWords: typeof english.exportCommandWords = {
  summary: 'Laporan untuk Word atau LaTeX, dan program Python, MATLAB, atau R',
  help: `Penggunaan: threshold export BERKAS KELUARAN... [--set nama=nilai]... [--at t1,t2,...]
                             [--sweep nama=bawah:atas] [--symbolic] [--working]
                             [--until waktu] [--force]

Menulis setiap KELUARAN dari model dalam BERKAS. Akhiran namanya menentukan jenisnya.

  .docx  Laporan untuk Word, dengan persamaan yang dapat disunting.
  .tex   Laporan untuk pdflatex.
  .zip   Laporan yang sama, sebagai arsip.
  .py    Program untuk Python dengan SciPy.
  .m     Program untuk MATLAB atau Octave.
  .R     Program untuk R dengan deSolve.

Laporan ini tidak memuat gambar, sebab gambar dibuat di peramban. Untuk memperoleh
gambarnya, unduh laporan dari Meja Kerja.

  --set, --at, --sweep, --symbolic  Seperti pada analyse. Program hanya menerima --set.
  --working                         Tambahkan uraian penurunan ke laporan.
  --until waktu                     Akhir simulasi program. Bawaan: setelah simulasi mantap.
  --force                           Timpa KELUARAN yang sudah ada.
  --help                            Tampilkan teks ini.

Contoh: threshold export sir.model laporan.docx simulasi_sir.m --set beta=0.4`,
  needsFiles:
    'Berikan berkas model dan berkas yang akan ditulis, misalnya: export sir.model laporan.docx',
  unknownEnding: 'namanya harus berakhiran .docx, .tex, .zip, .py, .m, atau .R.',
  badFunctionName:
    'MATLAB tidak dapat menjalankan berkas dengan nama ini. Gunakan huruf, angka, dan _, serta hindari nama milik MATLAB. Contoh: simulasi_sir.m.',
  exists: 'berkas ini sudah ada. Berikan nama lain, atau gunakan --force untuk menimpanya.',
  isInput: 'berkas inilah yang memuat model. Berikan nama lain.',
  needsValues: 'program memerlukan nilai, sehingga tidak dapat dibuat dengan --symbolic.',
  badUntil: '--until memerlukan waktu yang lebih dari 0.',
  unwritable: {
    ENOENT: 'folder tidak ditemukan.',
    ENOTDIR: 'folder tidak ditemukan.',
    EACCES: 'Anda tidak memiliki izin untuk menulis berkas ini.',
  },
  wrote: (file) => `Berkas ${file} telah ditulis`,
  noFigures: 'Laporan ini tidak memuat gambar. Untuk laporan bergambar, unduh dari Meja Kerja.',
};
