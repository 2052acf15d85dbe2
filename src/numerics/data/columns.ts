/** A table's columns by name, and their cells. */
import { tableWords as words } from '../../common/words/engine/table.ts';
import { nearestName } from '../expression/names.ts';
import { TableError, type Cells } from './fault.ts';
import { spreadRows, type Column, type Table } from './table.ts';

/** A name without its case, accents and spacing. */
export const lettersOf = (name: string): string =>
  name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\s_.#-]|[\u0300-\u036f]/g, '');

/** The names to offer in place of one that is not there, with the likeliest first. */
export function likeliestFirst(names: string[], wanted: string): string[] {
  const [letters, slip] = [lettersOf(wanted), nearestName(wanted, names)];
  const isLike = (name: string): boolean => name === slip || lettersOf(name).includes(letters);
  return [...new Set([...names.filter(isLike), ...names])];
}

/** Columns by their exact name; else by name in any case and spacing; else by label or number. */
export function findColumns({ columns }: Table, wanted: string): Column[] {
  const letters = lettersOf(wanted);
  const tests: ((column: Column) => boolean)[] = [
    ({ name }) => name === wanted.trim(),
    ({ name }) => lettersOf(name) === letters,
    ({ labels = [] }) => labels.some((label) => lettersOf(label) === letters),
    // A command written for one language must work in the other.
    ({ position }) =>
      wanted.trim() === String(position) ||
      [words.unnamed(position), `column ${position}`, `kolom ${position}`]
        .map(lettersOf)
        .includes(letters),
  ];
  for (const test of tests) {
    const found = columns.filter(test);
    if (found.length) return found;
  }
  return [];
}

export function columnNamed(table: Table, wanted: string): Column {
  const found = findColumns(table, wanted);
  const [first, second] = found;
  if (first && !second) return first;
  const namesOf = (columns: Column[]): string[] => columns.map(({ name }) => name);
  if (second?.labels)
    throw new TableError(words.severalRows(wanted, namesOf(found)), { remedy: 'sum' });
  if (second) throw new TableError(words.twoColumns(wanted, first.position, second.position));

  const { columns, headerRow, sheet } = table;
  const rows = columns.filter(({ labels }) => labels);
  const known = likeliestFirst(namesOf(rows.length ? rows : columns), wanted);
  const cause = rows.length ? words.noRow(wanted, known) : words.noColumn(wanted, known, headerRow);
  const others = sheet?.all.filter((name) => name !== sheet.name) ?? [];
  if (!others.length) throw new TableError(cause);
  const message = `${cause} ${words.otherSheets(sheet!.name, others)}`;
  throw new TableError(message, { remedy: 'sheet', example: others[0] });
}

export interface Term {
  column: Column;
  sign: 1 | -1;
}

/**
 * The columns of a sum or difference, such as `confirmed-recovered-dead`. A name that holds a sign
 * is tried whole first. With `all`, a label stands for the sum of all the rows that have it.
 */
export function termsOf(table: Table, wanted: string, all = false): Term[] {
  const pieces = wanted.split(/(?=[+-])/);
  const terms: Term[] = [];
  for (let from = 0; from < pieces.length;) {
    const sign = from && pieces[from][0] === '-' ? -1 : 1;
    const nameTo = (to: number): string =>
      pieces
        .slice(from, to)
        .join('')
        .slice(from ? 1 : 0);
    let to = Math.min(pieces.length, from + 8);
    while (to > from + 1 && !findColumns(table, nameTo(to)).length) to--;
    const found = findColumns(table, nameTo(to));
    const columns = all && found[0]?.labels ? found : [columnNamed(table, nameTo(to).trim())];
    for (const column of columns) terms.push({ column, sign });
    from = to;
  }
  return terms;
}

export const cellsOf = (table: Table, column: Column): Cells => ({
  name: column.name,
  texts: Array.from({ length: table.length }, (_, i) => table.cell(i, column)),
  addressOf: (i) => table.addressOf(i, column),
});

export const sampleOf = (table: Table, column: Column, count = 500): string[] =>
  spreadRows(table.length, count).map((i) => table.cell(i, column));

/** The different values of a column in order of first use, up to `most` of them. */
export function valuesIn(table: Table, column: Column, most = 5000): string[] {
  const values = new Set<string>();
  for (let i = 0; i < table.length && values.size < most; i++) values.add(table.cell(i, column));
  return [...values];
}
