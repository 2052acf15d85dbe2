import { tableWords as words } from '../../common/words/engine/table.ts';
import type { Choices } from './choices.ts';
import type { Series } from './series.ts';
import type { Table } from './table.ts';
import { shownTime } from './time/clock.ts';

const MOST_LISTED = 8;

/** How a table was read, as pairs of a heading and a few words. `series` adds the time column. */
export function accountOf(
  table: Table,
  series?: Series,
  { where = [] }: Choices = {},
): [heading: string, text: string][] {
  const { encoding, delimiter, sheet, decimal, headerRow, skipped } = table;
  const marks = series?.marks.length ? series.marks : decimal ? [decimal] : [];
  const skips = skipped
    .slice(0, MOST_LISTED)
    .map(({ from, to, why }) => `${from}${to > from ? `–${to}` : ''} (${words.skips[why]})`);
  if (skipped.length > MOST_LISTED) skips.push(words.more(skipped.length - MOST_LISTED));
  const steps = Object.entries(words.steps).filter(([step]) => series?.steps[step as 'sorted']);
  const missing = series?.columns.flatMap(({ name, values }) => {
    const absent = values.filter((value) => value === null).length;
    return absent ? [words.missingIn(absent, name)] : [];
  });
  const lines: Record<keyof typeof words.account, string | null | undefined | false> = {
    sheet: sheet && words.sheetOf(sheet.name, sheet.all.length),
    encoding,
    delimiter: delimiter && words.delimiters[delimiter],
    decimal: marks.map((mark) => words.marks[mark]).join(', '),
    header: headerRow ? words.headerRow(headerRow) : words.none,
    rows: [table.length, ...steps.map(([, text]) => text)].join(', '),
    skipped: skips.join(', '),
    where: where.map(({ column, value }) => words.condition(column, value)).join(', '),
    time: series && timeIn(series),
    window: series && series.kept.count !== table.length && windowIn(series),
    missing: missing?.join(', '),
  };
  return Object.entries(words.account).flatMap(([key, heading]) => {
    const text = lines[key as keyof typeof lines];
    return text ? [[heading, text]] : [];
  });
}

const windowIn = ({ kept }: Series): string =>
  words.window({ ...kept, from: shownTime(kept.from), to: shownTime(kept.to) });

function timeIn({ time: { name, origin, order, unit }, steps }: Series): string {
  const parts = [
    steps.turned ? words.headerTimes : words.columnTimes(name),
    origin && words.countedFrom(shownTime(origin), unit),
    order && words.orders[order],
  ];
  return parts.filter(Boolean).join(', ');
}
