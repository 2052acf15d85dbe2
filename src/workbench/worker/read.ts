/** Reads a text: what is wrong with it, or what its report will be made of. */
import { NEUTRAL, readNumber } from '../../common/numbers.ts';
import { memoryWords } from '../../common/words/engine/memory.ts';
import { answerWords as words } from '../../common/words/workbench-answers.ts';
import { modelControls } from '../../figures/runtime/model-controls.ts';
import type { NumberControl, Preset } from '../../figures/spec.ts';
import { reproductionNumber } from '../../numerics/analysis/reproduction.ts';
import { toText } from '../../numerics/expression/text.ts';
import { number } from '../../numerics/expression/build.ts';
import { observables } from '../../numerics/fit/predict.ts';
import { ModelError, parseModel, rewriteValues } from '../../numerics/model/index.ts';
import type { Diagnostic, Model } from '../../numerics/model/index.ts';
import { setUp, startName, valuesOf, type Problem, type Warning } from '../../numerics/problem.ts';
import type { Values } from '../../numerics/system.ts';
import { sectionsOf } from '../../report/contents.ts';
import { compiled } from './compiled.ts';
import type { Paste } from './paste.ts';
import type { FigureName } from './plans.ts';
import { stageOf, type Stage } from './report.ts';

export interface SectionOutline {
  id: string;
  title: string;
  figures: FigureName[];
  stage: Stage;
}

export interface Facts {
  title?: string;
  size: number;
  epidemic: boolean;
  autonomous: boolean;
  /** Why the model cannot be run, and so has no fit and no script. */
  withheld?: string;
  sections: SectionOutline[];
  controls: NumberControl[];
  presets: Preset[];
  observables: string[];
}

/** A model some of whose names lack values, so that only its formulas can be given. */
export interface Lacking {
  title?: string;
  names: string[];
  /** The start values that are not given either, such as `S(0)`. */
  starts: string[];
}

/** Every place and line is in the editor's text. */
export interface Reading {
  errors: Diagnostic[];
  warnings: Warning[];
  /** For a text that is not in the model language. */
  paste?: Paste;
  /** Lines that would give start values to the compartments that have none. */
  remedy?: { label: string; lines: string[] };
  /** A text without errors has one of these two. */
  facts?: Facts;
  lacking?: Lacking;
}

export async function read(text: string): Promise<Reading> {
  const direct = orErrors(() => readingOf(text, compiled(text).model));
  if (direct.facts) return direct;
  // The translators are large, and a whole model in the language needs none.
  const { translatePaste } = await import('./paste.ts').catch(() => {
    throw new Error(words.noTranslators);
  });
  return orErrors(() => {
    const translated = translatePaste(text);
    if (!translated) return readingOf(text, parseWholeOrNot(text));
    const { paste, parseWith } = translated;
    return { ...orErrors(() => readingOf(paste.text, parseWith(parseWholeOrNot))), paste };
  });
}

function orErrors(read: () => Reading): Reading {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof ModelError)) throw error;
    return { errors: error.diagnostics, warnings: [] };
  }
}

/** The model has `missing` only if some name lacks a value. */
function parseWholeOrNot(text: string): Model {
  try {
    return compiled(text).model;
  } catch (error) {
    if (!(error instanceof ModelError) || !error.undefinedNames.length) throw error;
    const model = parseModel(text, { symbolic: true });
    if (!model.missing?.length) throw error;
    return model;
  }
}

/** `text` is in the model language. `model` is of that text, with the lines of the editor's. */
function readingOf(text: string, model: Model): Reading {
  const { title, warnings, missing, compartments } = model;
  if (missing) {
    const starts = compartments.flatMap(({ name, start }) => (start ? [] : startName(name)));
    return { errors: [], warnings, lacking: { title, names: missing, starts } };
  }
  const { problem } = compiled(text);
  const remedy = startsRemedy(model, problem);
  return { errors: [], warnings, remedy, facts: factsOf(model, problem) };
}

function factsOf(model: Model, problem: Problem): Facts {
  const { system } = problem;
  const own = valuesOf(problem);
  return {
    title: system.title,
    size: system.compartments.length,
    epidemic: system.infected.length > 0,
    autonomous: system.autonomous,
    withheld: model.memory && memoryWords.withheld(model.memory),
    sections: sectionsOf(model).map((section) => {
      const { id, title, figures = [] } = section;
      // With memory the flow diagram is still. Every other figure shows a run, or stability.
      const drawn = figures.filter((name) => !model.memory || name === 'flow');
      return { id, title, figures: drawn, stage: stageOf(section) };
    }),
    controls: modelControls(problem),
    presets: system.scenarios.map(({ title, values }) => {
      const all = Object.entries(valuesOf(setUp(system, values)));
      return { title, state: Object.fromEntries(all.filter(([name, x]) => x !== own[name])) };
    }),
    observables: observables(system),
  };
}

/** A few cases, in a population that is otherwise free of disease. */
function startsRemedy(model: Model, problem: Problem): Reading['remedy'] {
  const { compartments, flows, infected } = model;
  const missing = [...compartments.keys()].filter((i) => !compartments[i].start);
  if (!missing.length) return undefined;
  const sources = flows.flatMap(({ newInfection, from }) => (newInfection ? (from ?? []) : []));
  const source = sources.find((i) => missing.includes(i));
  const fed = (i: number): boolean => !flows.some(({ to }) => to === i) || i === source;
  const guess = (i: number): number =>
    !infected.length ? 1 : sources.includes(i) && fed(i) ? 1000 : 0;
  const guessed = setUp(
    problem.system,
    Object.fromEntries(missing.map((i) => [startName(compartments[i].name), guess(i)])),
  );
  const found = reproductionNumber(guessed);
  const free = found.value === null ? [...guessed.x0] : found.diseaseFree;
  const seed =
    infected.every((i) => problem.x0[i] === 0) && infected.find((i) => missing.includes(i));
  const lines = missing.map((i) => {
    const value = i === seed ? (Math.max(...free) || 1) / 1000 : free[i];
    return `${startName(compartments[i].name)} = ${toText(number(Number(value.toPrecision(3))))}`;
  });
  return {
    label: words.addStarts(missing.map((i) => compartments[i].name)),
    lines: [`# ${words.placeholders}`, ...lines],
  };
}

/** The text with the values that a link gives, and the names of those that could not be used. */
export function withLinkValues(
  text: string,
  given: [string, string][],
): { text: string; ignored: string[] } {
  const known = valuesOf(compiled(text).problem);
  const values: Values = {};
  const ignored: string[] = [];
  for (const [name, typed] of given) {
    const reading = readNumber(typed, NEUTRAL);
    if (Object.hasOwn(known, name) && 'value' in reading) values[name] = reading.value;
    else ignored.push(name.slice(0, 40));
  }
  return { text: rewriteValues(text, values), ignored };
}
