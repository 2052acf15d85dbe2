import type * as english from '../../kinds/periodic.ts';
import { list } from '../list.ts';
import { timeUnit } from '../time-unit.ts';

const SOLUTIONS = {
  attractor: 'yang dituju simulasi',
  endemic: 'endemik satu periode',
  free: 'bebas penyakit',
};

export const periodicRunWords: typeof english.periodicRunWords = {
  log: 'Skala logaritmik',
  high: (name) => `${name} di atas rata-ratanya`,
  dots: 'sekali per periode',
  repeats: (periods, length, unit, stable) =>
    `Solusi berulang setiap ${periods > 1 ? `${periods} ` : ''}periode${unit ? ` (${length} ${timeUnit(unit)})` : ''}${stable ? '' : ', tetapi tidak stabil'}.`,
  irregular: 'Simulasi belum mencapai solusi yang berulang. Yang tampak adalah penggalan akhirnya.',
  summary: (names, which) =>
    `Grafik ${list(names)} terhadap waktu, pada solusi ${SOLUTIONS[which]}.`,
};

export const periodSampleWords: typeof english.periodSampleWords = {
  axis: (name) => `${name}, sekali per periode`,
  own: 'dari nilai awal',
  others: 'dari nilai awal lain',
  unstable: 'tidak stabil',
  unstableName: 'solusi satu periode yang tidak stabil',
  doubling: 'periode berlipat dua',
  hint: (name) => `Seret melintasi grafik untuk mengatur ${name}.`,
  summary: (shown, name) =>
    `Nilai ${shown} sekali dalam setiap periode, setelah simulasi mantap, terhadap ${name}. Satu titik pada suatu nilai berarti solusi berulang setiap periode, dua titik berarti berulang setiap dua periode, dan sebaran titik berarti tidak berulang.`,
  doubles: (name, value) => `Periode berlipat dua pada ${name} = ${value}.`,
  below: 'Sebagian sampel terletak di bawah tepi bawah grafik.',
  gaps: 'Di tempat yang tanpa titik, model tidak mempunyai periode atau simulasinya gagal.',
};

export const multiplierWords: typeof english.multiplierWords = {
  real: 'bagian real',
  imaginary: 'bagian imajiner',
  circle: 'lingkaran satuan',
  trail: (name, low, high) => `${name} dari ${low} ke ${high}`,
  pair: (re, im) => `${re} ± ${im}i`,
  found: (which, stable, values) =>
    `Solusi ${SOLUTIONS[which]} bersifat ${stable ? 'stabil' : 'tidak stabil'}.${values.length ? ` Pengalinya ${list(values)}.` : ''}`,
  beyond: (count) => `Ada ${count} pengali di luar tepi grafik.`,
  summary:
    'Pengali Floquet pada bidang kompleks. Solusi stabil selama semua pengali berada di dalam lingkaran satuan.',
};
