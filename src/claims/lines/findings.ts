/** The finding on each sentence of a text, in turn. */
import { checkingWords as say } from '../../common/words/checking.ts';
import { partsOf, quantityNamed, type Quantity } from '../quantity.ts';
import { modelNames } from '../scope.ts';
import type { Context } from './context.ts';
import {
  headOf,
  makeDefinition,
  messageOf,
  statementOf,
  termsOf,
  type Text,
} from './definitions.ts';
import { findingOf, worstOf, type Finding } from './judge.ts';
import { nameText } from './print.ts';
import { linksOf, type Statement } from './statement.ts';
import type { Sentence } from './text/sentences.ts';
import { nameOf, rebuilt, usesOf } from './tree.ts';

/** A sentence has a finding, or defines a name, or both, as in k = μ + γ = 0.89. */
export interface Judged {
  sentence: Sentence;
  statement?: Statement;
  finding?: Finding;
  defines?: string;
  /** The other reading of the sentence in which it held. */
  variant?: string;
}

/** The reader's function of the same name as a compartment, as a Lyapunov function V may be. */
const functionName = (name: string): string => `${name}_function`;

function attempted<Result>(work: () => Result): Result | { finding: Finding } {
  try {
    return work();
  } catch (error) {
    return { finding: { verdict: 'unread', message: messageOf(error) } };
  }
}

export function judgeText({ vocabulary, statements, unread }: Text, context: Context): Judged[] {
  const own = modelNames(context.own.system);

  function findingOn(statement: Statement): Finding | undefined {
    const { names } = usesOf(context.base, ...statement.quantities, ...statement.conditions);
    const lost = [...names].find((name) => unread.has(name));
    if (lost) throw new Error(say.unreadDefinition(nameText(lost), unread.get(lost)!));
    const findings: Finding[] = [];
    for (const link of linksOf(statement, vocabulary, context))
      findings.push(findingOf(link, context));
    return worstOf(findings);
  }

  /** V may be a compartment and then a Lyapunov function, and L may be two such functions in turn. */
  function isRedefinition(statement: Statement, name: string): boolean {
    const { sentence, quantities } = statement;
    const sign = quantities[0].type === 'chain' ? quantities[0].relations[0] : '';
    if (statement.defines || sentence.continued || !/^:?=$/.test(sign)) return false;
    if (context.definedAt.has(name) && sign === ':=') return true;
    const isFunction =
      context.definedAt.has(name) || (/^[VLWUH]$/.test(name) && own.includes(name));
    const isDerived = [...statements.keys()].some(
      ({ line, text }) =>
        line > sentence.line && text.replace(/[()_{} ]/g, '').startsWith(`${name}'`),
    );
    return isFunction && isDerived && usesOf(context.base, termsOf(statement)[1]).state;
  }

  function functionIn(part: Quantity): Quantity | undefined {
    const name = part.type === 'mark' && part.mark === "'" && functionName(nameOf(part.of) ?? '');
    return name && context.definitions.has(name) ? { ...part, of: quantityNamed(name) } : undefined;
  }

  function judged(statement: Statement): Omit<Judged, 'sentence'> {
    const { sentence, quantities } = statement;
    const name = headOf(statement);
    const hasFunction = quantities.flatMap(partsOf).some(functionIn);
    const finding = findingOn({
      ...statement,
      quantities: quantities.map((one) => rebuilt(one, functionIn)),
    });
    if (finding?.verdict !== 'fails') return { finding };
    if (isRedefinition(statement, name)) {
      makeDefinition(own.includes(name) ? functionName(name) : name, statement, context);
      return { defines: name };
    }
    for (const text of [...(hasFunction ? [sentence.text] : []), ...sentence.variants]) {
      const other = attempted(() => ({
        finding: findingOn(statementOf(sentence, text, vocabulary)),
      }));
      if (other.finding?.verdict === 'holds') return { ...other, variant: text };
    }
    const before = !statement.defines && !sentence.continued && context.definedAt.get(name);
    return {
      finding: before
        ? { ...finding, message: say.definedBefore(nameText(name), before) }
        : finding,
    };
  }

  const defined = new Map([...vocabulary.defined].map(([name, sentence]) => [sentence, name]));
  return [...statements].map(([sentence, statement]) =>
    typeof statement === 'string'
      ? { sentence, finding: { verdict: 'unread', message: statement } }
      : {
          sentence,
          statement,
          defines: defined.get(sentence),
          ...attempted(() => judged(statement)),
        },
  );
}
