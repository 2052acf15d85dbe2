import { bookWords as words } from '../../common/words/book.ts';
import { repository } from '../content/repository.ts';
import { version } from '../content/settings.ts';
import { textToPlain } from '../maths.ts';

/** Where a reader reports a mistake in the page at `address`, if the repository is known. */
export function reportAddress(title: string, address: string): string | undefined {
  const home = repository();
  const report = new URLSearchParams({
    title: words.mistakeIn(textToPlain(title)),
    body: `${address} (${words.edition(version())})\n\n`,
  });
  return home && `${home.url}/issues/new?${report}`;
}
