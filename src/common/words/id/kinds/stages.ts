import type * as english from '../../kinds/stages.ts';
import { inUnit } from '../time-unit.ts';

const density = 'kepadatan peluang';

export const stagesWords: typeof english.stagesWords = {
  stages: 'tahap',
  count: (stages) => (stages === Infinity ? 'waktu tetap' : `${stages} tahap`),
  rate: 'laju pertumbuhan $r$',
  otherR0: (value) =>
    `Dengan tahap-tahap ini $R_0$ bernilai ${value}, sebab proporsi kasus yang menuntaskan masa tinggalnya berbeda.`,
};

export const waitingWords: typeof english.waitingWords = {
  axis: (name, unit) => `lama tinggal $a$ di ${name}${inUnit(unit)}`,
  density,
  survival: (name) => `proporsi yang masih di ${name}`,
  mean: 'rata-rata lama tinggal',
  spread: 'simpangan baku',
  summary: (name, stages, mean, spread) =>
    `Lama tinggal di ${name} dengan ${stages}. Rata-ratanya ${mean}, dan simpangan bakunya ${spread}.`,
};

export const stagedWords: typeof english.stagedWords = {
  peak: (name) => `puncak ${name}`,
  peakTime: 'pada waktu',
  course: (stages, name, peak, time) =>
    `Dengan ${stages}, ${name} mencapai nilai terbesarnya, ${peak}, pada waktu ${time}.`,
};

export const intervalWords: typeof english.intervalWords = {
  axis: (unit) => `waktu sejak terinfeksi $a$${inUnit(unit)}`,
  density,
  g: '$g(a)$',
  discounted: (number) => `$${number} e^{−ra} g(a)$`,
  meanMark: 'rata-rata',
  mean: 'rata-rata interval $t_g$',
  severalTypes:
    'Jika ada beberapa tipe, persamaan Euler–Lotka tidak diwakili oleh satu kurva saja.',
  summary: (mean, spread, rate) =>
    `Fungsi kepadatan peluang interval generasi. Rata-ratanya ${mean}, dan simpangan bakunya ${spread}. Laju pertumbuhannya ${rate}.`,
};
