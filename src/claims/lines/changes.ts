/** The small changes that would give a part of a formula the value that it needs. */
import { bisectLeft, bisectRight } from 'd3-array';
import { checkingWords as words } from '../../common/words/checking.ts';
import { bare, partsOf, quantityNamed, type Quantity } from '../quantity.ts';
import type { Context } from './context.ts';
import { quoted } from './print.ts';
import { marked, node, number, usesOf, type Uses } from './tree.ts';

const say = words.changes;

export interface Part {
  quantity: Quantity;
  parent?: Quantity;
}

export interface Change {
  old: Quantity;
  by: Quantity;
  sentence: string;
  /** The smallest change is offered. A name counts 1. */
  size: number;
}

/** What may have been lost or mistaken: a name, or a short sum. */
interface Piece {
  quantity: Quantity;
  size: number;
  isSum: boolean;
}

/** A product of pieces, over others. */
interface Term {
  above: Piece[];
  below: Piece[];
  value: number;
}

/** With more names than this, the longest products and sums are not tried. */
const MANY = 24;

const negated = (of: Quantity): Quantity => node({ type: 'negate', of });
const sumOf = (...items: Quantity[]): Quantity =>
  items[1] ? node({ type: 'sum', items }) : items[0];
const productOf = (...items: Quantity[]): Quantity =>
  items.length === 1 && items[0].type !== 'reciprocal'
    ? items[0]
    : node({ type: 'product', items });
const under = (of: Quantity): Quantity => node({ type: 'reciprocal', of });

/** The choices of `count` items, with repeats if `step` is 0. */
function choices<Item>(items: Item[], count: number, step: number): Item[][] {
  if (!count) return [[]];
  return items.flatMap((item, i) =>
    choices(items.slice(i + step), count - 1, step).map((rest) => [item, ...rest]),
  );
}

export function piecesFor(formulas: Quantity[], uses: Uses, context: Context): Piece[] {
  const { compartments, parameters } = context.own.system;
  const levels = compartments.map(({ name }) => quantityNamed(name));
  const values = parameters.map(({ name }) => quantityNamed(name));
  const parts = formulas.flatMap(partsOf);
  const isMarked = (mark: string): boolean =>
    parts.some((part) => part.type === 'mark' && part.mark === mark);
  const defined = [...context.definedAt.keys()]
    .filter((name) => !context.definitions.get(name)!.parameters.length)
    .map(quantityNamed)
    .filter((name) => {
      const { state, endemic, derivative } = usesOf(context.base, name);
      return !derivative && (uses.state || !state) && (uses.endemic || !endemic);
    });
  const adjoints = uses.adjoint ? (context.adjoints ?? []).map(quantityNamed) : [];
  const names = [
    ...values,
    ...(uses.state ? levels : []),
    ...(uses.endemic ? levels.map((level) => marked('^*', level)) : []),
    ...(isMarked('^0') ? levels.map((level) => marked('^0', level)) : []),
    ...defined,
    ...adjoints,
    ...(uses.names.has('R0') && !uses.calls.has('R0') ? [quantityNamed('R0')] : []),
    number(2),
  ];
  const sums = [
    ...parts.filter(({ type }) => type === 'sum'),
    ...[...context.limits.shares].map((name) => sumOf(number(1), negated(quantityNamed(name)))),
    ...choices(adjoints.slice(0, MANY), 2, 1).map(([a, b]) => sumOf(a, negated(b))),
    ...(values.length > 2 * MANY ? [] : choices(values, 2, 1)).map((terms) => sumOf(...terms)),
    ...(values.length > MANY / 1.5 ? [] : choices(values, 3, 1)).map((terms) => sumOf(...terms)),
  ];
  return [
    ...names.map((quantity) => ({ quantity, size: 1, isSum: false })),
    ...sums.map((quantity) => ({
      quantity,
      size: parts.includes(quantity) ? 1.2 : 1.8,
      isSum: true,
    })),
  ];
}

function termsOf(pieces: { piece: Piece; value: number }[]): Term[] {
  const usable = pieces.filter(({ value }) => value && Number.isFinite(value));
  const names = usable.filter(({ piece }) => !piece.isSum);
  const term = (above: typeof usable, below: typeof usable = []): Term => ({
    above: above.map(({ piece }) => piece),
    below: below.map(({ piece }) => piece),
    value:
      above.reduce((all, { value }) => all * value, 1) /
      below.reduce((all, { value }) => all * value, 1),
  });
  const longest = names.length > 2 * MANY ? 2 : names.length > MANY ? 3 : 4;
  return [
    term([]),
    ...usable.map((one) => term([one])),
    ...[2, 3, 4]
      .filter((count) => count <= longest)
      .flatMap((count) => choices(names, count, 0).map((some) => term(some))),
    ...names
      .slice(0, 2 * MANY)
      .flatMap((name) =>
        usable.flatMap((other) => [
          term([name], [other]),
          ...(other.piece.isSum ? [term([name, other])] : []),
        ]),
      ),
  ];
}

const sizeOf = ({ above, below }: Term): number =>
  [...above, ...below].reduce((sum, { size }) => sum + size, 0) || 1;
