import type { Expr } from './expr.ts';

/** The value of a formula, given the value of each name. A figure may load this file alone. */
export function evaluate(expr: Expr, lookup: (name: string) => number): number {
  // Plain loops, since a figure's level curves ask for thousands of values in a frame.
  switch (expr.type) {
    case 'number':
      return expr.value;
    case 'name':
      return lookup(expr.name);
    case 'sum': {
      let sum = 0;
      for (let i = 0; i < expr.terms.length; i++) sum += evaluate(expr.terms[i], lookup);
      return sum;
    }
    case 'negate':
      return -evaluate(expr.of, lookup);
    case 'product': {
      let product = 1;
      for (let i = 0; i < expr.factors.length; i++) {
        const factor = expr.factors[i];
        if (factor.type === 'reciprocal') product /= evaluate(factor.of, lookup);
        else product *= evaluate(factor, lookup);
      }
      return product;
    }
    case 'reciprocal':
      return 1 / evaluate(expr.of, lookup);
    case 'power':
      return evaluate(expr.base, lookup) ** evaluate(expr.exponent, lookup);
    case 'call': {
      const apply: (...args: number[]) => number = Math[expr.name];
      let value = evaluate(expr.args[0], lookup);
      for (let i = 1; i < expr.args.length; i++)
        value = apply(value, evaluate(expr.args[i], lookup));
      return expr.args.length === 1 ? apply(value) : value;
    }
  }
}
