import type { JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { formatNumber } from '../../common/numbers.ts';
import { ownDataWords as words } from '../../common/words/workbench.ts';
import { fitAxis } from '../../figures/helpers/axes.ts';
import { shownTime } from '../../numerics/data/time/clock.ts';
import type { Overview } from '../worker/table.ts';

/** Indices of the overview's times. */
type Ends = [number, number];

interface Props {
  overview: Overview;
  ends: Ends;
  onChange: (ends: Ends) => void;
}

/** In pixels: how near an end a press must be to take it, and how far it must go to be a drag. */
const REACH = 16;
const SLACK = 4;
const MOST_STRIPS = 3;

/** What was read against time, with the window to drag. Its two ends are sliders. */
export function WindowPlot({ overview, ends: settled, onChange }: Props): JSX.Element {
  const { places, series } = overview;
  const labels = overview.labels.map(shownTime);
  const last = labels.length - 1;
  const [held, setHeld] = useState<Ends>();
  const drag = useRef<{ x: number; anchor: number; ends?: Ends }>();
  const ends = held ?? settled;

  function indexAt({ clientX, currentTarget }: JSX.TargetedPointerEvent<HTMLElement>): number {
    const { left, width } = currentTarget.getBoundingClientRect();
    const distances = places.map((place) => Math.abs(left + place * width - clientX));
    return distances.indexOf(Math.min(...distances));
  }
  function press(event: JSX.TargetedPointerEvent<HTMLElement>): void {
    if (event.button) return;
    const { left, width } = event.currentTarget.getBoundingClientRect();
    const [toFirst, toLast] = ends.map((j) => Math.abs(left + places[j] * width - event.clientX));
    // The end that stays is the other one, or the point of the press for a fresh window.
    const anchor =
      Math.min(toFirst, toLast) > REACH ? indexAt(event) : ends[toFirst < toLast ? 1 : 0];
    drag.current = { x: event.clientX, anchor };
    event.currentTarget.setPointerCapture(event.pointerId);
  }
  function move(event: JSX.TargetedPointerEvent<HTMLElement>): void {
    const now = drag.current;
    if (!now || (!now.ends && Math.abs(event.clientX - now.x) < SLACK)) return;
    const j = indexAt(event);
    setHeld((now.ends = [Math.min(now.anchor, j), Math.max(now.anchor, j)]));
  }
  function release({ type }: PointerEvent): void {
    const dragged = drag.current?.ends;
    drag.current = undefined;
    setHeld(undefined);
    if (type === 'pointerup' && dragged && dragged[0] < dragged[1]) onChange(dragged);
  }
  const limitsOf = (side: number): Ends =>
    side ? [Math.min(ends[0] + 1, last), last] : [0, Math.max(ends[1] - 1, 0)];
  function nudge(event: KeyboardEvent, side: number): void {
    const page = Math.ceil(last / 10);
    const steps = {
      ArrowLeft: -1,
      ArrowDown: -1,
      ArrowRight: 1,
      ArrowUp: 1,
      PageDown: -page,
      PageUp: page,
      Home: -last,
      End: last,
    };
    const step = steps[event.key as keyof typeof steps];
    if (!step) return;
    event.preventDefault();
    const [low, high] = limitsOf(side);
    onChange(ends.with(side, Math.min(Math.max(ends[side] + step, low), high)) as Ends);
  }

  const percent = (place: number): string => `${100 * place}%`;
  return (
    <div class="window-plot">
      <div
        class="strips"
        onPointerDown={press}
        onPointerMove={move}
        onPointerUp={release}
        onPointerCancel={release}
      >
        {series.slice(0, MOST_STRIPS).map((one) => (
          <Strip {...one} overview={overview} ends={settled} />
        ))}
        <div class="outside" style={{ left: 0, width: percent(places[ends[0]]) }} />
        <div class="outside" style={{ right: 0, width: percent(1 - places[ends[1]]) }} />
        {ends.map((j, side) => (
          <div
            class="end"
            style={{ left: percent(places[j]) }}
            role="slider"
            tabIndex={0}
            aria-label={words.windowEnds[side]}
            aria-valuemin={limitsOf(side)[0]}
            aria-valuemax={limitsOf(side)[1]}
            aria-valuenow={j}
            aria-valuetext={labels[j]}
            onKeyDown={(event) => nudge(event, side)}
          />
        ))}
      </div>
      <div class="times" aria-hidden="true">
        <span>{labels[0]}</span>
        {held && (
          <strong>
            {labels[held[0]]} – {labels[held[1]]}
          </strong>
        )}
        <span>{labels[last]}</span>
      </div>
    </div>
  );
}

/** One series. Its height is fitted to the window, so that a small first wave can be seen. */
function Strip({
  name,
  values,
  overview,
  ends,
}: Overview['series'][0] & Omit<Props, 'onChange'>): JSX.Element {
  const { places, labels } = overview;
  const { top, line, dots } = useMemo(() => {
    const { min, max } = fitAxis('', [values.slice(ends[0], ends[1] + 1)]);
    const points = values.flatMap((y, j) =>
      Number.isFinite(y)
        ? `${(1000 * places[j]).toFixed(1)} ${(100 - (100 * (y - min)) / (max - min)).toFixed(1)}`
        : [],
    );
    const path = (each: string[]): string => each.map((point) => `M${point}h0`).join('');
    return {
      top: max,
      line: points.length ? `M${points.join('L')}` : '',
      dots: points.length > 150 ? '' : path(points),
    };
  }, [values, ...ends]);
  return (
    <div class="strip">
      <p>
        <span>{formatNumber(top, { digits: 3 })}</span> {name}
      </p>
      <svg
        viewBox="0 0 1000 100"
        preserveAspectRatio="none"
        role="img"
        aria-label={words.plotOf(name, shownTime(labels[0]), shownTime(labels.at(-1)!))}
      >
        <path d={line} />
        <path class="dots" d={dots} />
      </svg>
    </div>
  );
}
