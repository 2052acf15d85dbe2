import { expect, test } from 'vitest';
import { TABLE_PACKING, withColumnsOf } from '../../src/workbench/data/packing.ts';
import { inspectTable } from '../../src/workbench/worker/table.ts';

const carried = async (upload) =>
  TABLE_PACKING.unpack(JSON.parse(JSON.stringify(await TABLE_PACKING.pack(upload))));

test('a file goes to the other language byte for byte, with its choices', async () => {
  const bytes = Uint8Array.from({ length: 600 }, (_, i) => 7 * i);
  const said = { sheet: 'B', matches: [{ of: 'I', column: 'a' }], choices: { from: '1.5' } };
  const { source, ...rest } = await carried({ ...said, source: new File([bytes], 'a.xlsx') });
  expect(rest).toMatchObject(said);
  expect(source.name).toBe('a.xlsx');
  expect(new Uint8Array(await source.arrayBuffer())).toEqual(bytes);
});

test('a file that no storage would hold is refused before it is read', async () => {
  await expect(TABLE_PACKING.pack({ source: { size: 4e6 } })).rejects.toThrow('too large');
});

test('a column without a name gets this language’s, and one with a name keeps it', async () => {
  const said = { matches: [{ of: 'I', column: 'column 2' }], choices: { time: 'column 1' } };
  const upload = { ...said, source: '0,5\n1,7\n2,9' };
  const { columns } = await inspectTable(upload);
  const renamed = withColumnsOf(upload, columns);
  expect([renamed.choices.time, renamed.matches[0].column]).toEqual(['kolom 1', 'kolom 2']);
  expect(withColumnsOf(renamed, columns)).toBe(renamed);
  expect(withColumnsOf(upload, ['column 2', 'column 1'])).toBe(upload);
});
