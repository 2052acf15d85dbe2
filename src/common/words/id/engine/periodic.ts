import type * as english from '../../engine/periodic.ts';

const HINT = 'Jika lajunya memang berulang, nyatakan periodenya pada baris seperti “period: 365”.';

export const periodWords: typeof english.periodWords = {
  constant:
    'Tidak ada bagian model yang berulang terhadap waktu, sehingga model tidak memiliki periode.',
  drifting: `Laju bergantung pada waktu dan periodenya tidak ditemukan, sehingga tidak ada R₀. Waktu muncul di luar sin, cos, dan mod, seperti dalam exp(-t) atau if(t < 30, …). ${HINT}`,
  incommensurate: (periods, most) =>
    `Laju memuat bagian-bagian berperiode ${periods.join(' dan ')}, yang tidak memiliki kelipatan persekutuan dalam ${most} siklus, sehingga tidak ada R₀. ${HINT}`,
  memory:
    'Jika laju bergantung pada waktu, tundaan atau turunan fraksional mengubah R₀. Karena itu, R₀ model biasa tidak diberikan.',
  noMatrix:
    'Model ini periodik, sehingga R₀ tidak berasal dari matriks generasi selanjutnya dan tidak memiliki rumus.',
  corner:
    'Grafik R₀ bersudut pada nilai-nilai ini, misalnya karena dua strain sama kuat atau suatu kejadian mengambil seluruh isi kompartemen. Setiap indeks merupakan rata-rata indeks ketika parameternya dinaikkan dan ketika diturunkan.',
  badSchedule:
    'Pada nilai-nilai ini ada kejadian yang waktunya tidak dapat dipakai, sehingga tidak ada periode maupun R₀.',
  badPeriod: (stated) =>
    `Periode yang dinyatakan ${stated}, padahal periode harus berupa bilangan positif, sehingga tidak ada R₀.`,
  wrongPeriod: (stated, found) =>
    `Periode yang dinyatakan ${stated}, tetapi model tidak berulang setelah waktu itu, sehingga tidak ada R₀. ${found ? `Model berulang setelah ${found}.` : 'Periode lain pun tidak ditemukan.'}`,
};

export const periodicMessages: typeof english.periodicMessages = {
  'unsettled-periodic':
    'Tanpa penyakit, sistem tidak menuju solusi tak negatif yang periodenya sama dengan periode laju, sehingga tidak ada R₀.',
  'negative-season':
    'Pada suatu saat dalam periode ada laju infeksi baru yang negatif, seperti β(1 + a cos t) untuk a > 1, sehingga tidak ada R₀.',
  'periodic-limit':
    'R₀ periodik tidak dapat dihitung dengan teliti dalam batas komputasi, sehingga tidak diberikan. Model terlalu besar, atau lajunya terlalu cepat dibandingkan dengan periodenya.',
  'partial-indices':
    'Perubahan kecil pada beberapa parameter membuat model kehilangan periode bersama atau R₀, sehingga parameter itu tidak memiliki indeks sensitivitas.',
};

export const solutionWords: typeof english.solutionWords = {
  noEndemic:
    'Pada nilai-nilai ini tidak ditemukan solusi yang memuat infeksi dan periodenya sama dengan periode laju.',
  noRepeat: (most) =>
    `Simulasi dari nilai awal tidak terlihat menuju solusi stabil yang berulang dalam ${most} periode. Mungkin terjadi chaos, atau waktu yang diperlukan melampaui batas komputasi.`,
  noMultiplier: 'Pengali itu tidak ada, atau terlalu kecil untuk dibedakan dari 0.',
  noAverage:
    'Ada kejadian yang mengosongkan kompartemen terinfeksi, sehingga lajunya tidak memiliki rata-rata.',
  doubling: 'penggandaan periode',
  failed: 'Simulasi dari nilai awal gagal sebelum mencapai keadaan mantap.',
};
