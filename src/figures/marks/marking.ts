/** What an author adds to a view (docs/marks.md), as plain data made when the book is built. */
import type { Quantity } from '../../claims/quantity.ts';
import type { Colour } from '../colours.ts';
import type { Corner, Dash, Shape } from '../drawing.ts';
import type { Formula } from '../helpers/formula.ts';

/** A height: a formula, or that of a curve which the view draws, by its name or its number. */
export type Height = Formula | { curve: string | number };

/** A horizontal place: a formula, or where a curve in any panel of the view has its peak. */
export type Place = Formula | { peak: string | number };

export type Pair<End> = [End, End];

export interface Condition {
  /** 1 where it holds, and 0 where it fails or a side has no value. */
  holds: Formula;
  /** The difference of the sides of each comparison in it. */
  edges: Formula[];
}

export interface LiveValue {
  is: Formula;
  digits?: number;
  percent?: boolean;
}

/** A label: words, and values that follow the sliders. */
export type Template = (string | LiveValue)[];

interface Common {
  /** Counted from 1. */
  panel: number | 'all';
  /** The names that its formulas give to the horizontal and the vertical variable. */
  axes: Pair<string>;
  when?: Condition;
  /** The settings at which it is drawn. */
  only: Record<string, number | string>;
  label?: Template;
  colour?: Colour;
  /** Widens the axes to hold it. */
  fit?: boolean;
}

/** Where a straight mark runs from and to. A single value serves for both ends. */
interface Ends {
  x: Place | Pair<Place>;
  y: Height | Pair<Height>;
}

export type AuthorMark = Common &
  (
    | { mark: 'point'; x: Place; y: Height; shape: Shape; drop?: 'x' | 'y' | 'both' }
    | { mark: 'note'; x: Place; y: Height }
    | ({ mark: 'guide'; dash: Dash } & Partial<Ends>)
    | ({ mark: 'gap' } & Ends)
    | ({ mark: 'arrow' } & Ends)
    | { mark: 'direction'; curve: string | number; count: number; reverse?: boolean }
    | {
        mark: 'region';
        x?: Pair<Place | null>;
        y?: Pair<Height | null>;
        is?: Condition;
        hatched?: boolean;
        unshaded?: boolean;
      }
    | { mark: 'flow'; is: Formula; x?: Formula; y?: Formula; stable: Template; unstable: Template }
    | { mark: 'inset'; x: Pair<Formula>; y: Pair<Formula>; corner: Corner; size: number }
  );

export type MarkOf<Name> = AuthorMark & { mark: Name };

export interface Marking {
  marks: AuthorMark[];
  readouts: (LiveValue & { name: string; label: string })[];
  /** What only the model can give, such as `I^*`, by the name that stands for it in a formula. */
  quantities: Record<string, Quantity>;
  /** The files of `claims/probes/` that those need. */
  probes: string[];
}
