import { runsOf, type Run } from '../../common/label.ts';

const widths = (groups: [number, string][]): Map<string, number> =>
  new Map(groups.flatMap(([width, signs]) => [...signs].map((sign) => [sign, width])));

/** In pixels, of the signs that are not of the usual width: in the 13-pixel sans. */
const UPRIGHT = widths([
  [2.6, ' '],
  [3.3, "|',.:;Iijl·′"],
  [4, '!()-[]f{}'],
  [4.5, '/rt'],
  [5.5, '"*?sz'],
  [6, 'cvxy'],
  [6.5, '0123456789+<=>×–−aegkFJLY'],
  [7.5, 'BCKPR'],
  [8.4, '&DGHNOQU'],
  [9.4, 'Mw'],
  [10.8, 'Wm%@'],
]);
/** And in the 14-pixel italic serif. */
const ITALIC = widths([
  [4.7, 'fijltIJι'],
  [6.2, 'cersζεξτ'],
  [9.4, 'ABDGKOQRUVXπφψω'],
  [10.7, 'HNw'],
  [12.8, 'MWm'],
]);
const USUAL = { upright: 7.1, italic: 7.9, ideograph: 13 };
const FIRST_IDEOGRAPH = '\u2e80';

function runWidth({ text, italic, script }: Run): number {
  let width = 0;
  for (const sign of text) {
    const usual = sign >= FIRST_IDEOGRAPH ? USUAL.ideograph : USUAL[italic ? 'italic' : 'upright'];
    width += (italic ? ITALIC : UPRIGHT).get(sign) ?? usual;
  }
  return script === 'none' ? width : (width * 10) / (italic ? 14 : 13);
}

/** A little over the width of a label, in pixels. The build has no browser to measure it. */
export const widthOf = (label: string): number =>
  runsOf(label).reduce((sum, run) => sum + runWidth(run), 2);

export const LINE_HEIGHT = 14;
const LEAST_TO_WRAP = 64;

export interface Setting {
  lines: string[];
  width: number;
  height: number;
}

const set = (lines: string[]): Setting => ({
  lines,
  width: Math.max(...lines.map(widthOf)),
  height: lines.length * LINE_HEIGHT,
});

/** A label on one line and, from a width of `least`, on two that are as even as can be. */
export function settingsOf(label: string, least = LEAST_TO_WRAP): Setting[] {
  const whole = set([label]);
  if (whole.width < least) return [whole];
  // Mathematics is not broken, nor is a sign parted from what it joins.
  const [wrapped] = [...label.matchAll(/\$[^$]+\$| [=<>≈≤≥+−×] | /g)]
    .filter(([found]) => found === ' ')
    .map(({ index }) => set([label.slice(0, index), label.slice(index + 1)]))
    .sort((a, b) => a.width - b.width);
  return wrapped?.width < 0.8 * whole.width ? [whole, wrapped] : [whole];
}
