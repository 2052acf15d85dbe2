/** From factored rational functions to formulas that read well. */
import { cached } from '../../common/cached.ts';
import { add, multiply, number, power, termsOf } from '../expression/build.ts';
import type { Expr } from '../expression/expr.ts';
import { polynomialOf, scale, type Monomial, type Polynomial } from '../expression/polynomial.ts';
import { toText } from '../expression/text.ts';
import { atomsIn, commonPowers, degreeIn, factorise, timesEach } from './factor.ts';
import { commonFactor, isZero, over, sum } from './ratio.ts';
import type { Algebra, Factor, Ratio } from './ratio.ts';

/** Counts symbols. A minus is dear, since it hides that a quantity is positive. */
const cost = (formula: Expr): number =>
  toText(formula)
    .replace(/\w+/g, 'x')
    .replace(/[ *]/g, '')
    .replace(/(?<!\(x)-/g, '----').length;

const cheaper = (a: Expr, b: Expr): Expr => (cost(b) < cost(a) ? b : a);

/** A number, as a fraction if it is a simple one that no short decimal gives. */
function numberFormula(value: number): Expr {
  const rounded = Number(value.toPrecision(14));
  if (Number(value.toPrecision(8)) === rounded) return number(rounded);
  for (let d = 3; d <= 1000; d++) {
    if (Math.abs(value * d - Math.round(value * d)) > 1e-12 * Math.abs(value * d)) continue;
    return multiply([number(Math.round(value * d)), power(number(d), number(-1))]);
  }
  return number(rounded);
}

/** A sum with what is added before what is taken away. */
function ordered(summands: Expr[]): Expr {
  const terms = summands.flatMap(termsOf);
  return add(terms.toSorted((a, b) => Number(a.type === 'negate') - Number(b.type === 'negate')));
}

/** A product with single symbols before brackets. */
const arranged = (factors: Expr[]): Expr =>
  multiply(factors.toSorted((a, b) => Number(a.type === 'sum') - Number(b.type === 'sum')));

/** Takes out the commonest atom again and again, as in Horner's scheme. */
function nested(algebra: Algebra, p: Polynomial): Expr {
  const monomial = ({ coefficient, powers }: Monomial): Expr =>
    multiply([
      numberFormula(coefficient),
      ...powers.map(([i, n]) => power(algebra.atoms[i].formula, number(n))),
    ]);
  const monomials = [...p.values()].sort(
    (a, b) => (a.powers[0]?.[0] ?? -1) - (b.powers[0]?.[0] ?? -1),
  );
  algebra.spend(p.size);
  const holders = atomsIn(p)
    .map((atom) => monomials.filter((m) => degreeIn(m, atom)))
    .reduce((most, group) => (group.length > most.length ? group : most), []);
  if (holders.length < 2) return ordered(monomials.map(monomial));
  const group = polynomialOf(holders);
  const common = commonPowers(group);
  const factors = factorise(timesEach(group, common, -1), [], algebra.spend).flatMap((factor) =>
    [...factor.values()].every(({ coefficient }) => coefficient < 0)
      ? [number(-1), nested(algebra, scale(factor, -1))]
      : [nested(algebra, factor)],
  );
  const others = polynomialOf(monomials.filter((m) => !holders.includes(m)));
  return ordered([arranged([monomial(common), ...factors]), nested(algebra, others)]);
}

const written = new WeakMap<Factor, Expr>();

function factorFormula(algebra: Algebra, factor: Factor): Expr {
  return cached(written, factor, () => {
    const plain = nested(algebra, factor.polynomial);
    const parts = factor.origin?.map((part) => formulaOf(algebra, part));
    return parts ? cheaper(plain, ordered(parts)) : plain;
  });
}

/** A ratio, times any formulas in `others`. */
export function formulaOf(
  algebra: Algebra,
  { coefficient, powers }: Ratio,
  others: Expr[] = [],
): Expr {
  const rank = ({ polynomial }: Factor): number =>
    (polynomial.size - 1) * algebra.atoms.length + atomsIn(polynomial)[0];
  const factors = [...powers]
    .sort(([a], [b]) => rank(a) - rank(b))
    .map(([factor, n]) => power(factorFormula(algebra, factor), number(n)));
  return multiply([numberFormula(coefficient), ...factors, ...others]);
}

/** A sum as what its terms share, times a bracket of the rest if that reads better than one fraction. */
export function gathered(algebra: Algebra, summands: Ratio[]): { common: Ratio; brackets: Expr[] } {
  const terms = summands.filter((term) => !isZero(term));
  if (terms.length < 2) return { common: sum(algebra, ...terms), brackets: [] };
  const common = commonFactor(terms, false);
  const brackets = [ordered(terms.map((term) => formulaOf(algebra, over(term, common))))];
  // Many routes over one denominator are long to work out, and no easier to read.
  if (terms.length > 4) return { common, brackets };
  const whole = sum(algebra, ...terms);
  const shorter =
    cost(formulaOf(algebra, whole)) < 0.9 * cost(formulaOf(algebra, common, brackets));
  return shorter ? { common: whole, brackets: [] } : { common, brackets };
}

export function sumFormula(algebra: Algebra, summands: Ratio[]): Expr {
  const { common, brackets } = gathered(algebra, summands);
  return besides(algebra, common, brackets);
}

/** A bracket of fractions stands beside its factor, and any other joins the numerator. */
export function besides(algebra: Algebra, common: Ratio, brackets: Expr[]): Expr {
  const tall = brackets.filter((bracket) => toText(bracket).includes('/'));
  const front = formulaOf(
    algebra,
    common,
    brackets.filter((bracket) => !tall.includes(bracket)),
  );
  const isOne = front.type === 'number' && front.value === 1;
  if (!tall.length || isOne) return multiply([front, ...tall]);
  return {
    type: 'product',
    factors: [...(front.type === 'product' ? front.factors : [front]), ...tall],
  };
}
