/** What is said of a reader's own lines of working, on the command line and in the Workbench. */
import { list } from './list.ts';

const count = (n: number): string => n.toLocaleString('en-GB');
const FREE = 'the disease-free equilibrium';
const ENDEMIC = 'an endemic equilibrium';

export const checkingWords = {
  verdicts: {
    holds: 'Holds',
    fails: 'Fails',
    'same-threshold': 'Same threshold',
    undecided: 'Undecided',
    unread: 'Not read',
  },
  heldAt: (samples: number) => `It held at all ${count(samples)} samples, which is no proof.`,
  heldAtOwnValues: 'It is right at the model’s own values.',
  sameThreshold: (samples: number) =>
    `This differs from the model’s, but gave the same side of R₀ = 1 at all ${count(samples)} samples, which is no proof.`,
  failsAt: (values: string, isOwn: boolean) =>
    isOwn ? `At the model’s own values (${values}):` : `At ${values}:`,
  sideIs: (formula: string, value: string) => `${formula} is ${value}`,
  none: 'without a value',
  defines: (names: string[]) => `Defines ${list(names)}.`,
  definitions: (names: string[]) => `Taken as definitions, and so not checked: ${list(names)}.`,
  summary: (counts: [verdict: string, count: number][]) =>
    counts.length
      ? `${counts.map(([verdict, n]) => `${verdict}: ${n}`).join('. ')}.`
      : 'Nothing is claimed. Write an equation or an inequality.',

  takenAt: { free: `Taken at ${FREE}.`, endemic: `Taken at ${ENDEMIC}.` },
  eigenvalueAt: {
    free: `Taken as an eigenvalue at ${FREE}.`,
    endemic: `Taken as an eigenvalue at ${ENDEMIC}.`,
  },
  rootsAt: {
    free: `Taken to say that its roots are eigenvalues at ${FREE}.`,
    endemic: `Taken to say that its roots are eigenvalues at ${ENDEMIC}.`,
  },
  nearestEigenvalue: (times: number) =>
    times > 1 ? `the furthest of the ${times} nearest eigenvalues` : 'the nearest eigenvalue',
  nearestFactor: 'the nearest factor of the characteristic polynomial',
  inOrder: (names: string[]) => `Taken in the order ${names.join(', ')}.`,
  eliminated: (names: string[]) => `The total is constant, and gives ${list(names)}.`,
  heldConstant: (name: string) => `${name} is held constant.`,
  otherSplit: 'Your F and V part the same equations in another way.',
  steadyTotal: 'A population that starts at this total stays at it.',
  onSteadyTotal: 'Taken with the population at its constant total.',
  alongRun: 'Taken along the run from the start values.',
  eitherRoot: 'Taken to say that each endemic equilibrium is one of the two.',
  eitherEndemic: 'No line says which endemic equilibrium has this number, so either may meet it.',
  namesOnly: 'This only names the levels.',
  withYourR0: (line: number) => `Taken with your R₀ of line ${line}.`,
  definedBefore: (name: string, line: number) =>
    `This is compared with the ${name} of line ${line}. To give ${name} another meaning, write := for =.`,

  mend: (change: string, formula: string) => `${change}: it holds with ${formula}`,
  mendDefinition: (name: string, line: number, change: string, formula: string) =>
    `See line ${line}. ${change}: it holds with ${name} = ${formula}`,
  changes: {
    sign: (part: string) => `Change the sign of ${part}`,
    swap: (part: string, other: string) => `Write ${other} in place of ${part}`,
    extraTerm: (term: string) => `Leave out the term ${term}`,
    extraFactor: (factor: string) => `Leave out the factor ${factor}`,
    extraDivisor: (divisor: string) => `Do not divide by ${divisor}`,
    notDivisor: (part: string) => `Multiply by ${part}, and do not divide`,
    inverted: (part: string) => `Take the reciprocal of ${part}`,
    lostFactor: (part: string, factor: string) => `Multiply ${part} by ${factor}`,
    lostDivisor: (part: string, divisor: string) => `Divide ${part} by ${divisor}`,
    lostTerm: (part: string, term: string) => `Add the term ${term} to ${part}`,
  },
  entry: (row: number, column: number) => `Row ${row}, column ${column}`,
  place: (place: number, name?: string) => `Entry ${place}${name ? `, ${name},` : ''}`,
  wrongEntry: (where: string, stated: string, right: string, mend?: string) =>
    `${where} is ${stated} and should be ${right}.${mend ? ` ${mend}.` : ''}`,
  moreEntries: (n: number) => `${n} more ${n > 1 ? 'differ' : 'differs'}.`,
  transposed: 'Exchange the rows and the columns. Each row belongs to one equation.',
  reversed: 'The opposite inequality holds.',
  trueAtOwnValues: 'It is true at the model’s own values, but not at all others.',
  noEndemicHere: 'There is no endemic equilibrium at these values.',
  entryCount: (entries: number, names: string[]) =>
    `It has ${entries} entries, but the levels are ${list(names)}.`,
  wrongShape: (shape: string, names: string[]) =>
    `It is ${shape}, but needs a row and a column for each of ${list(names)}.`,
  cannotDrop: (names: string[]) =>
    `${list(names)} cannot be left out, because the equations that are kept depend on ${names.length > 1 ? 'them' : 'it'}.`,

  fewSamples: (n: number, hasConditions: boolean, needsEndemic: boolean) =>
    `${n ? `Only ${n}` : 'None'} of the samples ${
      list([
        ...(hasConditions ? ['met the condition'] : []),
        ...(needsEndemic ? ['had such an endemic equilibrium'] : []),
      ]) || 'gave it a value'
    }. Try values of the model at which it applies.`,
  notAtOwnValues: (needsEndemic: boolean): string =>
    needsEndemic
      ? 'There is no such endemic equilibrium at the model’s own values.'
      : 'It does not apply at the model’s own values.',
  noValue: (why: string) => `It had no value at any sample. ${why}`,
  hasEvents:
    'The model has events. A derivative is judged between them, and an equilibrium without them. A run includes them.',
  hasMemory:
    'Derivatives and stability are not judged in a model with a delay or a fractional derivative.',
  tooManyEigenvalues: (most: number) => `Factors are found among ${most} eigenvalues at most.`,
  tooLargeToInvert: (most: number) => `An inverse is checked for ${most} rows at most.`,

  noStatement:
    'Nothing is claimed here. Write an equation or an inequality, or begin a remark with #.',
  noCondition: (text: string) => `${text} is no condition. Write an inequality after “if”.`,
  needsTuple: 'An equilibrium can only equal a list of levels in brackets.',
  unknownName: (name: string, near?: string) =>
    `Neither the model nor these lines define ${name}. ${near ? `Did you mean ${near}?` : `Add a line ${name} = …`}`,
  unreadDefinition: (name: string, line: number) =>
    `It uses ${name}, whose definition on line ${line} was not read.`,
  tooManyRows: (most: number) => `At most ${most} statements are checked at once.`,
  longRow: (most: number) => `A statement may have ${count(most)} characters at most.`,
};

