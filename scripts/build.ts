/** `npm run build`: the site in every language. */
import { buildSite } from '../src/book/build/site.ts';

try {
  await buildSite(process.argv.slice(2));
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
