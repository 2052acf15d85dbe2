import type * as english from '../../kinds/centre-manifold.ts';

export const centreWords: typeof english.centreWords = {
  manifold: 'manifold pusat',
  eigenvector: 'vektor eigen $w$',
  orbits: 'orbit, dengan titik berselang waktu sama',
  position: 'posisi $z$ pada manifold',
  rate: 'laju perubahan $z′$',
  reduced: '$bpz + ½az^2$',
  exact: '$z′$ menurut model',
  symbols: { a: '$a$', b: '$b$', p: '$p$' },
  directions: {
    backward: '$a$ > 0, sehingga bifurkasinya mundur.',
    forward: '$a$ < 0, sehingga bifurkasinya maju.',
    degenerate: '$a$ = 0, sehingga arahnya ditentukan oleh suku-suku orde tiga.',
  },
  fates: {
    fallsSlowly: 'Pada $R_0$ = 1, jumlah kasus yang kecil turun perlahan menuju nol.',
    risesSlowly: 'Pada $R_0$ = 1, jumlah kasus yang kecil naik perlahan.',
    dies: 'Pada manifold, $z$ menuju 0.',
    grows: 'Pada manifold, $z$ menjauhi 0.',
    settles: (z) => `Pada manifold, $z$ menuju ${z}.`,
    divides: (z) => `Pada manifold, $z$ menjauhi ${z}.`,
  },
  noThreshold: (name) => `Tidak ditemukan nilai ${name} yang memberikan $R_0$ = 1.`,
  notSimple:
    'Teorema tidak berlaku: pada ambang batas, nol bukan satu-satunya nilai eigen yang bagian realnya tak negatif.',
  tooFar:
    'Nilainya terlalu jauh di bawah ambang batas: gerak sepanjang kurva tidak lebih lambat daripada gerak menuju kurva. Dekati ambang batas.',
  notFound: 'Manifold tidak dapat ditemukan pada nilai-nilai ini. Dekati ambang batas.',
  summary: (across, up) =>
    `Orbit-orbit jatuh ke manifold pusat pada bidang ${across} dan ${up}. Grafik kedua menunjukkan gerak sepanjang manifold itu.`,
};
