import { joinItems } from '../../../numbers.ts';
import type * as english from '../../kinds/eigenvalues.ts';
import { timeUnit } from '../time-unit.ts';

const places = { 'disease-free': 'bebas penyakit', endemic: 'endemik', lower: 'endemik bawah' };
const verdicts = {
  stable: 'stabil',
  unstable: 'tidak stabil',
  undecided: 'tidak dapat dipastikan kestabilannya dari nilai eigen',
};

const named = (place?: keyof typeof places): string =>
  `kesetimbangan${place ? ` ${places[place]}` : ''}`;

const scale = (log: boolean): string => (log ? ', skala log kecuali dekat 0' : '');

export const eigenvalueWords: typeof english.eigenvalueWords = {
  at: 'Titik kesetimbangan',
  places,
  real: (log, unit) => `bagian real${unit ? ` (1/${timeUnit(unit)})` : ''}${scale(log)}`,
  imaginary: (log) => `bagian imajiner${scale(log)}`,
  growing: 'tidak stabil',
  repeated: (times) => `×${times}`,
  pair: (real, imaginary) => `${real}\u00a0±\u00a0${imaginary}$i$`,
  found: (place, verdict, values) =>
    `Titik ${named(place)} ${verdicts[verdict]}: $λ$ = ${joinItems(values)}.`,
  missing: (place) => `Tidak ada titik ${named(place)} pada nilai-nilai ini.`,
  undefined:
    'Laju-lajunya tidak mempunyai turunan di titik kesetimbangan ini, sehingga tidak ada nilai eigen.',
  continuum: 'Titik kesetimbangan ini merupakan bagian dari suatu kontinum.',
  trail: (name, from, to) => `untuk ${name} dari ${from} ke ${to}`,

  summary: 'Nilai eigen matriks Jacobian pada bidang kompleks.',
};
