/** What is shown of a relation that fails: the values, both sides, and what would mend it. */
import { checkingWords as say } from '../../common/words/checking.ts';
import { valuesOf } from '../../numerics/problem.ts';
import type { Values } from '../../numerics/system.ts';
import { adjointsOf } from '../adjoints.ts';
import { order } from '../approx.ts';
import { evaluate } from '../evaluate.ts';
import type { Quantity } from '../quantity.ts';
import type { Scope } from '../scope.ts';
import { ifPresent, matrixOf, scalarOf, shapeOf, valueText } from '../value.ts';
import { computed, type Context } from './context.ts';
import { isNumeric } from './forms/printed.ts';
import { mendOf } from './mend.ts';
import { printed, withMarks } from './print.ts';
import { outcomeOf } from './outcome.ts';
import { claimOf, isEquation, usesIn, type Test } from './test.ts';
import { call, entriesOf, usesOf } from './tree.ts';

export interface Failure {
  /** The parameters, and the state, start values, t or λ where the line depends on them. */
  counterexample: Values;
  /** Whether those are the model's own values, with no state or variable. */
  atOwnValues: boolean;
  sides: { formula: string; value: string }[];
}

const MOST_ENTRIES = 3;
const REVERSED: Record<string, string> = { '<': '>', '<=': '>=', '>': '<', '>=': '<=' };

export function failureOf(test: Test, scope: Scope, context: Context): Failure {
  const { own } = context;
  const uses = usesIn(context, test);
  const problem = scope.problem!;
  const usesStart = problem.x0.some((x, i) => x !== own.x0[i]) || uses.calls.has('at');
  const values = Object.entries(valuesOf(problem)).filter(
    ([name]) => usesStart || !name.endsWith('(0)'),
  );
  const levels = uses.state && !test.place ? scope.state : [];
  const adjoints = uses.adjoint && !uses.calls.has('transversal') ? adjointsOf(own.system) : [];
  const counterexample = Object.fromEntries([
    ...values,
    ...levels.map((level, i) => [own.system.compartments[i].name, level!.value]),
    ...adjoints.map((name, i) => [
      context.adjoints?.[i].replace(/_adjoint$/, '') ?? name,
      scalarOf(scope.variables.get(name)!, name).value,
    ]),
    ...(scope.time ? [['t', scope.time]] : []),
    ...(test.variable
      ? [[test.variable, scalarOf(scope.variables.get(test.variable)!, 'λ').value]]
      : []),
  ]);
  const found = [test.left, test.right].map((side) => ifPresent(() => evaluate(side, scope)));
  const texts = (digits: number): string[] =>
    found.map((value) => (value === undefined ? say.none : valueText(value, digits)));
  const shown = [6, 10, 15].map(texts).find(([a, b]) => a !== b) ?? texts(6);
  const sides = [test.left, test.right].map((side, i) => ({
    formula: printed(side),
    value: shown[i],
  }));
  return {
    counterexample,
    atOwnValues:
      values.length === Object.keys(counterexample).length &&
      problem.p.every((x, i) => x === own.p[i]),
    sides,
  };
}

/** Names the entries of a matrix or a tuple that differ, and mends each. */
function entryHints(test: Test, scope: Scope, context: Context): string | undefined {
  const [a, b] = [test.left, test.right].map((side) => matrixOf(evaluate(side, scope), side.text));
  if (shapeOf(a) !== shapeOf(b)) return undefined;
  const [lefts, rights] = [test.left, test.right].map(entriesOf);
  const places = a.flatMap((row, i) => row.map((_, j) => [i, j]));
  const wrong = places.filter(([i, j]) => order(a[i][j], b[i][j]));
  const isTransposed =
    a.length === a[0].length && places.every(([i, j]) => !order(a[i][j], b[j][i]));
  if (
    isTransposed &&
    outcomeOf({ ...test, right: call('transpose', test.right) }, context).verdict === 'holds'
  )
    return say.transposed;
  const hints = wrong.slice(0, MOST_ENTRIES).map(([i, j]) => {
    const left: Quantity =
      lefts?.[i][j] ?? computed(context, '', (_, whole) => whole.matrix()[i][j], test.left);
    const where = a.length > 1 ? say.entry(i + 1, j + 1) : say.place(j + 1, lefts && printed(left));
    const mend =
      rights && !test.isPrinted && mendOf({ ...test, left, right: rights[i][j] }, context);
    const [stated, right] = [b, a].map((entries) => withMarks(valueText(entries[i][j], 6)));
    return say.wrongEntry(where, stated, right, mend || undefined);
  });
  return [
    ...hints,
    ...(wrong.length > MOST_ENTRIES ? [say.moreEntries(wrong.length - MOST_ENTRIES)] : []),
  ].join(' ');
}

export function hintFor(test: Test, scope: Scope, context: Context): string | undefined {
  if (test.hint || test.claim) return typeof test.hint === 'function' ? test.hint() : test.hint;
  const holds = (other: Partial<Test>): boolean =>
    outcomeOf({ ...test, ...other }, context).verdict === 'holds';
  const uses = usesOf(context.base, claimOf(test));
  const isOfValues = !test.isPrinted && (!uses.state || !!test.place);
  if (!isEquation(test)) {
    if (test.isPrinted) return undefined;
    if (REVERSED[test.relation] && holds({ relation: REVERSED[test.relation] }))
      return say.reversed;
    return isOfValues && holds({ isPrinted: true }) ? say.trueAtOwnValues : undefined;
  }
  const entries = ifPresent(() => matrixOf(evaluate(test.right, scope), test.right.text).flat());
  if (entries && entries.length > 1) return ifPresent(() => entryHints(test, scope, context));
  if (
    test.isPrinted ||
    (isNumeric(test.right) && /^(?:call|name)$/.test(test.left.type) && !test.variable)
  )
    return undefined;
  return (
    mendOf(test, context) ??
    (isOfValues && holds({ isPrinted: true }) ? say.trueAtOwnValues : undefined)
  );
}
