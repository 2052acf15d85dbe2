/** `npm run pdf`: the site with a link to its PDF, and that PDF, in every language. */
import { buildSite, runIn } from '../src/book/build/site.ts';
import { builtLanguages } from '../src/book/content/settings.ts';

process.env.WITH_PDF = 'yes';
try {
  await buildSite();
  // One at a time, since the browser needs much memory for a whole book.
  for (const language of builtLanguages()) await runIn(language, ['src/book/print/pdf.ts']);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
