import { joinItems } from '../../../numbers.ts';
import type * as english from '../../kinds/generations.ts';
import { timeUnit } from '../time-unit.ts';

export const nextGenerationWords: typeof english.nextGenerationWords = {
  titles: {
    F: '$F$, infeksi',
    V: '$V$, perpindahan',
    inverse: '$V^{−1}$, lama tinggal',
    K: '$K = FV^{−1}$',
  },
  rate: 'laju pertumbuhan $r$',
  grows: (time) => `Wabah yang masih kecil berlipat dua setiap ${time}.`,
  shrinks: (time) => `Wabah yang masih kecil menyusut menjadi separuhnya setiap ${time}.`,
  steady: 'Sampai orde pertama, wabah yang masih kecil tidak membesar dan tidak menyusut.',
  withUnit: (time, unit) => `${time} ${timeUnit(unit)}`,
  summary: (names, r0) =>
    `Matriks-matriks untuk ${names.join(', ')}. Radius spektral $K$ adalah ${r0}.`,
};

export const generationsWords: typeof english.generationsWords = {
  generation: 'generasi',
  cases: 'kasus baru, hampiran linear',
  factorAxis: 'faktor pertumbuhan',
  factor: 'dari generasi sebelumnya',
  mean: 'rata-rata sejak awal',
  r0: '$R_0$',
  noCases:
    'Tidak ada kasus pada saat awal. Berikan nilai awal pada salah satu kompartemen terinfeksi.',
  ended: (generation) => `Tidak ada kasus pada generasi ${generation}.`,
  settled: 'Faktor pertumbuhan sudah mantap pada $R_0$.',
  unsettled: (before, last) =>
    `Faktor pertumbuhan belum mantap: dua nilai terakhirnya ${before} dan ${last}.`,
  summary: (totals) => `Kasus baru per generasi: ${joinItems(totals)}.`,
};
