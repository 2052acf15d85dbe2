import { extname } from 'node:path';
import { checkLines, type Checked, type Claim } from '../claims/lines/index.ts';
import { summaryOf, told } from '../claims/lines/tell.ts';
import { checkCommandWords as words, checkingWords as say } from '../common/words/checking.ts';
import type { Warning } from '../numerics/problem.ts';
import { forEachFile, type Output } from './each.ts';
import { located, readModel, readText } from './files.ts';
import { readArguments } from './flags.ts';
import { Refusal } from './refusal.ts';
import { problemWith, SET_FORM } from './values.ts';

const FLAGS = { set: { form: SET_FORM, repeats: true }, each: {}, json: {} };

export default { summary: words.summary, run: checkCommand };

export async function checkCommand(args: string[], folder: string): Promise<Output | string> {
  const { files, flags } = readArguments(args, FLAGS);
  if (flags.help) return words.help;

  async function check(modelFile: string, statements: string): Promise<Output> {
    if (modelFile === statements) throw new Refusal(words.sameFile(modelFile));
    const { model, system } = await readModel(modelFile, folder);
    const problem = problemWith(system, flags.set ?? []);
    const text = await readText(statements, folder);
    const checked = located(statements, () => checkLines(text, model, problem));
    if (!checked.claims.length && !checked.definitions.length)
      throw new Refusal(`${statements}: ${say.summary([])}`);
    const note = model.events ? [{ code: 'without-events', message: say.hasEvents }] : [];
    const warnings = [...model.warnings, ...note];
    const isSound = checked.claims.every(({ verdict }) => /^(holds|same-threshold)$/.test(verdict));
    return {
      text: flags.json
        ? JSON.stringify({ ...checked, warnings }, null, 2)
        : report(checked, warnings),
      status: isSound ? 0 : 2,
    };
  }

  if (flags.each) {
    const beside = (file: string): string =>
      `${file.slice(0, file.length - extname(file).length)}.txt`;
    return forEachFile(files, !!flags.json, (file) => check(file, beside(file)));
  }
  if (files.length !== 2) throw new Refusal(words.twoFiles);
  return check(files[0], files[1]);
}

function paragraph(claim: Claim): string[] {
  const { remarks, evidence } = told(claim);
  const [values, ...sides] = evidence;
  const body = [remarks.join(' '), values, ...sides.map((side) => `  ${side}`), claim.hint];
  return [
    words.heading(claim.line, say.verdicts[claim.verdict], claim.text),
    ...body.filter(Boolean).map((line) => `    ${line}`),
  ];
}

function report(checked: Checked, warnings: Warning[]): string {
  const defining = Map.groupBy(checked.definitions, ({ line }) => line);
  const entries = [
    ...[...defining].map(([line, made]) => ({
      line,
      lines: [
        words.definition(line, say.defines(made.map(({ name }) => name))),
        ...made.flatMap(({ message }) => (message ? `    ${message}` : [])),
      ],
    })),
    ...checked.claims.map((claim) => ({ line: claim.line, lines: paragraph(claim) })),
  ].sort((a, b) => a.line - b.line);
  const lines = [
    ...warnings.flatMap(({ message }) => [words.warning(message), '']),
    ...entries.flatMap((entry) => entry.lines),
    '',
    summaryOf(checked),
  ];
  // Pasted text may not steer the terminal.
  return lines.map((line) => line.replace(/\p{Cc}/gu, ' ')).join('\n');
}
