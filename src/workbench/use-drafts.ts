import { useEffect, useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { workbenchWords as words } from '../common/words/workbench.ts';
import { carryOver } from '../widgets/carry-over.ts';
import { throttle } from '../widgets/throttle.ts';
import { createDrafts, type Draft } from './drafts.ts';
import type { Engine } from './engine.ts';
import { readLink, writeLink, type Example } from './link.ts';
import { unwrittenValues, type Action, type Dispatch, type WorkbenchState } from './state.ts';
import { textWithValues } from './use-parser.ts';

/** Safari may clear a site's storage after seven days without a visit. Asking may be refused. */
export const drafts = createDrafts(
  () => localStorage,
  () => void navigator.storage?.persist?.().catch(() => {}),
);

/** The page's entry in the history names its draft, or holds the text where storage does not. */
function writeAddress(draft?: Draft): void {
  const fragment =
    !draft || draft.stored ? '' : writeLink(draft.text, draft.settings, draft.statements);
  if (draft && (history.state?.draft !== draft.id || location.hash !== fragment))
    history.replaceState({ draft: draft.id }, '', location.pathname + fragment);
}

/** Names the draft, so that the other language goes on with it and makes no second one. */
const DRAFT = /^\?draft=(\w+)$/;

/** Resolves when the sliders' last values are in the text, and so in the draft. */
async function writeValues(
  state: WorkbenchState,
  dispatch: Dispatch,
  engine: Engine,
): Promise<void> {
  const values = unwrittenValues(state);
  if (!values) return;
  const text = await textWithValues(engine, state.parsed!, values).catch(() => undefined);
  if (text !== undefined) dispatch({ type: 'rewritten', text, values });
  // The draft is saved as Preact renders, which it does before the next task.
  await new Promise((resolve) => setTimeout(resolve));
}

/** Writes all that is open into the address of the Workbench in another language. */
function writeState(address: URL, state: WorkbenchState, examples: Example[]): void {
  const { opened, text, settings, statements, draft } = state;
  if (!opened) return;
  // An example that is as it came has a translation.
  const isPlain = !draft && Object.keys(settings).length === 0;
  const example = examples.find(
    (one) => isPlain && one.text === text && (one.statements ?? '') === statements,
  );
  address.search = draft?.stored ? `draft=${draft.id}` : '';
  address.hash = example ? `example=${example.id}` : writeLink(text, settings, statements);
}

/** What the address asks for. A bad link leaves an open text as it is. */
async function followAddress(
  examples: Example[],
  engine: Engine,
  isFirst: boolean,
): Promise<Action> {
  const link = readLink(location.hash);
  const own = drafts.get(String(history.state?.draft ?? DRAFT.exec(location.search)?.[1]));
  const fallBack = (...notices: string[]): Action => {
    if (notices.length && !isFirst) return { type: 'notify', notices };
    const draft = own ?? drafts.all().find(({ text }) => text.trim());
    return { type: 'open', text: (draft ?? examples[0]).text, draft, notices };
  };
  if (!link) return fallBack();
  if (link.link === 'damaged') return fallBack(words.damagedLink);
  if (link.link === 'text') {
    const { text, settings, statements, cut } = link;
    const draft = own?.text === text && own.statements === statements ? own : undefined;
    return { type: 'open', text, settings, statements, draft, notices: cut ? [words.cutLink] : [] };
  }
  const example = examples.find(({ id }) => id === link.id);
  if (!example) return fallBack(words.unknownExample);
  const { statements } = example;
  if (!link.values.length) return { type: 'open', text: example.text, statements };
  return engine.ask('quick', { urgent: true }, 'withLinkValues', example.text, link.values).then(
    ({ text, ignored }) => ({
      type: 'open',
      text,
      statements,
      notices: ignored.map(words.badValue),
    }),
    ({ message }: Error) => fallBack(message),
  );
}

/**
 * Opens what the address names, and saves each change. The function returned opens a draft, or a
 * text as a new one; the Back button then returns to what was open.
 */
export function useDrafts(
  state: WorkbenchState,
  dispatch: Dispatch,
  examples: Example[],
  engine: Engine,
): (what: Draft | string) => void {
  const { text, settings, statements, draft, unsaved } = state;
  const latest = useRef(state);
  latest.current = state;
  /** Counts the requests to open a text, so that a slow link cannot replace a later one. */
  const requests = useRef(0);
  const address = useMemo(() => throttle(() => writeAddress(latest.current.draft)), []);

  useLayoutEffect(() => {
    if (unsaved) dispatch({ type: 'saved', draft: drafts.save(text, settings, draft, statements) });
    else if (draft?.stored) writeAddress(draft);
    else if (draft) address.request();
  }, [unsaved, text, settings, statements, draft]);

  useEffect(() => {
    async function follow(): Promise<void> {
      const { opened, draft } = latest.current;
      // A link to a place in the page opens nothing.
      if (opened && location.hash && !readLink(location.hash)) return writeAddress(draft);
      const request = ++requests.current;
      const action = await followAddress(examples, engine, !opened);
      if (request === requests.current) dispatch(action);
    }
    const unmounted = new AbortController();
    void follow();
    carryOver(async (other) => {
      await writeValues(latest.current, dispatch, engine);
      writeState(other, latest.current, examples);
    });
    addEventListener('popstate', follow, unmounted);
    addEventListener('beforeunload', address.flush, unmounted);
    return () => unmounted.abort();
  }, []);

  return (what) => {
    requests.current++;
    address.flush();
    history.pushState(null, '', location.pathname);
    if (typeof what === 'string') dispatch({ type: 'open', text: what, unsaved: what !== '' });
    else dispatch({ type: 'open', text: what.text, draft: what });
  };
}
