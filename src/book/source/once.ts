import { cached } from '../../common/cached.ts';
import { sourcesMayChange } from './files.ts';

const known = new Map<unknown, unknown>();

/**
 * What `compute` gives for the part of the book that `key` stands for, computed once in a build.
 * A part is rendered several times: on its page, in the printed book, and perhaps in an embed.
 */
export const oncePerBuild = <T>(key: unknown, compute: () => T): T =>
  sourcesMayChange() ? compute() : (cached(known, key, compute) as T);
