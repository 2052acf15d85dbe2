import katex from 'katex';
import { decimalsInTex, spaceCommas } from '../common/decimals/tex.ts';
import { decimalsInWords } from '../common/decimals/words.ts';
import type { Notation } from '../common/numbers.ts';
import { notationAt } from './decimals.ts';
import { CLAUSE_MACROS, holdBrackets, rankBreaks } from './line-breaks.ts';
import { lowered, raised } from '../common/symbols.ts';
import { withNumbers } from './claims/rendering.ts';
import { fail, type Place } from './source/fault.ts';

const MACROS = {
  '\\R': 'R_0',
  '\\dd': '\\mathrm{d}',
  '\\deriv': '\\frac{\\mathrm{d}#1}{\\mathrm{d}#2}',
  '\\pderiv': '\\frac{\\partial #1}{\\partial #2}',
  '\\tr': '\\operatorname{tr}',
  '\\diag': '\\operatorname{diag}',
  '\\sign': '\\operatorname{sign}',
};

/** TeX sets aligned rows of fractions almost touching. Rows of a matrix are left as they are. */
function spaceRows(tex: string): string {
  const isOneAlignment = /^\\begin\{(aligned|gathered)\}(?!.*\\(begin|substack))/s.test(tex);
  const isTall = /\\(d?frac|p?deriv)/.test(tex);
  return isOneAlignment && isTall ? tex.replace(/\\\\(?!\[)/g, '$&[0.75em]') : tex;
}

function render(tex: string, displayMode: boolean): string {
  const macros = { ...MACROS, ...(displayMode && CLAUSE_MACROS) };
  return katex.renderToString(tex, { displayMode, macros, strict: 'ignore' });
}

const displayed = (tex: string): string => rankBreaks(render(spaceRows(tex), true));

const rendered = new Map<string, string>();

/** A formula as HTML for the eye and MathML for a screen reader. A broken one fails the build. */
export function texToHtml(
  written: string,
  options: { display?: boolean; place?: Place; notation?: Notation } = {},
): string {
  const { display = false, place = 'formula', notation = notationAt(place) } = options;
  const tex = spaceCommas(decimalsInTex(withNumbers(written, place), notation), notation);
  const key = `${display} ${tex}`;
  if (/\\tag\b|\\begin\{(align|equation|gather)\}/.test(tex)) {
    fail(place, 'number a formula with \\label{eq-name}, and align it with \\begin{aligned}');
  }
  try {
    const html = rendered.get(key) ?? (display ? displayed(tex) : holdBrackets(render(tex, false)));
    rendered.set(key, html);
    return html;
  } catch (error) {
    const cause = error instanceof katex.ParseError ? error.rawMessage : String(error);
    return fail(place, `broken formula "${tex.replace(/\s+/g, ' ')}": ${cause}`);
  }
}

export const escapeHtml = (text: string): string =>
  text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** `formula` is also given the punctuation that follows, which must not begin a new line. */
function mapFormulas(
  text: string,
  words: (text: string) => string,
  formula: (tex: string, stop: string) => string,
): string {
  return text
    .replace(/(?<=\p{L})'(?=s\b|\s)(?=(?:[^$]*\$[^$]*\$)*[^$]*$)/gu, '’')
    .split(/\$([^$]+)\$([.,;:?!)]*)/)
    .map((piece, i, all) =>
      i % 3 === 0 ? words(piece) : i % 3 === 1 ? formula(piece, all[i + 1]) : '',
    )
    .join('');
}

/** Plain words with formulas between dollar signs, such as a title, as HTML. */
export const textToHtml = (text: string, place?: Place, notation = notationAt(place)): string =>
  mapFormulas(decimalsInWords(text, notation), escapeHtml, (tex, stop) => {
    const html = texToHtml(tex, { place, notation });
    return stop ? `<span class="formula">${html}${stop}</span>` : html;
  });

/** The same as plain text, for a window's title or an attribute. */
export function textToPlain(text: string, place?: Place): string {
  const signs = (tex: string): string =>
    /<semantics>(.*)<annotation/s
      .exec(texToHtml(tex, { place }))![1]
      .replace(/<mn>(\d)<\/mn><\/msub>/g, (_, digit) => lowered(digit))
      .replace(/<mn>(\d)<\/mn><\/msup>/g, (_, digit) => raised(digit))
      .replace(/<[^>]*>/g, '')
      .replace(/&lt;/g, '<')
      .replace(/&gt;/g, '>');
  return mapFormulas(
    decimalsInWords(text, notationAt(place)),
    String,
    (tex, stop) => signs(tex) + stop,
  );
}
