import type * as english from '../../kinds/regions.ts';

const manners = {
  forward: 'maju',
  backward: 'mundur',
  supercritical: 'superkritikal',
  subcritical: 'subkritikal',
  degenerate: 'degenerat',
};

const stabilities: Record<string, string> = {
  stable: 'stabil',
  unstable: 'tidak stabil',
  undecided: 'belum pasti kestabilannya',
};

function census(count: number, stable: number, sort = ''): string {
  const name = `titik kesetimbangan${sort && ` ${sort}`}`;
  if (count === 0) return `tidak ada ${name}`;
  if (count === 1) return `satu ${name} ${stable ? 'stabil' : 'tidak stabil'}`;
  return `${count} ${name}, ${stable || 'tidak ada yang'} stabil`;
}

export const regionWords: typeof english.regionWords = {
  outcomes: {
    free: 'bebas penyakit',
    endemic: 'endemik',
    bistable: 'bistabil',
    several: 'beberapa keadaan endemik',
    unstable: 'endemik tidak stabil',
    unsettled: 'tanpa kesetimbangan stabil',
  },
  only: (names) => `hanya ${names.join(', ')}`,
  census,
  curves: { threshold: '$R_0$ = 1', transcritical: 'transkritikal', fold: 'fold', hopf: 'Hopf' },
  manners,
  points: {
    'bogdanov-takens': 'Bogdanov–Takens',
    bautin: 'Bautin',
    cusp: 'cusp',
    switch: 'menjadi mundur',
  },
  boundary: 'batas',
  here: (found) => `Di titik ini: ${found}.`,
  hereEpidemic: (free, count, stable) =>
    `Di titik ini: ${free ? `keadaan bebas penyakit ${stabilities[free]}; ` : ''}${census(count, stable, 'endemik')}.`,
  hereDirection: (direction, name, value) =>
    `Di titik ini bifurkasinya ${manners[direction]}, pada ${name} = ${value}.`,
  noThreshold: (name) =>
    `Di titik ini tidak ditemukan bifurkasi maju maupun mundur ketika ${name} diubah.`,
  summary: ([x, y], parts) =>
    `Bidang ${x} dan ${y}${parts.length ? `, yang menampilkan: ${parts.join('; ')}` : ''}.`,
};
