/** The options of each mark. */
import * as v from 'valibot';
import { markWords as words } from '../../common/words/marks.ts';
import { PALETTE } from '../colours.ts';
import type { Formula } from '../helpers/formula.ts';
import { formula, oneOf, readOptions, wholeBetween } from '../helpers/options.ts';
import type { AuthorMark, Condition, Height, Pair, Place, Template } from './marking.ts';
import type { Reader } from './read.ts';

type Reads<Output> = v.GenericSchema<unknown, Output>;

const flag = v.optional(v.boolean());
const curveName = v.union([v.string(), wholeBetween(1, 99)]);

export function markOf(written: { mark: string }, axes: Pair<string>, read: Reader): AuthorMark {
  const [across, up] = axes;
  const value = (...own: string[]): Reads<Formula> =>
    v.pipe(
      formula,
      v.transform((text) => read.formula(text, own)),
    );
  const height = (...own: string[]): Reads<Height> =>
    v.lazy((given): Reads<Height> =>
      typeof given === 'object' ? v.strictObject({ curve: curveName }) : value(...own),
    );
  const place = (...own: string[]): Reads<Place> =>
    v.lazy((given): Reads<Place> =>
      typeof given === 'object' ? v.strictObject({ peak: curveName }) : value(...own),
    );
  const pair = <End>(end: Reads<End>): Reads<Pair<End>> => v.strictTuple([end, end]);
  const ends = <End>(end: Reads<End>, single = end): Reads<End | Pair<End>> =>
    v.lazy((given): Reads<End | Pair<End>> => (Array.isArray(given) ? pair(end) : single));
  const label = (...own: string[]): Reads<Template> =>
    v.pipe(
      v.string(),
      v.transform((text) => read.template(text, own)),
    );
  const condition = (...own: string[]): Reads<Condition> =>
    v.pipe(
      v.string(),
      v.transform((text) => read.condition(text, own)),
    );

  const placed = {
    mark: v.string(),
    axes: v.optional(v.string()),
    panel: v.optional(v.union([wholeBetween(1, 99), v.literal('all')]), 1),
    when: v.optional(condition()),
    only: v.optional(v.record(v.string(), v.union([v.number(), v.string()])), {}),
  };
  const inked = { ...placed, colour: v.optional(v.picklist(PALETTE)) };
  const common = { ...inked, label: v.optional(label()), fit: flag };
  const options = {
    point: {
      ...common,
      x: place(),
      y: height(),
      label: v.optional(label('x', 'y')),
      shape: v.optional(v.picklist(['diamond', 'disc', 'circle', 'square', 'cross']), 'diamond'),
      drop: v.optional(v.picklist(['x', 'y', 'both'])),
    },
    note: { ...common, x: place(), y: height(), label: label('x', 'y') },
    guide: {
      ...common,
      x: v.optional(ends(place(), place(up))),
      y: v.optional(ends(height(), height(across))),
      dash: v.optional(v.picklist(['solid', 'dashed', 'dotted']), 'dashed'),
    },
    gap: {
      ...common,
      x: ends(place()),
      y: ends(height()),
      label: v.optional(label('size'), '{size}'),
    },
    arrow: { ...common, x: ends(place()), y: ends(height()) },
    direction: {
      ...inked,
      curve: curveName,
      count: v.optional(wholeBetween(1, 12), 3),
      reverse: flag,
    },
    region: {
      ...inked,
      label: v.optional(label()),
      x: v.optional(pair(v.nullable(place()))),
      y: v.optional(pair(v.nullable(height(across)))),
      is: v.optional(condition(across, up)),
      hatched: flag,
      unshaded: flag,
    },
    flow: {
      ...inked,
      is: value('x' in written ? up : across),
      x: v.optional(value()),
      y: v.optional(value()),
      stable: v.optional(label('x', 'y'), words.stable),
      unstable: v.optional(label('x', 'y'), words.unstable),
    },
    inset: {
      ...placed,
      x: pair(value()),
      y: pair(value()),
      corner: v.optional(
        v.picklist(['top-left', 'top-right', 'bottom-left', 'bottom-right']),
        'top-right',
      ),
      size: v.optional(v.pipe(v.number(), v.minValue(0.2), v.maxValue(0.7)), 0.42),
      fit: flag,
    },
  };
  const name = oneOf(written.mark, Object.keys(options), 'mark') as keyof typeof options;
  const mark = { ...readOptions(v.strictObject(options[name]), written, 'It'), axes } as AuthorMark;
  const fault = faultOf(mark);
  if (fault) throw new Error(fault);
  return mark;
}

function faultOf(mark: AuthorMark): string | false {
  if (mark.mark === 'direction') return false;
  const pairs = [mark.x, mark.y].filter(Array.isArray).length;
  const given = [mark.x, mark.y].filter(Boolean).length;
  switch (mark.mark) {
    case 'guide':
      return (
        given !== 1 + Math.min(pairs, 1) && 'Give "x" or "y", or both with a pair for the ends.'
      );
    case 'gap':
      return pairs !== 1 && 'One of "x" and "y" must be a pair, and the other a single value.';
    case 'arrow':
      return !pairs && '"x" or "y" must be a pair: where it starts and where it ends.';
    case 'region':
      return !given === !mark.is && 'Give either "is", or the sides "x" and "y".';
    case 'flow':
      return given > 1 && 'Give "y" for a horizontal line or "x" for a vertical one, not both.';
    default:
      return false;
  }
}
