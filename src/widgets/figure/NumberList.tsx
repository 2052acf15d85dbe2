import type { JSX } from 'preact';
import { useContext, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { figureWords as words } from '../../common/words/figure.ts';
import { locale } from '../../common/words/locale.ts';
import { readControl } from '../../figures/runtime/values.ts';
import type { ListControl } from '../../figures/spec.ts';
import { Label } from '../../plot/Label.tsx';
import { FigureContext } from './context.ts';

interface Props {
  id: string;
  control: ListControl;
  resets: number;
}

/** A text box for several numbers. */
export function NumberList({ id, control, resets }: Props): JSX.Element {
  const { state, change } = useContext(FigureContext);
  const { name, meaning } = control;
  const value = String(state[name]);
  const text = value.replaceAll(';', '; ').replaceAll('.', locale.decimalMark);

  // What was typed stays in the box until the list changes by some other means.
  const [draft, setDraft] = useState<{
    text: string;
    value: string;
    resets: number;
    fault?: string;
  }>();
  const typed = draft?.value === value && draft.resets === resets ? draft : undefined;

  function type(input: string): void {
    const reading = readControl(control, input, locale);
    if ('fault' in reading) return setDraft({ text: input, value, resets, fault: reading.fault });
    setDraft({ text: input, value: String(reading.value), resets });
    change({ [name]: reading.value });
  }

  // On a slow line a reader may type before the script has arrived.
  const box = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    if (box.current!.value !== text) type(box.current!.value);
  }, []);

  return (
    <>
      <label class="list" title={words.listHint}>
        <span>
          <Label text={meaning} />
        </span>
        <input
          ref={box}
          name={name}
          type="text"
          autocomplete="off"
          spellcheck={false}
          placeholder={words.automatic}
          value={typed?.text ?? text}
          aria-invalid={typed?.fault ? true : undefined}
          aria-describedby={typed?.fault ? `${id}--fault` : undefined}
          onInput={(event) => type(event.currentTarget.value)}
        />
      </label>
      {typed?.fault && (
        <p class="fault" id={`${id}--fault`} role="alert">
          {typed.fault}
        </p>
      )}
    </>
  );
}
