import { choiceWords } from '../common/words/engine/choices.ts';
import { arithmeticOf } from '../numerics/expression/syntax.ts';
import { bracket, ENCLOSING, nameToTex, toTex } from '../numerics/expression/tex.ts';
import { probes } from './probes/index.ts';
import { MARKS } from './evaluate.ts';
import { bare, matrixRows, shownTerms, type Of, type Quantity } from './quantity.ts';
import type { Probe } from './scope.ts';
import type { Definitions } from './scope.ts';

export interface Style {
  definitions: Definitions;
  /** The model's own names, which no definition restyles and no probe takes. */
  names: string[];
  /** Keeps fractions on the line, for running text. */
  inline?: boolean;
}

const SIGNS: Record<string, string> = {
  ':=': '=',
  '<=': '\\le',
  '>=': '\\ge',
  '!=': '\\ne',
  '~': '\\approx',
  '=>': '\\implies',
  '<=>': '\\iff',
  and: `\\;\\text{ ${choiceWords.and} }\\;\\allowbreak`,
  or: `\\;\\text{ ${choiceWords.or} }\\;\\allowbreak`,
};

const OPERATORS = ['log', 'ln', 'sin', 'cos', 'tanh', 'min', 'max'];

export function matrixTex(rows: string[][]): string {
  const tall = rows.flat().some((entry) => entry.includes('\\frac'));
  const lines = rows.map((row) => row.map((entry) => `\\displaystyle ${entry}`).join(' & '));
  return `\\begin{pmatrix}${lines.join(tall ? '\\\\[2.2ex]' : '\\\\')}\\end{pmatrix}`;
}

/** A statement's first term, and the rest of it from its first relation on. */
export function statementTex(statement: Quantity, style: Style): [string, string] {
  const [head, ...rest] = shownTerms(statement);
  if (statement.type !== 'chain') return [quantityTex(head, style), ''];
  const signs = statement.relations.map((relation) => SIGNS[relation] ?? relation);
  const tail = rest.map((term, i) => ` ${signs[i]} ${quantityTex(term, style)}`);
  return [quantityTex(head, style), tail.join('')];
}

/** The model language's printer sets the arithmetic. All else is handed to it as a symbol. */
export function quantityTex(quantity: Quantity, style: Style): string {
  const symbols: Record<string, string> = {};
  const expr = arithmeticOf(quantity, (part) => {
    const name = `x${Object.keys(symbols).length}`;
    symbols[name] = symbolTex(part, style);
    return { type: 'name', name };
  });
  return toTex(expr, { symbols, inline: style.inline });
}

function symbolTex(quantity: Quantity, style: Style): string {
  const tex = (part: Quantity): string => quantityTex(part, style);
  switch (quantity.type) {
    case 'number':
      return quantity.digits.replace(/e(.+)/, '\\times 10^{$1}');
    case 'name':
      return nameTex(quantity.name, style);
    case 'shown':
      return quantity.tex;
    case 'mark':
      return callTex(MARKS[quantity.mark], [quantity.of], style);
    case 'call':
      return isNamed(quantity, style)
        ? nameTex(quantity.name, style) + bracket(quantity.args.map(tex).join(', '))
        : callTex(quantity.name, quantity.args, style);
    case 'brackets': {
      const rows = matrixRows(quantity);
      if (rows) return matrixTex(rows.map((row) => row.map(tex)));
      return bracket(quantity.items.map(tex).join(',\\,\\allowbreak '), quantity.bracket);
    }
    case 'chain':
      return statementTex(quantity, style).join('');
    case 'logic':
      return `${tex(quantity.left)} ${SIGNS[quantity.operator]} ${tex(quantity.right)}`;
    case 'not':
      return `\\text{${choiceWords.not} }${tex(quantity.of)}`;
    default:
      return tex(quantity);
  }
}

const nameTex = (name: string, { definitions, names }: Style): string =>
  (names.includes(name) ? undefined : definitions.get(name)?.tex) ?? nameToTex(name);

/** Whether a call is of a definition, or is a name at a time, rather than of a probe. */
const isNamed = ({ name, args }: Of<'call'>, { definitions, names }: Style): boolean =>
  !Object.hasOwn(probes, name) ||
  Boolean(definitions.get(name)?.parameters.length) ||
  (args.length === 1 && names.includes(name));

function callTex(name: string, args: Quantity[], style: Style): string {
  const own: Probe['tex'] = ENCLOSING[name] ?? probes[name].tex;
  const inner = name === 'exp' ? { ...style, inline: true } : style;
  const parts = args.map((arg) => {
    const tex = quantityTex(arg, inner);
    const { type } = arg.type === 'shown' ? arg : bare(arg);
    const compound = ['sum', 'product', 'power', 'negate'].includes(type);
    // All but these need brackets put round a sum.
    return compound && probes[name].tex && name !== 'radius' ? bracket(tex) : tex;
  });
  if (own) return own(...parts);
  const operator = OPERATORS.includes(name) ? `\\${name}` : `\\operatorname{${name}}`;
  const simple = args.length === 1 && args[0].type === 'name' && OPERATORS.includes(name);
  return simple ? `${operator} ${parts[0]}` : operator + bracket(parts.join(', '));
}
