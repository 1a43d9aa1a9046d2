// How soon each figure follows a slider, and the longest task on a slowed CPU.
import { open, settled } from '../../tests/browser/support/model-page.ts';
import { printTable } from '../measure.js';
import { modelPages, nameOf, PHONE, withSite } from './site.js';

const MOVES = 40;
const UNBROKEN_MOVES = 100;
const FIGURES = ['time-series', 'bifurcation', 'sensitivity', 'phase-plane', 'r0-map'];
const OPEN_PANELS = '?show.phase-plane=1&show.r0-map=1';

/** In the page: moves a slider once a frame, or waits after each move until the figure shows it. */
async function drag({ slider, figure, moves, waits, countsLate }) {
  const input = document.querySelectorAll('.dock input[type="range"]')[slider];
  const frame = () => new Promise(requestAnimationFrame);
  const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
  const isBusy = () =>
    document.querySelector(
      `[data-figure="${figure}"][aria-busy="true"], output[name="r0"][aria-busy="true"]`,
    );
  const start = input.valueAsNumber;
  const frames = [];
  const tasks = [];
  let late = 0;
  const observer = new PerformanceObserver((list) =>
    tasks.push(...list.getEntries().map(({ duration }) => duration)),
  );
  observer.observe({ type: 'longtask' });
  for (let move = 1; move <= moves; move++) {
    await frame();
    // Only on request, since the search would lengthen the tasks that are being timed.
    if (countsLate && isBusy()) late++;
    // Out and back, so that a long drag stays on the track.
    input.value = start + (start > 100 ? -1 : 1) * (50 - Math.abs(50 - move));
    input.dispatchEvent(new Event('input', { bubbles: true }));
    if (!waits) continue;
    let count = 0;
    do await frame();
    while (++count < 100 && isBusy());
    frames.push(count);
  }
  // Letting go is a task of its own, after which the parts that are out of sight catch up.
  await pause(50);
  input.dispatchEvent(new Event('change', { bubbles: true }));
  await pause(1500);
  observer.disconnect();
  return { frames, tasks, late };
}

const percentile95 = (values) => values.toSorted((a, b) => a - b)[Math.floor(0.95 * (values.length - 1))];

/** Opens a model page in a new tab, so that its code is cold. */
async function openTab(browser, address) {
  const page = await browser.newPage(PHONE);
  const devtools = await page.context().newCDPSession(page);
  // The headless shell parks a mouse on a page that opens, and then looks under it at every frame. A phone has none.
  await devtools.send('Input.setIgnoreInputEvents', { ignore: true });
  await open(page, address + OPEN_PANELS);
  await devtools.send('Input.setIgnoreInputEvents', { ignore: false });
  return { page, slowDown: (rate) => devtools.send('Emulation.setCPUThrottlingRate', { rate }) };
}

async function dragBeside(page, figure, options) {
  await page
    .locator(`[data-figure="${figure}"]`)
    .first()
    .evaluate((element) => element.scrollIntoView({ behavior: 'instant' }));
  await page.locator('.dock').getByRole('button', { name: 'Reset' }).tap();
  await settled(page);
  // The bifurcation plot follows the first slider for free, and the map the first two: they are their axes.
  return page.evaluate(drag, { slider: figure === 'r0-map' ? 2 : 1, figure, moves: MOVES, ...options });
}

async function lateFrames(browser, address) {
  const { page } = await openTab(browser, address);
  const { late } = await dragBeside(page, 'time-series', { countsLate: true, moves: UNBROKEN_MOVES });
  await page.close();
  return late;
}

await withSite(async (browser, url) => {
  const rows = [];
  for (const address of modelPages()) {
    const row = { Page: nameOf(address) };
    const late = await lateFrames(browser, url + address);
    const { page, slowDown } = await openTab(browser, url + address);
    await slowDown(4);
    const tasks = [];
    for (const figure of FIGURES) tasks.push(...(await dragBeside(page, figure, { waits: false })).tasks);
    await slowDown(1);
    for (const figure of FIGURES)
      row[figure] = percentile95((await dragBeside(page, figure, { waits: true })).frames);
    row[`late in ${UNBROKEN_MOVES} unbroken moves`] = late;
    row['tasks over 50 ms at 4×'] = tasks.length;
    row['longest, ms'] = Math.max(0, ...tasks);
    rows.push(row);
    await page.close();
  }
  printTable(
    `Frames until a figure shows a slider's value (95th percentile of ${MOVES} moves), and long tasks in ${FIGURES.length * MOVES} moves`,
    rows,
  );
});
