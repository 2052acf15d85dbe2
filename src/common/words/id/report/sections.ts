import type * as english from '../../../words/report/sections.ts';
import { list } from '../list.ts';

export const modelWords: typeof english.modelWords = {
  title: 'Model',
  infected: (names, inferred) =>
    `Kompartemen terinfeksi: ${names.join(', ') || 'tidak ada, sehingga model dibaca sebagai sistem persamaan umum'}.${inferred ? ' Hal ini disimpulkan dari suku-suku persamaan, dan dapat diubah dengan baris yang diawali “infected:”.' : ''}`,
  jumps:
    'Baris yang memuat $Δ$ menyatakan lompatan pada suatu kejadian, sebagai fungsi dari tingkat kompartemen sesaat sebelum kejadian itu.',
  valuesUsed: 'Nilai yang digunakan',
  symbol: 'Simbol',
  meaning: 'Keterangan',
  value: 'Nilai',
};

export const equationWords: typeof english.equationWords = {
  at: 'pada',
  every: 'setiap',
  from: 'mulai',
};

export const checkWords: typeof english.checkWords = {
  title: 'Pemeriksaan',
  noPopulation:
    'Sebagian variabel boleh bernilai negatif, sehingga tidak ada total populasi yang dapat diperiksa.',
  adding: (others) =>
    others.length
      ? `Kompartemen ${list(others)} tidak disertakan karena tidak bertukar anggota dengan kompartemen mana pun. Dengan menjumlahkan persamaan lainnya, diperoleh`
      : 'Jika semua persamaan dijumlahkan, suku-suku perpindahan antarkompartemen saling meniadakan, sehingga diperoleh',
  betweenEvents:
    'Kejadian juga mengubah total populasi, sehingga uraian berikut berlaku pada selang antarkejadian.',
  closed: 'Tidak ada aliran masuk maupun aliran keluar, sehingga populasi bersifat tertutup.',
  terms: (cancel) =>
    `${cancel ? 'Total populasi konstan karena suku-suku ini saling meniadakan. ' : ''}Setiap suku di bawah ini seharusnya menyatakan kelahiran, kematian, atau migrasi. Jika tidak demikian, suku itu kehilangan pasangannya di persamaan lain.`,
  termColumns: ['Suku', 'Peran'],
  enters: (name) => `masuk ke ${name} dari luar`,
  leaves: (name) => `keluar dari ${name} dan dari populasi`,
  region: (total, bound) =>
    `Jika tidak ada kompartemen yang menjadi negatif, solusi yang berawal di daerah $${total} ≤ ${bound}$ tidak pernah meninggalkan daerah tersebut.`,
  noWarnings:
    'Pada teks model tidak ditemukan suku nonlinear tanpa pasangan, aliran yang membuat kompartemen menjadi negatif, ataupun nilai yang tidak terpakai.',
  seeWarnings: 'Peringatan tercantum di awal laporan ini.',
};

export const thresholdWords: typeof english.thresholdWords = {
  title: 'Bilangan reproduksi dasar',
  diseaseFree(continuum, empty, more) {
    const where = continuum
      ? 'Keadaan bebas penyakit membentuk kontinum. Pada keadaan dengan semua individu rentan,'
      : 'Pada titik kesetimbangan bebas penyakit,';
    if (!empty.length) return `${where} berlaku`;
    return `${where} kompartemen ${list(empty)} bernilai nol${more ? ', sedangkan' : '.'}`;
  },
  infections: 'Infeksi baru muncul dengan laju',
  linearise: (order) =>
    `Semua suku lain pada kompartemen terinfeksi merupakan transisi. Kedua jenis suku diturunkan terhadap $${order.length > 1 ? `(${order.join(', ')})` : order}$ pada keadaan bebas penyakit. Hasilnya adalah matriks infeksi baru $\\mathbf{F}$ dan matriks transisi $\\mathbf{V}$, dengan aliran keluar bertanda positif:`,
  nextGeneration:
    'Pada matriks generasi selanjutnya, entri baris $i$ dan kolom $j$ menyatakan banyaknya infeksi baru di $i$ yang ditimbulkan oleh satu individu yang mula-mula berada di $j$:',
  radius: 'Bilangan reproduksi dasar adalah radius spektral matriks tersebut:',
  confirmed:
    'Rumus ini telah diperiksa terhadap hasil numerik, pada nilai parameter yang digunakan dan pada nilai-nilai acak di sekitarnya.',
  confirmedInGeneral:
    'Rumus ini telah diperiksa terhadap hasil numerik pada nilai-nilai acak semua parameter. Rumus ini berlaku selama keadaan bebas penyakit tersebut ada.',
  inNumbers: 'Nilai numerik matriks-matriks tersebut',
};