const factorsOf = ({ above, below }: Term): Quantity[] => [
  ...above.map(({ quantity }) => quantity),
  ...below.map(({ quantity }) => under(quantity)),
];
const written = (term: Term): Quantity =>
  factorsOf(term).length ? productOf(...factorsOf(term)) : number(1);

/** Gives the changes that would take a part from its value `now` to the value `wanted`. */
export function changesFor(
  pieces: { piece: Piece; value: number }[],
): (part: Part, now: number, wanted: number) => Change[] {
  const terms = termsOf(pieces).sort((a, b) => a.value - b.value);
  const values = terms.map(({ value }) => value);
  const isNear = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-6 * Math.abs(b);
  const termsNear = (value: number): Term[] =>
    terms
      .slice(
        bisectLeft(values, value - 1e-6 * Math.abs(value)),
        bisectRight(values, value + 1e-6 * Math.abs(value)),
      )
      .sort((a, b) => sizeOf(a) - sizeOf(b))
      .slice(0, 6);

  return ({ quantity, parent }, now, wanted) => {
    const found: Change[] = [];
    const text = quoted(quantity);
    const add = (size: number, sentence: string, by: Quantity, old = quantity): void =>
      void found.push({ old, by, sentence, size });
    const siblings =
      parent && 'items' in parent ? parent.items.filter((item) => bare(item) !== quantity) : [];
    const isNegated = quantity.type === 'negate';

    if (isNear(wanted, -now) && parent?.type !== 'negate') {
      const isTerm = !parent || parent.type === 'sum';
      const turned =
        quantity.type === 'sum' &&
        quantity.items.length === 2 &&
        quantity.items[1].type === 'negate';
      const by = isNegated
        ? quantity.of
        : turned
          ? sumOf((quantity.items[1] as { of: Quantity }).of, negated(quantity.items[0]))
          : negated(quantity);
      add(turned ? 0.4 : isTerm ? 0.5 : 0.6, say.sign(isNegated ? quoted(quantity.of) : text), by);
    }
    if (parent?.type === 'sum' && Math.abs(wanted) <= 1e-7 * Math.abs(now))
      add(0.9, say.extraTerm(text), sumOf(...siblings), parent);
    if (parent?.type === 'product' && isNear(wanted, 1)) {
      const sentence =
        quantity.type === 'reciprocal'
          ? say.extraDivisor(quoted(quantity.of))
          : say.extraFactor(text);
      add(0.7, sentence, productOf(...siblings), parent);
    }
    if (quantity.type === 'reciprocal' || isNegated) return found;
    if (isNear(wanted * now, 1) && !isNear(now, 1) && parent?.type !== 'reciprocal')
      add(1.5, say.inverted(text), productOf(under(quantity)));
    if (parent?.type === 'reciprocal' && isNear(wanted * now, 1))
      add(1.4, say.notDivisor(text), quantity, parent);
    if (quantity.type === 'power' || (quantity.type === 'call' && quantity.name === 'sqrt')) {
      const inner = quantity.type === 'power' ? quantity.base : quantity.args[0];
      add(2.5, say.swap(text, quoted(inner)), inner);
    }
    if (isNear(wanted ** 2, now))
      add(
        1.5,
        say.swap(text, `sqrt(${text})`),
        node({ type: 'call', name: 'sqrt', args: [quantity] }),
      );

    const isLeaf = ['name', 'number', 'mark'].includes(quantity.type);
    for (const sign of isLeaf || !parent ? [1, -1] : []) {
      for (const term of termsNear(sign * wanted)) {
        const by = sign > 0 ? written(term) : negated(written(term));
        const isSwap = factorsOf(term).length < 2 && sign > 0 && isLeaf;
        if (isSwap || !parent)
          add(isSwap ? 0.8 * sizeOf(term) : sizeOf(term) + 2, say.swap(text, quoted(by)), by);
      }
    }
    if (!now) return found;
    // A factor goes with the whole product that it belongs to.
    if (parent?.type !== 'product') {
      const factors = quantity.type === 'product' ? quantity.items : [quantity];
      const divisors = factors.findIndex(({ type }) => type === 'reciprocal');
      for (const term of termsNear(wanted / now).filter(({ above }) => above.length)) {
        const place =
          term.above[0].quantity.type === 'number' ? 0 : divisors < 0 ? factors.length : divisors;
        const by = productOf(...factors.toSpliced(place, 0, ...factorsOf(term)));
        add(sizeOf(term), say.lostFactor(text, quoted(written(term))), by);
      }
      for (const term of termsNear(now / wanted).filter(
        ({ above, below }) => above.length && !below.length,
      ))
        add(
          sizeOf(term) + 0.1,
          say.lostDivisor(text, quoted(written(term))),
          productOf(...factors, under(written(term))),
        );
    }
    if (parent?.type === 'sum' || Math.abs(wanted) <= 1e-7 * Math.abs(now)) return found;
    for (const sign of [1, -1]) {
      for (const term of termsNear(sign * (wanted - now))) {
        const lost = sign > 0 ? written(term) : negated(written(term));
        const by = sumOf(...(quantity.type === 'sum' ? quantity.items : [quantity]), lost);
        add(
          sizeOf(term) + (quantity.type === 'sum' ? 0.05 : 0.2),
          say.lostTerm(text, quoted(lost)),
          by,
        );
      }
    }
    return found;
  };
}
