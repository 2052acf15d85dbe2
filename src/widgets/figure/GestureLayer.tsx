import type { JSX } from 'preact';
import { useContext, useRef, useState } from 'preact/hooks';
import { plainText } from '../../common/label.ts';
import { formatNumber, joinItems } from '../../common/numbers.ts';
import { fractionOf, roundValueAt, valueAt } from '../../figures/helpers/axes.ts';
import type { Axis, Driven, Gesture, Plot } from '../../figures/description.ts';
import { interpolate } from '../../figures/helpers/interpolate.ts';
import type { State } from '../../figures/spec.ts';
import { allowed } from '../../figures/runtime/values.ts';
import { percent } from '../../plot/geometry.ts';
import { FigureContext, type FigureApi } from './context.ts';
import { afterKey, afterStroke, pointOf, type Place } from './drawing.ts';

const ARROWS: Record<string, Place> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowDown: [0, -1],
  ArrowUp: [0, 1],
};

const within = (fraction: number): number => Math.min(Math.max(fraction, 0), 1);

/**
 * Turns the pointer and the keys into changes of state. A finger that moves up or down scrolls
 * the page, unless it began on the grip.
 */
export function GestureLayer({ plot, gesture }: { plot: Plot; gesture: Gesture }): JSX.Element {
  const figure = useContext(FigureContext);
  const held = useRef<{ place: Place; moved: boolean }>();
  const [aim, setAim] = useState<Place>([0.5, 0.5]);
  const [pen, setPen] = useState(0);
  const underPen =
    gesture.gesture === 'draw' && pointOf(gesture, String(figure.state[gesture.setting]), pen);
  const at = gesture.gesture === 'drag' ? gesture.at : underPen;
  const grip: Place = at
    ? [within(fractionOf(plot.x, at[0])), within(fractionOf(plot.y, at[1]))]
    : aim;

  function act(from: Place, to: Place, moving: boolean): void {
    figure.change(changeOf(plot, gesture, figure, from, to), moving);
  }
  function placeOf(event: PointerEvent): Place {
    const box = (event.currentTarget as HTMLElement).getBoundingClientRect();
    return [(event.clientX - box.left) / box.width, (box.bottom - event.clientY) / box.height];
  }

  function down(event: PointerEvent): void {
    if (event.button !== 0) return;
    (event.currentTarget as HTMLElement).setPointerCapture(event.pointerId);
    held.current = { place: placeOf(event), moved: false };
  }
  function move(event: PointerEvent): void {
    if (!held.current || gesture.gesture === 'pick') return;
    const { place, moved } = held.current;
    const to = placeOf(event);
    const mayScroll = event.pointerType === 'touch' && event.target === event.currentTarget;
    const [across, up] = [Math.abs(to[0] - place[0]), Math.abs(to[1] - place[1])];
    if (mayScroll && !moved && (across < 0.02 || across < up)) return;
    held.current = { place: to, moved: true };
    act(place, to, true);
  }
  function up(event: PointerEvent): void {
    if (held.current) act(held.current.place, placeOf(event), false);
    held.current = undefined;
  }
  function cancel(): void {
    if (held.current?.moved) figure.release();
    held.current = undefined;
  }

  function press(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    const picks = gesture.gesture === 'pick';
    if (!arrow && !(picks && (event.key === 'Enter' || event.key === ' '))) return;
    event.preventDefault();
    if (!arrow) return act(aim, aim, false);
    if (gesture.gesture === 'draw') {
      const next = afterKey(String(figure.state[gesture.setting]), pen, arrow, event.shiftKey);
      setPen(next.pen);
      return figure.change({ [gesture.setting]: next.curve });
    }
    const step = event.shiftKey ? 0.1 : 0.02;
    const to: Place = [grip[0] + step * arrow[0], grip[1] + step * arrow[1]];
    if (picks) return setAim([within(to[0]), within(to[1])]);
    // A key moves one value, and leaves the other exactly as it was.
    const one = gesture.gesture === 'drag' && { ...gesture, [arrow[0] ? 'y' : 'x']: undefined };
    figure.change(changeOf(plot, one || gesture, figure, grip, to));
  }

  return (
    <div
      class={`layer gesture ${gesture.gesture}`}
      tabIndex={0}
      role="application"
      aria-label={plainText(gesture.hint)}
      onPointerDown={down}
      onPointerMove={move}
      onPointerUp={up}
      onPointerCancel={cancel}
      onKeyDown={press}
    >
      {gesture.gesture !== 'turn' && (
        <i class="grip" style={{ left: percent(grip[0]), bottom: percent(grip[1]) }} />
      )}
      {underPen && (
        <span class="pen visually-hidden" role="status">
          {joinItems(
            [plot.x, plot.y].map(
              ({ label }, i) => `${plainText(label)}: ${formatNumber(underPen[i], { digits: 3 })}`,
            ),
          )}
        </span>
      )}
    </div>
  );
}

function changeOf(plot: Plot, gesture: Gesture, figure: FigureApi, from: Place, to: Place): State {
  const entry = (name: string, value: number): State => {
    const control = figure.controls.find((candidate) => candidate.name === name);
    return control?.control === 'number' ? { [name]: allowed(control, value) } : {};
  };
  const drive = (driven: Driven | undefined, axis: Axis, fraction: number): State => {
    if (!driven) return {};
    const { name, table } = driven;
    if (!table) return entry(name, roundValueAt(axis, fraction));
    const value = interpolate(table.axis, table.value, valueAt(axis, within(fraction)));
    return entry(name, Number(value.toPrecision(4)));
  };

  switch (gesture.gesture) {
    case 'drag':
      return { ...drive(gesture.x, plot.x, to[0]), ...drive(gesture.y, plot.y, to[1]) };
    case 'pick': {
      const points = String(figure.state[gesture.setting]).split(';').filter(Boolean);
      points.push(`${roundValueAt(plot.x, to[0])},${roundValueAt(plot.y, to[1])}`);
      return { [gesture.setting]: points.slice(-gesture.most).join(';') };
    }
    case 'draw': {
      const curve = String(figure.state[gesture.setting]);
      return { [gesture.setting]: afterStroke(plot, gesture, curve, [from, to]) };
    }
    case 'turn': {
      const turned = (name: string, by: number): number =>
        Math.round(10 * (Number(figure.state[name]) - 200 * by)) / 10;
      const across = turned(gesture.across, to[0] - from[0]);
      const wrapped = Math.round(10 * (across - 360 * Math.round(across / 360))) / 10;
      return {
        ...entry(gesture.across, wrapped),
        ...entry(gesture.up, turned(gesture.up, to[1] - from[1])),
      };
    }
  }
}
