import { solverWords } from '../../common/words/engine/solver.ts';
import { occurrences, type Occurrence } from '../events/schedule.ts';
import type { ExplicitMethod, Step } from '../system.ts';
import { accuracyFor, fastestRate, reviewFloors, squaredError, VANISHING } from './accuracy.ts';
import { dormandPrinceStep } from './dormand-prince.ts';
import { explicitStep } from './explicit.ts';
import { denseLinearisation, differenceJacobian } from './linearisation.ts';
import type { Ode } from './ode.ts';
import { borrowNodes, extend, forget, returnNodes, strideOf, type Path } from './path.ts';
import { rosenbrockStep } from './rosenbrock.ts';
import { diagnose, isJump, settleExtinct, type Failure } from './stall.ts';
import { REVIEW, StepControl } from './step-control.ts';
import { NEXT, ROWS } from './step.ts';
import { Switcher } from './switches/switcher.ts';
import { tableaux } from './tableaux.ts';

export type Method = ExplicitMethod | 'rosenbrock';

export interface SolverSettings {
  /** The end of the run, which may lie before its start. */
  until: number;
  /** The start of the run; 0 unless given. */
  from?: number;
  /** Whether the events at the start have already happened. They have, unless the start is 0. */
  resumed?: boolean;
  /** `auto`, the default, is Dormand–Prince, with Rosenbrock wherever the problem is stiff. */
  method?: Method | 'auto';
  /** A fixed step. Euler, Heun and RK4 take 500 steps without it; the others adapt theirs. */
  step?: number;
  /** The relative error allowed in one step; 10⁻⁸ unless given. */
  tolerance?: number;
  /** The longest adaptive step. With rates that depend on time it is 1/500 of the run by default. */
  maxStep?: number;
  /** The cap on steps, rejected ones included. */
  maxSteps?: number;
  /** Called after each step; `true` ends the run there. `x` is reused, so copy what you keep. */
  stop?: (t: number, x: Float64Array, path: Path) => boolean;
  /** `false` keeps only the last step in the path, to save memory. */
  keep?: boolean;
}

export interface Solution extends Path {
  /** The time reached, and the state there. */
  end: number;
  state: Float64Array;
  /** `rosenbrock` if `auto` took it for any step. */
  method: Method;
  /** `stiff` is the number of accepted steps that were Rosenbrock's. */
  counts: { accepted: number; rejected: number; stiff: number };
  /** Whether `stop` ended the run. */
  stopped: boolean;
  /** Why the run ended early. The path is good up to there. */
  failure: Failure | null;
  /** The stretches of time in which the state slid along a jump in the rates, if there are any. */
  slides?: [number, number][];
  /** The events that happened, for a model that has any. Each is the `step` of the path it names. */
  events?: (Occurrence & { step: number })[];
}

export const DEFAULT_TOLERANCE = 1e-8;

