import type { JSX } from 'preact';
import { useContext, useId } from 'preact/hooks';
import { ownDataWords as words } from '../../common/words/workbench.ts';
import type { Match } from '../../numerics/fit/match.ts';
import { ReportContext } from '../context.ts';
import { Field } from './Field.tsx';
import { NotationField } from './NotationField.tsx';
import type { PartProps } from './part.ts';

/** The matches as text, for those that a choice above one column cannot express. */
export function Matches({ upload, inspection, onChange }: PartProps): JSX.Element {
  const { observables } = useContext(ReportContext).parsed.facts;
  const id = useId();
  const { matches } = upload;
  const { columns, specials, rows } = inspection;
  const change = (next: Match[]): void => onChange({ ...upload, matches: next });
  const lists = { model: observables, table: [...specials, ...columns] };

  return (
    <details class="matches no-print" open={columns.length > rows[0].length || undefined}>
      <summary>{words.pairs}</summary>
      <p class="note">{words.pairsHelp}</p>
      {[...matches, { of: '', column: '' }].map((match, k) => {
        const edit = (part: Partial<Match>): void =>
          change(matches.toSpliced(k, 1, { ...match, ...part }));
        return (
          <div class="choices">
            <NotationField
              holds="formula"
              label={words.inModel}
              value={match.of}
              list={`${id}model`}
              onCommit={(of) => edit({ of })}
            />
            <Field
              label={words.inTable}
              value={match.column}
              list={`${id}table`}
              onCommit={(column) => edit({ column })}
            />
            {k < matches.length && (
              <button type="button" class="plain" onClick={() => change(matches.toSpliced(k, 1))}>
                {words.removePair}
              </button>
            )}
          </div>
        );
      })}
      {Object.entries(lists).map(([side, names]) => (
        <datalist id={id + side}>
          {names.map((name) => (
            <option value={name} />
          ))}
        </datalist>
      ))}
    </details>
  );
}
