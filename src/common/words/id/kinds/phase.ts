import type * as english from '../../kinds/phase.ts';

const sorts = {
  stable: 'stabil',
  unstable: 'tidak stabil',
  saddle: 'pelana',
  undecided: 'belum pasti',
};

// A label stands beside its point and has little room, so only a sentence adds “titik”.
const types: Record<string, string> = {
  node: 'simpul',
  focus: 'spiral',
  saddle: 'pelana',
  'saddle-focus': 'pelana-spiral',
  centre: 'pusat',
  degenerate: 'degenerat',
};

export const phaseWords: typeof english.phaseWords = {
  turn: 'putaran',
  tilt: 'kemiringan',
  degrees: 'derajat',
  sorts,
  type: (type, stability) =>
    type === 'node' || type === 'focus' ? `${types[type]} ${sorts[stability]}` : types[type],
  found: (name, at) => `titik ${name} di (${at})`,
  continuum: 'kontinum titik kesetimbangan',
  equilibria(told, more) {
    const text = [...told, ...(more ? [`${more} lagi`] : [])].join('; ');
    return text
      ? `${text[0].toUpperCase()}${text.slice(1)}.`
      : 'Tidak ditemukan titik kesetimbangan.';
  },
  timeDependent:
    'Laju bergantung pada waktu, atau ada kejadian yang berulang. Karena itu, titik kesetimbangan tidak dicari dan orbit dapat berpotongan.',
  layers: {
    orbits: 'orbit',
    field: 'medan arah',
    nullclines: 'nullcline',
    manifolds: 'manifold',
    basins: 'daerah tarikan',
    cycles: 'siklus',
    levels: 'kurva ketinggian',
    region: 'daerah',
    feasible: 'daerah fisibel',
  },
  infeasible: 'tidak fisibel',
  edge: (x, y, total) => `${x} + ${y} = ${total}`,
  start: (count) => (count ? `awal ${count}` : 'awal'),
  nullcline: (name) => `${name}′ = 0`,
  manifolds: { stable: 'manifold stabil', unstable: 'manifold tidak stabil' },
  cycles: { stable: 'siklus stabil', unstable: 'siklus tidak stabil' },
  basins: {
    'disease-free': 'menghilang',
    endemic: 'menetap',
    cycle: 'bersiklus',
    plain: 'daerah tarikan',
  },
  levels: (name) => `kurva ketinggian ${name}`,
  orbit: (count) => `orbit ${count}`,
  clear: 'Hapus orbit',
  pickHint:
    'Klik atau ketuk untuk memulai orbit, atau arahkan dengan tombol panah lalu tekan Enter.',
  turnHint: 'Seret, atau gunakan tombol panah, untuk memutar gambar.',
  projection: (dimension) =>
    dimension > 2
      ? 'Kompartemen lainnya tidak ditampilkan, sehingga gambar ini merupakan proyeksi.'
      : 'Ini proyeksi dari sistem yang lebih besar: orbit dapat berpotongan, dan tidak ada medan arah.',
  outside: (count) => `Ada ${count} titik kesetimbangan di luar gambar.`,
  impossible: (name) => `Satu titik awal tidak disertakan karena akan membuat ${name} negatif.`,
  negative: (name, time) =>
    `Satu orbit berakhir pada $t$ = ${time}, saat ${name} menjadi negatif dan model kehilangan maknanya.`,
  cutShort: (time) => `Satu orbit hanya dapat diikuti sampai $t$ = ${time}.`,
  damaged: 'Satu titik awal dalam tautan tidak terbaca, sehingga tidak disertakan.',
  summary: (names) => `Potret fase dalam ${names.join(', ')}.`,
};
