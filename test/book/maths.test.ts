import { expect, test } from 'vitest';
import { texToHtml, textToHtml, textToPlain } from '../../src/book/maths.ts';

test('a formula comes with MathML', () => {
  expect(texToHtml('k^{*}')).toMatch(/<math.*<msup><mi>k<\/mi>/);
});

test.each(['\\frac{a}{', '\\nosuch', 'a \\tag{1}', '\\begin{align} a \\end{align}'])(
  '%s is refused with its place',
  (tex) => expect(() => texToHtml(tex, { display: true, place: 'a.mdx:7' })).toThrow(/^a\.mdx:7: /),
);

test('a title keeps its markup as text', () => {
  expect(textToHtml('<b> & $x$')).toMatch(/^&#60;b&#62; &#38; <span class="katex">/);
});

test('a formula in plain words keeps its punctuation on its line', () => {
  expect(textToHtml('of $x$. Then')).toMatch(
    /^of <span class="formula">.*<\/span>\.<\/span> Then$/s,
  );
});

test('a title has a plain form, with apostrophes curled and primes left alone', () => {
  expect(textToPlain("Euler's $\\R < 1$, $\\beta I^2$ and $S' $")).toBe('Euler’s R₀<1, βI² and S′');
});
