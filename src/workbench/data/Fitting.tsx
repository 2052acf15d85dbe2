import type { JSX } from 'preact';
import { useContext, useEffect, useRef, useState, type MutableRef } from 'preact/hooks';
import { ownDataWords as words, workbenchWords } from '../../common/words/workbench.ts';
import type { Loss, Progress } from '../../numerics/fit/types.ts';
import { Label } from '../../plot/Label.tsx';
import { useCarried } from '../carried.ts';
import { ReportContext } from '../context.ts';
import type { ShownFit } from '../export/gather.ts';
import { Blocks } from '../report/Blocks.tsx';
import { Choice } from '../../widgets/figure/Choice.tsx';
import { OwnFigure } from '../report/OwnFigure.tsx';
import type { Fitted } from '../worker/data.ts';
import type { Upload } from '../worker/table.ts';

interface Props {
  upload: Upload;
  readable: boolean;
  /** Where the result is left for the exports. */
  fitted: MutableRef<ShownFit | undefined>;
}

export function Fitting({ upload, readable, fitted }: Props): JSX.Element {
  const { engine, parsed, sliders, sliderActions } = useContext(ReportContext);
  const { text, facts } = parsed;
  const [ticked, setTicked] = useCarried<string[]>('fitted', []);
  const [loss, setLoss] = useCarried<Loss>('loss', 'squares');
  const [progress, setProgress] = useState<Progress>();
  const [fault, setFault] = useState<string>();
  const [result, setResult] = useState<Fitted & { text: string; upload: Upload; held: string }>();
  const names = facts.controls.map(({ name }) => name).filter((name) => ticked.includes(name));
  const heldBesides = (free: string[]): string =>
    JSON.stringify(Object.entries(sliders.values).filter(([name]) => !free.includes(name)));
  const current =
    result?.text === text &&
    result.upload === upload &&
    result.held === heldBesides(Object.keys(result.values));
  fitted.current = current ? result : undefined;

  // Cancel leaves the worker with the table alone, which would otherwise have to read it again.
  const isCancelled = useRef(false);
  function cancel(): void {
    isCancelled.current = true;
    engine.cancel('fit');
  }

  useEffect(() => {
    engine.onFitProgress = (next) => setProgress((last) => last && next);
    return () => {
      fitted.current = undefined;
      cancel();
    };
  }, []);

  async function start(): Promise<void> {
    const lacking = !upload.matches.length
      ? words.needsMatch
      : !names.length
        ? words.needsNames
        : undefined;
    setFault(lacking);
    if (lacking) return;
    isCancelled.current = false;
    setProgress({ stage: 'search', fraction: 0 });
    try {
      const data = await engine.ask('table', {}, 'dataOf', upload, text);
      if (isCancelled.current) throw new Error(workbenchWords.cancelled);
      const answer = await engine.ask(
        'fit',
        {},
        'fitData',
        text,
        sliders.values,
        data,
        names,
        loss,
      );
      setResult({ ...answer, text, upload, held: heldBesides(names) });
    } catch (error) {
      setFault((error as Error).message);
    }
    setProgress(undefined);
  }

  return (
    <>
      <div class="live no-print">
        <fieldset class="toolbar">
          <legend>{words.toFit}</legend>
          {facts.controls.map(({ name, symbol = name }) => (
            <label key={name}>
              <input
                type="checkbox"
                value={name}
                checked={names.includes(name)}
                onChange={({ currentTarget }) =>
                  setTicked(
                    currentTarget.checked ? [...names, name] : names.filter((one) => one !== name),
                  )
                }
              />
              <span>
                <Label text={symbol} />
              </span>
            </label>
          ))}
        </fieldset>
        <div class="launch">
          <Choice
            label={words.loss}
            value={loss}
            options={Object.entries(words.losses)}
            onPick={(value) => setLoss(value as Loss)}
          />
          <button
            type="button"
            class="primary"
            disabled={!progress && !readable}
            onClick={() => (progress ? cancel() : start())}
          >
            {progress ? workbenchWords.cancel : words.fit}
          </button>
          {progress && (
            <progress value={progress.fraction} aria-label={words.stages[progress.stage]} />
          )}
          <span role="status">{progress && words.stages[progress.stage]}</span>
        </div>
      </div>
      <div role="alert">{fault && <p class="refusal">{fault}</p>}</div>
      {result && !current && <p class="refusal">{words.outdated}</p>}
      {result && (
        <div class="fitted" data-behind={current ? undefined : ''}>
          <Blocks blocks={result.blocks} />
          {result.warnings.map((warning) => (
            <p class="refusal">{warning}</p>
          ))}
          <p class="no-print">
            <button
              type="button"
              class="primary"
              onClick={() => sliderActions.reset({ ...sliders.values, ...result.values })}
            >
              {words.use}
            </button>
          </p>
          <OwnFigure name="fit" text={result.text} prepared={result.figure} queue="table" fixed />
        </div>
      )}
    </>
  );
}
