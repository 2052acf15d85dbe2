import type { Nodes } from 'mdast';
import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineMdastPlugin } from 'satteri';
import { holdsNumbers } from '../claims/rendering.ts';
import { decimalsInProse, notationAt } from '../decimals.ts';
import { escapeHtml, texToHtml } from '../maths.ts';
import { parseSource } from '../source/parse.ts';
import { childrenOf, isComponent, lineOf, tag } from '../source/tree.ts';
import { markFirstUses } from './first-uses.ts';

/** Expands the book's shorthands, sets inline formulas, and tells each component its place. */
export const bookSyntax = defineMdastPlugin({
  name: 'book-syntax',
  before(root, context) {
    const file = relative('.', fileURLToPath(context.fileURL!)).replace(/\\/g, '/');
    const tree = parseSource(context.source, file);
    decimalsInProse(tree, notationAt(file));
    markFirstUses(tree, file);
    typeset(tree, file);
    context.replaceNode(root, tree);
  },
});

function typeset(node: Nodes, file: string): void {
  if (isComponent(node)) {
    node.attributes.push({
      type: 'mdxJsxAttribute',
      name: 'place',
      value: `${file}:${lineOf(node)}`,
    });
  }
  const children = childrenOf(node);
  children.forEach((child, i) => {
    typeset(child, file);
    const isForm = child.type === 'mdxJsxTextElement' && child.name === 'ClosedForm';
    const isInline =
      isForm && child.attributes.some((one) => 'name' in one && one.name === 'inline');
    if (child.type !== 'inlineMath' && !isInline) return;
    children[i] = inlineFormula(child, file, children[i - 1], children[i + 1]);
  });
}

/** A line may break on either side of a formula, so the formula takes its punctuation with it. */
function inlineFormula(node: Nodes, file: string, before?: Nodes, after?: Nodes): Nodes {
  const take = (neighbour: Nodes | undefined, pattern: RegExp): string => {
    if (neighbour?.type !== 'text') return '';
    const taken = pattern.exec(neighbour.value)?.[0] ?? '';
    neighbour.value = neighbour.value.replace(pattern, '');
    return taken;
  };
  const line = lineOf(node);
  const place = `${file}:${line}`;
  const [opening, closing] = [take(before, /[(“‘]+$/), take(after, /^[.,;:?!)”’%-]+/)];
  if (node.type === 'inlineMath' && !holdsNumbers(node.value)) {
    const html = escapeHtml(opening) + texToHtml(node.value, { place }) + escapeHtml(closing);
    return tag('inline', 'span', { class: 'formula', 'set:html': html }, line);
  }
  // What is computed from a model is set when the page is rendered, so that it follows edits.
  const formula =
    node.type === 'inlineMath' ? tag('inline', 'Formula', { tex: node.value, place }, line) : node;
  const words = (value: string): Nodes => ({ type: 'text', value });
  return tag('inline', 'span', { class: 'formula' }, line, [
    words(opening),
    formula,
    words(closing),
  ]);
}
