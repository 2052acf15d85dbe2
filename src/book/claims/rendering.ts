import { pageAt } from '../source/catalogue.ts';
import type { Place } from '../source/fault.ts';
import { oncePerBuild } from '../source/once.ts';
import { expandNumbers } from './numbers.ts';
import type { Use } from './page.ts';

const lineAt = (place: Place): number => Number(place.split(':').at(-1));

/** A component's use, from the props that it is rendered with. */
export function useOfProps({ place, ...attributes }: { place: Place }): Use {
  return { page: pageAt(place), line: lineAt(place), attributes };
}

export const holdsNumbers = (tex: string): boolean => /\\num(?![A-Za-z])/.test(tex);

/** A formula of a page, with the value of each `\num` in it. */
export const withNumbers = (tex: string, place: Place): string =>
  holdsNumbers(tex)
    ? oncePerBuild(`${place} ${tex}`, () => expandNumbers(tex, pageAt(place), lineAt(place)))
    : tex;
