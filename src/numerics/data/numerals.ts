/** Numbers as spreadsheets write them. A mark has one meaning in a column, found from its cells. */
import { withMark } from '../../common/numbers.ts';
import { tableWords as words } from '../../common/words/engine/table.ts';
import type { Choices, DecimalMark } from './choices.ts';
import { aboutCell, cellError, type Cells, type TableWarning } from './fault.ts';

export const isMissing = (text: string): boolean =>
  /^(|#?n\/?a|n\.a\.|nan|nat|null|<na>|\.{2,3}|…)$/i.test(text);

/** The accounting format of spreadsheets writes zero as a dash, and statistical offices no data. */
export const isDash = (text: string): boolean => /^[-–—]+$/.test(text);

/** Thousands are grouped by the other mark, a space or an apostrophe; in India, also in twos. */
const FORMS = {
  '.': /^[+-]?(?:(?:\d+|[1-9]\d{0,2}([, '’])(?:(?:\d\d\1)+|(?:\d{3}\1)*)\d{3})(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?%?$/i,
  ',': /^[+-]?(?:(?:\d+|[1-9]\d{0,2}([. '’])(?:\d{3}\1)*\d{3})(?:,\d+)?|,\d+)(?:e[+-]?\d+)?%?$/i,
};

/** NaN if the text is no finite number with that decimal mark. */
export function readNumeral(text: string, mark: DecimalMark): number {
  if (/^\d{1,15}$/.test(text)) return Number(text);
  if (text.length > 400 || !FORMS[mark].test(text)) return NaN;
  const bare = text.replace(mark === '.' ? /[, '’%]/g : /[. '’%]/g, '').replace(',', '.');
  const value = Number(bare) / (text.endsWith('%') ? 100 : 1);
  return Number.isFinite(value) ? value : NaN;
}

export const isNumeral = (text: string): boolean =>
  !Number.isNaN(readNumeral(text, '.')) || !Number.isNaN(readNumeral(text, ','));

/** The only decimal mark with which a cell is a number: 0,5 and 1.200.000 both show a comma. */
export function markShownBy(text: string): DecimalMark | undefined {
  if (!/[.,]/.test(text)) return undefined;
  const [point, comma] = [readNumeral(text, '.'), readNumeral(text, ',')].map(Number.isNaN);
  return point === comma ? undefined : point ? ',' : '.';
}

export interface Clues extends Pick<Choices, 'decimal' | 'dash'> {
  /** The mark that the table's numbers show, if they agree. */
  shown: DecimalMark | null;
  delimiter: string | null;
}

/** A column as numbers, with NaN where one is missing. */
export function readNumerals(
  cells: Cells,
  clues: Clues,
  warnings: TableWarning[],
): { values: number[]; mark: DecimalMark | null } {
  const mark = clues.decimal ?? markOf(cells, clues, warnings);
  const values = cells.texts.map((text, i) => {
    const value = readNumeral(text, mark ?? '.');
    if (!Number.isNaN(value) || isMissing(text)) return value;
    if (isNumeral(text)) throw cellError(cells, i, words.otherMark(text, words.marks[mark ?? '.']));
    if (!isDash(text)) throw cellError(cells, i, words.notANumber(text));
    if (!clues.dash) throw cellError(cells, i, words.dash(text), { remedy: 'dash' });
    return clues.dash === 'zero' ? 0 : NaN;
  });
  return { values, mark };
}

function markOf(
  cells: Cells,
  { shown, delimiter }: Clues,
  warnings: TableWarning[],
): DecimalMark | null {
  const { texts } = cells;
  const telling = texts.find(markShownBy);
  if (telling) return markShownBy(telling)!;
  const i = texts.findIndex((text) => /[.,]/.test(text) && isNumeral(text));
  if (i < 0) return null;

  // All that is left is like 1.234. Among counts such as 12 and 345 its mark groups thousands.
  const written = texts[i].includes('.') ? '.' : ',';
  const grouping = texts.filter((text) => /^[1-9]\d{0,2}$/.test(text)).length > 1;
  const byShape = grouping === (written === '.') ? ',' : '.';
  const usual = delimiter === ';' ? ',' : delimiter === ',' || !grouping ? '.' : null;
  if (!shown && usual !== byShape)
    throw cellError(cells, i, words.twoReadings(texts[i]), { remedy: 'decimal' });
  const mark = shown ?? byShape;
  if (shown !== byShape) {
    const message = words.assumedMark(texts[i], withMark(String(readNumeral(texts[i], mark))));
    warnings.push({
      code: 'decimal-mark',
      message: aboutCell(cells, i, message),
      remedy: 'decimal',
    });
  }
  return mark;
}
