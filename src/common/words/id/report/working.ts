import type * as english from '../../../words/report/working.ts';
import { list } from '../list.ts';

const FREE = 'titik kesetimbangan bebas penyakit';
const POSITIVE = 'untuk semua nilai parameter positif';

export const workingWords: typeof english.workingWords = {
  where: 'dengan',
  here: 'Dalam hal ini,',
  taught: (topic) => `Penjelasan dalam buku Threshold: ${topic}`,
  numbers: 'Pada nilai parameter yang diberikan, diperoleh hasil numerik berikut:',
};

export const notationWords: typeof english.notationWords = {
  title: 'Uraian: notasi',
  tested:
    'Setiap rumus berikut diturunkan secara aljabar, kemudian diuji terhadap hasil perhitungan numerik pada nilai-nilai parameter yang dipilih secara acak.',
  positive: (shares) =>
    `Semua parameter diasumsikan positif${shares.length ? `, demikian pula ${list(shares)}` : ''}.`,
  ties: (ties) =>
    `Model mempertahankan keadaan bebas penyakit dan total konstannya hanya jika ${list(ties)}, sehingga hal ini diasumsikan dalam seluruh uraian.`,
  rates: (count) =>
    count === 1
      ? 'Laju keluar total dari suatu kompartemen dinotasikan dengan'
      : 'Laju keluar total dari masing-masing kompartemen dinotasikan dengan',
  equations: 'Dengan notasi tersebut, sistem persamaan menjadi',
};

export const regionWords: typeof english.regionWords = {
  title: 'Uraian: kepositifan solusi dan daerah invarian',
  topic: 'apakah modelnya masuk akal?',
  empty:
    'Misalkan satu kompartemen bernilai nol dan kompartemen lainnya tak negatif. Turunan kompartemen tersebut adalah',
  atZero: (name) => `pada ${name} = 0, ${name}'`,
  positive:
    'Semua turunan ini tak negatif, sehingga tidak ada kompartemen yang dapat menjadi negatif.',
  provided: (conditions) =>
    `Asalkan ${list(conditions)}, semua turunan ini tak negatif di daerah yang diberikan di bawah, sehingga di daerah itu tidak ada kompartemen yang dapat menjadi negatif.`,
  doubtful: (names) =>
    `Untuk ${list(names)}, tidak berhasil ditunjukkan bahwa turunan ini tak negatif, sehingga kompartemen tersebut mungkin menjadi negatif.`,
  add: (total) =>
    `Misalkan ${total}. Jika persamaan-persamaannya dijumlahkan, aliran antarkompartemen saling meniadakan, sehingga diperoleh`,
  alone: (name) => `Untuk ${name} berlaku`,
  constant: (name, limit) => `Jadi, ${name} tetap sama dengan nilai awalnya, yaitu ${limit}.`,
  falling: (name, limit) =>
    `Turunan ini tidak pernah positif, sehingga ${name} tidak pernah melebihi nilai awalnya, yaitu ${limit}.`,
  exact: (name, limit) =>
    `Jadi, dari sebarang nilai awal, ${name} menuju ${limit} dan tidak pernah melintasi nilai tersebut.`,
  ceiling: (name, limit) =>
    `Jadi, ${name} turun selama nilainya di atas ${limit}, dan tidak dapat melintasi nilai tersebut dari bawah.`,
  unknown: (name) => `Tidak ditemukan batas atas ${name} yang berlaku untuk semua nilai parameter.`,
  region: (limits) =>
    `Dengan demikian, keadaan-keadaan tak negatif yang memenuhi ${list(limits)} membentuk daerah invarian positif $Ω$.`,
};

