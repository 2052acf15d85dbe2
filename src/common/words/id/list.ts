import type * as english from '../list.ts';

export const list: typeof english.list = (items) => new Intl.ListFormat('id').format(items);
