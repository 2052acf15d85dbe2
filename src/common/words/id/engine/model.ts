import type * as english from '../../engine/model.ts';
import { list } from '../list.ts';

export const short: typeof english.short = (text) =>
  text.length > 120 ? `${text.slice(0, 120)}…` : text;
const guess = (near?: string): string => (near ? ` Apakah maksud Anda ${near}?` : '');
const codePoint = (sign: string): string =>
  `U+${sign.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;

export const modelWords: typeof english.modelWords = {
  tooLong: (kilobytes) => `Teks melampaui batas ${kilobytes} kB. Persingkat teksnya.`,
  longWord: (limit) =>
    `Kata ini melampaui batas ${limit} karakter. Sisipkan * atau spasi di antara nama-namanya.`,
  tooDeep: (limit) =>
    `Batas ${limit} tingkat tanda kurung terlampaui. Hapus tanda kurung yang tidak perlu.`,
  tooManyLevels: (name, limit) =>
    `${name} melampaui batas ${limit} tingkat singkatan. Jabarkan sebagian singkatan itu.`,
  tooManyCompartments: (name, limit) =>
    `Dengan ${name}, batas ${limit} kompartemen terlampaui. Gabungkan sebagian kompartemen.`,
  tooLarge:
    'Turunan model ini melampaui batas ukuran kode hasil kompilasi. Kurangi atau persingkat rumusnya.',

  ambiguousNumber: (typed, whole, decimal) =>
    `${typed} dapat berarti ${whole} atau bilangan desimal ${decimal}. Tuliskan yang Anda maksud; dalam teks model, tanda desimalnya titik.`,
  decimalPoint: (typed, whole) =>
    `${typed} dibaca sebagai bilangan desimal yang bernilai ${String(Number(typed)).replace('.', ',')}. Jika maksud Anda ${whole}, tuliskan tanpa titik.`,
  badNumber: (typed) =>
    `${short(typed)} bukan bilangan. Tuliskan dengan paling banyak satu tanda desimal, dan beri spasi setelah koma pemisah.`,
  hugeNumber: (typed) => `${short(typed)} terlalu besar. Bilangan harus kurang dari 1e308.`,

  ambiguousProduct: (word, first, second) =>
    `${short(word)} dapat berarti ${short(first)} atau ${short(second)}. Tuliskan yang Anda maksud dengan tanda *.`,
  ambiguousDivision: (under, beside) =>
    `Ini dapat berarti ${short(under)} atau ${short(beside)}. Tambahkan tanda kurung untuk menegaskannya.`,
  ambiguousPower: (within, beside) =>
    `Ini dapat berarti ${short(within)} atau ${short(beside)}. Tuliskan pangkatnya dalam tanda kurung.`,
  ambiguousBreak:
    'Satu baris diakhiri tanda minus dan baris berikutnya diawali tanda minus, yang dapat berarti satu atau dua tanda. Sisakan satu saja.',
  splitName: (word, product, near) => `${word} dibaca sebagai ${product}.${guess(near)}`,
  unknownName: (name, near) =>
    `${short(name)} belum didefinisikan.${guess(near)} ${near ? 'Jika bukan, berikan' : 'Berikan'} nilainya, seperti ${short(name)} = 0.1.`,
  unknownInFormula: (name, near) =>
    `${short(name)} bukan nama yang dapat dipakai di sini.${guess(near) || ' Periksa ejaannya.'}`,
  unknownCommand: (name) =>
    `\\${short(name)} tidak dikenali. Hapuslah, atau tuliskan rumusnya dengan + - * / ^ serta exp, log, sqrt, sin, cos, tanh, abs, min, max, if, step, floor, mod, atau sign.`,

  noFormula: 'Di sini belum ada rumus. Tuliskan bilangan, nama, atau ekspresi.',
  endsEarly: (sign) => `Rumus terputus setelah ${sign}. Lengkapi rumusnya, atau hapus tanda itu.`,
  missingOperator: (number) =>
    `Tidak ada operator di depan ${short(number)}. Tuliskan * untuk perkalian atau ^ untuk pangkat.`,
  misplaced: (sign) => `${sign} tidak pada tempatnya. Hapuslah, atau tuliskan suku di depannya.`,
  unexpected: (sign) =>
    `${/[\p{C}\p{M}]/u.test(sign) ? `Karakter ${codePoint(sign)}` : short(sign)} tidak bermakna dalam rumus. Hapuslah, atau awali komentar dengan #.`,
  unclosed: (open, close) =>
    `Tanda kurung ${open} ini tidak ditutup. Tambahkan ${close} di tempat yang semestinya.`,
  unopened: (close) =>
    `Tanda kurung ${close} ini tidak memiliki pembuka. Hapuslah, atau tambahkan pembukanya.`,
  starForEndemic: 'Tidak ada faktor setelah *. Tingkat endemik ditulis I^*.',
  texAfterAs: 'Setelah “as” harus ada TeX di antara tanda dolar, seperti x as $\\hat x$.',
  secondEquals:
    'Baris ini memuat tanda = yang kedua. Tuliskan setiap definisi pada baris tersendiri.',
  functionBrackets: (name) => `${name} merupakan fungsi. Tuliskan sebagai ${name}(x).`,
  oneArgument: (name) =>
    `${name} memerlukan satu argumen, dan koma memisahkan argumen. Di sini tuliskan bilangan desimal dengan titik.`,
  twoArguments: (name) => `${name} memerlukan dua argumen atau lebih. Tuliskan ${name}(a, b).`,
  otherArguments: (name, declared) =>
    `${name} hanya didefinisikan sebagai ${name}(${declared}). Gunakan bentuk itu, atau definisikan singkatan lain. Untuk perkalian, tuliskan *.`,
  derivativeInFormula:
    'Turunan atau tanda aksen hanya boleh berada di kiri tanda =. Jabarkan nilainya, atau gunakan nama tanpa tanda aksen.',
  delay: (name) =>
    `${name}(t - …) merupakan tundaan, yang hanya boleh ada dalam laju model. Hapuslah, atau tuliskan * jika maksud Anda perkalian.`,
  noStart: (name) =>
    `${name}(0) merupakan nilai awal, tetapi ${name} bukan kompartemen. Berikan aliran atau persamaannya, atau hapus (0).`,
  onlyStart: (name) => `Di sini hanya nilai awal ${name} yang boleh dipakai. Tuliskan ${name}(0).`,

  notAStatement:
    'Ini bukan aliran, persamaan, ataupun nilai. Tuliskan S -> I : laju, dS/dt = rumus, atau nama = nilai, atau awali komentar dengan #.',
  badLeftSide: (left) =>
    `${short(left)} tidak boleh berada di kiri tanda =. Tuliskan satu nama, nilai awal seperti S(0), atau turunan pertama seperti dS/dt.`,
  badFlow:
    'Setiap sisi aliran memuat paling banyak satu kompartemen. Tuliskan S -> I : laju, -> S : laju, atau S -> : laju.',
  noRate:
    'Aliran ini belum memiliki laju. Tambahkan titik dua dan rumus, seperti I -> R : gamma*I.',
  selfFlow: (name) =>
    `Aliran ini keluar dari ${name} dan masuk lagi ke sana. Ubah salah satu ujungnya, atau tuliskan -> ${name} untuk kelahiran.`,
  unknownKeyword: (word, near) =>
    `${short(word)}: bukan kata kunci bahasa model. Yang tersedia adalah infected:, signed:, title:, time:, period:, control:, minimise:, terminal:, dan horizon:.${guess(near)} Awali komentar dengan #.`,
  badList: (keyword) => `Pisahkan kompartemen dengan koma, seperti ${keyword}: E, I.`,
  badScenario:
    'Tuliskan skenario sebagai: scenario nama-singkat "Judulnya": beta = 0.1, S(0) = 100.',
  badAnnotation:
    'Setelah @ boleh ditulis: "arti", unit "hari", range 0..1, log, limits 0..1, dan untuk kompartemen at 0,1.',
  badRange: 'Ujung bawah rentang harus lebih kecil daripada ujung atasnya. Tuliskan seperti 0..1.',
  badLogRange:
    'Penggeser logaritmik memerlukan rentang di atas nol. Tuliskan seperti range 0.01..1 log.',
  needsNumber: 'Di sini hanya boleh ada bilangan. Tuliskan nilainya.',
  outsideLimits: (name) => `Nilai ${name} berada di luar batasnya. Ubah nilainya atau batasnya.`,

  empty:
    'Model belum memiliki aliran atau persamaan. Tuliskan misalnya S -> I : beta*S*I atau dS/dt = -beta*S*I.',
  scenario: (id) => `Skenario ${id}`,
  twice: (name, line) =>
    `${name} sudah didefinisikan pada baris ${line}. Hapus salah satunya, atau ganti namanya.`,
  compartmentAndValue: (name, line) =>
    `${name} merupakan kompartemen (baris ${line}), sehingga tidak dapat diberi nilai. Tuliskan ${name}(0) untuk nilai awalnya, atau gunakan nama lain.`,
  flowAndEquation: (name, line) =>
    `${name} memiliki aliran (baris ${line}) sekaligus persamaan. Tuliskan semua sukunya dalam salah satu bentuk saja.`,
  notACompartment: (name, near) =>
    `${short(name)} bukan kompartemen.${guess(near)} Berikan aliran atau persamaannya, atau hapus dari sini.`,
  notAValue: (name, near) =>
    `${short(name)} bukan parameter ataupun nilai awal.${guess(near)} Skenario hanya dapat menetapkan kedua hal itu.`,
  circular: (names) =>
    names.length > 1
      ? `${short(list(names))} saling mendefinisikan. Berikan bilangan untuk salah satunya.`
      : `${names[0]} didefinisikan dengan dirinya sendiri. Berikan bilangan sebagai gantinya.`,
  notFinite: (name) =>
    `${name} bukan bilangan berhingga. Periksa apakah ada pembagian dengan nol, atau akar atau logaritma bilangan negatif.`,
  startInRate: (start) =>
    `${start} hanya boleh dipakai oleh nilai awal lain. Beri nama bilangannya, seperti n0 = 100 dan ${start} = n0, lalu gunakan nama itu di sini.`,
  stateInStart: (start, name) =>
    `${start} tidak boleh memakai ${name}, yang berubah terhadap waktu. Gunakan parameter dan nilai awal lain, seperti S(0) = 1000 - I(0).`,

  equationNumber: (number) =>
    `(${number}) dianggap nomor persamaan dan diabaikan. Jika berupa faktor, tuliskan *${number}.`,
  twoShapes: (name) =>
    `Huruf ${name} muncul dalam dua bentuk, yang dibaca sebagai satu nama. Jika keduanya besaran yang berbeda, ganti nama salah satunya.`,
  missingStart: (name, near) =>
    `${name} tidak memiliki nilai awal, sehingga dimulai dari 0. ${near ? `Jika ${near} dimaksudkan sebagai nilai awalnya, tuliskan ${name}(0) = ${near}.` : `Tuliskan ${name}(0) = … untuk menetapkannya.`}`,
  negativeStart: (name) =>
    `${name} dimulai di bawah nol. Jika memang boleh negatif, tuliskan signed: ${name}.`,
  unused: (name) => `${name} tidak pernah dipakai. Mungkin ada suku yang terlewat dalam model.`,
  unbalanced: (term, name) =>
    `Suku ${short(term)} masuk ke ${name}, tetapi tidak keluar dari kompartemen lain. Periksa apakah ada faktor berlebih, tanda yang salah, atau suku yang terlewat.`,
  drivenNegative: (term, name) =>
    `Suku ${short(term)} terus mengurangi ${name} ketika ${name} sudah kosong, sehingga dapat membuat ${name} negatif.`,
  reversible: (term, factor, name) =>
    `Suku ${short(term)} berganti tanda jika ${short(factor)} berganti tanda, dan saat itu dapat membuat ${name} negatif.`,
};

export const closedFormWords: typeof english.closedFormWords = {
  tooLarge: 'Bentuk tertutup R₀ terlalu panjang untuk dapat dimanfaatkan.',
  noState:
    'Tidak ditemukan bentuk tertutup untuk titik kesetimbangan bebas penyakit, demikian pula untuk R₀.',
  noRoot:
    'R₀ merupakan akar polinomial berderajat tiga atau lebih, dan bentuk tertutupnya tidak ditemukan.',
  notGeneral:
    'Tidak ditemukan satu rumus yang memberikan R₀ untuk semua nilai. Berikan nilai parameternya.',
  branched:
    'Rumus R₀ bergantung pada nilai parameter, sebab ada laju yang didefinisikan sepotong-sepotong. Berikan nilai parameternya.',
  unconfirmed:
    'Tidak ditemukan bentuk tertutup yang memberikan R₀ pada nilai-nilai ini sekaligus di sekitarnya.',
};
