// The tasks over 50 ms on a slowed CPU, while a slider is dragged and while the rest of the page then catches up.
import { setTimeout } from 'node:timers/promises';
import { printTable } from '../measure.js';
import { dragByScript, FIGURES, MOVES, openTab, sliderBeside } from './drag.js';
import { modelPages, nameOf, withSite } from './site.js';

const SLOWDOWN = 4;
const CATCHING_UP_MS = 1500;
const FRAME_MS = 16;
const THUMB_PX = 22;
/** A browser takes a shorter touch for a tap. */
const SLOP_PX = 16;

/** A pixel a frame for two seconds, whether or not the page keeps up. */
async function dragByFinger(slider, devtools) {
  const { x, y, direction } = await slider.evaluate((input, thumb) => {
    const { left, top, width, height } = input.getBoundingClientRect();
    const share = input.valueAsNumber / input.max;
    return {
      x: left + thumb / 2 + (width - thumb) * share,
      y: top + height / 2,
      direction: share > 0.5 ? -1 : 1,
    };
  }, THUMB_PX);
  const touch = (type, distance) =>
    devtools.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: type === 'touchEnd' ? [] : [{ x: x + direction * distance, y }],
    });
  await touch('touchStart', 0);
  const moves = [];
  for (let distance = SLOP_PX; distance < SLOP_PX + 120; distance++) {
    moves.push(touch('touchMove', distance));
    await setTimeout(FRAME_MS);
  }
  await Promise.all(moves);
  await touch('touchEnd');
}

const DRAGS = {
  script: (slider) => slider.evaluate(dragByScript, { moves: MOVES }),
  finger: dragByFinger,
};

/** In the page. */
function watch(input) {
  const seen = { tasks: [], moves: 0 };
  const observer = new PerformanceObserver((list) =>
    seen.tasks.push(...list.getEntries().map(({ duration }) => duration)),
  );
  observer.observe({ type: 'longtask' });
  input.oninput = () => seen.moves++;
  return () => (observer.disconnect(), seen);
}

async function measure(browser, address, drag) {
  const { page, devtools } = await openTab(browser, address);
  await devtools.send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN });
  const total = { tasks: [], moves: 0 };
  for (const figure of FIGURES) {
    const slider = await sliderBeside(page, figure);
    const watcher = await slider.evaluateHandle(watch);
    await drag(slider, devtools);
    await setTimeout(CATCHING_UP_MS);
    const { tasks, moves } = await watcher.evaluate((stop) => stop());
    if (moves === 0) throw new Error(`The slider beside ${figure} did not move on ${address}.`);
    total.tasks.push(...tasks);
    total.moves += moves;
  }
  await page.close();
  return total;
}

await withSite(async (browser, url) => {
  const rows = [];
  for (const address of modelPages()) {
    const row = { Page: nameOf(address) };
    for (const [name, drag] of Object.entries(DRAGS)) {
      const { tasks, moves } = await measure(browser, url + address, drag);
      row[`${name}: moves`] = moves;
      row[`${name}: long tasks`] = tasks.length;
      row[`${name}: longest, ms`] = Math.max(0, ...tasks);
    }
    rows.push(row);
  }
  printTable(`Tasks over 50 ms with the CPU slowed ${SLOWDOWN}×, in a drag beside each figure`, rows);
});
