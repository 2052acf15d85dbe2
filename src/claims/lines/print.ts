/** A quantity on one line, with Greek letters, in a form that can be pasted back. */
import { joinItems, withMark } from '../../common/numbers.ts';
import { GREEK, lowered, splitName } from '../../common/symbols.ts';
import { bare, matrixRows, type Quantity } from '../quantity.ts';

const SPECIAL: Record<string, string> = {
  R0: 'R₀',
  H_hamiltonian: 'H',
  J_any: 'J',
  J_free: 'J(E⁰)',
  J_endemic: 'J(E*)',
  F_matrix: 'F',
  V_matrix: 'V',
  W_matrix: 'V⁻¹',
  K_matrix: 'FV⁻¹',
};
const SIGNS: Record<string, string> = { '<=': '≤', '>=': '≥', '!=': '≠', '~': '≈', ':=': '=' };
const MARKS: Record<string, string> = { '^*': '*', '^0': '⁰', "'": '′' };

export function nameText(name: string): string {
  if (Object.hasOwn(SPECIAL, name)) return SPECIAL[name];
  if (/._function$/.test(name)) return name.slice(0, -9);
  if (/._adjoint$/.test(name)) return nameText(name.slice(0, -8));
  if (/._atend$/.test(name)) return `${nameText(name.slice(0, -6))}(T)`;
  if (/._zero$/.test(name)) return `${nameText(name.slice(0, -5))}⁰`;
  if (/._star$/.test(name)) return `${nameText(name.slice(0, -5))}*`;
  const { head, subscript } = splitName(name);
  const letter = GREEK.get(head) ?? head;
  if (/^\d*$/.test(subscript)) return letter + lowered(subscript);
  return letter === head ? name : `${letter}_${subscript}`;
}

const RANKS: Record<string, number> = { sum: 1, negate: 1, product: 2, reciprocal: 2, power: 3 };

/** In brackets, unless it binds more tightly than `rank`. */
function tight(quantity: Quantity, rank: number): string {
  const text = printed(quantity);
  return (RANKS[bare(quantity).type] ?? 4) > rank ? text : `(${text})`;
}

function callText({ name, args, text }: Quantity & { type: 'call' }): string {
  const [x, by] = args.map(printed);
  if (name === 'about') return x;
  if (name === 'R0') return SPECIAL.R0;
  if (name === 'best' || name === 'stationary') return `${x}*`;
  if (name === 'optimal') return x;
  if (name === 'at') return by;
  if (name === 'first' || name === 'second') return `${x}_${name === 'first' ? 1 : 2}*`;
  if (name === 'diff') return `∂${tight(args[0], 3)}/∂${by}`;
  if (name === 'index')
    return x === SPECIAL.R0 ? (by.length > 1 ? `Υ_{${by}}` : `Υ_${by}`) : `Υ^{${x}}_{${by}}`;
  if (name === 'shifted') return `(λI − ${x})`;
  if (name.startsWith('#')) return text;
  return `${nameText(name)}(${args.map(printed).join(', ')})`;
}

/** A formula or a value for a sentence: `max(0.5, 1)` may become `max(0,5; 1)`. */
export const withMarks = (text: string): string =>
  joinItems(text.replace(/\d*\.\d+/g, (numeral) => withMark(numeral)).split(', '));

export const quoted = (quantity: Quantity): string => withMarks(printed(quantity));

export function printed(quantity: Quantity): string {
  const rows = quantity.type === 'brackets' && matrixRows(quantity);
  if (rows) return `[${rows.map((row) => `[${row.map(printed).join(', ')}]`).join(', ')}]`;
  switch (quantity.type) {
    case 'number':
      return quantity.digits;
    case 'name':
      return nameText(quantity.name);
    case 'call':
      return callText(quantity);
    case 'mark':
      return tight(quantity.of, 3) + (MARKS[quantity.mark] ?? quantity.mark);
    case 'negate':
      return `−${tight(quantity.of, 1)}`;
    case 'reciprocal':
      return `1/${tight(quantity.of, 2)}`;
    case 'power':
      return `${tight(quantity.base, 3)}^${tight(quantity.exponent, 3)}`;
    case 'sum':
      return quantity.items
        .map((item, i) => {
          if (item.type === 'negate') return `${i ? ' − ' : '−'}${tight(item.of, 1)}`;
          return (i ? ' + ' : '') + tight(item, i ? 1 : 0);
        })
        .join('');
    case 'product':
      return quantity.items
        .map((written, i) => {
          const item = written.type === 'product' && !written.items[1] ? written.items[0] : written;
          if (item.type === 'reciprocal') return `${i ? '' : 1}/${tight(item.of, 2)}`;
          return (i ? '·' : '') + tight(item, 1);
        })
        .join('');
    case 'brackets':
      if (quantity.items.length === 1) return printed(quantity.items[0]);
      return `(${quantity.items.map(printed).join(', ')})`;
    case 'chain':
      return quantity.terms
        .map(printed)
        .reduce(
          (all, term, i) =>
            `${all} ${SIGNS[quantity.relations[i - 1]] ?? quantity.relations[i - 1]} ${term}`,
        );
    case 'logic':
      return `${printed(quantity.left)} ${quantity.operator} ${printed(quantity.right)}`;
    case 'not':
      return `not ${printed(quantity.of)}`;
    case 'shown':
      return printed(quantity.of);
  }
}
