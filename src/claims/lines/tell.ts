/** A verdict in sentences, the same on the command line and in the Workbench. */
import { formatNumber, joinItems } from '../../common/numbers.ts';
import { checkingWords as say } from '../../common/words/checking.ts';
import type { Checked, Claim } from './index.ts';
import { nameText, withMarks } from './print.ts';

export interface Told {
  /** What the verdict rests on, and how the line was understood. */
  remarks: string[];
  /** For a failure: its values, and then both sides. */
  evidence: string[];
}

export function told({
  verdict,
  samples,
  message,
  counterexample,
  atOwnValues,
  sides,
}: Claim): Told {
  const held = !samples
    ? undefined
    : verdict !== 'holds'
      ? say.sameThreshold(samples)
      : samples > 1
        ? say.heldAt(samples)
        : say.heldAtOwnValues;
  const values = Object.entries(counterexample ?? {}).map(
    ([name, value]) => `${nameText(name)} = ${formatNumber(value, { digits: 6, style: 'input' })}`,
  );
  const shown = (sides ?? []).filter(
    ({ formula, value }) =>
      formula.replace('−', '-') !== value && /[^\d\s.,()[\]−e-]/.test(formula),
  );
  return {
    remarks: [held, message].filter((remark) => remark !== undefined),
    evidence: counterexample
      ? [
          say.failsAt(joinItems(values), !!atOwnValues),
          ...shown.map(({ formula, value }) => say.sideIs(withMarks(formula), withMarks(value))),
        ]
      : [],
  };
}

export const summaryOf = ({ claims }: Checked): string =>
  say.summary(
    Object.entries(say.verdicts)
      .map(([verdict, word]): [string, number] => [
        word,
        claims.filter((claim) => claim.verdict === verdict).length,
      ])
      .filter(([, count]) => count),
  );
