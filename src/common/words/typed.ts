/** For a language with decimal commas: about typed numbers that could be read in two ways. */
import { list } from './list.ts';

export const typedWords = {
  ambiguous: ([whole, decimal]: string[]) => `Is that ${whole} or ${decimal}? Type one of these.`,
  unclearArguments: (typed: string) =>
    `A comma in (${typed}) could be a decimal mark. Part the arguments with semicolons, as in max(1; 2; 3) or max(1,2; 3).`,
  pointAsTimes: (factor: string) =>
    `A point does not multiply. For a power of ten, type ${factor}*10^… instead.`,
  badNumeral: (typed: string) =>
    `${typed} is not one number. Type it with one decimal comma at most, and nothing between its thousands.`,
  unclearList:
    'Part the numbers with semicolons, and put nothing between thousands, as in 0,5; 2; 1500.',
  timesTaken: (times: string[]) =>
    `this is read as ${times.length} times: ${list(times)}. For decimal commas, put a semicolon after each time, as in --at "0,5;" or --at "0,5;2". Semicolons also make this warning go.`,
  takenAsDecimal: (typed: string, decimal: string, whole: string) =>
    `${typed} is read as the decimal ${decimal}. If you mean ${whole}, write it so.`,
  takenAsWhole: (typed: string, decimal: string, whole: string) =>
    `${typed} is read as ${whole}. If you mean the decimal ${decimal}, write it so.`,
  argumentsTaken: (typed: string, taken: string) =>
    `(${typed}) is read as (${taken}). For another meaning, part the arguments with semicolons.`,
  commaIsDecimal: (typed: string, whole: string) =>
    `The comma of ${typed} is read as a decimal mark. If you mean ${whole}, leave it out.`,
};
