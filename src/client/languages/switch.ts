/** Makes the links to this page's other languages take the reader's place and state along. */
import { keepPrivateState, writeStateInto } from '../../widgets/carry-over.ts';
import { element } from '../../widgets/element.ts';
import { noteChoice } from './offer.ts';
import { writePlaceInto } from './place.ts';

/** In milliseconds: how long the server may take to show that it is there, and a message stays. */
const PATIENCE = 1500;
const READING_TIME = 8000;

async function bringUpToDate(link: HTMLAnchorElement): Promise<void> {
  const address = new URL(link.pathname + location.search + location.hash, location.href);
  await writeStateInto(address);
  writePlaceInto(address);
  link.href = address.href;
}

/** Offline, the browser would put its own page of error in place of this one. */
async function canOpen(path: string): Promise<boolean> {
  const signal = AbortSignal.timeout(PATIENCE);
  try {
    await fetch(path, { method: 'HEAD', cache: 'no-store', signal });
    return true;
  } catch {
    const stored = globalThis.caches?.match(path, { ignoreSearch: true, ignoreVary: true });
    return signal.aborted || !!(await stored?.catch(() => undefined));
  }
}

function sayNotStored(language: string): void {
  const { notStored } = document.querySelector<HTMLElement>(
    `.languages [data-switch=${language}]`,
  )!.dataset;
  const message = element('p', { class: 'toast', role: 'alert' }, element('span', {}, notStored!));
  document.querySelector('.toast[role=alert]')?.remove();
  document.body.append(message);
  setTimeout(() => message.remove(), READING_TIME);
}

async function follow(link: HTMLAnchorElement): Promise<void> {
  const language = link.dataset.switch!;
  if (!(await canOpen(link.pathname))) return sayNotStored(language);
  if (!(await keepPrivateState())) return;
  await bringUpToDate(link);
  noteChoice(language);
  location.assign(link.href);
}

export function wakeSwitches(): void {
  for (const link of document.querySelectorAll<HTMLAnchorElement>('a[data-switch]')) {
    // For a link that is copied, or opened in another tab.
    for (const type of ['pointerdown', 'focus'])
      link.addEventListener(type, () => void bringUpToDate(link));
    link.addEventListener('click', (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
      event.preventDefault();
      void follow(link);
    });
  }
}
