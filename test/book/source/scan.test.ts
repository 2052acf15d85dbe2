import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readLiteral } from '../../../src/book/source/literal.ts';
import { parseSource } from '../../../src/book/source/parse.ts';
import { scan } from '../../../src/book/source/scan.ts';

const found = (source) =>
  scan(source, 'a.mdx').elements.map(({ name, attributes, line }) => [name, attributes, line]);

test('a component has its attributes, children, words and line', () => {
  const source = `---
title: T
---

<Exercise id="ex-a" hard range={{ beta: [-1, 1/4], 'S(0)': null }}>
  Find $R_0$.

  <Hint>Look.</Hint>
</Exercise>`;
  const { frontmatter, elements } = scan(source, 'a.mdx');
  const [exercise, hint] = elements;
  expect(frontmatter).toEqual({ title: 'T' });
  expect(exercise.attributes).toEqual({
    id: 'ex-a',
    hard: true,
    range: { beta: [-1, 0.25], 'S(0)': null },
  });
  expect(exercise.text).toBe('Find $R_0$. Look.');
  expect(exercise.children).toEqual([hint]);
  expect(hint.parent).toBe(exercise);
  expect(hint.place).toBe('a.mdx:8');
});

test('any JSON value is read as JSON.parse reads it', () => {
  const agrees = (json) => JSON.stringify(readLiteral(json)) === JSON.stringify(JSON.parse(json));
  fc.assert(fc.property(fc.json(), agrees), { seed: 1 });
});

test('references, citations, terms and routes are found on their own lines', () => {
  expect(
    found('See @eq-a.\nAlso [@b1, p. 3; @c2], [[term|words]],\n[x](@polio/thm-b), [y](/z/).'),
  ).toEqual([
    ['Ref', { to: 'eq-a' }, 1],
    ['Cite', { keys: '@b1, p. 3; @c2' }, 2],
    ['Term', { name: 'term' }, 2],
    ['Ref', { to: 'polio/thm-b' }, 3],
    ['Route', { to: '/z/' }, 3],
  ]);
});

test('code, formulas and addresses hold no references', () => {
  expect(
    found('`@a-b` $@c$ me@example.org [@d](https://example.org/@e)\n\n```\n@f <G />\n```'),
  ).toEqual([]);
});

test('a formula between double dollars is displayed wherever it stands, and its label is its id', () => {
  expect(
    found(
      '$$\na \\label{eq-a}\n$$\n\n$$ b $$\n\n$c$\n\nSo\n$$d \\label{eq-d}$$\nholds.\n\n- $$e$$',
    ),
  ).toEqual([
    ['Equation', { id: 'eq-a', tex: 'a' }, 1],
    ['Equation', { tex: 'b' }, 5],
    ['Equation', { id: 'eq-d', tex: 'd' }, 10],
    ['Equation', { tex: 'e' }, 13],
  ]);
});

test('a heading has its own id, or one made from its words and formulas', () => {
  const ids = found(
    '## One {#sec-a}\n\n## What $R_0$ says\n\n### Again\n\n### Again\n\n## Is $\\R > 1$?',
  );
  expect(ids.map(([, { id }]) => id)).toEqual([
    'sec-a',
    'what-r0-says',
    'again',
    'again-1',
    'is-r-1',
  ]);
});

test.each([
  ['a computed attribute', '\n<A b={process.exit()} />', /^a\.mdx:2: b of <A>/],
  ['an attribute given twice', '\n<A b="1" b="2" />', /^a\.mdx:2: <A> has b twice/],
  ['a tag that is never closed', 'x\n\n<A>\ny', /^a\.mdx:3: /],
  ['a second title', '\n\n# Title', /^a\.mdx:3: the title/],
  ['a second label', '$$\n\\label{a} \\label{b}\n$$', /^a\.mdx:1: .*one \\label/],
  ['broken frontmatter', '---\ntitle: a: b\n---', /^a\.mdx:\d: /],
  ['a pair of braces in running text', 'x\n\nthe set {S, I}', /^a\.mdx:3: .*braces/],
])('%s is refused with file and line', (_, source, message) => {
  expect(() => scan(source, 'a.mdx')).toThrow(message);
});

test('a block is never left inside a paragraph, wherever its lines break', () => {
  const shape = (node) =>
    node.children ? { [node.name ?? node.type]: node.children.map(shape) } : node.value;
  const source = 'β₁ — so $$x$$ <Remark>One\ntwo</Remark>\n<Figure>Caption</Figure>';
  expect(parseSource(source, 'a.mdx').children.map(shape)).toEqual([
    { paragraph: ['β₁ — so '] },
    { Equation: [] },
    { Remark: [{ paragraph: ['One\ntwo'] }] },
    { Figure: ['Caption'] },
  ]);
});

test('in a table, a term takes its own words after an escaped bar', () => {
  const [term] = scan('| a |\n|---|\n| [[node\\|titik simpul]] |', 'a.mdx').elements;
  expect(term).toMatchObject({ name: 'Term', attributes: { name: 'node' }, text: 'titik simpul' });
});
