import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

/** The folders of src/. Each may import only from those before it. */
const layers = [
  'common',
  'numerics',
  'import',
  'claims',
  'report',
  'figures',
  'plot',
  'widgets',
  'workbench',
  'client',
  'book',
  'pages',
  'cli',
];

/** These run unchanged in a page, in a worker and in Node. */
const pure = layers.slice(0, layers.indexOf('figures') + 1);
const hostGlobals = ['window', 'document', 'navigator', 'localStorage', 'process', 'Buffer'];

function layerRules(layer, position) {
  // The command is installed without the build's tools, so it keeps to the pure layers.
  const allowed = layer === 'cli' ? pure : layers.slice(0, position);
  const barred = layers.filter((other) => ![layer, ...allowed].includes(other));
  const patterns = [
    {
      regex: `^(\\.\\./)+(${barred.join('|')})/`,
      message: `${layer} may import only: ${allowed.join(', ') || 'itself'}.`,
    },
  ];
  if (pure.includes(layer)) {
    patterns.push({ regex: '^(node:|preact|astro|uplot)', message: `${layer} has no host.` });
  }
  return {
    files: [`src/${layer}/**`],
    ignores: ['**/*.{css,json,svg,woff2}'],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', ...(pure.includes(layer) ? hostGlobals : [])],
    },
  };
}

export default defineConfig(
  {
    ignores: ['dist/', 'dist-*/', 'bin/', 'lib/', '.astro/', 'test-results/', 'playwright-report/'],
  },
  js.configs.recommended,
  typescript.configs.recommended,
  astro.configs.recommended,
  {
    files: ['*.{js,mjs}', 'src/cli/installed.js'],
    languageOptions: { globals: { process: 'readonly', URL: 'readonly' } },
  },
  {
    files: ['scripts/*.cjs'],
    languageOptions: { globals: { process: 'readonly', console: 'readonly', require: 'readonly' } },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-restricted-syntax': [
        'error',
        ...['=matchAll]', '=/^(keys|values|entries)$/][object.arguments.length=0]'].map((made) => ({
          selector: `MemberExpression[property.name!=next][object.callee.property.name${made}`,
          message: 'Safari 17.4 has no iterator helpers. Spread the iterator first.',
        })),
      ],
    },
  },
  layers.map(layerRules),
);
