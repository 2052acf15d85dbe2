import { expect, test } from 'vitest';
import { numberText } from '../../src/book/claims/numbers.ts';
import { useOf } from '../../src/book/claims/page.ts';
import { decimalsInProse, notationAt } from '../../src/book/decimals.ts';
import { withReadersWords } from '../../src/book/figure/words.ts';
import { texToHtml, textToPlain } from '../../src/book/maths.ts';
import { parseSource } from '../../src/book/source/parse.ts';
import { wordsOf } from '../../src/book/source/tree.ts';
import { bookWords } from '../../src/common/words/book.ts';
import { pageOf } from './claims/pages.ts';

const TRANSLATED = 'content/id/chapters/a.mdx:1';
const UNTRANSLATED = 'content/chapters/a.mdx:1';

function shown(source, place = TRANSLATED) {
  const tree = parseSource(source, place);
  decimalsInProse(tree, notationAt(place));
  return wordsOf(tree).trim();
}

test.each([
  ['## Laju *0.5*', 'Laju 0,5'],
  ['| a |\n| - |\n| 4.30 |', 'a4,30'],
  ['$0.1$, <Num of="a" />, dan 3, lalu', '$0.1$; ; dan 3, lalu'],
  ['`0.5` <English>2.5 days</English> \\$1.5', '0.5 2.5 days $1,5'],
])('the prose %j is shown as %j', (source, words) => {
  expect(shown(source)).toBe(words);
});

test('a page that is not translated keeps its points', () => {
  expect(shown('0.5', UNTRANSLATED)).toBe('0.5');
  expect(textToPlain('0.5 $(0.5, 1)$', UNTRANSLATED)).toBe('0.5 (0.5,1)');
  expect(textToPlain('0.5 $(0.5, 1)$', TRANSLATED)).toBe('0,5 (0,5;1)');
});

test('the label of anything numbered keeps its point', () => {
  for (const kind of Object.values(bookWords.kinds))
    expect(textToPlain(`${kind} 3.10`)).toBe(`${kind} 3.10`);
});

test('a decimal is one number to a screen reader, and no line breaks inside it', () => {
  const html = texToHtml('x = 12.75 + 0.5^2', { display: true });
  expect(html).toContain('<mn>12,75</mn>');
  expect(html).toContain('<msup><mn>0,5</mn><mn>2</mn></msup>');
  const pieces = html
    .split('"katex-base"')
    .map((piece) => piece.replace(/<[^>]*>|^[^>]*>|<[^>]*$/g, ''));
  expect(pieces.slice(1)).toEqual(['x', '=12,75', '+0,52']);
});

test.each([
  ['of="(1/4, 2)"', '(0,25; 2)'],
  ['of="(1, 2)"', '(1; 2)'],
  ['of="(30000, 2)"', '(30\u202f000; 2)'],
  ['of="177" decimals={1} output', '177.0'],
  ['of="(1/2, 2)" printed="(0.50, 2)"', '(0,50; 2)'],
])('<Num %s /> is %s', (attributes, text) => {
  const page = { ...pageOf(`<Num ${attributes} />`), file: 'content/id/chapters/a.mdx' };
  expect(numberText(useOf(page, page.elements[0]))).toBe(text);
});

test('a figure’s words get the comma, and its formulas and values do not', () => {
  const figure = (label, title) => ({
    set: { label: '0.5' },
    marks: [{ x: '0.5*beta', label, y: { curve: title } }],
    presets: [{ title }, { title: 'Gambar 4.3' }],
  });
  const written = figure('0.5 di ({0.5*a:2}, {b}), $(0.1, 1)$', '$h$ = 0.1');
  expect(withReadersWords(written, 'content/id/pages/a.mdx:1')).toEqual(
    figure('0,5 di ({0.5*a:2}; {b}), $(0,1; 1)$', '$h$ = 0,1'),
  );
});
