const UNITS = new Map([
  ['hour', 'jam'],
  ['day', 'hari'],
  ['week', 'minggu'],
  ['month', 'bulan'],
  ['year', 'tahun'],
]);

/** A model's `time:` in Indonesian. A unit that is not a known English one stays as typed. */
export const timeUnit = (unit: string): string => UNITS.get(unit.replace(/s$/, '')) ?? unit;

/** What follows the label of an axis of time: " (hari)", or nothing. */
export const inUnit = (unit?: string): string => (unit ? ` (${timeUnit(unit)})` : '');
