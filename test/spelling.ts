/** Indonesian spelling, by Hunspell and the book's own lists. It finds English that is left, too. */
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { need } from './programs.ts';

export const LISTS = 'content/id/spelling.yaml';

/** `words`, `names`, `typed` or `symbols`. */
export const listed = (list) => parse(readFileSync(LISTS, 'utf8'))[list].match(/\S+/g);

/** Without symbols, acronyms, flags and addresses, and without names such as `beta1` or `f(x)`. */
export const wordsIn = (text) =>
  text
    .replace(/\$[^$]*\$|`[^`]*`|\{[^{}\n]*\}|\b\w+:\/\/\S*|(?<!\w)--[a-z-]+/g, ' ')
    .replace(/(?<![\w/-])[\w/-]*(\.[a-z]\w*)+/g, ' ')
    .match(/(?<![\p{L}\d_\\])\p{sc=Latn}\p{Ll}+(?![\p{L}\d_(])/gu)
    ?.filter((word) => /^\p{sc=Latn}+$/u.test(word)) ?? [];

/** These may follow any word, and the dictionary knows them after only some. */
export const withoutClitic = (word) => word.replace(/(?<=...)(nya|lah|kah)$/, '');

function notInDictionary(words) {
  const options = {
    input: words.join('\n'),
    encoding: 'utf8',
    env: { ...process.env, LC_ALL: 'C.UTF-8' },
  };
  const output = execFileSync(need('hunspell'), ['-d', 'id_ID', '-i', 'utf-8', '-l'], options);
  return new Set(output.match(/\S+/g));
}

/** Each once. As in Hunspell, a listed word in lower case may also begin a sentence. */
export function misspelt(texts, allowed = []) {
  const words = [...new Set(texts.flatMap(wordsIn))];
  const unknown = notInDictionary([...words, ...words.map(withoutClitic)]);
  const own = new Set([...listed('words'), ...listed('names'), ...allowed]);
  const isRight = (word) => !unknown.has(word) || own.has(word) || own.has(word.toLowerCase());
  return words.filter((word) => !isRight(word) && !isRight(withoutClitic(word))).sort();
}
