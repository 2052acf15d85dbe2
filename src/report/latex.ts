/** A report as a LaTeX file that needs only the packages of a basic installation. */
import { strToU8, zipSync, type Zippable } from 'fflate';
import { paperWords as words } from '../common/words/report/report.ts';
import type { Inline } from './document.ts';
import { escapeText, formulaLatex, portable } from './latex-text.ts';
import { onPaper, type Column, type PaperBlock, type PaperTable } from './paper/blocks.ts';
import { addressOf, filledSections, sourceLines } from './paper/report.ts';
import type { PaperFigure, PaperReport } from './paper/report.ts';
import { LINE, texWidth } from './paper/widths.ts';

const PREAMBLE = String.raw`\documentclass[11pt,a4paper]{article}
\usepackage[margin=25mm]{geometry}
\usepackage{amsmath,array,float,graphicx,longtable}
\allowdisplaybreaks
\renewcommand{\arraystretch}{1.2}
\setlength{\parindent}{0pt}
\setlength{\parskip}{1ex}
\setlength{\emergencystretch}{\linewidth}
% ${words.columns}
\newcolumntype{L}[1]{>{\raggedright\arraybackslash}p{#1}}
\newcolumntype{R}[1]{>{\raggedleft\arraybackslash}p{#1}}
% ${words.shrinks}
\newcommand{\fit}[1]{\sbox0{$\displaystyle#1$}\ifdim\wd0>0.75\linewidth
  \resizebox{0.75\linewidth}{!}{\usebox0}\else\usebox0\fi}`;

/**
 * LaTeX's own language is English. A basic installation may lack another's hyphenation, and then
 * no word is broken, since English rules would break it wrongly.
 */
const LANGUAGE = words.babel
  ? [
      `\\IfFileExists{${words.babel}.ldf}{\\usepackage[${words.babel}]{babel}}{\\hyphenpenalty=10000}`,
      `\\renewcommand{\\figurename}{${words.figure}}`,
    ]
  : [];

/** A formula in the model language, or an address, may have no space at which to break. */
const breakable = (text: string): string =>
  text
    .split(/(\S{20,})/u)
    .map((part, i) =>
      (i % 2 ? part.match(/[^*/+]{1,12}[*/+]?|./gu)! : [part])
        .map(escapeText)
        .join('\\allowbreak{}'),
    )
    .join('');

const inlineLatex = (text: Inline, style = (tex: string): string => tex): string =>
  text
    .map((part) => (typeof part === 'string' ? breakable(part) : `$${portable(style(part.tex))}$`))
    .join('');

const columnLatex = ({ width, numbers }: Column): string =>
  `${numbers ? 'R' : 'L'}{${(width + 0.05).toFixed(1)}em}`;

const SHORT = { rows: 12, characters: 1500 };

function tableLatex({ columns, head, rows }: PaperTable): string {
  const isTall = (tex: string): boolean => tex.includes('\\frac');
  const style = (tex: string): string => (isTall(tex) ? `\\displaystyle ${tex}` : tex);
  const line = (cells: Inline[]): string => {
    const row = cells.map((cell) => inlineLatex(cell, style)).join(' & ');
    const gap = isTall(row) ? '\\noalign{\\smallskip}' : '';
    return `${gap}  ${row} \\\\${gap}`;
  };
  const layout = columns.map(columnLatex).join('');
  const top = ['\\hline', ...(head.length ? [line(head), '\\hline'] : [])];
  const body = rows.map(line);
  // A short table stays whole, and with its heading.
  const isShort = body.length <= SHORT.rows && body.join('').length <= SHORT.characters;
  return (
    isShort
      ? [
          `\\begin{center}\\begin{tabular}{${layout}}`,
          ...top,
          ...body,
          '\\hline',
          '\\end{tabular}\\end{center}',
        ]
      : [
          `\\begin{longtable}{${layout}}`,
          ...top,
          '\\endhead\\hline\\endfoot',
          ...body,
          '\\end{longtable}',
        ]
  ).join('\n');
}

function blockLatex(block: PaperBlock, book?: string): string {
  switch (block.block) {
    case 'text':
      return `\n${inlineLatex(block.text)}`;
    case 'note':
      return `\n{\\small ${inlineLatex(block.text)}\\par}`;
    case 'link': {
      const text = [...block.text, ` (${addressOf(block.route, book)})`];
      return `\n{\\small\\raggedright ${inlineLatex(text)}\\par}`;
    }
    case 'heading':
      return `\n\\subsection*{${inlineLatex(block.text)}}`;
    case 'lead':
      return `\n\\textit{${escapeText(block.title)}.}`;
    case 'list': {
      const items = block.items.map((item) => `  \\item ${inlineLatex(item)}`);
      return ['\\begin{itemize}', ...items, '\\end{itemize}'].join('\n');
    }
    case 'formula':
      return formulaLatex(block.rows, (tex) => (texWidth(tex) > LINE ? `\\fit{{}${tex}}` : tex));
    case 'table':
      return tableLatex(block);
  }
}

function figureLatex({ file, caption, drawing }: PaperFigure): string {
  const figure = [
    '\\begin{figure}[H]\\centering',
    `  \\includegraphics[width=\\linewidth,height=0.6\\textheight,keepaspectratio]{${file}}`,
    `  \\caption{${inlineLatex(caption)}}\\end{figure}`,
  ].join('\n');
  return drawing ? `\n${figure}` : `\n\\IfFileExists{${file}}{${figure}}{}`;
}

export function latexReport(report: PaperReport): string {
  const sections = filledSections(report);
  const body = sections.flatMap(({ title, blocks, figures = [] }) => [
    `\n\\section{${escapeText(title)}}`,
    ...onPaper(blocks).map((block) => blockLatex(block, report.book)),
    ...figures.map(figureLatex),
  ]);
  const lacksDrawings = sections.some(({ figures }) => figures?.some(({ drawing }) => !drawing));
  return [
    `% ${words.compile}${lacksDrawings ? ` ${words.saveFigures}` : ''}`,
    PREAMBLE,
    ...LANGUAGE,
    '\\begin{document}',
    `{\\LARGE\\raggedright ${breakable(report.title)}\\par}\\medskip`,
    ...body,
    `\n\\section*{${words.source}}`,
    '{\\small\\ttfamily\\raggedright\\setlength{\\parskip}{0pt}',
    ...sourceLines(report).map((line) => `\\mbox{}${breakable(line)}\\par`),
    '}\n\\end{document}\n',
  ].join('\n');
}

/** A ZIP archive of `report.tex` and its figures. */
export function latexArchive(report: PaperReport): Uint8Array {
  const files: Zippable = { 'report.tex': strToU8(latexReport(report)) };
  for (const { file, drawing } of report.sections.flatMap(({ figures = [] }) => figures))
    if (drawing) files[file] = [drawing.png, { level: 0 }];
  return zipSync(files);
}