export const reproductionWords: typeof english.reproductionWords = {
  title: `Uraian: ${FREE} dan R₀`,
  topic: 'dari persamaan ke matriks generasi selanjutnya',
  empty: (zeros, more) =>
    `Dalam keadaan bebas penyakit berlaku ${zeros}.${more ? ' Persamaan lainnya menjadi' : ''}`,
  solution: (quadratic) =>
    quadratic.length
      ? `Dari sini diperoleh persamaan kuadrat untuk ${list(quadratic)}. Akar yang relevan memberikan`
      : 'Solusi sistem persamaan ini adalah',
  onlySolution: 'Solusinya adalah',
  levels: 'Jika semua individu rentan, diperoleh',
  matrices: (infected) =>
    `Dengan menghitung turunan parsial suku infeksi baru dan suku aliran lainnya dalam persamaan untuk ${list(infected)} pada keadaan tersebut, diperoleh`,
  zero: 'Tidak ada suku infeksi baru yang berorde satu dalam kompartemen terinfeksi, sehingga',
  single: 'Nilai R₀ adalah satu-satunya nilai eigen tak nol dari $\\mathbf{FV}⁻¹$:',
  routes:
    'Semua kasus baru berawal dengan cara yang sama, sehingga R₀ berbentuk penjumlahan, dengan satu suku untuk setiap kompartemen yang menularkan. Setiap suku merupakan hasil kali laju infeksi dari kompartemen tersebut dan rata-rata lama tinggal suatu kasus di dalamnya:',
  types:
    'Terdapat lebih dari satu tipe kasus baru. Setiap entri matriks generasi selanjutnya menyatakan banyaknya kasus suatu tipe yang ditimbulkan oleh satu kasus bertipe lain atau bertipe sama:',
  part: (name, to, from) =>
    `Besaran ${name} menyatakan banyaknya kasus baru di ${list(to)} yang berasal dari ${list(from)}.`,
  total: {
    routes: 'Dengan menjumlahkannya, diperoleh',
    cycle:
      'Infeksi harus berpindah dari satu tipe ke tipe berikutnya sebelum kembali ke tipe semula, sehingga R₀ berbentuk akar:',
    mixed: 'Nilai R₀ adalah nilai eigen terbesar matriks tersebut:',
    strains:
      'Suatu strain tidak menimbulkan kasus strain lain, sehingga R₀ adalah yang terbesar di antara bilangan reproduksi semua strain:',
  },
};

export const linearisationWords: typeof english.linearisationWords = {
  title: `Uraian: kestabilan lokal ${FREE}`,
  topic: 'kriteria Routh–Hurwitz',
  jacobian: (names, leftOut) =>
    `${leftOut.length ? `Kompartemen ${list(leftOut)} tidak disertakan karena dapat ditentukan dari kompartemen lainnya. ` : ''}Dengan urutan ${names.join(', ')}, matriks Jacobian di ${FREE} adalah`,
  polynomial: (several) =>
    several
      ? 'Entri-entri nol membagi matriks ini menjadi beberapa blok, dan setiap blok memberikan satu faktor polinomial karakteristik:'
      : 'Polinomial karakteristiknya adalah',
  negative: (roots) => `Nilai eigen ${list(roots)} bertanda negatif.`,
  eigenvalue: {
    threshold: (root) => `Nilai eigen ${root} berganti tanda pada ambang batas.`,
    open: (root) => `Nilai eigen ${root} juga harus negatif.`,
    never: (root) => `Nilai eigen ${root} bertanda positif.`,
    zero: () =>
      'Salah satu nilai eigen adalah nol karena keadaan bebas penyakit membentuk kontinum.',
  },
  factor: (names) => `Faktor untuk ${list(names)} memiliki koefisien`,
  longFactor: (names, degree) =>
    `Faktor untuk ${list(names)} berderajat ${degree}, dengan suku konstan`,
  hurwitz: (conditions) =>
    `Menurut kriteria Routh–Hurwitz, semua akar faktor ini memiliki bagian real negatif jika dan hanya jika ${list(conditions)}.`,
  minors: 'semua determinan Hurwitz-nya positif',
  always: `Syarat ini terpenuhi ${POSITIVE}.`,
  open: 'Terpenuhi atau tidaknya syarat ini bergantung pada nilai parameter.',
  never: 'Syarat ini tidak pernah terpenuhi.',
  zero: 'Salah satu akarnya nol karena keadaan bebas penyakit membentuk kontinum.',
  below: (bounded) =>
    `Jika $R₀ < 1$, maka ${bounded.length ? `berlaku pula ${list(bounded)}, dan ` : ''}kedua koefisien positif.`,
  belowByTheorem:
    'Jika $R₀ < 1$, semua syarat ini terpenuhi karena $\\mathbf{F} ≥ 0$ dan $\\mathbf{V}$ merupakan matriks-M nonsingular (van den Driessche dan Watmough, 2002, Teorema 2).',
  above: 'Jika $R₀ > 1$, suku konstannya negatif, sehingga terdapat akar real positif.',
  aboveStrain: 'Jika bilangan reproduksi strain ini melebihi 1, terdapat akar real positif.',
  stable: `Jadi, ${FREE} stabil asimtotik lokal jika $R₀ < 1$ dan tidak stabil jika $R₀ > 1$.`,
  alwaysStable: `Jadi, ${FREE} stabil asimtotik lokal ${POSITIVE}.`,
  conditional: `Jadi, ${FREE} stabil asimtotik lokal jika $R₀ < 1$ dan syarat-syarat tersebut terpenuhi.`,
  continuum: 'Jadi, wabah yang masih kecil menyusut jika $R₀ < 1$ dan membesar jika $R₀ > 1$.',
  unstable: `Jadi, ${FREE} tidak stabil.`,
};

