import { cliWords as words } from '../common/words/cli.ts';
import type { Sweep } from '../numerics/analysis/continuation/types.ts';
import type { Model } from '../numerics/model/index.ts';
import type { System } from '../numerics/system.ts';
import { analyse, analyseSymbolically } from '../report/analysis.ts';
import { jsonReport } from '../report/json.ts';
import type { SectionInput } from '../report/section.ts';
import { writtenStructure } from '../report/structure/index.ts';
import { textReport } from '../report/text.ts';
import { forEachFile, type Output } from './each.ts';
import { readModel } from './files.ts';
import { readArguments, timesIn, type Arguments } from './flags.ts';
import { Refusal } from './refusal.ts';
import { nameIn, problemWith, SET_FORM, valueIn } from './values.ts';

export const ANALYSIS_FLAGS = {
  set: { form: SET_FORM, repeats: true },
  at: { form: 't1,t2,...', repeats: true },
  sweep: { form: words.forms.sweep },
  symbolic: {},
  working: {},
};
const FLAGS = { ...ANALYSIS_FLAGS, each: {}, json: {} };

export default { summary: words.analyseSummary, run: analyseFiles };

/** With `--each`, the command is run on each file in turn, with the same flags. */
export async function analyseFiles(args: string[], folder: string): Promise<Output | string> {
  const { files, flags } = readArguments(args, FLAGS);
  if (!flags.each || flags.help) return analyseCommand(args, folder);
  const given = Object.entries(flags).flatMap(([name, values]) =>
    values.map((value) => (value ? `--${name}=${value}` : `--${name}`)),
  );
  return forEachFile(files, !!flags.json, (file) => analyseCommand([...given, '--', file], folder));
}

export async function analyseCommand(args: string[], folder: string): Promise<string> {
  const { files, flags } = readArguments(args, FLAGS);
  if (flags.help) return words.analyseHelp;
  if (files.length !== 1) throw new Refusal(words.oneFile(files));
  const read = await readModel(files[0], folder, { symbolic: !!flags.symbolic });
  const analysis = await analysisOf(read, flags);
  return flags.json ? JSON.stringify(jsonReport(analysis), null, 2) : textReport(analysis);
}

/** The analysis that the flags ask for. */
export async function analysisOf(
  { model, system }: { model: Model; system: System },
  flags: Arguments<keyof typeof ANALYSIS_FLAGS | 'json'>['flags'],
): Promise<SectionInput> {
  const derive = flags.working && (await import('../report/working/index.ts')).writtenWorking;
  // The JSON of an optimum is the command `control`'s.
  const hasControl = model.control && !flags.json;
  const control = hasControl
    ? (await import('../report/control/index.ts')).writtenControl
    : undefined;
  if (flags.symbolic) {
    const numeric = (['set', 'at', 'sweep'] as const).find((flag) => flags[flag]);
    if (numeric) throw new Refusal(words.notSymbolic(numeric));
    return { ...analyseSymbolically(model), ...control?.(model), working: derive?.(model) };
  }
  const at = flags.at?.flatMap(timesIn);
  const problem = problemWith(system, flags.set ?? []);
  const sweep = flags.sweep && sweepIn(system, flags.sweep[0]);
  const working = derive?.(model, problem, { parameter: sweep?.parameter });
  const analysis = analyse(model, problem, { at, sweep });
  const structure = writtenStructure(problem);
  return { ...analysis, ...control?.(model, problem), problem, working, structure };
}

function sweepIn(system: System, text: string): Sweep {
  const context = `--sweep ${text}`;
  const parts = /^([^=]+)=([^:]*):([^:]*)$/.exec(text);
  if (!parts) throw new Refusal(words.badForm('--sweep', text, FLAGS.sweep.form));
  const parameter = nameIn(system, parts[1], context);
  const [low, high] = parts.slice(2).map((end) => valueIn(system, parameter, end, context));
  if (low >= high) throw new Refusal(`${context}: ${words.emptyRange}`);
  return { parameter, low, high };
}
