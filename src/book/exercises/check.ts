/** Tests an exercise by marking answers to it, with the code that marks the reader's. */
import { retyped } from '../../common/decimals/typed.ts';
import { formatNumber, NEUTRAL } from '../../common/numbers.ts';
import { exerciseWords } from '../../common/words/exercise.ts';
import { locale } from '../../common/words/locale.ts';
import { valuesOf } from '../../numerics/problem.ts';
import type { Boxes, FormulaKey, GoalKey, NumberKey, Marking } from '../../widgets/exercise/key.ts';
import { markFigure } from '../../widgets/exercise/mark-figure.ts';
import { markFormula } from '../../widgets/exercise/mark-formula.ts';
import { markNumber } from '../../widgets/exercise/mark-number.ts';
import { checkClaim } from '../claims/check.ts';
import { quantityOf, useOf, type Source, type Use } from '../claims/page.ts';
import { quantityNamed } from '../../claims/quantity.ts';
import { problemOf, type Scope } from '../../claims/scope.ts';
import { allowOnly, applySet, fixedScope } from '../claims/setting.ts';
import { fail, located } from '../source/fault.ts';
import type { Element } from '../source/scan.ts';
import { answerKey, answerUse } from './answer.ts';
import { finiteValue } from './dependence.ts';
import { statedFormula } from './formula-key.ts';

export const holds = (element: Element, name: string): boolean =>
  element.children.some((child) => child.name === name || holds(child, name));

export function checkExercise(page: Source, exercise: Element): void {
  allowOnly(useOf(page, exercise), ['id', 'level', 'title', 'tick']);
  const { id, level } = exercise.attributes;
  if (!/^ex-[a-z0-9-]+$/.test(String(id))) fail(exercise.place, 'An exercise needs id="ex-…".');
  const levels = Object.keys(exerciseWords.levels);
  if (!levels.includes(String(level))) {
    fail(exercise.place, `An exercise needs a level: ${levels.join(', ')}.`);
  }
  for (const part of ['Hint', 'Solution']) {
    const found = exercise.children.find(({ name }) => name === part);
    if (!found?.text && !found?.children.length) fail(exercise.place, `${id} has no <${part}>.`);
  }
}

function expectOutcome(marking: Marking, outcome: Marking['outcome'], what: string): void {
  if (marking.outcome === outcome) return;
  throw new Error(
    `${what} should be marked ${outcome}, but is ${marking.outcome}. ${marking.reply}`,
  );
}

/** The stated answer must pass. A wrong one must fail, and so must each anticipated mistake. */
export function checkAnswer(page: Source, answer: Element): void {
  const [key, use] = [answerKey(page, answer), answerUse(page, answer)];
  located(answer.place, () => {
    if (key.kind === 'number') checkNumberKey(key, use);
    else if (key.kind === 'formula') checkFormulaKey(key, use);
    else checkGoalKey(key, use);
  });
}

const typed = (value: number): string => formatNumber(value, { digits: 14, style: 'input' });

function boxesAt(scope: Scope, changes: Record<string, number> = {}): Boxes {
  const values = { ...valuesOf(problemOf(scope)), ...changes };
  return (name) =>
    name === 'R0'
      ? formatNumber(finiteValue(quantityNamed(name), scope).value)
      : typed(values[name]);
}

function checkNumberKey(key: NumberKey, use: Use): void {
  const { value, unit, figure } = key;
  const mark = (x: number): Marking =>
    figure
      ? markFigure(key, boxesAt(fixedScope(use), { [figure.read]: x }))
      : markNumber(key, typed(x));
  expectOutcome(mark(Math.round(value / unit) * unit), 'right', `The answer ${typed(value)}`);
  for (const x of [value + 2 * unit, value - 2 * unit]) expectOutcome(mark(x), 'wrong', typed(x));
  if (value && Math.abs(value) < unit / 2) throw new Error('At this precision 0 would pass.');
  key.mistakes.forEach((x, i) => {
    if (mark(x).mistake === i) return;
    throw new Error(
      `Mistake ${i + 1}, ${typed(x)}, cannot be told from the answer or an earlier one.`,
    );
  });
  if (figure)
    expectOutcome(markFigure(key, boxesAt(fixedScope(use))), 'wrong', 'The untouched figure');
}

function checkFormulaKey(key: FormulaKey, use: Use): void {
  checkClaim(quantityOf(use, 'formula'), use);
  const { text } = statedFormula(use);
  const mark = (formula: string): Marking => markFormula(key, retyped(formula, NEUTRAL, locale));
  expectOutcome(mark(text), 'right', text);
  const spoiled = key.values.some(Boolean) ? `1.001*(${text})` : '1';
  expectOutcome(mark(spoiled), 'wrong', spoiled);
  key.mistakes.forEach((values, i) => {
    if (values.some((value, j) => Math.abs(value - key.values[j]) > key.slack[j])) return;
    throw new Error(`Mistake ${i + 1} equals the answer.`);
  });
}

function checkGoalKey(key: GoalKey, use: Use): void {
  const start = fixedScope(use);
  expectOutcome(markFigure(key, boxesAt(applySet(use, start, 'example'))), 'right', 'The example');
  expectOutcome(markFigure(key, boxesAt(start)), 'wrong', 'The untouched figure');
}
