import { spawnSync } from 'node:child_process';
import { globSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { pathToFileURL } from 'node:url';
import typescript from 'typescript';
import { expect, test } from 'vitest';

const filesIn = (pattern) => globSync(pattern).map((file) => file.replaceAll('\\', '/'));

/** The project's own files that a file imports: types, re-exports and `import()` included. */
function importsOf(file) {
  return typescript
    .preProcessFile(readFileSync(file, 'utf8'))
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => posix.join(posix.dirname(file), fileName));
}

/** Depth first: a circle is a step back to a file on the path so far. */
function circlesIn(imports) {
  const [circles, done] = [[], new Set()];
  const visit = (file, path) => {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(' → '));
    else if (!done.has(file)) {
      for (const next of imports[file] ?? []) visit(next, [...path, file]);
      done.add(file);
    }
  };
  for (const file of Object.keys(imports)) visit(file, []);
  return circles;
}

test('a circle of imports is found, through types too', () => {
  expect(circlesIn({ a: ['b', 'd'], b: ['c', 'd'], c: ['a'] })).toEqual(['a → b → c → a']);
  expect(importsOf('src/numerics/ode/ode.ts')).toContain('src/numerics/system.ts');
});

test('src/ has no circle of imports', () => {
  const files = filesIn('src/**/*.{ts,tsx,astro}');
  const imports = Object.fromEntries(files.map((file) => [file, importsOf(file)]));
  // The one exception is a true recursion: a component that shows part of a page needs them all.
  const [excerpt, components] = ['src/book/excerpt.ts', 'src/book/components.ts'];
  expect(imports[excerpt]).toContain(components);
  imports[excerpt] = imports[excerpt].filter((file) => file !== components);
  expect(circlesIn(imports)).toEqual([]);
});

test('every file of the layers that have no host loads in plain Node', () => {
  const urls = ['common', 'numerics', 'import', 'claims', 'report', 'figures'].flatMap((layer) => {
    const files = filesIn(`src/${layer}/**/*.ts`);
    expect(files.length, layer).toBeGreaterThan(0);
    return files.map((file) => pathToFileURL(file).href);
  });
  const input = `for (const url of ${JSON.stringify(urls)}) await import(url);`;
  const { status, stderr } = spawnSync(process.execPath, ['--input-type=module'], {
    input,
    encoding: 'utf8',
  });
  expect(status, stderr).toBe(0);
});
