import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { plainText } from '../../common/label.ts';
import { formatNumber } from '../../common/numbers.ts';
import { figureWords } from '../../common/words/figure.ts';
import { locale } from '../../common/words/locale.ts';
import { fractionOf, roundValueAt } from '../../figures/helpers/axes.ts';
import type { NumberControl } from '../../figures/spec.ts';
import { allowed, readControl } from '../../figures/runtime/values.ts';
import { Label } from '../../plot/Label.tsx';
import { memo } from '../../plot/memo.ts';
import type { FigureApi } from './context.ts';

const STEPS = 200;

interface Props extends Pick<FigureApi, 'change' | 'release'> {
  id: string;
  control: NumberControl;
  value: number;
  resets: number;
}

/** What was typed in the box, and the value and count of resets that it goes with. */
type Draft = { text: string; fault?: string } & Pick<Props, 'value' | 'resets'>;

/** A slider, and a text box that the slider's range does not limit. */
export const Slider = memo((props: Props): JSX.Element => {
  const { id, control, value, resets, change, release } = props;
  const { name, symbol = '', meaning, unit, range, log, integer } = control;
  const span = { min: range[0], max: range[1], log };
  const steps = integer && !log ? Math.min(STEPS, span.max - span.min) : STEPS;
  const position = Math.round(steps * Math.min(Math.max(fractionOf(span, value), 0), 1));
  const text = formatNumber(value, { digits: 8, style: 'input' });

  // What was typed stays in the box until the value changes by some other means.
  const [draft, setDraft] = useState<Draft>();
  const typed = draft?.value === value && draft.resets === resets ? draft : undefined;

  function type(input: string): void {
    const reading = readControl(control, input, locale);
    if ('fault' in reading) return setDraft({ text: input, value, resets, fault: reading.fault });
    setDraft({ text: input, value: Number(reading.value), resets });
    change({ [name]: reading.value });
  }

  function slide(to: number): void {
    // Where several positions round to one value, an arrow key must still move on.
    const at = (step: number): number => allowed(control, roundValueAt(span, step / steps));
    const direction = Math.sign(to - position);
    let step = to;
    while (direction && at(step) === value && step > 0 && step < steps) step += direction;
    setDraft(undefined);
    change({ [name]: at(step) }, true);
  }

  // On a slow line a reader may use a control before its script has arrived.
  const box = useRef<HTMLInputElement>(null);
  const slider = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    if (box.current!.value !== text) type(box.current!.value);
    else if (slider.current!.valueAsNumber !== position) {
      slide(slider.current!.valueAsNumber);
      release();
    }
  }, []);

  const spoken = plainText(`${symbol} ${meaning}`).trim();
  return (
    <div class="slider">
      <label for={id} title={unit}>
        {symbol && (
          <span class="symbol">
            <Label text={symbol} />
          </span>
        )}{' '}
        <span class="meaning">
          <Label text={meaning} />
        </span>
      </label>
      <input
        ref={slider}
        type="range"
        max={steps}
        value={position}
        aria-label={figureWords.slider(spoken)}
        aria-valuetext={unit ? `${text} ${unit}` : text}
        onInput={(event) => slide(event.currentTarget.valueAsNumber)}
        onChange={release}
        onPointerUp={release}
      />
      <input
        ref={box}
        id={id}
        name={name}
        type="text"
        inputMode={control.limits[0] === null ? undefined : 'decimal'}
        autocomplete="off"
        spellcheck={false}
        value={typed?.text ?? text}
        aria-invalid={typed?.fault ? true : undefined}
        aria-describedby={typed?.fault ? `${id}--fault` : undefined}
        onInput={(event) => type(event.currentTarget.value)}
      />
      {typed?.fault && (
        <p class="fault" id={`${id}--fault`} role="alert">
          {typed.fault}
        </p>
      )}
    </div>
  );
});
