import type * as english from '../../../words/report/report.ts';

export const reportWords: typeof english.reportWords = {
  findings: 'Temuan',
  warnings: 'Peringatan',
  onLine: (line, message) => `Baris ${line}: ${message}`,
  outsideRegion: (total, start, bound) =>
    `Pada kondisi awal berlaku ${total} = ${start}, yang terletak di luar daerah invarian ${total} ≤ ${bound}. Simulasinya tetap sahih, tetapi tidak tercakup oleh hasil yang hanya dibuktikan di daerah tersebut.`,
  otherEntries: (name) => `Entri lain pada $${name}$ bernilai nol.`,
  tooManyEntries: (name, count) =>
    `Matriks $${name}$ memiliki ${count} entri tak nol, terlalu banyak untuk ditampilkan.`,
};

export const paperWords: typeof english.paperWords = {
  language: 'id-ID',
  babel: 'indonesian',
  untitled: 'Model Anda',
  source: 'Teks model',
  figure: 'Gambar',
  compile: 'Kompilasi dengan pdflatex.',
  saveFigures:
    'Gambar akan muncul jika berkas PNG-nya disimpan dalam folder yang sama dengan berkas ini.',
  columns: 'Lebar kolom ditetapkan, agar semua tabel tertata dalam sekali kompilasi.',
  shrinks: 'Mengecilkan rumus yang lebih lebar daripada halaman dan tidak dapat dipenggal.',
};
