/** What follows "if", as the conditions under which a test is tried. */
import { checkingWords as say } from '../../common/words/checking.ts';
import { compartmentIndex, parameterIndex } from '../../numerics/problem.ts';
import { bare, type Quantity } from '../quantity.ts';
import type { Context } from './context.ts';
import { isR0 } from './forms/relations.ts';
import { printed, quoted } from './print.ts';
import type { Conditions } from './test.ts';
import { isNumber, nameOf, relate } from './tree.ts';

export function conditionsOf(written: Quantity[], context: Context): Conditions {
  const { system } = context.own;
  const conditions: Conditions = { when: [], set: [], atThreshold: false };
  for (const condition of written.map(bare)) {
    const isDenial = condition.type === 'call' && condition.name === 'unless';
    if (condition.type !== 'chain' && condition.type !== 'logic' && !isDenial)
      throw new Error(say.noCondition(quoted(condition)));
    if (condition.type !== 'chain' || condition.relations.some((sign) => sign !== '=')) {
      conditions.when.push(condition);
      continue;
    }
    const value = condition.terms.at(-1)!;
    for (const left of condition.terms.slice(0, -1)) {
      const name = nameOf(left) ?? '';
      // "dS/dt = 0 ⇒ S = …" speaks of an equilibrium, which is tried in any case.
      const isSteady =
        bare(left).type === 'mark' && printed(left).endsWith('′') && isNumber(value, 0);
      if (isR0(left, context) && isNumber(value, 1)) conditions.atThreshold = true;
      else if (parameterIndex(system, name) >= 0 || compartmentIndex(system, name) >= 0)
        conditions.set.push(relate(left, '=', value));
      else if (!isSteady) conditions.when.push(relate(left, '=', value));
    }
  }
  return conditions;
}
