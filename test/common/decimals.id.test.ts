import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decimalsInTex, spaceCommas } from '../../src/common/decimals/tex.ts';
import { neutralFormula, neutralTime, retyped } from '../../src/common/decimals/typed.ts';
import { COMPUTED, decimalsInWords } from '../../src/common/decimals/words.ts';
import { formatNumber, joinItems, meaningsOf, NEUTRAL } from '../../src/common/numbers.ts';
import { readNumber } from '../../src/common/numbers.ts';
import { list } from '../../src/common/words/list.ts';
import { locale } from '../../src/common/words/locale.ts';

const r = String.raw;

describe('a number', () => {
  test.each([
    [5.617977, {}, '5,618'],
    [12345.6, { digits: 6 }, '12\u202f345,6'],
    [1.2e-7, {}, '1,2×10⁻⁷'],
    [-1.2e-7, { style: 'tex' }, r`-1{,}2\times 10^{-7}`],
    [1.2e-7, { style: 'input' }, '1,2e-7'],
    [0.5, { notation: NEUTRAL }, '0.5'],
  ])('%s with %j is written %s', (value, format, text) => {
    expect(formatNumber(value, format)).toBe(text);
  });

  test.each([
    ['5,618', 5.618],
    ['15,000', 15],
    ['1.000,5', 1000.5],
    ['1.000.000', 1e6],
    ['12\u202f345,6', 12345.6],
    ['1,2×10⁻⁷', 1.2e-7],
    ['3,5%', 0.035],
    ['0.03', 0.03],
    ['0.125', 0.125],
    ['1.234e5', 123400],
    ['1/2,5', 0.4],
  ])('"%s" is read as %s', (text, value) => {
    expect(readNumber(text)).toEqual({ value });
  });

  test.each([
    ['15.000', 15000, 15],
    ['-2.500%', -25, -0.025],
    ['0.5/1.000', 0.0005, 0.5],
    ['15.000×10^2', 1.5e6, 1500],
    ['1.500×10^2', 150000, 150],
    ['015.000', 15000, 15],
    ['+0015.000', 15000, 15],
    ['01.500e2', 150000, 150],
    ['1500.000', 1.5e6, 1500],
    ['1 500.000', 1.5e6, 1500],
    ['1/015.000', 1 / 15000, 1 / 15],
    ['１５．０００', 15000, 15],
  ])('"%s" is ambiguous, and either meaning can be typed', (text, ...values) => {
    expect(readNumber(text)).toEqual({ fault: 'ambiguous' });
    expect(meaningsOf(text).map((one) => readNumber(one).value)).toEqual(values);
  });

  test('never has a point before its last three digits taken in silence', () => {
    const numeral = fc.stringMatching(/^0{0,2}[1-9]\d{0,4}( \d{3})?\.\d{3}$/);
    const before = fc.constantFrom('', ' ', '+', '−', '- ', '1/', '2*', '(', 'max(x,', r`2\cdot`);
    const after = fc.constantFrom('', ' ', '%', '/7', '×10²', ')', ' orang', ',-', '.', 'x');
    const property = fc.property(before, numeral, after, (...parts) => {
      expect(readNumber(parts.join(''))).not.toHaveProperty('value');
      expect(neutralFormula(parts.join('')).fault).toMatch(/^Maksud Anda \d+ atau \d+,\d{3}\?/);
    });
    fc.assert(property, { seed: 3, numRuns: 300 });
  });

  test('is read back to its printed digits, in each notation and style, and by the other', () => {
    const values = fc
      .tuple(fc.integer({ min: -999_999_999, max: 999_999_999 }), fc.integer({ min: -18, max: 3 }))
      .map(([digits, power]) => Number(`${digits}e${power}`));
    const formats = fc.record({
      digits: fc.integer({ min: 1, max: 12 }),
      zeros: fc.boolean(),
      sign: fc.boolean(),
      style: fc.constantFrom('text', 'input', 'tex'),
      notation: fc.constantFrom(locale, NEUTRAL),
    });
    const seen = (tex) =>
      tex
        .replace('\\,', '\u202f')
        .replace('\\,', '\u202f')
        .replace('\\times ', '×')
        .replace(/[{}]/g, '');
    const property = fc.property(values, formats, (value, format) => {
      const text = seen(formatNumber(value, format));
      const rounded = Number(value.toPrecision(format.digits));
      const isWhole = Math.abs(rounded) >= 10 ** format.digits && Math.abs(rounded) < 1e7;
      const printed = { value: isWhole ? Number(value.toFixed(0)) : rounded };
      expect(readNumber(text, format.notation)).toEqual(printed);
      const other = format.notation === locale ? NEUTRAL : locale;
      expect(readNumber(retyped(text, format.notation, other), other)).toEqual(printed);
    });
    fc.assert(property, { seed: 1, numRuns: 600 });
  });

  test('means the same, or is refused for the same reason, in the other notation', () => {
    const typed = fc.stringMatching(/^-?\d{1,4}([.,]\d{1,4}){0,2}(e-?\d|%|\/\d[.,]\d{1,3})?$/);
    const property = fc.property(typed, fc.boolean(), (text, isOurs) => {
      const [from, to] = isOurs ? [locale, NEUTRAL] : [NEUTRAL, locale];
      // The neutral notation has no doubt about 015,000 or 1500,000, so cannot hand one on.
      fc.pre(!isOurs || !/(^|[-/])(0\d+|\d{4})\.\d{3}(?![\d.,])/.test(text));
      expect(readNumber(retyped(text, from, to), to)).toEqual(readNumber(text, from));
    });
    fc.assert(property, { seed: 2, numRuns: 600 });
  });
});

