/** One region, sex or age out of many. */
import { ambiguousPointsIn } from '../../common/numbers.ts';
import { tableWords as words } from '../../common/words/engine/table.ts';
import type { Condition } from './choices.ts';
import { columnNamed, likeliestFirst, valuesIn } from './columns.ts';
import { TableError } from './fault.ts';
import { withRows, type Column, type Table } from './table.ts';

const MOST_REMEMBERED = 10_000;

export function rowsWhere(table: Table, conditions: Condition[] = []): Table {
  const byColumn = Map.groupBy(conditions, ({ column }) => columnNamed(table, column));
  let kept = table;
  for (const [column, some] of byColumn) {
    const rows = new Set(some.flatMap(({ value }) => rowsWith(kept, column, value.trim())));
    kept = withRows(kept, Uint32Array.from(rows).sort());
  }
  return kept;
}

/** What the spellings of one value share. A sign beside a digit counts: "age 1-4" is not "age 14". */
function keyOf(text: string): string | number {
  if (text && Number.isFinite(Number(text))) return Number(text);
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/(?<=\p{L})(?:\.|-(?=\p{L}))|[\s_]/gu, '');
}

/** In any spelling, since a table that was typed may have several. */
function rowsWith(table: Table, column: Column, value: string): number[] {
  const key = keyOf(value);
  // Where a point may part thousands, 15.000 must not find the rows that have 15.
  const isAsSpelt = typeof key === 'number' && ambiguousPointsIn(value).length > 0;
  const verdicts = new Map<string, boolean>();
  const rows: number[] = [];
  for (let i = 0; i < table.length; i++) {
    const text = table.cell(i, column);
    if (verdicts.size > MOST_REMEMBERED) verdicts.clear();
    if (!verdicts.has(text)) verdicts.set(text, isAsSpelt ? text === value : keyOf(text) === key);
    if (verdicts.get(text)) rows.push(i);
  }
  if (rows.length) return rows;
  const known = likeliestFirst(valuesIn(table, column), value);
  throw new TableError(words.noValue(value, column.name, known), {
    remedy: 'where',
    by: column.name,
    example: `${column.name}=${known[0]}`,
  });
}
