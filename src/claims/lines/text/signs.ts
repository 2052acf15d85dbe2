/** A row in LaTeX, Word, Maple or Unicode, in the plain signs of the language of statements. */
import { locale } from '../../../common/words/locale.ts';
import { normalise } from '../../../numerics/expression/normalise.ts';
import { closerOf, replaceGroups, splitOutside } from '../../../common/brackets.ts';

type Rule = [RegExp, string | ((...groups: string[]) => string)];

export const withRules = (text: string, rules: Rule[]): string =>
  rules.reduce((all, [pattern, by]) => all.replace(pattern, by as string), text);

/** Stands for the two stars of I**, until it is known what one star means. */
export const DOUBLE = '‡';

const matrixOf = (rows: string[], between: RegExp): string =>
  `[${rows
    .filter((row) => row.trim())
    .map((row) => `[${splitOutside(row, between).join(', ')}]`)
    .join(', ')}]`;

const latexMatrix = (body: string): string =>
  matrixOf(body.split(/\\\\(?:\[[\d.]{1,8}[a-z]{2}\])?|\\cr(?![A-Za-z])/), /&/g);

/** What the normal form of a model would lose or mistake. */
const BEFORE: Rule[] = [
  [/\\(?:left|right)(?![A-Za-z.]) ?/g, ''],
  [
    /([([|]\s*\{?\s*)\\begin ?\{array\} ?\{[^{}]*\}(.*?)\\end ?\{array\}/g,
    (_, open, body) => open + latexMatrix(body),
  ],
  [
    /\\begin ?\{([pbvBV]|small|)matrix\*?\}([^=]*?)\\end ?\{\w*matrix\*?\}/g,
    (_, kind, body) => (/v/i.test(kind) ? `|${latexMatrix(body)}|` : latexMatrix(body)),
  ],
  [/(?<![_^]\{?)\\(?:text(?:rm|it|normal)?|mbox) ?\{([^{}]*)\}/g, ' $1 '],
  [/\\math(?:cal|scr|frak|bf|bb|rm) (?=\p{L})/gu, ''],
  [/(?<![\p{L}_])maks(?= ?\\?[({[])/gu, 'max'],
  [/\\Re(?![A-Za-z]) ?/g, 'R'],
  [/\^ ?(?:\{ ?\\circ ?\}|\\circ(?![A-Za-z]))|(?<=\p{L})[°ᵒº]/gu, '^0'],
  [/\^ ?[{(] ?(?:(?:[*∗⋆]|\\ast|\\star) ?){2}[})]|\^\*\*(?![\p{L}\d(])|∗∗/gu, DOUBLE],
  [/(?<=[\p{L}\d}])\*\*(?= ?(?:$|[=<>,;/)\]]|[-−+] ))/gu, DOUBLE],
  [/\^ ?\\(?:ast|star)(?![A-Za-z])|\^?[⋆★]/g, '^*'],
  [/(?<=[\p{L}\d}])\*\*\*/gu, '^*^'],
  // Beside a lone star, as in I* = beta*S**I*, two are a mark and a product.
  [/^.*\p{L}\* ?(?:$|[=)/]).*$/u, (row) => row.replace(/(?<=\p{L})\*\*(?=[\p{L}(])/gu, '^* * ')],
  // A spaced star is always a product, and so is never taken for the mark of an equilibrium.
  [/[×·⋅∙•]|\\(?:cdot|times)(?![A-Za-z])/g, ' * '],
  [/\\pm(?![A-Za-z])|\+\/-/g, '±'],
  [/\\q?quad(?![A-Za-z])(?=[\s&]*(?:[-−+*(]|\\q?quad))/g, ' '],
  [/\\(?:Longleftrightarrow|leftrightarrow)(?![A-Za-z])|↔/g, '⇔'],
  [/\\Longrightarrow(?![A-Za-z])/g, '⇒'],
  [/\\(?:land|wedge)(?![A-Za-z])|∧/g, ' and '],
  [/\\forall(?![A-Za-z])|∀/g, ' for all '],
  [/\\boxed(?![A-Za-z])|\\therefore(?![A-Za-z])|[∴├┤▒]|\{\}/g, ' '],
  [/〖/g, '('],
  [/〗/g, ')'],
  [/ (?=\u0307)/g, ''],
  [/(?<=\p{L})\[(\w{1,4})\]/gu, '_{$1}'],
];

const SUBSCRIPT = String.raw`_(?:\{(?:[^{}]|\{[^{}]*\})*\}|[\p{L}\d])`;

const BRACED_NAME = new RegExp(
  String.raw`(?<![_^] ?|\\[A-Za-z]{1,20} ?|\\sqrt\[\d\])\{(\p{L}(?:${SUBSCRIPT})?(?:\^[*0])?'?)\}`,
  'gu',
);

const AFTER: Rule[] = [
  [/\n/g, ' ; '],
  [/ +/g, ' '],
  [/_\{ ?([^{}]*?) ?\}/g, '_{$1}'],
  [/(?<=[\p{L}\d}])\( ?t ?\)/gu, ''],
  [/(?<=[*'])\( ?t ?\)/gu, ''],
  // A star is a mark where it has a power, or where no factor follows.
  [/\^[{(] ?\* ?(?:\^ ?)?(?:\{(\d)\}|(\d)) ?[})]/g, '^*^$1$2 '],
  [/\^\( ?([*0]) ?\)/g, '^$1'],
  [/(?<=[\p{L}\d}])\*(?=$|[-+^]| ?[*=<>~!,;:/)\]}|±]| [-+]|\.(?!\d))/gu, '^*'],
  [/(?<=[\p{L}\d}]) \*(?= ?(?:$|[=<>~,;/)\]^]|[-+] ))/gu, '^*'],
  [/(?<=[\p{L}\d}])\*(?= [\p{L}(\\])/gu, '^*'],
  [new RegExp(String.raw`(\^[*0]|${DOUBLE})(${SUBSCRIPT})`, 'gu'), '$2$1'],
  [/\^\*(_[-+])/g, '$1'],
  [/\^o(?![a-z])|\^\{o\}/g, '^0'],
  [/(?<![A-Za-z])R_?(?:[oO]|\{[oO]\})(?![a-z])/g, 'R_0'],
  [/\^ ?(?:T|\{ ?T ?\}|\{? ?\\top ?\}?)(?<=[)\]]\^.{1,8})/g, ''],
];

