import { separatorOf } from '../../numbers.ts';
import type * as english from '../list.ts';

export const list: typeof english.list = (items) =>
  new Intl.ListFormat('id')
    .formatToParts(items)
    .map(({ type, value }) => (type === 'literal' ? value.replace(',', separatorOf(items)) : value))
    .join('');
