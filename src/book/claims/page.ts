import { cached } from '../../common/cached.ts';
import type { Quantity } from '../../claims/quantity.ts';
import { namesSetIn, readRows, type Row, type Statement } from '../../claims/read.ts';
import { probes } from '../../claims/probes/index.ts';
import { definitionIn, scenarioProblem, scopeOf } from '../../claims/scope.ts';
import type { Definitions, Library, Scope } from '../../claims/scope.ts';
import { readTable } from '../../numerics/data/table.ts';
import { ModelError } from '../../numerics/expression/diagnostics.ts';
import { dataNamed } from '../content/data.ts';
import { systemNamed } from '../content/models.ts';
import { fail, located, type Place } from '../source/fault.ts';
import type { Element, Scan } from '../source/scan.ts';

/** What the claims need of a page. */
export type Source = Scan & { file: string };

/** One use of a component, as the scanner or the component itself sees it. */
export interface Use {
  page: Source;
  line: number;
  attributes: Record<string, unknown>;
}

export const useOf = (page: Source, { line, attributes }: Element): Use => ({
  page,
  line,
  attributes,
});

const lineLists = new WeakMap<Element[], string[]>();

/** Where a component stands, or a line of one of its attributes. */
export function placeOf({ page, line }: Use, attribute?: string, within = 0): Place {
  if (!attribute) return `${page.file}:${line + within}`;
  const below = cached(lineLists, page.elements, () => page.source.split('\n')).slice(line - 1);
  const written = new RegExp(`(^|\\s)${attribute}=`);
  const offset = below.findIndex((text) => written.test(text));
  return `${page.file}:${line + Math.max(offset, 0) + within}`;
}

export function textOf(use: Use, attribute: string): string | undefined {
  const value = use.attributes[attribute];
  if (value === undefined || typeof value === 'string') return value;
  if (typeof value === 'number') return String(value);
  if (attribute === 'set' && typeof value === 'object') {
    return Object.entries(value ?? {})
      .map((entry) => entry.join(' = '))
      .join('; ');
  }
  return fail(placeOf(use), `${attribute} must be text in quotes.`);
}

/** The id of the model that a component speaks of, if any. */
export function modelOf(use: Use): string | undefined {
  const id = textOf(use, 'model') ?? use.page.frontmatter.model;
  return id === undefined || id === 'none' ? undefined : String(id);
}

const library: Library = { systemNamed, tableNamed: (id) => readTable(dataNamed(`${id}.csv`)) };

/** The scope before `set` is applied. */
export function baseScope(use: Use, definitions = definitionsAt(use.page, use.line)): Scope {
  const [model, scenario] = [modelOf(use), textOf(use, 'scenario') ?? textOf(use, 'near')];
  const problem = located(
    placeOf(use),
    () => model && scenarioProblem(systemNamed(model), scenario),
  );
  return { ...scopeOf(problem || null, library, probes), definitions };
}

/** An attribute read as rows of quantities. A missing one has none. */
export function rowsOf(use: Use, attribute: string, scope = baseScope(use)): Row[] {
  const reading = <Result>(name: string, read: (text: string) => Result[]): Result[] => {
    const text = textOf(use, name);
    try {
      return text ? read(text) : [];
    } catch (error) {
      if (!(error instanceof ModelError)) throw error;
      const [{ line, message }] = error.diagnostics;
      return fail(placeOf(use, name, line - 1), message);
    }
  };
  const variables = (): string[] => ['over', 'set'].flatMap((name) => reading(name, namesSetIn));
  return reading(attribute, (text) => readRows(text, scope, variables()));
}

export const statementsOf = (use: Use, attribute: string, scope?: Scope): Statement[] =>
  rowsOf(use, attribute, scope).flatMap((row) => row.statements);

export function quantityOf(use: Use, attribute: string): Quantity {
  const [only, ...others] = statementsOf(use, attribute);
  if (only && !others.length) return only;
  return fail(placeOf(use, attribute), `${attribute}="…" must hold one quantity.`);
}

const timelines = new WeakMap<Element[], { line: number; definitions: Definitions }[]>();

/** The definitions in force at a line. Those of one component may use each other in any order. */
function definitionsAt(page: Source, line: number): Definitions {
  let before: Definitions = new Map();
  const timeline = cached(timelines, page.elements, () =>
    page.elements
      .filter(({ name }) => name === 'ClosedForm' || name === 'Claim')
      .map((element) => {
        const [use, definitions] = [useOf(page, element), new Map(before)];
        for (const statement of statementsOf(use, 'of', baseScope(use, before))) {
          const place = placeOf(use, 'of', statement.line);
          const made = located(place, () => definitionIn(statement, definitions));
          if (made) definitions.set(...made);
        }
        before = definitions;
        return { line: element.line, definitions };
      }),
  );
  return timeline.findLast((entry) => entry.line <= line)?.definitions ?? new Map();
}
