import { test } from '@playwright/test';
import { parse } from 'node-html-parser';
import { setFormulasAside } from '../../src/book/print/formulas-aside.ts';
import { GREEK } from '../../src/common/symbols.ts';
import { mayLack } from '../programs.ts';
import { listed, misspelt } from '../spelling.ts';
import { expect } from './expect.ts';
import { htmlOf, readingRoutes } from './site.ts';

/** Code, symbols, English that is marked as such, and what names a work. */
const APART =
  'script, style, code, pre, var, .var, cite, body [lang^=en], .bibliography li, a[href*="references/#"]';
const SPOKEN = ['title', 'alt', 'aria-label', 'aria-valuetext', 'placeholder'];

function textsIn(node) {
  if (node.nodeType === 3) return [node.text];
  const isDescription = node.tagName === 'META' && node.getAttribute('name') === 'description';
  const spoken = [...SPOKEN, ...(isDescription ? ['content'] : [])];
  return [
    ...spoken.flatMap((name) => node.getAttribute(name) ?? []),
    ...node.childNodes.flatMap(textsIn),
  ];
}

function textsOf(html) {
  const page = parse(setFormulasAside(html).rest);
  for (const element of page.querySelectorAll(APART)) element.remove();
  return textsIn(page.querySelector('html'));
}

/** A label read aloud spells a symbol out, as `Iv` or `theta`. */
const foreignIn = (html) =>
  misspelt(textsOf(html), [...GREEK.keys(), ...listed('symbols')]).filter(
    (word) => word.length > 2,
  );

test.skip(mayLack('hunspell'));

test('English is found in text and in labels, unless it is marked', () => {
  const html = `<html lang="id"><body><p aria-label="Close">Laju <b>rate</b> <i lang="en">flow</i></p></body></html>`;
  expect(foreignIn(html)).toEqual(['Close', 'rate']);
});

test('every word of the Indonesian pages and their figures is Indonesian', () => {
  const routes = [...readingRoutes('id'), 'id/embed/fig-home/'];
  const faults = routes.flatMap((route) =>
    foreignIn(htmlOf(route)).map((word) => `/${route}: ${word}`),
  );
  expect(faults).toEqual([]);
});
