/**
 * Runs in the page. Drags each slider in plain view across its range, in 19 frames. A redraw lasts
 * from the event until the frame is painted, and a drag's time is the median of its redraws. A drag
 * that misses `aim` is tried again, twice at most, as the machine may have been at fault.
 *
 * Gives, for the slowest slider, the first drag, the best, and the wait for a worker afterwards.
 */
export async function dragSliders(figure, aim) {
  const frame = () => new Promise(requestAnimationFrame);
  const isBusy = () => figure.querySelector('.stage[aria-busy=true]');
  const move = (slider, value, type = 'input') => {
    slider.value = value;
    slider.dispatchEvent(new Event(type, { bubbles: true }));
  };

  async function drag(slider) {
    const { value } = slider;
    const times = [];
    for (let k = 1; k < 20; k++) {
      // A browser hands over a moving pointer's events as a frame begins.
      await frame();
      const start = performance.now();
      move(slider, Math.round((slider.max * k) / 20));
      await scheduler.postTask(() => {}, { priority: 'user-blocking' });
      times.push(performance.now() - start);
    }
    const start = performance.now();
    while (isBusy()) await frame();
    const wait = performance.now() - start;
    move(slider, value);
    move(slider, value, 'change');
    do await frame();
    while (isBusy());
    return { time: times.sort((a, b) => a - b)[9], wait };
  }

  const shown = figure.querySelectorAll('.live > .sliders [type=range]');
  const worst = { first: 0, best: 0, wait: 0 };
  for (const slider of shown.length ? shown : [figure.querySelector('[type=range]')]) {
    const { time: first, wait } = await drag(slider);
    let best = first;
    for (let k = 0; k < 2 && best > aim; k++) best = Math.min(best, (await drag(slider)).time);
    for (const [key, time] of Object.entries({ first, best, wait })) {
      worst[key] = Math.max(worst[key], time);
    }
  }
  return worst;
}
