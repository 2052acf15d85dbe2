import type * as english from '../../engine/analysis.ts';

const messages: Record<english.AnalysisCode, string> = {
  'time-dependent':
    'Laju bergantung pada waktu, atau ada kejadian yang berulang, sehingga titik kesetimbangan dan matriks generasi selanjutnya tidak dihitung.',
  'without-events':
    'R₀, titik kesetimbangan, kestabilannya, dan uraian aljabarnya dihitung untuk model tanpa kejadian. Hasil ini berlaku sebelum kejadian pertama dan sesudah kejadian terakhir, dengan catatan bahwa kejadian dapat mengubah total populasi tertutup. Simulasi tetap menyertakan kejadian.',
  'no-infection': 'Tidak ada kompartemen terinfeksi, sehingga tidak ada R₀.',
  'no-population':
    'Ukuran populasi tertutup ditentukan oleh nilai awalnya. Kompartemen rentan belum diberi nilai awal, sehingga tidak ada R₀. Berikan nilai awal, misalnya S(0) = 990 dan I(0) = 10.',
  'imported-infection':
    'Kompartemen terinfeksi tetap terisi sekalipun tidak ada yang terinfeksi, sehingga tidak ada titik kesetimbangan bebas penyakit maupun R₀.',
  'unbounded-population':
    'Tanpa penyakit, populasi tumbuh tanpa batas, sehingga tidak ada titik kesetimbangan bebas penyakit maupun R₀. Cobalah menuliskan model dalam proporsi.',
  unsettled:
    'Tanpa penyakit, sistem tidak menuju titik kesetimbangan tak negatif, sehingga tidak ada R₀.',
  'undefined-rates':
    'Pada keadaan bebas penyakit ada laju atau turunannya yang tidak terdefinisi, seperti 0/0 ketika populasi habis, sehingga tidak ada R₀.',
  'singular-v':
    'Matriks V singular: ada kompartemen terinfeksi yang tidak pernah ditinggalkan. Tidak ada R₀.',
  'growing-v':
    'Kompartemen terinfeksi tumbuh sekalipun tanpa infeksi baru, sehingga FV⁻¹ tidak menyatakan banyaknya kasus dan tidak ada R₀. Tuliskan setiap infeksi baru sebagai aliran ke kompartemen terinfeksi.',
  'negative-f':
    'Pada keadaan bebas penyakit ada laju infeksi baru yang negatif, sehingga FV⁻¹ tidak menyatakan banyaknya kasus dan tidak ada R₀.',
  'no-eigenvalues': 'Nilai eigen FV⁻¹ tidak berhasil dihitung, sehingga R₀ tidak diberikan.',
  'unstable-disease-free':
    'Titik kesetimbangan bebas penyakit sudah tidak stabil tanpa adanya penyakit, sehingga R₀ < 1 tidak membuatnya stabil.',
  'susceptibles-drain':
    'Tanpa penyakit pun kompartemen rentan menjadi kosong. R₀ dihitung pada keadaan awal dengan semua orang rentan, yang bukan titik kesetimbangan.',
  'tied-r0':
    'Dua jalur penularan memberikan nilai yang sama untuk R₀, sehingga grafiknya bersudut di sini. Setiap indeks merupakan rata-rata indeks ketika parameternya dinaikkan dan ketika diturunkan.',
  'no-indices':
    'Pada nilai-nilai ini R₀ tidak memiliki turunan, sehingga tidak ada indeks sensitivitasnya.',
  'search-capped':
    'Himpunan kompartemen yang mungkin kosong terlalu banyak, sehingga pencarian titik kesetimbangan berhenti pada batasnya. Mungkin ada yang terlewat.',
  'undefined-when-empty':
    'Jika semua kompartemen kosong, ada laju yang bernilai 0/0. Karena itu, keadaan tersebut tidak dicantumkan sebagai titik kesetimbangan.',
};

export const analysisWarning: typeof english.analysisWarning = (code) => ({
  code,
  message: messages[code],
});
