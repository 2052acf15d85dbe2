/** A few plain sentences on what an analysis found. They claim no more than was computed. */
import { formatNumber, joinItems } from '../common/numbers.ts';
import { memoryWords } from '../common/words/engine/memory.ts';
import { findingWords as words } from '../common/words/report/findings.ts';
import type { Bifurcation } from '../numerics/analysis/continuation/types.ts';
import type { Equilibrium } from '../numerics/analysis/equilibria.ts';
import type { Values } from '../numerics/system.ts';
import type { Crossings } from '../numerics/periodic/crossings.ts';
import type { Analysis, Threshold } from './analysis.ts';
import { named, symbol, withNames } from './document.ts';
import { onLongRun, onPeriodicThreshold } from './sections/periodic.ts';

/** They need no closed form, which is the costly part of the threshold. */
type Results = Omit<Analysis, 'threshold'> & {
  threshold?: Pick<Threshold, 'reproduction' | 'periodic' | 'indices'>;
};

const isStable = ({ stability }: Equilibrium): boolean => stability === 'stable';

/** As plain text. `namer` writes a model's name. */
export const findings = (analysis: Results, namer = (name: string) => name): string[] =>
  findingSentences(analysis).map((sentence) => withNames(sentence.replaceAll('$', ''), namer));

/** With their mathematics marked, for `inline`. */
export function findingSentences(analysis: Results): string[] {
  const { overview, threshold, steadyStates, diagram } = analysis;
  if (analysis.formulas) {
    const { formulas } = analysis;
    const missing = overview.model.missing!.map(symbol);
    return [
      ...(missing.length ? [words.missing(missing)] : []),
      ...(formulas.formula ? [] : [formulas.reason]),
    ];
  }
  const equilibria = steadyStates?.equilibria;
  if (overview.model.memory) {
    const endemic =
      !overview.model.hiddenWait && equilibria?.filter(({ kind }) => kind === 'endemic');
    return [
      ...(endemic && overview.infected.length ? [memoryWords.endemic(endemic.length)] : []),
      ...onIndices(threshold?.indices ?? {}),
    ];
  }
  const sentences = overview.infected.length
    ? [...onThreshold(analysis), ...(equilibria ? onEndemic(analysis, equilibria) : [])]
    : equilibria
      ? [onCount(equilibria)]
      : [];
  if (steadyStates?.longRun)
    sentences.push(onLongRun(steadyStates.longRun, overview.infected.length > 0));
  sentences.push(...onIndices(threshold?.indices ?? {}));
  if (overview.model.events && overview.model.autonomous && sentences.length)
    sentences.unshift(words.withoutEvents);
  if (diagram && equilibria !== null) {
    const name = diagram.parameter;
    const epidemic = overview.infected.length > 0;
    sentences.push(...diagram.bifurcations.map((point) => onBifurcation(point, name, epidemic)));
    if (!diagram.bifurcations.length)
      sentences.push(
        words.noBifurcation(symbol(name), formatNumber(diagram.low), formatNumber(diagram.high)),
      );
  }
  if (analysis.crossings) sentences.push(onCrossings(analysis.crossings));
  return sentences;
}

function onCrossings({ parameter, low, high, values, complete }: Crossings): string {
  const [from, to, ...at] = [low, high, ...values].map((x) => formatNumber(x, { digits: 6 }));
  return words.crossings(symbol(parameter), from, to, at, complete);
}

const onCount = (all: Equilibrium[]): string =>
  all.some(({ continuum }) => continuum)
    ? words.continuum
    : words.count(all.length, all.filter(isStable).length);

function onThreshold({ threshold, steadyStates }: Results): string[] {
  if (threshold?.periodic) return onPeriodicThreshold(threshold.periodic);
  const r0 = threshold?.reproduction.value ?? null;
  if (r0 === null) return [];
  if (Math.abs(r0 - 1) < 1e-12) return [words.atThreshold];
  // Enough digits to show on which side of 1 it lies.
  const digits = Math.max(4, 2 - Math.floor(Math.log10(Math.abs(r0 - 1))));
  const value = formatNumber(r0, { digits });
  if (r0 > 1) return [words.spreads(value)];
  const persists = steadyStates?.equilibria?.some((one) => one.kind === 'endemic' && isStable(one));
  const { warnings } = threshold!.reproduction;
  if (warnings.some(({ code }) => code === 'unstable-disease-free'))
    return [words.fadesOnlyThere(value)];
  return [persists ? words.persists(value) : words.fades(value)];
}

function onEndemic({ overview, threshold }: Results, all: Equilibrium[]): string[] {
  const r0 = threshold?.reproduction.value ?? null;
  const endemic = all.filter(({ kind }) => kind === 'endemic');
  const stable = endemic.filter(isStable);
  if (!endemic.length) {
    const line = all.some(({ continuum }) => continuum);
    return [line && r0 !== null && r0 > 1 ? words.burnsOut : words.noEndemic];
  }
  if (stable.length > 1) return [words.severalStable(stable.length)];
  if (stable.length === 1) {
    const [{ state, eigenvalues }] = stable;
    const levels = overview.infected
      .slice(0, 4)
      .map(
        (name) => `$${named(name)} = ${formatNumber(state[overview.compartments.indexOf(name)])}$`,
      );
    const sentences = [words.settles(joinItems(levels), overview.infected.length > levels.length)];
    // The slowest pair shows as waves only if it turns faster than it decays.
    const [decay, frequency] = eigenvalues.find(([, im]) => im > 0) ?? [0, 0];
    if (frequency > -decay)
      sentences.push(words.dampedWaves(formatNumber((2 * Math.PI) / frequency, { digits: 3 })));
    return sentences;
  }
  if (endemic.some(({ continuum }) => continuum)) return [words.endemicContinuum];
  if (endemic.some(({ stability }) => stability === 'undecided')) return [words.undecided];
  const spirals = endemic.some(({ eigenvalues: [[, im]] }) => im !== 0);
  return [spirals ? words.spiralsOut : words.noneStable];
}

function onIndices(indices: Values): string[] {
  const most = Math.max(0, ...Object.values(indices).map(Math.abs));
  const leading = Object.entries(indices).filter(([, index]) => Math.abs(index) > 0.9 * most);
  if (!leading.length) return [];
  leading.sort(([, a], [, b]) => Math.abs(b) - Math.abs(a));
  const [name, index] = leading[0];
  const names = leading.map(([one]) => symbol(one));
  // Not as the effect of 1%: an index may be −999, and a share may have no room to rise.
  return [words.sensitive(names, symbol(name), formatNumber(index, { digits: 3, sign: true }))];
}

function onBifurcation(point: Bifurcation, name: string, epidemic: boolean): string {
  const where = `$${named(name)} = ${formatNumber(point.value, { digits: 6 })}$`;
  switch (point.type) {
    case 'fold':
      return words.fold(where);
    case 'transcritical':
      return epidemic ? words[point.direction](where) : words.crossing(where);
    case 'pitchfork':
      return words.pitchfork(where, point.criticality);
    case 'hopf':
      return words.hopf(
        where,
        point.criticality,
        formatNumber((2 * Math.PI) / point.frequency, { digits: 3 }),
      );
  }
}
