/** Proves that a translated page differs from its original in nothing but words. */
import { termAt } from '../content/glossary.ts';
import { passagesOf, type Passage } from './passages.ts';

export interface Text {
  file: string;
  source: string;
}

/** The items of `these` that `those` has less often. */
function surplus(these: string[], those: string[]): string[] {
  const left = [...those];
  return these.filter((item) => !left.includes(item) || !left.splice(left.indexOf(item), 1));
}

const sectionsOf = ({ source, file }: Text): Map<string, Passage[]> =>
  Map.groupBy(
    passagesOf(source, file, (place, name) => termAt(place, name).key),
    (passage) => passage.section,
  );

/** One message for each difference, which begins with the translation's file and line. */
export function differences(original: Text, translation: Text): string[] {
  const [wanted, found] = [original, translation].map(sectionsOf);
  const messages: string[] = [];
  const say = (line: number, message: string, from: Passage): void =>
    void messages.push(`${translation.file}:${line}: ${message} (${original.file}:${from.line})`);

  function compare(originals: Passage[], translations: Passage[]): void {
    for (let i = 0; i < Math.max(originals.length, translations.length); i++) {
      const [one, other] = [originals.at(i), translations.at(i)];
      const { line } = other ?? translations.at(-1)!;
      if (!one || !other || one.kind !== other.kind || one.depth !== other.depth) {
        // What follows is out of step, and would give nothing but noise.
        const [has, needs] = [other, one].map((passage) => passage?.kind ?? 'nothing more');
        return say(line, `has ${has} where the original has ${needs}`, one ?? originals.at(-1)!);
      }
      for (const fact of surplus(one.facts, other.facts)) say(line, `lacks ${fact}`, one);
      for (const fact of surplus(other.facts, one.facts)) say(line, `adds ${fact}`, one);
    }
  }

  const [wantedIds, foundIds] = [wanted, found].map((sections) => [...sections.keys()]);
  if (wantedIds.join() !== foundIds.join()) {
    const at = [...wantedIds, undefined].findIndex((id, i) => id !== foundIds[i]);
    const [has, needs] = [foundIds[at], wantedIds[at]].map((id) => (id ? `#${id}` : 'no section'));
    const line = found.get(foundIds[at])?.[0].line ?? 1;
    messages.push(`${translation.file}:${line}: has ${has} where the original has ${needs}`);
  }
  for (const [id, passages] of wanted) if (found.has(id)) compare(passages, found.get(id)!);
  return messages;
}
