import { formatNumber, joinItems } from '../../../common/numbers.ts';
import { phaseWords as words } from '../../../common/words/kinds/phase.ts';
import type { Equilibrium } from '../../../numerics/analysis/equilibria.ts';
import type { Points } from '../../description.ts';

/** How a portrait draws and names its equilibria. */

const SHAPES = { stable: 'disc', unstable: 'circle', saddle: 'saddle', undecided: 'half' } as const;
const MOST_TOLD = 4;

const sortOf = ({ type, stability }: Equilibrium): keyof typeof SHAPES =>
  type === 'saddle' || type === 'saddle-focus' ? 'saddle' : stability;

const nameOf = ({ type, stability }: Equilibrium): string => words.type(type, stability);

/** `place` takes a state to the picture. */
export function equilibriumMarks(
  equilibria: readonly Equilibrium[],
  place: (state: number[]) => number[],
): Points[] {
  return equilibria
    .filter(({ continuum }) => !continuum)
    .map((one) => {
      const [label, shape] = [nameOf(one), SHAPES[sortOf(one)]];
      const [x, y] = place(one.state);
      return { mark: 'points', x: [x], y: [y], shape, colour: 'ink', label, name: label };
    });
}

export function statusOf(equilibria: Equilibrium[], shown: number[]): string {
  const told = equilibria.slice(0, MOST_TOLD).map((one) => {
    const at = joinItems(
      shown.map((i) => formatNumber(one.state[i], { digits: 3 })),
      '\u00a0',
    );
    return one.continuum ? words.continuum : words.found(nameOf(one), at);
  });
  return words.equilibria(told, equilibria.length - told.length);
}
