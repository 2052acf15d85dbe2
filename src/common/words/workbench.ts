/** The Workbench's words. Those that its worker writes are in `workbench-answers.ts`. */

export const workbenchWords = {
  notCarried:
    'Your table, or the values that you typed, cannot be taken along: the table is too large, or this browser stores nothing. Switch the language without them?',
  title: 'Workbench',
  description:
    'Paste the equations of your own model, and read its whole analysis with the working shown.',
  needsScript: 'The Workbench computes in your browser, and needs JavaScript to do so.',

  editor: 'Model',
  placeholder:
    'Type equations, such as dS/dt = −βSI. Values can wait.\n\nOr paste a page of LaTeX, Word or a PDF with its table of values, or a program in Python, R, MATLAB, Maple or Mathematica.',
  examples: 'Examples',
  drafts: 'Drafts',
  open: 'Open',
  openFile: 'Open a file',
  save: 'Save',
  share: 'Copy link',
  help: 'Help',
  close: 'Close',
  blank: 'Start with an empty page',
  aboutDrafts:
    'What you write is kept here, in this browser. Opening an example, a link or a file never replaces it. But a browser may clear its storage, as Safari does after a week without a visit, so save a file of any work that matters.',
  mayBeCleared: 'Your browser may clear this draft.',
  saveFile: 'Save a file',
  remove: 'Delete',
  removeDraft: (title: string) => `Delete the draft “${title}”`,
  reallyRemove: (title: string) => `Delete the draft “${title}” for good?`,
  untitled: 'Your model',
  exampleGroups: {
    own: 'To begin with',
    studies: 'The studies, with their printed formulas',
    book: 'From the book',
  },
  checkMyWorking: 'Check my working',
  whatToPaste: 'What you can paste or open',
  pastes: [
    [
      'Equations alone',
      'They give the flow diagram, the checks and the formula for R₀. A form then asks for the values.',
    ],
    [
      'A page of a thesis or a paper',
      'From LaTeX, Markdown, Word or a PDF, in English or Indonesian. Leave the sentences in, and paste the table of values below them. In Word, first convert the equations to Linear.',
    ],
    [
      'A program',
      'In Python, R, MATLAB, Maple or Mathematica. Its equations, values and start values are read. It is never run.',
    ],
  ],
  whatToType: 'What you can type',
  syntax: [
    ['dS/dt = Λ − βSI − μS', 'An equation. Plain text, Unicode and LaTeX all work.'],
    ['S -> I : beta*S*I', 'Or a flow. “-> S” is a birth and “S ->” a death.'],
    ['at 30: S -> R : 0.4*S', 'An event moves that many at once. “every 365 from 30:” repeats it.'],
    ['N = S + I + R', 'A shorthand.'],
    ['gamma = 1/7', 'A parameter.'],
    ['S(0) = 990', 'A start value.'],
    [
      'beta = if(t < 30, 0.5, 0.2)',
      'A rate that changes at a time, or at a level, as in if(I > 100, …).',
    ],
    ['control: u in 0..0.9', 'A control, with its bounds. It needs a cost and a horizon.'],
    [
      'minimise: A*I + B/2*u^2',
      'The cost under the integral. “terminal: C*I” adds one at the end.',
    ],
    ['horizon: 100', 'The final time of that cost.'],
    ['infected: E, I', 'Inferred if left out. Write “none” if this is no epidemic.'],
    ['signed: x, y', 'Variables that may be negative.'],
    [
      'p = 0.2 @ "treated" range 0..1',
      'A meaning, and the span of the slider and of the diagrams.',
    ],
    ['title: My model', 'The title. “time: days” gives the unit of time, and # starts a comment.'],
  ],

  line: (line: number) => `Line ${line}`,
  place: (line: number, column: number) => `Line ${line}, column ${column}`,
  values: 'Values',
  restore: 'Restore the values as typed',

  damagedLink:
    'This link is damaged, and no model could be read from it. Your drafts are as they were.',
  cutLink: 'This link was cut short or altered, so part of it may be missing. Ask for it again.',
  unknownExample:
    'This link names an example that the book does not have. Your drafts are as they were.',
  badValue: (name: string) =>
    `The link gives “${name}” a value that cannot be used, so it was ignored.`,
  fileTooLarge: 'This file is larger than 100 kB, which is the limit for a model.',
  unreadableFile: 'This file could not be read.',
  notStored:
    'This browser is not keeping drafts, because its storage is blocked or full. The address of this page holds your text; save a file too.',
  notLoaded:
    'The Workbench could not start its computations. Check the connection, then reload the page.',

  report: 'Report',
  contents: 'Contents',
  contentsOfReport: 'Contents of the report',
  toContents: '↑ Contents',
  entries: (matrix: string, count: number) => `The ${count} entries of ${matrix} that are not zero`,
  empty: 'Type or paste a model, and its report appears here.',
  noReport: 'The report appears as soon as the text can be read.',
  stale: 'The text has an error. This report is stale: it is of the last text that could be read.',
  working: 'Computing…',
  cancel: 'Cancel',
  cancelled: 'Cancelled.',
  tooLong: (seconds: number) => `This was stopped at the time limit of ${seconds} seconds.`,
  stopped: 'Some of the work was stopped.',
  again: 'Run again',
  latex: 'LaTeX',
  copyLatex: 'Copy as LaTeX',
  figure: 'Figure',
  compute: {
    regions: 'Compute the regions',
    bifurcation: 'Compute the bifurcation diagram',
    samples: 'Compute the samples once a period',
    contours: 'Compute the contours of R₀',
    global: 'Compute the global sensitivity',
    outbreaks: 'Compute the random runs',
    extinction: 'Compute the chance of extinction',
  },
  onRequest: 'For this model it may take a while.',
  warnings: (count: number) => (count > 1 ? `${count} warnings` : 'A warning'),
  moreWarnings: (count: number) => `${count} more`,
  ownData: 'Your own data',
  runsAndFits: 'Runs and fits',
};

