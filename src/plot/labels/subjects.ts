import type { Mark } from '../../figures/description.ts';
import { between, encloses, project, type Frame, type Point } from '../geometry.ts';
import { distance } from './box.ts';
import { STEP } from './ink.ts';
import { middleOf, regionOf, type Region } from './region.ts';
import { settingsOf, type Setting } from './width.ts';

/** Something to be labelled. */
export interface Subject {
  /** The same from one picture to the next, though a number in the label changes. */
  key: string;
  text: string;
  settings: Setting[];
  /** What is named: for words that stand in an area of their own colour, that area. */
  mark: Mark;
  region?: Region;
  /** Where the label would best be centred, if it is not to go beside its mark. */
  centre?: Point;
  /** The places that it may be tied to, best first, as shares of the mark's length. */
  sites: number[];
  pointAt(site: number): Point;
}

const ALONG_CURVE = [90, 80, 70, 60, 50, 40, 30, 20, 10, 97, 85, 75, 65, 55, 45, 35, 25, 15, 6, 2];
const FROM_MIDDLE = [50, 40, 60, 30, 70, 20, 80, 10, 90, 2, 98];
/** A curve of fewer pixels than this is labelled at its middle, as a measured gap is. */
const SHORT = 60;
const MOST_POINTS = 12;
/** Those with the fewest places to go choose first. */
const TURNS = ['points', 'text', 'area', 'arrows', 'line', 'rule'];

/** The labels of the visible marks, in the order in which they choose their places. */
export function subjectsOf(
  frame: Frame,
  marks: Mark[],
  curves: Point[][][],
  traces: Point[][],
): Subject[] {
  const counts = new Map<string, number>();
  const subjects = marks.flatMap((own, i): Subject[] => {
    const text = own.label;
    if (!text) return [];
    const name = `${own.mark} ${own.colour} ${text.replace(/[−\d.,]+/g, '')}`;
    counts.set(name, (counts.get(name) ?? 0) + 1);
    const k = own.mark === 'text' ? areaUnder(frame, marks, curves, own) : i;
    const mark = marks[k] ?? own;
    const region = mark.mark === 'area' ? regionOf(frame, curves[k]) : undefined;
    const trace = region ? region.strips.map(middleOf) : traces[i];
    if (!trace.length) return [];
    return [
      {
        key: `${name} ${counts.get(name)}`,
        text,
        // Even a short name is better on two lines in its region than on a leader in the next.
        settings: region ? settingsOf(text, 0) : settingsOf(text),
        mark,
        region,
        centre: (own.mark === 'text' ? traces[i][0] : undefined) ?? region?.middle,
        sites: sitesOf(mark, trace.length),
        pointAt: (site) => pointAt(trace, site, mark.mark === 'line' || mark.mark === 'rule'),
      },
    ];
  });
  return subjects.sort((a, b) => TURNS.indexOf(a.mark.mark) - TURNS.indexOf(b.mark.mark));
}

function areaUnder(
  frame: Frame,
  marks: Mark[],
  curves: Point[][][],
  { x, y, colour }: Mark & { mark: 'text' },
): number {
  const at = project(frame, x, y);
  return marks.findLastIndex(
    (mark, k) => mark.mark === 'area' && mark.colour === colour && encloses(curves[k], at),
  );
}

function sitesOf(mark: Mark, count: number): number[] {
  if (mark.mark === 'points' || mark.mark === 'text') {
    const some = Math.min(count, MOST_POINTS);
    return Array.from({ length: some }, (_, k) => k / Math.max(some - 1, 1));
  }
  const isStraight = mark.mark === 'line' && mark.x.length === 2;
  const isCurve = mark.mark === 'rule' || (mark.mark === 'line' && !isStraight);
  return (isCurve && count * STEP > SHORT ? ALONG_CURVE : FROM_MIDDLE).map((share) => share / 100);
}

/** On a curve it lies between two points of the trace, so that it glides as the curve moves. */
function pointAt(trace: Point[], site: number, isCurve: boolean): Point {
  const place = site * (trace.length - 1);
  const [from, to] = [trace[Math.floor(place)], trace[Math.ceil(place)]];
  const isUnbroken = isCurve && distance(from, to) < STEP + 0.01;
  return isUnbroken ? between(from, to, place % 1) : trace[Math.round(place)];
}
