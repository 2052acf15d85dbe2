import type * as english from '../../../words/import/command.ts';

export const importCommandWords: typeof english.importCommandWords = {
  summary: 'Model yang rapi dari halaman, tabel, atau program yang ditempel',
  help: `Penggunaan: threshold import BERKAS [--json]

Menampilkan model yang termuat dalam BERKAS, dalam bahasa model. Komentar di bawahnya
menyebutkan setiap dugaan yang diambil dan setiap baris yang diabaikan. BERKAS boleh
berupa - untuk masukan standar.

  --json  Tampilkan satu objek JSON sebagai gantinya.
  --help  Tampilkan teks ini.

Contoh: threshold import bab3.tex > skripsi.model`,
  oneFile: 'Berikan satu berkas, misalnya: import bab3.tex.',
  missing: 'Nama-nama ini masih memerlukan nilai:',
  guesses: 'Dugaan:',
  leftOut: 'Diabaikan:',
  remark: (line, message) => `baris ${line}: ${message}`,
};
