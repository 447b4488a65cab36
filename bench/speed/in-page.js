// Loaded into the page before the explorer. Times are taken here so that none includes a trip to the test driver.
/* global document, location, MutationObserver, requestAnimationFrame, HTMLInputElement */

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
    observer.observe(document, {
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

const isDraft = () => document.querySelector('.draft-note') !== null;
const hasSketch = () =>
  document.querySelector('.sketch[aria-busy="false"] [aria-label="Table of a stem"][aria-busy="false"]');

/** When each of the conditions has been painted, one after the other, counting from `start`. */
async function timesOf(start, ...conditions) {
  const times = [];
  for (const holds of conditions) {
    await until(holds);
    await painted();
    times.push(performance.now() - start);
  }
  return times;
}

// Only a page that opens on a project is watched from its start, as watching costs time.
const reopened = /view=sketch/.test(location.hash) && timesOf(0, () => hasSketch() && !isDraft());

async function timed(act, isDone) {
  const start = performance.now();
  act();
  return (await timesOf(start, isDone))[0];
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

/** For each worker, the calls that it has not answered. Comlink gives each an id. */
const unanswered = new Set();
let lastAnswer = 0;
globalThis.Worker = class extends globalThis.Worker {
  #asked = new Set();
  constructor(...args) {
    super(...args);
    unanswered.add(this.#asked);
    this.addEventListener('message', ({ data }) => {
      this.#asked.delete(data.id);
      lastAnswer = performance.now();
    });
  }
  postMessage(message, ...rest) {
    this.#asked.add(message.id);
    super.postMessage(message, ...rest);
  }
  terminate() {
    unanswered.delete(this.#asked);
    super.terminate();
  }
};

globalThis.bench = {
  slide,

  /** From the choice of a file, through a preview that is accepted at once, to its first Sketch and to the whole one. */
  async importing(name) {
    await new Promise((resolve) =>
      document.addEventListener('change', resolve, { capture: true, once: true }),
    );
    const start = performance.now();
    await until(() => buttonNamed('Open corpus')?.disabled === false);
    buttonNamed('Open corpus').click();
    return timesOf(
      start,
      () => textOf('header').includes(name) && hasSketch(),
      () => hasSketch() && !isDraft(),
    );
  },

  /** From the request for the page, to the Sketch of the whole corpus. */
  reopening: async () => (await reopened)[0],

  /** From saving the word to check, to the words that this changed and to the Sketch that follows. */
  correcting() {
    const start = performance.now();
    const effect = (isBusy) => () =>
      document.querySelector(`[aria-label="Effect of your last decision"][aria-busy="${isBusy}"]`);
    buttonNamed('Save').click();
    return until(effect(true)).then(() => timesOf(start, effect(false), hasSketch));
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

  /** Undefined if the run has ended. */
  cancelling: () =>
    buttonNamed('Cancel') &&
    timed(
      () => buttonNamed('Cancel').click(),
      () => !document.querySelector('.run-status.running'),
    ),

  /** For how long no worker has had anything to do. */
  quietFor: () => ([...unanswered].some(({ size }) => size > 0) ? 0 : performance.now() - lastAnswer),

  /** The durations of the tasks over 50 ms since the last call. */
  longTasks: () => tasks.splice(0),
};
