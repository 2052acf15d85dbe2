import type * as english from '../../kinds/sensitivity.ts';

export const sensitivityWords: typeof english.sensitivityWords = {
  quantity: 'Sensitivitas',
  r0: '$R_0$',
  endemic: (name) => `${name} endemik`,
  peak: (name) => `puncak ${name}`,
  axis: (quantity) => `indeks sensitivitas ${quantity}`,
  noParameters: 'Model ini tidak mempunyai parameter, sehingga tidak ada indeks.',
  zeroR0:
    'Pada nilai-nilai ini $R_0$ bernilai 0, sehingga perubahan relatifnya tidak dapat diukur.',
  noEndemic:
    'Pada nilai-nilai ini tidak ada titik kesetimbangan endemik, sehingga tidak ada indeks.',
  degenerate: 'Tingkat ini nol atau berada pada titik bifurkasi, sehingga tidak mempunyai indeks.',
  unstableEndemic:
    'Titik kesetimbangan endemik ini belum terbukti stabil, sehingga simulasi belum tentu menuju ke sana.',
  noPeak: (name) => `Pada nilai-nilai ini, ${name} tidak mencapai puncak selama simulasi.`,
  noValue: (name) => `Sepanjang simulasi ${name} bernilai 0, sehingga tidak mempunyai indeks.`,
  indexAlong: (name) => `indeks sensitivitas ${name} saat itu`,
  peakMark: 'puncak',
  courseOfIndex: (name, low, high) => `Indeks ${name} tetap berada di antara ${low} dan ${high}.`,
  summary: (axis, values) => `Diagram batang ${axis}. ${values.join('. ')}.`,
};

export const effectWords: typeof english.effectWords = {
  more: (name, percent) => `Penambahan ${percent}% pada ${name}`,
  toLimit: (name, limit) => `Perubahan ${name} sampai batasnya, yaitu ${limit},`,
  isZero: (name, percent) => `Nilai ${name} adalah 0, dan tetap 0 setelah ditambah ${percent}%.`,
  atLimit: (name, limit) =>
    `Nilai ${name} sudah berada pada batasnya, yaitu ${limit}, sehingga tidak dapat digeser lebih jauh.`,

  changes: (cause, quantity, rises, percent, from, to) =>
    `${cause} ${rises ? 'menaikkan' : 'menurunkan'} ${quantity} sebesar ${percent}, dari ${from} menjadi ${to}.`,
  nearlyAll: 'lebih dari 99%',
  moves: (cause, quantity, from, to) => `${cause} mengubah ${quantity} dari ${from} menjadi ${to}.`,
  unchanged: (cause, quantity) => `${cause} tidak mengubah ${quantity}.`,
  barelyChanged: (cause, quantity) =>
    `${cause} mengubah ${quantity} kurang dari sepersejuta bagian, atau tidak sama sekali.`,
  unknown: (cause, quantity) => `${cause} tidak dapat dihitung pengaruhnya pada ${quantity}.`,

  invades: 'Akibatnya, sedikit kasus saja sudah dapat memicu wabah.',
  cannotInvade: 'Akibatnya, penyakit yang berawal dari sedikit kasus akan menghilang.',

  ends: (cause, how) => `${cause} melenyapkan penyakit: ${how}.`,
  merges: 'tingkat endemik turun menjadi nol',
  fold: 'titik kesetimbangan endemik lenyap di titik fold',
  unstable: 'titik kesetimbangan endemik menjadi tidak stabil, dan kasusnya menghilang',
  destabilises: (cause) => `${cause} membuat titik kesetimbangan ini tidak stabil.`,
  removes: (cause, fold) =>
    `${cause} melenyapkan titik kesetimbangan ini${fold ? ' di titik fold' : ''}.`,
  settles: (name, level) => `Setelah itu, ${name} menuju ${level}.`,
  unsettled: 'Simulasi dari titik itu tidak tampak menuju nilai tetap.',

  noOutbreak: (cause, name) =>
    `${cause} menghilangkan puncak: ${name} tidak pernah melebihi nilai awalnya.`,
  noPeak: (cause, name) =>
    `${cause} menghilangkan puncak: ${name} paling tinggi pada akhir simulasi yang panjang.`,
};
