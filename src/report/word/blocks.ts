/** Blocks as Word's paragraphs and tables. */
import { ExternalHyperlink, Paragraph, Table, TableCell, TableRow, TextRun } from 'docx';
import type { FileChild, ParagraphChild } from 'docx';
import { withMark } from '../../common/numbers.ts';
import type { Inline, Row } from '../document.ts';
import { GUTTER, type PaperBlock, type PaperTable } from '../paper/blocks.ts';
import { displayLines } from '../paper/lines.ts';
import { addressOf } from '../paper/report.ts';
import { LINE, texWidth } from '../paper/widths.ts';
import { display, equation } from './equations.ts';
import { EM } from './styles.ts';

/** Word refuses a file that holds a character which XML does not allow. */
export const printable = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ');

export function runsOf(text: Inline, style?: string): ParagraphChild[] {
  const parts: Inline = text.map((part) =>
    typeof part !== 'string' && /^[+−]?[\d.,\u202f]+$/.test(part.plain)
      ? withMark(part.plain)
      : part,
  );
  // Word centres an equation that has a paragraph to itself.
  if (parts.length && !parts.some((part): boolean => typeof part === 'string'))
    parts.push('\u200b');
  return parts.map((part) =>
    typeof part === 'string' ? new TextRun({ text: printable(part), style }) : equation(part.tex),
  );
}

/** A paragraph for each line: the other ways to align an equation fail outside Word. */
function displayed(rows: Row[]): Paragraph[] {
  const lines = displayLines(rows, LINE - 1);
  let indent = 0;
  return lines.map(({ left, right, continues }, k) => {
    if (!continues) indent = 1 + texWidth(left);
    return new Paragraph({
      style: 'Equation',
      indent: continues && { left: Math.round(EM * (indent + Number(continues === 'side'))) },
      keepNext: (!continues && !!lines[k + 1]?.continues) || undefined,
      children: [display(left + right)],
    });
  });
}

const RULE = { style: 'single', size: 6, color: '000000' } as const;
const NO_RULE = { style: 'none', size: 0, color: 'auto' } as const;

function tableOf({ columns, head, rows }: PaperTable): Table {
  const widths = columns.map(({ width }) => Math.round(EM * (width + GUTTER)));
  const rowOf = (cells: Inline[], isHead: boolean): TableRow =>
    new TableRow({
      tableHeader: isHead || undefined,
      cantSplit: true,
      children: cells.map((cell, j) => {
        const text = new Paragraph({
          style: 'Cell',
          alignment: columns[j].numbers ? 'right' : undefined,
          keepNext: isHead || undefined,
          children: runsOf(cell),
        });
        return new TableCell({
          width: { size: widths[j], type: 'dxa' },
          borders: isHead ? { bottom: RULE } : undefined,
          verticalAlign: isHead ? 'bottom' : 'center',
          children: [text],
        });
      }),
    });
  const padding = Math.floor((EM * GUTTER) / 2.5);
  return new Table({
    alignment: 'center',
    width: { size: widths.reduce((sum, width) => sum + width), type: 'dxa' },
    columnWidths: widths,
    margins: { left: padding, right: padding },
    borders: {
      top: RULE,
      bottom: RULE,
      left: NO_RULE,
      right: NO_RULE,
      insideHorizontal: NO_RULE,
      insideVertical: NO_RULE,
    },
    rows: [...(head.length ? [rowOf(head, true)] : []), ...rows.map((row) => rowOf(row, false))],
  });
}

/** `book` is the address that links follow. Without it they are plain notes. */
export function wordBlock(block: PaperBlock, book?: string): FileChild[] {
  switch (block.block) {
    case 'text': {
      // A sentence that has not ended goes on in a formula or a table.
      const keepNext = !String(block.text.at(-1)).endsWith('.') || undefined;
      return [new Paragraph({ keepNext, children: runsOf(block.text) })];
    }
    case 'note':
      return [new Paragraph({ style: 'Note', children: runsOf(block.text) })];
    case 'link': {
      if (!book) return wordBlock({ block: 'note', text: [...block.text, ` (${block.route})`] });
      const link = new ExternalHyperlink({
        link: addressOf(block.route, book),
        children: runsOf(block.text, 'Hyperlink'),
      });
      return [new Paragraph({ style: 'Note', children: [link] })];
    }
    case 'heading':
      return [new Paragraph({ heading: 'Heading2', children: runsOf(block.text) })];
    case 'lead':
      return [new Paragraph({ style: 'Lead', children: runsOf([`${block.title}.`]) })];
    case 'list':
      return block.items.map(
        (item) =>
          new Paragraph({ numbering: { reference: 'items', level: 0 }, children: runsOf(item) }),
      );
    case 'formula':
      return displayed(block.rows);
    case 'table':
      // Word joins two tables that have no paragraph between them.
      return [tableOf(block), new Paragraph({ style: 'Cell' })];
  }
}
