/** A reader's lines of working, each to a verdict. docs/checking.md describes what may be written. */
import { checkingWords as say } from '../../common/words/checking.ts';
import { ModelError } from '../../numerics/expression/diagnostics.ts';
import { startReading } from '../../numerics/expression/parse.ts';
import type { Model } from '../../numerics/model/model.ts';
import type { Problem } from '../../numerics/problem.ts';
import { contextOf } from './context.ts';
import { readText, termsOf } from './definitions.ts';
import { judgeText, type Judged } from './findings.ts';
import { isNumeric } from './forms/printed.ts';
import { worstOf, type Finding } from './judge.ts';
import { notesOnNumerals } from './numerals.ts';
import { nameText, printed } from './print.ts';
import { rowsOf, type Row } from './text/rows.ts';
import { sentencesOf, type Sentence } from './text/sentences.ts';

export interface Claim extends Finding {
  /** Counted from 1. */
  line: number;
  /** The line as it was written. */
  text: string;
}

export interface Checked {
  claims: Claim[];
  /** The names that the reader defined, which have no verdict. A message says how a numeral was read. */
  definitions: { line: number; name: string; message?: string }[];
}

const MOST_ROWS = 300;
const LONGEST_ROW = 5000;

function rowsWithinLimits(text: string): Row[] {
  startReading(text);
  const rows = rowsOf(text);
  const excess = rows[MOST_ROWS] ?? rows.find((row) => row.text.length > LONGEST_ROW);
  if (!excess) return rows;
  const message = rows[MOST_ROWS] ? say.tooManyRows(MOST_ROWS) : say.longRow(LONGEST_ROW);
  throw new ModelError([
    { code: 'limit', message, line: excess.line, column: 1, offset: 0, length: 0 },
  ]);
}

/** The verdicts on the formulas that are given for R₀. */
const verdictsOnR0 = (all: Judged[]): string[] =>
  all.flatMap(({ statement, finding }) => {
    const [head, formula] = statement ? termsOf(statement) : [];
    return (
      (head && printed(head) === nameText('R0') && !isNumeric(formula) && finding?.verdict) || []
    );
  });

/** With vaccination, R_v is often the model's number, and R_0 the number without it. */
function judgeEitherWay(sentences: Sentence[], model: Model, problem: Problem): Judged[] {
  const context = contextOf(model, problem);
  const text = readText(sentences, context);
  const judged = judgeText(text, context);
  const { controlled = '', defined } = text.vocabulary;
  const verdicts = new Set(verdictsOnR0(judged));
  if (!defined.has(controlled) || [...verdicts].join() !== 'fails') return judged;
  const afresh = contextOf(model, problem);
  const other = judgeText(readText(sentences, afresh, controlled), afresh);
  return verdictsOnR0(other).includes('holds') ? other : judged;
}

/** @throws ModelError for a text that is past a limit. No other text makes it throw. */
export function checkLines(text: string, model: Model, problem: Problem): Checked {
  const rows = rowsWithinLimits(text);
  const judged = judgeEitherWay(sentencesOf(rows, problem), model, problem);
  const checked: Checked = { claims: [], definitions: [] };
  for (const row of rows) {
    const own = judged.filter(({ sentence }) => sentence.line === row.line);
    const worst = worstOf(own.flatMap(({ finding }) => finding ?? []));
    const notes = notesOnNumerals(row.text, own);
    const message = [worst?.message, ...notes].filter(Boolean).join(' ');
    if (worst) checked.claims.push({ ...row, ...worst, ...(message && { message }) });
    for (const [i, name] of own.flatMap(({ defines }) => defines || []).entries()) {
      const hasNotes = !worst && !i && message;
      checked.definitions.push({
        line: row.line,
        name: nameText(name),
        ...(hasNotes && { message }),
      });
    }
  }
  return checked;
}
