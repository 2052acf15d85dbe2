import type { ComponentProps, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { retyped } from '../../common/decimals/typed.ts';
import { isAmbiguous, NEUTRAL, readNumber, type Notation } from '../../common/numbers.ts';
import { figureWords } from '../../common/words/figure.ts';
import { locale } from '../../common/words/locale.ts';
import { Field } from './Field.tsx';

interface Props extends ComponentProps<typeof Field> {
  dated?: boolean;
}

/**
 * A box for a time in a table. A number is typed in the reader's notation, and kept in the neutral.
 */
export function TimeField({ dated, label, value, placeholder, onCommit }: Props): JSX.Element {
  const [ambiguous, setAmbiguous] = useState<string>();
  const carried = (text: string, from: Notation, to: Notation): string =>
    !dated && 'value' in readNumber(text, from) ? retyped(text, from, to) : text;

  function commit(text: string): void {
    const isRefused = !dated && isAmbiguous(readNumber(text));
    setAmbiguous(isRefused ? text : undefined);
    if (!isRefused) onCommit(carried(text, locale, NEUTRAL));
  }

  return (
    <>
      <Field
        label={label}
        value={ambiguous ?? (value && carried(value, NEUTRAL, locale))}
        placeholder={placeholder && carried(placeholder, NEUTRAL, locale)}
        onCommit={commit}
      />
      {ambiguous && (
        <p class="refusal" role="alert">
          {figureWords.ambiguous(ambiguous)}
        </p>
      )}
    </>
  );
}
