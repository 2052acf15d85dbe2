import type { ComponentProps, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { neutralFormula, neutralTime, retyped } from '../../common/decimals/typed.ts';
import { isAmbiguous, meaningsOf, NEUTRAL, readNumber } from '../../common/numbers.ts';
import { locale } from '../../common/words/locale.ts';
import { typedWords } from '../../common/words/typed.ts';
import { Field } from './Field.tsx';

interface Kind {
  shown: (neutral: string) => string;
  read: typeof neutralFormula;
}

const KINDS = {
  date: { shown: (text) => text, read: (text) => ({ text }) },
  time: {
    shown: (text) => ('value' in readNumber(text, NEUTRAL) ? retyped(text, NEUTRAL, locale) : text),
    read: (text) =>
      isAmbiguous(readNumber(text))
        ? { fault: typedWords.ambiguous(meaningsOf(text)) }
        : neutralTime(text),
  },
  formula: { shown: (text) => retyped(text, NEUTRAL, locale), read: neutralFormula },
} satisfies Record<string, Kind>;

interface Props extends ComponentProps<typeof Field> {
  holds: keyof typeof KINDS;
}

/** A box whose numbers are typed in the reader's notation, and kept in the neutral. */
export function NotationField({
  holds,
  value,
  placeholder,
  onCommit,
  ...rest
}: Props): JSX.Element {
  const [refused, setRefused] = useState<{ text: string; fault: string; over?: string }>();
  const { shown, read }: Kind = KINDS[holds];
  // A refusal goes when the value is set by other means, such as a drag of the window.
  const refusal = refused?.over === value ? refused : undefined;

  function commit(text: string): void {
    const neutral = read(text);
    setRefused('fault' in neutral ? { text, fault: neutral.fault, over: value } : undefined);
    if ('text' in neutral) onCommit(neutral.text);
  }

  return (
    <>
      <Field
        {...rest}
        value={refusal?.text ?? (value && shown(value))}
        placeholder={placeholder && shown(placeholder)}
        onCommit={commit}
      />
      {refusal && (
        <p class="refusal" role="alert">
          {refusal.fault}
        </p>
      )}
    </>
  );
}