export const checkCommandWords = {
  summary: 'A verdict on each line of your own working',
  twoFiles:
    'Give a model and a file of statements, as in: check sir.model sir.txt. --help says more.',
  sameFile: (file: string) => `${file} cannot be both the model and the statements.`,
  heading: (line: number, verdict: string, text: string) => `Line ${line}. ${verdict}: ${text}`,
  definition: (line: number, sentence: string) => `Line ${line}. ${sentence}`,
  warning: (message: string) => `About the model: ${message}`,
  help: `Usage: threshold check MODEL STATEMENTS [--set name=value]... [--json]
       threshold check --each MODEL... [--set name=value]... [--json]

Judges each line of STATEMENTS against the model: R₀, equilibria, indices, matrices,
eigenvalues, derivatives, inequalities and printed numbers, in LaTeX, Word, Maple or
plain text. A new name on the left is a definition. Either file may be - for standard input.

  --set name=value  Change a value of the model, such as one that a printed number is for.
  --each            Check many models. The statements of x.model are in x.txt.
  --json            Print JSON instead of the report; with --each, one object a line.
  --help            Print this text.

The exit status is 0, or 2 if a line fails, is undecided or is not read, or 1 for a bad file.

Example: threshold check sir.model sir.txt`,
};

export const checkPaneWords = {
  introduction:
    'Paste formulas from your draft, one a line, from LaTeX, Word, Maple or plain text. Each is tried against the model. A new name on the left is a definition.',
  editor: 'Your lines of working',
  placeholder: 'k_1 = μ + γ\nR_0 = βΛ/(μ k_1)\nI* = μ(R_0 − 1)/β',
  verdictList: 'Verdicts',
  needsModel: 'Your lines are checked once the model has no error and has all its values.',
  busy: 'Checking…',
  cancel: 'Cancel',
  again: 'Check again',
  whatToWrite: 'What can be checked',
  forms: [
    ['R_0 = βΛ/(μ(μ + γ))', 'The reproduction number'],
    ['E_0 = (Λ/μ, 0, 0)', 'A whole equilibrium'],
    ['I* = μ(R_0 − 1)/β', 'One level. S^0 is a disease-free level'],
    ['A I*^2 + B I* + C = 0', 'A polynomial that a level satisfies'],
    ['C^{R_0}_γ = −γ/(μ + γ)', 'A sensitivity index'],
    ['V = [[k_1, 0], [−σ, k_2]]', 'F, V, V^{-1}, FV^{-1}, J or J(E_0), also as pmatrix'],
    ['λ_1 = −μ', 'An eigenvalue, or a characteristic equation in λ'],
    ['dL/dt = (βS − μ − γ)I', 'The derivative of any function that you define'],
    ['dL/dt ≤ 0 if R_0 < 1', 'An inequality, with “if” or “jika”'],
    ['R_0 = 5.617', 'A printed number, at the model’s values'],
  ],
};
