/** Axe for whole pages, which have some ten thousand elements each. */
import axe from 'axe-core';

export const WCAG = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

/** Runs in the page, which stands still meanwhile: so axe need not ask the same thing twice. */
async function runAxe([context, options]) {
  const remembering = (compute, known = new Map()) => {
    return (key) => known.get(key) ?? known.set(key, compute(key)).get(key);
  };
  const { getComputedStyle } = window;
  const styleOf = remembering((element) => {
    const style = getComputedStyle(element);
    return Object.assign(style, {
      getPropertyValue: remembering(style.getPropertyValue.bind(style)),
    });
  });
  window.getComputedStyle = (element, pseudo) =>
    pseudo ? getComputedStyle(element, pseudo) : styleOf(element);

  const { Color } = window.axe.commons.color;
  const { parseString } = Color.prototype;
  const colourOf = remembering((text) => parseString.call(new Color(), text));
  Color.prototype.parseString = function (text) {
    const { r, g, b, alpha } = colourOf(text);
    return Object.assign(this, { r, g, b, alpha });
  };

  const { violations } = await window.axe.run(context, { ...options, resultTypes: ['violations'] });
  window.getComputedStyle = getComputedStyle;
  Color.prototype.parseString = parseString;
  return violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.target} ${node.failureSummary}`),
  );
}

/**
 * `only` holds tags or ids of rules, and all rules are run without it. Playwright's wrapper would
 * load axe twice for each call, and so always run it cold.
 */
export async function violations(page, { only, skipped = [], include = [], exclude = [] }) {
  if (await page.evaluate(() => !window.axe)) await page.evaluate(axe.source);
  const rules = Object.fromEntries(skipped.map((rule) => [rule, { enabled: false }]));
  return page.evaluate(runAxe, [
    { include, exclude },
    { runOnly: only, rules },
  ]);
}
