import { meaningsOf } from '../numbers.ts';

/** The words of the exercises. Replies may hold label markup. */
export const exerciseWords = {
  levels: { routine: 'routine', moderate: 'moderate', hard: 'hard' },
  hint: 'Hint',
  solution: 'Solution',
  answer: 'Answer',
  check: 'Check',
  checkFigure: 'Check the figure',
  done: 'done',
  markDone: 'I have done this one',
  toDigits: (count: number): string =>
    `To ${count} significant digit${count === 1 ? '' : 's'} or better.`,
  toDecimals: (count: number): string =>
    count ? `To ${count} decimal place${count === 1 ? '' : 's'} or better.` : 'A whole number.',
  names: (names: string[]): string => `A formula, such as a*b/(c + d), in: ${names.join(', ')}.`,
  reads: (names: string[]): string => `This reads ${names.join(', ')} from`,
};

export const replyWords = {
  right: 'Correct.',
  notLoaded: 'The checker could not be loaded. Check the connection, then reload the page.',
  empty: 'Type an answer first.',
  notANumber:
    'That cannot be read as a number. Type one such as 0.25, 0,25 or 2.5e-1, or a calculation such as 1 - 1/2.4 or sqrt(2), with no units or other letters.',
  onlyNumber: 'This box takes one number, not an inequality. Type only the value at the boundary.',
  noValue:
    'That has no value. Does it divide by zero, or take the root or logarithm of a negative number?',
  comesTo: (value: string): string => `Your calculation gives ${value}.`,
  ambiguous: (text: string): string =>
    `Is that ${meaningsOf(text).join(' or ')}? Type one of these.`,
  fewDigits: 'Right as far as it goes, but more digits are wanted.',
  close: 'Close, but not to the precision wanted. Keep more digits while you work.',
  sign: 'The size is right, but the sign is not.',
  reciprocal: 'That is the reciprocal of the answer. Is a fraction upside down?',
  complement: 'That is what is left over: the answer and yours make up the whole.',
  percent: 'That is out by a factor of 100. Is it a share or a percentage?',
  powerOfTen: 'The digits are right, but the power of ten is not.',
  constantFactor: 'That is out by a constant factor.',
  tooLarge: 'Not yet: that is too large.',
  tooSmall: 'Not yet: that is too small.',

  readAs: 'Read as',
  onlyFormula:
    'This box takes one formula, not an equation or an inequality. Solve for what the question asks, and type only the other side.',
  notOffered: (name: string, offered: string[]): string =>
    `This question wants the answer written without ${name}. Write it in terms of ${offered.join(', ')}.`,
  unknownName: (name: string): string =>
    `${name} has no meaning in this question. Use the names that are listed under the box.`,
  whichArgument: (first: string, second: string): string =>
    `Is that ${first} or ${second}? Put brackets round what the function applies to.`,
  derivative: 'The answer cannot hold a derivative or a prime. Write out what it equals.',
  straySign: (sign: string): string =>
    `The sign ${sign} cannot be read here. Use + - * / ^ and brackets.`,
  undefinedFormula: 'That has no value for some of the values that the question allows.',
  lacksFactor: (name: string): string => `Nearly: it needs one more factor of ${name}.`,
  extraFactor: (name: string): string => `Nearly: it has one factor of ${name} too many.`,
  constantTerm: 'That differs from the answer by a constant.',
  lacksName: (name: string): string => `Not yet: the answer depends on ${name}, and this does not.`,
  extraName: (name: string): string => `Not yet: the answer does not depend on ${name}.`,
  differs: 'Not yet: that has other values than the answer. Was it read as you meant it?',

  figureAsleep: 'The figure is not ready. Go to it, set the values, and check again.',
  figureUnreadable: (name: string): string =>
    `The figure’s box for ${name} holds no usable number.`,
  putBack: (name: string, value: string): string =>
    `This task keeps ${name} at ${value}. Set that in the figure, then check again.`,
  figureHas: (name: string, value: string): string => `The figure has ${name} = ${value}.`,
  unmet: (condition: string): string => `Not yet: ${condition} does not hold.`,
};
