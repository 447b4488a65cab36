// Loaded into the page before the explorer. Times are taken here so that none includes a trip to the test driver.
/* global document, MutationObserver, requestAnimationFrame, HTMLInputElement */

const textOf = (selector) => document.querySelector(selector)?.textContent ?? '';
const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

function until(holds) {
  return new Promise((resolve) => {
    const observer = new MutationObserver(check);
    function check() {
      if (!holds()) return;
      observer.disconnect();
      resolve();
    }
    observer.observe(document.body, {
      subtree: true,
      childList: true,
      characterData: true,
      attributes: true,
    });
    check();
  });
}

const isIdle = () => !document.querySelector('.run-status.running, [aria-busy="true"]');
const buttonNamed = (name) =>
  [...document.querySelectorAll('button')].find((button) => button.textContent === name);

async function timed(act, isDone) {
  const start = performance.now();
  act();
  await until(isDone);
  await painted();
  return performance.now() - start;
}

function slide(name, value) {
  const slider = document.querySelector(`[data-parameter="${name}"] [type="range"]`);
  Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(slider, value);
  slider.dispatchEvent(new Event('input', { bubbles: true }));
}

const tasks = [];
new PerformanceObserver((list) => tasks.push(...list.getEntries().map(({ duration }) => duration))).observe({
  type: 'longtask',
});

globalThis.bench = {
  slide,

  /** From the choice of a file, through a preview that is accepted at once, to its Sketch. */
  async importing(name) {
    await new Promise((resolve) =>
      document.addEventListener('change', resolve, { capture: true, once: true }),
    );
    const accept = () =>
      until(() => buttonNamed('Open corpus')?.disabled === false).then(() =>
        buttonNamed('Open corpus').click(),
      );
    return timed(accept, () => textOf('header').includes(name) && document.querySelector('.slot-chart'));
  },

  /** To the new paradigms on screen. */
  async sliding(name, value) {
    const start = performance.now();
    slide(name, value);
    await until(() => !isIdle());
    await until(isIdle);
    await painted();
    return performance.now() - start;
  },

  /** To the CIC in focus with its neighbours, and in the inspector. */
  clicking(selector) {
    const node = document.querySelector(selector);
    const { key } = node.dataset;
    const click = () => node.dispatchEvent(new globalThis.MouseEvent('click', { bubbles: true }));
    return timed(
      click,
      () => document.querySelector('.node.focus')?.dataset.key === key && textOf('.inspector h2') === key,
    );
  },

  stepping(button) {
    const before = textOf('.node.focus');
    return timed(
      () => buttonNamed(button).click(),
      () => textOf('.node.focus') !== before,
    );
  },

  cancelling: () =>
    timed(
      () => buttonNamed('Cancel').click(),
      () => !document.querySelector('.run-status.running'),
    ),

  /** The durations of the tasks over 50 ms since the last call. */
  longTasks: () => tasks.splice(0),
};
