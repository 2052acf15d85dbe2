import * as v from 'valibot';
import { valueWords } from '../../../common/words/engine/values.ts';
import type { Span } from '../../helpers/axes.ts';
import { compartmentShown, setupWith, span, wholeBetween } from '../../helpers/options.ts';
import { requirePeriod } from '../../helpers/periodic-options.ts';
import { sweptSpan } from '../../helpers/sweep.ts';
import type { Prepared } from '../../kind.ts';

const schema = v.strictObject({
  parameter: v.string(),
  range: v.optional(span),
  yRange: v.optional(span),
  show: v.optional(v.string()),
  log: v.optional(v.boolean(), false),
  phase: v.optional(v.number(), 0),
  starts: v.optional(wholeBetween(1, 6), 3),
  samples: v.optional(wholeBetween(2, 400), 121),
});

export interface Options extends Omit<v.InferOutput<typeof schema>, 'range' | 'show'> {
  span: Span;
  /** The compartment on the vertical axis. */
  show: number;
}

export default setupWith(schema, ({ range, ...written }, { problem }): Prepared<Options> => {
  const { parameter, yRange, log } = written;
  requirePeriod(problem);
  if (log && yRange && yRange[0] <= 0) throw new Error(valueWords.logAxis);
  const swept = sweptSpan(problem, parameter, range);
  const show = compartmentShown(problem.system, written.show);
  return {
    options: { ...written, span: swept, show },
    axes: [parameter, problem.system.compartments[show].name],
    ranges: { [parameter]: [swept.min, swept.max] },
  };
});
