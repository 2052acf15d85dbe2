/**
 * The one small change that makes a false equation true. For each part of it, the value is found
 * that would close the gap at one sample, and is looked up among short products of the names. A
 * change is offered only after it has held at all the samples.
 */
import { checkingWords as words } from '../../common/words/checking.ts';
import { FUNCTIONS } from '../../numerics/expression/tokens.ts';
import { evaluate } from '../evaluate.ts';
import { bare, type Quantity } from '../quantity.ts';
import type { Scope } from '../scope.ts';
import { scalarOf } from '../value.ts';
import { changesFor, piecesFor, type Change, type Part } from './changes.ts';
import { define, type Context } from './context.ts';
import { nameText, printed, quoted } from './print.ts';
import { outcomeOf } from './outcome.ts';
import { usesIn, type Test } from './test.ts';
import { childrenOf, node, number, replaced, usesOf } from './tree.ts';

const MOST_PARTS = 300;
const MOST_TRIED = 25;

/** The parts that a slip may be in. A name under a mark or a derivative is not one of its own. */
function partsIn(quantity: Quantity, parent?: Quantity): Part[] {
  if (bare(quantity) !== quantity) return partsIn(bare(quantity), parent);
  const isClosed =
    quantity.type === 'mark' || (quantity.type === 'call' && !FUNCTIONS.includes(quantity.name));
  const inner = isClosed ? [] : childrenOf(quantity).flatMap((child) => partsIn(child, quantity));
  return [{ quantity, parent }, ...inner];
}

function numberAt(quantity: Quantity, scope: Scope): number {
  try {
    return scalarOf(evaluate(quantity, scope), quantity.text).value;
  } catch {
    // A definition that has no meaning is reported at the lines that use it.
    return NaN;
  }
}

/** A zero of f near 1, by fitting (ax + b)/(cx + d), which most formulas are in any one part. */
function zeroOf(f: (x: number) => number, xs: number[]): number | undefined {
  const points = xs.map((x) => [x, f(x)]);
  for (let step = 0; step < 12; step++) {
    const [[x1, y1], [x2, y2], [x3, y3]] = points.slice(-3);
    const q = (y1 * (y2 - y3) * (x2 - x1)) / (y3 * (y2 - y1) * (x2 - x3));
    const x = y3 === 0 ? x3 : (x1 - q * x3) / (1 - q);
    if (!Number.isFinite(x)) return step ? x3 : undefined;
    if (Math.abs(x - x3) <= 1e-11 * Math.max(Math.abs(x), 1e-3)) return x;
    points.push([x, f(x)]);
  }
  return undefined;
}

/** A formula that may hold the slip: a side of the equation, or one of the reader's definitions. */
interface Source {
  formula: Quantity;
  name?: string;
}

export function mendOf(test: Test, context: Context): string | undefined {
  // At the model's own values, too many things are equal by chance.
  const failure = outcomeOf(test, context, 1);
  if (failure.verdict !== 'fails') return undefined;
  const { scope } = failure;
  const uses = usesIn(context, test);
  const definitions = [...uses.names].filter(
    (name) => context.definedAt.has(name) && !context.definitions.get(name)!.parameters.length,
  );
  const isWritten = (side: Quantity): boolean => partsIn(side).length > 1;
  const sources: Source[] = [
    ...(isWritten(test.left) ? [test.right, test.left].filter(isWritten) : [test.right]).map(
      (formula) => ({ formula }),
    ),
    ...definitions.map((name) => ({ name, formula: context.definitions.get(name)!.body })),
  ];

  /** Runs `work` on the test with one part of a source replaced. */
  function changed<Result>(
    { formula, name }: Source,
    old: Quantity,
    by: Quantity,
    work: (test: Test) => Result,
  ): Result {
    if (!name)
      return work({
        ...test,
        left: replaced(test.left, old, by),
        right: replaced(test.right, old, by),
      });
    define(context, name, replaced(formula, old, by));
    try {
      return work(test);
    } finally {
      define(context, name, formula);
    }
  }

  const pieces = piecesFor(
    sources.map(({ formula }) => formula),
    uses,
    context,
  )
    .filter(({ quantity }) => printed(quantity) !== printed(test.left))
    .map((piece) => ({
      piece,
      value: numberAt(piece.quantity, scope),
    }));
  const gap = ({ left, right }: Test): number => numberAt(left, scope) - numberAt(right, scope);
  const found: (Change & { source: Source })[] = [];
  const parts = sources.flatMap((source) =>
    partsIn(source.formula).map((part) => ({ source, part })),
  );
  const suggest = changesFor(pieces);
  for (const { source, part } of parts.slice(0, MOST_PARTS)) {
    const now = numberAt(part.quantity, scope);
    const scaled = (by: number): Quantity =>
      now ? node({ type: 'product', items: [part.quantity, number(by)] }) : number(by);
    const f = (by: number): number => changed(source, part.quantity, scaled(by), gap);
    const ratios = [
      zeroOf(f, [0.6, 1.7, 1.1]) ?? zeroOf(f, [0.01, 0.1, 0.03]) ?? zeroOf(f, [30, 3, 10]),
      -1,
    ];
    for (const ratio of ratios) {
      const isRoot = ratio !== undefined && !(Math.abs(f(ratio)) > 1e-5 * Math.abs(f(now ? 1 : 0)));
      if (isRoot)
        for (const change of suggest(part, now, ratio * (now || 1)))
          found.push({ ...change, source });
    }
  }

  const cost = ({ size, source }: (typeof found)[number]): number => size + (source.name ? 0.1 : 0);
  for (const { source, old, by, sentence } of found
    .sort((a, b) => cost(a) - cost(b))
    .slice(0, MOST_TRIED)) {
    if (source.name && usesOf(context.base, by).names.has(source.name)) continue;
    if (changed(source, old, by, (one) => outcomeOf(one, context)).verdict !== 'holds') continue;
    const mended = quoted(replaced(source.formula, old, by));
    return source.name
      ? words.mendDefinition(
          nameText(source.name),
          context.definedAt.get(source.name)!,
          sentence,
          mended,
        )
      : words.mend(sentence, mended);
  }
  return undefined;
}
