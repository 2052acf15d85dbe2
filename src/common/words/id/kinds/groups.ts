import type * as english from '../../kinds/groups.ts';
import { list } from '../list.ts';

const percent = (share: number): string => `${Math.round(100 * share)}%`;

export const matrixWords: typeof english.matrixWords = {
  choice: 'Matriks',
  names: { contacts: 'Kontak', K: 'Kasus baru', elasticity: 'Elastisitas' },
  titles: {
    contacts: 'Kontak seseorang (baris) dengan kelompok',
    K: '$K$: kasus baru (baris) dari satu kasus',
    elasticity: 'Elastisitas $R_0$ terhadap tiap entri $K$',
  },
  axis: 'proporsi (%)',
  cases: 'dari kasus baru',
  susceptible: 'dari orang rentan',
  percent,
  summary: (names, shares) =>
    `Setelah pola wabah mantap, proporsi kasus barunya ${list(names.map((name, i) => `${percent(shares[i])} untuk ${name}`))}.`,
  summaryOfMatrix: (names) =>
    `Matriks untuk ${list(names)}. Makin besar entrinya, makin pekat warnanya.`,
};

export const allocationWords: typeof english.allocationWords = {
  groups: ['kelompok pertama', 'kelompok lainnya'],
  stock: 'dosis',
  share: (group) => `proporsi dosis untuk ${group}`,
  r0: '$R_0$ setelah vaksinasi',
  threshold: '$R_0$ = 1',
  best: 'terbaik',
  even: 'cakupan sama',
  hint: 'Seret, atau gunakan tombol panah kiri dan kanan, untuk membagi dosis.',
  coverage: (groups, shares) =>
    `Terlindungi: ${list(groups.map((group, i) => `${percent(shares[i])} dari ${group}`))}.`,
  wasted: (doses) => `Tersisa ${doses} dosis.`,
  summary: (group, share, value) =>
    `Grafik $R_0$ terhadap pembagian dosis. Nilai terkecilnya, ${value}, dicapai ketika ${percent(share)} dosis diberikan kepada ${group}.`,
};

export const invasionWords: typeof english.invasionWords = {
  strain: (number) => `strain ${number}`,
  own: (number) => `$R_${number}$`,
  invader: (number) => `$R_${number}$ saat menginvasi`,
  invading: (strain) => `ambang invasi ${strain}`,
  regions: ([first, second]) => ({
    neither: 'tidak ada',
    first: `hanya ${first}`,
    second: `hanya ${second}`,
    both: 'keduanya',
    either: 'salah satu',
  }),
  statuses: ([first, second]) => ({
    neither: 'Di sini tidak satu strain pun dapat memicu wabah.',
    first: `Di sini ${second} tidak dapat menginvasi titik kesetimbangan ${first}.`,
    second: `Di sini ${first} tidak dapat menginvasi titik kesetimbangan ${second}.`,
    both: 'Di sini setiap strain dapat menginvasi ketika masih langka.',
    either: 'Di sini tidak satu strain pun dapat menginvasi titik kesetimbangan strain lainnya.',
  }),
  undecided:
    'Di sini ada strain yang tidak mempunyai titik kesetimbangan stabil ketika sendirian, atau yang tepat berada pada ambang batas.',
  gaps: 'Di bagian yang kosong, tidak ditemukan titik kesetimbangan dengan satu strain saja.',
  summary: (names, regions) =>
    `Bidang ${list(names)}, dibagi menurut strain yang dapat menetap${regions.length ? `: ${list(regions)}` : ''}.`,
};
