import { existsSync, readdirSync } from 'node:fs';
import type { Language } from '../../common/languages.ts';
import { locale } from '../../common/words/locale.ts';
import { ModelError } from '../../numerics/expression/diagnostics.ts';
import { parseModel, systemOf, type Model } from '../../numerics/model/index.ts';
import type { System } from '../../numerics/system.ts';
import { fail } from '../source/fault.ts';
import { modelText } from './model-words.ts';

const FOLDER = 'content/models';

export interface BookModel {
  text: string;
  model: Model;
  system: System;
}

/** By file. Each is kept while its text lasts, which an edit to its translation also ends. */
const compiled = new Map<string, BookModel>();

export const modelIds = (): string[] =>
  readdirSync(FOLDER).flatMap((file) => /^(.+)\.model$/.exec(file)?.[1] ?? []);

/** One of the book's models, as text, as it was read, and compiled. */
export function bookModel(id: string, language: Language = locale.language): BookModel {
  const file = `${FOLDER}/${id}.model`;
  if (!existsSync(file)) {
    throw new Error(`There is no model “${id}”. There are: ${modelIds().join(', ')}.`);
  }
  const text = modelText(file, language);
  try {
    if (compiled.get(file)?.text !== text) {
      const model = parseModel(text);
      compiled.set(file, { text, model, system: systemOf(model) });
    }
    return compiled.get(file)!;
  } catch (error) {
    if (!(error instanceof ModelError)) throw error;
    const [{ line, column, message }] = error.diagnostics;
    return fail(`${file}:${line}:${column}`, message);
  }
}

export const systemNamed = (id: string): System => bookModel(id).system;
