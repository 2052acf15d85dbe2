import type * as english from '../../engine/continuation.ts';

const messages: Record<english.ContinuationCode, string> = {
  'continuation-stalled':
    'Ada kurva yang tidak dapat ditelusuri sampai ujungnya: di sana persamaannya singular, tidak terdefinisi, atau tidak kontinu. Bagian selanjutnya tidak tergambar.',
  'continuation-capped':
    'Kontinuasi numerik berhenti pada batasnya, sehingga sebagian kurva tidak tergambar.',
  'stability-jumps':
    'Nilai eigen melompati sumbu imajiner pada sudut fungsi min, max, atau abs. Kestabilan dapat berubah di sana tanpa ada bifurkasi yang tercantum.',
  'branch-unbounded':
    'Ada cabang titik kesetimbangan yang tumbuh tanpa batas, sehingga cabang itu dipotong.',
  'continuum-in-sweep':
    'Model memiliki kontinum titik kesetimbangan, yang tidak dapat ditampilkan dalam diagram. Kalaupun ada yang digambar, itu hanyalah keadaan dengan semua orang rentan.',
  'no-equilibria-in-sweep': 'Tidak ditemukan titik kesetimbangan tak negatif dalam rentang ini.',
  'cycles-stalled':
    'Siklus tidak dapat ditelusuri lebih jauh: perubahannya terlalu tajam, atau ada kompartemen yang habis.',
  'basins-incomplete':
    'Sebagian orbit belum mencapai titik kesetimbangan atau siklus dalam waktu yang tersedia. Titik awalnya tidak diarsir.',
};

export const continuationWarning: typeof english.continuationWarning = (code) => ({
  code,
  message: messages[code],
});
