import { stat, writeFile } from 'node:fs/promises';
import { parse, resolve } from 'node:path';
import { cliWords } from '../common/words/cli.ts';
import { exportCommandWords as words } from '../common/words/report/command.ts';
import { paperWords } from '../common/words/report/report.ts';
import { horizonOf } from '../figures/helpers/horizon.ts';
import { printTranslation, translate } from '../import/index.ts';
import { rewriteValues } from '../numerics/model/index.ts';
import { latexArchive, latexReport } from '../report/latex.ts';
import type { PaperReport } from '../report/paper/report.ts';
import { PROGRAM_WRITERS, type Language } from '../report/programs/index.ts';
import { isFunctionName } from '../report/programs/matlab.ts';
import { writtenSections } from '../report/written.ts';
import { ANALYSIS_FLAGS, analysisOf } from './analyse.ts';
import { modelIn, readText } from './files.ts';
import { numberIn, readArguments } from './flags.ts';
import { Refusal } from './refusal.ts';
import { problemWith, valuesSet } from './values.ts';

const FLAGS = { ...ANALYSIS_FLAGS, until: { form: cliWords.forms.until }, force: {} };

type Content = string | Uint8Array;

/** By the ending of a file's name, in lower case. */
const REPORTS: Record<string, (report: PaperReport) => Content | Promise<Content>> = {
  '.docx': async (report) => (await import('../report/word/index.ts')).wordReport(report),
  '.zip': latexArchive,
  '.tex': latexReport,
};
const PROGRAMS: Record<string, Language> = { '.py': 'python', '.m': 'matlab', '.r': 'r' };

export default { summary: words.summary, run: exportCommand };

export async function exportCommand(args: string[], folder: string): Promise<string> {
  const { files, flags } = readArguments(args, FLAGS);
  if (flags.help) return words.help;
  const [input, ...outputs] = files;
  if (!outputs.length) throw new Refusal(words.needsFiles);
  for (const output of outputs) {
    await checkOutput(output, folder, !!flags.force);
    if (resolve(folder, output) === resolve(folder, input))
      throw new Refusal(`${output}: ${words.isInput}`);
  }
  const until = flags.until && numberIn(flags.until[0], `--until ${flags.until[0]}`);
  if (until !== undefined && until <= 0) throw new Refusal(words.badUntil);

  const text = await readText(input, folder);
  const read = modelIn(input, text, { symbolic: !!flags.symbolic });
  const { model, system } = read;
  let report: PaperReport | undefined;

  async function contentOf(output: string): Promise<Content> {
    const { name, ext } = parse(output);
    const language = PROGRAMS[ext.toLowerCase()];
    if (language) {
      if (flags.symbolic) throw new Refusal(`${output}: ${words.needsValues}`);
      const problem = problemWith(system, flags.set ?? []);
      try {
        return PROGRAM_WRITERS[language](model, problem, until ?? horizonOf(problem), name);
      } catch (error) {
        throw error instanceof RangeError ? new Refusal(`${output}: ${error.message}`) : error;
      }
    }
    report ??= {
      sections: writtenSections(await analysisOf(read, flags)),
      title: model.title ?? paperWords.untitled,
      source: flags.set
        ? rewriteValues(cleanText(text), valuesSet(system, flags.set))
        : cleanText(text),
    };
    return REPORTS[ext.toLowerCase()](report);
  }

  // No file is written unless every one can be made.
  const contents: Content[] = [];
  for (const output of outputs) contents.push(await contentOf(output));
  for (const [k, output] of outputs.entries()) {
    await writeFile(resolve(folder, output), contents[k]).catch(({ code, message }) => {
      throw new Refusal(`${output}: ${words.unwritable[code] ?? message}`);
    });
  }
  return [...outputs.map(words.wrote), ...(report ? [words.noFigures] : [])].join('\n');
}

function cleanText(text: string): string {
  const translation = translate(text);
  return translation ? printTranslation(translation) : text;
}

async function checkOutput(output: string, folder: string, force: boolean): Promise<void> {
  const { name, ext } = parse(output);
  const refuse = (cause: string): never => {
    throw new Refusal(`${output}: ${cause}`);
  };
  if (!Object.hasOwn({ ...REPORTS, ...PROGRAMS }, ext.toLowerCase())) refuse(words.unknownEnding);
  if (ext.toLowerCase() === '.m' && !isFunctionName(name)) refuse(words.badFunctionName);
  const found = await stat(resolve(folder, output)).catch(() => undefined);
  if (found?.isDirectory()) refuse(cliWords.unreadable.EISDIR!);
  if (found && !force) refuse(words.exists);
}
