import type { Plugin } from 'vite';
import { locale } from '../../common/words/locale.ts';
import { filesShownIn } from '../source/languages.ts';
import { slugOf } from '../source/pages.ts';
import { isBuilt } from '../content/settings.ts';

/** The faces that only an unusual command or alphabet needs are left to the reader's own fonts. */
const RARE_FACES = /Fraktur|Script|SansSerif|Typewriter|cyrillic|vietnamese|-ext-/;

const isShown = (id: string): boolean =>
  filesShownIn(locale.language).some((file) => id.endsWith(`/${file}`));

/** The bundler's part in the book: which pages are compiled, the fonts, and reloading. */
export function bookSources(): Plugin {
  return {
    name: 'book-sources',
    enforce: 'pre',
    load: {
      filter: { id: /\/content\/(\w+\/)?(chapters|pages)\/[^/]+\.mdx$/ },
      handler: (id) => (isBuilt(slugOf(id)) && isShown(id) ? null : ''),
    },
    transform: {
      filter: { id: /\/katex(\.min)?\.css|\/@fontsource\/.*\.css/ },
      handler: (css) =>
        css.replace(/@font-face\s*\{[^}]*\}/g, (face) =>
          RARE_FACES.test(face)
            ? ''
            : face
                .replace(/,\s*url\([^)]*\.(woff|ttf)\) format\([\w'"]+\)/g, '')
                .replace(/font-display:\s*block/, 'font-display:swap'),
        ),
    },
    configureServer(server) {
      // One file's edit can change another's numbers, and the YAML files are in no module graph.
      server.watcher.on('all', (_event, path) => {
        if (!/content[/\\].*\.(mdx|model|yaml|csv)$/.test(path)) return;
        // Makes Astro list the routes again, for a chapter that is new.
        for (const { hot } of Object.values(server.environments))
          hot.send('astro:content-changed', {});
        server.ws.send({ type: 'full-reload' });
      });
    },
  };
}
