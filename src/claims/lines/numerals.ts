/** In a language with decimal commas, says how a row's numerals were read if they have two readings. */
import { splitOutside } from '../../common/brackets.ts';
import { unclearArgumentsIn } from '../../common/decimals/typed.ts';
import { ambiguousPointsIn, meaningsOf } from '../../common/numbers.ts';
import { locale } from '../../common/words/locale.ts';
import { typedWords as say } from '../../common/words/typed.ts';
import type { Judged } from './findings.ts';
import { withMarks } from './print.ts';
import { plainSigns } from './text/signs.ts';

const COMMA_BEFORE_THREE = /(?<![\d.,])[1-9]\d{0,2},\d{3}(?![.,]?\d)/g;

const argumentsOf = (inside: string): string =>
  splitOutside(plainSigns(`(${inside})`).slice(1, -1), /,/g)
    .map(withMarks)
    .join(`${locale.separator} `);

/** `judged` are the sentences of the row that was `typed`. */
export function notesOnNumerals(typed: string, judged: Judged[]): string[] {
  if (locale.decimalMark !== ',') return [];
  const text = typed.normalize('NFKC').replace(/\{([.,])\}/g, '$1');
  const points = ambiguousPointsIn(text).map((numeral) => {
    const [whole, decimal] = meaningsOf(numeral);
    const wasWhole = judged.some(
      ({ sentence, variant }) =>
        variant && sentence.text.includes(numeral) && !variant.includes(numeral),
    );
    return (wasWhole ? say.takenAsWhole : say.takenAsDecimal)(numeral, decimal, whole);
  });
  // A comma is always the decimal mark, which needs saying only where it may be why a line fails.
  const fails = judged.some(({ finding }) => finding?.verdict === 'fails');
  const commas = ((fails && text.match(COMMA_BEFORE_THREE)) || []).map((numeral) =>
    say.commaIsDecimal(numeral, numeral.replace(',', '')),
  );
  const unclear = unclearArgumentsIn(text.replaceAll('maks', 'max'));
  const calls = unclear ? [say.argumentsTaken(unclear, argumentsOf(unclear))] : [];
  return [...new Set([...points, ...commas.slice(0, 1), ...calls])];
}
