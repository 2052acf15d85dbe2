/** "Check my working", as all the sentences that the page shows. */
import { checkLines, type Claim } from '../../claims/lines/index.ts';
import { summaryOf, told, type Told } from '../../claims/lines/tell.ts';
import { checkingWords as say } from '../../common/words/checking.ts';
import { ModelError } from '../../numerics/expression/diagnostics.ts';
import type { Values } from '../../numerics/system.ts';
import { compiled } from './compiled.ts';

export interface Verdicts {
  /** The text that they are about. */
  statements: string;
  summary: string;
  definitions?: string;
  claims: (Pick<Claim, 'line' | 'text' | 'verdict' | 'hint'> & Told)[];
}

export function check(text: string, values: Values, statements: string): Verdicts {
  const { model, problem } = compiled(text, values);
  try {
    const checked = checkLines(statements, model, problem);
    const names = [...new Set(checked.definitions.map(({ name }) => name))];
    const notes = new Set(checked.definitions.flatMap(({ message }) => message ?? []));
    return {
      statements,
      summary: summaryOf(checked),
      definitions: names.length ? [say.definitions(names), ...notes].join(' ') : undefined,
      claims: checked.claims.map((claim) => {
        const { line, text, verdict, hint } = claim;
        return { line, text, verdict, hint, ...told(claim) };
      }),
    };
  } catch (error) {
    if (!(error instanceof ModelError)) throw error;
    return { statements, summary: error.diagnostics[0].message, claims: [] };
  }
}
