import type * as english from '../../../words/report/programs.ts';

export const programWords: typeof english.programWords = {
  head: {
    python:
      'Menyimulasikan model dan mencetak hasilnya sebagai CSV. Perlu SciPy; grafik perlu Matplotlib.',
    r: 'Menyimulasikan model, mencetak hasilnya sebagai CSV, dan menggambarnya. Perlu paket deSolve.',
    matlab: (name) =>
      `Menyimulasikan model, mencetak hasilnya sebagai CSV, dan menggambarnya. Simpan sebagai ${name}.m`,
  },
  constantControls: (names) =>
    `Setiap kontrol dibuat konstan pada nilainya di bawah: ${names.join(', ')}. Program ini tidak mencari optimum.`,
  parameters: 'Parameter',
  starts: 'Nilai awal',
  stiff: (solver) => `${solver} beralih ke metode untuk sistem kaku jika diperlukan.`,
  stiffToo: (solver) => `${solver} juga dapat menyelesaikan model yang kaku.`,
  slope: 'diperlukan oleh Octave',
  stops: [
    'Pemecah numerik dimulai ulang pada waktu-waktu ini, ketika suatu laju beralih.',
    'Sesuaikan waktu-waktu ini jika nilai di atas diubah.',
  ],
  hair: 'sedikit di dalam selang antarperalihan',
  insideStops: 'sedikit di dalam selang',
  eventTable: [
    'Kejadian: kelompok, waktu pertama, selang (0 jika sekali), asal, tujuan, besarnya.',
    'Kompartemen dinomori dari 1, dan 0 berarti luar sistem. Satu kelompok berpindah serentak.',
  ],
  unlimited: 'Jumlah yang dipindahkan tidak dibatasi oleh isi kompartemen ini.',
  heldWithEvents:
    'Program tidak dibuat untuk model ini: model memuat kejadian, dan simulasinya juga tertahan pada suatu lompatan laju. Tuliskan lompatan itu sebagai kurva logistik yang curam.',
  held: [
    'Simulasi ini tertahan pada suatu lompatan laju, tempat pemecah adaptif akan macet.',
    'Jadi, dipakai langkah Runge-Kutta tetap. Gandakan banyaknya agar galat menjadi separuh.',
  ],
  endsEarly: (time) => `Solusi tidak dapat dilanjutkan setelah sekitar t = ${time}.`,
  someSteps: 'Mencetak sekitar 500 langkah, dan menggambar semua langkah.',
  stopped: 'Pemecah numerik berhenti: ',
  time: 'waktu',
};
