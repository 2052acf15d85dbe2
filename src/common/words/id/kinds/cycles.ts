import type * as english from '../../kinds/cycles.ts';
import { inUnit } from '../time-unit.ts';

export const cyclesWords: typeof english.cyclesWords = {
  loop: 'orbit homoklinik',
  hopf: 'Hopf',
  fold: 'fold siklus',
  member: (count) => `siklus ${count}`,
  period: (length) => `periode ${length}`,
  periodAxis: (unit) => `periode siklus${inUnit(unit)}`,
  present: (cycle, period) => `Periode ${cycle} ini adalah ${period}.`,
  none: (name) => `Tidak ditemukan siklus pada nilai ${name} ini.`,
  noHopf: (name) => `Tidak ada titik Hopf pada rentang ${name} ini.`,
  course: (name, born, loop) =>
    `Siklus tumbuh dari titik Hopf pada ${name} = ${born}${loop ? ` hingga menjadi orbit homoklinik pada ${name} = ${loop}` : ''}.`,
  hint: (name) => `Seret di sepanjang grafik, atau gunakan tombol panah, untuk mengubah ${name}.`,
  summaries: {
    plane: (name) => `Siklus untuk beberapa nilai ${name}, pada satu bidang.`,
    period: (name) => `Periode siklus terhadap ${name}.`,
  },
};
