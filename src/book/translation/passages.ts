/** Reduces a page to what must be the same in every language: all but its words. */
import type { Nodes } from 'mdast';
import { parse as parseYaml } from 'yaml';
import { parseSource } from '../source/parse.ts';
import { attributesOf } from '../source/scan.ts';
import { childrenOf, isTag, lineOf, type Tag } from '../source/tree.ts';

/** A paragraph, a cell, a displayed formula or a component, without the passages inside it. */
export interface Passage {
  line: number;
  /** The id of the heading above it; empty before the first. */
  section: string;
  /** Such as `paragraph` or `<Figure>`. */
  kind: string;
  depth: number;
  /** Its attributes, formulas, numerals and references, in no order. */
  facts: string[];
}

/** The attributes, and the keys inside them, that hold words. */
export const WORDS =
  /^(title|description|caption|labels?|[xy]Label|axis|unit|(un)?stable|alt|aria-label)$/;
/** These name a curve by its label. */
export const POINTERS = /^(curve|peak|given)$/;
/** A sentence may have these in any order. */
const IN_SENTENCES = /^(Num|Ref|Cite|Route|Term|English|[a-z]+)$/;
const PHRASING =
  /^(text|inlineMath|inlineCode|emphasis|strong|delete|link|break|mdxTextExpression)$/;

const spaced = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** Only the words of `\text` may differ, not its numerals. */
const formula = (tex: string): string =>
  spaced(tex).replace(/\\text\{([^{}$]*)\}/g, (_, words) => `\\text{${factsIn(words).join()}}`);

/** The formulas, placeholders and numerals among some words. */
function factsIn(words: string): string[] {
  const found = words.match(/\$[^$]+\$|\{[^{}]*\}|\d+(?:[.,]\d+)*/g) ?? [];
  return found.map((fact) => (fact.startsWith('$') ? formula(fact) : fact)).sort();
}

/** A label with no word in it, such as `S`, is a symbol. */
const withoutWords = (text: string): string =>
  /[A-Za-z]{2}/.test(text.replace(/\$[^$]+\$/g, ''))
    ? `…${factsIn(text).join(' ')}`
    : formula(text);

const withoutComments = (code: string): string => code.replace(/\s*#.*/g, '');

/** `labels` are those of the figure in which `value` stands. */
function masked(key: string, value: unknown, labels: string[]): unknown {
  if (Array.isArray(value)) return value.map((item) => masked(key, item, labels));
  if (value && typeof value === 'object') {
    return Object.entries(value).map(([key, item]) => ({ [key]: masked(key, item, labels) }));
  }
  if (typeof value !== 'string') return value;
  if (!POINTERS.test(key)) return WORDS.test(key) ? withoutWords(value) : formula(value);
  return value.split('|').map((name) => {
    const position = labels.indexOf(name.replaceAll('$', '').trim());
    return position < 0 ? withoutWords(name) : `label ${position + 1}`;
  });
}

function labelsIn(node: Nodes): string[] {
  const own = isTag(node) ? JSON.stringify(attributesOf(node, '')) : '';
  const labels = [...own.matchAll(/"label":"([^"]*)"/g)].map(([, text]) =>
    text.replaceAll('$', ''),
  );
  return [...labels, ...childrenOf(node).flatMap(labelsIn)];
}

function factsOfAttributes(name: string, attributes: object, labels: string[]): string[] {
  return Object.entries(attributes).map(([key, value]) => {
    // An erratum's `where` is a place in its study, and a figure's is its definitions.
    const role = name === 'Erratum' && key === 'where' ? 'title' : key;
    return `${key}=${JSON.stringify(masked(role, value, labels))}`;
  });
}

const isInSentence = (node: Tag): boolean =>
  (node.type === 'mdxJsxTextElement' && IN_SENTENCES.test(node.name ?? '')) ||
  (node.name === 'ClosedForm' && 'inline' in attributesOf(node, ''));

/** `termKey` gives one name for all the ways to write a term of the glossary. */
export function passagesOf(
  source: string,
  file: string,
  termKey: (place: string, name: string) => string,
): Passage[] {
  const passages: Passage[] = [];
  let section = '';

  function factsOf(node: Nodes, labels: string[]): string[] {
    const place = `${file}:${lineOf(node)}`;
    if (node.type === 'text') return factsIn(node.value);
    if (node.type === 'inlineMath') return [`$${formula(node.value)}$`];
    if (node.type === 'inlineCode') return [`\`${node.value}\``];
    if (node.type === 'code')
      return withoutComments(node.value)
        .split('\n')
        .map((row, i) => `${i + 1}: ${row}`);
    if (node.type === 'link') return [node.url];
    if (node.type === 'mdxjsEsm') return [node.value.replace(/(\.\.\/)+/g, '')];
    if (node.type === 'yaml') return factsOfAttributes('', parseYaml(node.value) ?? {}, []);
    if (!isTag(node) || node.name === 'English') return [];
    const attributes = attributesOf(node, place);
    if (node.name === 'Term') return [`[[${termKey(place, String(attributes.name))}]]`];
    const facts = factsOfAttributes(node.name ?? '', attributes, labels);
    return isInSentence(node) ? [`<${node.name} ${facts.sort().join(' ')}>`] : facts;
  }

  function visit(node: Nodes, labels: string[], parent?: Passage): void {
    if (isTag(node) && node.name === 'Heading') section = String(attributesOf(node, '').id);
    const isInline = isTag(node) ? isInSentence(node) : PHRASING.test(node.type);
    const passage: Passage = (isInline && parent) || {
      line: lineOf(node),
      section,
      kind: isTag(node) ? `<${node.name}>` : node.type,
      depth: parent ? parent.depth + 1 : 0,
      facts: [],
    };
    if (passage !== parent) passages.push(passage);
    passage.facts.push(...factsOf(node, labels));
    for (const child of childrenOf(node)) visit(child, labels, passage);
  }

  for (const block of parseSource(source, file).children) visit(block, labelsIn(block));
  return passages;
}
