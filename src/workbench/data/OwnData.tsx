import type { JSX } from 'preact';
import { useContext, useEffect, useMemo, useRef, type MutableRef } from 'preact/hooks';
import { ownDataWords as words, workbenchWords } from '../../common/words/workbench.ts';
import { useCarried } from '../carried.ts';
import { ReportContext } from '../context.ts';
import type { ShownFit } from '../export/gather.ts';
import { Choice } from '../../widgets/figure/Choice.tsx';
import { useAnswer } from '../use-answer.ts';
import { Columns } from './Columns.tsx';
import { Fitting } from './Fitting.tsx';
import { Matches } from './Matches.tsx';
import { Observations } from './Observations.tsx';
import { TABLE_PACKING, withColumnsOf } from './packing.ts';
import { Rows } from './Rows.tsx';

/** Longer pasted text is read, but not kept in the box, which would be slow to lay out. */
const LONGEST_SHOWN = 50_000;

const ABOUT_ROWS = ['sheet', 'where', 'sum', 'time'];

let uploads = 0;

/** The table lives in this component and its worker, so it reaches neither a draft nor a link. */
export function OwnData({ fitted }: { fitted: MutableRef<ShownFit | undefined> }): JSX.Element {
  const { engine, parsed } = useContext(ReportContext);
  const [upload, setUpload] = useCarried('table', undefined, TABLE_PACKING);
  /** Without the matches that are still being typed. */
  const asked = useMemo(
    () => upload && { ...upload, matches: upload.matches.filter(({ of, column }) => of && column) },
    [upload],
  );
  const { answer, fault, owner } = useAnswer(
    asked && (() => engine.ask('table', {}, 'inspectTable', asked, parsed.text)),
    asked?.source,
    asked,
    parsed.text,
  );
  const inspection =
    upload && (owner === upload.source || typeof upload.source === 'string') ? answer : undefined;
  useEffect(() => {
    if (inspection) setUpload((last) => last && withColumnsOf(last, inspection.columns));
  }, [inspection]);
  // A sheet that holds no table must leave the others on offer.
  const sheets = useRef<string[]>([]);
  if (inspection?.sheet) sheets.current = inspection.sheet.all;

  function take(source?: Blob | string): void {
    // Mending a cell of a pasted table keeps what was said about its columns.
    const heading = (one: unknown): unknown =>
      typeof one === 'string' ? one.split('\n', 1)[0] : one;
    const kept = heading(source) === heading(upload?.source) ? upload : undefined;
    sheets.current = [];
    setUpload(source ? { matches: [], choices: {}, ...kept, source, key: ++uploads } : undefined);
  }
  function drop(event: DragEvent): void {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    take(file);
  }
  function paste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (text.length <= LONGEST_SHOWN) return;
    event.preventDefault();
    take(new File([text], words.paste));
  }

  const message = (owner === upload?.source && fault) || inspection?.fault?.message;
  const refusal = upload && message && <p class="refusal">{message}</p>;
  // A fault is shown beside the choice that would settle it.
  const isBelow = !!inspection?.rows.length && !ABOUT_ROWS.includes(inspection.fault?.remedy ?? '');
  const isReading = !!upload && !inspection && !message;
  const part = upload && inspection && { upload, inspection, onChange: setUpload };
  return (
    <section
      id="sec-data"
      class={upload ? undefined : 'no-print'}
      onDragOver={(event) => event.preventDefault()}
      onDrop={drop}
    >
      <h2 class="heading">{workbenchWords.ownData}</h2>
      <p class="no-print">{words.introduction}</p>
      <div class="dropzone no-print">
        <p>
          <label class="primary">
            {words.choose}
            <input
              type="file"
              class="visually-hidden"
              onChange={({ currentTarget }) => {
                if (currentTarget.files?.[0]) take(currentTarget.files[0]);
                currentTarget.value = '';
              }}
            />
          </label>{' '}
          {upload?.source instanceof File ? upload.source.name : words.drop}{' '}
          {upload && (
            <button type="button" onClick={() => take()}>
              {words.clear}
            </button>
          )}
        </p>
        <textarea
          aria-label={words.paste}
          rows={3}
          wrap="off"
          spellcheck={false}
          autocomplete="off"
          hidden={upload?.source instanceof File}
          value={typeof upload?.source === 'string' ? upload.source : ''}
          onPaste={paste}
          onInput={(event) => take(event.currentTarget.value)}
        />
      </div>
      <p class="note" role="status">
        {isReading && words.reading}
      </p>
      {part && (
        <>
          {inspection.account.length > 0 && <h3>{words.howRead}</h3>}
          <dl class="account">
            {inspection.account.map(([heading, text]) => (
              <>
                <dt>{heading}</dt>
                <dd>{text}</dd>
              </>
            ))}
          </dl>
          <div class="choices no-print">
            {sheets.current.length > 1 && (
              <Choice
                label={words.sheet}
                value={upload.sheet ?? inspection.sheet?.name ?? ''}
                options={sheets.current.map((name) => [name, name])}
                onPick={(sheet) =>
                  setUpload({ ...upload, sheet, matches: [], choices: {}, filters: [] })
                }
              />
            )}
            <Rows {...part} />
          </div>
        </>
      )}
      <div role="alert">{!isBelow && refusal}</div>
      {part && inspection.rows.length > 0 && (
        <>
          <h3>{words.match}</h3>
          <Columns {...part} />
          <Matches {...part} />
          <Observations {...part} />
          <div role="alert">{isBelow && refusal}</div>
          <Fitting upload={asked!} readable={!inspection.fault} fitted={fitted} />
        </>
      )}
    </section>
  );
}
