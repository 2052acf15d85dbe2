import { parse, type HTMLElement } from 'node-html-parser';
import { rootPath, withBase } from '../../common/base.ts';
import { nameLabel, runsOf } from '../../common/label.ts';
import { joinItems } from '../../common/numbers.ts';
import { bookWords as words } from '../../common/words/book.ts';
import { escapeHtml } from '../maths.ts';
import type { Page } from '../source/pages.ts';
import { setFormulasAside } from './formulas-aside.ts';

/** The id that a page, or something on it, has when all pages are one document. */
export const boundId = (page: Page, id = ''): string => (id ? `${page.slug}--${id}` : page.slug);

export interface Binding {
  /** The pages that are in the document. */
  pages: Page[];
  /** The site's origin, for links that must work from a PDF. */
  origin: string;
}

/** Makes a rendered page part of one still document, and takes its solutions out for the back. */
export function bindPage(
  html: string,
  page: Page,
  binding: Binding,
): { text: string; solutions: string } {
  const { rest, restore } = setFormulasAside(html);
  const root = parse(rest);
  for (const part of root.querySelectorAll('script, template')) part.remove();
  for (const island of root.querySelectorAll('astro-island'))
    island.replaceWith(...island.childNodes);
  for (const details of root.querySelectorAll('details')) details.setAttribute('open', '');
  // An SVG's ids are used from its own attributes, and already hold their figure's id.
  const inPictures = new Set(root.querySelectorAll('svg *'));
  for (const part of root.querySelectorAll(
    '[id], [href], [for], [aria-labelledby], [aria-describedby]',
  )) {
    if (!inPictures.has(part)) rescope(part, page, binding);
  }

  let solutions = '';
  const byId = new Map(
    root.querySelectorAll('[data-figure], [data-exercise]').map((part) => [part.id, part]),
  );
  for (const { id, kind, label, href } of page.entries) {
    const part = byId.get(boundId(page, id));
    if (part && kind === 'exercise') solutions += takeSolution(part, label);
    if (part && kind === 'figure') stillFigure(part, binding.origin + href);
  }
  for (const part of root.querySelectorAll('.no-print')) part.remove();
  return { text: restore(root.toString()), solutions: restore(solutions) };
}

function rescope(part: HTMLElement, page: Page, { pages, origin }: Binding): void {
  for (const name of ['id', 'for', 'aria-labelledby', 'aria-describedby']) {
    const ids = part.getAttribute(name);
    if (ids)
      part.setAttribute(
        name,
        ids.replace(/\S+/g, (id) => boundId(page, id)),
      );
  }
  const href = part.getAttribute('href') ?? '';
  const [path, id] = href.split('#');
  const target = path ? pages.find((other) => withBase(other.path) === path) : page;
  if (href && target) part.setAttribute('href', `#${boundId(target, id)}`);
  else if (href.startsWith(rootPath())) part.setAttribute('href', origin + href);
}

/** A figure's controls become a line of the values used, and its address leads to the live one. */
function stillFigure(figure: HTMLElement, address: string): void {
  const values = figure
    .querySelectorAll('input[type=text][name]')
    .map(({ attributes }) => attributes)
    .filter(({ name, value }) => value && !name.startsWith('_'))
    .map(({ name, value }) => `<span>${symbolHtml(name)} = ${escapeHtml(value)}</span>`);
  const controls = '.presets, .sliders, .toolbar, .figure-bar, .figure-drawers, details, button';
  for (const control of figure.querySelectorAll(controls)) control.remove();
  const used = values.length > 0 ? `${words.valuesUsed} ${joinItems(values)}.<br>` : '';
  const link = `<a href="${escapeHtml(address)}">${escapeHtml(address)}</a>`;
  const caption = figure.querySelector('figcaption') ?? figure;
  caption.insertAdjacentHTML('beforeend', `<div class="figure-record">${used}${link}</div>`);
}

const symbolHtml = (name: string): string =>
  runsOf(nameLabel(name))
    .map(({ text, italic, script }) => {
      const letters = italic ? `<var>${escapeHtml(text)}</var>` : escapeHtml(text);
      return script === 'sub' ? `<sub>${letters}</sub>` : letters;
    })
    .join('');

function takeSolution(exercise: HTMLElement, label: string): string {
  const solution = exercise.querySelector('details.solution');
  if (!solution) return '';
  const id = `${exercise.id}--solution`;
  solution.querySelector('summary')?.remove();
  const head = `<a class="run-in" href="#${exercise.id}">${label}</a>`;
  const moved = `<div id="${id}" class="moved-solution">${head}${solution.innerHTML}</div>`;
  solution.replaceWith(
    `<p class="to-solution"><a href="#${id}">${words.solution} <span data-page="${id}"></span></a></p>`,
  );
  return moved;
}
