const UNITS = new Map([
  ['minute', 'menit'],
  ['hour', 'jam'],
  ['day', 'hari'],
  ['week', 'minggu'],
  ['month', 'bulan'],
  ['quarter', 'triwulan'],
  ['year', 'tahun'],
]);

/** A unit of time in Indonesian. One that is not a known English unit stays as typed. */
export const timeUnit = (unit?: string): string =>
  unit ? (UNITS.get(unit.replace(/s$/, '')) ?? unit) : 'satuan waktu';

/** What follows the label of an axis of time: " (hari)", or nothing. */
export const inUnit = (unit?: string): string => (unit ? ` (${timeUnit(unit)})` : '');
