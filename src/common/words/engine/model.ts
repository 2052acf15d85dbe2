/** What the reader of formulas and models says. An error gives its cause and a way to mend it. */

import { list } from '../list.ts';

export const short = (text: string): string =>
  text.length > 120 ? `${text.slice(0, 120)}…` : text;
const guess = (near?: string): string => (near ? ` Did you mean ${near}?` : '');
const codePoint = (sign: string): string =>
  `U+${sign.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;

export const modelWords = {
  tooLong: (kilobytes: number) => `The text is over the limit of ${kilobytes} kB. Shorten it.`,
  longWord: (limit: number) =>
    `This word passes the limit of ${limit} characters. Put * or a space between its names.`,
  tooDeep: (limit: number) =>
    `This passes the limit of ${limit} levels of brackets. Take out those that are not needed.`,
  tooManyLevels: (name: string, limit: number) =>
    `${name} passes the limit of ${limit} levels of shorthands. Write some of them out.`,
  tooManyCompartments: (name: string, limit: number) =>
    `${name} passes the limit of ${limit} compartments. Merge some of them.`,
  tooLarge:
    'The derivatives of this model pass the limit on the size of compiled code. Use fewer or shorter formulas.',

  ambiguousNumber: (typed: string, whole: string, decimal: string) =>
    `${typed} could be ${whole} or the decimal ${decimal}. Write the one that you mean.`,
  decimalPoint: (typed: string, whole: string) =>
    `${typed} is read as the decimal ${Number(typed)}. If you mean ${whole}, write it without the point.`,
  badNumber: (typed: string) =>
    `${short(typed)} is not a number. Write it with one decimal mark at most, and put a space after a comma that separates.`,
  hugeNumber: (typed: string) => `${short(typed)} is too large. Keep numbers under 1e308.`,

  ambiguousProduct: (word: string, first: string, second: string) =>
    `${short(word)} could be ${short(first)} or ${short(second)}. Write the one that you mean, with *.`,
  ambiguousDivision: (under: string, beside: string) =>
    `This could be ${short(under)} or ${short(beside)}. Add brackets to say which.`,
  ambiguousPower: (within: string, beside: string) =>
    `This could be ${short(within)} or ${short(beside)}. Put the exponent in brackets.`,
  ambiguousBreak:
    'One line ends with a minus and the next begins with one, which could be one sign or two. Keep only one.',
  splitName: (word: string, product: string, near: string) =>
    `${word} is read as ${product}.${guess(near)}`,
  unknownName: (name: string, near?: string) =>
    `${short(name)} is not defined.${guess(near)} ${near ? 'If not, give' : 'Give'} it a value, as in ${short(name)} = 0.1.`,
  unknownInFormula: (name: string, near?: string) =>
    `${short(name)} is not a name that can be used here.${guess(near) || ' Check its spelling.'}`,
  unknownCommand: (name: string) =>
    `\\${short(name)} is not understood. Take it out, or write the formula with + - * / ^ and exp, log, sqrt, sin, cos, tanh, abs, min, max, if, step, floor, mod or sign.`,

  noFormula: 'A formula is missing here. Write a number, a name or an expression.',
  endsEarly: (sign: string) => `The formula stops after ${sign}. Finish it, or take that out.`,
  missingOperator: (number: string) =>
    `An operator is missing before ${short(number)}. Write * for a product, or ^ for a power.`,
  misplaced: (sign: string) => `${sign} is out of place. Take it out, or put a term before it.`,
  unexpected: (sign: string) =>
    `${/[\p{C}\p{M}]/u.test(sign) ? `The character ${codePoint(sign)}` : short(sign)} has no meaning in a formula. Take it out, or put # before a comment.`,
  unclosed: (open: string, close: string) =>
    `This bracket ${open} is never closed. Add ${close} where it should end.`,
  unopened: (close: string) =>
    `This bracket ${close} was never opened. Take it out, or add the opening one.`,
  starForEndemic: 'A factor is missing after *. An endemic level is written I^*.',
  texAfterAs: 'After “as” comes TeX between dollar signs, such as x as $\\hat x$.',
  secondEquals: 'This line has a second =. Put each definition on a line of its own.',
  functionBrackets: (name: string) => `${name} is a function. Write it as ${name}(x).`,
  oneArgument: (name: string) =>
    `${name} takes one argument, and a comma separates arguments. Write a decimal here with a point.`,
  twoArguments: (name: string) => `${name} takes two arguments or more. Write ${name}(a, b).`,
  otherArguments: (name: string, declared: string) =>
    `${name} is defined only as ${name}(${declared}). Use it so, or define another shorthand. For a product, write *.`,
  derivativeInFormula:
    'A derivative or a prime may stand only on the left of =. Write out what it equals, or use a name without a prime.',
  delay: (name: string) =>
    `${name}(t - …) is a delay, which only a model's own rates can hold. Leave it out, or write * if you mean a product.`,
  noStart: (name: string) =>
    `${name}(0) is a start value, but ${name} is not a compartment. Give it a flow or an equation, or leave out (0).`,
  onlyStart: (name: string) =>
    `Only the start value of ${name} can be used here. Write ${name}(0).`,

  notAStatement:
    'This is not a flow, an equation or a value. Write S -> I : rate, dS/dt = formula or name = value, or put # before a comment.',
  badLeftSide: (left: string) =>
    `${short(left)} cannot stand on the left of =. Write one name, a start value such as S(0), or a first derivative such as dS/dt.`,
  badFlow:
    'A flow has one compartment or none on each side. Write S -> I : rate, -> S : rate or S -> : rate.',
  noRate: 'This flow has no rate. Add a colon and a formula, as in I -> R : gamma*I.',
  selfFlow: (name: string) =>
    `This flow leaves ${name} and enters it again. Change one end, or write -> ${name} for a birth.`,
  unknownKeyword: (word: string, near?: string) =>
    `${short(word)}: is not a heading of the language, which has infected:, signed:, title:, time:, period:, control:, minimise:, terminal: and horizon:.${guess(near)} Put # before a comment.`,
  badList: (keyword: string) => `Write the compartments with commas, as in ${keyword}: E, I.`,
  badScenario: 'Write a scenario as: scenario its-id "Its title": beta = 0.1, S(0) = 100.',
  badAnnotation:
    'After @ write any of: "meaning", unit "days", range 0..1, log, limits 0..1, and for a compartment at 0,1.',
  badRange: 'A range runs from a lower number to a higher one. Write it as 0..1.',
  badLogRange: 'A logarithmic slider needs a range above zero. Write it as range 0.01..1 log.',
  needsNumber: 'Only a number can stand here. Write its value out.',
  outsideLimits: (name: string) =>
    `The value of ${name} is outside its limits. Change the value or the limits.`,

  empty:
    'The model has no flow or equation. Write one, such as S -> I : beta*S*I or dS/dt = -beta*S*I.',
  /** What `twice` calls a scenario. */
  scenario: (id: string) => `The scenario ${id}`,
  twice: (name: string, line: number) =>
    `${name} is already defined on line ${line}. Take out one of the two, or rename it.`,
  compartmentAndValue: (name: string, line: number) =>
    `${name} is a compartment (line ${line}), so it cannot be given a value. Write ${name}(0) for its start value, or use another name.`,
  flowAndEquation: (name: string, line: number) =>
    `${name} has both a flow (line ${line}) and an equation. Write all its terms in one form or the other.`,
  notACompartment: (name: string, near?: string) =>
    `${short(name)} is not a compartment.${guess(near)} Give it a flow or an equation, or take it out here.`,
  notAValue: (name: string, near?: string) =>
    `${short(name)} is not a parameter or a start value.${guess(near)} A scenario can set only those.`,
  circular: (names: string[]) =>
    `${names.length > 1 ? `${short(list(names))} are defined by each other` : `${names[0]} is defined by itself`}. Give ${names.length > 1 ? 'one of them' : 'it'} a number instead.`,
  notFinite: (name: string) =>
    `${name} is not a finite number. Look for a division by zero, or the root or logarithm of a negative number.`,
  startInRate: (start: string) =>
    `Only another start value can use ${start}. Give the number a name, as in n0 = 100 and ${start} = n0, and use that here.`,
  stateInStart: (start: string, name: string) =>
    `${start} cannot use ${name}, which changes with time. Use parameters and other start values, as in S(0) = 1000 - I(0).`,

  equationNumber: (number: string) =>
    `(${number}) is taken for the number of the equation, and left out. If it is a factor, write *${number}.`,
  twoShapes: (name: string) =>
    `The letter ${name} appears in two shapes, which are read as one name. If they are two quantities, rename one.`,
  missingStart: (name: string, near?: string) =>
    `${name} has no start value, so it starts at 0. ${near ? `If ${near} is meant as one, write ${name}(0) = ${near}.` : `Write ${name}(0) = … to set one.`}`,
  negativeStart: (name: string) =>
    `${name} starts below zero. If it may be negative, write signed: ${name}.`,
  unused: (name: string) => `${name} is never used. A term may be missing from the model.`,
  unbalanced: (term: string, name: string) =>
    `The term ${short(term)} enters ${name} but leaves no other compartment. Look for a stray factor, a wrong sign or a missing term.`,
  drivenNegative: (term: string, name: string) =>
    `The term ${short(term)} goes on taking from ${name} when ${name} is empty, so it can drive ${name} below zero.`,
  reversible: (term: string, factor: string, name: string) =>
    `The term ${short(term)} changes sign if ${short(factor)} does, and can then drive ${name} below zero.`,
};

/** Why R₀ is given as a number only. */
export const closedFormWords = {
  tooLarge: 'The closed form of R₀ is too long to be of use.',
  noState: 'No closed form was found for the disease-free equilibrium, and so none for R₀.',
  noRoot: 'R₀ is a root of a polynomial of degree three or more, and no closed form was found.',
  notGeneral: 'No one formula was found that gives R₀ for all values. Give the parameters values.',
  branched:
    'Which formula gives R₀ depends on the values, since a rate has cases. Give the parameters values.',
  unconfirmed: 'No closed form was found that gives R₀ both at these values and near them.',
};