export const endemicWords: typeof english.endemicWords = {
  title: 'Uraian: titik kesetimbangan endemik',
  topic: 'titik kesetimbangan endemik pada model dengan vaksinasi',
  plan: (unknown) =>
    `Setiap turunan dibuat sama dengan nol, dengan kompartemen terinfeksi bernilai positif. Semua besaran akan dinyatakan dalam ${unknown}.`,
  totals: (totals) => `Pada titik kesetimbangan berlaku ${list(totals)}.`,
  forces: () => 'Laju infeksi per kapita dinotasikan dengan',
  definitionOf: (name) => `definisi ${name}`,
  together: (names) => `gabungan persamaan untuk ${list(names)}`,
  linear: (sources) => `Dari ${list(sources)}, diperoleh`,
  remaining: (sources, substituted) =>
    `Yang tersisa adalah ${list(sources)}. Setelah ${substituted ? 'hasil di atas disubstitusikan dan ' : ''}faktor-faktor yang positif dicoret, diperoleh`,
  solved: (names) =>
    names.length === 1
      ? `Dengan menyelesaikan salah satu persamaan ini untuk ${names[0]}, diperoleh`
      : `Dengan menyelesaikan persamaan-persamaan ini berturut-turut untuk ${list(names)}, serta menyubstitusikan setiap hasilnya ke persamaan yang tersisa, diperoleh`,
  none: (source) =>
    `Jika terdapat infeksi, ${source} tidak mungkin terpenuhi. Jadi, tidak ada titik kesetimbangan endemik.`,
  last: (source, unknown) =>
    `Akhirnya, ${source} tereduksi menjadi persamaan dalam ${unknown} saja:`,
  coefficients: 'Koefisien',
  root: 'Dengan demikian,',
  levels: 'dan tingkat kompartemen lainnya diperoleh dari rumus-rumus di atas. Khususnya,',
  otherLevels: 'dan tingkat kompartemen lainnya diperoleh dari rumus-rumus di atas.',
  exact:
    'Setiap akar positif membuat semua kompartemen positif, sehingga memberikan satu titik kesetimbangan endemik.',
  doubtful: (names) =>
    `Suatu akar positif memberikan titik kesetimbangan endemik hanya jika akar itu membuat ${list(names)} tak negatif.`,
  onlyAbove: (exact) =>
    `Akar tersebut positif jika dan hanya jika $R₀ > 1$.${exact ? ' Jadi, terdapat tepat satu titik kesetimbangan endemik jika $R₀ > 1$, dan tidak terdapat titik kesetimbangan endemik jika $R₀ ≤ 1$.' : ''}`,
  descartes:
    'Menurut aturan tanda Descartes, banyaknya akar positif sama dengan banyaknya pergantian tanda koefisien, atau lebih sedikit dengan selisih genap:',
  side: { below: '$R₀ < 1$', above: '$R₀ > 1$' },
  head: { side: 'Kasus', roots: 'Banyaknya akar positif' },
  counts: (counts) => new Intl.ListFormat('id', { type: 'disjunction' }).format(counts.map(String)),
  discriminant: (condition, explicit) =>
    `Pada kasus yang memungkinkan dua akar positif, kedua akar itu ada jika dan hanya jika ${condition}${explicit ? `, yang ekuivalen dengan ${explicit}` : ''}.`,
  here: (coefficients, roots) =>
    `Pada nilai parameter yang diberikan, diperoleh ${list(coefficients)}. ${roots.length ? `Akar positifnya adalah ${list(roots)}` : 'Tidak ada akar yang positif'}.`,
};

