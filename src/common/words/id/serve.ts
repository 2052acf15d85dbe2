import type * as english from '../serve.ts';

export const serveWords: typeof english.serveWords = {
  summary: 'Buku ini, disajikan untuk komputer ini',
  help: (port) => `Penggunaan: threshold serve [--port N]

Menyajikan buku yang sudah dibangun, hanya untuk komputer ini. Tidak perlu internet.

  --port N  Port yang dipakai. Bawaan: PORT jika diatur, atau ${port}. 0 memilih port yang bebas.
  --help    Tampilkan teks ini.`,
  serving: (address) => `Buku dapat dibuka di ${address}\nTekan Ctrl+C untuk berhenti.`,
  takesNoFile: (given) => `serve tidak menerima "${given}". Untuk memilih port, tuliskan --port N.`,
  badPort: (given) => `--port ${given}: port harus bilangan bulat dari 0 sampai 65535.`,
  portTaken: (port) => `Port ${port} sedang dipakai. Pilih port lain dengan --port N.`,
  portBarred: (port) =>
    `Anda tidak diizinkan memakai port ${port}. Pilih port di atas 1023 dengan --port N.`,
  notBuilt: 'Buku belum dibangun. Di folder repositorinya, jalankan: npm run build',
};