export const derivedWords = {
  title: 'The derived working',
  deriving: 'Deriving the algebra…',
  updating: 'Putting in the values…',
  done: 'The algebra of a thesis, derived step by step.',
  stop: 'Stop deriving',
  again: 'Derive again',
  long: 'This step is long: show it',
  missing: (reason: string) => `The working was not derived. ${reason}`,
};

export const translationWords = {
  title: (source: string) => `Translated from ${source}`,
  introduction:
    'This is the model that was read. Each number is the line of your paste that it came from.',
  listing: 'The model that was read',
  guesses: (count: number) => (count > 1 ? `${count} guesses to check` : 'A guess to check'),
  leftOut: (count: number) =>
    count > 1 ? `${count} lines were left out` : 'One line was left out',
  more: (count: number) => `Show ${count} more`,
  adopt: 'Edit this model instead',
  pasteIsKept: 'Your paste stays under Drafts.',
};

export const lackingWords = {
  values: 'Values',
  starts: 'Start values',
  introduction:
    'Give these values, and the rest of the report follows. You may write 0.03, 1/7 or 2e-5.',
  aboutStarts: 'A run needs these too. One that is left empty is 0.',
  write: 'Write them into the text',
  noneGiven: 'Fill in at least one value.',
};

export const downloadWords = {
  title: 'Exports',
  report: 'Save the report',
  formats: { word: 'Word file', archive: 'LaTeX with figures', latex: 'LaTeX file' },
  print: 'Print',
  program: 'Save a program',
  languages: { python: 'Python script', matlab: 'MATLAB or Octave', r: 'R script' },
  making: 'Making the file…',
  drawing: (number: number, count: number) => `Drawing figure ${number} of ${count}…`,
  failed: (cause: string) => `The file was not made. ${cause}`,
  notDrawn: (cause: string) => `A figure could not be drawn. ${cause}`,
  missing: (count: number) =>
    `The file lacks ${count === 1 ? 'one figure' : `${count} figures`}, and says why in each place.`,
};

export const ownDataWords = {
  introduction:
    'Fit this model to a table of observations, as it was published. The data stay in this tab: they are not sent anywhere, saved, or put in a link.',
  choose: 'Choose a CSV file or workbook',
  drop: 'or drop one here, or paste cells from a spreadsheet:',
  paste: 'Pasted table',
  clear: 'Remove the data',
  reading: 'Reading the table…',
  howRead: 'How the table was read',
  moreRows: (count: number) => `and ${count} more ${count > 1 ? 'rows' : 'row'}`,
  moreColumns: (count: number) => `and ${count} more ${count > 1 ? 'columns' : 'column'}`,
  sheet: 'Sheet',
  all: 'all',
  blank: '(empty)',
  filter: 'Keep some rows by',
  pickColumn: 'a column…',
  sum: 'Add up the rows of each time',
  match: 'What each column holds',
  pairs: 'Sums, formulas and lists of cases',
  pairsHelp:
    'The model’s side may be a formula such as I + R, with new: before it for new cases or total: for a cumulative count. The table’s side may be a sum such as recovered + dead, or “rows” if each row is one case.',
  inModel: 'In the model',
  inTable: 'In the table',
  removePair: 'Remove',
  usePair: (of: string) => `Match it to ${of}`,
  totalCases: (name: string) => `${name}: cumulative`,
  rise: (name: string) => `${name}: its rise`,
  plot: 'The data to fit',
  plotOf: (name: string, first: string, last: string) => `${name}, from ${first} to ${last}`,
  dragWindow: 'Drag across the plot to choose the times to fit.',
  windowEnds: ['Start of the window', 'End of the window'],
  from: 'From',
  to: 'To',
  wholeWindow: 'Use all times',
  gaps: 'A count after a gap covers',
  gapChoices: { summed: 'the whole gap', missing: 'one interval' },
  dash: 'A dash means',
  dashChoices: { zero: 'zero', missing: 'no observation' },
  unused: 'not used',
  time: 'time',
  newCases: (name: string) => `${name}: new cases`,
  decimal: 'Decimal mark',
  dates: 'Order of dates',
  origin: 'Date of t = 0',
  originTime: 'Time of t = 0',
  automatic: 'automatic',
  decimals: { '.': 'point', ',': 'comma' },
  orders: { dmy: 'day first', mdy: 'month first' },
  toFit: 'Values to fit',
  loss: 'Method',
  losses: { squares: 'least squares', poisson: 'Poisson likelihood' },
  fit: 'Fit',
  needsMatch: 'Say what at least one column holds.',
  needsNames: 'Choose at least one value to fit.',
  stages: {
    search: 'Searching from several starts…',
    refine: 'Refining the best fit…',
    profile: 'Finding the intervals…',
  },
  use: 'Put these values in the model',
  outdated: 'The model or the data have changed since this fit was made.',
};