export const centreWords: typeof english.centreWords = {
  title: 'Uraian: arah bifurkasi',
  topic: 'uji manifold pusat',
  parameter: (name, hasFormula) =>
    `Dipilih ${name} sebagai parameter bifurkasi, dan nilainya ditetapkan sedemikian sehingga $R₀ = 1$${hasFormula ? ':' : '.'}`,
  right: (w) =>
    `Pada nilai tersebut, matriks Jacobian memiliki nilai eigen nol. Dengan menyelesaikan $\\mathbf{J${w}} = 0$, diperoleh vektor eigen kanan:`,
  left: (v, w, others) =>
    `Vektor eigen kiri memenuhi $\\mathbf{${v}J} = 0$ dan $\\mathbf{${v}${w}} = 1$${others ? '. Entri-entrinya yang tak nol adalah' : ':'}`,
  derivatives: 'Turunan kedua',
  sums: (a, b) =>
    `Koefisien dalam teorema Castillo-Chavez dan Song (2004) adalah ${a} dan ${b}, yang dihitung di ${FREE}. Pada koefisien pertama, turunan campuran dihitung dua kali. Hasilnya adalah`,
  forward: `Pada $R₀ = 1$ berlaku $\\mathbf{a} < 0$ ${POSITIVE}. Jadi, terjadi bifurkasi maju: untuk R₀ sedikit di atas 1, terdapat titik kesetimbangan endemik yang stabil dengan tingkat infeksi rendah.`,
  backward: `Pada $R₀ = 1$ berlaku $\\mathbf{a} > 0$ ${POSITIVE}. Jadi, terjadi bifurkasi mundur: untuk R₀ sedikit di bawah 1, terdapat titik kesetimbangan endemik yang tidak stabil dengan tingkat infeksi rendah.`,
  depends: (hasCondition) =>
    `Bifurkasi mundur terjadi jika $\\mathbf{a} > 0$, sedangkan bifurkasi maju terjadi jika $\\mathbf{a} < 0$.${hasCondition ? ' Dengan $R₀ = 1$, syarat terjadinya bifurkasi mundur adalah' : ''}`,
  here: (at, a, b, sign) =>
    `Dengan nilai parameter lain seperti yang diberikan, ambang batas tercapai pada ${at}. Pada nilai ini diperoleh ${a} dan ${b}${sign ? `, sehingga terjadi bifurkasi ${sign > 0 ? 'mundur' : 'maju'}` : ''}.`,
};

