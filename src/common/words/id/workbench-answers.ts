import type * as english from '../workbench-answers.ts';
import { list } from './list.ts';

const few = (items: string[]): string => (items.length > 8 ? `${items.length} nama` : list(items));

export const answerWords: typeof english.answerWords = {
  choices: {
    parameter: 'Ubah',
    show: 'Tampilkan',
    across: 'Mendatar',
    up: 'Tegak',
    depth: 'Sumbu ketiga',
    group: 'Kelompok',
    nothing: 'tidak ada',
  },
  captions: {
    flow: 'Kompartemen dan aliran di antaranya. Infeksi baru berwarna merah.',
    simulation:
      'Solusi dari nilai awal. Kurva yang besarnya jauh berbeda digambar pada panel tersendiri.',
    phase: (names) => `Potret fase dalam ${list(names)}.`,
    eigenvalues:
      'Nilai eigen pada bidang kompleks. Titik kesetimbangan stabil selama semua nilai eigen berada di sebelah kiri sumbu imajiner.',
    bifurcation: (name, shown) =>
      `Tingkat ${shown} pada titik kesetimbangan ketika ${name} diubah: garis utuh jika stabil, dan putus-putus jika tidak stabil.`,
    regions: (x, y) =>
      `Bidang ${x} dan ${y}, dibagi menurut eksistensi dan kestabilan titik kesetimbangan.`,
    attractor:
      'Enam periode simulasi, jauh setelah saat awal, dengan satu titik pada setiap periode.',
    samples: (shown, name) =>
      `Nilai ${shown} sekali dalam setiap periode, dalam jangka panjang, ketika ${name} diubah. Dua cabang berarti solusi berulang setiap dua periode.`,
    sensitivity: 'Indeks sensitivitas lokal pada nilai-nilai saat ini.',
    family: (shown, name) =>
      `Simulasi ${shown} untuk beberapa nilai ${name}, dengan semua nilai lain tetap.`,
    contours: (x, y) =>
      `Kontur R₀ pada bidang ${x} dan ${y}, dengan semua nilai lain tetap. Di daerah biru, jika ada, R₀ kurang dari 1. Titik menandai nilai yang digunakan dalam laporan ini.`,
    outbreaks: (name) =>
      `Simulasi ${name} dengan setiap aliran dipandang sebagai kejadian acak, dibandingkan dengan solusi persamaan.`,
    extinction:
      'Peluang bahwa beberapa kasus pertama tidak menimbulkan wabah: proporsi simulasi yang punah, dibandingkan dengan hampiran proses percabangan.',
    interval: 'Fungsi kepadatan peluang interval generasi.',
    allocation: (name) =>
      `Nilai R₀ ketika persediaan vaksin dibagi antara ${name} dan kompartemen rentan lainnya, yang mendapat cakupan sama.`,
    control: (name) =>
      `Kontrol optimal, serta ${name} dengan dan tanpa kontrol. Optimum ini bersifat lokal.`,
    strategies:
      'Bidang efektivitas biaya. Garisnya adalah batas efisien, dan kemiringan setiap ruasnya merupakan ICER.',
    global:
      'Sensitivitas global. Semua parameter diubah sekaligus menurut sampel hiperkubus Latin di sekitar nilainya, dan setiap batang menyatakan korelasi peringkat parsial.',
  },
  hints: {
    flow: 'Geser waktu untuk melihat di kompartemen mana anggota populasi berada.',
    sensitivity:
      'Pilih satu baris untuk menyelesaikan model lagi dengan parameter itu dinaikkan 10%.',
  },
  noTranslators:
    'Bagian Meja Kerja yang membaca teks ini tidak dapat dimuat. Periksa koneksi, lalu muat ulang halaman.',
  noSection: 'Bagian laporan ini tidak dapat dimuat. Periksa koneksi, lalu muat ulang halaman.',
  noWorking:
    'Bagian Meja Kerja yang menyusun uraian penurunan tidak dapat dimuat. Periksa koneksi, lalu muat ulang halaman.',
  addStarts: (names) => `Tambahkan nilai awal untuk ${few(names)}`,
  placeholders: 'Nilai-nilai ini hanya sementara. Gantilah dengan nilai Anda sendiri.',
  none: 'tidak ada',
  fitCaption: 'Hasil pencocokan terbaik, dengan pita 95% dan sisaannya.',
  noParameter: 'Model ini tidak mempunyai parameter yang dapat diubah.',
  continuum:
    'Setiap titik kesetimbangan terletak pada suatu kontinum, seperti pada epidemi tanpa kelahiran dan tanpa hilangnya kekebalan. Tidak ada cabang terpisah yang dapat diikuti, sehingga tidak ada diagram bifurkasi.',
};
