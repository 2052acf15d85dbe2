import { GREEK } from '../../common/symbols.ts';
import { modelWords as say } from '../../common/words/engine/model.ts';
import { fault, throwErrors, type Fault, type Findings, type Span } from './diagnostics.ts';
import { normalise, normaliseModel, type Notation } from './normalise.ts';

export interface Token extends Span {
  kind: 'word' | 'number' | 'sign' | 'command' | 'string';
  /** In normal form. A string's own text must be fetched from its span. */
  text: string;
  /** A number in its plain spelling, with all the digits that were written. */
  digits?: string;
  /** Whether white space comes just before it. */
  spaced: boolean;
  /** Set on a name whose bracket holds an earlier time, as in S(t − τ). */
  delayed?: true;
  /** Why a number cannot be read. */
  fault?: Fault;
}

export const FUNCTIONS = ['exp', 'log', 'ln', 'sqrt', 'sin', 'cos', 'tanh', 'abs', 'min', 'max'];
export const isWave = (name: string): boolean => name === 'sin' || name === 'cos';
export const CLOSERS: Record<string, string | undefined> = { '(': ')', '[': ']', '{': '}' };

const LONGEST_WORD = 100;
const WORD = /\p{L}(?:[\p{L}\d]|'?_+(?:\{[\p{L}\d, ]+\}|[\p{L}\d]))*/uy;
const EXPONENT = String.raw`(?:[eE]([+-]?\d+))?( ?%)?`;
const NUMBER = new RegExp(
  String.raw`([1-9]\d{0,2}(?: \d{3})+(?!\d)(?:[.,]\d+)?|\d+(?:[.,]\d+)*(?:\.(?=[eE][+-]?\d))?|\.\d+)${EXPONENT}`,
  'y',
);
/** Where a comma separates arguments. */
const ARGUMENT = new RegExp(String.raw`(\d+(?:\.\d+)*|\.\d+)${EXPONENT}`, 'y');
const OTHER = {
  model: /\\[A-Za-z]+|\.\.|[<>]=|[^]/uy,
  statement: /\\[A-Za-z]+|\.\.|<=>|=>|[<>:=!]=|\^\*|(?<!\b10)\^0(?!\.?\d)|_[+-]|[^]/uy,
};

export const isSign = (token: Token | undefined, signs: string): boolean =>
  token?.kind === 'sign' && token.text.length === 1 && signs.includes(token.text);

export function tokenise(findings: Findings, notation: Notation = 'model'): Token[] {
  const { text, from, to, warnings } =
    notation === 'model' ? normaliseModel(findings.text) : normalise(findings.text, notation);
  warnOfShapes(findings);
  for (const warning of warnings) findings.warnings.push(warning);
  const tokens: Token[] = [];
  /** For each open bracket, whether a comma in it separates. */
  let brackets: boolean[] = [];
  let annotating = false;
  for (let at = 0; at < text.length;) {
    if (text[at] === ' ') {
      at++;
      continue;
    }
    const match = (pattern: RegExp): RegExpExecArray | null => {
      pattern.lastIndex = at;
      return pattern.exec(text);
    };
    const last = tokens.at(-1);
    const listing: boolean = brackets.at(-1) || (annotating && last?.text.toLowerCase() === 'at');
    const word = match(WORD);
    const number: RegExpExecArray | null = word ? null : match(listing ? ARGUMENT : NUMBER);
    const [found]: string[] = word ?? number ?? match(OTHER[notation])!;
    const place = { from: from[at], to: to[at + found.length - 1], spaced: text[at - 1] === ' ' };
    at += found.length;

    if (word && found.length > LONGEST_WORD) {
      findings.errors.push(fault('limit', say.longWord(LONGEST_WORD), place));
      throwErrors(findings);
    } else if (word) {
      // S'_h is S_h'.
      tokens.push({ ...place, kind: 'word', text: found.replace(/'/g, '') });
      if (found.includes("'")) tokens.push({ ...place, kind: 'sign', text: "'" });
    } else if (number) {
      tokens.push({ ...place, kind: 'number', text: found, ...readDigits(number, place) });
    } else if (found.length > 1 && found[0] === '\\') {
      tokens.push({ ...place, kind: 'command', text: found.slice(1) });
    } else {
      tokens.push({ ...place, kind: found === '"' ? 'string' : 'sign', text: found });
      if (CLOSERS[found]) {
        const isLatex = found === '{' && (last?.kind === 'command' || isSign(last, '}^'));
        const isCall =
          FUNCTIONS.some((name) => last?.text.endsWith(name)) ||
          /^(if|mod)$/.test(last?.text ?? '');
        brackets.push(brackets.at(-1) || isCall || (notation === 'statement' && !isLatex));
      } else if (')]}'.includes(found)) brackets.pop();
      else if (notation === 'model' && '=→'.includes(found)) brackets = [];
      if ('@\n'.includes(found)) annotating = found === '@';
    }
  }
  warnOfPoints(tokens, findings);
  return tokens;
}

/** A point before three digits may part thousands, if they end in 0 or the text has decimal commas. */
function warnOfPoints(tokens: Token[], { warnings }: Findings): void {
  const numbers = tokens.filter(({ digits }) => digits);
  const hasCommas = numbers.some(({ text }) => /^[\d. ]+,\d+(?![\d.,])/.test(text));
  for (const number of numbers) {
    const [typed] = /^[1-9]\d{0,2}\.\d{3}(?= ?%?$)/.exec(number.text) ?? [];
    if (!typed || !(hasCommas || typed.endsWith('0'))) continue;
    warnings.push(fault('decimal-point', say.decimalPoint(typed, typed.replace('.', '')), number));
  }
}

/** φ and ϕ are one letter here, though a paper may use them for two quantities. */
function warnOfShapes({ text, warnings }: Findings): void {
  const variants = { phi: 'ϕ', epsilon: 'ϵ', theta: 'ϑ', rho: 'ϱ' };
  for (const [name, variant] of Object.entries(variants)) {
    const pairs = [
      [`\\${name}`, `\\var${name}`],
      [GREEK.get(name)!, variant],
    ];
    const from = pairs
      .map(([a, b]) => (text.includes(a) ? text.indexOf(b) : -1))
      .find((at) => at >= 0);
    if (from !== undefined)
      warnings.push(fault('two-shapes', say.twoShapes(name), { from, to: from + 1 }));
  }
}

function readDigits(match: string[], span: Span): Pick<Token, 'digits' | 'fault'> {
  const [all, typed, exponent, percent] = match;
  let digits = typed.replace(/ /g, '');
  if (/^[1-9]\d{0,2},\d{3}$/.test(typed) && !exponent) {
    const [whole, decimal] = [typed.replace(',', ''), typed.replace(',', '.')];
    return { fault: fault('ambiguous-number', say.ambiguousNumber(typed, whole, decimal), span) };
  }
  if (/[.,].*[.,]/.test(digits)) {
    const grouped = /^([1-9]\d{0,2}([.,])\d{3}(?:\2\d{3})*)((?!\2)[.,]\d+)?$/.exec(digits);
    if (!grouped) return { fault: fault('number', say.badNumber(all), span) };
    digits = grouped[1].replace(/[.,]/g, '') + (grouped[3] ?? '');
  }
  const power = Number(exponent ?? 0) - (percent ? 2 : 0);
  digits = digits.replace(',', '.') + (exponent || percent ? `e${power}` : '');
  if (Number.isFinite(Number(digits))) return { digits };
  return { fault: fault('number', say.hugeNumber(all), span) };
}
