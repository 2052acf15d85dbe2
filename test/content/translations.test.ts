import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fileIn, filesIn } from '../../src/book/source/languages.ts';
import { differences } from '../../src/book/translation/parity.ts';
import { allLanguages, ORIGINAL } from '../../src/common/languages.ts';

const textOf = (file) => ({ file, source: readFileSync(file, 'utf8') });

// A page with no English has no twin: the tests of the claims take it as an original.
const translated = allLanguages
  .filter((language) => language !== ORIGINAL)
  .flatMap(filesIn)
  .filter((file) => existsSync(fileIn(ORIGINAL, file)));

test.each(translated)('%s differs from its original in words alone', (file) => {
  expect(differences(textOf(fileIn(ORIGINAL, file)), textOf(file))).toEqual([]);
});
