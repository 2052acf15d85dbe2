import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { changedSections, hashesOf, TOP } from '../../../src/book/translation/sources.ts';

const page = (top, one, two) => `${top}\n\n## A {#sec-a}\n\n${one}\n\n## B {#sec-b}\n\n${two}\n`;
const PAGE = page('Top.', 'One $x$.', 'Two words.');
const changes = (then, now, file = 'a.mdx') =>
  changedSections(hashesOf(then, file), hashesOf(now, file));

test('an edit makes its own section stale, and no other', () => {
  expect(changes(PAGE, PAGE.replace('One', 'Only'))).toEqual(['sec-a']);
  expect(changes(PAGE, PAGE.replace('Top', 'Head'))).toEqual([TOP]);
  expect(changes(PAGE, `${PAGE}\n<Summary>- All.</Summary>\n`)).toEqual(['summary']);
  expect(changes(PAGE, PAGE.replace(/## B[^]*/, ''))).toEqual(['sec-b']);
  expect(changes('a: x\nb: { c: y }', 'a: x\nb: { c: z }', 'a.yaml')).toEqual(['b']);
});

test('line breaks, of Windows too, make nothing stale', () => {
  expect(changes(PAGE, PAGE.replace('Two ', 'Two\n').replaceAll('\n', '\r\n'))).toEqual([]);
});

test('the command lists the work that is left, and accepts only an equal translation', () => {
  const cwd = mkdtempSync(join(tmpdir(), 'translations-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const write = (file, text) => {
    mkdirSync(dirname(join(cwd, file)), { recursive: true });
    writeFileSync(join(cwd, file), text);
  };
  const run = (...args) =>
    spawnSync(process.execPath, [resolve('src/book/translation/command.ts'), ...args], {
      cwd,
      encoding: 'utf8',
    });
  const [english, indonesian] = ['content/pages/a.mdx', 'content/id/pages/a.mdx'];
  write(english, PAGE);
  write(indonesian, page('Atas.', 'Satu $y$.', 'Dua kata.'));
  expect(run('--accept', indonesian)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`${indonesian}:5: lacks $x$`),
  });

  write(indonesian, page('Atas.', 'Satu $x$.', 'Dua kata.'));
  expect(run('--accept', indonesian).status).toBe(0);
  write(english, PAGE.replace('Two', 'Three'));
  write('content/pages/b.mdx', PAGE);
  write('content/id/pages/c.mdx', PAGE);
  const { status, stdout } = run();
  expect(status).toBe(1);
  expect(stdout.split('\n').filter((line) => line.includes('.mdx'))).toEqual([
    'content/id/pages/c.mdx: has no English',
    `${indonesian}: stale in sec-b`,
    'content/id/pages/b.mdx: not translated',
  ]);
});
