import { parseArgs } from 'node:util';
import { formatNumber, meaningsOf, readNumber } from '../common/numbers.ts';
import { cliWords as words } from '../common/words/cli.ts';
import { locale } from '../common/words/locale.ts';
import { typedWords } from '../common/words/typed.ts';
import { Refusal } from './refusal.ts';

export interface Flag {
  /** How its value is written, such as `name=value`. A switch has none. */
  form?: string;
  repeats?: boolean;
}

export interface Arguments<Name extends string> {
  files: string[];
  /** The values given for each flag that was used. A switch has one empty value. */
  flags: Partial<Record<Name | 'help', string[]>>;
}

/** Every command also takes `--help`. */
export function readArguments<Name extends string>(
  args: string[],
  allowed: Record<Name, Flag>,
): Arguments<Name> {
  const known = new Map<string, Flag>([...Object.entries<Flag>(allowed), ['help', {}]]);
  const options = Object.fromEntries(
    [...known].map(([name, { form }]) => [name, { type: form ? 'string' : 'boolean' } as const]),
  );
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
  const flags: Arguments<Name>['flags'] = {};
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { rawName, value } = token;
    const name = (rawName === '-h' ? 'help' : token.name) as Name;
    const flag = known.get(name);
    if (!flag) {
      const names = [...known.keys()].map((one) => `--${one}`);
      throw new Refusal(words.unknownFlag(args[token.index].split('=')[0], names.join(', ')));
    }
    if (flag.form && (!value || value.startsWith('--')))
      throw new Refusal(words.needsValue(rawName, flag.form));
    if (!flag.form && value !== undefined) throw new Refusal(words.takesNoValue(rawName));
    if (flag.form && flags[name] && !flag.repeats) throw new Refusal(words.onlyOnce(rawName));
    (flags[name] ??= []).push(value ?? '');
  }
  return { files: positionals, flags };
}

/** `context` is the flag as it was typed, which begins the message if `text` is no number. */
export function numberIn(text: string, context: string): number {
  const reading = readNumber(text);
  if ('value' in reading) return reading.value;
  const typed = text.trim();
  throw new Refusal(`${context}: ${words.number[reading.fault](typed, meaningsOf(typed))}`);
}

/** The times of one `--at`. Where semicolons part them, a comma is a decimal mark. */
export function timesIn(list: string): number[] {
  const context = `--at ${list}`;
  if (!list.includes(';') && /,0\d/.test(list))
    throw new Refusal(`${context}: ${words.groupedTime}`);
  // A closing semicolon is the way to give one time with a decimal comma.
  const items = locale.decimalMark === ',' ? list.replace(/;\s*$/, '') : list;
  const times = items.split(list.includes(';') ? ';' : ',').map((text) => numberIn(text, context));
  if (times.some((t) => t < 0)) throw new Refusal(`${context}: ${words.negativeTime}`);
  return times;
}

/**
 * Commas part the times of `--at` in every language, so that a command means the same in each. Where
 * one could be a decimal comma, this says how the list was read.
 */
export function doubtsAboutTimes(args: string[]): string[] {
  if (locale.decimalMark !== ',') return [];
  const options = { at: { type: 'string', multiple: true } } as const;
  const { at = [], help, h } = parseArgs({ args, options, strict: false }).values;
  return (help || h ? [] : at.map(String))
    .filter((list) => !list.includes(';') && /(?<![\d.])\d+,\d+(?![\d.])/.test(list))
    .flatMap((list) => {
      try {
        const times = timesIn(list).map((t) => formatNumber(t, { digits: 12, style: 'input' }));
        return `--at ${list}: ${typedWords.timesTaken(times)}`;
      } catch {
        // The command itself has said what is wrong with it.
        return [];
      }
    });
}

/** The text of what `neutralFormula` or `neutralTime` gave for a flag. */
export function neutralIn(neutral: { text: string } | { fault: string }, context: string): string {
  if ('fault' in neutral) throw new Refusal(`${context}: ${neutral.fault}`);
  return neutral.text;
}
