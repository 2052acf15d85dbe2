import type * as english from '../../kinds/family.ts';
import { list } from '../list.ts';

export const familyWords: typeof english.familyWords = {
  vary: 'Ubah',
  show: 'Tampilkan',
  values: 'Nilai',
  r0s: (name, values) => `Dari ${name} terkecil sampai terbesar, $R_0$ bernilai ${list(values)}.`,
  sameR0: (value) => `Untuk semua kurva, $R_0$ bernilai ${value}.`,
  outside: (runs) => `Model tidak mengizinkan ${list(runs)}, sehingga kurvanya tidak ditampilkan.`,
  nothing: (name) => `Tidak satu pun nilai ${name} ini diizinkan oleh model.`,
  coincide: (shown, name) =>
    `Kurva-kurvanya berimpit atau hampir berimpit: di sini pengaruh ${name} pada ${shown} tidak tampak.`,
  ofRun: (run, message) => `Untuk ${run}: ${message}`,
  summary: (until, courses) => `Simulasi sampai waktu ${until}. ${courses.join(' ')}`,
};
