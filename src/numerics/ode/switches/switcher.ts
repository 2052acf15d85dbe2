/** Ends each step at the next switch of the rates, and carries the run across it. */
import type { Step } from '../../system.ts';
import { dormandPrinceStep } from '../dormand-prince.ts';
import type { Ode } from '../ode.ts';
import { DENSE, NEXT } from '../step.ts';
import { slideAt, type Place, type Slide } from './slide.ts';
import { firstChange, instantAt, stopFinder, type Stop } from './stops.ts';

export class Switcher {
  /** No step may pass this time. A run that has reached it must `cross`. */
  edge: number;
  /** Set while the state slides along a switch: the field, and the step to take with it. */
  slide?: Slide & { step: Step };
  /** The times at which slides began and ended. */
  private readonly slides: [number, number][];
  private readonly ode: Ode;
  private readonly until: number;
  private readonly span: number;
  private readonly findStop?: (from: number) => Stop | undefined;
  private stop?: Stop;
  /** The far side of a switch in the state, once a step has been cut short at it. */
  private far?: Place;
  /** The sides of the state's guards in this step, and room for others to compare. */
  private readonly sides: Float64Array;
  private readonly others: Float64Array;
  private readonly point: Float64Array;

  constructor(ode: Ode, x: Float64Array, from: number, until: number, slides: [number, number][]) {
    this.ode = ode;
    this.slides = slides;
    this.edge = this.until = until;
    this.span = until - from;
    this.findStop = ode.timeGuards && stopFinder(ode.timeGuards, ode.p, this.span, until);
    this.sides = new Float64Array((ode.stateGuards?.count ?? 0) + 1);
    this.others = this.sides.slice();
    this.point = x.slice();
    this.lookAhead(from);
    this.readSides(from, x, this.sides);
  }

  /** Cuts the good step in `work` short at its first switch in the state. Gives its end. */
  cut(t: number, next: number, x: Float64Array, work: Float64Array): number {
    if (!this.ode.stateGuards) return next;
    const { point, sides, others } = this;
    const timeAt = (theta: number): number => (theta === 1 ? next : t + theta * (next - t));
    const hasChanged = (theta: number): boolean => {
      interpolate(x, work, theta, point);
      this.readSides(timeAt(theta), point, others);
      return firstChange(sides, others) >= 0;
    };
    let [same, changed] = [0, [0.25, 0.5, 0.75, 1].find(hasChanged)];
    if (changed === undefined) return next;
    while (Math.abs((changed - same) * (next - t)) > 2 * instantAt(next, this.span)) {
      const middle: number = (same + changed) / 2;
      if (hasChanged(middle)) changed = middle;
      else same = middle;
    }
    interpolate(x, work, changed, point);
    this.far = { t: timeAt(changed), x: point.slice() };
    shorten(x, work, same, point);
    return (this.edge = timeAt(same));
  }

  /** Writes into `work` the step, an instant long, that crosses the switch at `edge`. Gives its end. */
  cross(x: Float64Array, work: Float64Array): number {
    const { ode, slide, span } = this;
    const near = { t: this.edge, x };
    const inState = this.far !== undefined;
    const far = this.far ?? { t: this.stop!.after, x: x.slice() };
    const guards = inState ? ode.stateGuards! : ode.timeGuards!;
    const [before, after] = [near, far].map((place) => {
      const sides = new Float64Array(guards.count);
      guards.sides(place.t, place.x, ode.p, sides);
      return sides;
    });
    const k = firstChange(before, after);
    this.far = this.slide = undefined;
    if (slide) {
      // Any switch ends a slide. One that should go on begins again at once.
      slide.settle(near.t, far.x);
      this.slides.at(-1)![1] = far.t;
    } else if (k >= 0 && k < guards.jumps) {
      const begun = inState && slideAt(ode.rhs, guards, ode.p, k, [near, far], span);
      if (begun) {
        const step = dormandPrinceStep(begun.rhs, x.length);
        this.slide = { ...begun, step };
        this.slides.push([near.t, this.until]);
        begun.settle(far.t, far.x);
      } else ode.onJump?.(guards, k, near, far);
    }
    work.fill(0).set(far.x, NEXT * x.length);
    if (inState && span * (far.t - (this.stop?.before ?? this.until)) <= 0)
      this.edge = this.stop?.before ?? this.until;
    else this.lookAhead(far.t);
    this.readSides(far.t, far.x, this.sides);
    return far.t;
  }

  private lookAhead(t: number): void {
    this.stop = this.findStop?.(t);
    this.edge = this.stop?.before ?? this.until;
  }

  private readSides(t: number, x: Float64Array, out: Float64Array): void {
    out[out.length - 1] = 0;
    (this.slide ?? this.ode.stateGuards)?.sides(t, x, this.ode.p, out);
  }
}

/** The state at the fraction θ of the step in `work`, by the interpolant of `path.ts`. */
function interpolate(x: Float64Array, work: Float64Array, theta: number, out: Float64Array): void {
  const n = x.length;
  for (let i = 0, at = DENSE * n; i < n; i++, at++) {
    const end = work[NEXT * n + i];
    const bow = work[at] + theta * (work[at + n] + theta * work[at + 2 * n]);
    out[i] = theta === 1 ? end : x[i] + theta * (end - x[i] + (1 - theta) * bow);
  }
}

/** Makes the step in `work` the first fraction σ of itself, with the same curve. */
function shorten(x: Float64Array, work: Float64Array, sigma: number, end: Float64Array): void {
  const n = x.length;
  interpolate(x, work, sigma, end);
  work.set(end, NEXT * n);
  for (let i = 0, at = DENSE * n; i < n; i++, at++) {
    const [a, b, c] = [work[at], work[at + n], work[at + 2 * n]];
    work[at + 2 * n] = c * sigma ** 4;
    work[at + n] = work[at + 2 * n] - (c - b) * sigma ** 3;
    work[at] = work[at + n] - (b - a) * sigma ** 2;
  }
}
