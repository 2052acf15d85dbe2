/** The words of a model's text, as opposed to its keywords, names and numbers. */
import type { Language } from '../../common/languages.ts';
import { readCached } from '../source/files.ts';
import { translator, type Translate } from './tables.ts';

const HEADING = /(?<=^[ \t]*(?:title|time)[ \t]*:[ \t]*)[^\s#](?:[^#\n]*[^\s#])?/;
const QUOTED = /"[^"\n]*"/;
const COMMENT = /#.*/;
const WORDS = new RegExp([HEADING, QUOTED, COMMENT].map(({ source }) => source).join('|'), 'gim');

/** The text with its title, unit of time, quoted strings and comments replaced, line for line. */
export const replaceWords = (text: string, translate: Translate): string =>
  text.replace(WORDS, (found) => {
    const [, before, words, after] =
      /^(")(.*)(")$/.exec(found) ?? /^(#*\s*)(.*?)(\s*)$/.exec(found)!;
    return before + (words && translate(words)) + after;
  });

/** A file of content/models or content/gallery, with its words in `language`. */
export const modelText = (file: string, language: Language): string =>
  replaceWords(
    readCached(file, (text) => text),
    translator('models', language),
  );
