/** Offers a translation to a reader whose browser prefers its language. */
import { rootPath, storageKey } from '../../common/base.ts';
import { isLanguage, ORIGINAL } from '../../common/languages.ts';

const KEY = storageKey('offer-declined:1');

function decline(): void {
  try {
    localStorage.setItem(KEY, 'yes');
  } catch {
    // Storage is blocked: see isDeclined.
  }
}

/** Where no answer can be stored, only the first page of a visit makes the offer. */
function isDeclined(): boolean {
  try {
    return localStorage.getItem(KEY) !== null;
  } catch {
    return document.referrer.startsWith(location.origin + rootPath());
  }
}

/** A reader who switches to the original has seen the translation. */
export function noteChoice(language: string): void {
  if (language === ORIGINAL) decline();
}

export function offerTranslation(): void {
  const preferred = navigator.languages.map((tag) => tag.split('-')[0]).find(isLanguage);
  const offer = document.querySelector<HTMLElement>(`[data-offer][lang=${preferred}]`);
  if (!offer || isDeclined()) return;
  offer.hidden = false;
  offer.querySelector('button')!.addEventListener('click', () => {
    offer.hidden = true;
    decline();
  });
}
