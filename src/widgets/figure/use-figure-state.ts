import { useMemo, useRef, useState } from 'preact/hooks';
import { isSetting, type FigureSpec, type Preset, type State } from '../../figures/spec.ts';
import { writeQuery } from '../../figures/runtime/address.ts';
import { changed } from '../../figures/runtime/values.ts';
import { carryOver } from '../carry-over.ts';
import { throttle } from '../throttle.ts';

export interface FigureState {
  /** What differs from the figure's defaults. */
  changes: State;
  /** A hand is on a control. */
  moving: boolean;
  /** Counts the resets and presets, after which axes are fitted afresh and boxes forget faults. */
  resets: number;
}

export interface FigureActions {
  change(change: State, moving?: boolean): void;
  /** Takes in what a picture remembers. A moving hand soon brings the next, so none is drawn for it. */
  remember(change: State): void;
  release(): void;
  /** To a preset, keeping the view's settings; or, with none, back to the defaults. */
  reset(preset?: Preset): void;
  /** Takes in a link's state. What the reader has already changed stays. */
  open(changes: State): void;
}

export function useFigureState(
  spec: FigureSpec,
  onSettle?: (changes: State) => void,
): [FigureState, FigureActions] {
  const [state, setState] = useState<FigureState>({ changes: {}, moving: false, resets: 0 });
  const latest = useRef({ state, spec, onSettle });
  Object.assign(latest.current, { spec, onSettle });

  const moves = useMemo((): FigureActions => {
    const now = latest.current;
    const settle = throttle(() => now.onSettle?.(now.state.changes)).request;
    const write = (address: URL): void => {
      address.search = writeQuery(now.spec.id, now.state.changes, address.search);
    };
    const move = (next: Partial<FigureState>): void => {
      setState((now.state = { ...now.state, ...next }));
      if (!now.state.moving) settle();
      // The page's own address lags behind, and has nothing of a figure that is playing.
      if (now.onSettle) carryOver(write);
    };
    return {
      change: (change, moving = false) =>
        move({ changes: changed(now.spec, now.state.changes, change), moving }),
      remember(change) {
        const changes = changed(now.spec, now.state.changes, change);
        if (now.state.moving) now.state = { ...now.state, changes };
        else move({ changes });
      },
      release: () => move({ moving: false }),
      reset(preset) {
        const settings = Object.entries(now.state.changes).filter(([name]) => isSetting(name));
        const changes = preset ? changed(now.spec, Object.fromEntries(settings), preset.state) : {};
        move({ changes, moving: false, resets: now.state.resets + 1 });
      },
      open(changes) {
        const all = changed(now.spec, changes, now.state.changes);
        setState((now.state = { ...now.state, changes: all }));
      },
    };
  }, []);
  return [state, moves];
}
