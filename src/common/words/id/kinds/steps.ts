import { joinItems } from '../../../numbers.ts';
import type * as english from '../../kinds/steps.ts';

export const stepWords: typeof english.stepWords = {
  length: 'ukuran langkah',
  count: 'banyaknya langkah',
  method: 'Melangkah menurut',
  arclength: 'panjang busur',
  close: 'Perbesar',
  next: 'Langkah berikutnya',
  predictor: 'prediktor',
  corrector: 'korektor',
  found: 'titik yang ditemukan',
  start: 'awal',
  lost: 'tidak konvergen',
  converged: (step, name, value, sizes) =>
    `Langkah ${step} berakhir pada ${name} = ${value}. Koreksi Newton: ${joinItems(sizes)}.`,
  failed: (step) => `Langkah ${step} gagal: metode Newton tidak menemukan titik kesetimbangan.`,
  left: (step) => `Langkah ${step} sudah keluar dari diagram.`,
  noStart: (name, value) => `Tidak ada cabang yang dapat diikuti dari ${name} = ${value}.`,
  summary: (level, name) =>
    `Langkah-langkah kontinuasi numerik sepanjang kurva ${level}, terhadap ${name}.`,
};
