import type * as english from '../../kinds/control.ts';
import { list } from '../list.ts';

export const controlFigureWords: typeof english.controlFigureWords = {
  controls: 'kontrol optimal',
  levels: 'kompartemen',
  upperBound: 'batas atas',
  boundOf: (symbol) => `batas ${symbol}`,
  withControl: (symbol) => `${symbol} dengan kontrol`,
  without: (symbol) => `${symbol} tanpa kontrol`,
  adjoints: 'variabel adjoin',
  switching: (symbol) => `∂$H$/∂${symbol}`,
  switchingAxis: 'fungsi switching',
  singularArc: 'busur singular',
  cost: 'Biaya terkecil $J$',
  costWithout: 'Tanpa kontrol',
  saved: 'Penghematan',
  percent: (share) => `${share}%`,
  seeking: 'Mencari kontrol optimal…',
  switches: (symbol, times) =>
    times.length > 4
      ? `Kontrol ${symbol} beralih ${times.length} kali di antara kedua batasnya.`
      : `Kontrol ${symbol} beralih pada $t$ = ${list(times)}.`,
  singular: (symbol, from, to) =>
    `Kontrol ${symbol} singular kira-kira dari $t$ = ${from} sampai ${to}.`,
  otherOptima: (costs) => `Biaya optimum lokal lainnya ${list(costs)}.`,
  course: (symbol, first, most, last) =>
    `Kontrol optimal ${symbol} berawal di ${first}, paling besar ${most}, dan berakhir di ${last}.`,
  costs: (cost, without) => `Biayanya ${cost}, sedangkan tanpa kontrol ${without}.`,
};

export const controlSweepWords: typeof english.controlSweepWords = {
  weight: (weight) => `$θ$ = ${weight}`,
  axis: (symbol, weight) => `${symbol}, dengan ${weight}`,
  sweeps: 'Banyaknya sweep',
  sweepAxis: 'sweep',
  costAxis: 'biaya $J$',
  optimum: 'optimum',
  sweep: (count) => `sweep ${count}`,
  seeking: 'Menjalankan sweep…',
  outcome: (cost, weight) => `${cost} dengan ${weight}`,
  outcomes: (count, outcomes) => `Setelah ${count} sweep, biayanya ${list(outcomes)}.`,
  least: (cost) => `Biaya optimalnya ${cost}.`,
  summary: (symbol, outcomes) =>
    `Kontrol ${symbol} yang berturut-turut dihasilkan metode sweep maju-mundur, beserta biayanya. ${outcomes}`,
};
