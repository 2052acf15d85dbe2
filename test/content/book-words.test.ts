import { describe, expect, test } from 'vitest';
import { bibliography } from '../../src/book/content/bibliography.ts';
import { glossary, termAt, terms, translatedTerms } from '../../src/book/content/glossary.ts';
import { settings } from '../../src/book/content/settings.ts';
import { tableOf } from '../../src/book/content/tables.ts';
import { isSpared, translations } from './translated.ts';

/** In any order, and without the words inside them. */
const formulasOf = (text) =>
  (text.match(/\$[^$]+\$/g) ?? []).map((tex) => tex.replace(/\\text\{[^}]*\}/g, '')).sort();

const usesTerm = (term) => (source) =>
  (source.match(/(?<=\[\[)\p{L}[^\]|\\]*(?=\\?\||\]\])/gu) ?? []).some(
    (name) => termAt('a page', name) === term,
  );

describe.each(translations)('in %s', (language) => {
  const entries = glossary(language);

  test('every term has a name and a definition, and every definition a term', () => {
    const lacking = entries
      .filter(({ name, definition }) => [name, definition].some((one) => one.language !== language))
      .filter(({ term }) => !isSpared(language, usesTerm(term)));
    expect(lacking.map(({ term }) => term.key)).toEqual([]);
    const keys = new Set(terms().map(({ key }) => key));
    expect([...translatedTerms(language).keys()].filter((key) => !keys.has(key))).toEqual([]);
  });

  test('a definition has the formulas of the English', () => {
    for (const { term, definition } of entries)
      expect(formulasOf(definition.text), term.key).toEqual(formulasOf(term.definition));
  });

  test('no two ideas share a name, so each name leads to its own term', () => {
    for (const { term, name } of entries)
      expect(termAt('a page', name.text.replace(/ \(.*/, '')).key).toBe(term.key);
  });

  test('every kind and note of a work has a translation, and every translation is used', () => {
    const table = tableOf('bibliography', language);
    const works = bibliography('en');
    const wordsOf = ({ kind, note }) => [kind, note].filter(Boolean);
    const lacking = works.flatMap((work) => {
      const cites = (source) => new RegExp(`@${work.key}\\b`).test(source);
      return wordsOf(work).filter((english) => !table.has(english) && !isSpared(language, cites));
    });
    expect(lacking).toEqual([]);
    const used = new Set(works.flatMap((work) => [...wordsOf(work), ...work.authors]));
    expect([...table.keys()].filter((english) => !used.has(english))).toEqual([]);
  });
});

test('the Indonesian glossary is in the order of its own names, with the English beside them', () => {
  const [first] = glossary('id');
  expect(first.name).toMatchObject({ text: 'absis spektral', language: 'id' });
  expect(first.beside).toMatchObject({ text: 'spectral abscissa', language: 'en' });
});

test('a work keeps its title, and its other words are translated', () => {
  const wilda = (language) => bibliography(language).find(({ key }) => key === 'wilda2019');
  expect(wilda('id')).toEqual({ ...wilda('en'), kind: 'Tesis' });
});

test('the Indonesian settings replace the words and keep the rest', () => {
  const { title, year, parts, tools } = settings('id');
  expect({ title, year }).toEqual({ title: settings('en').title, year: settings('en').year });
  expect(parts[1]).toBe('Lima penelitian');
  expect(tools[0]).toMatchObject({ title: 'Meja Kerja', path: 'workbench/' });
});

test('what a translated page uses is not spared, nor is what no page uses', () => {
  expect(isSpared('id', (source) => source.includes('[['))).toBe(false);
  expect(isSpared('id', () => false)).toBe(false);
});
