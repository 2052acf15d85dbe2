/** Where a page's decimal points give way to its language's mark, outside its formulas. */
import type { Nodes } from 'mdast';
import { decimalsInTex } from '../common/decimals/tex.ts';
import { COMPUTED, decimalsInWords } from '../common/decimals/words.ts';
import { NEUTRAL, type Notation } from '../common/numbers.ts';
import { locale } from '../common/words/locale.ts';
import type { Place } from './source/fault.ts';
import { languageOf } from './source/languages.ts';
import { childrenOf, isTag } from './source/tree.ts';

/** A page that is shown for want of a translation keeps the points that were typed. */
export const notationAt = (place: Place = ''): Notation =>
  place.includes('.mdx') && languageOf(place) !== locale.language ? NEUTRAL : locale;

/** These hold code, or another language. */
const VERBATIM = /^(English|code|kbd|pre|samp|script|style)$/;

/** What a node is to the sentence around it. */
function standIn(node: Nodes): string {
  if (node.type === 'text') return node.value.replaceAll('$', '¤');
  if (node.type === 'inlineMath') return `$${node.value.replaceAll('$', '¤')}$`;
  return isTag(node) && node.name === 'Num' ? COMPUTED : '¤';
}

/**
 * Changes the text of a tree in place. A list may run through formulas, so siblings are read
 * together.
 */
export function decimalsInProse(node: Nodes, notation: Notation): void {
  if (isTag(node) && VERBATIM.test(node.name ?? '')) return;
  const children = childrenOf(node);
  const pieces = children.map(standIn);
  const sentence = decimalsInWords(pieces.join(''), notation);
  let start = 0;
  children.forEach((child, i) => {
    if (child.type !== 'text') decimalsInProse(child, notation);
    else child.value = child.value.replace(/[.,]/g, (_, index: number) => sentence[start + index]);
    start += pieces[i].length;
  });
}

/** A label's mathematics, or a placeholder, which is a formula to be worked out. */
const MATHS_OR_PLACEHOLDER = /(\$[^$]+\$|\{[^{}]+\})/;

export function decimalsInLabel(label: string): string {
  const pieces = label.split(MATHS_OR_PLACEHOLDER);
  const words = pieces.map((piece, i) => (i % 2 && piece[0] === '{' ? COMPUTED : piece)).join('');
  return decimalsInWords(words)
    .split(MATHS_OR_PLACEHOLDER)
    .map((piece, i) => {
      if (i % 2 === 0) return piece;
      return piece === COMPUTED ? pieces[i] : decimalsInTex(piece).replace(/\{,\}/g, ',');
    })
    .join('');
}