test('semicolons part items only where one holds a decimal comma', () => {
  expect(joinItems(['0,5', '1'])).toBe('0,5; 1');
  expect(joinItems(['1', '0'])).toBe('1; 0');
  expect(joinItems(['S', '1'])).toBe('S, 1');
  expect(list(['0,1', '0,2', '3'])).toBe('0,1; 0,2; dan 3');
  expect(list(['S', 'I', 'R'])).toBe('S, I, dan R');
});

test.each([
  ['min(0,5; x)', 'min(0.5, x)'],
  ['max(1;2;x1)', 'max(1,2,x1)'],
  ['exp(-0,5*t) + x_{1,2}', 'exp(-0.5*t) + x_{1,2}'],
  ['15.000*a', '15,000*a'],
  ['1;5', '1;5'],
])('the formula %s is %s in the neutral notation, and back', (ours, neutral) => {
  expect(retyped(ours, locale, NEUTRAL)).toBe(neutral);
  expect(retyped(neutral, NEUTRAL, locale)).toBe(ours);
});

test.each([
  ['max(1,2)', 'max(1,2)'],
  ['max(0,5, x, 1,25)', 'max(0.5, x, 1.25)'],
  ['max(x1,2,y)', 'max(x1,2,y)'],
  ['max(1;2,3)', 'max(1,2.3)'],
  [r`2\cdot1,125`, r`2\cdot1.125`],
  ['1.000.000*a + 1.000,5', '1,000,000*a + 1,000.5'],
])('the formula %s has one reading, %s', (typed, text) => {
  expect(neutralFormula(typed)).toEqual({ text });
});

test.each([
  ['max(1,2,3)', 'Koma dalam (1,2,3) dapat berarti tanda desimal. Pisahkan argumen dengan titik'],
  ['max(1,200,300)', 'Koma dalam (1,200,300)'],
  ['2*min(x,0,5)', 'Koma dalam (x,0,5)'],
  ['max(min(1,2,3); 4)', 'Koma dalam (1,2,3)'],
  ['1,2,3*x', '1,2,3 bukan satu bilangan'],
  ['2.10^3', 'ketik 2*10^'],
  ['2,5.10⁻³', 'ketik 2,5*10^'],
])('the formula %s is refused with what to type', (typed, advice) => {
  expect(neutralFormula(typed).fault).toContain(advice);
});

test('a time of a table is made neutral, unless it is a date or a label', () => {
  const typed = ['1,125', '0.5', '1.000,5', '1.6.2021', '2021/06', '06.2021', 'minggu 3'];
  const neutral = ['1.125', '0.5', '1,000.5', ...typed.slice(3)];
  expect(typed.map((text) => neutralTime(text).text)).toEqual(neutral);
  expect(neutralTime('1.500').fault).toContain('1500 atau 1,500');
  // It is handed on as it is, for the table's reader to refuse.
  expect(readNumber(neutralTime('2*100').text, NEUTRAL)).toEqual({ fault: 'unreadable' });
});

