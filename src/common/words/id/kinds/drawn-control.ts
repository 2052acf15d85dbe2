import type * as english from '../../kinds/drawn-control.ts';
import { list } from '../list.ts';

export const drawnControlWords: typeof english.drawnControlWords = {
  hint: (control) =>
    `Gambarlah ${control} dengan penunjuk. Anda juga dapat menyusurinya dengan tombol kiri dan kanan, lalu menaikkan atau menurunkannya dengan tombol atas dan bawah. Shift bersama tombol kiri atau kanan mempertahankan tingginya.`,
  yours: 'rencana Anda',
  optimum: 'optimum',
  without: 'tanpa kontrol',
  bound: 'batas atas',
  of: (name, plan) => `${name}, ${plan}`,
  cost: 'biaya Anda',
  costOfOptimum: 'optimum',
  costWithout: 'tanpa kontrol',
  pending: '…',
  show: 'Lihat optimum',
  hide: 'Sembunyikan optimum',
  copy: 'Salin optimum',
  seeking: 'Sedang mencari optimum.',
  notFound: 'Tidak ditemukan optimum sebagai pembanding.',
  more: (percent) => `Rencana Anda ${percent}% lebih mahal daripada optimum.`,
  moreThanNothing: (percent) =>
    `Rencana Anda ${percent}% lebih mahal daripada optimum, dan lebih mahal daripada tanpa kontrol.`,
  moreBy: (amount) => `Rencana Anda lebih mahal ${amount} daripada optimum.`,
  level: 'Rencana Anda sama baiknya dengan optimum.',
  less: 'Rencana Anda lebih murah daripada optimum yang ditemukan. Jadi, optimum itu hanya lokal.',
  summary: (controls, until) =>
    `Rencana untuk ${list(controls)} sampai waktu ${until}, dan solusi yang dihasilkannya.`,
};
