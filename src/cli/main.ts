#!/usr/bin/env node
import nodeModule from 'node:module';
import { resolve } from 'node:path';
import { allLanguages, isLanguage } from '../common/languages.ts';
import { locale } from '../common/words/locale.ts';
import type { Output } from './each.ts';
import { chooseLanguage } from './language.ts';
import { loadWordsIn } from './load-words.ts';
import { Refusal } from './refusal.ts';

// Node reads a checkout's TypeScript afresh at each start, which is half the time of a small
// analysis. Node 20 has no such cache, and runs only the built package.
nodeModule.enableCompileCache?.();

// A bundle holds its language's words already. A checkout loads them here, before any is wanted.
const { language, codes, rest } = chooseLanguage(process.argv.slice(2));
if (language !== locale.language) loadWordsIn(language);
const { cliWords: words } = await import('../common/words/cli.ts');
const { doubtsAboutTimes } = await import('./flags.ts');

interface Command {
  /** Its line in `threshold --help`. */
  summary: string;
  /** Takes its arguments and the folder that they are relative to, and returns what to print. */
  run(args: string[], folder: string): string | Promise<string | Output>;
}

/** Each is loaded only when it is wanted. */
const commands: Record<string, () => Promise<{ default: Command }>> = {
  analyse: () => import('./analyse.ts'),
  check: () => import('./check.ts'),
  control: () => import('./control.ts'),
  serve: () => import('./serve/command.ts'),
  fit: () => import('./fit.ts'),
  import: () => import('./import.ts'),
  export: () => import('./export.ts'),
};

async function run([name = '--help', ...args]: string[]): Promise<string | Output> {
  checkLanguage();
  const withLanguages = (help: string): string => `${help}\n\n${words.languageHelp(allLanguages)}`;
  if (['--help', '-h', 'help'].includes(name)) {
    const lines = [];
    for (const [one, load] of Object.entries(commands))
      lines.push(`  ${one.padEnd(8)} ${(await load()).default.summary}`);
    return withLanguages(words.usage(lines.join('\n')));
  }
  if (!Object.hasOwn(commands, name))
    throw new Refusal(words.unknownCommand(name, Object.keys(commands).join(', ')));
  // `npm run` moves to the package's root, and keeps the user's folder in INIT_CWD.
  const { npm_lifecycle_event: script, INIT_CWD: origin } = process.env;
  const folder = resolve(((script === name || script === 'threshold') && origin) || '.');
  const output = await (await commands[name]()).default.run(args, folder);
  const isHelp = typeof output === 'string' && args.some((arg) => ['--help', '-h'].includes(arg));
  return isHelp ? withLanguages(output) : output;
}

function checkLanguage(): void {
  for (const code of codes) {
    if (!code) throw new Refusal(words.needsLanguage(allLanguages));
    if (!isLanguage(code)) throw new Refusal(words.unknownLanguage(code, allLanguages));
  }
  if (codes.length > 1) throw new Refusal(words.onlyOnce('--lang'));
}

function fail(error: unknown): void {
  const cause = error instanceof Error ? error.message : String(error);
  process.stderr.write(`${error instanceof Refusal ? cause : words.unexpected(cause)}\n`);
  // Calling `process.exit` would cut short what is still on its way through a pipe.
  process.exitCode = 1;
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => error.code === 'EPIPE' || fail(error));

run(rest).then((output) => {
  const { text, status } = typeof output === 'string' ? { text: output, status: 0 } : output;
  process.stdout.write(`${text.trimEnd()}\n`);
  // Last, to be seen below a long report; and apart from it, so that JSON stays JSON.
  for (const doubt of doubtsAboutTimes(rest)) process.stderr.write(`${doubt}\n`);
  if (status) process.exitCode = status;
}, fail);
