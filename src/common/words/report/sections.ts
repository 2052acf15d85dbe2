/** The words of the report's sections. Mathematics stands between dollar signs; see `maths`. */
import { list } from '../list.ts';

const plural = (count: number, one: string): string => `${count} ${one}${count === 1 ? '' : 's'}`;

export const modelWords = {
  title: 'The model',
  infected: (names: string[], inferred: boolean) =>
    `Infected: ${names.join(', ') || 'none, so this is read as a general system of equations'}.${inferred ? ' This was inferred from the terms; a line that begins “infected:” overrides it.' : ''}`,
  jumps: 'A row with $Δ$ gives the jump at an event, in terms of the levels just before it.',
  valuesUsed: 'The values used',
  symbol: 'Symbol',
  meaning: 'Meaning',
  value: 'Value',
};

/** The words beside the jump that an event makes. */
export const equationWords = { at: 'at', every: 'every', from: 'from' };

export const checkWords = {
  title: 'Checks',
  noPopulation: 'Some variables may be negative, so there is no total population to check.',
  adding: (others: string[]) =>
    others.length
      ? `Leave out ${list(others)}, with which no compartment exchanges members. Adding the other equations gives`
      : 'Adding the equations cancels every transfer between compartments, and leaves',
  betweenEvents: 'Events also change the total, so what follows holds between them.',
  closed: 'Nothing enters and nothing leaves: the population is closed.',
  terms: (cancel: boolean) =>
    `${cancel ? 'The total is constant, because these terms cancel. ' : ''}Each term below should be a birth, a death or a migration. Any other has lost its partner in another equation.`,
  termColumns: ['Term', 'What it does'],
  enters: (name: string) => `enters ${name} from outside`,
  leaves: (name: string) => `leaves ${name}, and the population`,
  region: (total: string, bound: string) =>
    `If no compartment goes negative, a solution that starts in the region $${total} ≤ ${bound}$ never leaves it.`,
  noWarnings:
    'Reading the text showed no unbalanced nonlinear term, no flow that drives a compartment negative, and no unused value.',
  seeWarnings: 'The warnings are at the head of this report.',
};

export const thresholdWords = {
  title: 'The basic reproduction number',
  diseaseFree(continuum: boolean, empty: string[], more: boolean): string {
    const where = continuum
      ? 'A continuum of states is free of disease. In the one where everyone is susceptible,'
      : 'At the disease-free equilibrium';
    const zero = empty.length ? ` ${list(empty)} ${empty.length > 1 ? 'are' : 'is'} zero` : '';
    return where + zero + (more ? (zero ? ', and' : '') : '.');
  },
  infections: 'New infections arise at the rate',
  linearise: (order: string[]) =>
    `Every other term of an infected compartment is a transition. Differentiate both kinds with respect to $${order.length > 1 ? `(${order.join(', ')})` : order}$ at the disease-free state. This gives $\\mathbf{F}$, new infections, and $\\mathbf{V}$, transitions with losses counted positive:`,
  nextGeneration:
    'In the next-generation matrix, the entry in row $i$ and column $j$ counts the new infections in $i$ that come from one who starts in $j$:',
  radius: 'The basic reproduction number is its spectral radius:',
  confirmed:
    'This formula was checked against the numeric value, here and at random values nearby.',
  confirmedInGeneral:
    'This formula was checked against the numeric value at random values of all the parameters. It holds wherever that disease-free state exists.',
  inNumbers: 'The same matrices in numbers',
};

