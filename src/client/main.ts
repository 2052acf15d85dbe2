/** All that the chrome runs at once. Search and previews are fetched when first wanted. */
import { focusableIfScrolling } from '../widgets/overflow.ts';
import { keepPlace, land } from './landing.ts';
import { handOverWrongAddress } from './languages/not-found.ts';
import { offerTranslation } from './languages/offer.ts';
import { wakeSwitches } from './languages/switch.ts';
import { recallOnScrollingBack } from './masthead.ts';
import { keepOffline } from './offline.ts';
import { followSections } from './sidebar.ts';
import { switchThemeWith } from './theme.ts';

const find = <T extends HTMLElement>(selector: string): T => document.querySelector<T>(selector)!;

const isLeaving = handOverWrongAddress();
if (!isLeaving) land();
keepPlace();
wakeSwitches();
offerTranslation();
recallOnScrollingBack(find('.masthead'));
switchThemeWith(find('.switches-theme'));
followSections(find('#sidebar'));
document.querySelectorAll<HTMLElement>('.scrolls, pre').forEach(focusableIfScrolling);
const offlineNote = document.querySelector<HTMLElement>('.offline-note');
if (offlineNote && !isLeaving) keepOffline(offlineNote);

function openSearch(): void {
  const dialog = find<HTMLDialogElement>('#search');
  if (!dialog.open) dialog.showModal();
  dialog.querySelector('input')!.select();
  void import('./search.ts').then(({ searchIn }) => searchIn(dialog));
}

find('.opens-search').addEventListener('click', openSearch);
addEventListener('keydown', (event) => {
  const isTyping = (event.target as Element).closest?.(
    'input, textarea, select, [contenteditable]',
  );
  const isChord = event.ctrlKey || event.metaKey;
  if (event.defaultPrevented || !(isChord ? event.key === 'k' : event.key === '/' && !isTyping))
    return;
  event.preventDefault();
  openSearch();
});

function preview(event: Event): void {
  const link = (event.target as Element).closest?.<HTMLAnchorElement>('a[data-preview]');
  if (!link || link.closest('#preview') || (event as PointerEvent).pointerType === 'touch') return;
  void import('./preview.ts').then(({ showPreview }) => showPreview(link));
}

addEventListener('pointerover', preview);
addEventListener('focusin', preview);

// Paper cannot be unfolded.
addEventListener('beforeprint', () => {
  const folded = document.querySelectorAll<HTMLDetailsElement>('details.algebra:not([open])');
  const unfold = (open: boolean): void => folded.forEach((details) => (details.open = open));
  unfold(true);
  addEventListener('afterprint', () => unfold(false), { once: true });
});
