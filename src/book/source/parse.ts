import Slugger, { slug } from 'github-slugger';
import type { Heading, Link, Nodes, Root, Text } from 'mdast';
import { mdxToMdast, type Features } from 'satteri';
import { liftBlocks, wrapWords } from './blocks.ts';
import { fail } from './fault.ts';
import { childrenOf, isTag, lineOf, tag, wordsOf } from './tree.ts';

export const FEATURES: Features = {
  math: true,
  frontmatter: true,
  headingAttributes: true,
  wikilinks: true,
  smartPunctuation: true,
};

const KEY = String.raw`[a-z][a-z0-9]*(?:[-/_][A-Za-z0-9]+)*`;
const MENTION = new RegExp(String.raw`\[(@${KEY}[^\]]*)\]|(?<![\w@])@(${KEY})`, 'g');
const LABEL = /\\label\{([^}]*)\}/g;

/**
 * Parses MDX and turns the book's shorthands into components: headings, displayed formulas,
 * `@references`, `[@citations]` and `[[terms]]`. The scanner and the compiler both start here, so
 * they agree. No number is written into the tree, so a page never waits on another's edits.
 */
export function parseSource(text: string, file: string): Root {
  const source = text.replaceAll('\r\n', '\n');
  const slugger = new Slugger();

  function expand(node: Nodes): Nodes[] {
    const line = lineOf(node);
    if (node.type === 'text') return mentions(node);
    if (node.type === 'math') {
      if (node.meta) fail(`${file}:${line}`, 'around a formula of several lines, $$ stands alone');
      return [equation(node.value, line)];
    }
    if (node.type === 'inlineMath' && isDisplayed(node)) return [equation(node.value, line)];
    if (node.type === 'link' && /^[a-z]+:/.test(node.url)) return [node];
    if ('children' in node) node.children = childrenOf(node).flatMap(expand) as never;
    if (node.type === 'heading') return [heading(node)];
    if (node.type === 'link') return [link(node)];
    if (node.type === 'table') return [tag('block', 'div', { class: 'scrolls' }, line, [node])];
    if (node.type === 'paragraph') return liftBlocks(node);
    if (isTag(node)) wrapWords(node);
    return [node];
  }

  /** To the parser, `$$…$$` on one line is inline. */
  function isDisplayed({ position }: Nodes): boolean {
    return source.startsWith('$$', position!.start.offset);
  }

  function equation(tex: string, line: number): Nodes {
    const labels = [...tex.matchAll(LABEL)].map((match) => match[1]);
    if (labels.length > 1) fail(`${file}:${line}`, 'a displayed formula takes one \\label');
    return tag('block', 'Equation', { id: labels[0], tex: tex.replace(LABEL, '').trim() }, line);
  }

  function heading(node: Heading): Nodes {
    const line = lineOf(node);
    if (node.depth === 1) fail(`${file}:${line}`, 'the title is the only # heading; begin with ##');
    const { hProperties } = (node.data ?? {}) as { hProperties?: { id?: string } };
    const id =
      hProperties?.id ?? slugger.slug(slug(wordsOf(node)).replace(/_/g, '').replace(/-+/g, '-'));
    return tag('block', 'Heading', { id, depth: String(node.depth) }, line, node.children);
  }

  return expand(parseMdx(source, file))[0] as Root;
}

function parseMdx(source: string, file: string): Root {
  try {
    return mdxToMdast(source, { features: FEATURES }) as Root;
  } catch (error) {
    const [, line = '1', cause] = /^(?:(\d+):\d+\S* )?(.*)/s.exec((error as Error).message)!;
    return fail(`${file}:${line}`, cause);
  }
}

function link(node: Link): Nodes {
  const { url, children } = node;
  const line = lineOf(node);
  if (url.startsWith('@')) return tag('inline', 'Ref', { to: url.slice(1) }, line, children);
  if (url.startsWith('/')) return tag('inline', 'Route', { to: url }, line, children);
  if (/^[#.]/.test(url)) return node;
  // In a table the bar of `[[term|words]]` has a backslash before it.
  return tag('inline', 'Term', { name: url.replace(/\\$/, '') }, line, children);
}

function mentions(node: Text): Nodes[] {
  const pieces: Nodes[] = [];
  let done = 0;
  for (const { 0: whole, 1: keys, 2: to, index } of node.value.matchAll(MENTION)) {
    const line = lineOf(node) + node.value.slice(0, index).split('\n').length - 1;
    pieces.push(
      { type: 'text', value: node.value.slice(done, index) },
      keys ? tag('inline', 'Cite', { keys }, line) : tag('inline', 'Ref', { to }, line),
    );
    done = index + whole.length;
  }
  return done === 0 ? [node] : [...pieces, { type: 'text', value: node.value.slice(done) }];
}
