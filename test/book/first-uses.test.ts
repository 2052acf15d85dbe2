import { expect, test } from 'vitest';
import { markFirstUses } from '../../src/book/build/first-uses.ts';
import { parseSource } from '../../src/book/source/parse.ts';
import { attributesOf } from '../../src/book/source/scan.ts';
import { childrenOf } from '../../src/book/source/tree.ts';

/** The attributes that each term of a page is given. */
function marks(source, file = 'content/id/chapters/a.mdx') {
  const tree = parseSource(source, file);
  markFirstUses(tree, file);
  const termsIn = (node) => (node.name === 'Term' ? [node] : childrenOf(node).flatMap(termsIn));
  return termsIn(tree).map((node) => attributesOf(node, file));
}

const english = (...args) => marks(...args).map((term) => term.english);

test('only the first use of a term is glossed, however it is written', () => {
  const source = '[[Saddles|Titik pelana]], [[saddle|titik pelana]] dan [[titik pelana]].';
  expect(english(source)).toEqual(['saddle', undefined, undefined]);
  expect(english('Suatu [[titik kesetimbangan]].')).toEqual(['equilibrium']);
});

test('an English page has no gloss', () => {
  expect(english('A [[saddle|pass]].', 'content/chapters/a.mdx')).toEqual([undefined]);
});

test('the objectives gloss only what is not used again', () => {
  const source = `<Objectives>\n\n- [[host|pejamu]] dan [[flow|aliran]]\n\n</Objectives>\n\n[[host|Pejamu]].`;
  expect(english(source)).toEqual([undefined, 'flow', 'host']);
});

test.each([
  '[[parameter]]',
  '[[SIR model|model SIR]]',
  '[[Hartman–Grobman theorem|teorema Hartman–Grobman]]',
  '[[Hurwitz determinants|determinan Hurwitz]]',
  '*[[host|pejamu]]* (<English>host</English>)',
])('%s needs no gloss', (source) => {
  expect(english(source)).toEqual([undefined]);
});

test('a gloss never parts a word from its suffix', () => {
  expect(english('[[flow|Aliran]]nya dan [[flow|aliran]] lain.')).toEqual([undefined, 'flow']);
});

test('a term knows whether it stands in brackets', () => {
  const found = marks('Manusia (yaitu [[host|pejamu]]) dan [[flow|aliran]].');
  expect(found.map((term) => term.bracketed)).toEqual([true, undefined]);
});
