import { existsSync, readdirSync } from 'node:fs';
import type { Language } from '../../common/languages.ts';
import { locale } from '../../common/words/locale.ts';
import { parseModel } from '../../numerics/model/index.ts';
import type { Example } from '../../workbench/link.ts';
import { located } from '../source/fault.ts';
import { modelText } from './model-words.ts';
import { bookModel, modelIds } from './models.ts';

const FOLDER = 'content/gallery';
/** What a first visit shows. */
const FIRST = 'start';

/** A study's file opens with these two lines, and goes on with its statements. */
const HEADER = /^title: (.+)\nmodel: (.+)\n+/;

/** A study's printed formulas are in a file named by its key in the bibliography. */
export const hasPrintedFormulas = (study: string): boolean => existsSync(`${FOLDER}/${study}.txt`);

function studyExample(id: string, language: Language): Example {
  const file = `${FOLDER}/${id}.txt`;
  const whole = modelText(file, language).replace(/\r\n?/g, '\n');
  return located(`${file}:1`, () => {
    const [header, title, model] = HEADER.exec(whole) ?? [];
    if (!header)
      throw new Error('This file must open with a line “title: …” and a line “model: …”.');
    const statements = whole.slice(header.length);
    return { id, title, text: bookModel(model, language).text, statements, group: 'studies' };
  });
}

/** The Workbench's examples: its own, the studies, and every model of the book. */
export function gallery(language: Language = locale.language): Example[] {
  const files = existsSync(FOLDER) ? readdirSync(FOLDER) : [];
  const studies = files
    .flatMap((file) => /^(.+)\.txt$/.exec(file)?.[1] ?? [])
    .map((id) => studyExample(id, language));
  const own = files
    .flatMap((file) => /^(.+)\.model$/.exec(file)?.[1] ?? [])
    .sort((a, b) => Number(b === FIRST) - Number(a === FIRST))
    .map((id): Example => {
      const file = `${FOLDER}/${id}.model`;
      const text = modelText(file, language);
      const { title = id } = located(`${file}:1`, () => {
        if (modelIds().includes(id)) throw new Error(`The book also has a model called “${id}”.`);
        return parseModel(text);
      });
      return { id, title, text, group: 'own' };
    });
  const book = modelIds().map((id): Example => {
    const { text, model } = bookModel(id, language);
    return { id, title: model.title ?? id, text, group: 'book' };
  });
  const byTitle = (a: Example, b: Example): number => a.title.localeCompare(b.title, language);
  return [...own, ...studies.sort(byTitle), ...book.sort(byTitle)];
}
