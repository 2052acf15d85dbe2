import { h } from 'preact';
import { render } from 'preact-render-to-string';
import { createDescriber } from '../../figures/runtime/describer.ts';
import type { Description } from '../../figures/description.ts';
import type { Setup } from '../../figures/kind.ts';
import { playOf, viewsWithRuns } from '../../figures/play/choose.ts';
import { prepareFigure } from '../../figures/runtime/prepare.ts';
import type { FigureSpec } from '../../figures/spec.ts';
import { BuiltPictures } from '../../plot/BuiltPictures.tsx';
import { fail, located, type Place } from '../source/fault.ts';
import { dataNamed } from '../content/data.ts';
import { oncePerBuild } from '../source/once.ts';
import { systemNamed } from '../content/models.ts';
import { withReadersWords } from './words.ts';

const files = import.meta.glob<Setup>('../../figures/kinds/*/setup.ts', {
  import: 'default',
  eager: true,
});

/** The setup of every kind of figure, by the name of its folder. */
export const setups = Object.fromEntries(
  Object.entries(files).map(([path, setup]) => [path.split('/').at(-2)!, setup]),
);

/** The spec of the figure that an author wrote at `place`. */
export const specOf = (written: Record<string, unknown>, place: Place): FigureSpec =>
  located(place, () =>
    prepareFigure(withReadersWords(written, place), { setups, systemNamed, dataNamed }),
  );

interface Built {
  spec: FigureSpec;
  description: Description;
  /** The pictures, drawn here because Astro would draw them twice for each page that has them. */
  html: string;
}

/** A figure, with its whole picture at its defaults. */
export function buildFigure(written: Record<string, unknown>, place: Place): Promise<Built> {
  return oncePerBuild(written.id, () => build(written, place));
}

async function build(written: Record<string, unknown>, place: Place): Promise<Built> {
  const spec = specOf(written, place);
  const describe = createDescriber(spec, async (id) => systemNamed(id));
  const description = await describe({}, true).catch((error: Error) => fail(place, error.message));
  if (spec.play === 'time' && !playOf('time', spec.controls, viewsWithRuns(description))) {
    fail(place, 'play="time" needs a time series, an orbit or the setting _time.');
  }
  return { spec, description, html: render(h(BuiltPictures, { description, id: spec.id })) };
}
