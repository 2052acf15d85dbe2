/** The spellings of a name, and the splitting of a word such as `βSI` into names. */
import { GREEK } from '../../common/symbols.ts';

const SPELLED = new Map([...GREEK].map(([name, letter]) => [letter, name]));

/** The plain spelling of a word: `β_{1}` is `beta1`, and `β_{hv}` is `beta_hv`. */
export function spell(word: string): string {
  const text = word
    .replace(/[{}, ]/g, '')
    .replace(/_+/g, '_')
    .replace(/_(?=\d)/g, '')
    .replace(/[Α-ω]/g, (letter) => SPELLED.get(letter) ?? letter);
  // b beside η is not β.
  return GREEK.has(text) && word.length > 1 && word !== text ? `${word[0]}_${text.slice(1)}` : text;
}

/** What all the spellings of a name share. `S_h` is `Sh`, but `x_i` is not `xi`. */
export function nameKey(word: string): string {
  const spelled = spell(word);
  const key = spelled.replace(/_/g, '');
  return GREEK.has(key) ? spelled : key;
}

/** The parts of a word that are never cut: a letter with its digits and subscripts. */
export const lettersOf = (word: string): string[] =>
  word.match(/.(?:\d|_+(?:\{[^}]*\}|.))*/gu) ?? [];

const LONGEST_NAME = 24;

/** Up to two ways to cut `letters` into pieces that `accepts`. */
export function readings(
  letters: string[],
  accepts: (piece: string, isLast: boolean) => boolean,
): string[][] {
  interface Tail {
    piece: string;
    rest?: Tail;
  }
  const n = letters.length;
  const tails: (Tail | undefined)[][] = Array.from({ length: n + 1 }, () => []);
  tails[n].push(undefined);
  for (let i = n - 1; i >= 0; i--) {
    let piece = '';
    for (let j = i; j < Math.min(n, i + LONGEST_NAME); j++) {
      piece += letters[j];
      if (tails[j + 1].length && accepts(piece, j === n - 1)) {
        tails[i] = [...tails[j + 1].map((rest) => ({ piece, rest })), ...tails[i]].slice(0, 2);
      }
      if (piece.endsWith('}')) break;
    }
  }
  return tails[0].map((tail) => {
    const pieces = [];
    for (; tail; tail = tail.rest) pieces.push(tail.piece);
    return pieces;
  });
}

/**
 * The likeliest names in a word that cannot be split into known ones. `βSI` has `β` and `betaSI`
 * has `beta`, while `rate` is taken whole. `subscripts` are those of the known names.
 */
export function unknownParts(
  word: string,
  isKnown: (piece: string) => boolean,
  subscripts: Set<string>,
): string[] {
  const greek = [...GREEK.keys()].join('|');
  // With compartments in lower case, as in bsi, only the first letter is new.
  if (/^[a-z]{3}$/.test(word) && !GREEK.has(word) && [...word.slice(1)].every(isKnown))
    return [word[0]];
  if (
    /[a-z]{3}/.test(word.replace(new RegExp(String.raw`_\{[^}]*\}|_[a-z]+|${greek}`, 'g'), ' '))
  ) {
    return [word];
  }
  const symbol = new RegExp(String.raw`(?:${greek}|.)(?:\d|_+(?:\{[^}]*\}|[a-z]+|.))*`, 'gu');
  const symbols: string[] = word.match(symbol) ?? [];
  const parts: string[] = [];
  let afterUnknown = false;
  for (let i = 0; i < symbols.length;) {
    let length = Math.min(4, symbols.length - i);
    while (length && !isKnown(symbols.slice(i, i + length).join(''))) length--;
    // Where there is an `Sh`, the h of `μh` is a subscript that a PDF has flattened.
    const isSubscript = subscripts.has(symbols[i]) && !/[\d_]/.test(parts.at(-1) ?? '');
    if (!length && afterUnknown && isSubscript) {
      parts[parts.length - 1] += symbols[i];
    } else if (!length) parts.push(symbols[i]);
    afterUnknown = !length;
    i += length || 1;
  }
  return parts.length ? parts : [word];
}

/** The name that `word` is most likely a slip for, if any is close. */
export function nearestName(word: string, names: Iterable<string>): string | undefined {
  if (word.length > LONGEST_NAME) return undefined;
  let best: string | undefined;
  let least = word.length < 2 ? 0.5 : word.length < 6 ? 1.5 : 2.5;
  for (const name of names) {
    if (Math.abs(name.length - word.length) > 2) continue;
    const distance = editDistance(word.toLowerCase(), name.toLowerCase());
    if (distance < least) [best, least] = [name, distance];
  }
  return best;
}

/** Levenshtein's distance, with a swap of neighbours as one edit. */
export function editDistance(a: string, b: string): number {
  const d = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    d[i] = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      d[i][j] = Math.min(
        d[i - 1][j] + 1,
        d[i][j - 1] + 1,
        d[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? d[i - 2][j - 2] + 1 : Infinity,
      );
    }
  }
  return d[a.length][b.length];
}

/** The one of `names` that `typed` spells, as `β_1` spells `beta1` and `Sh(0)` spells `S_h(0)`. */
export function findName(typed: string, names: Iterable<string>): string | undefined {
  const key = nameKey(typed.normalize('NFKC').replace(/\\/g, ''));
  return [...names].find((name) => nameKey(name) === key);
}
