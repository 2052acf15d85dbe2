/** The sentences of the derived working. An argument that is a formula comes ready to be set. */
import { list } from '../list.ts';

const many = (items: unknown[], one: string, several: string): string =>
  items.length === 1 ? one : several;

export const workingWords = {
  where: 'where',
  here: 'Here',
  taught: (topic: string) => `How it is done: ${topic}`,
  numbers: 'At the given values, the computed numbers are:',
};

export const notationWords = {
  title: 'Working: notation',
  tested:
    'Each formula below was derived by algebra, and then tested against computed values at random values of the parameters.',
  positive: (shares: string[]) =>
    `All parameters are taken to be positive${shares.length ? `, and so ${many(shares, 'is', 'are')} ${list(shares)}` : ''}.`,
  ties: (ties: string[]) =>
    `The model keeps its disease-free state and its steady totals only while ${list(ties)}, so that is assumed throughout.`,
  rates: (count: number): string =>
    count === 1
      ? 'Give a name to the total rate at which a compartment is left:'
      : 'Give names to the total rates at which the compartments are left:',
  equations: 'The equations are then',
};

export const regionWords = {
  title: 'Working: positivity and the invariant region',
  topic: 'does the model make sense?',
  empty: 'Set one compartment to zero, and keep the others non-negative. Its derivative is then',
  atZero: (name: string) => `at ${name} = 0, ${name}'`,
  positive: 'None of these is negative, so no compartment can become negative.',
  provided: (conditions: string[]) =>
    `Provided that ${list(conditions)}, none of these is negative in the region below, so no compartment can become negative there.`,
  doubtful: (names: string[]) =>
    `For ${list(names)} this could not be shown to be non-negative, so ${many(names, 'that compartment', 'those compartments')} may become negative.`,
  add: (total: string) => `Let ${total}. Add the equations, so that the flows between them cancel:`,
  alone: (name: string) => `For ${name},`,
  constant: (name: string, limit: string) => `So ${name} keeps its first value, ${limit}.`,
  falling: (name: string, limit: string) =>
    `This is never positive, so ${name} never exceeds its first value, ${limit}.`,
  exact: (name: string, limit: string) =>
    `So ${name} tends to ${limit} from any initial value, and never crosses that value.`,
  ceiling: (name: string, limit: string) =>
    `So ${name} falls wherever it is above ${limit}, and cannot pass that value from below.`,
  unknown: (name: string) => `No ceiling for ${name} was found that holds for all values.`,
  region: (limits: string[]) =>
    `The non-negative states with ${list(limits)} therefore form a positively invariant region $Ω$.`,
};

export const reproductionWords = {
  title: 'Working: the disease-free equilibrium and R₀',
  topic: 'from equations to the next-generation matrix',
  empty: (zeros: string, more: boolean) =>
    `Without the disease, ${zeros}.${more ? ' The other equations become' : ''}`,
  solution: (quadratic: string[]) =>
    quadratic.length
      ? `These leave a quadratic for ${list(quadratic)}. Its relevant root gives`
      : 'Their solution is',
  onlySolution: 'The solution is',
  levels: 'With everyone susceptible,',
  matrices: (infected: string[]) =>
    `Differentiate the new infections, and the other flows, of ${list(infected)} at that state:`,
  zero: 'No new infection is of first order in the infected compartments, so',
  single: 'R₀ is the only eigenvalue of $\\mathbf{FV}⁻¹$ that is not zero:',
  routes:
    'All new cases start alike, so R₀ is a sum, with a part for each compartment that transmits. Each part is the rate of infection from that compartment, times the mean time that a case spends there:',
  types:
    'There is more than one type of new case. Each entry of the next-generation matrix counts the cases of one type that are caused by one case of another, or of the same:',
  part: (name: string, to: string[], from: string[]) =>
    `${name} counts the new cases in ${list(to)} that come from ${list(from)}.`,
  total: {
    routes: 'Together they give',
    cycle: 'Infection must pass from one type to the next before it returns, so R₀ is a root:',
    mixed: 'R₀ is the largest eigenvalue of that matrix:',
    strains: 'The strains do not cause each other’s cases, so R₀ is the largest of their numbers:',
  },
};

