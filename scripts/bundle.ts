/** Writes the command to bin/ and the library to lib/: Node runs no TypeScript in node_modules. */
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { build } from 'rolldown';
import { wordsIn } from '../src/book/build/words.ts';
import { allLanguages } from '../src/common/languages.ts';

for (const folder of ['bin', 'lib']) rmSync(folder, { recursive: true, force: true });

await build({
  input: { threshold: 'src/cli/installed.js' },
  platform: 'node',
  output: { dir: 'bin' },
});
for (const language of allLanguages) {
  await build({
    input: 'src/cli/main.ts',
    platform: 'node',
    plugins: [wordsIn(language)],
    output: { dir: `bin/${language}` },
  });
}
await build({ input: { index: 'scripts/library.js' }, output: { dir: 'lib' } });
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.library.json'], {
  stdio: ['ignore', process.stderr, process.stderr],
});
