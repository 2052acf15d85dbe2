import type * as english from '../../../words/report/findings.ts';
import { list } from '../list.ts';

const CRITICALITY = {
  supercritical: 'superkritikal',
  subcritical: 'subkritikal',
  degenerate: 'degenerat',
};

export const findingWords: typeof english.findingWords = {
  withoutEvents: 'Temuan ini berlaku untuk model tanpa memperhitungkan kejadian.',
  missing: (names) => `Nilai ${list(names)} belum diberikan, sehingga hanya rumus yang disajikan.`,
  spreads: (r0) => `Karena $R₀ = ${r0} > 1$, sedikit kasus saja sudah dapat memicu wabah.`,
  fades: (r0) =>
    `Karena $R₀ = ${r0} < 1$, penyakit yang berawal dari sedikit kasus akan menghilang.`,
  fadesOnlyThere: (r0) =>
    `Diperoleh $R₀ = ${r0} < 1$ pada titik kesetimbangan bebas penyakit yang tidak stabil bahkan tanpa adanya penyakit. Penyakit masih mungkin menyebar dari sedikit kasus setelah populasi meninggalkan titik tersebut.`,
  persists: (r0) =>
    `Meskipun $R₀ = ${r0} < 1$, penyakit dapat menetap. Penyakit yang berawal dari sedikit kasus memang akan menghilang, tetapi terdapat pula keadaan endemik yang stabil. Menurunkan R₀ hingga di bawah 1 tidak cukup untuk memberantas penyakit.`,
  atThreshold:
    'Karena $R₀ = 1$, model berada tepat pada ambang batas, sehingga perilakunya ditentukan oleh suku-suku nonlinear.',
  noEndemic: 'Tidak ditemukan titik kesetimbangan endemik.',
  burnsOut:
    'Tidak ditemukan titik kesetimbangan endemik. Keadaan bebas penyakit membentuk kontinum, sehingga keadaan akhir wabah bergantung pada kondisi awal.',
  settles: (levels, more) =>
    `Terdapat satu titik kesetimbangan endemik yang stabil, dengan ${levels}${more ? ', dan seterusnya' : ''}.`,
  dampedWaves: (period) =>
    `Di dekat titik tersebut, solusi berosilasi teredam dengan periode sekitar ${period}.`,
  severalStable: (count) =>
    `Terdapat ${count} titik kesetimbangan endemik yang stabil, sehingga tingkat yang dicapai bergantung pada kondisi awal.`,
  endemicContinuum:
    'Titik-titik kesetimbangan endemik membentuk kontinum, sehingga hasil akhirnya bergantung pada kondisi awal.',
  undecided:
    'Tidak ada titik kesetimbangan endemik yang terbukti stabil, dan kestabilan sekurang-kurangnya satu di antaranya tidak dapat ditentukan dengan linearisasi.',
  spiralsOut:
    'Tidak ada titik kesetimbangan endemik yang stabil, dan solusi bergerak spiral menjauhi salah satunya. Simulasi diperlukan untuk melihat apakah gelombangnya menetap.',
  noneStable: 'Terdapat titik kesetimbangan endemik, tetapi tidak ada yang stabil.',
  continuum: 'Ditemukan suatu kontinum titik kesetimbangan.',
  count: (all, stable) =>
    all === 0
      ? 'Tidak ditemukan titik kesetimbangan.'
      : all === 1
        ? `Ditemukan satu titik kesetimbangan, ${stable ? 'dan titik tersebut stabil' : 'tetapi titik tersebut belum terbukti stabil'}.`
        : `Ditemukan ${all} titik kesetimbangan, ${stable ? `dan ${stable} di antaranya` : 'tetapi tidak ada yang'} terbukti stabil.`,
  sensitive: (leading, first, index) =>
    `Nilai R₀ paling sensitif terhadap ${list(leading)}. Indeks sensitivitas untuk ${first} adalah ${index}.`,
  noBifurcation: (name, low, high) =>
    `Tidak ditemukan bifurkasi untuk ${name} antara ${low} dan ${high}.`,
  crossings: (name, low, high, at, complete) =>
    `Untuk ${name} antara ${low} dan ${high}, R₀ periodik ${at.length ? `melewati 1 ketika ${name} bernilai ${list(at)}` : 'tidak teramati melewati 1'}.${complete ? '' : ' Pada sebagian nilai dalam rentang itu, R₀ periodik tidak diperoleh.'} Bifurkasi lain tidak dicari pada model yang bergantung pada waktu.`,
  forward: (where) =>
    `Pada ${where} terjadi bifurkasi maju: cabang titik kesetimbangan baru muncul di sisi tempat invasi berhasil.`,
  backward: (where) =>
    `Pada ${where} terjadi bifurkasi mundur: cabang titik kesetimbangan baru muncul di sisi tempat invasi oleh sedikit kasus gagal.`,
  crossing: (where) =>
    `Pada ${where} terjadi bifurkasi transkritikal: dua cabang titik kesetimbangan berpotongan.`,
  fold: (where) =>
    `Pada ${where} terjadi bifurkasi fold: dua titik kesetimbangan bertemu lalu lenyap.`,
  pitchfork: (where, criticality) =>
    `Pada ${where} terjadi bifurkasi pitchfork ${CRITICALITY[criticality]}: dua titik kesetimbangan bercabang dari titik kesetimbangan ketiga.`,
  hopf: (where, criticality, period) =>
    criticality === 'degenerate'
      ? `Pada ${where} terdapat titik Hopf degenerat, dengan periode sekitar ${period}.`
      : `Pada ${where} terjadi bifurkasi Hopf ${CRITICALITY[criticality]}: muncul siklus dengan periode sekitar ${period}.`,
};
