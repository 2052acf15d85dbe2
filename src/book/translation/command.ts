/** `npm run translations`: what a translator has to do, and the record that it has been done. */
import { existsSync, globSync, readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { allLanguages, ORIGINAL, type Language } from '../../common/languages.ts';
import { fileIn, filesIn, languageOf } from '../source/languages.ts';
import { differences, type Text } from './parity.ts';
import { acceptTranslations, staleSections } from './sources.ts';

const USAGE = `npm run translations
    Lists what is not translated, what is stale, and where a page differs from its original.
npm run translations -- --accept FILE...
    Records that these translated files follow the English as it now stands.`;

const textOf = (file: string): Text => ({ file, source: readFileSync(file, 'utf8') });

const withSlashes = (file: string): string => file.replace(/\\/g, '/').replace(/^\.\//, '');

/** Every English file that has words for a reader. The models' words are their own keys. */
const originals = (): string[] => [
  ...filesIn(ORIGINAL),
  'content/book.yaml',
  'content/glossary.yaml',
  ...globSync('src/common/words/**/*.ts')
    .map(withSlashes)
    .filter((file) => languageOf(file) === ORIGINAL)
    .sort(),
];

const disparities = (file: string): string[] =>
  file.endsWith('.mdx') ? differences(textOf(fileIn(ORIGINAL, file)), textOf(file)) : [];

function workLeft(language: Language): string[] {
  const missing = filesIn(language).filter((file) => !existsSync(fileIn(ORIGINAL, file)));
  return [
    ...missing.map((file) => `${file}: has no English`),
    ...originals().flatMap((original) => {
      const file = fileIn(language, original);
      if (!existsSync(file)) return [`${file}: not translated`];
      const stale = staleSections(language, file);
      return [
        ...(stale.length ? [`${file}: stale in ${stale.join(', ')}`] : []),
        ...disparities(file),
      ];
    }),
  ];
}

function accept(files: string[]): void {
  const english = originals();
  for (const file of files) {
    const isTranslation = languageOf(file) !== ORIGINAL && existsSync(file);
    if (!isTranslation || !english.includes(fileIn(ORIGINAL, file))) {
      throw new Error(`${file} is no translation of an English file.`);
    }
  }
  const faults = files.flatMap(disparities);
  if (faults.length) throw new Error(`${faults.join('\n')}\nNothing was recorded.`);
  for (const [language, own] of Map.groupBy(files, languageOf)) acceptTranslations(language, own);
}

try {
  const { values, positionals } = parseArgs({
    options: { accept: { type: 'boolean' }, help: { type: 'boolean' } },
    allowPositionals: true,
  });
  if (values.help) console.log(USAGE);
  else if (Boolean(values.accept) !== positionals.length > 0) throw new Error(USAGE);
  else if (values.accept) accept(positionals.map(withSlashes));
  else {
    const left = allLanguages.filter((language) => language !== ORIGINAL).flatMap(workLeft);
    console.log(left.join('\n') || 'Every translation follows the English.');
    if (left.length) process.exitCode = 1;
  }
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
