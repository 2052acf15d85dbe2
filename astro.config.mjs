import { satteri } from '@astrojs/markdown-satteri';
import mdx from '@astrojs/mdx';
import preact from '@astrojs/preact';
import { defineConfig } from 'astro/config';
import { createHash } from 'node:crypto';
import { finishSite } from './src/book/build/finish.ts';
import { bookSyntax } from './src/book/build/markdown.ts';
import { modelFiles } from './src/book/build/models.ts';
import { preloadFirstFigure } from './src/book/build/preload.ts';
import { bookSources } from './src/book/build/vite.ts';
import { wordsIn } from './src/book/build/words.ts';
import { THEME_SCRIPT } from './src/book/chrome/theme.ts';
import { outputFolder } from './src/book/content/settings.ts';
import { VEIL_SCRIPT } from './src/book/predict/veil-script.ts';
import { FEATURES } from './src/book/source/parse.ts';
import { folderOf } from './src/common/languages.ts';
import { locale } from './src/common/words/locale.ts';

// scripts/language.ts has chosen the words, and so the language of this build.
const { language } = locale;

const hashOf = (script) => `sha256-${createHash('sha256').update(script).digest('base64')}`;

export default defineConfig({
  site: process.env.SITE || undefined,
  base: `/${process.env.BASE_PATH ?? ''}/${folderOf(language)}`.replace(/\/+/g, '/'),
  outDir: outputFolder(),
  // The languages are built at the same time.
  cacheDir: `node_modules/.astro/${language}`,
  trailingSlash: 'always',
  devToolbar: { enabled: false },
  // Vite compiles JSX itself. Babel would first parse and rewrite every source file, twice.
  integrations: [mdx(), preact({ babel: { only: [] } }), preloadFirstFigure(), finishSite()],
  markdown: {
    syntaxHighlight: false,
    processor: satteri({ features: FEATURES, mdastPlugins: [bookSyntax] }),
  },
  security: {
    csp: {
      directives: [
        "default-src 'self'",
        "img-src 'self' data: blob:",
        "base-uri 'none'",
        "form-action 'self'",
        "object-src 'none'",
      ],
      // Pagefind is WebAssembly.
      scriptDirective: {
        resources: ["'self'", "'wasm-unsafe-eval'"],
        hashes: [THEME_SCRIPT, VEIL_SCRIPT].map(hashOf),
      },
      // KaTeX positions its pieces with style attributes.
      styleDirective: {
        resources: [
          { resource: "'self'", kind: 'element' },
          { resource: "'unsafe-inline'", kind: 'attribute' },
        ],
      },
    },
  },
  vite: {
    cacheDir: `node_modules/.vite/${language}`,
    plugins: [wordsIn(language), bookSources(), modelFiles()],
    worker: { format: 'es', plugins: () => [wordsIn(language), modelFiles()] },
    build: {
      assetsInlineLimit: 0,

      // The CSS minifier rewrites light-dark() and nested rules for these browsers.
      cssTarget: ['chrome111', 'firefox114', 'safari16.4'],
    },
  },
});
