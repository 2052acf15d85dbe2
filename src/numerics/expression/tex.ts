import { formatNumber, joinItems } from '../../common/numbers.ts';
import { GREEK, splitName } from '../../common/symbols.ts';
import { choiceWords } from '../../common/words/engine/choices.ts';
import { factorsOf, productOf } from './build.ts';
import { isCondition, isJump, type Expr } from './expr.ts';
import { isAdditive, isWord, joinCondition, joinTerms } from './text.ts';

export interface TexOptions {
  /** TeX for particular names, such as `{R0: '\\mathcal{R}_0'}`. */
  symbols?: Record<string, string>;
  /** Keeps fractions on one line, for running text. */
  inline?: boolean;
}

/** A name as a symbol. Only its letters, digits and underscores reach the TeX. */
export function nameToTex(name: string): string {
  if (name.endsWith('(0)')) return `${nameToTex(name.slice(0, -3))}(0)`;
  const { head, subscript } = splitName(name.replace(/[^\p{L}\d_]/gu, ''));
  const letters = (text: string, font: string): string => {
    if (GREEK.has(text)) return /^(epsilon|phi)$/.test(text) ? `\\var${text}` : `\\${text}`;
    if (/[^\w]/.test(text) || text.includes('_')) return `\\textit{${text.replace(/_/g, '\\_')}}`;
    return /^[A-Za-z]?\d*$/.test(text) || (font === 'mathrm' && text.length < 3)
      ? text
      : `\\${font}{${text}}`;
  };
  let symbol = letters(head, 'mathit');
  let above = '';
  const scripts: string[] = [];
  for (const part of subscript.split('_').filter(Boolean)) {
    if (['bar', 'hat', 'tilde'].includes(part)) symbol = `\\${part}{${symbol}}`;
    else if (part === 'star') above += '*';
    else if (part === 'prime') above += '\\prime';
    else scripts.push(letters(part, 'mathrm'));
  }
  return symbol + (scripts.length ? `_{${scripts.join(',')}}` : '') + (above && `^{${above}}`);
}

const isTall = (tex: string): boolean => /\\frac|\\begin/.test(tex);

/** Plain brackets where they will do, since a line cannot break inside `\left` and `\right`. */
export function bracket(tex: string, kind = '('): string {
  const [open, close] = kind === '{' ? ['\\{', '\\}'] : kind === '[' ? '[]' : '()';
  if (isTall(tex)) return `\\left${open}${tex}\\right${close}`;
  return /\((?!0\))/.test(tex) ? `\\bigl${open}${tex}\\bigr${close}` : open + tex + close;
}

/** The functions that are set round their argument, and so need no brackets. */
export const ENCLOSING: Record<string, (tex: string) => string> = {
  exp: (tex) => `\\mathrm{e}^{${tex}}`,
  sqrt: (tex) => `\\sqrt{${tex}}`,
  abs: (tex) => `\\left|${tex}\\right|`,
  floor: (tex) => `\\left\\lfloor ${tex}\\right\\rfloor`,
  ceil: (tex) => `\\left\\lceil ${tex}\\right\\rceil`,
};

const SIGNS = {
  '<=': '\\le',
  '>=': '\\ge',
  and: `\\text{ ${choiceWords.and} }`,
  or: `\\text{ ${choiceWords.or} }`,
};

/** A formula as it would be set in print: products by juxtaposition, fractions, few brackets. */
export function toTex(expr: Expr, { symbols = {}, inline = false }: TexOptions = {}): string {
  /** In an exponent, `small` keeps fractions on one line. */
  const write = (e: Expr, small: boolean): string => {
    switch (e.type) {
      case 'number':
        return e.symbol ? '\\pi' : formatNumber(e.value, { digits: 12, style: 'tex' });
      case 'name':
        if (e.at) return write({ type: 'name', name: e.name }, small) + bracket(write(e.at, true));
        return Object.hasOwn(symbols, e.name) ? symbols[e.name] : nameToTex(e.name);
      case 'sum':
      case 'negate':
        return joinTerms(e.type === 'sum' ? e.terms : [e], (term) => operand(term, small));
      case 'product':
      case 'reciprocal':
        return product(factorsOf(e), small);
      case 'power': {
        const base = write(e.base, small);
        const bare = ['name', 'number'].includes(e.base.type) && !base.includes('^');
        return `${bare ? base : bracket(base)}^{${write(e.exponent, true)}}`;
      }
      case 'call': {
        if (isCondition(e.name)) return joinCondition(e, (part) => write(part, true), SIGNS);
        if (e.name === 'if' && !small) return `\\begin{cases}${rows(e)}\\end{cases}`;
        const args = joinItems(e.args.map((arg) => write(arg, small)));
        if (e.name in ENCLOSING && !(e.name === 'exp' && isTall(args)))
          return ENCLOSING[e.name](args);
        if (isJump(e.name)) return `\\operatorname{${e.name}}${bracket(args)}`;
        return `\\${e.name === 'log' ? 'ln' : e.name}${bracket(args)}`;
      }
    }
  };

  /** A choice that ends in another is one list of cases. */
  const rows = (e: Expr): string =>
    e.type === 'call' && e.name === 'if'
      ? `${write(e.args[1], true)} & \\text{${choiceWords.if} } ${write(e.args[0], true)} \\\\ ${rows(e.args[2])}`
      : `${write(e, true)} & \\text{${choiceWords.otherwise}}`;

  const operand = (e: Expr, small: boolean): string => {
    const tex = write(e, small);
    return isAdditive(e) || (e.type === 'call' && tex.startsWith('\\begin')) ? bracket(tex) : tex;
  };

  const tight = (e: Expr): string =>
    e.type === 'product' ? bracket(write(e, true)) : operand(e, true);

  /** Each run of divisors makes a fraction with the factors that come just before it. */
  const product = (factors: Expr[], small: boolean): string => {
    const groups: { above: Expr[]; below: Expr[] }[] = [];
    for (const factor of factors) {
      const divides = factor.type === 'reciprocal';
      if (!groups.length || (!divides && !small && groups.at(-1)!.below.length)) {
        groups.push({ above: [], below: [] });
      }
      if (divides) groups.at(-1)!.below.push(factor.of);
      else groups.at(-1)!.above.push(factor);
    }
    return juxtapose(
      groups.flatMap(({ above, below }) => {
        if (!below.length) {
          return above.map((f) => ({ tex: small ? tight(f) : operand(f, false), word: isWord(f) }));
        }
        const [top, bottom] = [productOf(above), productOf(below)];
        if (!small) return { tex: `\\frac{${write(top, false)}}{${write(bottom, false)}}` };
        return { tex: `${operand(top, true)}/${tight(bottom)}` };
      }),
    );
  };

  return write(expr, inline);
}

function juxtapose(parts: { tex: string; word?: boolean }[]): string {
  return parts
    .map(({ tex, word }, i) => {
      if (i === 0) return tex;
      const before = parts[i - 1];
      // 2 beside a fraction would read as a mixed number.
      if (/^\d/.test(tex) || (/^([\d.]|\{,\})+$/.test(before.tex) && /^\\frac\{\d/.test(tex))) {
        return ` \\cdot ${tex}`;
      }
      return (word || before.word || before.tex.endsWith('(0)') ? '\\,' : ' ') + tex;
    })
    .join('');
}
