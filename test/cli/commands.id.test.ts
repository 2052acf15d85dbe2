import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { exportCommand } from '../../src/cli/export.ts';
import { findColumns } from '../../src/numerics/data/columns.ts';
import { readTable } from '../../src/numerics/index.ts';
import { mayLack, need } from '../programs.ts';
import { scratchFolder } from '../report/awkward.ts';
import { misspelt } from '../spelling.ts';
import { printed } from './samples.ts';

const MESSAGES = ['message', 'hint', 'findings', 'reason', 'region'];

/** The JSON of each use without its messages, and those messages. */
function parted(outputs) {
  const messages = [];
  const setAside = (key, value) =>
    MESSAGES.includes(key) && value ? `${[value].flat().map((one) => messages.push(one))}` : value;
  return { data: Object.values(outputs).map((json) => JSON.parse(json, setAside)), messages };
}

test('the JSON of both languages is equal, but for every message', async () => {
  const folder = scratchFolder();
  const script = `import { printed } from './test/cli/samples.ts';
    console.log(JSON.stringify(await printed(process.argv[1], '--json')));`;
  const args = ['--input-type=module', '-e', script, folder];
  const english = parted(JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' })));
  const indonesian = parted(await printed(folder, '--json'));
  expect(indonesian.data).toEqual(english.data);
  expect(english.messages.length).toBeGreaterThan(15);
  expect(indonesian.messages.filter((one) => english.messages.includes(one))).toEqual([]);
});

test('each command writes Indonesian, with decimal commas', async () => {
  const [analysis, season, delay, control, check, fit, page] = Object.values(
    await printed(scratchFolder()),
  );
  const texts = [analysis, season, delay, control, check, fit, page];
  const words = texts.map((text) => text.replace(/\(id\/chapters\/.*\)/g, ''));
  // A keyword, a part of a name, and formulas.
  const allowed = ['infected', 'van', 'dt', 'Jw', 'vw'];
  if (!mayLack('hunspell')) expect(misspelt(words, allowed)).toEqual([]);
  expect(analysis).toContain('R₀ = 2,5 > 1');
  expect(analysis).toContain('transkritikal, maju');
  // These models have no decimal in a formula, which would keep its point.
  expect([analysis, fit].join('\n').match(/\d\.\d/g)).toBeNull();
  expect(check).toMatch(/Baris 1\. Berlaku[^]*Baris 2\. Tidak berlaku[^]*\(0,4; 0,6\)/);
  expect(page).toContain('beta = 0.002');
});

test('a column without a name is found by its number in either language', () => {
  const table = readTable('0,5\n1,7\n2,9');
  for (const name of ['2', 'column 2', 'kolom 2'])
    expect(findColumns(table, name).map(({ position }) => position)).toEqual([2]);
});

async function exported(...names) {
  const folder = scratchFolder();
  const model = `-> S : 1.5
    S -> I : beta*S*I
    I -> : max(0.25, gamma)*I
    S -> : 0.1*S
    beta = 0.05; gamma = 0.2
    S(0) = 10; I(0) = 1`;
  writeFileSync(join(folder, 'a.model'), model);
  await exportCommand(['a.model', ...names], folder);
  return folder;
}

test('Word is told the language, and has no decimal point but in the model’s text', async () => {
  const files = unzipSync(readFileSync(join(await exported('a.docx'), 'a.docx')));
  expect(strFromU8(files['word/styles.xml'])).toContain('<w:lang w:val="id-ID"/>');
  const [report, source] = strFromU8(files['word/document.xml'])
    .replace(/<[^>]*>/g, '')
    .split('Teks model');
  expect(report).toContain('0,25;');
  expect(report.match(/\d\.\d/g)).toBeNull();
  expect(source).toContain('max(0.25, gamma)');
});

test.skipIf(mayLack('pdflatex'))('LaTeX braces its decimal commas, and compiles', async () => {
  const cwd = await exported('a.tex');
  const latex = readFileSync(join(cwd, 'a.tex'), 'utf8');
  expect(latex).toContain('\\renewcommand{\\figurename}{Gambar}');
  expect(latex).toContain('0{,}25; \\gamma');
  expect(latex).toContain('$-0{,}1$');
  const log = execFileSync(need('pdflatex'), ['-halt-on-error', 'a.tex'], { cwd }).toString();
  expect(log).toContain('Output written on a.pdf');
  expect(log).not.toContain('Overfull');
});

test('a program has Indonesian comments, and keeps the point', async () => {
  const program = readFileSync(join(await exported('a.py'), 'a.py'), 'utf8');
  expect(program).toMatch(/beta = 0\.05\n[^]*# Nilai awal[^]*max\(0\.25, gamma\)/);
});
