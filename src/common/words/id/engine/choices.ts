import type * as english from '../../engine/choices.ts';

export const choiceWords: typeof english.choiceWords = {
  if: 'jika',
  otherwise: 'lainnya',
  and: 'dan',
  or: 'atau',
  not: 'bukan',

  threeArguments:
    'Fungsi if memerlukan satu syarat dan dua nilai. Tuliskan if(t < 30, a, b), dengan titik sebagai tanda desimal.',
  twoArguments:
    'Fungsi mod memerlukan dua argumen. Tuliskan mod(t, 365), dengan titik sebagai tanda desimal.',
  noCondition:
    'Di sini harus ada syarat. Bandingkan dua rumus dengan <, <=, >, atau >=, seperti t < 30.',
  tooManyParts: (limit) => `Syarat ini melampaui batas ${limit} bagian. Persingkat syaratnya.`,
  strayCondition:
    'Perbandingan bukanlah bilangan. Jadikan syarat suatu pilihan, seperti if(t < 30, 1, 0).',

  product: (name) =>
    `${name}(t - …) dibaca sebagai hasil kali ${name}*(t - …), bukan sebagai fungsi. Jika itu yang dimaksud, tuliskan tanda *. Untuk peralihan, tuliskan if(t < 30, a, b).`,
  gap: 'Baris-baris dalam definisi sepotong-sepotong ini mungkin tidak mencakup semua nilai. Baris terakhir dipakai jika tidak ada baris lain yang berlaku. Jika bukan itu yang dimaksud, tambahkan baris dengan kata “lainnya”.',
};
