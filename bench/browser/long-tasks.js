// The tasks over 50 ms on a slowed CPU, while a slider is dragged and while the rest of the page then catches up.
import { setTimeout } from 'node:timers/promises';
import { printTable, stolenMilliseconds } from '../measure.js';
import { dragByFinger, dragByMouse, dragByScript, FIGURES, MOVES, openTab, sliderBeside } from './drag.js';
import { LAPTOP, modelPages, nameOf, PHONE, withSite } from './site.js';
import { spareCore } from './spare-core.js';

const SLOWDOWN = 4;
const CATCHING_UP_MS = 1500;

const WAYS = [
  { by: 'script', device: PHONE, drag: (slider) => slider.evaluate(dragByScript, { moves: MOVES }) },
  { by: 'finger', device: PHONE, drag: dragByFinger },
  { by: 'mouse', device: LAPTOP, drag: dragByMouse },
];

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

/** A drag beside each figure. */
async function measure(browser, address, { by, device, drag }) {
  const { page, devtools } = await openTab(browser, address, device);
  await devtools.send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN });
  const drags = [];
  for (const figure of FIGURES) {
    // Well before the counting starts, since asking for the processes can itself hold up the page.
    if (process.env.AMBANG_SPARE_CORE) await spareCore(browser);
    const slider = await sliderBeside(page, figure);
    const watcher = await slider.evaluateHandle(watch);
    const stolenBefore = stolenMilliseconds();
    await drag(slider, devtools);
    await setTimeout(CATCHING_UP_MS);
    const { tasks, moves } = await watcher.evaluate((stop) => stop());
    if (moves === 0) throw new Error(`The slider beside ${figure} did not move on ${address}.`);
    drags.push({
      page: nameOf(address),
      by,
      figure,
      tasks,
      moves,
      stolen: stolenMilliseconds() - stolenBefore,
    });
  }
  await page.close();
  return drags;
}

function summaryOf(drags) {
  const tasks = drags.flatMap((drag) => drag.tasks);
  return {
    By: drags[0].by,
    Drags: drags.length,
    Moves: String(drags.reduce((sum, { moves }) => sum + moves, 0)),
    'Long tasks': tasks.length,
    'Longest, ms': Math.max(0, ...tasks),
    'Median stolen, ms': drags.map(({ stolen }) => stolen).sort((a, b) => a - b)[drags.length >> 1],
  };
}

await withSite(async (browser, url) => {
  const drags = [];
  for (const address of modelPages())
    for (const way of WAYS) drags.push(...(await measure(browser, url + address, way)));
  printTable(
    `Tasks over 50 ms with the CPU slowed ${SLOWDOWN}×, in a drag beside each figure of each model page`,
    Object.values(Object.groupBy(drags, ({ by }) => by)).map(summaryOf),
  );
  const failures = drags
    .filter(({ tasks }) => tasks.length > 0)
    .map(({ page, by, figure, tasks, stolen }) => ({
      Page: page,
      By: by,
      Beside: figure,
      'Long tasks, ms': tasks.join(', '),
      'Stolen, ms': stolen,
    }));
  if (failures.length > 0)
    printTable('The drags that had any, and the CPU time that the host took meanwhile', failures);
});