export const equilibriumWords = {
  title: 'Equilibria and their stability',
  timeDependent: 'The rates depend on time, or events recur, so equilibria are not sought.',
  found: (count: number, continuum: boolean) =>
    continuum
      ? 'Setting every derivative to zero gives a continuum of equilibria. In the table, one state stands for each continuum.'
      : count
        ? `Setting every derivative to zero gives ${count > 1 ? `${count} equilibria` : 'one equilibrium'}.`
        : 'No equilibrium was found.',
  compartment: 'Compartment',
  counting: 'keeps counting',
  tallies: 'A compartment that keeps counting is left out, because nothing depends on it.',
  search: (starts: number, faces: number) =>
    `Newton's method was run from ${plural(starts, 'start')}, over ${plural(faces, 'choice')} of the compartments that are not empty. A search is not a proof that there are no others.`,
  jacobian: (order: string, shown: boolean) =>
    `Stability is decided by the eigenvalues of the Jacobian. With the variables in the order $(${order})$, it is${shown ? '' : ' too large to print as formulas.'}`,
  fewerEigenvalues: 'The zero eigenvalues of conserved totals and of running counts are left out.',
  kind: { 'disease-free': 'Disease-free', endemic: 'Endemic', other: 'Equilibrium' },
  stability: { stable: 'stable', unstable: 'unstable', undecided: 'undecided by linearisation' },
  type: {
    node: 'node',
    focus: 'focus',
    saddle: 'saddle',
    'saddle-focus': 'saddle-focus',
    centre: 'a purely imaginary pair',
    degenerate: 'degenerate',
  },
  continuum: 'One of a continuum of equilibria; the eigenvalues are those of this state.',
  eigenvalues: (values: string[], count: number) =>
    `The ${count > 1 ? 'eigenvalues are' : 'eigenvalue is'} ${list(values)}.`,
  noEigenvalues: 'The Jacobian gives no eigenvalues here.',
  verdict: {
    stable: 'Every real part is negative, so the equilibrium is locally asymptotically stable.',
    unstable: 'A real part is positive, so the equilibrium is unstable.',
    undecided: 'The largest real part is zero, within rounding, so linearisation does not decide.',
  },
  working: 'The working',
  routhHurwitz: 'The Routh–Hurwitz test',
  jacobianHere: 'The Jacobian here',
  polynomial: 'The eigenvalues are the roots of',
  hurwitz: (values: string[], allPositive: boolean) =>
    `The Hurwitz ${values.length > 1 ? 'determinants are' : 'determinant is'} ${list(values)}. Stability needs all to be positive, and ${allPositive ? 'they are' : 'they are not'}.`,
};

export const simulationWords = {
  title: 'Simulation',
  trajectory: 'Trajectory from the start values, at the times asked for:',
  notReached: 'not reached',
};

export const bifurcationWords = {
  title: 'Bifurcations',
  found: (name: string, low: string, high: string, count: number) =>
    `As ${name} runs from $${low}$ to $${high}$, ${count ? `the search finds ${plural(count, 'bifurcation')}:` : 'the search finds no bifurcation.'}`,
  type: { transcritical: 'transcritical', fold: 'fold', hopf: 'Hopf', pitchfork: 'pitchfork' },
  variety: {
    forward: 'forward',
    backward: 'backward',
    supercritical: 'supercritical',
    subcritical: 'subcritical',
    degenerate: 'degenerate',
  },
  kind: 'Kind',
};

export const sensitivityWords = {
  title: 'Sensitivity',
  index: 'The sensitivity index of R₀ to a parameter $p$ is',
  meaning: (exact: boolean) =>
    `A very small relative change in $p$ makes one in R₀ that is $Υ_p$ times as large. The derivatives are ${exact ? 'exact' : 'differences of the periodic R₀, good to about six decimals'}, but they do not give the effect of a large change.`,
  table: 'The indices to six digits',
  columns: ['Parameter', 'Index'],
};

export const chanceWords = {
  title: 'Chance',
  uncountable:
    'This model cannot be run by chance, because its flows are not events that each move one individual.',
};

export const structureTitles = {
  growth: 'Growth rate and generation interval',
  types: 'Types of case',
  doses: 'Whom to vaccinate first',
  strains: 'Strains',
};

export const controlTitles = {
  conditions: 'Optimal control: the conditions',
  optimum: 'Optimal control: the solution',
  strategies: 'Cost-effectiveness',
};
