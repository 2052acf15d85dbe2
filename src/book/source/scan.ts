import type { Nodes } from 'mdast';
import { parse as parseYaml } from 'yaml';
import { fail, located, type Place } from './fault.ts';
import { readLiteral } from './literal.ts';
import { parseSource } from './parse.ts';
import { childrenOf, isComponent, lineOf, wordsOf, type Tag } from './tree.ts';

/** One use of a component. Shorthands appear as Heading, Equation, Ref, Cite, Route and Term. */
export interface Element {
  name: string;
  attributes: Record<string, unknown>;
  /** The components directly inside this one. */
  children: Element[];
  parent?: Element;
  /** The words inside, with formulas between dollar signs. */
  text: string;
  file: string;
  line: number;
  place: Place;
}

export interface Scan {
  source: string;
  frontmatter: Record<string, unknown>;
  /** Every component, at any depth, in reading order. */
  elements: Element[];
  /** The file's import and export statements, which few files need. */
  code: string;
}

/** Reads an MDX source without running it. `file` is used in messages. */
export function scan(source: string, file: string): Scan {
  const result: Scan = { source, frontmatter: {}, elements: [], code: '' };

  function visit(node: Nodes, parent?: Element): void {
    const line = lineOf(node);
    const place = `${file}:${line}`;
    if (node.type === 'yaml')
      result.frontmatter = located(place, () => parseYaml(node.value)) ?? {};
    if (node.type === 'mdxjsEsm') result.code += node.value;
    const isExpression = node.type === 'mdxTextExpression' || node.type === 'mdxFlowExpression';
    if (isExpression && !result.code && !/^\s*(\/\*|['"`]|$)/.test(node.value)) {
      fail(
        place,
        `{${node.value}} would run as code: put it in a formula, or write the braces as \\{ and \\}`,
      );
    }
    let inside = parent;
    if (isComponent(node)) {
      const attributes = attributesOf(node, place);
      const text = wordsOf(node).replace(/\s+/g, ' ').trim();
      inside = { name: node.name, attributes, children: [], parent, text, file, line, place };
      result.elements.push(inside);
      parent?.children.push(inside);
    }
    for (const child of childrenOf(node)) visit(child, inside);
  }

  visit(parseSource(source, file));
  return result;
}

export function attributesOf(node: Tag, place: Place): Record<string, unknown> {
  const attributes: Record<string, unknown> = {};
  for (const attribute of node.attributes) {
    if (attribute.type !== 'mdxJsxAttribute') fail(place, `<${node.name}> cannot take {...spread}`);
    const { name, value } = attribute;
    if (Object.hasOwn(attributes, name)) fail(place, `<${node.name}> has ${name} twice`);
    try {
      attributes[name] =
        value && typeof value === 'object' ? readLiteral(value.value) : (value ?? true);
    } catch (error) {
      fail(place, `${name} of <${node.name}>: ${(error as Error).message}`);
    }
  }
  return attributes;
}
