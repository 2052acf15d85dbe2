/** Formulas are nine tenths of a page's elements and need no change, so they are not parsed. */
export function setFormulasAside(html: string): {
  rest: string;
  restore: (text: string) => string;
} {
  const formulas: string[] = [];
  let [rest, from, depth] = ['', 0, 0];
  for (const { 0: tag, index } of html.matchAll(/<span class="katex">|<span\b|<\/span>/g)) {
    if (depth === 0 && !tag.includes('katex')) continue;
    if (depth === 0) [rest, from] = [rest + html.slice(from, index), index];
    depth += tag === '</span>' ? -1 : 1;
    if (depth > 0) continue;
    rest += `\0${formulas.push(html.slice(from, index + tag.length)) - 1}\0`;
    from = index + tag.length;
  }
  const restore = (text: string): string =>
    text
      .split('\0')
      .map((part, i) => (i % 2 ? formulas[Number(part)] : part))
      .join('');
  return { rest: rest + html.slice(from), restore };
}
