/** Rewrites what people paste from a PDF, Word or LaTeX into a few plain signs. */
import { GREEK } from '../../common/symbols.ts';
import type { Fault } from './diagnostics.ts';
import { CASES } from './pasted/cases.ts';
import { COMMENTS } from './pasted/comments.ts';
import { LOST_EXPONENTS } from './pasted/exponents.ts';
import { FRACTIONAL } from './pasted/fractional.ts';
import { labelRule, primeRule, SUBSCRIPT_FIRST } from './pasted/labels.ts';
import { SCRIPTED, type Notation, type Rule } from './pasted/rule.ts';

/** A rewritten text. Its character `i` stands for `from[i]` up to `to[i]` in the text as typed. */
export interface Normalised {
  text: string;
  from: number[];
  to: number[];
  /** The guesses that were made. */
  warnings: Fault[];
}

export type { Notation };

const plain = (text: string): string => text.normalize('NFKC').replace('−', '-');
const FONT =
  '(?:math(?:rm|it|bf|sf|cal|bb|scr|frak|normal)|text(?:rm|it|bf|normal)?|operatorname|boldsymbol|bm|mbox)';

// Every repeat that could start again at each character is bounded, to keep the work linear.
const RULES: Rule[] = [
  [/\r\n?|[\u2028\u2029]/g, '\n'],
  // Free text becomes one quotation mark, and is fetched from the text as typed.
  [/^[\ufeff \t]{0,80}(title|time)[ \t]{0,80}:[^\n#]*/gim, (_, key) => `${key}:""`, 'model'],
  // So does the TeX after `as`.
  [/(?<=\bas\s{0,80})\$[^$]{1,2000}\$/g, '""', 'statement'],
  [/#.*|["“„][^"“”\n]{0,2000}["“”]|["“„”]/g, (all) => (all[0] === '#' ? '' : all[1] ? '"' : '”')],
  ...COMMENTS,
  [/[\u00ad\u200b-\u200f\u2060\u2061\ufeff]|[\ufe00-\ufe0f]/g, ''],
  [/[^\S\n ]|\u2062/g, ' '],
  [/~/g, ' ', 'model'],
  ...LOST_EXPONENTS,
  [/ᵅ/g, '^{α}'],
  [/[⁰¹²³⁴-⁹⁺⁻⁽⁾ⁿⁱᵖ]+/g, (run) => `^{${plain(run)}}`],
  [/[₀-₉₊₋ₐ-ₜᵢ-ᵪⱼ]+/g, (run) => `_{${plain(run)}}`],
  [/[′’‘ʹʼ´]/g, "'"],
  [/[¼-¾⅐-⅞]/g, (sign) => `(${plain(sign)})`],
  [
    /[^\0-\x7f]\p{M}{0,3}|[A-Za-z]\p{M}{1,3}/gu,
    (sign) => plain(sign).normalize('NFD').replace('\u0307', "'").normalize(),
  ],
  [/[‐-―−]/g, '-'],
  [/[×·⋅∙•∗]/g, '*'],
  [/[÷⁄∕]/g, '/'],
  [/∆/g, 'Δ'],
  [/ɛ/g, 'ε'],
  [/∂|\\partial(?![A-Za-z]) ?/g, 'd'],
  [/√/g, '\\sqrt '],

  [
    /\\begin ?\{[pb]matrix\}([^]{1,5000}?)(?:\\\\\s{0,80})?\\end ?\{[pb]matrix\}/g,
    (_, rows) => `[[${rows.replace(/&/g, ', ').replace(/\\\\(?:\[[\d.]+[a-z]{2}\])?/g, '], [')}]]`,
    'statement',
  ],
  CASES,
  [/⌊|\\lfloor(?![A-Za-z])/g, ' \\floor(', 'model'],
  [/⌋|\\rfloor(?![A-Za-z])/g, ')', 'model'],
  [/\\\\(?:\[[\d. ]{1,8}[a-z]{2}\])?|\\(?:q?quad|cr|newline)(?![A-Za-z])/g, '\n'],
  [/\\left ?\\?(?:\{|lbrace)(?=\s{0,80}\\begin)|\\(?:left|right) ?\./g, ' '],
  [/\\begin ?\{(?:array|alignat|alignedat|tabular)\*?\} ?\{[^\n]{0,40}?\}(?!\})/g, '\n'],
  [/\\(?:begin|end) ?\{[A-Za-z*]{1,30}\}|\\[[\]]|\$\$/g, '\n'],
  [/\\(?:tag|label|cite[pt]?|[hv]space|[hv]?phantom)\*? ?\{[^{}\n]{0,200}\}/g, ' '],
  [/\\(?:left|right|[bB]igg?[lr]?|nonumber|notag|(?:display|text)style|hline)(?![A-Za-z])/g, ' '],
  [/\\(?:rm|it|bf|cal)(?![A-Za-z]) ?|\\amp(?![A-Za-z])/g, ''],
  // The dots that lead to an equation's number.
  [/(?:\\[lc]?dots|\.{3,80}) {0,8}(?=\(\d)/g, '\n'],
  // A word set upright above a name is part of it, and so is an arrow below: I^{\text{mild}}, β_{v→h}.
  [/\^ ?\{ ?\\text(?:rm|normal)? ?\{(\p{L}[\p{L}\d]{1,40})\} ?\}/gu, (_, word) => `_{${word}}`],
  [
    /_\{ ?(\p{L}{1,20}) ?(?:→|\\to|\\rightarrow) ?(\p{L}{1,20}) ?\}/gu,
    (_, from, to) => `_{${from}${to}}`,
  ],
  [/\\[,;:! ()]|[$&∅]|\\(?:emptyset|varnothing)/g, ' '],
  [/\\[{}%_|]/g, (all) => all[1]],
  [/\\[lr]?vert(?![A-Za-z])/g, '|'],
  [/\\(?:var|up)?([A-Za-z]+)/g, (all, name) => GREEK.get(name) ?? GREEK.get(all.slice(1)) ?? all],
  [/\\ell(?![A-Za-z])/g, 'l'],
  [new RegExp(String.raw`\\${FONT} ?\{([^{}\n]{0,200})\}`, 'g'), (_, inner) => inner],
  [/\\(?:cdot|times|ast|star)(?![A-Za-z])/g, '*'],
  [/\\div(?![A-Za-z])/g, '/'],
  [/[→⟶➔⇒]|--?>|\\(?:to|(?:long)?rightarrow)(?![A-Za-z])/g, '→', 'model'],
  [/\\([lg])t(?![A-Za-z])/g, (_, side) => (side === 'l' ? '<' : '>')],
  [/[≤⩽]|\\leq?(?:slant)?(?![A-Za-z])/g, '<='],
  [/[≥⩾]|\\geq?(?:slant)?(?![A-Za-z])/g, '>='],
  [/≠|\\neq?(?![A-Za-z])/g, '!=', 'statement'],
  [/[≈≃]|\\(?:approx|simeq)(?![A-Za-z])/g, '~', 'statement'],
  [/[⇒⟹]|\\(?:implies|Rightarrow)(?![A-Za-z])/g, '=>', 'statement'],
  [/[⇔⟺]|\\(?:iff|Leftrightarrow)(?![A-Za-z])/g, '<=>', 'statement'],
  [/≔|\\coloneqq(?![A-Za-z])/g, ':='],
  [/≡|\\equiv(?![A-Za-z])/g, '='],
  [/:=/g, '=', 'model'],
  [/\\[dtc]frac(?![A-Za-z])/g, '\\frac'],
  [/\\frac ?(\d) ?(\d)/g, (_, top, bottom) => `\\frac{${top}}{${bottom}}`],
  [/\^ ?(?:\{ ?(?:\\prime|') ?\}|\\prime)/g, "'"],
  [/\^(?:\{ ?\* ?\}|\*)/g, '_{star}', 'model'],
  [/\^\{ ?[*0] ?\}|_\{ ?[+-] ?\}/g, (mark) => mark.replace(/[{} ]/g, ''), 'statement'],
  [
    /\\frac ?\{ ?d ?((?:[^{}\n]|\{[^{}\n]{1,40}\}){1,40}) ?\} ?\{ ?d ?t ?\}/g,
    (_, name) => ` d${name}/dt `,
    'statement',
  ],
  [/(?<!\^)\*\*/g, '^'],
  [
    new RegExp(
      String.raw`\\(dot|bar|overline|(?:wide)?(?:hat|tilde)) ?(?:\{ ?(${SCRIPTED}) ?\}|(\p{L}))`,
      'gu',
    ),
    (_, accent, group, letter) =>
      (group ?? letter) +
      (accent === 'dot' ? "'" : `_{${accent.replace('wide', '').replace('overline', 'bar')}}`),
  ],
  // Equation editors put braces round a name or its letter: {{S}_{h}}, {\beta}_{1}.
  [/(?<![_^])\{ ?(\p{L}) ?\}(?=_)/gu, (_, letter) => letter],
  [/(?<=\d)\{,\}(?=\d)/g, ','],
  [/(?<=\d) ?x ?(?=10\^)/g, '*'],
  // A PDF loses the bar of dS/dt.
  [
    new RegExp(
      String.raw`(?<=(?:^|[\s,;])d ?${SCRIPTED} ?(?:\(t\))?)[ \n]{1,4}(?=dt\s{0,4}=)`,
      'gu',
    ),
    '/',
  ],
];

export function normalise(typed: string, notation: Notation): Normalised {
  const from = Array.from({ length: typed.length }, (_, i) => i);
  const rules = RULES.filter(([, , only = notation]) => only === notation);
  return rules.reduce(rewrite, { text: typed, from, to: from.map((i) => i + 1), warnings: [] });
}

/** Goes on to what only a whole model can tell: which superscripts and primes belong to names. */
export function normaliseModel(typed: string): Normalised {
  let result = [...FRACTIONAL, SUBSCRIPT_FIRST].reduce(rewrite, normalise(typed, 'model'));
  if (result.text.includes('^')) result = rewrite(result, labelRule(result.text));
  return result.text.includes("'") ? rewrite(result, primeRule(result.text)) : result;
}

function rewrite(source: Normalised, [pattern, replacement]: Rule): Normalised {
  // Most rules find nothing, and `matchAll` would first make a copy of the pattern.
  if (source.text.search(pattern) < 0) return source;
  const result: Normalised = { text: '', from: [], to: [], warnings: source.warnings };
  let done = 0;
  const copy = (end: number): void => {
    result.text += source.text.slice(done, end);
    for (; done < end; done++) {
      result.from.push(source.from[done]);
      result.to.push(source.to[done]);
    }
  };
  for (const match of source.text.matchAll(pattern)) {
    const rewritten = typeof replacement === 'string' ? replacement : replacement(...match);
    const text = typeof rewritten === 'string' ? rewritten : rewritten.text;
    if (typeof rewritten !== 'string') {
      const span = {
        from: source.from[match.index],
        to: source.to[match.index + match[0].length - 1],
      };
      source.warnings.push({ code: rewritten.code, message: rewritten.message, ...span });
    }
    if (text === match[0]) continue;
    copy(match.index);
    done += match[0].length;
    result.text += text;
    for (let i = 0; i < text.length; i++) {
      result.from.push(source.from[match.index]);
      result.to.push(source.to[done - 1]);
    }
  }
  if (done === 0) return source;
  copy(source.text.length);
  return result;
}
