import type { Plugin } from 'vite';

/**
 * uPlot is published with every feature switched on, in a form that a bundler cannot prune. These
 * edits cut its calendar axes and all ways of drawing but lines, which no figure uses.
 */
const EDITS: [RegExp, string][] = [
  [/^\t\(paths\.(stepped|bars|spline) .*$/gm, ''],
  [/^\tuPlot\.(fmtDate|tzDate) .*$/gm, ''],
  [/^const \[ timeIncrs.*$/gm, ''],
  [/^\tconst _(timeAxisSplits|timeAxisVals|timeSeriesVal|fmtDate) .*$/gm, ''],
  [/\bisTime(?= (\?|&&))/g, 'false'],
];

export function slimUplot(): Plugin {
  return {
    name: 'slim-uplot',
    transform: {
      filter: { id: /uPlot\.esm\.js$/ },
      handler: (source) =>
        EDITS.reduce((code, [pattern, replacement]) => {
          const edited = code.replace(pattern, replacement);
          if (edited === code)
            throw new Error(`This version of uPlot has nothing like ${pattern}.`);
          return edited;
        }, source),
    },
  };
}
