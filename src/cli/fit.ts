import { neutralFormula, neutralTime } from '../common/decimals/typed.ts';
import { cliWords } from '../common/words/cli.ts';
import { fitCommandWords as words } from '../common/words/report/fit.ts';
import { tableWords } from '../common/words/engine/table.ts';
import { locale } from '../common/words/locale.ts';
import type { Choices, Condition } from '../numerics/data/choices.ts';
import { TableError, type Advice } from '../numerics/data/fault.ts';
import { openTable } from '../numerics/data/open.ts';
import { TABLE_LIMIT } from '../numerics/data/table.ts';
import { shownTime } from '../numerics/data/time/clock.ts';
import { fit } from '../numerics/fit/fit.ts';
import { matchColumns, type Match } from '../numerics/fit/match.ts';
import { FitError } from '../numerics/fit/types.ts';
import { fitJson, fitText } from '../report/fit.ts';
import { readBytes, readModel } from './files.ts';
import { neutralIn, numberIn, readArguments, type Flag } from './flags.ts';
import { Refusal } from './refusal.ts';
import { nameIn, problemWith, SET_FORM } from './values.ts';

const { forms } = cliWords;
const FLAGS = {
  fit: { form: forms.fit, repeats: true },
  observe: { form: forms.observe, repeats: true },
  sheet: { form: forms.name },
  where: { form: forms.where, repeats: true },
  sum: {},
  from: { form: forms.time },
  to: { form: forms.time },
  time: { form: forms.column },
  origin: { form: forms.time },
  gaps: { form: 'missing|summed' },
  dash: { form: 'zero|missing' },
  loss: { form: 'squares|poisson' },
  set: { form: SET_FORM, repeats: true },
  decimal: { form: 'point|comma' },
  dates: { form: 'dmy|mdy' },
  starts: { form: forms.count },
  seed: { form: forms.number },
  json: {},
};

const MOST_STARTS = 1000;

export default { summary: words.summary, run: fitCommand };

export async function fitCommand(args: string[], folder: string): Promise<string> {
  const { files, flags } = readArguments(args, FLAGS);
  if (flags.help) return words.help;
  if (files.length !== 2) throw new Refusal(words.twoFiles(files));
  for (const flag of ['fit', 'observe'] as const) {
    if (!flags[flag]) throw new Refusal(words.needsFlag(`--${flag} ${FLAGS[flag].form}`));
  }
  const choice = <Word extends string>(
    flag: 'loss' | 'decimal' | 'dates' | 'gaps' | 'dash',
  ): Word | undefined => {
    const [text] = flags[flag] ?? [];
    const { form } = FLAGS[flag];
    if (text === undefined || form.split('|').includes(text.toLowerCase()))
      return text?.toLowerCase() as Word;
    throw new Refusal(cliWords.badForm(`--${flag}`, text, form));
  };
  const time = (flag: 'from' | 'to' | 'origin'): string | undefined => {
    const [text] = flags[flag] ?? [];
    return text && neutralIn(neutralTime(text), `--${flag} ${text}`);
  };
  const loss = choice<'squares' | 'poisson'>('loss');
  const mark = choice<'point' | 'comma'>('decimal');
  const choices: Choices = {
    where: flags.where?.map(conditionIn),
    sum: !!flags.sum,
    from: time('from'),
    to: time('to'),
    gaps: choice<'missing' | 'summed'>('gaps'),
    dash: choice<'zero' | 'missing'>('dash'),
    time: flags.time?.[0],
    origin: time('origin'),
    decimal: mark && ({ point: '.', comma: ',' } as const)[mark],
    dates: choice<'dmy' | 'mdy'>('dates'),
  };
  const starts = flags.starts && wholeIn('--starts', flags.starts[0], 1, MOST_STARTS);
  const seed = flags.seed && wholeIn('--seed', flags.seed[0], 0, 1e9);

  const { model, system } = await readModel(files[0], folder);
  const problem = problemWith(system, flags.set ?? []);
  const names = flags.fit!.flatMap((list) =>
    list
      .split(',')
      .filter((typed) => typed.trim())
      .map((typed) => nameIn(system, typed, `--fit ${list}`)),
  );
  const matches = flags.observe!.flatMap(matchesIn);
  const bytes = await readBytes(files[1], folder, TABLE_LIMIT);
  try {
    if (!bytes) throw new TableError(tableWords.tooLarge(TABLE_LIMIT / 2 ** 20));
    const table = await openTable(bytes, flags.sheet?.[0]);
    const { data, series } = matchColumns(table, matches, choices, system);
    const result = fit(problem, data, { names, loss, starts, seed });
    const doubts = series.warnings.map((one) => ({ ...one, message: one.message + flagFor(one) }));
    const warnings = [...model.warnings, ...doubts, ...result.warnings];
    const report = { table, choices, series, data, fit: result, warnings };
    return flags.json ? JSON.stringify(fitJson(report), null, 2) : fitText(report);
  } catch (error) {
    if (error instanceof FitError) throw new Refusal(error.message);
    if (!(error instanceof TableError)) throw error;
    const { row, column = 1, by } = error.place;
    const advice = flagFor(error.place, !!by && !!row);
    throw new Refusal(`${files[1]}${row ? `:${row}:${column}` : ''}: ${error.message}${advice}`);
  }
}

function wholeIn(flag: string, text: string, low: number, high: number): number {
  const value = numberIn(text, `${flag} ${text}`);
  if (Number.isInteger(value) && value >= low && value <= high) return value;
  throw new Refusal(`${flag} ${text}: ${words.whole(low, high)}`);
}

/** The flag that would settle a fault or a doubt, to follow its message. */
function flagFor({ remedy, example }: Advice, orSum = false): string {
  if (!remedy) return '';
  const { form }: Flag = FLAGS[remedy];
  // The example is from the table, and may be copied into a shell.
  const typed = example && form === forms.time ? shownTime(example) : example;
  const plain = typed?.replace(/\p{Cc}/gu, ' ').slice(0, 200);
  const isSafe = /^[\p{L}\d_=:+,./-]*$/u.test(plain ?? '');
  const value = isSafe ? plain : /["$`\\!]/.test(plain!) ? form : `"${plain}"`;
  const flag = [`--${remedy}`, value ?? form].filter(Boolean).join(' ');
  return ` ${words.remedy(orSum ? [flag, '--sum'] : [flag])}`;
}

function conditionIn(text: string): Condition {
  const at = text.indexOf('=');
  if (at < 1) throw new Refusal(cliWords.badForm('--where', text, FLAGS.where.form));
  return { column: text.slice(0, at), value: text.slice(at + 1) };
}

/** A comma begins another match only before `formula=`, so a column's name may hold one. */
function matchesIn(list: string): Match[] {
  const pieces = list.split(/,(?![^(]*\))(?=[^,=]+=|[^,=(]*\([^=]*\)[^,=]*=)/);
  // In 0,5*I=cases what is before the comma is no match, but the start of a decimal.
  if (locale.decimalMark === ',' && /^[^=]*\d$/.test(pieces[0]) && /^\d/.test(pieces[1] ?? ''))
    pieces.splice(0, 2, `${pieces[0]},${pieces[1]}`);
  return pieces.map((pair) => {
    const parts = /^([^=]+)=(.*\S.*)$/.exec(pair);
    if (!parts) throw new Refusal(cliWords.badForm('--observe', list, FLAGS.observe.form));
    return {
      of: neutralIn(neutralFormula(parts[1].trim()), `--observe ${list}`),
      column: parts[2],
    };
  });
}
