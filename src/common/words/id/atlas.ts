import { joinItems } from '../../numbers.ts';
import type * as english from '../atlas.ts';

export const atlasWords: typeof english.atlasWords = {
  columns: {
    model: 'Model',
    incidence: 'Infeksi baru',
    supply: 'Rentan baru',
    r0: '$\\R$',
    outcome: 'Bifurkasi',
  },
  r0: 'R₀',
  supplies: {
    births: 'kelahiran',
    waning: 'hilangnya kekebalan',
    'no-immunity': 'tanpa kekebalan',
    reinfection: 'infeksi ulang',
  },
  noSupply: 'tidak ada',
  outcomes: {
    'no-endemic': 'tanpa cabang endemik',
    forward: 'maju',
    backward: 'mundur',
    fold: 'fold',
    hopf: 'Hopf',
    periodic: 'laju periodik: lihat lembarnya',
  },
  none: 'tidak ada',
  onlyFor: (values) => `untuk ${joinItems(values)}`,
  onPlate: (symbols) => `${symbols.join(', ')} seperti pada lembarnya`,
};
