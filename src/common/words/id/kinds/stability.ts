import type * as english from '../../kinds/stability.ts';

export const stabilityWords: typeof english.stabilityWords = {
  epsilon: 'jari-jari lingkaran luar',
  distance: 'jarak dari kesetimbangan',
  circles: { epsilon: '$ε$', delta: '$δ$' },
  orbits: 'orbit dari lingkaran $δ$',
  touching: 'orbit yang mencapai $ε$',
  leaving: 'orbit dari titik dekat',
  touches: 'menyentuh',
  leaves: 'keluar',
  none: 'tidak ada',
  verdicts: {
    stable:
      'Orbit dari dalam $δ$ tetap di dalam $ε$, dan orbit yang cukup dekat akan menuju kesetimbangan: stabil asimtotik.',
    centre:
      'Orbit dari dalam $δ$ tetap di dalam $ε$ dan terus berputar: stabil, tetapi tidak stabil asimtotik.',
    undecided:
      'Sampel orbit dari dalam $δ$ tetap di dalam $ε$. Di sini nilai eigen tidak menentukan kestabilan.',
    unstable:
      'Untuk $ε$ ini ada $δ$, tetapi untuk suatu $ε$ yang lebih kecil tidak ada: tidak stabil.',
    escapes:
      'Tidak ada $δ$ yang memenuhi, sebab sedekat apa pun dicoba, ada orbit yang keluar dari lingkaran $ε$: tidak stabil.',
    unfound: 'Dari orbit-orbit yang dicoba, tidak ditemukan $δ$ untuk $ε$ ini.',
  },
  sampled: 'Nilai $δ$ dihitung dari sampel orbit.',
  notPlanar: 'Pada nilai-nilai ini, kedua kompartemen tidak membentuk sistem tersendiri.',
  noEquilibrium: 'Pada nilai-nilai ini, titik kesetimbangan tersebut tidak ada.',
  summary: (across, up) =>
    `Dua lingkaran di sekeliling titik kesetimbangan pada bidang ${across} dan ${up}, dengan orbit-orbit dari lingkaran dalam, serta jaraknya dari titik kesetimbangan terhadap waktu.`,
};
