import type { ComponentChildren, JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { cached } from '../common/cached.ts';
import type { Mark, Plot } from '../figures/description.ts';
import { percent, piecesOf, type Frame, type Point, type Size } from './geometry.ts';
import { InsetPanel } from './InsetPanel.tsx';
import { Label, Spans } from './Label.tsx';
import { Labels } from './labels/Labels.tsx';
import { layOut } from './labels/layout.ts';
import type { Layout } from './labels/place.ts';
import { widthOf } from './labels/width.ts';
import { Legend } from './Legend.tsx';
import { Across, MarkShape } from './Marks.tsx';
import { memo } from './memo.ts';
import { ticksOf } from './ticks.ts';

interface Props {
  plot: Plot;
  id: string;
  summary: string;
  /** For a plot that will never be measured: its size on each medium, the narrowest first. */
  expected?: (Size & { medium: string })[];
  /** The data area as measured. */
  size?: Size;
  /** Leaves the series to uPlot. */
  withoutSeries?: boolean;
  /** Layers over the data area, given the pieces of each mark. */
  layers?: (curves: Point[][][]) => ComponentChildren;
}

/** Until a plot is measured, its labels are laid out for a phone, where they are tightest. */
const PHONE = { width: 266, height: 170 };

export function PlotPanel(props: Props): JSX.Element {
  const { plot, id, summary, size, expected, withoutSeries, layers } = props;
  const { x, y, marks, shape = 'wide', bare } = plot;
  const ratio = plot.equal ? (x.max - x.min) / (y.max - y.min) : undefined;
  const given = { x, y, ...(size ?? expected?.[0] ?? PHONE) };
  // Every description has new objects for its axes, though they seldom differ.
  const frame: Frame = useMemo(() => given, [JSON.stringify(given)]);
  // A mark that a kind hands over again, as the same object, is not drawn again.
  const known = useMemo(() => new WeakMap<Mark, Point[][]>(), [frame]);
  const curves = marks.map((mark) =>
    cached(known, mark, () =>
      mark.mark === 'line' || mark.mark === 'area' ? piecesOf(frame, mark.x, mark.y) : [],
    ),
  );
  const last = useRef<Layout>();
  const layouts = useMemo((): (Layout & { medium?: string })[] => {
    if (size) return [(last.current = layOut(plot, frame, curves, last.current))];
    if (!expected) return [layOut(plot, frame, curves)];
    return expected.map(({ medium, ...sides }) => ({
      ...layOut(plot, { x, y, ...sides }, curves),
      medium,
    }));
  }, [frame, marks, plot.inset, !size]);
  return (
    <div
      class={`panel plot${bare ? ' bare' : ''}${ratio ? ' equal' : ''}`}
      data-shape={shape}
      style={ratio ? { '--ratio': String(ratio) } : undefined}
    >
      {!bare && (
        <p class="axis-name y" aria-hidden="true">
          <Label text={y.label} />
        </p>
      )}
      <div class="data-area">
        <svg class="paint" width="100%" height="100%" role="img" aria-label={summary}>
          {!bare && <Axes frame={frame} low={shape === 'low'} />}
          {marks.map((mark, i) =>
            withoutSeries && mark.mark === 'line' && mark.series ? null : (
              <MarkShape mark={mark} frame={frame} pieces={curves[i]} id={`${id}-${i}`} />
            ),
          )}
          {layouts.map(({ labels, medium }) => (
            <Labels key={medium ?? !size} labels={labels} medium={medium} />
          ))}
        </svg>
        {layers?.(curves)}
        {plot.inset && <InsetPanel inset={plot.inset} outer={frame} id={`${id}-inset`} />}
      </div>
      {!bare && (
        <p class="axis-name x" aria-hidden="true">
          <Label text={x.label} />
        </p>
      )}
      {layouts.map(({ unplaced, medium }) => (
        <Legend key={medium ?? !size} entries={unplaced} medium={medium} />
      ))}
    </div>
  );
}

/** The pixels between the figure's edge and the end of a vertical axis's tick. See panels.css. */
const TICK_ROOM = 41;

/** A tick that is too long moves towards the plot, since a lost digit would change its value. */
function overflowOf(label: string): number {
  // Ticks are set in 12 pixels, and `widthOf` is for 13.
  return Math.max(0, Math.ceil((widthOf(label) * 12) / 13 - TICK_ROOM));
}

const Axes = memo(({ frame, low }: { frame: Frame; low: boolean }): JSX.Element => {
  // Low panels stand two to a row, even on a phone.
  const room = low ? 125 : 250;
  const longest = Math.max(...ticksOf(frame.x, 7).map(({ label }) => widthOf(label)));
  const across = ticksOf(frame.x, Math.min(7, 1 + Math.floor(room / (longest + 6))));
  const up = ticksOf(frame.y, low ? 4 : 8);
  return (
    <>
      <g class="grid">
        {up.map(({ fraction }) => (
          <Across axis="y" at={fraction} />
        ))}
      </g>
      <g class="axis">
        <Across axis="y" at={0} />
        {across.map(({ fraction }) => (
          <svg class="symbol" x={percent(fraction)} y="100%">
            <path d="M0 0v4" />
          </svg>
        ))}
      </g>
      <g class="ticks x" transform="translate(0 18)">
        {across.map(({ fraction, label }) => (
          // The last label may reach only as far as the margin.
          <text
            x={percent(fraction)}
            y="100%"
            dx={fraction > 0.97 ? Math.min(0, Math.round(14 - widthOf(label) / 2)) : undefined}
          >
            <Spans text={label} />
          </text>
        ))}
      </g>
      <g class="ticks y" transform="translate(-7 4)">
        {up.map(({ fraction, label }) => (
          <text y={percent(1 - fraction)} dx={overflowOf(label) || undefined}>
            <Spans text={label} />
          </text>
        ))}
      </g>
    </>
  );
});
