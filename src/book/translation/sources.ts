/** The record of the English from which each translation was made: a hash of each section. */
import { hash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { parse } from 'yaml';
import { ORIGINAL, type Language } from '../../common/languages.ts';
import { readCached } from '../source/files.ts';
import { fileIn } from '../source/languages.ts';
import { scan } from '../source/scan.ts';

/** Hashes by section. */
export type Hashes = Record<string, string>;

/** The section that stands before a page's first heading, and all of a file of words. */
export const TOP = '(top)';

const recordFile = (language: Language): string => fileIn(language, 'content/sources.json');

/** By the path of each English file. */
function recordOf(language: Language): Record<string, Hashes | undefined> {
  const file = recordFile(language);
  return existsSync(file) ? readCached(file, (text) => JSON.parse(text)) : {};
}

/** A page is parted at its headings, and a YAML file at its keys. */
function sectionsOf(text: string, file: string): [string, string][] {
  if (file.endsWith('.yaml')) {
    return Object.entries(parse(text)).map(([key, value]) => [key, JSON.stringify(value)]);
  }
  if (!file.endsWith('.mdx')) return [[TOP, text]];
  const starts = scan(text, file)
    .elements.filter(({ name }) => name === 'Heading' || name === 'Summary')
    .map(({ attributes, line }) => ({ id: String(attributes.id ?? 'summary'), line }));
  const lines = text.split('\n');
  return [{ id: TOP, line: 1 }, ...starts].map(({ id, line }, i) => [
    id,
    lines.slice(line - 1, (starts.at(i)?.line ?? Infinity) - 1).join('\n'),
  ]);
}

/** Spaces and line breaks do not count. */
export function hashesOf(text: string, file: string): Hashes {
  const digest = (section: string): string =>
    hash('sha256', section.replace(/\s+/g, ' ').trim()).slice(0, 12);
  const sections = sectionsOf(text.replace(/^\uFEFF|\r(?=\n)/g, ''), file);
  return Object.fromEntries(sections.map(([id, section]) => [id, digest(section)]));
}

/** The sections that have been edited, added or removed. */
export const changedSections = (then: Hashes, now: Hashes): string[] =>
  Object.keys({ ...now, ...then }).filter((id) => then[id] !== now[id]);

const presentHashes = (original: string): Hashes =>
  hashesOf(readFileSync(original, 'utf8'), original);

/** What has changed in the original of `file` since it was translated; all, if that is unknown. */
export function staleSections(language: Language, file: string): string[] {
  const original = fileIn(ORIGINAL, file);
  if (file === original || !existsSync(original)) return [];
  return changedSections(recordOf(language)[original] ?? {}, presentHashes(original));
}

/** Records that the translations of these files follow their originals as they now stand. */
export function acceptTranslations(language: Language, files: string[]): void {
  const accepted = files
    .map((file) => fileIn(ORIGINAL, file))
    .map((original) => [original, presentHashes(original)]);
  const entries = Object.entries({ ...recordOf(language), ...Object.fromEntries(accepted) })
    .filter(([original]) => existsSync(original))
    .sort(([a], [b]) => (a < b ? -1 : 1));
  writeFileSync(recordFile(language), `${JSON.stringify(Object.fromEntries(entries), null, 2)}\n`);
}
