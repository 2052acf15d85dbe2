import type { JSX } from 'preact';
import { ownDataWords as words } from '../../common/words/workbench.ts';
import { Choice } from '../../widgets/figure/Choice.tsx';
import { NotationField } from './NotationField.tsx';
import { isOffered, withChoices, type PartProps } from './part.ts';

const READINGS = {
  decimal: [words.decimal, words.decimals],
  dates: [words.dates, words.orders],
  dash: [words.dash, words.dashChoices],
  gaps: [words.gaps, words.gapChoices],
} as const;

/** The window, the origin, and the choices for whatever the table leaves open. */
export function Readings(props: PartProps): JSX.Element {
  const { upload, inspection, onChange } = props;
  const { choices } = upload;
  const { overview, time } = inspection;
  const choose = (key: string, value: string): void =>
    onChange(withChoices(upload, { [key]: value || undefined }));
  const bounds = { from: overview?.labels[0], to: overview?.labels.at(-1) };

  return (
    <>
      {(['from', 'to'] as const).map(
        (key) =>
          (overview || choices[key]) && (
            <NotationField
              holds={time?.dated ? 'date' : 'time'}
              label={words[key]}
              value={choices[key]}
              placeholder={bounds[key]}
              onCommit={(text) => choose(key, text)}
            />
          ),
      )}
      {(overview || time?.dated || isOffered(props, 'origin')) && (
        <NotationField
          holds={time?.dated ? 'date' : 'time'}
          label={time?.dated ? words.origin : words.originTime}
          value={choices.origin}
          placeholder={time?.origin ?? undefined}
          onCommit={(text) => choose('origin', text)}
        />
      )}
      {(Object.keys(READINGS) as (keyof typeof READINGS)[]).map(
        (key) =>
          isOffered(props, key) && (
            <Choice
              label={READINGS[key][0]}
              value={choices[key] ?? ''}
              options={[['', words.automatic], ...Object.entries<string>(READINGS[key][1])]}
              onPick={(value) => choose(key, value)}
            />
          ),
      )}
    </>
  );
}
