import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { retyped } from '../../common/decimals/typed.ts';
import { nameLabel } from '../../common/label.ts';
import { NEUTRAL, readNumber, type Notation } from '../../common/numbers.ts';
import { figureWords } from '../../common/words/figure.ts';
import { locale } from '../../common/words/locale.ts';
import { lackingWords as words } from '../../common/words/workbench.ts';
import { Label } from '../../plot/Label.tsx';
import { useCarried, type Packing } from '../carried.ts';
import type { Lacking } from '../worker/read.ts';

/** A line of the model language for what was typed, or what is wrong with it. 1/7 stays 1/7. */
export function lineFor(name: string, typed: string): { line: string } | { fault: string } {
  const reading = readNumber(typed);
  if ('fault' in reading) {
    const isAmbiguous = reading.fault === 'ambiguous';
    return { fault: isAmbiguous ? figureWords.ambiguous(typed) : figureWords.notANumber };
  }
  const isFraction = /^\d+(\.\d+)?\/\d+(\.\d+)?$/.test(typed);
  return { line: `${name} = ${isFraction ? typed : reading.value}` };
}

type Typed = [name: string, text: string][];

/** A text that is no number stays behind, since 15.000 would be one in another language. */
const allRetyped = (typed: Typed, from: Notation, to: Notation): Typed =>
  typed.map(([name, text]) => [
    name,
    'value' in readNumber(text, from) ? retyped(text, from, to) : '',
  ]);

const PACKING: Packing<Map<string, string>, Typed> = {
  pack: (typed) => allRetyped([...typed], locale, NEUTRAL),
  unpack: (typed) => new Map(allRetyped(typed, NEUTRAL, locale)),
};

interface Props {
  lacking: Lacking;
  onLines: (lines: string[]) => void;
}

/** Asks for the values that a text lacks. Those that are filled in are written, as one edit. */
export function ValuesForm({ lacking: { names, starts }, onLines }: Props): JSX.Element {
  const [typed, setTyped] = useCarried('values', new Map<string, string>(), PACKING);
  const [wasRefused, setRefused] = useState(false);
  const given = new Map(
    [...names, ...starts].flatMap((name) => {
      const text = typed.get(name)?.trim();
      return text ? [[name, lineFor(name, text)] as const] : [];
    }),
  );

  function submit(event: JSX.TargetedSubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const lines = [...given.values()].flatMap((one) => ('line' in one ? one.line : []));
    const firstBad = [...given].find(([, one]) => 'fault' in one)?.[0];
    setRefused(!!firstBad || !lines.length);
    if (firstBad)
      [...event.currentTarget.querySelectorAll('input')]
        .find(({ name }) => name === `given ${firstBad}`)
        ?.focus();
    else if (lines.length) {
      setTyped(new Map());
      onLines(lines);
    }
  }

  function field(name: string): JSX.Element {
    const one = wasRefused ? given.get(name) : undefined;
    const fault = one && 'fault' in one ? one.fault : undefined;
    const id = `given--${encodeURIComponent(name)}`;
    return (
      <div key={name} class="field">
        <label for={id}>
          <Label text={nameLabel(name)} />
        </label>
        <input
          id={id}
          name={`given ${name}`}
          type="text"
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
          value={typed.get(name) ?? ''}
          aria-invalid={fault ? true : undefined}
          aria-describedby={fault ? `${id}--fault` : undefined}
          onInput={({ currentTarget: { value } }) =>
            setTyped((old) => new Map(old).set(name, value))
          }
        />
        {fault && (
          <p class="fault" id={`${id}--fault`} role="alert">
            {fault}
          </p>
        )}
      </div>
    );
  }

  return (
    <form class="live values-form no-print" onSubmit={submit}>
      <fieldset>
        <legend>{words.values}</legend>
        <p class="note">{words.introduction}</p>
        <div class="fields">{names.map(field)}</div>
      </fieldset>
      {starts.length > 0 && (
        <fieldset>
          <legend>{words.starts}</legend>
          <p class="note">{words.aboutStarts}</p>
          <div class="fields">{starts.map(field)}</div>
        </fieldset>
      )}
      <p class="launch">
        <button class="primary">{words.write}</button>
        <span role="alert">{wasRefused && !given.size && words.noneGiven}</span>
      </p>
    </form>
  );
}
