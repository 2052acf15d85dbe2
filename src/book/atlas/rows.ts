/** One row for each plate of a page, made from its model's file and from what the plate holds. */
import { withBase } from '../../common/base.ts';
import { atlasWords as words } from '../../common/words/atlas.ts';
import { compartmentColours, type Colour } from '../../figures/colours.ts';
import { nameToTex, toTex } from '../../numerics/expression/tex.ts';
import { setUp } from '../../numerics/problem.ts';
import type { Values } from '../../numerics/system.ts';
import { formRows } from '../claims/forms.ts';
import { useOf } from '../claims/page.ts';
import { bookModel } from '../content/models.ts';
import { allPages, type Page } from '../source/catalogue.ts';
import { fail, located } from '../source/fault.ts';
import { oncePerBuild } from '../source/once.ts';
import { labelOf } from '../source/numbering.ts';
import type { Element } from '../source/scan.ts';
import { outcomesOf, suppliesOf } from './traits.ts';

/** Text may hold formulas between dollar signs. */
export interface Row {
  /** The title of the section that holds the plate. */
  group: string;
  title: string;
  id: string;
  compartments: { symbol: string; colour: Colour }[];
  chapters: { label: string; href: string }[];
  incidence: string[];
  supply: string;
  r0: { formula: string; note?: string };
  outcome: string;
}

export function rowsOf(page: Page): Row[] {
  let group = '';
  return page.elements.flatMap((element) => {
    if (element.name === 'Heading' && !element.parent) group = element.text;
    return element.name === 'Plate'
      ? [{ ...oncePerBuild(element, () => rowOf(page, element)), group }]
      : [];
  });
}

function rowOf(page: Page, plate: Element): Omit<Row, 'group'> {
  const [heading, figure] = ['Heading', 'Figure'].map(
    (name) =>
      plate.children.find((child) => child.name === name) ??
      fail(plate.place, `To be compared, a plate needs a ${name.toLowerCase()}.`),
  );
  const { model, system } = bookModel(String(figure.attributes.model));
  const values = (figure.attributes.set ?? {}) as Values;
  const problem = setUp(system, values);
  const colours = compartmentColours(system);
  const supplies = suppliesOf(problem).map((supply) => words.supplies[supply]);
  const outcomes = located(figure.place, () => outcomesOf(problem));
  return {
    title: heading.text,
    id: String(heading.attributes.id),
    compartments: system.compartments.map(({ name }, i) => ({
      symbol: `$${nameToTex(name)}$`,
      colour: colours[i],
    })),
    chapters: chaptersOf(plate),
    incidence: model.flows
      .filter(({ newInfection }) => newInfection)
      .map(({ rate }) => `$\\displaystyle ${toTex(rate)}$`),
    supply: supplies.join(', ') || words.noSupply,
    r0: r0Of(page, plate, values),
    outcome: outcomes.map((outcome) => words.outcomes[outcome]).join(', ') || words.none,
  };
}

/** The last row of the plate's displayed formula, which the claims test against the model. */
function r0Of(page: Page, plate: Element, values: Values): Row['r0'] {
  const form = plate.children.find(
    ({ name, attributes }) => name === 'ClosedForm' && !attributes.inline,
  );
  if (!form) return { formula: words.none };
  const rows = formRows(useOf(page, form));
  const defined = rows.slice(0, -1).map(([left]) => `$${left}$`);
  const fixed = Object.entries(values).map(([name, value]) => `$${nameToTex(name)} = ${value}$`);
  return {
    formula: `$\\displaystyle ${rows.at(-1)![1].replace(/^\s*=/, '')}$`,
    note: defined.length ? words.onPlate(defined) : fixed.length ? words.onlyFor(fixed) : undefined,
  };
}

/** The chapters that the plate refers to, as a whole or by a part. */
function chaptersOf({ children }: Element): Row['chapters'] {
  const targets = children.flatMap(({ name, attributes: { to } }) =>
    name === 'Ref' ? [String(to)] : [],
  );
  return allPages()
    .filter(({ slug }) => targets.some((to) => to === `ch-${slug}` || to.startsWith(`${slug}/`)))
    .flatMap(({ number, path }) =>
      number ? [{ label: labelOf('chapter', number), href: withBase(path) }] : [],
    );
}