/** `\frac{a}{b}` as `((a)/(b))`, so that each later rule meets one kind of fraction. */
function withoutFractions(text: string): string {
  return [...text.matchAll(/\\frac ?(?=\{)/g)].reduceRight((all, { 0: word, index }) => {
    const top = index + word.length;
    const middle = closerOf(all, top);
    const bottom = all.indexOf('{', middle);
    const end = middle < 0 || bottom < 0 || bottom > middle + 2 ? -1 : closerOf(all, bottom);
    if (end < 0) return all;
    const [above, below] = [all.slice(top + 1, middle), all.slice(bottom + 1, end)];
    return `${all.slice(0, index)} ((${above.trim()})/(${below.trim()}))${all.slice(end + 1)}`;
  }, text);
}

/** Whether what is between these is plainly one number, as in `exp(-2,0)` or `(1,0 + x)`. */
const isOperand = (before: string, after: string): boolean =>
  /^ ?[-+*/^]/.test(after) ||
  (/^ ?\)/.test(after) && /(?:[/^]|exp|ln|log|sqrt) ?\( ?-?$/.test(before.slice(-12)));

/** 5,617 and 1.447,77 as decimals. In (ω/μ,0,0) and λ_{1,2} the commas separate. */
function withDecimalPoints(typed: string): string {
  // Where semicolons part a tuple, even 15,0 is one number.
  const text = replaceGroups(typed, /\(/g, (inside) =>
    splitOutside(inside, /;/g).length > 1 && !inside.includes('[')
      ? `(${inside.replace(/(?<![\p{L}\d_.,{])(\d+),0(?![\d,])/gu, '$1.0')})`
      : undefined,
  );
  return text.replace(/(?<![\p{L}\d_.,]|_\{|\[(?=\d,[1-9]\]))\d[\d.,]*\d/gu, (run, at: number) => {
    const isEnclosed = (): boolean => closerOf(`(${text.slice(at)}`, 0) >= 0;
    const isComma = locale.decimalMark === ',';
    const fraction = /^[1-9]\d{0,2}(?:\.\d{3})+,(\d+)$/.exec(run)?.[1];
    // The comma of 1.447,7 could separate only in brackets that have no semicolons.
    if (fraction && (fraction.length > 1 || (isComma && (text.includes(';') || !isEnclosed()))))
      return run.replaceAll('.', '').replace(',', '.');
    if (/^[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+|,\d{3})$/.test(run)) return run.replaceAll(',', '');
    const isListed =
      /,0$/.test(run) &&
      isEnclosed() &&
      !(isComma && isOperand(text.slice(0, at), text.slice(at + run.length)));
    return /^\d+,\d+$/.test(run) && !isListed ? run.replace(',', '.') : run;
  });
}

/**
 * In a row that has a number such as 165.460 or 1,000: the row with that as thousands. In a language
 * with decimal commas, 1,000 has no such reading.
 */
export function withThousands(typed: string): string | undefined {
  const grouped = typed.replace(
    /(?<![\d.,])([1-9]\d{0,2})([.,])(\d{3})(?![.,]?\d)/g,
    (numeral, whole, mark, rest) =>
      mark === ',' && locale.decimalMark === ',' ? numeral : whole + rest,
  );
  return grouped === typed ? undefined : grouped;
}

export function plainSigns(typed: string): string {
  let text = replaceGroups(typed, /■\(/g, (body) => matrixOf(body.split('@'), /&/g));
  text = normalise(withRules(text, BEFORE), 'statement').text;
  text = replaceGroups(text, /_\(/g, (inside) => `_{${inside}}`);
  text = replaceGroups(text, /\b[Mm]atrix ?\(/g, (inside) => inside.replace(/^[\d, ]+/, ''));
  text = replaceGroups(text, /\[(?= ?\[ ?\[)/g, (inside) => inside);
  text = replaceGroups(text, /\{/g, (inside) => {
    const [above, below] = splitOutside(inside, /\\over(?![A-Za-z])/g);
    return below && `{\\frac{${above}}{${below}}}`;
  });
  text = withoutFractions(withRules(text, AFTER));
  // Equation editors put braces round a name, with its marks: {{E}_{0}}, {{I}^{*}}.
  for (let depth = 0; depth < 2; depth++) text = text.replace(BRACED_NAME, '$1');
  // Nothing is divided by a matrix, so one after 1/(ab) is a factor.
  text = withDecimalPoints(text).replace(/(?<=\/ ?\(.{1,400}\)) ?(?=\(? ?\[ ?\[)/g, ' * ');
  // Beside decimal commas, [[1, 2], [3, 4]] is written [[1; 2]; [3; 4]].
  text = replaceGroups(
    text,
    /\[(?= ?\[[^[\],]*;)/g,
    (inside) => `[${inside.replaceAll(';', ',')}]`,
  );
  // Semicolons part the rows of a matrix in MATLAB, and a tuple's entries beside decimal commas.
  return replaceGroups(text, /[([]/g, (inside, [open]) => {
    const parts = splitOutside(inside, /;/g);
    if (parts.length < 2) return undefined;
    if (open === '(') return `(${parts.filter(Boolean).join(', ')})`;
    return matrixOf(
      parts,
      splitOutside(parts[0], /,/g).length > 1 ? /,/g : /(?<=[^-+*/ ]) +(?![-+*/] )/g,
    );
  }).trim();
}
