import { nameLabel } from '../../../common/label.ts';
import { formatNumber } from '../../../common/numbers.ts';
import { curveWords as words } from '../../../common/words/kinds/curve.ts';
import { compartmentIndex, valuesOf, withValues, type Problem } from '../../../numerics/problem.ts';
import type { Values } from '../../../numerics/system.ts';
import { along, fitAxis } from '../../helpers/axes.ts';
import { PALETTE } from '../../colours.ts';
import type { Line, Mark, Picture, Plot } from '../../description.ts';
import { valueOf } from '../../helpers/formula.ts';
import { r0Of } from '../../helpers/r0.ts';
import { keyOf, type Kind, type ViewInput } from '../../kind.ts';
import { r0Table } from '../../helpers/r0-table.ts';
import type { Options } from './setup.ts';

const SAMPLES = 121;

function describe({ problem, options, memo }: ViewInput<Options>): Picture {
  const { x: name, axis, curves, yRange, logY } = options;
  const now = scopeOf(problem, r0Of(problem).value ?? NaN);
  const swept = Object.hasOwn(valuesOf(problem), name);
  const { x, ys } = memo(keyOf(problem, [name]), () => {
    // R₀ costs more than all the rest, so it is found only at as many points as its shape needs.
    const table = swept && options.usesR0 ? r0Table(problem, name, axis) : undefined;
    const x = table ? Float64Array.from(table.value) : along(axis, SAMPLES);
    const scopes = Array.from(x, (at, i) =>
      swept
        ? scopeOf(withValues(problem, { [name]: at }), table?.axis[i])
        : scopeOf(problem, now.R0, { [name]: at }),
    );
    return { x, ys: curves.map(({ is }) => scopes.map((scope) => valueOf(is, scope))) };
  });

  // The lowest band is as high as its curve, and a name above that curve would lie in the next band.
  const lowest = curves.findIndex(({ fill }) => fill);
  const lines = curves.map(({ label, colour, dash, guide }, i): Line => ({
    mark: 'line',
    x,
    y: ys[i],
    colour: colour ?? (guide ? 'grey' : PALETTE[i % PALETTE.length]),
    dash: dash ?? (guide ? 'dashed' : 'solid'),
    weight: guide ? 'thin' : undefined,
    series: !swept,
    label: i === lowest ? undefined : label,
    name: label,
  }));
  const filled = lines.filter((_, i) => curves[i].fill);
  const marks: Mark[] = filled.map(({ y, colour, name }, i) => {
    const floor = Array.from(filled[i - 1]?.y ?? x.map(() => 0)).reverse();
    const outline = { x: [...x, ...x.toReversed()], y: [...Array.from(y), ...floor] };
    return { mark: 'area', ...outline, colour, label: i === 0 ? name : undefined };
  });
  marks.push(...lines);
  for (const point of options.points) {
    const at = { x: [valueOf(point.x, now)], y: [valueOf(point.y, now)] };
    marks.push({ mark: 'points', ...at, shape: point.shape, colour: 'ink', label: point.label });
  }

  const solid = lines.filter((_, i) => !curves[i].guide);
  const data = solid.map((line) => line.y);
  const y = yRange
    ? { label: options.yLabel, min: yRange[0], max: yRange[1], log: logY }
    : fitAxis(options.yLabel, data, { log: logY });
  if (y.min < 0 && y.max > 0) {
    marks.unshift({ mark: 'rule', axis: 'y', value: 0, colour: 'ink', zero: true });
  }
  const plot: Plot = { panel: 'plot', x: axis, y, marks };
  if (swept) {
    const heights = curves.filter(({ guide }) => !guide).map(({ is }) => valueOf(is, now));
    marks.unshift({ mark: 'rule', axis: 'x', value: now[name], colour: 'grey' });
    solid.forEach(({ colour }, i) =>
      marks.push({ mark: 'points', shape: 'disc', x: [now[name]], y: [heights[i]], colour }),
    );
    const hint = words.hint(nameLabel(name));
    plot.gesture = { gesture: 'drag', hint, x: { name }, at: [now[name], heights[0]] };
  }

  const courses = solid.flatMap((line) => {
    const drawn = Array.from(line.y).filter((height) => !Number.isNaN(height));
    if (drawn.length === 0) return [];
    return words.course(line.name!, formatNumber(drawn[0]), formatNumber(drawn.at(-1)!));
  });
  return {
    panels: [plot],
    summary: words.summary(y.label, axis.label, courses),
  };
}

/** What a formula may name. A compartment has its start value unless `free` gives it another. */
function scopeOf(problem: Problem, R0 = NaN, free: Values = {}): Values {
  const { system, p } = problem;
  const state = problem.x0.slice();
  for (const [name, at] of Object.entries(free)) state[compartmentIndex(system, name)] = at;
  const shorthands = new Float64Array(system.shorthands.length);
  system.kernel.shorthands(free.t ?? 0, state, p, shorthands);
  const scope = valuesOf(problem);
  system.compartments.forEach(({ name }, i) => (scope[name] = state[i]));
  system.shorthands.forEach(({ name }, i) => (scope[name] = shorthands[i]));
  return { R0, ...scope, ...free };
}

export default { describe } satisfies Kind<Options>;
