/** Puts a language's decimal mark into TeX that was typed with points. */
import { withMark, type Notation } from '../numbers.ts';
import { locale } from '../words/locale.ts';
import { decimalsInWords } from './words.ts';

const BRACED = String.raw`\s*\{[^{}]*\}`;
/** Lengths and code, whose points are not a decimal's. */
const KEPT = [
  String.raw`\\\\\[[^\]]*\]`,
  String.raw`\\(?:[hm]skip|m?kern)\s*\{?[-\d.\s]+[a-z]{2}\}?`,
  String.raw`\\rule(?:\[[^\]]*\])?${BRACED}${BRACED}`,
  String.raw`\\(?:texttt|mathtt|url|href|hspace\*?|raisebox|arraystretch\}?)${BRACED}`,
  String.raw`\\verb(?<edge>[^a-z]).*?\k<edge>`,
].join('|');
const TOKEN = new RegExp(
  String.raw`${KEPT}|\\text(?:rm|it|bf)?\{[^{}$]*\}|\d+(?:\.|\{,\})\d+|\\[A-Za-z]+|\\?[^]`,
  'g',
);

const DECIMAL = /^\d+(\.|\{,\})\d+$/;
const OPENS = /^(\\?\{|[([]|\\langle)$/;
const CLOSES = /^(\\\}|[)\]]|\\rangle)$/;
/** What may stand between a comma and the digits beside it. */
const SLIGHT = /^([\s{}~+-]|\\[,;:!% ]|\\allowbreak)$/;
/** A comma before one of these ends a clause, as does one at the end. */
const AFTER_CLAUSE = /^(&|\\\\.*|\\q?quad|\\end|\\text\{.*)$/s;

/** The inside of a bracket, with only what is not slight: whole numbers, with commas between. */
const WHOLE_NUMBERS = /^\d+(,\d+)+$/;
const SIZE = /^\\(right|[Bb]igg?r?)$/;

/** What a pair of brackets or braces holds, or one clause outside them all. */
interface Group {
  opener?: string;
  /** The nearest brackets around it. */
  within?: Group;
  /** The place of its first token. */
  start: number;
  /** The places of its own commas. */
  commas: number[];
  /** Whether these must give way to the separator. */
  isParted?: boolean;
}

const isBrace = ({ opener }: Group): boolean => opener === '{';
const isBracket = (group: Group): boolean => !!group.opener && !isBrace(group);

/** One formula must not part its arguments in two ways, as `min(0,8; max(0, u))` would. */
function isInPartedList(group: Group): boolean {
  const { within } = group;
  if (!within || !isBracket(group)) return false;
  return (!!within.isParted && within.commas.length > 0) || isInPartedList(within);
}

/**
 * In brackets, a decimal anywhere parts all the items, and whole numbers alone are parted too, as
 * `joinItems` has it. Elsewhere a decimal must touch one of the commas, so that `S, I > 0.5` keeps
 * its own.
 */
function separatingCommas(tokens: string[]): number[] {
  const beside = (from: number, step: number): string => {
    let i = from + step;
    while (SLIGHT.test(tokens[i] ?? '')) i += step;
    return tokens[i] ?? '';
  };
  const groups: Group[] = [];
  const open: Group[] = [];
  const begin = (start: number, opener?: string): void => {
    open.push({ opener, within: open.findLast(isBracket), start, commas: [] });
    groups.push(open.at(-1)!);
  };
  const areWhole = (from: number, to: number): boolean =>
    WHOLE_NUMBERS.test(
      tokens
        .slice(from, to)
        .filter((token) => !SLIGHT.test(token) && !SIZE.test(token))
        .join(''),
    );
  begin(0);
  tokens.forEach((token, i) => {
    const group = open.at(-1)!;
    if (OPENS.test(token)) begin(i + 1, token);
    else if (CLOSES.test(token) && isBracket(group)) {
      group.isParted ||= areWhole(group.start, i);
      open.pop();
    } else if (token === '}') open.length = Math.max(1, open.findLastIndex(isBrace));
    else if (DECIMAL.test(token)) for (const one of open) one.isParted ||= isBracket(one);
    else if (token === ',') {
      const next = beside(i, 1);
      if (isBracket(group) || (next && !AFTER_CLAUSE.test(next))) {
        group.commas.push(i);
        group.isParted ||= DECIMAL.test(next) || DECIMAL.test(beside(i, -1));
      } else begin(i + 1, open.pop()!.opener);
    }
  });
  return groups.flatMap((group) => (group.isParted || isInPartedList(group) ? group.commas : []));
}

/**
 * `(0.5, 1)` as `(0{,}5; 1)`. Numbers that have the mark already count too, and `3{.}1` keeps its
 * point.
 */
export function decimalsInTex(tex: string, notation: Notation = locale): string {
  if (notation.decimalMark === '.') return tex;
  const tokens = tex.match(TOKEN) ?? [];
  const separating = separatingCommas(tokens);
  return tokens
    .map((token, i) => {
      if (separating.includes(i)) return notation.separator;
      if (DECIMAL.test(token)) return withMark(token, { notation, style: 'tex' });
      return /^\\text(?!tt)/.test(token) ? decimalsInWords(token, notation) : token;
    })
    .join('');
}

const KEPT_OR_COMMA = new RegExp(
  String.raw`${KEPT}|(?:\\text[a-z]*|[_^])${BRACED}|(?<=\d),(?=\s*\d)`,
  'g',
);

/** With only TeX's thin space, `i = 3, 1` looks like a decimal where the mark is a comma. */
export function spaceCommas(tex: string, notation: Notation = locale): string {
  return tex.replace(KEPT_OR_COMMA, (one) => (one === notation.decimalMark ? `${one}\\;` : one));
}
