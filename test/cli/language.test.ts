import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { chooseLanguage } from '../../src/cli/language.ts';

const threshold = (...args) =>
  spawnSync(process.execPath, ['src/cli/main.ts', ...args], { encoding: 'utf8' });

test.each([
  ['analyse a.model', 'en', 'analyse a.model'],
  ['--lang id analyse a.model', 'id', 'analyse a.model'],
  ['analyse --lang=id a.model --json', 'id', 'analyse a.model --json'],
  ['analyse - --lang en', 'en', 'analyse -'],
  ['analyse --lang --json a.model', 'en', 'analyse --json a.model'],
  ['analyse -- --lang=id', 'en', 'analyse -- --lang=id'],
])('"%s" is in the language %s', (line, language, rest) => {
  expect(chooseLanguage(line.split(' '))).toMatchObject({ language, rest: rest.split(' ') });
});

test.each([
  [['fit', '--lang', 'fr'], 'There is no language "fr". --lang takes en or id.\n'],
  [['fit', '--lang', '--json'], '--lang needs a value: en or id.\n'],
  [['--lang=en', 'fit', '--lang=id'], '--lang may be given only once.\n'],
])('%j is refused', (args, stderr) => {
  expect(threshold(...args)).toMatchObject({ status: 1, stdout: '', stderr });
});

test('a checkout writes in Indonesian', () => {
  const { stdout } = threshold('analyse', 'content/models/sirt.model', '--lang', 'id');
  expect(stdout).toContain('R₀ = 5,618 > 1');
});

test('a command’s help names the flag', () => {
  expect(threshold('serve', '-h').stdout).toContain('Every command takes --lang en|id');
});
