/** The two plots of a `<Sketch>`, on the axes of its figure: without the true curve, and with it. */
import { unknown } from '../../claims/unknown.ts';
import { decimalsInWords } from '../../common/decimals/words.ts';
import { plainText } from '../../common/label.ts';
import type { Mark, Plot } from '../../figures/description.ts';
import { textOf, useOf, type Source } from '../claims/page.ts';
import { allowOnly } from '../claims/setting.ts';
import { buildFigure } from '../figure/build.ts';
import { labelTranslator } from '../languages/labels.ts';
import { fail } from '../source/fault.ts';
import type { Element } from '../source/scan.ts';
import { partsAround } from './parts.ts';

export interface SketchPlots {
  before: Plot;
  after: Plot;
  /** The figure's picture in words. */
  summary: string;
}

/** What an author may call a mark: its label in the plot, or its name in the table of data. */
const namesOf = (mark: Mark): string[] =>
  ['label' in mark && mark.label, 'name' in mark && mark.name].flatMap((name) =>
    name ? decimalsInWords(plainText(name)) : [],
  );

/** A sketch has one height at each place, so the true curve must have too. */
function turnsBack(x: ArrayLike<number>): boolean {
  const steps = Array.from(x, (value, i) => value - x[i - 1]);
  return steps.some((step) => step > 0) && steps.some((step) => step < 0);
}

export async function sketchPlots(page: Source, sketch: Element): Promise<SketchPlots> {
  const { place } = sketch;
  const use = useOf(page, sketch);
  allowOnly(use, ['curve', 'given']);
  const figure =
    partsAround(page, sketch).figures[0] ??
    fail(place, 'A <Sketch> needs a <Figure> after it, in the same <Predict>.');
  const translate = labelTranslator(place);
  const shownName = (name: string): string => decimalsInWords(translate(name));
  const curve = shownName(textOf(use, 'curve') ?? fail(place, 'A <Sketch> needs curve="…".'));
  const given = (textOf(use, 'given') ?? '')
    .split('|')
    .flatMap((name) => shownName(name.trim()) || []);

  const { description } = await buildFigure(figure.attributes, figure.place);
  const plots = description.pictures.flatMap(({ panels, summary }) =>
    panels.flatMap((plot) => (plot.panel === 'plot' ? { plot, summary } : [])),
  );
  const isTruth = (mark: Mark): boolean => mark.mark === 'line' && namesOf(mark).includes(curve);
  const refuse = (what: string, name: string, marks: Mark[]): never =>
    fail(place, unknown(what, name, [...new Set(marks.flatMap(namesOf))]).message);
  const lines = plots.flatMap(({ plot }) => plot.marks.filter(({ mark }) => mark === 'line'));
  const { plot, summary } =
    plots.find(({ plot }) => plot.marks.some(isTruth)) ?? refuse('curve', curve, lines);
  if (plot.marks.some((mark) => isTruth(mark) && mark.mark === 'line' && turnsBack(mark.x))) {
    fail(place, `The curve “${curve}” turns back, and a sketch has one height at each place.`);
  }
  const others = plot.marks.filter((mark) => !isTruth(mark));
  for (const name of given) {
    if (!others.flatMap(namesOf).includes(name)) refuse('other mark in this plot', name, others);
  }

  const isGiven = (mark: Mark): boolean => namesOf(mark).some((name) => given.includes(name));
  const shown = others.filter(isGiven);
  const withMarks = (marks: Mark[]): Plot => ({ panel: 'plot', x: plot.x, y: plot.y, marks });
  return {
    before: withMarks(shown),
    after: withMarks([...shown, ...plot.marks.filter(isTruth)]),
    summary,
  };
}
