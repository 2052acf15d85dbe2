import { meaningsOf } from '../numbers.ts';

/** The words of the predictions. */
export const predictWords = {
  title: 'Predict',
  letters: ['A', 'B', 'C', 'D', 'E'],
  waiting: (figures: string[]): string =>
    figures.length
      ? `${figures.join(' and ')} will open when you answer.`
      : 'The result will open when you answer.',
  skip: 'Skip',
  again: 'Predict again',
  compare: 'Compare',

  chose: (letter: string): string => `You chose ${letter}.`,
  answerIs: (letter: string): string => `The answer is ${letter}.`,
  agreed: (letter: string): string => `You chose ${letter}, and so it is.`,

  guess: 'Your guess',
  truth: 'The model gives',

  sketch: 'Your sketch',
  drawHere: 'Draw across the plot',
  emptyAxes: (up: string, across: string): string => `Axes of ${up} against ${across}.`,
  sketchKeys:
    'The left and right arrow keys move along the plot, and up and down set the height there.',
  clear: 'Clear',
};

/** These are in the page's script. */
export const predictReplies = {
  noNumber: 'Type a number, such as 12 or 0.5. A rough guess will do.',
  ambiguous: (text: string): string =>
    `Is that ${meaningsOf(text).join(' or ')}? Type one of these.`,
  noSketch: 'Draw a curve first. A rough one will do.',
  notLoaded: 'The plot could not be loaded for drawing. Reload the page, or skip.',
  point: (across: string, x: string, up: string, y: string): string =>
    `${across}: ${x}. ${up}: ${y}.`,
};
