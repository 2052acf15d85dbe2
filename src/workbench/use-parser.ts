import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { Values } from '../numerics/system.ts';
import type { ReportInputs } from './context.ts';
import type { Engine } from './engine.ts';
import {
  isUntouched,
  unwrittenValues,
  type Dispatch,
  type ReadText,
  type WorkbenchState,
} from './state.ts';

/** In milliseconds: the pause in typing after which the text is read. */
const PAUSE = 40;

/** The editor's text of `parsed`, with these values written into it. */
export function textWithValues(engine: Engine, parsed: ReadText, values: Values): Promise<string> {
  const options = { urgent: true, uncancellable: true };
  return parsed.paste
    ? engine.ask('quick', options, 'addValuesToPaste', parsed.paste.text, values)
    : engine.ask('quick', options, 'rewriteValues', parsed.text, values);
}

/** Has a worker read the text at each change, and write the sliders' values into it on release. */
export function useParser(
  state: WorkbenchState,
  dispatch: Dispatch,
  engine: Engine,
): ReportInputs['parsed'] | undefined {
  const { revision, text, parsed } = state;
  useLayoutEffect(() => {
    if (!state.opened) return;
    const superseded = new AbortController();
    const bySliders = isUntouched(state) && !!state.reading?.facts;
    const options = { signal: superseded.signal, urgent: true, uncancellable: bySliders };
    async function read(): Promise<void> {
      const reading = await engine
        .ask('quick', options, 'read', text)
        .catch(({ message }: Error) => ({ errors: [], warnings: [], fault: message }));
      if (('facts' in reading || 'lacking' in reading) && !bySliders) engine.renew();
      dispatch({ type: 'read', revision, reading });
    }
    setTimeout(read, state.reading ? PAUSE : 0);
    // The queue drops a job whose signal has aborted, so the timer needs no clearing.
    return () => superseded.abort();
  }, [revision]);

  const values = unwrittenValues(state);
  useLayoutEffect(() => {
    if (!parsed || !values) return;
    textWithValues(engine, parsed, values).then(
      (text) => dispatch({ type: 'rewritten', text, values }),
      ({ message }: Error) => dispatch({ type: 'notify', notices: [message] }),
    );
  }, [values]);

  // Not in an effect: the last model's figures must know, as they render, that it has gone.
  const work = useRef<AbortController>();
  return useMemo(() => {
    work.current?.abort();
    work.current = new AbortController();
    return parsed && { ...parsed, signal: work.current.signal };
  }, [parsed]);
}
