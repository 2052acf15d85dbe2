import type * as english from '../../engine/memory.ts';

const CAUSES = { delay: 'tundaan', fractional: 'turunan fraksional' };
const REMEDIES = {
  delay: 'gantilah tundaan dengan kompartemen untuk masa tunggunya',
  fractional: 'tuliskan turunan biasa, seperti dS/dt',
};

export const memoryWords: typeof english.memoryWords = {
  warning: (memory) =>
    `Model memuat ${CAUSES[memory]}, sehingga laju perubahannya bergantung pada masa lalu. Titik kesetimbangan dan R₀ diambil dari model biasa. Simulasi, kestabilan, titik Hopf, pencocokan, dan program akan berbeda, sehingga tidak diberikan. Untuk memperolehnya, ${REMEDIES[memory]}.`,
  withheld: (memory) =>
    `Model dengan ${CAUSES[memory]} tidak dapat disimulasikan, dicocokkan, atau diekspor di sini, sebab yang diselesaikan hanya persamaan diferensial biasa. Agar dapat dilakukan, ${REMEDIES[memory]}.`,
  hiddenWait:
    'Titik kesetimbangan endemik tidak diberikan. Banyaknya orang yang menunggu hanya ditentukan oleh tundaan, sebagaimana R′ = γI − γI(t − τ) menentukan R = γτI, dan syarat itu hilang dalam model biasa. Tuliskan masa tunggu sebagai rantai kompartemen.',
  noStability: (memory) =>
    `Kestabilan tidak diberikan: jika ada ${CAUSES[memory]}, kestabilan tidak ditentukan oleh tanda nilai eigen matriks Jacobian.`,
  ordinaryChecks:
    'Pemeriksaan ini dilakukan pada model biasa, dengan turunan pertama dan dengan setiap nilai tertunda diganti nilai saat ini.',
  fewBifurcations:
    'Hanya titik fold dan titik transkritikal yang dicantumkan, sebab jenis lainnya bergantung pada kestabilan.',
  endemic: (count) =>
    count
      ? `Terdapat ${count > 1 ? count : 'satu'} titik kesetimbangan endemik.`
      : 'Tidak ditemukan titik kesetimbangan endemik.',
};
