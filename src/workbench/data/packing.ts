/** A table and its choices, on their way to the Workbench of another language. */
import { ownDataWords as words } from '../../common/words/workbench.ts';
import type { Packing } from '../carried.ts';
import type { Upload } from '../worker/table.ts';

/** In bytes. A tab's storage holds about five million characters, and base64 adds a third. */
const LARGEST = 3.5e6;

interface Packed extends Omit<Upload, 'source' | 'key'> {
  /** A long paste is a file that has no name of its own. */
  source: string | { name?: string; base64: string };
}

export const TABLE_PACKING: Packing<Upload | undefined, Packed> = {
  async pack(upload) {
    const { source, sheet, matches, choices, filters } = upload!;
    const said = { sheet, matches, choices, filters };
    if (typeof source === 'string') return { ...said, source };
    if (source.size > LARGEST) throw new RangeError('The table is too large for the storage.');
    const bytes = new Uint8Array(await source.arrayBuffer());
    const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
    const { name } = source as File;
    return { ...said, source: { name: name === words.paste ? undefined : name, base64 } };
  },
  unpack({ source, ...said }) {
    if (typeof source === 'string') return { ...said, source, key: 0 };
    const bytes = Uint8Array.from(atob(source.base64), (sign) => sign.charCodeAt(0));
    return { ...said, source: new File([bytes], source.name ?? words.paste), key: 0 };
  },
};

const UNNAMED = /^(?:column|kolom) (\d+)$/;

/** The choices, with this language's name for each of `columns` that has none of its own. */
export function withColumnsOf(upload: Upload, columns: string[]): Upload {
  let isChanged = false;
  function named(name: string): string {
    const [, position] = (!columns.includes(name) && UNNAMED.exec(name)) || [];
    const own = position && columns.find((one) => UNNAMED.exec(one)?.[1] === position);
    isChanged ||= !!own;
    return own || name;
  }
  const { matches, choices, filters } = upload;
  const renamed = {
    ...upload,
    matches: matches.map((one) => ({ ...one, column: named(one.column) })),
    filters: filters?.map(named),
    choices: {
      ...choices,
      time: choices.time && named(choices.time),
      where: choices.where?.map((one) => ({ ...one, column: named(one.column) })),
    },
  };
  return isChanged ? renamed : upload;
}
