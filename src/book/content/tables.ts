/** Tables from English strings to their translations, for files whose other parts are written once. */
import { existsSync } from 'node:fs';
import { parse } from 'yaml';
import { ORIGINAL, type Language } from '../../common/languages.ts';
import { fail, located } from '../source/fault.ts';
import { readCached } from '../source/files.ts';
import { fileIn } from '../source/languages.ts';

export type Translate = (english: string) => string;

type Subject = 'models' | 'bibliography';

const NO_TABLE = new Map<string, string>();

/** The table in content/LANGUAGE/SUBJECT.yaml, which is empty if there is no such file. */
export function tableOf(subject: Subject, language: Language): ReadonlyMap<string, string> {
  const file = fileIn(language, `content/${subject}.yaml`);
  if (language === ORIGINAL || !existsSync(file)) return NO_TABLE;
  return readCached(file, (text) => {
    const entries = Object.entries(located(file, () => parse(text, { schema: 'failsafe' })) ?? {});
    return new Map(
      entries.map(([english, words]) =>
        typeof words === 'string' && /^.+$/.test(words)
          ? [english, words]
          : fail(file, `"${english}" needs one line of text as its translation`),
      ),
    );
  });
}

/** A string that the table lacks stays English, so that what is not yet translated still builds. */
export function translator(subject: Subject, language: Language): Translate {
  const table = tableOf(subject, language);
  return (english) => table.get(english) ?? english;
}