export const linearisationWords = {
  title: 'Working: local stability of the disease-free equilibrium',
  topic: 'the Routh–Hurwitz criterion',
  jacobian: (names: string[], leftOut: string[]) =>
    `${leftOut.length ? `Leave out ${list(leftOut)}, which ${many(leftOut, 'follows', 'follow')} from the others. ` : ''}In the order ${names.join(', ')}, the Jacobian at the disease-free equilibrium is`,
  polynomial: (several: boolean): string =>
    several
      ? 'Its zeros divide it into blocks, and each block gives a factor of the characteristic polynomial:'
      : 'Its characteristic polynomial is',
  negative: (roots: string[]) =>
    many(
      roots,
      `The eigenvalue ${roots[0]} is negative.`,
      `The eigenvalues ${list(roots)} are negative.`,
    ),
  eigenvalue: {
    threshold: (root: string) => `The eigenvalue ${root} changes sign at the threshold.`,
    open: (root: string) => `The eigenvalue ${root} must be negative as well.`,
    never: (root: string) => `The eigenvalue ${root} is positive.`,
    zero: () => 'One eigenvalue is zero, since the disease-free states form a continuum.',
  },
  factor: (names: string[]) => `The factor for ${list(names)} has the coefficients`,
  longFactor: (names: string[], degree: number) =>
    `The factor for ${list(names)} has degree ${degree}, and the constant term`,
  hurwitz: (conditions: string[]) =>
    `By the Routh–Hurwitz criterion, its roots have negative real parts exactly when ${list(conditions)}.`,
  minors: 'all its Hurwitz determinants are positive',
  always: 'That is so for all positive values.',
  open: 'Whether that is so depends on the values.',
  never: 'That is never so.',
  zero: 'One root is zero, since the disease-free states form a continuum.',
  below: (bounded: string[]) =>
    `If $R₀ < 1$${bounded.length ? `, then ${list(bounded)} as well, and` : ','} both coefficients are positive.`,
  belowByTheorem:
    'If $R₀ < 1$, all of these hold, since $\\mathbf{F} ≥ 0$ and $\\mathbf{V}$ is a non-singular M-matrix (van den Driessche and Watmough, 2002, theorem 2).',
  above: 'If $R₀ > 1$, the constant term is negative, so one root is real and positive.',
  aboveStrain: 'If this strain’s number exceeds 1, one root is real and positive.',
  stable:
    'So the disease-free equilibrium is locally asymptotically stable if $R₀ < 1$, and unstable if $R₀ > 1$.',
  alwaysStable:
    'So the disease-free equilibrium is locally asymptotically stable for all positive values.',
  conditional:
    'So the disease-free equilibrium is locally asymptotically stable if $R₀ < 1$ and those conditions hold.',
  continuum: 'So a small outbreak shrinks if $R₀ < 1$, and grows if $R₀ > 1$.',
  unstable: 'So the disease-free equilibrium is unstable.',
};

export const endemicWords = {
  title: 'Working: the endemic equilibria',
  topic: 'the endemic equilibria of a model with vaccination',
  plan: (unknown: string) =>
    `Set every derivative to zero, with the infected compartments positive. The plan is to write everything in terms of ${unknown}.`,
  totals: (totals: string[]) => `At an equilibrium, ${list(totals)}.`,
  forces: (count: number) => `Name the ${count === 1 ? 'force' : 'forces'} of infection:`,
  definitionOf: (name: string) => `the definition of ${name}`,
  together: (names: string[]) => `the equations for ${list(names)} together`,
  linear: (sources: string[]) => `From ${list(sources)},`,
  remaining: (sources: string[], substituted: boolean) =>
    `That leaves ${list(sources)}. ${substituted ? 'Substitute, and cancel' : 'Cancel'} the factors that are positive:`,
  solved: (names: string[]) =>
    names.length === 1
      ? `Solve one of these for ${names[0]}:`
      : `Solve these for ${list(names)} in turn, substituting each result into the rest:`,
  none: (source: string) =>
    `With infection present, ${source} cannot hold. So there is no endemic equilibrium.`,
  last: (source: string, unknown: string) =>
    `What is left of ${source} is an equation for ${unknown} alone:`,
  coefficients: 'The coefficients',
  root: 'So',
  levels: 'and the formulas above give the other levels. In particular,',
  otherLevels: 'and the formulas above give the other levels.',
  exact:
    'Each positive root makes every compartment positive, and so gives one endemic equilibrium.',
  doubtful: (names: string[]) =>
    `A positive root gives an endemic equilibrium only if it leaves ${list(names)} non-negative.`,
  onlyAbove: (exact: boolean) =>
    `The root is positive exactly when $R₀ > 1$.${exact ? ' So there is one endemic equilibrium then, and none otherwise.' : ''}`,
  descartes:
    'By Descartes’ rule, the number of positive roots is the number of changes of sign in the coefficients, or is less by an even number:',
  side: { below: '$R₀ < 1$', above: '$R₀ > 1$' },
  head: { side: 'Case', roots: 'Positive roots' },
  counts: (counts: number[]) =>
    new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(counts.map(String)),
  discriminant: (condition: string, explicit?: string) =>
    `Where there may be two, there are two exactly when ${condition}${explicit ? `, that is, when ${explicit}` : ''}.`,
  here: (coefficients: string[], roots: string[]) =>
    `At the given values ${list(coefficients)}, and ${roots.length ? `the positive ${many(roots, 'root is', 'roots are')} ${list(roots)}` : 'no root is positive'}.`,
};

