/** Numbers that are computed when the book is built: `<Num>`, and `\num` inside a formula. */
import { formatNumber, joinItems, NEUTRAL } from '../../common/numbers.ts';
import type { Notation, NumberFormat } from '../../common/numbers.ts';
import { notationAt } from '../decimals.ts';
import { fail, located } from '../source/fault.ts';
import { checkClaim } from './check.ts';
import { placeOf, quantityOf, textOf, type Source, type Use } from './page.ts';
import { settled } from '../../claims/approx.ts';
import { evaluate } from '../../claims/evaluate.ts';
import { matrixTex } from '../../claims/tex.ts';
import { matrixOf } from '../../claims/value.ts';
import { allowOnly, FIXING, fixedScope } from './setting.ts';

type Style = NonNullable<NumberFormat['style']>;

const FLAGS = ['percent', 'sign', 'zeros', 'wrong', 'output'];
const OPTIONS = [...FIXING, 'digits', 'decimals', 'printed'];

/** A whole number from `least` to 15, if the attribute is there. */
export function countOf(use: Use, attribute: string, least: number): number | undefined {
  if (use.attributes[attribute] === undefined) return undefined;
  const count = Number(textOf(use, attribute));
  if (Number.isInteger(count) && count >= least && count <= 15) return count;
  return fail(placeOf(use), `${attribute} must be a whole number from ${least} to 15.`);
}

/** What a program prints has a point in every language. */
const notationOf = (use: Use): Notation =>
  use.attributes.output ? NEUTRAL : notationAt(placeOf(use));

function written(value: number, use: Use, style: Style): string {
  const { percent, sign, zeros } = use.attributes;
  const decimals = countOf(use, 'decimals', 0);
  const notation = notationOf(use);
  const format = {
    digits: countOf(use, 'digits', 1),
    sign: !!sign,
    zeros: !!zeros,
    style,
    notation,
  };
  let shown = percent ? 100 * value : value;
  if (decimals !== undefined) {
    shown = Number(shown.toFixed(decimals));
    format.digits = Math.max(1, decimals + 1 + Number(shown.toExponential().split('e')[1]));
    format.zeros = true;
  }
  return formatNumber(shown, format) + (percent ? (style === 'tex' ? '\\%' : '%') : '');
}

/** Printed numbers keep the digits that they were printed with. */
function asPrinted(text: string, style: Style, notation: Notation): string {
  const parted = text.includes('.') ? text.replaceAll(',', notation.separator) : text;
  return parted.replace(/-?(\d+(?:\.\d+)?)(?:e[+-]?\d+)?/gi, (whole, mantissa: string) => {
    const digits = Math.max(1, mantissa.replace('.', '').replace(/^0+/, '').length);
    return formatNumber(Number(whole), { digits, zeros: true, style, notation });
  });
}

/** What a `<Num>` shows. */
export function numberText(use: Use, style: Style = 'text'): string {
  allowOnly(use, ['of', ...FLAGS, ...OPTIONS]);
  const printed = textOf(use, 'printed');
  if (printed !== undefined) {
    return (
      asPrinted(printed, style, notationOf(use)) +
      (use.attributes.percent ? (style === 'tex' ? '\\%' : '%') : '')
    );
  }
  if (use.attributes.wrong) fail(placeOf(use), 'A wrong number needs printed="…".');
  const quantity = quantityOf(use, 'of');
  return located(placeOf(use), () => {
    const matrix = matrixOf(evaluate(quantity, fixedScope(use)), quantity.text);
    if (!matrix.flat().every(({ value }) => Number.isFinite(value))) {
      throw new Error(`${quantity.text} is not a finite number.`);
    }
    const rows = matrix.map((row) => row.map((entry) => written(settled(entry), use, style)));
    if (rows.length > 1 && style === 'tex') return matrixTex(rows);
    if (rows.length > 1) throw new Error('A matrix goes in a formula, as \\num{…}.');
    const [row] = rows;
    return row.length > 1
      ? `(${joinItems(row, style === 'tex' ? '\\,\\allowbreak ' : ' ')})`
      : row[0];
  });
}

/** A number must have a value. A printed one must agree with it, or disagree if marked wrong. */
export function checkNumber(use: Use): void {
  numberText(use, 'tex');
  const printed = textOf(use, 'printed');
  if (printed === undefined) return;
  const { text } = quantityOf(use, 'of');
  const left = use.attributes.percent ? `100*(${text})` : text;
  const attributes = { scenario: 'default', ...use.attributes, of: `${left} ~ ${printed}` };
  const claim = { ...use, attributes };
  located(placeOf(use), () => checkClaim(quantityOf(claim, 'of'), claim));
}

export const NUM = /\\num(?![A-Za-z])\s*(?:\[([^\]]*)\])?\s*(?:\{((?:[^{}]|\{[^{}]*\})*)\})?/g;

/** `\num[endemic, digits=3, beta=0.1]{R0}` as the `<Num>` that it stands for. */
export function useOfNum(page: Source, line: number, options = '', of = ''): Use {
  const attributes: Record<string, unknown> = { of };
  const settings: string[] = [];
  for (const [option] of options.matchAll(/(?:[^,;()]|\((?:[^()]|\([^()]*\))*\))+/g)) {
    const [name, value] = option.split(/=(.*)/s).map((part) => part.trim());
    if (value === undefined)
      attributes[FLAGS.includes(name) ? name : 'scenario'] = FLAGS.includes(name) || name;
    else if (OPTIONS.includes(name)) attributes[name] = value;
    else settings.push(option);
  }
  return { page, line, attributes: { ...attributes, set: settings.join(';') } };
}

/** A formula with each `\num` replaced by its value. */
export const expandNumbers = (tex: string, page: Source, line: number): string =>
  tex.replace(NUM, (_, options, of) => {
    const value = numberText(useOfNum(page, line, options, of), 'tex');
    return value.startsWith('(') ? value : `{${value}}`;
  });
