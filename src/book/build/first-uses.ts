/** A page that is not in English gives each term's English where it first uses that term. */
import type { Nodes } from 'mdast';
import { ORIGINAL } from '../../common/languages.ts';
import { editDistance } from '../../numerics/expression/names.ts';
import { englishFor, termAt } from '../content/glossary.ts';
import { languageOf } from '../source/languages.ts';
import { attributesOf } from '../source/scan.ts';
import { childrenOf, isComponent, lineOf, wordsOf, type Tag } from '../source/tree.ts';

interface Use {
  node: Tag;
  inObjectives: boolean;
  /** The text of its paragraph on either side, without formulas. */
  before: string;
  after: string;
}

/** Stands for an `<English>` in the text round a use. */
const ENGLISH = '<English>';

function usesIn(tree: Nodes): Use[] {
  const found: (Pick<Use, 'node' | 'inObjectives'> & { start: number; end: number })[] = [];
  let text = '';
  function visit(node: Nodes, inObjectives: boolean): void {
    const name = isComponent(node) ? node.name : '';
    const start = text.length;
    if (node.type === 'text') text += node.value.replaceAll('\n', ' ');
    if (name === 'English') text += ENGLISH;
    for (const child of childrenOf(node)) visit(child, inObjectives || name === 'Objectives');
    if (name === 'Term') found.push({ node: node as Tag, inObjectives, start, end: text.length });
    if (['paragraph', 'tableCell', 'mdxJsxFlowElement'].includes(node.type)) text += '\n';
  }
  visit(tree, false);
  return found.map(({ start, end, ...use }) => ({
    ...use,
    before: text.slice(text.lastIndexOf('\n', start) + 1, start),
    after: text.slice(end).split('\n', 1)[0],
  }));
}

const longWords = (text: string): string[] => text.toLowerCase().match(/\p{L}{3,}/gu) ?? [];

/** Whether a reader can tell the English from the words shown: each of its words has a like one. */
const isAlike = (english: string, shown: string): boolean =>
  longWords(english).every((word) =>
    longWords(shown).some(
      (other) => editDistance(word, other) <= 0.45 * Math.max(word.length, other.length),
    ),
  );

/** Gives the `<Term>` of each first use the attribute `english`, and `bracketed` if it is so. */
export function markFirstUses(tree: Nodes, file: string): void {
  if (languageOf(file) === ORIGINAL) return;
  const placeOf = ({ node }: Use): string => `${file}:${lineOf(node)}`;
  const nameOf = (use: Use): string => String(attributesOf(use.node, placeOf(use)).name);
  // Brackets cannot stand between a word and its suffix.
  const whole = usesIn(tree).filter(({ after }) => !/^-?\p{L}/u.test(after));
  for (const uses of Map.groupBy(whole, (use) => termAt(placeOf(use), nameOf(use))).values()) {
    const first = uses.find(({ inObjectives }) => !inObjectives) ?? uses[0];
    const shown = wordsOf(first.node);
    const english = englishFor(placeOf(first), nameOf(first), shown);
    if (isAlike(english, shown) || first.after.replace(/^[\s([,]*/, '').startsWith(ENGLISH))
      continue;
    const { attributes } = first.node;
    attributes.push({ type: 'mdxJsxAttribute', name: 'english', value: english });
    if (first.before.split('(').length > first.before.split(')').length)
      attributes.push({ type: 'mdxJsxAttribute', name: 'bracketed', value: null });
  }
}
