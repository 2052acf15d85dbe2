import { globSync, readFileSync } from 'node:fs';
import typescript from 'typescript';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { filesIn } from '../../src/book/source/languages.ts';
import { parseSource } from '../../src/book/source/parse.ts';
import { attributesOf } from '../../src/book/source/scan.ts';
import { childrenOf, isTag } from '../../src/book/source/tree.ts';
import { WORDS } from '../../src/book/translation/passages.ts';
import { mayLack } from '../programs.ts';
import { listed, misspelt, wordsIn } from '../spelling.ts';

const read = (file) => readFileSync(file, 'utf8');

const inTex = (tex) => [...tex.matchAll(/\\text\{([^{}]*)\}/g)].map(([, words]) => words);

function inData(value, holdsWords, key = '') {
  if (typeof value === 'string') return [...(holdsWords(key) ? [value] : []), ...inTex(value)];
  const entries = Object.entries(value ?? {});
  return entries.flatMap(([name, item]) =>
    inData(item, holdsWords, Array.isArray(value) ? key : name),
  );
}

function inPage(node) {
  const holdsWords = (key) => WORDS.test(key) || (node.name === 'Erratum' && key === 'where');
  if (node.type === 'text') return [node.value];
  if (node.type === 'inlineMath') return inTex(node.value);
  if (node.type === 'code') return node.value.match(/#.*/g) ?? [];
  if (node.type === 'yaml') return inData(parse(node.value), holdsWords);
  if (node.name === 'English') return [];
  const own = isTag(node) ? inData(attributesOf(node, ''), holdsWords) : [];
  return [...own, ...childrenOf(node).flatMap(inPage)];
}

/** The strings of a module, but for its imports, its keys and the values that it compares. */
function inCode(node) {
  const { parent } = node;
  if (typescript.isImportDeclaration(node) || typescript.isTypeNode(node)) return [];
  if (typescript.isTemplateExpression(node)) {
    const text = [node.head, ...node.templateSpans.map(({ literal }) => literal)].map(
      (piece) => piece.text,
    );
    return [
      text.join(' 0 '),
      ...node.templateSpans.flatMap(({ expression }) => inCode(expression)),
    ];
  }
  if (typescript.isStringLiteralLike(node)) {
    const isCompared = /^[!=]==$/.test(parent.operatorToken?.getText() ?? '');
    return parent.name === node || isCompared ? [] : [node.text];
  }
  const found = [];
  typescript.forEachChild(node, (child) => void found.push(...inCode(child)));
  return found;
}

function textsIn(file) {
  if (file.endsWith('.mdx')) return inPage(parseSource(read(file), file));
  if (file.endsWith('.yaml')) return inData(parse(read(file)), (key) => key !== 'path');
  return inCode(
    typescript.createSourceFile(file, read(file), typescript.ScriptTarget.Latest, true),
  );
}

describe.skipIf(mayLack('hunspell'))('Indonesian spelling', () => {
  function faultsIn(files, allowed) {
    const texts = files.map(textsIn);
    const words = texts.map((own) => new Set(own.flatMap(wordsIn)));
    const holders = (word) => files.filter((_, i) => words[i].has(word)).join(', ');
    return misspelt(texts.flat(), allowed).map((word) => `${word} in ${holders(word)}`);
  }

  test('finds a slip, a spelling that is not standard and English, and passes over symbols', () => {
    const text = 'Analisa $x_{the}$ kurvanya SIR, beta1 dan `rate`: titknya when --json a.model';
    expect(misspelt([text])).toEqual(['Analisa', 'titknya', 'when']);
  });

  test('is right in the pages', () => {
    expect(faultsIn(filesIn('id'))).toEqual([]);
  });

  test('is right in the interface, the models and the glossary', () => {
    const files = globSync(['content/id/*.yaml', 'src/common/words/id/**/*.ts']);
    const others = files.filter((file) => !file.endsWith('spelling.yaml'));
    expect(faultsIn(others, listed('typed'))).toEqual([]);
  });
});
