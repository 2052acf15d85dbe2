/** Finds the zeros of a test function along a traced curve. */
import { bracketedZero } from '../../bracket.ts';
import type { Curve, Node } from './curve.ts';
import { between, distance } from './curve.ts';

export type Test = (node: Node) => number;

export interface Zero {
  node: Node;
  /** The index of the node before it, plus the fraction of the way to the next. */
  position: number;
  /** Whether the test passes from negative to positive. */
  rising: boolean;
}

const MAX_PROBES = 60;

/** Every change of sign of `test`, refined. Nodes where it is `negligible` have no sign. */
export function zeros(
  curve: Curve,
  nodes: Node[],
  test: Test,
  negligible: (node: Node) => boolean = () => false,
): Zero[] {
  const values = nodes.map(test);
  const found: Zero[] = [];
  for (let i = 0, last = -1; i < nodes.length; i++) {
    if (!values[i] || negligible(nodes[i])) continue;
    const rising = values[i] > 0;
    if (last >= 0 && values[last] > 0 !== rising) {
      while (last < i - 1 && values[last] * values[last + 1] > 0) last++;
      const [a, b] = [nodes[last], nodes[last + 1]];
      let node = Math.abs(values[last]) < Math.abs(values[last + 1]) ? a : b;
      let s = node === a ? 0 : 1;
      const g = (at: number): number => {
        const trial = between(curve, a, b, at);
        if (trial) [node, s] = [trial, at];
        return trial ? test(trial) : NaN;
      };
      if (distance(a.u, b.u) > 2e-6) bracketedZero(g, values[last], values[last + 1]);
      else [node, s] = [a, 0];
      found.push({ node, position: last + s, rising });
    }
    last = i;
  }
  return found;
}

/**
 * Two zeros within one step leave no change of sign, only a dip in the size of the test. This adds
 * nodes at the bottom of each dip, by successive parabolas, until the sign changes or the dip is
 * seen to stop short of zero.
 */
export function probeDips(curve: Curve, nodes: Node[], test: Test, noise: number = 0): void {
  const values = nodes.map(test);
  for (let i = 1, probes = 0; i < nodes.length - 1 && probes < MAX_PROBES; i++) {
    const [left, right] = [values[i - 1] / values[i], values[i + 1] / values[i]];
    if (!(left >= 1 && right >= 1 && Math.abs(values[i]) > noise)) continue;
    const before = distance(nodes[i - 1].u, nodes[i].u);
    const after = distance(nodes[i].u, nodes[i + 1].u);
    const bend = ((left - 1) / before + (right - 1) / after) / (before + after);
    const vertex = (after - (right - 1) / after / bend) / 2;
    const steep = Math.max(left, right) > 3;
    if (!(steep || bend * vertex * vertex > 0.05) || !(Math.abs(vertex) > 1e-7)) continue;
    const at = vertex < 0 ? i : i + 1;
    const s = vertex < 0 ? 1 + vertex / before : vertex / after;
    const node = between(curve, nodes[at - 1], nodes[at], Math.min(0.99, Math.max(0.01, s)));
    if (!node) continue;
    nodes.splice(at, 0, node);
    values.splice(at, 0, test(node));
    probes++;
    i--;
  }
}
