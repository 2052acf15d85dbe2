/** The Python that the pages print is run, and an exercise's program must pass its own check. */
import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { answerKey } from '../../src/book/exercises/answer.ts';
import { numberText } from '../../src/book/claims/numbers.ts';
import { useOf } from '../../src/book/claims/page.ts';
import { allPages } from '../../src/book/source/catalogue.ts';
import { markNumber } from '../../src/widgets/exercise/mark-number.ts';
import { mayLack, need } from '../programs.ts';

const BLOCK = /^```python\r?\n(.*?)^```/gms;

/** `-S` leaves the standard library alone on the path. */
const printedBy = (python, code) =>
  execFileSync(python, ['-S', '-c', code], { encoding: 'utf8' }).trim();

/** The id of the exercise that is open at this place in the source. */
function exerciseAt(source, index) {
  const before = source.slice(0, index);
  const open = before.lastIndexOf('<Exercise ');
  return open > before.lastIndexOf('</Exercise>') ? /id="(.*?)"/.exec(before.slice(open))[1] : '';
}

/** The numbers that the paragraph after a program quotes as its output. */
function quotedAfter(page, end) {
  const line = page.source.slice(0, end).split('\n').length + 2;
  return page.elements
    .filter((one) => one.name === 'Num' && one.attributes.output && one.line === line)
    .map((one) => numberText(useOf(page, one)));
}

test('a number that a program is said to print is marked as output', () => {
  const unmarked = /(?:program|it) prints <Num (?:(?! output ).)*?\/>/gi;
  const said = allPages().flatMap(({ source }) =>
    [...source.matchAll(/^```\n\n.*/gm)].flatMap(([text]) => text.match(unmarked) ?? []),
  );
  expect(said).toEqual([]);
});

describe.skipIf(mayLack('python'))('the programs in the book', () => {
  let python;
  const run = (code) => printedBy((python ??= need('python')), code);

  for (const page of allPages()) {
    const blocks = [...page.source.matchAll(BLOCK)].map(({ 0: all, 1: code, index }) => ({
      code,
      quoted: quotedAfter(page, index + all.length),
      id: exerciseAt(page.source, index),
    }));
    const exercises = page.elements.filter(
      ({ name, attributes }) => name === 'Exercise' && attributes.id.endsWith('-program'),
    );
    for (const { attributes, children } of exercises) {
      test(`the solution of ${attributes.id} prints its answer`, () => {
        const own = blocks.filter(({ id }) => id === attributes.id);
        expect(own).toHaveLength(1);
        const answer = children.find(({ name }) => name === 'Answer');
        const lines = run(own[0].code).split('\n');
        const last = lines.at(-1);
        // A later number may be what it prints after a change.
        if (own[0].quoted.length) expect(lines).toContain(own[0].quoted[0]);
        expect(markNumber(answerKey(page, answer), last).outcome, last).toBe('right');
      });
    }
    blocks
      .filter(({ id }) => !id.endsWith('-program'))
      .forEach(({ code, quoted }, i) => {
        test(`program ${i + 1} in the text of ${page.slug} runs`, () => {
          expect(run(code).split('\n')).toEqual(expect.arrayContaining(quoted.slice(0, 1)));
        });
      });
  }
});
