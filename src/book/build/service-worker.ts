import { hash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'rolldown';
import { getManifest } from 'workbox-build';
import { allLanguages } from '../../common/languages.ts';

/** What a reader does not need offline: other languages, copies of chapters, Pagefind's interfaces. */
const LEFT_OUT = [
  `{${allLanguages.join()},print,embed}/**`,
  '*.{pdf,png,xml}',
  'sw.js',
  'pagefind/pagefind-{ui,modular-ui,component-ui,highlight}.*',
];

/** Writes sw.js, which holds the list of this version's files and their hashes. */
export async function writeServiceWorker(root: string): Promise<void> {
  const { manifestEntries = [], warnings } = await getManifest({
    globDirectory: root,
    globPatterns: ['**/*'],
    globIgnores: LEFT_OUT,
    maximumFileSizeToCacheInBytes: Number.MAX_SAFE_INTEGER,
  });
  if (warnings.length > 0) throw new Error(warnings.join('\n'));
  const files = manifestEntries.map(({ url, revision }) => ({
    url: url.replace(/(^|\/)index\.html$/, '$1') || './',
    revision,
    integrity: `sha256-${hash('sha256', readFileSync(join(root, url)), 'base64')}`,
  }));
  await build({
    input: 'src/client/service-worker/service-worker.ts',
    transform: { define: { FILES: JSON.stringify(files), 'process.env.NODE_ENV': '"production"' } },
    output: { file: join(root, 'sw.js'), format: 'iife', minify: true },
  });
}
