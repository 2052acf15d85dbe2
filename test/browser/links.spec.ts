import { test } from '@playwright/test';
import { parse } from 'node-html-parser';
import { existsSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { setFormulasAside } from '../../src/book/print/formulas-aside.ts';
import { allLanguages, folderOf } from '../../src/common/languages.ts';
import { expect } from './expect.ts';
import {
  BASE,
  chapters,
  FOLDER,
  htmlOf,
  languageAt,
  readingRoutes,
  REPOSITORY,
  routes,
  SITE,
} from './site.ts';

// In one worker, so that each page is parsed once.
test.describe.configure({ mode: 'default' });

const parsed = new Map();
/** Without its formulas, in which KaTeX allows no id, link or source. */
const documentOf = (route) =>
  parsed.get(route) ?? parsed.set(route, parse(setFormulasAside(htmlOf(route)).rest)).get(route);
const ids = new Map();
const idsOf = (route) =>
  ids.get(route) ??
  ids
    .set(
      route,
      documentOf(route)
        .querySelectorAll('[id]')
        .map((e) => e.id),
    )
    .get(route);

test('every link within the site leads to a file, and every anchor to an element', () => {
  const broken = [];
  for (const route of routes()) {
    for (const element of documentOf(route).querySelectorAll('[href], [src]')) {
      const address = element.getAttribute('href') ?? element.getAttribute('src');
      const url = new URL(address, SITE + BASE + route);
      if (url.origin !== SITE) continue;
      const path = decodeURIComponent(url.pathname.slice(BASE.length));
      const isPage = path === '' || path.endsWith('/');
      // In the Workbench's addresses, #name=value is state and no anchor.
      const anchor = url.hash.includes('=') ? '' : decodeURIComponent(url.hash.slice(1));
      const arrives =
        url.pathname.startsWith(BASE) &&
        existsSync(`${FOLDER}/${path}${isPage ? 'index.html' : ''}`) &&
        (!anchor || !isPage || idsOf(path).includes(anchor));
      if (!arrives) broken.push(`/${route} -> ${address}`);
    }
  }
  expect(routes()).toEqual(expect.arrayContaining(allLanguages.map(folderOf)));
  expect(broken).toEqual([]);
});

test('no page uses an id twice', () => {
  const repeated = routes().flatMap((route) => {
    const seen = new Set();
    return idsOf(route)
      .filter((id) => seen.has(id) || !seen.add(id))
      .map((id) => `/${route}#${id}`);
  });
  expect(repeated).toEqual([]);
});

test('every page has a title, a description and a policy that forbids eval', () => {
  for (const route of routes()) {
    const head = documentOf(route).querySelector('head');
    const policy = head.querySelector('meta[http-equiv="content-security-policy"]');
    expect(head.querySelector('title').text, route).toMatch(/^[^$\\]{5,}$/);
    expect(
      head.querySelector('meta[name=description]').getAttribute('content'),
      route,
    ).toBeTruthy();
    expect(policy.getAttribute('content'), route).toContain("default-src 'self'");
    expect(policy.getAttribute('content'), route).not.toContain("'unsafe-eval'");
  }
});

test('a page leads out of its language only by a link that says so', () => {
  const strays = routes().flatMap((route) =>
    documentOf(route)
      .querySelectorAll('[href]:not([hreflang], [data-switch], [rel=canonical]), [src]')
      .map((element) => element.getAttribute('href') ?? element.getAttribute('src'))
      .filter(
        (path) =>
          path.startsWith(BASE) && languageAt(path.slice(BASE.length)) !== languageAt(route),
      )
      .map((path) => `/${route} -> ${path}`),
  );
  expect(strays).toEqual([]);
});

test('every page for reading is in the sitemap, and names the languages that it is written in', () => {
  const sitemap = readFileSync(`${FOLDER}/sitemap.xml`, 'utf8');
  const expected = [];
  for (const route of readingRoutes()) {
    const pageIn = (language) => documentOf(folderOf(language) + route);
    const addressIn = (language) => SITE + BASE + folderOf(language) + route;
    const written = allLanguages.filter(
      (language) => !pageIn(language).querySelector('article[lang]'),
    );
    const versions =
      written.length < 2
        ? []
        : [
            ...written.map((language) => `${language} ${addressIn(language)}`),
            `x-default ${addressIn('en')}`,
          ];
    expected.push(...written.map(addressIn));
    for (const language of allLanguages) {
      const links = pageIn(language).querySelectorAll('head > link[hreflang]');
      expect(pageIn(language).querySelector('html').getAttribute('lang')).toMatch(
        new RegExp(`^${language}`),
      );
      expect(
        links.map(({ attributes }) => `${attributes.hreflang} ${attributes.href}`).sort(),
        route,
      ).toEqual(versions);
    }
  }
  const listed = [...sitemap.matchAll(/<loc>(.*?)<\/loc>/g)].map((match) => match[1]);
  expect(listed.sort()).toEqual(expected.sort());
  expect(sitemap).toContain(`<xhtml:link rel="alternate" hreflang="id" href="${SITE}${BASE}id/"/>`);
});

for (const [language, locale, preview] of [
  ['en', 'en_GB', 'preview.png'],
  ['id', 'id_ID', 'id/preview-id.png'],
]) {
  const folder = folderOf(language);

  test(`a shared link to /${folder} has its locale and its picture`, () => {
    const content = (name) =>
      documentOf(folder).querySelector(`[property="og:${name}"]`).getAttribute('content');
    expect([content('locale'), content('image')]).toEqual([locale, SITE + BASE + preview]);
    expect(existsSync(`${FOLDER}/${preview}`)).toBe(true);
  });

  test(`/${folder}glossary/ links to its source in the repository that built it`, () => {
    const links = documentOf(`${folder}glossary/`)
      .querySelectorAll('footer a')
      .map((a) => a.getAttribute('href'));
    expect(links).toContainEqual(
      expect.stringContaining(`/${REPOSITORY}/edit/main/content/${folder}pages/glossary.mdx`),
    );
    expect(links).toContainEqual(expect.stringContaining(`/${REPOSITORY}/issues/new?title=`));
  });

  test(`/${folder}errata/ holds every erratum, with a link to its chapter`, () => {
    const shown = chapters(language).flatMap((route) =>
      documentOf(route)
        .querySelectorAll('.erratum')
        .map(({ id }) => `${BASE}${route}#${id}`),
    );
    const gathered = documentOf(`${folder}errata/`)
      .querySelectorAll('.shown-in a')
      .map((a) => a.getAttribute('href'));
    expect(gathered.sort()).toEqual(shown.sort());
  });
}

for (const route of allLanguages.flatMap((language) => chapters(language))) {
  test(`/${route} is at most 250 kB of gzipped HTML`, () => {
    expect(gzipSync(htmlOf(route)).length).toBeLessThanOrEqual(250_000);
  });
}
