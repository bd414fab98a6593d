// Knows whether the page still has work to do, so that no test has to sleep.

const LONGEST_DEBOUNCE_MS = 1000;
const timers = new Set();
const [startTimer, stopTimer] = [setTimeout.bind(window), clearTimeout.bind(window)];
let underWay = 0;

window.setTimeout = (action, delay = 0, ...values) => {
  const timer = startTimer(() => {
    timers.delete(timer);
    action(...values);
  }, delay);
  if (delay <= LONGEST_DEBOUNCE_MS) {
    timers.add(timer);
  }
  return timer;
};
window.clearTimeout = (timer) => {
  timers.delete(timer);
  stopTimer(timer);
};

/** Counts the page as busy until the promise is kept or broken. */
export function awaited(promise) {
  underWay++;
  return promise.finally(() => underWay--);
}

/** Returns once two frames in a row have passed without a request, a timer or a transition. */
export async function settled(root) {
  const ends = (animation) => animation.effect.getComputedTiming().endTime < Infinity;
  for (let quiet = 0; quiet < 2; ) {
    await new Promise(requestAnimationFrame);
    root.getAnimations().filter(ends).forEach((animation) => animation.finish());
    const busy = underWay > 0 || timers.size > 0 || document.fonts.status === "loading";
    quiet = busy ? 0 : quiet + 1;
  }
}

const loaded = new Set();

/** A dialog imports each kind of control when it first shows one, which nothing could wait for. */
export async function preload(url) {
  if (loaded.has(url)) {
    return;
  }
  loaded.add(url);
  const link = Object.assign(document.createElement("link"), { rel: "modulepreload", href: url });
  await new Promise((resolve, reject) => {
    link.onload = resolve;
    link.onerror = () => reject(new Error(`KNIME does not serve ${url}`));
    document.head.append(link);
  });
  const imports = (await (await fetch(url)).text()).matchAll(/(?:import\(|from )"(\.\/[^"]+\.js)"/g);
  await Promise.all([...imports].map((match) => preload(new URL(match[1], url).href)));
}
