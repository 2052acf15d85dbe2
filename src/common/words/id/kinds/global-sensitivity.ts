import type * as english from '../../kinds/global-sensitivity.ts';

export const globalWords: typeof english.globalWords = {
  spread: 'sebaran ke tiap sisi, dalam %',
  samples: 'banyaknya sampel',
  seed: 'benih acak',
  redraw: 'Sampel baru',
  against: 'terhadap',
  strongest: 'yang terkuat',
  ranks: 'Peringkat',
  rankOf: (quantity) => `peringkat ${quantity}`,
  threshold: '$R_0$ = 1',
  stages: {
    ranks: {
      axis: (of) => `peringkat terpusat ${of}`,
      correlation: (value) => `korelasi peringkat ${value}`,
      summary: (quantity, name) =>
        `Diagram pencar peringkat ${quantity} terhadap peringkat ${name}.`,
    },
    remainders: {
      axis: (of) => `sisa untuk ${of}`,
      correlation: (value) => `PRCC ${value}`,
      summary: (quantity, name, value) =>
        `Diagram pencar bagian peringkat ${quantity} dan peringkat ${name} yang tidak dijelaskan oleh nilai-nilai lain. Korelasinya ${value}.`,
    },
  },
  axis: (quantity) => `korelasi peringkat parsial dengan ${quantity}`,
  reading: (name, quantity, rises) =>
    `Setelah nilai-nilai lain diperhitungkan, ${quantity} cenderung ${rises ? 'naik' : 'turun'} ketika ${name} naik.`,
  chance: (name, quantity) =>
    `Dalam sampel ini, ${quantity} tidak menunjukkan tren searah terhadap ${name} yang melebihi kebetulan.`,
  status: (quantity, low, high, count) =>
    `Pada 90% bagian tengah dari ${count} sampel, ${quantity} berkisar dari ${low} sampai ${high}.`,
  above: 'sampel dengan $R_0$ > 1',
  scatter: (quantity, name) => `Diagram pencar ${quantity} terhadap ${name}.`,
  sampling: 'Mengambil sampel…',
  nothingVaries:
    'Tidak ada parameter yang dapat diubah: semuanya bernilai 0 atau tertahan oleh batasnya.',
  noValue: (quantity) => `Tidak ada sampel yang mempunyai nilai untuk ${quantity}.`,
  constant: (quantity) =>
    `Nilai ${quantity} sama pada semua sampel, sehingga tidak ada yang dapat dikorelasikan.`,
  tooFew: 'Sampelnya terlalu sedikit untuk parameter sebanyak ini.',
  dropped: (count, quantity) => `Sampel tanpa nilai untuk ${quantity} tidak disertakan: ${count}.`,
  fixed: (names) => `Tidak diubah karena bernilai 0 atau tertahan oleh batas: ${names}.`,
  clipped: (names) => `Terpotong oleh batas: rentang ${names}.`,
};

export const hypercubeWords: typeof english.hypercubeWords = {
  design: 'Rancangan',
  designs: { latin: 'hiperkubus Latin', random: 'titik saling bebas', grid: 'kisi' },
  sample: 'sampel',
  empty: 'lajur tanpa sampel',
  missed: (name) => `lajur kosong ${name}`,
  summary: (count, x, y, missed) =>
    `Ada ${count} sampel ${x} dan ${y}, dengan setiap rentang dibagi menjadi ${count} lajur. Lajur tanpa sampel: ${missed}.`,
};
