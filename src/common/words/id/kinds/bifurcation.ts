import { joinItems } from '../../../numbers.ts';
import type * as english from '../../kinds/bifurcation.ts';

export const bifurcationWords: typeof english.bifurcationWords = {
  against: 'Terhadap',
  r0Axis: (name) => `$R_0$, dengan ${name} diubah`,
  level: (name) => `${name} pada kesetimbangan`,
  stability: { stable: 'stabil', unstable: 'tidak stabil', undecided: 'belum pasti' },
  kinds: { 'disease-free': 'bebas penyakit', endemic: 'endemik' },
  points: {
    forward: 'bifurkasi maju',
    backward: 'bifurkasi mundur',
    transcritical: 'transkritikal',
    fold: 'fold',
    hopf: 'Hopf',
    pitchfork: 'pitchfork',
    homoclinic: 'orbit homoklinik',
    cycleFold: 'fold siklus',
  },
  cycles: { stable: 'rentang siklus stabil', unstable: 'rentang siklus tidak stabil' },
  current: 'nilai saat ini',
  hint: (name) => `Seret di sepanjang diagram, atau gunakan tombol panah, untuk mengubah ${name}.`,
  notMonotone: (name) =>
    `Di sini $R_0$ tidak monoton terhadap ${name}, sehingga diagram digambar terhadap ${name}.`,
  outside: (name) => `Nilai ${name} saat ini berada di luar diagram.`,
  found: (point, name, value) => `${point} pada ${name} = ${value}`,
  nothingFound: 'Tidak ditemukan bifurkasi pada rentang ini.',
  summary: (level, name) => `Diagram bifurkasi: ${level}, terhadap ${name}.`,
  here: (name, levels) =>
    levels.length ? `Saat ini ${name} dapat setimbang pada ${joinItems(levels)}.` : '',
};
