import { formatNumber } from '../../common/numbers.ts';
import { memoryWords } from '../../common/words/engine/memory.ts';
import { bifurcationWords as words } from '../../common/words/report/sections.ts';
import { inline, numeral, symbol, table, text } from '../document.ts';
import type { Section } from '../section.ts';

export const bifurcations: Section<'diagram'> = {
  id: 'bifurcations',
  title: words.title,
  needs: ['diagram'],
  appliesTo: ({ autonomous }) => autonomous,
  figures: ['bifurcation', 'regions'],
  blocks({ overview: { compartments, model }, diagram: { parameter, low, high, bifurcations } }) {
    if (model.hiddenWait) return [text(memoryWords.hiddenWait)];
    const [from, to] = [low, high].map((end) => formatNumber(end, { digits: 6 }));
    const kinds = bifurcations.map((point) => {
      const kind =
        'direction' in point ? point.direction : 'criticality' in point && point.criticality;
      return words.type[point.type] + (kind ? `, ${words.variety[kind]}` : '');
    });
    const rows = [parameter, ...compartments].map((name, k) => [
      inline(symbol(name)),
      ...bifurcations.map(({ value, state }) => [k ? numeral(state[k - 1], 6) : numeral(value, 8)]),
    ]);
    return [
      text(words.found(symbol(parameter), from, to, kinds.length)),
      ...(kinds.length ? [table([words.kind, ...kinds], rows, 1)] : []),
      ...(model.memory ? [text(memoryWords.fewBifurcations)] : []),
    ];
  },
};
