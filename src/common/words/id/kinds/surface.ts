import type * as english from '../../kinds/surface.ts';

export const surfaceWords: typeof english.surfaceWords = {
  time: 'waktu',
  orbit: 'orbit',
  hidden: 'di balik permukaan',
  shadow: 'bayangannya',
  levels: (name) => `kurva ketinggian ${name}`,
  rim: (name, value) => `${name} = ${value}`,
  rising: (name) => `${name} naik`,
  falls: (name) => `Pada orbit ini ${name} tidak pernah naik.`,
  rises: (name, from, to, more) =>
    `Fungsi ${name} naik dari $t$ = ${from} sampai ${to}${more ? `, dan pada ${more} selang sesudahnya` : ''}. Fungsi ini bukan fungsi Lyapunov pada daerah mana pun yang memuat orbit ini.`,
  undefined: (name) =>
    `Pada sebagian orbit ini, ${name} tidak mempunyai nilai berhingga. Jika ada logaritma, tidak boleh ada tingkat yang nol.`,
  flat: (name) => `Di sini ${name} konstan, sehingga tidak ada permukaan yang dapat digambar.`,
  summary: (name, across, along) =>
    `Permukaan ${name} di atas bidang ${across} dan ${along}, dengan satu orbit padanya, serta ${name} terhadap waktu.`,
};
