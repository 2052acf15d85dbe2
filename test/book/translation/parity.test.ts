import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { differences } from '../../../src/book/translation/parity.ts';

const ENGLISH = `---
title: Measles
description: Why it returns.
part: 1
---

With $\\R > 1$ and $S$ at 0.9, the [[equilibrium]] of @eq-s is *unstable* [@kermack1927].

## The model {#sec-model}

$$
x = 1 \\quad\\text{for all } t \\label{eq-s}
$$

<Figure id="fig-a" kind="curve" model="sir" until={120} yLabel="cases after 10 days"
  where={{ top: 'beta/gamma' }}
  curves={[{ label: 'high', is: 'top' }, { label: 'low', is: 'top/2' }, { label: 'S', is: 'S' }]}
  marks={[{ mark: 'point', curve: 'low', label: '{y:3} fewer' }]}>
  The peak is <Num of="R0" digits={3} />.
</Figure>

<Exercise id="ex-a" level="easy" title="A rate">
Find $\\beta$ in \`sir\`.

<Answer number="beta" label="Rate" />
<Answer number="gamma" label="Recovery" />
<Solution>
\`\`\`python
a = 1  # the start
b = 2
\`\`\`
</Solution>
</Exercise>

<Erratum id="err-a" study="pertiwi" where="table 4.4" title="A slip">
<Printed>Wrong.</Printed>
</Erratum>
`;

const INDONESIAN = [
  ['Measles', 'Campak'],
  ['Why it returns.', 'Mengapa campak berulang.'],
  [
    'With $\\R > 1$ and $S$ at 0.9, the [[equilibrium]] of @eq-s is *unstable*',
    'Pada @eq-s, [[equilibrium|titik kesetimbangan]] tidak stabil (<English>unstable</English>)\njika $S$ bernilai 0.9 dan $\\R > 1$',
  ],
  ['The model', 'Model'],
  ['for all ', 'untuk semua '],
  ['cases after 10 days', 'kasus setelah 10 hari'],
  ["'high'", "'tinggi'"],
  ["'low'", "'rendah'"],
  ['{y:3} fewer', 'berkurang {y:3}'],
  ['The peak is', 'Puncaknya'],
  ['A rate', 'Laju'],
  ['Find', 'Tentukan'],
  ['"Rate"', '"Laju"'],
  ['Recovery', 'Kesembuhan'],
  ['the start', 'awal'],
  ['table 4.4', 'tabel 4.4'],
  ['A slip', 'Salah tulis'],
  ['Wrong', 'Salah'],
].reduce((text, [from, to]) => text.replaceAll(from, () => to), ENGLISH);

const compare = (source, original = ENGLISH) =>
  differences({ file: 'en.mdx', source: original }, { file: 'id.mdx', source });

test('a translation may change the words, their emphasis, and the order within a paragraph', () => {
  expect(compare(INDONESIAN)).toEqual([]);
});

test.each([
  ['an inline formula', '$\\R > 1$', '$\\R < 1$', 'id.mdx:7: lacks $\\R > 1$ (en.mdx:7)'],
  ['a repeated formula', '$S$ bernilai', '$S$ atau $S$ bernilai', 'adds $S$'],
  ['a displayed formula', 'x = 1', 'x = 2', 'x = 2'],
  ['a numeral', '0.9', '0.8', 'adds 0.8'],
  ['a decimal comma', '0.9', '0,9', 'adds 0,9'],
  ['a numeral in a label', '10 hari', '100 hari', 'adds yLabel="…100"'],
  ['a placeholder', '{y:3}', '{x:3}', '{x:3}'],
  ['a label that is a symbol', "label: 'S'", "label: 'I'", '{"label":"I"}'],
  ['a value of a figure', '{120}', '{12}', 'adds until=12'],
  ['a definition of a figure', 'beta/gamma', 'beta*gamma', 'beta*gamma'],
  ['the curve of a mark', "curve: 'rendah'", "curve: 'tinggi'", 'label 1'],
  ['a computed number', 'digits={3}', 'digits={2}', 'adds <Num digits=2'],
  ['an answer', 'number="beta"', 'number="2*beta"', 'adds number="2*beta"'],
  ['a lost answer', '<Answer number="gamma" label="Kesembuhan" />\n', '', 'has <Solution> where'],
  ['a term', '[[equilibrium|', '[[threshold|', 'lacks [[equilibrium]]'],
  ['a reference', 'Pada @eq-s', 'Pada @fig-a', 'adds <Ref to="fig-a">'],
  ['a citation', 'kermack1927', 'pertiwi', 'adds <Cite'],
  ['text to be typed', '`sir`', '`seir`', 'adds `seir`'],
  ['a program', 'b = 2', 'b = 3', 'adds 2: b = 3'],
  ['the place in a study', 'tabel 4.4', 'tabel 4.5', 'adds where="…4.5"'],
  ['the part', 'part: 1', 'part: 2', 'adds part=2'],
  [
    'an anchor',
    '{#sec-model}',
    '{#sec-modelnya}',
    'has #sec-modelnya where the original has #sec-model',
  ],
  ['a lost block', /<Erratum[^]*/, '', 'has nothing more where the original has <Erratum>'],
  [
    'an added section',
    /$/,
    '\n## Lagi {#sec-more}\n',
    'has #sec-more where the original has no section',
  ],
])('%s that differs is reported', (_, from, to, message) => {
  expect(compare(INDONESIAN.replace(from, () => to)).join('\n')).toContain(message);
});

test('no digit of a real chapter can be changed unnoticed', () => {
  const chapter = readFileSync('content/chapters/polio.mdx', 'utf8');
  const source = chapter.slice(0, chapter.indexOf('\n## ', chapter.indexOf('\n## ') + 1));
  // The numerals of a list are only its marks.
  const digits = [...source.matchAll(/(?<!^)[1-8]/gm)].map(({ index }) => index);
  fc.assert(
    fc.property(fc.constantFrom(...digits), (at) => {
      const changed = source.slice(0, at) + (Number(source[at]) + 1) + source.slice(at + 1);
      expect(compare(changed, source)).not.toEqual([]);
    }),
    { seed: 1, numRuns: 60 },
  );
});
