import type { Plugin } from 'vite';

/** Each group also takes in what its modules import, unless an earlier group has. */
const GROUPS = {
  // The chrome of every page needs these, and must not wait for a figure's code.
  base: /src\/common\/base\.ts|preload-helper/,
  figure: /src\/widgets\/figure\/BookFigure\.tsx$|@astrojs\/preact\/dist\/client/,
  solver: /src\/(numerics\/ode\/simulate|figures\/(kind|colours|formula|polylines))\.ts$/,
  // With the search for equilibria. Every chapter has a simulation.
  simulation: /src\/figures\/kinds\/simulation\/describe\.ts$/,
  // Kinds that are met together, each with the small modules that it alone would import.
  small: /src\/(figures\/kinds\/(curve|flow)\/describe|numerics\/linalg\/eigenvector)\.ts$/,
  contour: /src\/numerics\/analysis\/regions\/(contour|cells)\.ts$/,
  bifurcation: /src\/figures\/kinds\/bifurcation\/describe\.ts$/,
  eigenvalues: /src\/figures\/kinds\/(eigenvalues|hurwitz)\/describe\.ts$/,
  sensitivity: /src\/figures\/kinds\/sensitivity\/describe\.ts$/,
  phase: /src\/figures\/kinds\/phase\/describe\.ts$/,
};

/** Left alone, the bundler cuts what every figure needs into thirty files, which compress badly. */
export function clientChunks(): Plugin {
  const groups = Object.entries(GROUPS).map(([name, pattern], i, all) => ({
    name,
    test: (id: string) => pattern.test(id.replaceAll('\\', '/')),
    priority: all.length - i,
  }));
  return {
    name: 'client-chunks',
    enforce: 'pre',
    // With nothing to preload, the bundler's helper would be 600 bytes that do nothing.
    load: {
      filter: { id: /vite\/preload-helper/ },
      handler: () => 'export const __vitePreload = (load) => load();',
    },
    configEnvironment(name) {
      if (name !== 'client') return null;
      return {
        build: {
          // Preloading needs a document, and the figures' worker imports the same files as the page.
          modulePreload: false,
          rolldownOptions: {
            output: { codeSplitting: { groups } },
            // d3-array calls these as it loads, which would keep them though only its ticks are used.
            treeshake: { manualPureFunctions: ['bisector', 'Blur2', 'shuffler'] },
          },
        },
      };
    },
  };
}
