import { valueWords } from '../../common/words/engine/values.ts';
import type { Problem } from '../../numerics/problem.ts';
import type { Span } from './axes.ts';
import { modelControls } from '../runtime/model-controls.ts';
import { valueNamed } from './options.ts';

/** The span over which a figure varies a value: what the author gave, or else its slider's. */
export function sweptSpan(
  problem: Problem,
  name: string,
  range?: [number, number],
  log?: boolean,
): Span {
  valueNamed(problem, name);
  const slider = modelControls(problem).find((control) => control.name === name)!;
  const [min, max] = range ?? slider.range;
  if (log && min <= 0) throw new Error(valueWords.logAxis);
  return { min, max, log: log ?? (!range && slider.log) };
}
