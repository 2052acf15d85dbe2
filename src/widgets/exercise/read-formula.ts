/** The model language as a student types it in a box, with its faults put in an exercise's terms. */
import { neutralFormula } from '../../common/decimals/typed.ts';
import { modelWords } from '../../common/words/engine/model.ts';
import { replyWords as say } from '../../common/words/exercise.ts';
import { ModelError } from '../../numerics/expression/diagnostics.ts';
import type { Expr } from '../../numerics/expression/expr.ts';
import { parseFormula } from '../../numerics/expression/parse.ts';

/** Why a text is no formula. `other` is a fault whose cause any box can show as it is. */
export interface Refusal {
  fault: 'relation' | 'name' | 'other';
  cause: string;
}

const RELATION = /[=<>≤≥⩽⩾≠≈]|\\(?:[lgn]eq?|[lg]t|approx)(?![A-Za-z])/;

/** A function and the word or number after it, as in `ln u` and `ln2`. */
const BARE = String.raw`(?<![A-Za-z_])(exp|log|ln|sqrt|sin|cos|tanh)(?:\s+|(?=\d))(\\?[\p{L}\p{N}_.,]+)`;
/** Where the argument can only end there: `(ln u)/β` and `ln u + 1`. */
const ENDED = new RegExp(String.raw`${BARE}(?=\s*(?:$|[)\]}+−-]))`, 'gu');
/** Where it may go on: `ln u / β`. */
const UNENDED = new RegExp(String.raw`${BARE}\s*([*/])\s*([\p{L}\p{N}_.]+)`, 'u');

export function readFormula(typed: string, names: string[]): Expr | Refusal {
  const neutral = neutralFormula(typed.replace(ENDED, '$1($2)'));
  if ('fault' in neutral) return { fault: 'other', cause: neutral.fault };
  const { text } = neutral;
  try {
    return parseFormula(text, names);
  } catch (error) {
    if (!(error instanceof ModelError)) throw error;
    const [{ code, message, offset, length }] = error.diagnostics;
    if (RELATION.test(text)) return { fault: 'relation', cause: message };
    if (code === 'unknown-name') {
      // The parser's message is kept where it guesses which name was meant.
      const [name] = error.undefinedNames;
      const hasGuess = message !== modelWords.unknownInFormula(name);
      return { fault: 'name', cause: hasGuess ? message : say.unknownName(name) };
    }
    return { fault: 'other', cause: reworded(message, text, text.slice(offset, offset + length)) };
  }
}

/** The parser's advice about comments and definitions is of use only in a model file. */
function reworded(message: string, text: string, culprit: string): string {
  const [, name, argument, sign, next] = UNENDED.exec(text) ?? [];
  if (name && message === modelWords.functionBrackets(name)) {
    return say.whichArgument(
      `${name}(${argument})${sign}${next}`,
      `${name}(${argument}${sign}${next})`,
    );
  }
  if (message === modelWords.derivativeInFormula) return say.derivative;
  return message === modelWords.unexpected(culprit) ? say.straySign(culprit) : message;
}
