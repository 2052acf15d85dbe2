/**
 * What a switch of language takes along outside the address. It is in the tab's own storage only
 * from the click until the other page has read it.
 */
import { useLayoutEffect, useRef, useState, type Dispatch, type StateUpdater } from 'preact/hooks';
import { storageKey } from '../common/base.ts';
import { workbenchWords as words } from '../common/words/workbench.ts';
import { keepOnSwitch } from '../widgets/carry-over.ts';

/** To and from what JSON can hold. `pack` throws for what is too large. */
export interface Packing<T, Packed> {
  pack(value: T): Packed | Promise<Packed>;
  unpack(packed: Packed): T;
}

const KEY = storageKey('carried:1');

/** Each part that is on the page, by its name. One that is as it began gives nothing. */
const packers = new Map<string, () => unknown>();

function takeStored(): Record<string, unknown> {
  try {
    const stored = sessionStorage.getItem(KEY);
    sessionStorage.removeItem(KEY);
    return { ...JSON.parse(stored ?? '{}') };
  } catch {
    return {};
  }
}

/** What came with this page, and no part has asked for yet: a model with an error has no report. */
const waiting = takeStored();

keepOnSwitch(async () => {
  try {
    const parts = { ...waiting };
    for (const [name, pack] of packers) parts[name] = await pack();
    const text = JSON.stringify(parts);
    if (text !== '{}') sessionStorage.setItem(KEY, text);
    return true;
  } catch {
    return confirm(words.notCarried);
  }
});

/** `useState`, whose value outlives a switch of language. */
export function useCarried<T, Packed = T>(
  name: string,
  initial: T,
  packing?: Packing<T, Packed>,
): [T, Dispatch<StateUpdater<T>>] {
  const [value, setValue] = useState(() => {
    const packed = waiting[name];
    delete waiting[name];
    if (packed === undefined) return initial;
    return packing ? packing.unpack(packed as Packed) : (packed as T);
  });
  const latest = useRef(value);
  latest.current = value;
  useLayoutEffect(() => {
    const pack = (): unknown => {
      if (latest.current === initial) return undefined;
      return packing ? packing.pack(latest.current) : latest.current;
    };
    packers.set(name, pack);
    // A part's successor may have come before it goes.
    return () => void (packers.get(name) === pack && packers.delete(name));
  }, []);
  return [value, setValue];
}
