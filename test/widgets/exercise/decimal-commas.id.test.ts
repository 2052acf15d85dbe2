import { afterEach, expect, test, vi } from 'vitest';
import { answerKey } from '../../../src/book/exercises/answer.ts';
import { storageKey } from '../../../src/common/base.ts';
import { locale } from '../../../src/common/words/locale.ts';
import { readControl } from '../../../src/figures/runtime/values.ts';
import { markCalculation } from '../../../src/widgets/exercise/mark-calculation.ts';
import { echoOf, markFormula } from '../../../src/widgets/exercise/mark-formula.ts';
import { markNumber, needsParser } from '../../../src/widgets/exercise/mark-number.ts';
import { recall, remember } from '../../../src/widgets/exercise/progress.ts';
import { FORMS } from '../../../src/widgets/predict/forms.ts';
import { pageOf } from '../../book/claims/pages.ts';

function key(body) {
  const page = pageOf(body);
  return answerKey(page, page.elements[0]);
}
const markAsNumber = (number, text) => {
  const one = key(`<Answer number="${number}" />`);
  return (needsParser(one, text) ? markCalculation : markNumber)(one, text);
};

afterEach(() => vi.unstubAllGlobals());

test.each([
  ['5.618', '5,618'],
  ['5.618', 'R0 = 2*2,809'],
  ['2001', '2*1.000,5'],
  ['exp(-0.5)', 'exp(-0,5)'],
  ['ln(2.5)', 'ln 2,5'],
  ['0.5', 'min(0,5; 1,25)'],
  ['0.5', 'min(0,5, 1)'],
  ['0.5', 'min(0.5,1,2)'],
  ['2', 'max(1,2)'],
  ['15000', '15*1000'],
])('%s may be typed as %s', (number, text) => {
  expect(markAsNumber(number, text).outcome).toBe('right');
});

test.each(['15.000', '015.000', '1*015.000', '1*15.000', 'max(1; 15.000)'])(
  '%s is not taken for 15',
  (text) => {
    const { outcome, reply } = markAsNumber('15', text);
    expect(outcome).toBe('unreadable');
    expect(reply).toMatch(/15000.*15,000/);
  },
);

test('commas that could part the arguments in several ways are refused', () => {
  const { outcome, reply } = markAsNumber('0', 'min(0,5,1)');
  expect(outcome).toBe('unreadable');
  expect(reply).toContain('Pisahkan argumen dengan titik koma');
});

test('a formula takes decimal commas, and is read back with them', () => {
  const half = key('<Answer formula="0.5*beta + min(mu, 1.125) == beta/2 + min(mu, 9/8)" />');
  for (const text of ['0,5*beta + min(mu; 1,125)', '0,5beta + min(mu, 1,125)']) {
    expect(markFormula(half, text).outcome).toBe('right');
    expect(echoOf(half, text)).toContain('$0,5β + min(μ; 1,125)$');
  }
});

test('answers are stored with points, and those stored so come back with commas', () => {
  const items = new Map([
    [storageKey('exercises:v1'), '{"ex-a":{"0":{"text":"5.618","right":true}}}'],
  ]);
  vi.stubGlobal('localStorage', {
    getItem: (k) => items.get(k),
    setItem: (k, v) => items.set(k, v),
  });
  expect(recall('ex-a', '0')).toEqual({ text: '5,618', right: true });
  remember('ex-a', '1', { text: 'min(1,125; a)', right: false });
  expect(JSON.parse(items.get(storageKey('exercises:v1')))).toEqual({
    'ex-a': { 0: { text: '5.618', right: true }, 1: { text: 'min(1.125, a)', right: false } },
  });
});

test('an answer that was refused comes back as it was typed, or not at all', () => {
  let item;
  vi.stubGlobal('localStorage', { getItem: () => item, setItem: (_, v) => (item = v) });
  const recalled = ['15.000', 'max(1,2,3)', '015.000', 'max(0,5,x)', '2.10^3'].map((text) => {
    remember('ex-a', '0', { text, right: false });
    return recall('ex-a', '0')?.text;
  });
  expect(recalled).toEqual(['15.000', 'max(1,2,3)', undefined, undefined, undefined]);
});

test('a guess is stored with a point too', () => {
  const box = { value: '5,618', dataset: {} };
  const guess = FORMS.guess({ querySelector: () => box });
  expect(guess.read()).toEqual({ answer: '5.618' });
  guess.show('2.125', false);
  expect(box.value).toBe('2,125');
});

test('a figure’s box has the reader’s notation, and its link the neutral', () => {
  const number = { control: 'number', limits: [0, null] };
  expect(readControl(number, '5,618', locale)).toEqual({ value: 5.618 });
  expect(readControl(number, '5.618')).toEqual({ value: 5.618 });
  expect(readControl(number, '5.618', locale).fault).toMatch(/5618.*5,618/);
  const list = { control: 'list', most: 5 };
  expect(readControl(list, '1,125; 1.000,5;12\u202f000', locale)).toEqual({
    value: '1.125;1000.5;12000',
  });
  expect(readControl(list, '0,1 0,2, 3', locale)).toEqual({ value: '0.1;0.2;3' });
  for (const text of ['0,1,0,2', '100,200,300', '0.5,1', '12 500', '15 000; 2', '0 ,5'])
    expect(readControl(list, text, locale).fault, text).toContain('dengan titik koma');
});
