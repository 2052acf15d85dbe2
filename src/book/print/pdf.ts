/** Prints print/ of the built site to its PDF, in the language of this process. */
import { chromium, type Page } from '@playwright/test';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { getDocumentProxy } from 'unpdf';
import { folderOf } from '../../common/languages.ts';
import { bookWords as words } from '../../common/words/book.ts';
import { locale } from '../../common/words/locale.ts';
import { launchOptions } from '../build/chromium.ts';
import { outputFolder, PDF_FILE } from '../content/settings.ts';

const root = join(outputFolder(), folderOf(locale.language));

/** The page on which each linked element has landed, by its id. */
async function pagesOfTargets(pdf: Uint8Array): Promise<Record<string, number>> {
  const document = await getDocumentProxy(new Uint8Array(pdf));
  const found: Record<string, number> = {};
  for (const [id, [page]] of await document.getDestinations()) {
    found[decodeURIComponent(id)] = (await document.getPageIndex(page)) + 1;
  }
  return found;
}

/** Puts its chapter's title at the foot of each page, through a named page for each chapter. */
function addRunningTitles(): void {
  const sheet = new CSSStyleSheet();
  for (const section of document.querySelectorAll<HTMLElement>('main > section[id]')) {
    const title = section.querySelector('h1')!.cloneNode(true) as HTMLElement;
    title.querySelectorAll('.katex-mathml').forEach((hidden) => hidden.remove());
    const head = `content: ${JSON.stringify(title.textContent)}; color: #555; font: 8.5pt "Source Sans 3"`;
    sheet.insertRule(`@page of-${section.id} { @bottom-left { ${head} } }`);
    section.style.page = `of-${section.id}`;
  }
  document.adoptedStyleSheets = [sheet];
}

/** CSS cannot ask for a page's number in Chromium, so the book is printed until its numbers hold. */
async function printWithPageNumbers(page: Page): Promise<Uint8Array> {
  let written = {};
  for (let pass = 0; pass < 4; pass++) {
    const pdf = await page.pdf({
      tagged: true,
      outline: true,
      preferCSSPageSize: true,
      printBackground: true,
    });
    const found = await pagesOfTargets(pdf);
    const wanted = await page.$$eval('[data-page]', (all) => all.map((one) => one.dataset.page!));
    const texts = Object.fromEntries(
      wanted.map((id) => {
        if (!found[id]) throw new Error(`"${id}" is linked to, but is on no page of the PDF.`);
        return [id, id.endsWith('--solution') ? words.onPage(found[id]) : String(found[id])];
      }),
    );
    if (JSON.stringify(texts) === JSON.stringify(written)) return pdf;
    await page.$$eval(
      '[data-page]',
      (all, texts) => all.forEach((one) => (one.textContent = texts[one.dataset.page!])),
      texts,
    );
    written = texts;
  }
  throw new Error('The page numbers were still moving after four passes.');
}

const { base } = JSON.parse(await readFile(join(root, 'edition.json'), 'utf8'));
const browser = await chromium.launch(launchOptions());
try {
  const page = await browser.newPage({ colorScheme: 'light', reducedMotion: 'reduce' });
  // Straight from the built files, under the address that `threshold serve` gives them.
  await page.route('**/*', (route) => {
    const path = new URL(route.request().url()).pathname.slice(base.length);
    return route.fulfill({ path: join(root, path.replace(/\/$/, '/index.html')) });
  });
  await page.emulateMedia({ media: 'print' });
  await page.goto(`http://localhost:4321${base}print/`, { timeout: 0 });
  await page.evaluate(addRunningTitles);
  await page.evaluate(() => document.fonts.ready.then(() => {}));
  await writeFile(join(root, PDF_FILE), await printWithPageNumbers(page));
  console.log(`Wrote ${join(root, PDF_FILE)}`);
} finally {
  await browser.close();
}
