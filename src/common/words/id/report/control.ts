import type * as english from '../../../words/report/control.ts';
import { list } from '../list.ts';

export const conditionWords: typeof english.conditionWords = {
  problem: (controls) => `Akan ditentukan kontrol ${list(controls)} yang meminimumkan`,
  within: 'dengan batas',
  hamiltonian: (adjoints) =>
    `Menurut prinsip minimum Pontryagin, kontrol optimal meminimumkan fungsi Hamilton pada setiap waktu. Dengan variabel adjoin ${list(adjoints)}, fungsi Hamilton tersebut adalah`,
  adjoints: (H) =>
    `Turunan setiap variabel adjoin sama dengan $−∂${H}/∂x$, dengan $x$ kompartemen yang bersesuaian:`,
  ends: 'Persamaan adjoin diselesaikan mundur terhadap waktu, mulai dari kondisi akhir',
  events: (letter) =>
    `Persamaan adjoin berlaku pada selang antarkejadian. Kejadian yang memindahkan sebanyak $m$ dari kompartemen $a$ ke kompartemen $b$ membuat setiap variabel adjoin melompat: nilai $${letter}_x$ sesaat sebelum kejadian sama dengan nilainya sesaat sesudah kejadian ditambah $(${letter}_b − ${letter}_a)∂m/∂x$. Variabel adjoin dalam suku ini dihitung sesaat sesudah kejadian, dan bernilai 0 untuk asal atau tujuan di luar sistem.`,
  stateJumps:
    'Suatu laju atau biaya melompat ketika suatu kompartemen melewati tingkat tertentu. Persamaan adjoin berlaku di antara waktu-waktu tersebut, sedangkan tepat pada waktu-waktu itu variabel adjoin dapat melompat.',
  quadratic: (u) => `Fungsi Hamilton bersifat kuadratik dalam ${u}:`,
  clipped: (u) =>
    `Jika turunan kedua positif, nilai minimum tercapai pada akar turunan pertama, atau pada batas yang terdekat dengan akar itu. Jadi, dengan keadaan dan variabel adjoin yang optimal, kontrol ${u} diberikan oleh`,
  coupled:
    'Rumus ini memuat kontrol lain, sehingga rumus kontrol-kontrol tersebut harus diselesaikan secara simultan.',
  linear: (u) =>
    `Fungsi Hamilton bersifat linear dalam ${u}. Kemiringannya adalah fungsi switching`,
  bangBang: 'yang tandanya menentukan pada batas mana kontrol berada:',
  singular:
    'Jika fungsi switching bernilai nol sepanjang suatu selang, aturan ini tidak menentukan kontrol pada selang itu, dan busurnya merupakan busur singular.',
  implicit: (u) =>
    `Rumus untuk ${u} tidak ditemukan. Kontrol ini ditentukan sebagai nilai dalam batas-batasnya yang meminimumkan fungsi Hamilton. Nilai tersebut berupa salah satu batas, titik sudut, atau akar dari`,
  necessary:
    'Syarat-syarat ini merupakan syarat perlu. Terpenuhinya syarat tersebut tidak membuktikan bahwa suatu kontrol adalah yang terbaik.',
  taught: 'Syarat-syarat ini diturunkan dalam buku Threshold, pada bab tentang kontrol optimal.',
};

export const optimumWords: typeof english.optimumWords = {
  only: (controls) =>
    `Hanya ${list(controls)} yang boleh berubah. Setiap kontrol lain tetap pada batas bawahnya.`,
  costs:
    'Biaya terkecil yang ditemukan dan biaya ketika semua kontrol berada pada batas bawahnya berturut-turut adalah',
  cost: 'Biaya terkecil yang ditemukan adalah',
  cases: (cases, without) =>
    `Hingga akhir horizon waktu terjadi $${cases}$ infeksi baru, sedangkan tanpa kontrol terjadi $${without}$ infeksi baru.`,
  jump: (u, t, from, to) => `Kontrol ${u} melompat dari $${from}$ ke $${to}$ pada $t = ${t}$.`,
  bestSeen: (cost) => `Kontrol terbaik yang dijumpai memerlukan biaya $${cost}$.`,
  table: 'Kontrol optimal dan keadaan sistem pada waktu-waktu yang dipilih:',
  folded: 'Nilai numerik kontrol dan keadaan',
  taught: 'Buku Threshold menjelaskan mengapa suatu optimum mungkin hanya bersifat lokal.',
};

export const strategyWords: typeof english.strategyWords = {
  intro:
    'Setiap strategi merupakan solusi optimal yang hanya menggunakan kontrol yang tercantum. Kasus berarti infeksi baru hingga akhir horizon waktu. Biaya kontrol adalah integral biaya berjalan dikurangi nilai integral tersebut ketika semua kontrol berada pada batas bawahnya. Kedua integral dihitung sepanjang lintasan yang sama.',
  ratios:
    'Rasio inkremental efektivitas biaya (ICER) adalah tambahan biaya untuk setiap tambahan kasus yang dicegah, dibandingkan dengan strategi sebelumnya pada batas efisien. Rasio rata-rata efektivitas biaya (ACER) adalah biaya kontrol untuk setiap kasus yang dicegah.',
  head: ['Strategi', 'Kasus yang dicegah', 'Biaya kontrol', 'ICER', 'ACER', '$J$'],
  none: 'tanpa kontrol',
  status: {
    frontier: '—',
    dominated: 'terdominasi',
    extended: 'dominasi diperluas',
    failed: 'gagal',
  },
  explained: {
    dominated:
      'Suatu strategi disebut terdominasi jika terdapat strategi lain yang mencegah kasus sama banyak atau lebih banyak dengan biaya yang tidak lebih besar.',
    extended: 'Pada dominasi diperluas, hal itu dicapai oleh campuran dua strategi lain.',
  },
  taught: 'Buku Threshold menjelaskan cara membaca tabel tersebut.',
};

export const controlCommandWords: typeof english.controlCommandWords = {
  summary: 'Kontrol optimal suatu model, beserta persamaan adjoinnya',
  help: `Penggunaan: threshold control BERKAS [--set nama=nilai]... [--only u1,u2]
                              [--at t1,t2,...] [--strategies] [--json]

Menampilkan fungsi Hamilton, persamaan adjoin, dan rumus setiap kontrol, lalu kontrol
optimal beserta biayanya. BERKAS adalah model dengan baris control:, minimise:, dan
horizon:, halaman yang memuat fungsional objektif, atau - untuk masukan standar.

  --set nama=nilai  Ubah parameter, atau nilai awal seperti "S(0)=990".
  --only u1,u2      Gunakan kontrol ini saja. Yang lain tetap pada batas bawahnya.
  --at t1,t2,...    Berikan kontrol dan keadaan pada waktu-waktu ini.
  --strategies      Bandingkan juga efektivitas biaya setiap kombinasi kontrol.
  --json            Tampilkan satu objek JSON sebagai ganti laporan.
  --help            Tampilkan teks ini.

Contoh: threshold control sir.model --set B=50 --only u1 --at "0;10;20"`,
  oneFile: 'Berikan satu berkas model, misalnya: control sir.model. Daftar opsi ada di --help.',
  pastHorizon: (horizon) => `waktu tidak boleh melampaui horizon waktu, yaitu ${horizon}.`,
  isControl: (name) =>
    `${name} adalah kontrol, sehingga nilainya justru dicari. Agar tetap pada batas bawahnya, jangan cantumkan kontrol ini dalam --only.`,
  moreStrategies: 'Opsi --strategies membandingkan efektivitas biaya setiap kombinasi kontrol.',
};
