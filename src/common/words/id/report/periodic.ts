import type * as english from '../../../words/report/periodic.ts';
import { list } from '../list.ts';

const times = (periods: number): string =>
  periods > 1 ? `setiap ${periods} periode` : 'setiap periode';
const INFECTION = { with: 'memuat infeksi', without: 'tidak memuat infeksi' };

export const periodicWords: typeof english.periodicWords = {
  title: 'Solusi periodik',
  period: (period, stated, pulses) =>
    `Laju-laju${pulses ? ' dan kejadian berulang' : ''} pada model memiliki periode $T = ${period}$, dalam satuan waktu model.${stated ? ' Periode ini dinyatakan dalam model dan telah diperiksa kesesuaiannya.' : ''}`,
  noPeriod:
    'Pada nilai-nilai ini model tidak memiliki periode, sehingga solusi periodik tidak dicari.',
  singleEvents:
    'Kejadian yang hanya berlangsung sekali bukan bagian dari periode dan tidak diperhitungkan dalam R₀.',
  diseaseFree:
    'Tanpa penyakit, sistem menuju suatu solusi dengan periode tersebut, yang menggantikan peran titik kesetimbangan bebas penyakit:',
  drained:
    'Nilai R₀ dihitung dengan mempertahankan setiap kompartemen pada nilai awalnya dan menganggap semua individu rentan:',
  columns: ['Kompartemen', 'Minimum', 'Rata-rata', 'Maksimum'],
  linearise: (order) =>
    `Misalkan $w = ${order.length > 1 ? `(${order.join(', ')})` : order}$. Di dekat solusi tersebut, infeksi baru menghasilkan matriks $\\mathbf{F}(t)$ dan transisi menghasilkan matriks $\\mathbf{V}(t)$. Jika suku infeksi baru dibagi dengan suatu bilangan $λ$, diperoleh`,
  pulses:
    'Pada setiap kejadian, $w$ melompat, dan infeksi baru dalam lompatan itu juga dibagi dengan $λ$.',
  definition:
    'Bilangan reproduksi dasar periodik menurut Bacaër dan Guernaoui (2006) adalah nilai $λ$ yang membuat $w$ tidak membesar dan tidak pula mengecil dari satu periode ke periode berikutnya. Mengikuti Wang dan Zhao (2008), bilangan ini dihitung sebagai nilai $λ$ yang membuat radius spektral matriks monodromi sistem tersebut sama dengan 1:',
  averaged: (value) =>
    `Jika $\\mathbf{F}$ dan $\\mathbf{V}$ dirata-ratakan sepanjang satu periode solusi tersebut, matriks generasi selanjutnya memberikan nilai $${value}$.`,
  averagePulses:
    'Dalam rata-rata itu, kejadian yang menyisakan proporsi $q$ dari suatu kompartemen terinfeksi diperhitungkan sebagai laju $−\\mathrm{ln}(q)/T$.',
  agrees: 'Dalam hal ini kedua nilai tersebut sama.',
  differs: (higher) =>
    `Nilai yang diperoleh dari laju rata-rata ini terlalu ${higher ? 'tinggi' : 'rendah'}, dan hanya R₀ periodik yang menentukan apakah penyakit dapat menginvasi.`,
  noAverage: 'Laju rata-rata tidak menghasilkan R₀ yang dapat dijadikan pembanding.',
  multipliers: (values) =>
    values.length
      ? `Pengali Floquet solusi ini adalah ${list(values)}.`
      : 'Tidak ada pengali Floquet solusi ini yang dapat dibedakan dari 0.',
  invasion: (factor) =>
    `Selama infeksi masih langka, banyaknya infeksi menjadi ${factor} kali semula dalam setiap periode.`,
  omitted:
    'Suatu pengali tidak dicantumkan jika bernilai 1 akibat adanya total yang konstan, atau jika terlalu kecil untuk dibedakan dari 0.',
  freeSolution: 'Solusi bebas penyakit',
  stability: (stable) =>
    stable === null
      ? 'Salah satu pengali terletak pada lingkaran satuan, sehingga kestabilan solusi ini tidak dapat ditentukan dengan linearisasi.'
      : stable
        ? 'Tidak ada pengali yang terletak pada atau di luar lingkaran satuan, sehingga solusi ini stabil.'
        : 'Tidak semua pengali terletak di dalam lingkaran satuan, sehingga solusi ini tidak stabil.',
  attractor: (periods, length) =>
    `Simulasi dari nilai awal menuju suatu solusi yang berulang ${times(periods)}${periods > 1 ? `, yaitu setiap $${length}$ satuan waktu` : ''}:`,
  endemic: 'Terdapat solusi yang memuat infeksi dan berulang setiap periode:',

  r0: (r0, period) =>
    `Model memiliki periode $${period}$, dan bilangan reproduksi dasar periodiknya adalah $R₀ = ${r0}$.`,
  spreads: 'Nilai ini lebih besar daripada 1, sehingga penyakit dapat menginvasi.',
  fades:
    'Nilai ini kurang dari 1, sehingga penyakit yang berawal dari sedikit kasus akan menghilang dalam jangka panjang.',
  fadesOnlyThere:
    'Nilai ini kurang dari 1, tetapi solusi bebas penyakit tidak stabil bahkan tanpa adanya penyakit.',
  atThreshold:
    'Model berada pada ambang batas, sehingga perilakunya ditentukan oleh suku-suku nonlinear.',
  average: (value, misleads) =>
    `Laju rata-rata memberikan nilai $${value}$${misleads ? ', tetapi nilai ini dan R₀ periodik terletak di sisi yang berlawanan terhadap ambang batas 1' : ''}.`,
  settles: (periods, infection) =>
    `Simulasi dari nilai awal menuju suatu solusi yang berulang ${times(periods)}${infection ? ` dan ${INFECTION[infection]}` : ''}.`,
};
