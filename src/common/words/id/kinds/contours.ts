import type * as english from '../../kinds/contours.ts';
import { list } from '../list.ts';

export const contourWords: typeof english.contourWords = {
  across: 'Mendatar',
  up: 'Tegak',
  level: (value) => `$R_0$ = ${value}`,
  below: '$R_0$ < 1',
  undefined: '$R_0$ tak terdefinisi',
  same: 'Pilih dua parameter yang berbeda.',
  here: (x, y, r0) => `Di titik ini, ${list([x, y, `$R_0$ = ${r0}`])}.`,
  noneHere: (reason) => `Di titik ini, $R_0$ tidak terdefinisi. ${reason}`,
  constant: ([x, y], r0) =>
    `Pada gambar ini $R_0$ bernilai ${r0} dan tidak bergantung pada ${x} maupun ${y}, sehingga tidak ada kontur.`,
  independent: (name) =>
    `Pada gambar ini $R_0$ tidak bergantung pada ${name}, sehingga konturnya sejajar dengan sumbu itu.`,
  interpolated: (side) =>
    `Ini bilangan reproduksi dasar periodik, hasil interpolasi dari ${side} × ${side} titik.`,
  allAbove: 'Di seluruh gambar ini, $R_0$ lebih dari 1.',
  allBelow: 'Di seluruh gambar ini, $R_0$ kurang dari 1.',
  summary: ([x, y], levels) =>
    `Bidang ${x} dan ${y}${levels.length ? `, dengan kontur untuk $R_0$ sebesar ${list(levels)}` : ''}.`,
};
