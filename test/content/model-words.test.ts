import { globSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { describe, expect, test } from 'vitest';
import { gallery } from '../../src/book/content/gallery.ts';
import { replaceWords } from '../../src/book/content/model-words.ts';
import { tableOf, translator } from '../../src/book/content/tables.ts';
import { modelUnit } from '../../src/numerics/data/time/units.ts';
import { parseModel } from '../../src/numerics/model/index.ts';
import { countsIndividuals } from '../../src/numerics/stochastic/countable.ts';
import { check } from '../claims/lines/verdicts.ts';
import { isSpared, translations } from './translated.ts';

test('the words of a model are replaced, and its keywords, names and numbers are not', () => {
  const text = `title: Days, "so far"  # ours
time: days
#
days = 0.5 @ "day #1" unit "days" range 0..1 # a "note"
scenario days "Days": days = 1`;
  expect(replaceWords(text, (words) => `<${words}>`)).toBe(`title: <Days, "so far">  # <ours>
time: <days>
#
days = 0.5 @ "<day #1>" unit "<days>" range 0..1 # <a "note">
scenario days "<Days>": days = 1`);
});

test('a string with no translation stays English', () => {
  expect(['days', 'phlogiston'].map(translator('models', 'id'))).toEqual(['hari', 'phlogiston']);
});

const strings = globSync('content/{models,gallery}/*').flatMap((file) => {
  const found = [];
  replaceWords(readFileSync(file, 'utf8'), (english) => (found.push({ file, english }), english));
  return found;
});

/** A model with a mark for each of its words. Figures compare units, so equal ones get one mark. */
function withoutWords(model) {
  const units = [];
  return JSON.stringify(model, (key, value) => {
    // These are offsets in the text.
    if (key === 'places') return undefined;
    if (key === 'warnings') return value.map(({ code }) => code);
    if (typeof value !== 'string') return value;
    if (key === 'timeUnit') return modelUnit(value) ?? 'unknown';
    if (key === 'unit') {
      units.push(value);
      return [units.indexOf(value), countsIndividuals(value)].join();
    }
    return key === 'title' || key === 'meaning' ? 'words' : value;
  });
}

describe.each(translations)('in %s', (language) => {
  const table = tableOf('models', language);
  const [examples, originals] = [gallery(language), gallery('en')];
  const originalOf = ({ id }) => originals.find((one) => one.id === id);

  test('every string of a model has a translation', () => {
    const lacking = strings.filter(({ file, english }) => {
      const named = new RegExp(`model(=|: *)['"]?${basename(file, '.model')}(?![\\w-])`);
      return !table.has(english) && !isSpared(language, (source) => named.test(source));
    });
    expect(lacking).toEqual([]);
  });

  test('every entry of the table is used', () => {
    const used = new Set(strings.map(({ english }) => english));
    expect([...table.keys()].filter((english) => !used.has(english))).toEqual([]);
  });

  test('every example has its translated title, and is the same model but for its words', () => {
    expect(examples).toHaveLength(originals.length);
    for (const example of examples) {
      const { id, title, text } = originalOf(example);
      expect(example.title).toBe(table.get(title) ?? title);
      expect(withoutWords(parseModel(example.text)), id).toBe(withoutWords(parseModel(text)));
    }
  });

  // The verdicts in English are those that the lines' comments give: see errata.test.ts.
  test.each(examples.filter(({ statements }) => statements))(
    'of the statements of $id the same ones fail, and all others hold',
    (study) => {
      const lines = originalOf(study).statements.split('\n');
      const printed = [...lines.keys()].filter((i) => /\S +# printed/.test(lines[i]));
      const { claims } = check(study.text, study.statements);
      const others = claims.filter(({ verdict }) => verdict !== 'holds');
      expect(others.map(({ line, verdict }) => [line - 1, verdict])).toEqual(
        printed.map((i) => [i, 'fails']),
      );
    },
  );
});
