import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { figureWords } from '../../common/words/figure.ts';
import { isSetting, type FigureSpec, type Preset, type State } from '../../figures/spec.ts';
import { Label } from '../../plot/Label.tsx';

interface Props {
  spec: Pick<FigureSpec, 'controls' | 'presets'>;
  state: State;
  onPick: (preset: Preset) => void;
}

export function Presets({ spec, state, onPick }: Props): JSX.Element | null {
  const isCurrent = (preset: Preset): boolean =>
    spec.controls.every(({ name, initial }) => {
      const wanted = preset.state[name] ?? (isSetting(name) ? state[name] : initial);
      return state[name] === wanted;
    });

  // On a phone the row scrolls, and the chosen one may lie beyond its end.
  const row = useRef<HTMLDivElement>(null);
  const current = spec.presets.findIndex(isCurrent);
  useEffect(() => {
    const button = row.current?.children[current]?.getBoundingClientRect();
    if (!button) return;
    const { left, right } = row.current!.getBoundingClientRect();
    if (button.left >= left && button.right <= right) return;
    row.current!.scrollLeft += (button.left + button.right - left - right) / 2;
  }, [current]);

  if (!spec.presets.length) return null;
  return (
    <div ref={row} class="presets" role="group" aria-label={figureWords.scenarios}>
      {spec.presets.map((preset) => (
        <button type="button" aria-pressed={isCurrent(preset)} onClick={() => onPick(preset)}>
          <Label text={preset.title} />
        </button>
      ))}
    </div>
  );
}
