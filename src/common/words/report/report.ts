/** The words of a report that belong to no one section. */

export const reportWords = {
  findings: 'Findings',
  warnings: 'Warnings',
  onLine: (line: number, message: string) => `Line ${line}: ${message}`,
  outsideRegion: (total: string, start: string, bound: string) =>
    `The start has ${total} = ${start}, outside the invariant region ${total} ≤ ${bound}. The run is valid, but a result proved only in that region does not cover it.`,
  otherEntries: (name: string) => `The other entries of $${name}$ are zero.`,
  tooManyEntries: (name: string, count: number) =>
    `$${name}$ has ${count} entries that are not zero, too many to print.`,
};

export const paperWords = {
  /** Word checks the spelling in this language. */
  language: 'en-GB',
  /** Its name in LaTeX's package babel. English needs none. */
  babel: '',
  untitled: 'Your model',
  source: 'The text of the model',
  figure: 'Figure',
  compile: 'Compile with pdflatex.',
  saveFigures: 'A figure appears if its PNG is saved beside this file.',
  columns: 'Columns of a given width, so that one run sets every table.',
  shrinks: 'Shrinks a formula that is wider than the page and cannot be broken.',
};
