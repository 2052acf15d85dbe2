import { meaningsOf } from '../numbers.ts';

/** The words that every figure shares. Those of one kind are in a file of their own. */
export const figureWords = {
  none: 'none',
  until: 'time span',
  time: (unit?: string): string => `time $t$${unit ? ` (${unit})` : ''}`,
  atStart: (meaning?: string): string => (meaning ? `${meaning} at the start` : 'at the start'),
  withoutEvents: 'This figure is of the model without its events.',
  notLoaded: 'This figure could not be loaded. Check the connection, then reload the page.',

  notANumber: 'Type a number, such as 0.25, 0,25 or 1/4.',
  tooMany: (most: number) => `Give ${most} numbers at most.`,
  automatic: 'automatic, or type several',
  listHint: 'Numbers with spaces between them',
  notWhole: 'It must be a whole number.',
  ambiguous: (text: string): string =>
    `Is that ${meaningsOf(text).join(' or ')}? Type one of these.`,
  outside(low: string | null, high: string | null): string {
    if (low !== null && high !== null) return `It must be from ${low} to ${high}.`;
    if (low === '0') return 'It cannot be negative.';
    return low === null ? `It must be at most ${high}.` : `It must be at least ${low}.`;
  },
  mustBeOneOf: (choices: string[]): string => `It must be one of ${choices.join(', ')}.`,
  damaged: 'It cannot be read.',
  unknownName: 'The figure has no value of that name.',
  ignored: (name: string, text: string, why: string): string =>
    `The link sets ${name} to “${text}”, which was ignored. ${why}`,

  scenarios: 'Scenarios',
  layers: 'Layers',
  moreValues: 'More values',
  slider: (name: string): string => `${name}, slider`,
  play: 'Play',
  pause: 'Pause',
  step: 'Step',
  runsTime: 'Lets time pass',
  sweeps: (name: string): string => `Takes ${name} through its range`,
  clock: (time: string): string => `$t$ = ${time}`,
  reset: 'Reset',
  copyLink: 'Copy link',
  copied: 'Copied',
  openInWorkbench: 'Open in Workbench',
  copyByHand: 'Copy this link',
  busy: 'Computing…',
  stale: 'The picture is the last that could be drawn.',
  cursorHint: 'Use the left and right arrow keys to read the values, and + and − to zoom.',
  zoomOut: 'Zoom out',
};
