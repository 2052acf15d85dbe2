import { decimalsInLabel } from '../decimals.ts';
import { labelTranslator } from '../languages/labels.ts';
import type { Place } from '../source/fault.ts';
import { POINTERS, WORDS } from '../translation/passages.ts';

/**
 * A figure's attributes, with its words, and whatever names a curve by those, as the reader sees
 * them. Like its axes and boxes, they have the reader's notation on any page.
 */
export function withReadersWords<Attributes>(written: Attributes, place: Place): Attributes {
  const translate = labelTranslator(place);
  function within(value: unknown, key: string): unknown {
    if (Array.isArray(value)) return value.map((item) => within(item, key));
    // These hold formulas and values, under names of the author's choosing.
    if (value && typeof value === 'object' && !/^(where|set|only)$/.test(key)) {
      return Object.fromEntries(
        Object.entries(value).map(([name, item]) => [name, within(item, name)]),
      );
    }
    const holdsWords = typeof value === 'string' && (WORDS.test(key) || POINTERS.test(key));
    return holdsWords ? decimalsInLabel(translate(value)) : value;
  }
  return within(written, '') as Attributes;
}