/** Solves x′ = f(t, x) from `x0`. Every solution in the engine comes from this one loop. */
export function integrate(ode: Ode, x0: ArrayLike<number>, settings: SolverSettings): Solution {
  checkSettings(settings);
  const { until, from = 0, method = 'auto', stop, keep = true } = settings;
  const { rhs, p } = ode;
  const n = x0.length;
  const span = Math.abs(until - from);
  const direction = Math.sign(until - from);
  const explicitMethod = method === 'auto' || method === 'rosenbrock' ? 'dormand-prince' : method;
  const fixed = settings.step ?? (explicitMethod === 'dormand-prince' ? 0 : span / 500);
  const maxStep = settings.maxStep ?? (ode.forced ? span / 500 : span);
  const maxSteps = settings.maxSteps ?? Math.min(500_000, keep ? 8e6 / strideOf(n) : Infinity);

  const x = new Float64Array(n);
  const slope = new Float64Array(n);
  const work = new Float64Array(ROWS * n);
  const counts = { accepted: 0, rejected: 0, stiff: 0 };
  const nodes = borrowNodes(n);
  const run: Solution = {
    size: n,
    steps: 0,
    nodes,
    end: from,
    state: x,
    method: explicitMethod,
    counts,
    stopped: false,
    failure: null,
  };
  nodes[0] = from;
  for (let i = 0; i < n; i++) nodes[1 + i] = x[i] = x0[i];

  const accuracy = accuracyFor(x, Math.max(settings.tolerance ?? DEFAULT_TOLERANCE, 1e-13));
  const linear =
    ode.linearisation ?? denseLinearisation(ode.jacobian ?? differenceJacobian(rhs, n), n);
  const explicit =
    ode.steps?.[explicitMethod] ??
    (explicitMethod === 'dormand-prince'
      ? dormandPrinceStep(rhs, n)
      : explicitStep(tableaux[explicitMethod], rhs, n));
  let implicit: Step | undefined;
  const control = new StepControl(method, fixed || maxStep, linear.size);

  const due = eventsDue(ode, settings);
  if (typeof due === 'string') run.failure = { t: from, cause: due };
  else if (ode.events) run.events = [];
  const waiting = typeof due === 'string' ? [] : due.reverse();

  // The run goes from one event to the next, and `goal` is the end of the present stretch.
  let t = from;
  let goal = waiting.at(-1)?.t ?? until;
  const switches = !fixed && (ode.timeGuards ?? ode.stateGuards);
  const slides: [number, number][] = [];
  let switcher = switches ? new Switcher(ode, x, t, goal, slides) : undefined;
  let fixedSteps = 0;
  let stalls = 0;
  let crossed = false;
  let fresh = true;

  for (let tries = 0; !run.failure && (t !== until || waiting.length); tries++) {
    if (t === goal) {
      if (!keep) forget(run);
      happen(ode, waiting.pop()!, run, work);
      if (run.failure || (run.stopped = stop?.(t, x, run) ?? false)) break;
      goal = waiting.at(-1)?.t ?? until;
      if (switches) switcher = new Switcher(ode, x, t, goal, slides);
      fresh = true;
      continue;
    }
    if (tries >= maxSteps) {
      run.failure = { t, cause: 'step-cap' };
      break;
    }
    if (tries % REVIEW === 0 || crossed || fresh) {
      if (!fixed) for (let i = 0; i < n; i++) if (Math.abs(x[i]) < VANISHING) x[i] = 0;
      (switcher?.slide ?? ode).rhs(t, x, p, slope);
      for (let i = 0; i < n; i++) work[i] = slope[i];
      if (!fixed) linear.moveTo(t, x, p);
      const rate = fastestRate(linear);
      if (fresh && !fixed) control.start(x, slope, rate, span);
      fresh = false;
      reviewFloors(accuracy, ode, linear, t, control.h, x);
      if (!fixed) control.chooseMethod(rate, Math.abs(until - t), tries);
    }

    const edge = switcher ? switcher.edge : goal;
    crossed = t === edge;
    if (crossed) {
      const far = switcher!.cross(x, work);
      if (switcher!.slide && ode.onJump) {
        run.failure = { t, cause: 'sliding' };
        break;
      }
      if (!keep) forget(run);
      extend(run, (t = far), x, work);
      if ((run.stopped = stop?.(t, x, run) ?? false)) break;
      continue;
    }

    const shortest = 4 * Number.EPSILON * Math.abs(t) + 1e-300;
    const stalled = !fixed && (control.h <= shortest || stalls > 0);
    // A rate such as u/abs(u) is 0/0 at one instant, which a second, longer try can step over.
    if (stalled) control.h = stalls++ ? 61 * shortest : shortest;
    const { h, stiff } = control;
    let next = fixed ? from + direction * fixed * (fixedSteps + 1) : t + direction * h;
    // An event parts a fixed step in two, and the later steps keep their times.
    if (direction * (next - edge) < 1e-9 * h) fixedSteps++;
    if (direction * (edge - next) < (fixed ? 1e-9 : 0.01) * h) next = edge;
    const step =
      switcher?.slide?.step ?? (stiff ? (implicit ??= rosenbrockStep(ode, linear, n)) : explicit);
    step(t, next - t, x, p, work);
    const error = squaredError(accuracy, x, work);
    const good = fixed
      ? !Number.isNaN(error)
      : error <= 1 || (stalled && isJump(accuracy, x, work));

    if (!good) {
      counts.rejected++;
      if (stalled && (settleExtinct(ode, accuracy, t, h, x, work) || stalls === 1)) continue;
      if (fixed || stalled) {
        run.failure = diagnose(t, Math.abs(t - from), x, work, fixed > 0);
        break;
      }
      control.reject(error, Math.abs(next - t), tries);
      continue;
    }

    if (switcher) {
      next = switcher.cut(t, next, x, work);
      stalls = 0;
      if (next === t) continue;
    }
    if (!keep) forget(run);
    extend(run, next, x, work);
    counts.accepted++;
    if (stiff) counts.stiff++;
    t = next;
    if (stop?.(t, x, run)) {
      run.stopped = true;
      break;
    }
    if (!fixed) control.accept(error);
    stalls = 0;
  }
  run.end = t;
  if (slides.length) run.slides = slides;
  returnNodes(run);
  if (method === 'rosenbrock' || counts.stiff) run.method = 'rosenbrock';
  return run;
}

function eventsDue({ events }: Ode, settings: SolverSettings): ReturnType<typeof occurrences> {
  if (!events) return [];
  const { until, from = 0, resumed = from !== 0 } = settings;
  if (until >= from) return occurrences(events.schedules, from, until, !resumed);
  if (occurrences(events.schedules, until, from).length)
    throw new RangeError(solverWords.backwards);
  return [];
}

/** Adds the jump of one occurrence to the run, as a step of length zero. */
function happen(ode: Ode, occurrence: Occurrence, run: Solution, work: Float64Array): void {
  const after = work.fill(0).subarray(NEXT * run.size, (NEXT + 1) * run.size);
  after.set(run.state);
  ode.events!.jump(occurrence, after);
  const component = after.findIndex((value) => !Number.isFinite(value));
  if (component >= 0) run.failure = { t: occurrence.t, cause: 'bad-amount', component };
  else {
    run.events!.push({ ...occurrence, step: run.steps });
    extend(run, occurrence.t, run.state, work);
  }
}

function checkSettings(settings: SolverSettings): void {
  const { until, from = 0, method = 'auto', step = 1, tolerance = 1, maxStep = 1 } = settings;
  if (method !== 'auto' && method !== 'rosenbrock' && !Object.hasOwn(tableaux, method))
    throw new RangeError(solverWords.badMethod(method));
  if (!Number.isFinite(until - from)) throw new RangeError(solverWords.badSpan);
  if (!(step > 0 && step < Infinity && maxStep > 0)) throw new RangeError(solverWords.badStep);
  if (!(tolerance > 0 && tolerance <= 1)) throw new RangeError(solverWords.badTolerance);
}
