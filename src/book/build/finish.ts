import type { AstroConfig, AstroIntegration } from 'astro';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as pagefind from 'pagefind';
import { namedPages, version } from '../content/settings.ts';
import { writeServiceWorker } from './service-worker.ts';

/** What is made from the built pages: search index and service worker. */
export function finishSite(): AstroIntegration {
  let config: AstroConfig;
  return {
    name: 'finish-site',
    hooks: {
      'astro:config:done': (options) => void (config = options.config),
      'astro:build:done': async ({ dir }) => {
        const root = fileURLToPath(dir);
        const record = { edition: version(), base: config.base };
        await writeFile(join(root, 'edition.json'), JSON.stringify(record));
        if (namedPages()) return;
        await writeSearchIndex(root);
        await writeServiceWorker(root);
      },
    },
  };
}

async function writeSearchIndex(root: string): Promise<void> {
  const { index, errors } = await pagefind.createIndex({
    // An inline formula is found, and quoted, by the letters of its MathML.
    excludeSelectors: [
      '.katex-html',
      'annotation',
      '.equation',
      '[data-figure] astro-island',
      '[data-figure] svg',
      'button',
      'summary',
    ],
  });
  if (index) {
    errors.push(...(await index.addDirectory({ path: root })).errors);
    errors.push(...(await index.writeFiles({ outputPath: join(root, 'pagefind') })).errors);
  }
  await pagefind.close();
  if (errors.length > 0) throw new Error(`The search index failed: ${errors.join('; ')}`);
}
