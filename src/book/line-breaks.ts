/**
 * KaTeX lets a formula break after any relation or operator, even inside brackets. A printer breaks
 * a display between clauses first, then before a relation, then before an operator outside
 * brackets. Nested inline blocks give that order in CSS: one breaks inside only if it cannot fit.
 */
import { parse, type HTMLElement } from 'node-html-parser';

/** The kinds of break, from best to worst. */
const [CLAUSE, RELATION, OPERATOR, IN_BRACKETS, LAST_RESORT] = [0, 1, 2, 3, 4];

/** A left side of up to this many characters is too short to stand on a line by itself. */
const SHORT = 6;

/** In running text, a stretch of up to this many characters fits on the narrowest line. */
const HELD = 20;

/** These end a clause. */
export const CLAUSE_MACROS = {
  '\\quad': '\\hskip1em\\relax\\allowbreak',
  '\\qquad': '\\hskip2em\\relax\\allowbreak',
};

interface Piece {
  html: string;
  /** The kind of break before this piece. */
  rank: number;
}

/** Regroups the HTML of a displayed formula. Its atoms and their spacing stay as they were. */
export function rankBreaks(html: string): string {
  const root = parse(html);
  const formula = root.querySelector('.katex-html')!;
  const bases = formula.children;
  if (bases.length < 2 || !bases.every((base) => has(base, 'katex-base'))) return html;
  const pieces = piecesOf(bases);
  formula.innerHTML = nest(pieces, CLAUSE);
  if (isOneTerm(pieces)) formula.classList.add('one-term');
  return root.toString();
}

/** Joins the pieces of a formula in running text that would break in brackets or after a ×. */
export function holdBrackets(html: string): string {
  if (!/mopen|×/.test(html) || html.split('"katex-base"').length < 3) return html;
  const root = parse(html);
  const formula = root.querySelector('.katex-html')!;
  if (!formula.children.every((base) => has(base, 'katex-base'))) return html;
  const runs: HTMLElement[][] = [];
  let depth = 0;
  let isHeld = false;
  for (const base of formula.children) {
    const atoms = base.children;
    if (isHeld && lengthOf([...runs.at(-1)!, ...atoms]) <= HELD) runs.at(-1)!.push(...atoms);
    else runs.push([...atoms]);
    depth += opened(atoms);
    isHeld = depth > 0 || base.text.endsWith('×');
  }
  formula.innerHTML = runs.map(baseOf).join('');
  return root.toString();
}

const has = (element: HTMLElement | undefined, name: string): boolean =>
  element?.classList.contains(name) ?? false;

const baseOf = (atoms: HTMLElement[]): string =>
  `<span class="katex-base">${atoms.join('')}</span>`;

/** The brackets that these atoms open, less those that they close. */
const opened = (atoms: HTMLElement[]): number =>
  atoms.reduce((sum, atom) => sum + Number(has(atom, 'mopen')) - Number(has(atom, 'mclose')), 0);

/** Counts characters, without the zero-width spaces with which KaTeX pads scripts. */
const lengthOf = (atoms: HTMLElement[]): number =>
  atoms.flatMap((atom) => [...atom.text.replaceAll('\u200b', '')]).length;

const isShortSide = (atoms: HTMLElement[]): boolean =>
  !atoms.some((atom) => has(atom, 'mrel')) && lengthOf(atoms) <= SHORT;

/** Moves each closing sign to the start of the next piece, where a broken line should have it. */
function piecesOf(bases: HTMLElement[]): Piece[] {
  let depth = 0;
  let rank = CLAUSE;
  let carried: HTMLElement[] = [];
  return bases.map((base, i) => {
    const [strut, ...own] = base.children;
    const atoms = [strut, ...carried, ...own];
    const before = rank;
    depth += opened(own);

    const end = own.findLastIndex((atom) => !has(atom, 'mspace'));
    const endsClause = own.slice(end + 1).some((atom) => has(atom, 'allowbreak'));
    const isRelation = has(own[end], 'mrel');
    rank = endsClause ? CLAUSE : isRelation ? RELATION : OPERATOR;
    if (depth > 0) rank = depth === 1 ? IN_BRACKETS : LAST_RESORT;
    // A sign of several atoms, such as :=, stays whole.
    const start = own.findLastIndex((atom, j) => j < end && !has(atom, 'mrel')) + 1;
    const carries = !endsClause && start > 0 && i < bases.length - 1;
    carried = carries ? atoms.splice(start - own.length) : [];
    if (before === CLAUSE && rank === RELATION && isShortSide(atoms)) rank = LAST_RESORT;
    return { html: baseOf(atoms), rank: before };
  });
}

/** It can only break badly, so maths.css moves the equation's number out of its way first. */
const isOneTerm = (pieces: Piece[]): boolean =>
  pieces.slice(1).every(({ rank }) => rank >= IN_BRACKETS);

function nest(pieces: Piece[], rank: number): string {
  if (pieces.length === 1 || rank === LAST_RESORT) return pieces.map(({ html }) => html).join('');
  const groups: Piece[][] = [];
  for (const piece of pieces) {
    if (groups.length === 0 || piece.rank <= rank) groups.push([]);
    groups.at(-1)!.push(piece);
  }
  return groups
    .map((group) => {
      const html = nest(group, rank + 1);
      if (group.length === 1 || groups.length === 1) return html;
      return `<span class="unit${isOneTerm(group) ? ' one-term' : ''}">${html}</span>`;
    })
    .join('');
}
