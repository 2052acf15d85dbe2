/** The words of the command line. */

export const cliWords = {
  usage: (commands: string) =>
    `Usage: threshold COMMAND [ARGUMENTS]\n\n${commands}\n\n"threshold COMMAND --help" says more.`,
  unknownCommand: (name: string, known: string) =>
    `There is no command "${name}". The commands are: ${known}.`,
  unexpected: (cause: string) => `Threshold could not finish: ${cause}`,

  needsLanguage: (codes: string[]) => `--lang needs a value: ${codes.join(' or ')}.`,
  unknownLanguage: (code: string, codes: string[]) =>
    `There is no language "${code}". --lang takes ${codes.join(' or ')}.`,
  /** How the value of a flag is written, as the help has it. */
  forms: {
    set: 'name=value',
    sweep: 'name=low:high',
    until: 'time',
    fit: 'name,name,...',
    observe: 'name=column,...',
    where: 'column=value',
    name: 'NAME',
    time: 'TIME',
    column: 'COLUMN',
    count: 'COUNT',
    number: 'NUMBER',
  },
  /** Follows the help of every command. */
  languageHelp: (codes: string[]) =>
    `Every command takes --lang ${codes.join('|')}, for the language of what it writes.`,
  unknownFlag: (flag: string, known: string) =>
    `There is no flag ${flag}. The flags are: ${known}.`,
  needsValue: (flag: string, form: string) => `${flag} needs a value: ${flag} ${form}`,
  takesNoValue: (flag: string) => `${flag} takes no value.`,
  onlyOnce: (flag: string) => `${flag} may be given only once.`,
  badForm: (flag: string, text: string, form: string) =>
    `${flag} ${text}: write this as ${flag} ${form}`,
  number: {
    empty: () => 'a number is missing.',
    unreadable: (text: string) => `"${text}" is not a finite number.`,
    ambiguous: (text: string, [whole, decimal]: string[]) =>
      `"${text}" could be ${whole} or ${decimal}. Write one of those.`,
  },
  unknownName: (name: string, known: string) =>
    `the model has no parameter or start value called ${name}. It has: ${known}.`,
  isCompartment: (name: string) => `${name} is a compartment. Its start value is "${name}(0)".`,
  isShorthand: (name: string) =>
    `${name} is a shorthand, computed from other names. Set one of those instead.`,
  setTwice: (name: string) => `${name} is set twice.`,
  tooLow: (name: string, limit: string) => `the model does not allow ${name} below ${limit}.`,
  tooHigh: (name: string, limit: string) => `the model does not allow ${name} above ${limit}.`,
  badStart: (name: string, value: string) =>
    `With these values the start value ${name} is ${value}, which the model does not allow.`,
  negativeTime: 'a run starts at t = 0, so no time may be negative.',
  groupedTime:
    'commas separate the times. Write decimals with a point, and thousands without a comma.',
  emptyRange: 'the low end must be less than the high end.',

  oneFile: (given: string[]) =>
    given.length
      ? `Give one model file, not ${given.length}: ${given.join(', ')}. --each takes many.`
      : 'Give a model file, as in: analyse sir.model. --help lists the flags.',
  eachNeedsFiles: '--each needs at least one model file.',
  headed: (file: string, text: string) => `==> ${file} <==\n${text.trimEnd()}\n`,
  unreadable: {
    ENOENT: 'there is no such file.',
    ENOTDIR: 'there is no such file.',
    EISDIR: 'this is a folder, not a file.',
    EACCES: 'you do not have permission to read this file.',
  } as Record<string, string | undefined>,
  tooLarge: (limit: string) => `the file is larger than the limit of ${limit}.`,

  analyseSummary: 'R₀, equilibria, stability, sensitivity and bifurcations of a model',
  trySymbolic: 'For the checks and R₀ as formulas, without values, run analyse with --symbolic.',
  notSymbolic: (flag: string) =>
    `--symbolic gives no numbers, so it cannot go with --${flag}. Leave one of them out.`,
  analyseHelp: `Usage: threshold analyse FILE [--set name=value]... [--at t1,t2,...]
                         [--sweep name=low:high] [--symbolic] [--working] [--json]

Prints R₀ with its working, its sensitivity indices, and the equilibria with their
stability. FILE is a model, a page or a program that holds one, or - for
standard input.

  --set name=value       Change a parameter, or a start value such as "S(0)=990".
  --at t1,t2,...         Also give the state at these times.
  --sweep name=low:high  Also find the bifurcations as this value runs over the range.
  --symbolic             Give the checks and R₀ as formulas alone. Names may lack values.
  --working              Also derive the algebra: equilibria, stability, bifurcation, indices.
  --each                 Analyse many files, and go on past a bad one. JSON is one line a file.
  --json                 Print one JSON object instead of the report.
  --help                 Print this text.

Example: threshold analyse sir.model --set beta=0.4 --at 10,50 --sweep gamma=0.1:1`,
};
