/** Builds the site: Astro runs once for each language, and the translations go into its folder. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cp, mkdtemp, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { folderOf, ORIGINAL, type Language } from '../../common/languages.ts';
import { builtLanguages, namedPages, outputFolder } from '../content/settings.ts';
import { writeSitemap } from './sitemap.ts';

/** Astro's line for each page that it has made, of which there are hundreds. */
const ROUTE = /[├└]─.*\(\+[\d.]+m?s\)\S*\s*$/;

/** The solvers and the typesetting make much short-lived garbage, which this lets die young. */
const ROOM_FOR_GARBAGE = '--min-semi-space-size=64';

/** Runs a script in a process of its own, since a process holds the words of one language. */
export async function runIn(language: Language, args: string[], env: object = {}): Promise<void> {
  const child = spawn(process.execPath, ['--import', './scripts/language.ts', ...args], {
    env: { ...process.env, ...env, BOOK_LANGUAGE: language },
  });
  for (const stream of ['stdout', 'stderr'] as const) {
    // Whole lines, since the languages write at the same time.
    createInterface(child[stream]).on('line', (line) => {
      if (!ROUTE.test(line)) process[stream].write(`[${language}] ${line}\n`);
    });
  }
  const [status] = await once(child, 'close');
  if (status !== 0) throw new Error(`The work on the language "${language}" failed.`);
}

/** `flags` are those of `astro build`. */
export async function buildSite(flags: string[] = []): Promise<void> {
  const root = outputFolder();
  // Astro empties the original's folder, and all that is in it goes into its search and its worker.
  const apart = await mkdtemp('dist-');
  const folder = (language: Language): string =>
    language === ORIGINAL ? root : join(apart, language);
  try {
    const builds = builtLanguages().map((language) =>
      runIn(language, [ROOM_FOR_GARBAGE, 'node_modules/astro/bin/astro.mjs', 'build', ...flags], {
        OUT_DIR: folder(language),
      }),
    );
    await Promise.allSettled(builds);
    await Promise.all(builds);
    for (const language of builtLanguages().filter((language) => language !== ORIGINAL)) {
      const target = join(root, folderOf(language));
      await rm(target, { recursive: true, force: true });
      await cp(folder(language), target, { recursive: true });
    }
    if (!namedPages()) writeSitemap(root);
  } finally {
    await rm(apart, { recursive: true, force: true });
  }
}
