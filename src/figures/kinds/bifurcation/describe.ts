import { nameLabel } from '../../../common/label.ts';
import { formatNumber } from '../../../common/numbers.ts';
import { bifurcationWords as words } from '../../../common/words/kinds/bifurcation.ts';
import type { Bifurcation, Branch } from '../../../numerics/analysis/continuation/types.ts';
import { axisLabel, fitAxis, valueAt } from '../../helpers/axes.ts';
import { compartmentColours } from '../../colours.ts';
import type { LegendEntry, Line, Mark, Picture, Shape } from '../../description.ts';
import { equilibriaOf } from '../../helpers/equilibria.ts';
import { keyOf, type Kind, type ViewInput } from '../../kind.ts';
import { abscissaOf } from './abscissa.ts';
import { envelopeOf, paintCycles, type Envelope } from './cycles.ts';
import { guidesOf } from './guides.ts';
import type { Options } from './setup.ts';
import { DASHES, tracingKey, tracingOf } from './tracing.ts';

const SHAPES: Record<Branch['stability'], Shape> = {
  stable: 'disc',
  unstable: 'circle',
  undecided: 'half',
};

function describe(view: ViewInput<Options>, envelope?: Envelope): Picture {
  const { problem, options, state, memo } = view;
  const { parameter, span, show } = options;
  const { system } = problem;
  const epidemic = system.infected.length > 0;
  const [symbol, shown] = [parameter, system.compartments[show].name].map(nameLabel);
  const { branches, bifurcations, warnings } = tracingOf(view).diagram;
  const { axis: x, driven, place, notes } = abscissaOf(view);
  const colour = compartmentColours(system)[show];
  const colourOf = (kind: Branch['kind']): Line['colour'] =>
    epidemic && kind === 'disease-free' ? 'ink' : colour;
  const nameOf = (point: Bifurcation): string =>
    words.points[point.type === 'transcritical' && epidemic ? point.direction : point.type];

  // The same marks serve for as long as only the swept parameter moves.
  const lines = memo(`lines ${tracingKey(view)}`, () => {
    const lines = branches.map(({ kind, stability, points }): Line => {
      const name = [epidemic && words.kinds[kind], words.stability[stability]];
      return {
        mark: 'line',
        x: points.map(({ value }) => place(value)),
        y: points.map((point) => point.state[show]),
        colour: colourOf(kind),
        dash: DASHES[stability],
        name: name.filter(Boolean).join(', '),
      };
    });
    for (const kind of epidemic ? (['disease-free', 'endemic'] as const) : []) {
      const longest = lines
        .filter((_, i) => branches[i].kind === kind)
        .sort((a, b) => widthOf(b) - widthOf(a));
      if (longest[0]) longest[0].label = words.kinds[kind];
    }
    return lines;
  });

  const value = Number(state[parameter]);
  const now = place(value, true);
  const resting = equilibriaOf(problem) ?? [];
  const cycles =
    envelope &&
    memo(`cycles ${tracingKey(view)}`, () => paintCycles(envelope, place, options.yRange?.[1]));
  const marks: Mark[] = [
    ...(cycles?.marks ?? []),
    ...lines,
    ...bifurcations.map((point): Mark => {
      const at = { x: [place(point.value, true)], y: [point.state[show]] };
      const label = nameOf(point);
      return { mark: 'points', ...at, shape: 'diamond', colour: 'ink', label, name: label };
    }),
    ...resting.map(({ kind, stability, state: at }): Mark => {
      const shape = SHAPES[stability];
      return { mark: 'points', x: [now], y: [at[show]], shape, colour: colourOf(kind) };
    }),
  ];

  const name = system.compartments[show].name;
  const y = fitAxis(words.level(axisLabel(system, name)), [
    ...lines.map((line) => line.y),
    ...(envelope?.stretches.flatMap(({ min, max }) => [min, max]) ?? []),
  ]);
  if (options.yRange) [y.min, y.max] = options.yRange;
  if (options.root) y.root = true;
  // The cursor stops at zero, since the labels of the disease-free branch are below that.
  const cursor: Line = {
    mark: 'line',
    x: [now, now],
    y: [y.min, 2 * y.max - y.min],
    colour: 'grey',
    weight: 'thin',
  };
  marks.unshift(
    y.min === 0 ? cursor : { mark: 'rule', axis: 'x', value: now, colour: 'grey' },
    ...guidesOf(view, y, place),
  );
  // A branch at zero would be lost on the axis line, and on a phone its labels need the room below.
  if (y.min === 0) Object.assign(y, { min: valueAt(y, -0.21), ticksFrom: 0 });

  const events = [
    ...bifurcations.map((point) => ({ name: nameOf(point), value: point.value })),
    ...(envelope?.points.map(({ type, value }) => ({ name: words.points[type], value })) ?? []),
  ].sort((a, b) => a.value - b.value);
  const places = toldApart(events.map((event) => event.value));
  const found = events.map((event, k) => words.found(event.name, symbol, places[k]));
  const status = found.length ? sentence(found.join('; ')) : words.nothingFound;
  const levels = resting.map(
    (one) => `${formatNumber(one.state[show])} (${words.stability[one.stability]})`,
  );
  const legend = (['stable', 'unstable', 'undecided'] as const)
    .filter((one) => one !== 'undecided' || branches.some(({ stability }) => stability === one))
    .map((one): LegendEntry => ({
      label: words.stability[one],
      colour: 'ink',
      swatch: DASHES[one],
    }));
  const hint = words.hint(symbol);
  return {
    panels: [
      { panel: 'plot', x, y, marks, gesture: { gesture: 'drag', hint, x: driven, at: [now, 0] } },
    ],
    legend: [...legend, ...(cycles?.legend ?? [])],
    status,
    notes: [
      ...notes,
      ...(envelope?.notes ?? []),
      ...warnings.map(({ message }) => message),
      ...(value < span.min || value > span.max ? [words.outside(symbol)] : []),
    ],
    summary: [words.summary(y.label, x.label), status, words.here(shown, levels)].join(' '),
  };
}

/** Each value with as many digits as tell it from the others, up to those that can be trusted. */
function toldApart(values: number[]): string[] {
  return values.map((value) => {
    const others = values.filter((other) => Math.abs(other - value) > 1e-7 * Math.abs(value));
    const digits = [4, 5, 6, 7].find((count) =>
      others.every((other) => other.toPrecision(count) !== value.toPrecision(count)),
    );
    return formatNumber(value, { digits: digits ?? 8, zeros: digits !== 4 });
  });
}

const widthOf = ({ x }: Line): number => Math.abs(x[x.length - 1] - x[0]);

const sentence = (text: string): string => `${text[0].toUpperCase()}${text.slice(1)}.`;

export default {
  describe,
  heavy: {
    key(view) {
      const { problem, options } = view;
      const wanted =
        options.cycles && tracingOf(view).diagram.bifurcations.some(({ type }) => type === 'hopf');
      return wanted ? keyOf(problem, [options.parameter]) : null;
    },
    async compute(view) {
      const { cycleFamilies } = await import('../../../numerics/analysis/cycles/families.ts');
      return envelopeOf(cycleFamilies(view.problem, tracingOf(view).diagram), view.options.show);
    },
  },
} satisfies Kind<Options, Envelope>;
