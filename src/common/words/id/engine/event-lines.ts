import type * as english from '../../engine/event-lines.ts';

export const eventLineWords: typeof english.eventLineWords = {
  badEvent:
    'Tuliskan kejadian dalam satu baris dengan satu waktu: at 30: S -> R : 0.4*S, atau every 365 from 100: S -> R : 0.4*S.',
  flowAfterEvent:
    'Ini dapat berarti aliran atau bagian dari kejadian sebelumnya. Tuliskan pada baris tersendiri, dengan at atau every jika berupa kejadian.',
  changing: (name) =>
    `${name} berubah terhadap waktu, sehingga tidak dapat menentukan waktu kejadian atau periode. Gunakan bilangan dan parameter.`,
  unit: (word) =>
    `Waktu ditulis sebagai bilangan dalam satuan waktu model. Hapus “${word}”, dan konversikan bilangannya jika perlu.`,
  noEnd:
    'Kejadian berulang tidak memiliki waktu terakhir. Untuk menghentikannya, buatlah besarnya 0 sejak saat itu, seperti if(t <= 10, p*S, 0).',
  twoTimes: (typed) =>
    `${typed} dapat berarti satu waktu atau dua waktu. Tuliskan ${typed.replace(',', '.')}, atau beri setiap waktu baris tersendiri.`,
  badTime: 'Waktu kejadian ini bukan bilangan berhingga. Periksa apakah ada pembagian dengan nol.',
  badInterval: 'Jarak waktu antara dua kejadian harus berupa bilangan yang lebih dari nol.',
  badPeriod: 'Periode harus berupa bilangan yang lebih dari nol.',
  beforeStart:
    'Kejadian ini jatuh sebelum t = 0, yaitu awal setiap simulasi, sehingga tidak pernah terjadi.',
};