test.each([
  [
    'naik ke 0.7, lalu 1.19–1.37 atau 0.103/0.005.',
    'naik ke 0,7, lalu 1,19–1,37 atau 0,103/0,005.',
  ],
  ['Taksiran 10.6 (0.5) dan 2.5%', 'Taksiran 10,6 (0,5) dan 2,5%'],
  ['pada gambar 4.3, 0.5 orang', 'pada gambar 4.3, 0,5 orang'],
  ['0.1, 0.2, …', '0,1; 0,2; …'],
  ['1, 2.5, dan 4, lalu', '1; 2,5; dan 4, lalu'],
  ['titik (0.5, 1) dan [0, 0.9]', 'titik (0,5; 1) dan [0; 0,9]'],
  ['titik (1, 2) dan [0, 10]', 'titik (1; 2) dan [0; 10]'],
  ['Pada 0.5, 3 orang sakit', 'Pada 0,5, 3 orang sakit'],
  ['$h = 0.2$, $0.1$, dan $0.05$, ia', '$h = 0.2$; $0.1$; dan $0.05$, ia'],
  ['$a = 0.5$, $b = 1$, dan $c = 2$', '$a = 0.5$; $b = 1$; dan $c = 2$'],
  [`${COMPUTED}, 2 dan 3`, `${COMPUTED}; 2 dan 3`],
])('the words "%s" are shown as "%s"', (typed, shown) => {
  expect(decimalsInWords(typed)).toBe(shown);
  expect(decimalsInWords(typed, NEUTRAL)).toBe(typed);
});

test.each([
  'persamaan 3.1 dan 3.3',
  'Subbab 3.3.2, Teorema 3.1, tabel 4.2, 4.3, dan 4.5–4.7',
  'menurut (4.12)',
  'CC BY 4.0, v1.2, 1.2.3',
  'https://a.org/1.5 doi:10.1016/j.1.2 10.1007/s1.2 arXiv:1309.3327',
  '1, 2, dan 3',
  'Untuk $a = 0.5$, $b = 2$.',
])('the words "%s" stay as they are', (typed) => {
  expect(decimalsInWords(typed)).toBe(typed);
});

test.each([
  [r`(\beta, \gamma) = (1.2, 0.1),`, r`(\beta, \gamma) = (1{,}2; 0{,}1),`],
  [r`u \in [0, 0.9), \{1, {2{,}5}\}`, r`u \in [0; 0{,}9), \{1; {2{,}5}\}`],
  [r`\min\bigl(1, e^{-0.1t}\bigr) x_{1,2}`, r`\min\bigl(1; e^{-0{,}1t}\bigr) x_{1,2}`],
  [r`(1, -2), \left[0, 30\,000\right), f({1}, 2)`, r`(1; -2), \left[0; 30\,000\right), f({1}; 2)`],
  [r`\min(0.8, 2(\max(0, u_{1,2})))`, r`\min(0{,}8; 2(\max(0; u_{1,2})))`],
  [r`(0.8 + f(S, I))`, r`(0{,}8 + f(S, I))`],
  [r`(0, \infty), f(S, 0), a_{1,2} = 0.5`, r`(0, \infty), f(S, 0), a_{1,2} = 0{,}5`],
  [r`0.001, 0.002, \dots, 0.020`, r`0{,}001; 0{,}002; \dots; 0{,}020`],
  [r`a = 0.5, \quad i = 1, 2`, r`a = 0{,}5, \quad i = 1, 2`],
  [
    r`a &= 0.5, & b &= 0.5pt, \\[0.75em] S, I > 0.5`,
    r`a &= 0{,}5, & b &= 0{,}5pt, \\[0.75em] S, I > 0{,}5`,
  ],
  [
    r`\texttt{0.5} \hspace{0.5em} \kern-0.2em 3{.}1`,
    r`\texttt{0.5} \hspace{0.5em} \kern-0.2em 3{.}1`,
  ],
  [r`\text{0.5 hari, persamaan 3.1}`, r`\text{0,5 hari, persamaan 3.1}`],
])('the TeX %s is shown as %s', (typed, shown) => {
  expect(decimalsInTex(typed)).toBe(shown);
  expect(decimalsInTex(shown)).toBe(shown);
  expect(decimalsInTex(typed, NEUTRAL)).toBe(typed);
});

test('a comma between whole numbers is given a space that no decimal has', () => {
  const pairs = '(3, 1), [0,10], (1, -4)';
  expect(spaceCommas(pairs)).toBe(r`(3,\; 1), [0,\;10], (1, -4)`);
  expect(spaceCommas(pairs, NEUTRAL)).toBe(pairs);
  const others = r`0{,}5 + 30\,000 \lambda_{1,2} \text{0,5 hari} \texttt{f(1,2)}`;
  expect(spaceCommas(others)).toBe(others);
});
