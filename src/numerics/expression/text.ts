/** Formulas on one line: in the clean model language, and in label markup. */
import { formatNumber, joinItems } from '../../common/numbers.ts';
import { splitName, symbolOf } from '../../common/symbols.ts';
import { factorsOf } from './build.ts';
import { isCondition, isConnective, type Call, type Expr } from './expr.ts';

const isAtom = (expr: Expr): boolean => ['number', 'name', 'call'].includes(expr.type);
export const isAdditive = (expr: Expr): boolean => expr.type === 'sum' || expr.type === 'negate';

/** Joins the terms of a sum by their signs. */
export function joinTerms(terms: Expr[], write: (term: Expr) => string, minus = '-'): string {
  return terms
    .map((term, i) => {
      if (term.type === 'negate') return (i ? ` ${minus} ` : minus) + write(term.of);
      return (i ? ' + ' : '') + write(term);
    })
    .join('');
}

/** A condition's parts round its sign. An `and` or `or` inside another gets brackets. */
export function joinCondition(
  { name, args }: Call,
  write: (part: Expr) => string,
  signs: Record<string, string> = {},
): string {
  const isJoined = (part: Expr): boolean => part.type === 'call' && isConnective(part.name);
  const parts = args.map((part) => (isJoined(part) ? `(${write(part)})` : write(part)));
  return parts.join(` ${signs[name] ?? name} `);
}

/** The shortest decimal that reads back as `value`. */
export const numberText = (value: number): string => String(value).replace('e+', 'e');

/** A formula in the clean model language. Reading it back gives the same tree. */
export function toText(expr: Expr): string {
  const tight = (e: Expr): string =>
    isAtom(e) || e.type === 'power' ? toText(e) : `(${toText(e)})`;
  const term = (e: Expr): string => (isAdditive(e) ? `(${toText(e)})` : toText(e));
  switch (expr.type) {
    case 'number':
      return expr.symbol ?? numberText(expr.value);
    case 'name':
      return expr.at ? `${expr.name}(${toText(expr.at)})` : expr.name;
    case 'sum':
      return joinTerms(expr.terms, term);
    case 'negate':
      return joinTerms([expr], term);
    case 'product':
    case 'reciprocal':
      return factorsOf(expr)
        .map((f, i) =>
          f.type === 'reciprocal' ? `${i ? '' : 1}/${tight(f.of)}` : (i ? '*' : '') + tight(f),
        )
        .join('');
    case 'power':
      return [expr.base, expr.exponent]
        .map((e) => (isAtom(e) ? toText(e) : `(${toText(e)})`))
        .join('^');
    case 'call':
      if (isCondition(expr.name)) return joinCondition(expr, toText);
      return `${expr.name}(${expr.args.map(toText).join(', ')})`;
  }
}

/** Whether a name is set as a word, and so needs space from its neighbours in a product. */
export const isWord = (expr: Expr): boolean =>
  expr.type === 'name' && symbolOf(splitName(expr.name.replace('(0)', '')).head).length > 1;

/** A formula in the label markup of `common/label.ts`, such as `$βSI/(1 + kI)$`. */
export const toLabel = (expr: Expr): string => `$${label(expr)}$`;

function label(expr: Expr): string {
  const term = (e: Expr): string => (isAdditive(e) ? `(${label(e)})` : label(e));
  switch (expr.type) {
    case 'number':
      return expr.symbol ? 'π' : formatNumber(expr.value, { digits: 10 });
    case 'name':
      return symbolOf(expr.name) + (expr.at ? `(${label(expr.at)})` : '');
    case 'sum':
      return joinTerms(expr.terms, term, '−');
    case 'negate':
      return joinTerms([expr], term, '−');
    case 'product':
    case 'reciprocal':
      return productLabel(expr);
    case 'power': {
      // The markup has one level of scripts.
      const exponent = label(expr.exponent)
        .replace(/_\{([^}]*)\}/g, '$1')
        .replace(/\{/g, '(')
        .replace(/\}/g, ')')
        .replace(/ /g, '');
      return `${isAtom(expr.base) ? label(expr.base) : `(${label(expr.base)})`}^{${exponent}}`;
    }
    case 'call':
      if (isCondition(expr.name)) return joinCondition(expr, label, { '<=': '≤', '>=': '≥' });
      if (expr.name === 'abs') return `|${label(expr.args[0])}|`;
      return `${expr.name === 'sqrt' ? '√' : expr.name}(${joinItems(expr.args.map(label))})`;
  }
}

/** On one line only the last thing can safely be a divisor, so all the divisors go there. */
function productLabel(product: Expr): string {
  const sides: Expr[][] = [[], []];
  const take = (e: Expr, side: number): void => {
    if (e.type === 'product') e.factors.forEach((factor) => take(factor, side));
    else if (e.type === 'reciprocal') take(e.of, 1 - side);
    else if (e.type !== 'number' || e.value !== 1) sides[side].push(e);
  };
  take(product, 0);
  const [above, below] = sides.map((factors) =>
    factors
      .map((factor, i) => {
        const text = isAdditive(factor) ? `(${label(factor)})` : label(factor);
        if (i === 0) return text;
        if (/^\d/.test(text) || isWord(factor) || isWord(factors[i - 1])) return `·${text}`;
        return factor.type === 'call' ? `\u2009${text}` : text;
      })
      .join(''),
  );
  if (!below) return above || '1';
  return `${above || 1}/${sides[1].length > 1 ? `(${below})` : below}`;
}
