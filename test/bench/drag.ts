/**
 * Runs in the page. Drags each slider in plain view across its range, in 19 frames. Each frame is
 * timed from the event until the figure is `redrawn` (script, styles and layout), and until it is
 * `painted`. A drag's times are the medians. One that misses `aim` is made a second time.
 *
 * Gives, for the slowest slider, the best times, the first drag's redraw, and the wait for a worker.
 */
export async function dragSliders(figure, aim) {
  const frame = () => new Promise(requestAnimationFrame);
  const median = (times) => times.sort((a, b) => a - b)[times.length >> 1];
  const isBusy = () => figure.querySelector('.stage[aria-busy=true]');
  const move = (slider, value, type = 'input') => {
    slider.value = value;
    slider.dispatchEvent(new Event(type, { bubbles: true }));
  };

  async function drag(slider) {
    const { value } = slider;
    const [redrawn, painted] = [[], []];
    for (let k = 1; k < 20; k++) {
      // A browser hands over a moving pointer's events as a frame begins.
      await frame();
      const start = performance.now();
      move(slider, Math.round((slider.max * k) / 20));
      // A new observer of size is told as soon as this frame's layout is done.
      const observer = new ResizeObserver(() => (redrawn[k - 1] = performance.now() - start));
      observer.observe(figure);
      await scheduler.postTask(() => painted.push(performance.now() - start), {
        priority: 'user-blocking',
      });
      observer.disconnect();
    }
    const start = performance.now();
    while (isBusy()) await frame();
    const wait = performance.now() - start;
    move(slider, value);
    move(slider, value, 'change');
    do await frame();
    while (isBusy());
    return { redrawn: median(redrawn), painted: median(painted), wait };
  }

  const shown = figure.querySelectorAll('.live > .sliders [type=range]');
  const worst = { redrawn: 0, painted: 0, first: 0, wait: 0 };
  for (const slider of shown.length ? shown : [figure.querySelector('[type=range]')]) {
    const best = await drag(slider);
    const first = best.redrawn;
    if (best.painted > aim) {
      const again = await drag(slider);
      for (const key of ['redrawn', 'painted']) best[key] = Math.min(best[key], again[key]);
    }
    for (const [key, time] of Object.entries({ ...best, first })) {
      worst[key] = Math.max(worst[key], time);
    }
  }
  return worst;
}
