/** Finds the names that a text defines, which must be known before any formula can be read. */
import { modelWords as say } from '../../../common/words/engine/model.ts';
import { attempt, fault, lineAt, type Findings, type Span } from '../../expression/diagnostics.ts';
import { lettersOf, nameKey, nearestName, spell } from '../../expression/names.ts';
import type { KnownNames } from '../../expression/resolve.ts';
import { isSign, tokenise } from '../../expression/tokens.ts';
import { controlParts, dropEndTimes, identifyPart } from './control-lines.ts';
import { isKeyword, statementsOf } from './lines.ts';
import { readStatement, type Definition, type Name, type Statement } from './statements.ts';
import { refuseFlowsAfterEvents } from './timing.ts';

/** Sixteen age groups, as in published contact matrices, with five compartments each. */
export const MAX_COMPARTMENTS = 80;

export interface Declarations {
  statements: Statement[];
  /** Each map is by key. A compartment has the place where it first appears. */
  compartments: Map<string, Name>;
  equations: Map<string, Definition>;
  starts: Map<string, Definition>;
  values: Map<string, Definition>;
  scope: KnownNames;
}

export function declare(findings: Findings): Declarations {
  const error = (code: string, message: string, span: Span): void =>
    void findings.errors.push(fault(code, message, span));
  const line = (span: Span): number => lineAt(findings, span.from);
  const names = new Map<string, string>();

  const statements = statementsOf(tokenise(findings), findings).flatMap((tokens) => {
    const read = attempt(findings, () => readStatement(tokens, findings));
    // A name on a broken line is not reported again wherever it is used.
    const head = tokens.slice(
      0,
      Math.max(
        1,
        tokens.findIndex((token) => isSign(token, '=:')),
      ),
    );
    if (!read && isKeyword(tokens[0], 'control')) head.push(...tokens);
    for (const { kind, text } of read ? [] : head) {
      if (kind === 'word' && text.length < 12) names.set(nameKey(text), spell(text));
    }
    return read ?? [];
  });

  const compartments = new Map<string, Name>();
  const inFlows = new Map<string, Name>();
  const byKind: Record<Definition['kind'], Map<string, Definition>> = {
    equation: new Map(),
    start: new Map(),
    value: new Map(),
  };
  const once = new Map<string, Span>();
  const meet = (name: Name): void => {
    if (compartments.has(name.key)) return;
    if (compartments.size === MAX_COMPARTMENTS) {
      error('limit', say.tooManyCompartments(name.name, MAX_COMPARTMENTS), name);
    }
    compartments.set(name.key, name);
  };
  for (const statement of statements) {
    if (statement.kind === 'flow') {
      for (const end of [statement.source, statement.target].filter((end) => end !== undefined)) {
        meet(end);
        if (!inFlows.has(end.key)) inFlows.set(end.key, end);
      }
      continue;
    }
    // The lower bound speaks for its control.
    if (statement.kind === 'control' && statement.part === 'upper') continue;
    if (['event', 'moment', 'interval'].includes(statement.kind)) continue;
    const [id, shown] = identify(statement);
    const earlier = once.get(id);
    if (earlier) error('defined-twice', say.twice(shown, line(earlier)), statement);
    else {
      once.set(id, statement);
      if ('key' in statement) byKind[statement.kind].set(statement.key, statement);
      if (statement.kind === 'equation') meet(statement);
    }
  }
  // A compartment that only events reach comes last, wherever their lines stand.
  for (const event of statements.filter((statement) => statement.kind === 'event'))
    for (const end of [event.source, event.target]) if (end) meet(end);
  refuseFlowsAfterEvents(statements, findings);

  const { equation: equations, start: starts, value: values } = byKind;
  for (const { control } of controlParts(statements, 'lower'))
    names.set(control!.key, control!.name);
  dropEndTimes(statements, compartments);
  for (const [key, value] of values) names.set(key, value.name);
  for (const [key, { name, ...span }] of compartments) {
    names.set(key, name).set(`${key}(0)`, `${name}(0)`);
    if (values.has(key))
      error('defined-twice', say.compartmentAndValue(name, line(span)), values.get(key)!);
    if (inFlows.has(key) && equations.has(key)) {
      error(
        'defined-twice',
        say.flowAndEquation(name, line(inFlows.get(key)!)),
        equations.get(key)!,
      );
    }
  }

  if (!findings.errors.length && !compartments.size) error('empty', say.empty, { from: 0, to: 0 });
  else if (!findings.errors.length) {
    const listed = statements.flatMap((statement) => ('names' in statement ? statement.names : []));
    const known = [...compartments.values()].map(({ name }) => name);
    for (const name of [...starts.values(), ...listed.filter((name) => !isNone(name))]) {
      if (compartments.has(name.key)) continue;
      error('unknown-name', say.notACompartment(name.name, nearestName(name.name, known)), name);
    }
  }

  const functions = [...values.values()].filter((value) => value.arguments);
  const scope = {
    names,
    time: true,
    subscripted: subscriptedIn(statements),
    arguments: new Map(functions.map((f) => [f.key, f.arguments!])),
  };
  return { statements, compartments, equations, starts, values, scope };
}

function subscriptedIn(statements: Statement[]): Set<string> {
  const words = statements.flatMap((one) =>
    'formula' in one ? one.formula.map(({ text }) => text) : [],
  );
  const pieces = words.flatMap((word) => (word.includes('_') ? [word, ...lettersOf(word)] : []));
  return new Set(pieces.filter((piece) => piece.includes('_')).map(nameKey));
}

const isNone = ({ name }: Name): boolean => name.toLowerCase() === 'none';

/** What may be said only once, and how to name it. */
function identify(statement: Statement): [id: string, shown: string] {
  if (statement.kind === 'scenario')
    return [`scenario ${statement.id}`, say.scenario(statement.id)];
  if (statement.kind === 'control') return identifyPart(statement);
  if (!('key' in statement)) return [statement.kind, `${statement.kind}:`];
  const { kind, key, name } = statement;
  return [`${kind} ${key}`, { equation: `d${name}/dt`, start: `${name}(0)`, value: name }[kind]];
}