export const centreWords = {
  title: 'Working: the direction of the bifurcation',
  topic: 'the centre-manifold test',
  parameter: (name: string, hasFormula: boolean) =>
    `Take ${name} as the bifurcation parameter, and give it the value at which $R₀ = 1$${hasFormula ? ':' : '.'}`,
  right: (w: string) =>
    `The Jacobian then has the eigenvalue zero. Solving $\\mathbf{J${w}} = 0$ gives the right eigenvector:`,
  left: (v: string, w: string, others: boolean) =>
    `The left eigenvector has $\\mathbf{${v}J} = 0$ and $\\mathbf{${v}${w}} = 1$${others ? '. Its entries that are not zero are' : ':'}`,
  derivatives: 'The second derivatives',
  sums: (a: string, b: string) =>
    `The coefficients of Castillo-Chavez and Song (2004) are ${a} and ${b}, at the disease-free equilibrium. A mixed derivative counts twice in the first. They come to`,
  forward:
    'At $R₀ = 1$, $\\mathbf{a} < 0$ for all positive values. So the bifurcation is forward: a small, stable endemic equilibrium exists for R₀ just above 1.',
  backward:
    'At $R₀ = 1$, $\\mathbf{a} > 0$ for all positive values. So the bifurcation is backward: a small, unstable endemic equilibrium exists for R₀ just below 1.',
  depends: (hasCondition: boolean) =>
    `The bifurcation is backward if $\\mathbf{a} > 0$, and forward if $\\mathbf{a} < 0$.${hasCondition ? ' With $R₀ = 1$, the condition for a backward bifurcation is' : ''}`,
  here: (at: string, a: string, b: string, sign: number) =>
    `With the other parameters as given, the threshold is at ${at}. There ${a} and ${b}${sign ? `, so the bifurcation is ${sign > 0 ? 'backward' : 'forward'}` : ''}.`,
};

export const globalWords = {
  title: 'Working: global stability of the disease-free equilibrium',
  topic: 'Lyapunov functions',
  method: (f: string, any: boolean) =>
    `Follow Shuai and van den Driessche (2013). Write the equations of the infected compartments as $\\mathbf{x}' = (\\mathbf{F} − \\mathbf{V})\\mathbf{x} − \\mathbf{${f}}$. ${any ? `The entries of $\\mathbf{${f}}$ that matter are` : 'The last term is zero in every compartment that matters.'}`,
  weights: (zero: boolean): string =>
    zero
      ? 'Weight the infected compartments by the mean time for which their cases stay infected:'
      : 'Weight the infected compartments by a left eigenvector of $\\mathbf{FV}⁻¹$ for R₀, and differentiate along a solution:',
  sources:
    'One strain gives rise to another, so its weight below has an extra term that cancels those cases. That term is positive if $R₀ < 1$.',
  comparisons: 'Leaving out the infection can only raise these derivatives:',
  heldBelow: (limits: string[]) =>
    `So solutions cannot leave the states with ${list(limits)}, and all others approach them.`,
  fallsAbove: (limits: string[]) =>
    `Solutions cannot leave the states with ${list(limits)}, since the derivative is negative beyond that.`,
  signs: (limits: string[], terms: string[]) =>
    `${limits.length ? `In the invariant region where ${list(limits)}` : 'At every non-negative state'}, ${list(terms)}.`,
  falls: (derivative: string) =>
    `So if $R₀ < 1$, then ${derivative}, with equality only where nobody transmits. By LaSalle’s principle the infection dies out.`,
  proved: (provided: string[]) =>
    `Without it, the other compartments tend to their disease-free levels. So the disease-free equilibrium is globally asymptotically stable in that region if $R₀ < 1$, for all positive values${provided.length ? ` with ${list(provided)}` : ''}.`,
  term: (terms: string[]) =>
    `The proof needs ${list(terms)}, and algebra does not show that throughout the region. So this function proves nothing here.`,
  mayStillBe:
    'Where no endemic equilibrium exists, the disease-free one may still be globally stable.',
  notIfBackward:
    'Where the bifurcation is backward, the equilibrium is not globally stable for R₀ just below 1.',
  special:
    'Nothing is proved for all values: the model has a corner, a function or a divisor that this proof does not cover, or it ties or negates a parameter.',
  matrices:
    'Nothing is proved for all values: the disease-free levels, $\\mathbf{F}$ or $\\mathbf{V}⁻¹$ could not be shown to be non-negative for all of them.',
  positivity: 'Nothing is proved, since it was not shown that the compartments stay non-negative.',
  rest: 'Global stability is not proved: it was not shown that the other compartments stay bounded and tend to this one state from every initial condition.',
  region: (limits: string[]) => ['all compartments >= 0', ...limits].join(', '),
  reasons: {
    proved:
      'The linear Lyapunov function falls throughout the region if R₀ < 1, and without infection the other compartments tend to their disease-free levels.',
    term: (terms: string[]) => `Algebra does not show that ${list(terms)} throughout the region.`,
  },
};

export const indexWords = {
  title: 'Working: the sensitivity indices of R₀',
  topic: 'the indices of R₀',
  method:
    'The index of a parameter $p$ is $Υ_p = (p/R₀)\\,∂R₀/∂p$. The indices of the factors of a product add, and those of its divisors are taken away.',
  weighted: 'The index of a sum is the mean of its parts’ indices, weighted by their sizes.',
  root: 'A root divides every index by its order.',
  from: 'From',
  weGet: 'the indices are',
  absent: (names: string[]) => `R₀ does not depend on ${list(names)}.`,
};
