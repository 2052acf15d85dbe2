import { existsSync, globSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { fileIn, languageOf } from '../../src/book/source/languages.ts';
import { allLanguages, ORIGINAL, translatedWords } from '../../src/common/languages.ts';

const files = globSync('src/common/words/**/*.ts').map((file) => file.replaceAll('\\', '/'));
const originals = files.filter((file) => languageOf(file) === ORIGINAL).sort();

/** The path and the type of every word. A list is one word, since its length may differ. */
function keysOf(words, path = '') {
  if (typeof words !== 'object' || Array.isArray(words)) return [`${path}: ${typeof words}`];
  return Object.entries(words).flatMap(([key, word]) => keysOf(word, `${path}.${key}`));
}

test('only an English file of words has a translation', () => {
  expect(translatedWords('file:///a/src/common/words/kinds/fit.ts', 'id')).toBe(
    'file:///a/src/common/words/id/kinds/fit.ts',
  );
  expect(translatedWords('/a/src/common/words/id/book.ts', 'id')).toBeUndefined();
  expect(translatedWords('/a/src/common/numbers.ts', 'id')).toBeUndefined();
  expect(translatedWords('/a/src/common/words/book.ts', 'en')).toBeUndefined();
});

describe.each(allLanguages.filter((language) => language !== ORIGINAL))('%s', (language) => {
  test('has a file for each English one', () => {
    expect(originals.filter((file) => !existsSync(fileIn(language, file)))).toEqual([]);
  });

  const pairs = originals.map((file) => [file, fileIn(language, file)]);
  test.each(pairs.filter(([, twin]) => existsSync(twin)))(
    'has every word of %s',
    async (...pair) => {
      const [english, translated] = await Promise.all(pair.map((file) => import(resolve(file))));
      expect(keysOf(translated)).toEqual(expect.arrayContaining(keysOf(english)));
    },
  );
});