export const equilibriumWords: typeof english.equilibriumWords = {
  title: 'Titik kesetimbangan dan kestabilannya',
  timeDependent:
    'Laju bergantung pada waktu, atau terdapat kejadian berulang, sehingga titik kesetimbangan tidak dicari.',
  found: (count, continuum) =>
    continuum
      ? 'Dengan membuat setiap turunan sama dengan nol, diperoleh kontinum titik kesetimbangan. Pada tabel, setiap kontinum diwakili oleh satu keadaan.'
      : count
        ? `Dengan membuat setiap turunan sama dengan nol, diperoleh ${count > 1 ? count : 'satu'} titik kesetimbangan.`
        : 'Tidak ditemukan titik kesetimbangan.',
  compartment: 'Kompartemen',
  counting: 'terus bertambah',
  tallies:
    'Kompartemen pencacah, yang nilainya terus bertambah, tidak disertakan karena tidak ada besaran yang bergantung padanya.',
  search: (starts, faces) =>
    `Metode Newton dijalankan dari ${starts} tebakan awal, pada ${faces} pilihan himpunan kompartemen yang tidak kosong. Pencarian ini tidak membuktikan bahwa tidak ada titik kesetimbangan lain.`,
  jacobian: (order, shown) =>
    `Kestabilan ditentukan oleh nilai eigen matriks Jacobian. Dengan urutan variabel $(${order})$, matriks tersebut ${shown ? 'adalah' : 'terlalu besar untuk ditampilkan dalam bentuk rumus.'}`,
  fewerEigenvalues:
    'Nilai eigen nol yang berasal dari total yang konstan dan dari cacahan kumulatif tidak dicantumkan.',
  kind: { 'disease-free': 'Bebas penyakit', endemic: 'Endemik', other: 'Titik kesetimbangan' },
  stability: {
    stable: 'stabil',
    unstable: 'tidak stabil',
    undecided: 'tidak dapat ditentukan dengan linearisasi',
  },
  type: {
    node: 'titik simpul',
    focus: 'titik spiral',
    saddle: 'titik pelana',
    'saddle-focus': 'titik pelana-spiral',
    centre: 'sepasang nilai eigen imajiner murni',
    degenerate: 'degenerat',
  },
  continuum:
    'Titik ini termasuk dalam suatu kontinum titik kesetimbangan, dan nilai eigen dihitung pada titik ini.',
  eigenvalues: (values) => `Nilai eigennya adalah ${list(values)}.`,
  noEigenvalues: 'Nilai eigen matriks Jacobian tidak diperoleh di titik ini.',
  verdict: {
    stable:
      'Semua nilai eigen memiliki bagian real negatif, sehingga titik kesetimbangan ini stabil asimtotik lokal.',
    unstable:
      'Terdapat nilai eigen dengan bagian real positif, sehingga titik kesetimbangan ini tidak stabil.',
    undecided:
      'Bagian real terbesar bernilai nol dalam batas galat pembulatan, sehingga kestabilan tidak dapat ditentukan dengan linearisasi.',
  },
  working: 'Uraian',
  routhHurwitz: 'Uji Routh–Hurwitz',
  jacobianHere: 'Matriks Jacobian di titik ini',
  polynomial: 'Nilai eigen merupakan akar-akar polinomial',
  hurwitz: (values, allPositive) =>
    `Determinan Hurwitz yang diperoleh adalah ${list(values)}. Kestabilan mensyaratkan setiap determinan Hurwitz positif, dan syarat ini ${allPositive ? 'terpenuhi' : 'tidak terpenuhi'}.`,
};

export const simulationWords: typeof english.simulationWords = {
  title: 'Simulasi',
  trajectory: 'Lintasan dari nilai awal, pada waktu-waktu yang diminta:',
  notReached: 'tidak tercapai',
};

export const bifurcationWords: typeof english.bifurcationWords = {
  title: 'Bifurkasi',
  found: (name, low, high, count) =>
    `Ketika ${name} divariasikan dari $${low}$ sampai $${high}$, ${count ? `ditemukan ${count} bifurkasi:` : 'tidak ditemukan bifurkasi.'}`,
  type: { transcritical: 'transkritikal', fold: 'fold', hopf: 'Hopf', pitchfork: 'pitchfork' },
  variety: {
    forward: 'maju',
    backward: 'mundur',
    supercritical: 'superkritikal',
    subcritical: 'subkritikal',
    degenerate: 'degenerat',
  },
  kind: 'Jenis',
};

export const sensitivityWords: typeof english.sensitivityWords = {
  title: 'Sensitivitas',
  index: 'Indeks sensitivitas R₀ terhadap parameter $p$ adalah',
  meaning: (exact) =>
    `Perubahan relatif yang sangat kecil pada $p$ menimbulkan perubahan relatif pada R₀ sebesar $Υ_p$ kali perubahan tersebut. Turunannya ${exact ? 'dihitung secara eksak' : 'dihampiri dengan beda hingga dari R₀ periodik, dengan ketelitian sekitar enam angka desimal'}, tetapi tidak menggambarkan pengaruh perubahan yang besar.`,
  table: 'Indeks dengan enam angka penting',
  columns: ['Parameter', 'Indeks'],
};

export const chanceWords: typeof english.chanceWords = {
  title: 'Simulasi stokastik',
  uncountable:
    'Model ini tidak dapat disimulasikan secara stokastik karena alirannya bukan kejadian yang masing-masing memindahkan satu individu.',
};

export const structureTitles: typeof english.structureTitles = {
  growth: 'Laju pertumbuhan dan interval generasi',
  types: 'Tipe kasus',
  doses: 'Prioritas vaksinasi',
  strains: 'Strain',
};

export const controlTitles: typeof english.controlTitles = {
  conditions: 'Kontrol optimal: syarat perlu',
  optimum: 'Kontrol optimal: solusi',
  strategies: 'Efektivitas biaya',
};
