import { formatNumber, joinItems } from '../../../common/numbers.ts';
import { eigenvalueWords } from '../../../common/words/kinds/eigenvalues.ts';
import { phaseWords } from '../../../common/words/kinds/phase.ts';
import { traceWords as words } from '../../../common/words/kinds/trace-determinant.ts';
import { stabilityOf } from '../../../numerics/analysis/stability.ts';
import { along, fractionOf, type Span } from '../../helpers/axes.ts';
import type { Mark, Picture, Plot } from '../../description.ts';
import type { Kind, ViewInput } from '../../kind.ts';
import { placesOf, rootsOf, type Place } from './places.ts';
import type { Options } from './setup.ts';

const SHAPES = { stable: 'disc', unstable: 'circle', undecided: 'half' } as const;

function describe({ problem, options: { drag, x, y }, state }: ViewInput<Options>): Picture {
  const places: Place[] = drag
    ? [{ trace: Number(state[drag[0]]), determinant: Number(state[drag[1]]) }]
    : placesOf(problem);
  const points = places.map((place): Mark => ({
    mark: 'points',
    x: [place.trace],
    y: [place.determinant],
    shape: place.determinant < 0 ? 'saddle' : SHAPES[stabilityOf(rootsOf(place))],
    colour: place.kind === 'endemic' ? 'vermillion' : 'ink',
    label: place.kind && eigenvalueWords.places[place.kind],
  }));
  const plot: Plot = {
    panel: 'plot',
    shape: 'square',
    x: { ...x, label: words.trace },
    y: { ...y, label: words.determinant },
    marks: [...regionsOf(x, y), ...points],
  };
  if (drag) {
    const [{ trace, determinant }] = places;
    plot.gesture = {
      gesture: 'drag',
      hint: words.hint,
      x: { name: drag[0] },
      y: { name: drag[1] },
      at: [trace, determinant],
    };
  }
  const outside = places.filter(({ trace, determinant }) =>
    [fractionOf(x, trace), fractionOf(y, determinant)].some((share) => share < 0 || share > 1),
  );
  const status = places.map(tell).join(' ') || phaseWords.equilibria([], 0);
  return {
    panels: [plot],
    legend: [
      { label: words.stable, colour: 'blue', swatch: 'area' },
      { label: words.parabola, colour: 'ink', swatch: 'dashed' },
    ],
    status,
    notes: outside.length ? [phaseWords.outside(outside.length)] : [],
    summary: `${words.summary} ${status}`,
  };
}

/** The five regions, cut by the axes and by the parabola τ² = 4Δ. */
function regionsOf(x: Span, y: Span): Mark[] {
  const [wide, high] = [Math.max(-x.min, x.max), Math.max(-y.min, y.max)];
  const reach = Math.min(wide, 2 * Math.sqrt(high));
  const traces = along({ min: -reach, max: reach }, 81);
  const text = (label: string, across: number, up: number): Mark => ({
    mark: 'text',
    label,
    x: across,
    y: up,
    colour: 'grey',
  });
  const names = [x.min, x.max].flatMap((side) => [
    text(words.focus, 0.4 * Math.sign(side) * Math.min(reach, Math.abs(side)), 0.85 * y.max),
    text(words.node, 0.8 * side, Math.min(y.max, (0.7 * side) ** 2 / 4) / 3),
  ]);
  return [
    { mark: 'area', x: [-wide, 0, 0, -wide], y: [0, 0, high, high], colour: 'blue' },
    { mark: 'rule', axis: 'y', value: 0, colour: 'ink' },
    { mark: 'line', x: [0, 0], y: [0, high], colour: 'ink', weight: 'thin' },
    {
      mark: 'line',
      x: traces,
      y: traces.map((trace) => trace ** 2 / 4),
      colour: 'ink',
      weight: 'thin',
      dash: 'dashed',
    },
    ...names,
    text(phaseWords.sorts.saddle, x.max / 2, y.min / 2),
  ];
}

function tell(place: Place): string {
  const roots = rootsOf(place);
  const [[first, turn], [second]] = roots.map((root) =>
    root.map((part) => formatNumber(part, { digits: 3 })),
  );
  const values = roots[0][1] ? eigenvalueWords.pair(first, turn) : joinItems([first, second]);
  return words.roots(values, place.kind && eigenvalueWords.places[place.kind]);
}

export default { describe } satisfies Kind<Options>;
