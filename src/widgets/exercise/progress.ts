import { storageKey } from '../../common/base.ts';
import { neutralFormula, retyped } from '../../common/decimals/typed.ts';
import { NEUTRAL } from '../../common/numbers.ts';
import { locale } from '../../common/words/locale.ts';

/** What the reader last gave for one part of an exercise. A proof has one part, with no text. */
export interface Attempt {
  text: string;
  right: boolean;
}

/**
 * Stored as `{"exercise id": {"part": Attempt}}`, in the neutral notation, since every language
 * reads it. Another shape needs another version.
 */
const NAME = 'exercises:v1';

type Progress = Record<string, Record<string, Attempt | undefined> | undefined>;

/** Storage may be blocked, full or damaged. The exercises then work, and are not remembered. */
function stored(): Progress {
  try {
    const progress = JSON.parse(localStorage.getItem(storageKey(NAME)) ?? '');
    return progress?.constructor === Object ? progress : {};
  } catch {
    return {};
  }
}

export function recall(id: string, part: string): Attempt | undefined {
  const attempt = stored()[id]?.[part];
  return typeof attempt?.text === 'string'
    ? { ...attempt, text: retyped(attempt.text, NEUTRAL, locale) }
    : undefined;
}

/** Reads afresh before it writes, so that two tabs do not undo each other. */
export function remember(id: string, part: string, attempt: Attempt): void {
  const progress = stored();
  const text = retyped(attempt.text, locale, NEUTRAL);
  // A text that was refused for its two readings must not come back as one of them.
  const isDoubted = (typed: string): boolean => 'fault' in neutralFormula(typed);
  const isSettled = isDoubted(attempt.text) && !isDoubted(retyped(text, NEUTRAL, locale));
  progress[id] = { ...progress[id], [part]: isSettled ? undefined : { ...attempt, text } };
  try {
    localStorage.setItem(storageKey(NAME), JSON.stringify(progress));
  } catch {
    // As above.
  }
}
