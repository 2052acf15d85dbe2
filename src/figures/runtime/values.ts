import { formatNumber, NEUTRAL, readNumber, type Notation } from '../../common/numbers.ts';
import { figureWords as words } from '../../common/words/figure.ts';
import { typedWords } from '../../common/words/typed.ts';
import type { Control, FigureSpec, NumberControl, State } from '../spec.ts';

/** Reads what a link or an author gives for a control or, in the reader's notation, its box. */
export function readControl(
  control: Control,
  text: string,
  notation: Notation = NEUTRAL,
): { value: number | string } | { fault: string } {
  switch (control.control) {
    case 'number':
      return readWithinLimits(control, text, notation);
    case 'switch':
      if (/^(1|true|0|false)$/.test(text)) return { value: /^[1t]/.test(text) ? 1 : 0 };
      return { fault: words.mustBeOneOf(['0', '1']) };
    case 'choice': {
      const choices = control.choices.map(({ value }) => value);
      return choices.includes(text) ? { value: text } : { fault: words.mustBeOneOf(choices) };
    }
    case 'list':
      return readList(text, control.most, notation);
    case 'hidden': {
      const fits = text.length <= 2000 && new RegExp(`^(?:${control.pattern})$`).test(text);
      return fits ? { value: text } : { fault: words.damaged };
    }
  }
}

/** Beside decimal commas: `1,2,3`, `0.5,1`, or a space that may be within a number, as in `12 500`. */
const UNCLEAR_LIST =
  /,\d+,\d|(?<![\d.])(?:0\.\d+|\d+\.(?!\d{3},)\d+),\d|(?<![\d.,])\d{1,3} \d{3}(?!\d)|\d (?:0|[.,])\d/;

function readList(
  text: string,
  most: number,
  notation: Notation,
): { value: string } | { fault: string } {
  if (notation.decimalMark === ',' && UNCLEAR_LIST.test(text))
    return { fault: typedWords.unclearList };
  // A comma parts two numbers unless it may be a decimal mark.
  const isOneNumber = (part: string): boolean =>
    notation.decimalMark === ',' || /^[^,.]*,[^,.]*$/.test(part);
  const parts = text
    .replace(/(?<=\d)\u202f(?=\d{3})/g, '')
    .replace(/\s*([/×*·^])\s*|\s+(%)/g, '$1$2')
    .split(/;|,?\s|,$/)
    .flatMap((part) => (isOneNumber(part) ? part : part.split(',')))
    .filter(Boolean);
  if (parts.length > most) return { fault: words.tooMany(most) };
  const values: number[] = [];
  for (const part of parts) {
    const reading = readWithinLimits({ limits: [null, null] }, part, notation);
    if ('fault' in reading) return reading;
    values.push(reading.value);
  }
  return { value: values.join(';') };
}

function readWithinLimits(
  { limits: [low, high], integer }: Pick<NumberControl, 'limits' | 'integer'>,
  text: string,
  notation: Notation,
): { value: number } | { fault: string } {
  const reading = readNumber(text, notation);
  if ('fault' in reading) {
    return { fault: reading.fault === 'ambiguous' ? words.ambiguous(text) : words.notANumber };
  }
  const { value } = reading;
  if (value < (low ?? -Infinity) || value > (high ?? Infinity)) {
    const [from, to] = [low, high].map((end) => (end === null ? null : formatNumber(end)));
    return { fault: words.outside(from, to) };
  }
  return integer && !Number.isInteger(value) ? { fault: words.notWhole } : reading;
}

/** Adds `change` to `changes`, and drops whatever is back at its default. */
export function changed(spec: FigureSpec, changes: State, change: State): State {
  const all = { ...changes, ...change };
  const kept = spec.controls.filter((control) => {
    if (!Object.hasOwn(all, control.name)) return false;
    return all[control.name] !== control.initial || ('follows' in control && control.follows);
  });
  return Object.fromEntries(kept.map(({ name }) => [name, all[name]]));
}

/** The nearest value that a control allows. */
export function allowed({ limits: [low, high], integer }: NumberControl, value: number): number {
  const within = Math.min(Math.max(value, low ?? -Infinity), high ?? Infinity);
  return integer ? Math.round(within) : within;
}
