/** A report as plain text for a terminal. */
import { maths, type Block, type Inline, type WrittenSection } from './document.ts';
import { entryByEntry } from './matrix.ts';
import { addressOf } from './paper/report.ts';
import type { SectionInput } from './section.ts';
import { writtenSections } from './written.ts';

const WIDTH = 88;
const GAP = '   ';

export function textReport(analysis: SectionInput): string {
  return plainText(writtenSections(analysis), analysis.overview.title);
}

export function plainText(sections: WrittenSection[], title?: string): string {
  const lines = sections.flatMap(({ title, blocks }) =>
    blocks.length ? [title, '-'.repeat(title.length), ...paragraphs(blocks)] : [],
  );
  // Titles and meanings are the user's text, and must not be able to send commands to a terminal.
  return [...(title ? [title, ''] : []), ...lines]
    .map((line) => line.replace(/\p{Cc}/gu, ' ').trimEnd())
    .join('\n');
}

/** Each ends in an empty line. */
const paragraphs = (blocks: Block[]): string[] =>
  blocks.map(linesOf).flatMap((lines) => (lines.at(-1) ? [...lines, ''] : lines));

const plain = (text: Inline): string =>
  text.map((part) => (typeof part === 'string' ? part : part.plain)).join('');

const widest = (lines: string[]): number =>
  lines.reduce((most, { length }) => Math.max(most, length), 0);

function linesOf(block: Block): string[] {
  switch (block.block) {
    case 'text':
    case 'note':
      return wrap(plain(block.text));
    case 'link':
      return wrap(`${plain(block.text)} (${addressOf(block.route)})`);
    case 'heading':
      return [`* ${plain(block.text)}`];
    case 'list':
      return block.items.flatMap((item) => wrap(plain(item), '- '));
    case 'formula': {
      // A formula stays on one line, so that it can be copied into a model.
      const width = widest(block.rows.map(([left]) => left.plain));
      return block.rows.map(([left, ...sides]) =>
        sides.reduce(
          (line, { relation = '=', plain }) => `${line} ${relation} ${plain}`,
          `  ${left.plain.padStart(width)}`,
        ),
      );
    }
    case 'matrix': {
      const { name, entries, labels } = block;
      const rows = entries.map((row, i) => [labels[i], ...row.map((entry) => entry.plain)]);
      const [grid, ...rest] = columns([[`${maths(name).plain}:`, ...labels], ...rows], 1);
      return rest.length ? paragraphs(entryByEntry(name, entries)) : grid;
    }
    case 'table': {
      const rows = [block.head, ...block.rows].filter((row) => row.length);
      const cells = rows.map((row) => row.map(plain));
      return columns(cells, block.numbersFrom).flatMap((grid) => [...grid, '']);
    }
    case 'fold':
      return [`${block.title}:`, ...paragraphs(block.blocks)];
  }
}

/** Breaks a paragraph at spaces, but not round a sign. Later lines are indented to match `lead`. */
function wrap(text: string, lead: string = ''): string[] {
  const [first, ...rest] = text.split(/(?<![=+±≤≥<>]) (?![=+±≤≥<>])/);
  const lines = [lead + first];
  for (const word of rest) {
    if (lines[lines.length - 1].length + word.length < WIDTH) lines[lines.length - 1] += ` ${word}`;
    else lines.push(' '.repeat(lead.length) + word);
  }
  return lines;
}

/** Aligns cells. Numbers that do not fit go on in another grid, which repeats the first column. */
function columns(rows: string[][], numbersFrom: number = Infinity): string[][] {
  const [first, ...rest] = rows[0].map((_, j) => {
    const cells = rows.map((row) => row[j]);
    const width = widest(cells);
    return cells.map((cell) => (j < numbersFrom ? cell.padEnd(width) : cell.padStart(width)));
  });
  const start = first.map((cell) => `  ${cell}`);
  const grids = [start];
  rest.forEach((cells, k) => {
    const full = (grids.at(-1)![0] + GAP + cells[0]).length > WIDTH;
    const grid = full && k >= numbersFrom ? start : grids.pop()!;
    grids.push(grid.map((line, i) => line + GAP + cells[i]));
  });
  return grids;
}
