import type * as english from '../../../words/report/structure.ts';
import { list } from '../list.ts';
import { timeUnit } from '../time-unit.ts';

const withUnit = (time: string, unit?: string): string => `${time} ${timeUnit(unit)}`;

export const typeWords: typeof english.typeWords = {
  topic: 'tipe dan bilangan reproduksinya',
  lead: (names) =>
    `Kasus baru masuk ke ${list(names)}, yang masing-masing disebut tipe. Nilai R₀ adalah radius spektral matriks generasi selanjutnya yang dibatasi pada tipe-tipe ini.`,
  type: 'Tipe',
  share: 'Proporsi kasus',
  value: 'Nilai reproduktif',
  number: '$T$',
  effort: 'Upaya',
  none: 'tidak ada',
  stable:
    'Proporsi tersebut adalah proporsi kasus baru setelah komposisi wabah yang masih kecil menjadi stabil, dengan setiap tipe dihitung dalam satuannya sendiri. Nilai reproduktif suatu kasus membandingkan keturunannya dengan keturunan kasus rata-rata.',
  cycle: (length) =>
    `Generasi berulang dalam siklus sepanjang ${length} generasi, seperti antara pejamu dan vektor penyakit, sehingga proporsi tersebut merupakan rata-rata dalam satu siklus.`,
  control:
    'Bilangan reproduksi tipe $T$ menyatakan banyaknya kasus suatu tipe yang ditimbulkan oleh satu kasus bertipe sama, secara langsung atau melalui tipe lain. Proporsi $1 − 1/T$ disebut upaya. Jika proporsi infeksi tipe itu yang dicegah melebihi upaya tersebut, R₀ turun hingga di bawah 1.',
  alone: (names, all) =>
    `Infeksi tidak dapat dikendalikan hanya melalui ${all ? 'satu tipe' : names.length > 1 ? `salah satu dari ${list(names)}` : names[0]}, karena tipe-tipe lainnya sudah cukup untuk mempertahankan penularan.`,
  together: (names, number, effort) =>
    `Infeksi dapat dikendalikan melalui ${list(names)} sekaligus, dengan $T = ${number}$ dan upaya sebesar ${effort}.`,
  matrices: 'Matriks antartipe dan elastisitasnya',
  entries:
    'Setiap entri $\\mathbf{K}$ menyatakan banyaknya kasus dengan tipe pada barisnya yang ditimbulkan oleh satu kasus dengan tipe pada kolomnya.',
  elasticities:
    'Kenaikan 1% pada entri tersebut menaikkan R₀ sebesar persentase yang tercantum dalam $\\mathbf{E}$. Jumlah semua elastisitas ini sama dengan 1.',
};

export const doseWords: typeof english.doseWords = {
  topic: 'siapa yang divaksinasi lebih dahulu',
  first: (names) =>
    `Nilai R₀ turun paling jauh jika dosis-dosis pertama diberikan kepada ${list(names)}${names.length > 1 ? ', masing-masing dengan penurunan yang sama besar' : ''}.`,
  same: 'Dosis-dosis pertama menurunkan R₀ sama besar di setiap kompartemen rentan.',
  head: ['Kelompok', 'Penurunan R₀ per dosis', 'R₀ jika semua terlindungi'],
  meaning:
    'Individu yang terlindungi tetap bercampur dengan individu lain, tetapi tidak dapat terinfeksi. Urutan ini dapat berubah seiring pemberian dosis, dan tidak memperhitungkan siapa yang menanggung dampak terberat ataupun siapa yang dapat divaksinasi.',
};

export const strainWords: typeof english.strainWords = {
  topic: 'eksklusi dan koeksistensi',
  lead: 'Matriks generasi selanjutnya terbagi menjadi blok-blok dengan pejamu yang sama. Setiap blok merupakan satu strain dengan bilangan reproduksinya sendiri.',
  head: ['Strain', 'Kasus baru masuk ke', 'R₀ strain'],
  invasion:
    'Bilangan reproduksi invasi adalah bilangan reproduksi suatu strain pada titik kesetimbangan strain lain. Pejamu yang direbut dari strain lain itu dihitung sebagai kasus baru.',
  invasionHead: ['Penginvasi', 'Residen', 'Saat masih langka', 'Bilangan reproduksi invasi'],
  resident: (strain, level) => `${strain}, dengan ${level}`,
  grows: 'berkembang',
  dies: 'menghilang',
  undecided: 'belum pasti',
  none: 'tidak ada',
  noResident: (strain) =>
    `Strain ${strain} dapat memicu wabah, tetapi tidak ditemukan titik kesetimbangan stabil yang hanya memuat strain ini, sehingga tidak ada yang dapat diinvasi.`,
  neither: 'Tidak satu pun dari kedua strain yang dapat memicu wabah dari sedikit kasus.',
  holds: (resident, invader) =>
    `Di dekat titik kesetimbangan strain ${resident}, strain ${invader} yang berawal dari sedikit kasus akan menghilang, sehingga titik tersebut stabil lokal. Hal ini mengindikasikan bahwa strain ${resident} menyingkirkan strain lainnya, tetapi tidak membuktikannya untuk setiap kondisi awal.`,
  both: 'Titik kesetimbangan masing-masing strain tidak stabil terhadap invasi strain lainnya. Hal ini mengindikasikan koeksistensi, tetapi tidak membuktikan bahwa keduanya menuju suatu titik kesetimbangan, sebab keduanya mungkin berosilasi.',
  either:
    'Titik kesetimbangan masing-masing strain stabil lokal terhadap invasi strain lainnya, sehingga strain yang datang lebih dahulu dapat menghalangi masuknya strain yang lain.',
};

export const growthWords: typeof english.growthWords = {
  topic: 'interval generasi dan laju pertumbuhan',
  rate: (rate) =>
    `Nilai eigen matriks $\\mathbf{F} − \\mathbf{V}$ yang bagian realnya terbesar merupakan laju pertumbuhan, yaitu $r = ${rate}$.`,
  doubles: (time, unit) =>
    `Wabah yang masih kecil menjadi dua kali lipat dalam ${withUnit(time, unit)}.`,
  halves: (time, unit) =>
    `Kasus yang jumlahnya sedikit berkurang menjadi separuhnya dalam ${withUnit(time, unit)}.`,
  steady: 'Wabah yang masih kecil tidak membesar dan tidak pula mengecil secara eksponensial.',
  interval: (mean, variation, unit) =>
    `Interval generasi adalah waktu sejak suatu kasus terinfeksi hingga terjadinya infeksi yang ditimbulkannya. Rata-ratanya ${withUnit(mean, unit)}, dengan koefisien variasi ${variation}. Sebagai pembanding, koefisien variasi bernilai 1 untuk waktu yang berdistribusi eksponensial dan 0 untuk waktu yang tetap.`,
  leading:
    'Hasil ini berlaku untuk strain dengan bilangan reproduksi terbesar, yang belum tentu tumbuh paling cepat.',
  several:
    'Karena terdapat beberapa tipe, hasil ini dihitung atas kasus-kasus dalam proporsi stabilnya, dan setiap kasus baru diberi bobot sesuai dengan nilai reproduktifnya.',
  cycle: (length, mean, unit) =>
    `Satu siklus penuh, misalnya dari pejamu ke vektor penyakit lalu kembali ke pejamu, terdiri atas ${length} generasi dan rata-rata berlangsung selama ${withUnit(mean, unit)}.`,
};
