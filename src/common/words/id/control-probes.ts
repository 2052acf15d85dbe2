import { formatNumber } from '../../numbers.ts';
import type * as english from '../control-probes.ts';

export const controlProbeWords: typeof english.controlProbeWords = {
  control: 'kontrol',
  noControl: 'Di sini diperlukan model dengan kontrol.',
  noAdjoint: (name) =>
    `${name} tidak mempunyai nilai di sini. Sebutkan tempat nilainya diambil, seperti dalam optimal(at(waktu, …)).`,
  noStationary: (name) => `Tidak ditemukan nilai ${name} yang membuat ∂H/∂${name} nol.`,
  notOptimal: (name) => `${name} harus diapit dengan optimal(…).`,
  pastHorizon: (t, horizon) =>
    `Solusi optimal berlangsung dari 0 sampai ${formatNumber(horizon)}, dan tidak mencakup waktu ${formatNumber(t)}.`,
  fewSwitches: (name, count) => `${name} melompat ${count} kali.`,
  fewOptima: (count) => `Pencarian menemukan ${count} optimum lokal, dinomori mulai dari 1.`,
  fewCrossings: (text, count) => `${text} terjadi ${count} kali pada solusi optimal.`,
  noRatio: (names) =>
    `Strategi ${names} tidak terletak pada batas efisien, sehingga tidak mempunyai ICER.`,
};

export const controlCheckWords: typeof english.controlCheckWords = {
  convention: (order) =>
    `Dibaca dengan H = L + λ·f, yang diminimumkan${order ? `, dan variabel adjoin dinomori menurut urutan ${order.join(', ')}` : ''}.`,
  unbounded: 'Dibaca sebagai akar ∂H/∂u, sebelum dikenai batas-batasnya.',
  atStationary: (name) => `Dibaca sebagai syarat ∂H/∂${name} = 0.`,
  wrongBounds: (name, lower, upper) =>
    `Rumus yang paling dalam sudah benar. Model membatasi ${name} dari ${lower} sampai ${upper}: tulis min(${upper}, max(${lower}, …)).`,
  terminalCost:
    'Pada waktu akhir, setiap variabel adjoin sama dengan turunan biaya akhir terhadap kompartemennya.',
};
