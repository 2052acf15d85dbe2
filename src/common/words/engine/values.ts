/** What the engine says of a parameter or start value that it is given. */
export const valueWords = {
  unknown: (name: string, known: string[]) =>
    `The model has no parameter or start value called ${name}. It has: ${known.join(', ')}.`,
  notFinite: (name: string) => `The value of ${name} is not a finite number.`,
  emptyRange: (name: string) =>
    `The range of ${name} must run from a lower number to a higher one.`,
  narrowRange: (name: string) => `The range of ${name} is too narrow to resolve.`,
  emptyAxis: 'An axis must run from a lower number to a higher one.',
  logAxis: 'A logarithmic axis must start above zero.',
};
