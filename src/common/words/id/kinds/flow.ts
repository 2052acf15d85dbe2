import type * as english from '../../kinds/flow.ts';
import { timeUnit } from '../time-unit.ts';

export const flowWords: typeof english.flowWords = {
  time: 'waktu simulasi',
  newInfections: 'infeksi baru',
  influence: 'memengaruhi',
  event: 'pindah seketika',
  when: (first, every) =>
    every ? [`setiap ${every}`, ...(first ? [`mulai ${first}`] : [])] : [`pada $t$ = ${first}`],
  values: (unit) => `Angka pada panah adalah besar alirannya per ${timeUnit(unit)}.`,
  flow: (rate, value) => (value ? `${rate} = ${value}` : rate),
  ends(from, to) {
    if (from && to) return `${from} ke ${to}`;
    return from ? `keluar dari ${from}` : `masuk ke ${to}`;
  },
  summary: (compartments, flows) =>
    `Diagram kompartemen ${compartments.join(', ')}. Laju-lajunya: ${flows.join('; ')}.`,
  stopped: (time) => `Diagram menunjukkan $t$ = ${time}, saat simulasi berakhir.`,
  backwards: (rate) => `Saat ini ${rate} negatif: aliran ini berlawanan arah dengan panahnya.`,
};