export const globalWords: typeof english.globalWords = {
  title: `Uraian: kestabilan global ${FREE}`,
  topic: 'fungsi Lyapunov',
  method: (f, any) =>
    `Mengikuti Shuai dan van den Driessche (2013), persamaan kompartemen terinfeksi ditulis sebagai $\\mathbf{x}' = (\\mathbf{F} − \\mathbf{V})\\mathbf{x} − \\mathbf{${f}}$. ${any ? `Entri $\\mathbf{${f}}$ yang relevan adalah` : 'Suku terakhir bernilai nol pada setiap kompartemen yang relevan.'}`,
  weights: (zero) =>
    zero
      ? 'Setiap kompartemen terinfeksi diberi bobot sebesar rata-rata lama kasusnya tetap terinfeksi:'
      : 'Kompartemen terinfeksi diberi bobot menurut vektor eigen kiri $\\mathbf{FV}⁻¹$ yang bersesuaian dengan R₀, kemudian turunan jumlah berbobotnya dihitung sepanjang solusi:',
  sources:
    'Salah satu strain memunculkan strain lain, sehingga bobotnya di bawah ini memuat suku tambahan yang meniadakan kasus-kasus tersebut. Suku itu positif jika $R₀ < 1$.',
  comparisons:
    'Pengabaian suku infeksi tidak mungkin memperkecil turunan-turunan berikut, sehingga berlaku',
  heldBelow: (limits) =>
    `Jadi, solusi tidak dapat meninggalkan himpunan keadaan yang memenuhi ${list(limits)}, dan semua solusi lain mendekati himpunan tersebut.`,
  fallsAbove: (limits) =>
    `Solusi tidak dapat meninggalkan himpunan keadaan yang memenuhi ${list(limits)}, karena turunannya negatif di luar batas tersebut.`,
  signs: (limits, terms) =>
    `${limits.length ? `Di daerah invarian dengan ${list(limits)}` : 'Pada setiap keadaan tak negatif'}, berlaku ${list(terms)}.`,
  falls: (derivative) =>
    `Jadi, jika $R₀ < 1$, maka ${derivative}, dan kesamaan berlaku hanya jika tidak ada individu yang menularkan. Menurut prinsip invarian LaSalle, infeksi akan menghilang.`,
  proved: (provided) =>
    `Tanpa infeksi, kompartemen lainnya menuju tingkat bebas penyakitnya. Dengan demikian, ${FREE} stabil asimtotik global di daerah tersebut jika $R₀ < 1$, ${POSITIVE}${provided.length ? ` yang memenuhi ${list(provided)}` : ''}.`,
  term: (terms) =>
    `Bukti ini memerlukan syarat ${list(terms)}, tetapi syarat tersebut tidak berhasil ditunjukkan secara aljabar di seluruh daerah. Jadi, fungsi ini tidak memberikan kesimpulan untuk model ini.`,
  mayStillBe: `Jika tidak ada titik kesetimbangan endemik, ${FREE} masih mungkin stabil global.`,
  notIfBackward:
    'Jika terjadi bifurkasi mundur, kestabilan titik kesetimbangan ini tidak bersifat global untuk R₀ sedikit di bawah 1.',
  special:
    'Kestabilan global belum terbukti untuk semua nilai parameter: model memuat laju yang tidak mulus, fungsi, atau pembagi yang tidak tercakup dalam bukti ini, atau memuat parameter yang terikat pada parameter lain atau bernilai negatif.',
  matrices:
    'Kestabilan global belum terbukti untuk semua nilai parameter: tidak berhasil ditunjukkan bahwa tingkat bebas penyakit, $\\mathbf{F}$, dan $\\mathbf{V}⁻¹$ semuanya tak negatif untuk semua nilai tersebut.',
  positivity:
    'Kestabilan global belum terbukti karena belum ditunjukkan bahwa semua kompartemen tetap tak negatif.',
  rest: 'Kestabilan global belum terbukti karena belum ditunjukkan bahwa kompartemen lainnya tetap terbatas dan menuju keadaan bebas penyakit ini dari setiap kondisi awal.',
  region: (limits) => ['semua kompartemen >= 0', ...limits].join(', '),
  reasons: {
    proved:
      'Fungsi Lyapunov linear turun di seluruh daerah jika R₀ < 1, dan tanpa infeksi kompartemen lainnya menuju tingkat bebas penyakitnya.',
    term: (terms) =>
      `Tidak berhasil ditunjukkan secara aljabar bahwa ${list(terms)} di seluruh daerah.`,
  },
};

export const indexWords: typeof english.indexWords = {
  title: 'Uraian: indeks sensitivitas R₀',
  topic: 'indeks sensitivitas R₀',
  method:
    'Indeks sensitivitas untuk parameter $p$ adalah $Υ_p = (p/R₀)\\,∂R₀/∂p$. Pada suatu hasil kali, indeks faktor-faktornya dijumlahkan, sedangkan indeks pembaginya dikurangkan.',
  weighted:
    'Indeks suatu jumlah adalah rata-rata berbobot dari indeks suku-sukunya, dengan besar setiap suku sebagai bobot.',
  root: 'Pada bentuk akar, setiap indeks dibagi dengan pangkat akarnya.',
  from: 'Dari',
  weGet: 'diperoleh indeks sensitivitas',
  absent: (names) => `Nilai R₀ tidak bergantung pada ${list(names)}.`,
};
