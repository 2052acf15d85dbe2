import type { MDXContent } from 'astro';
import { fail } from './source/fault.ts';
import type { Page } from './source/pages.ts';

const modules = import.meta.glob<{ Content: MDXContent }>('/content/**/{chapters,pages}/*.mdx');

/** A page's compiled text, once it is sure to use no component but these and its imports. */
export async function compiledPage(page: Page, components: object): Promise<MDXContent> {
  for (const { name, place } of page.elements) {
    if (!(name in components) && !page.code.split(/\W+/).includes(name)) {
      fail(place, `unknown component <${name}>: those in src/book/components.ts can be used`);
    }
  }
  return (await modules[`/${page.file}`]()).Content;
}
