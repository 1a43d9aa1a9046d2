// How soon each figure follows a slider, and the longest task on a slowed CPU.
import { open, settled } from '../../tests/browser/support/model-page.ts';
import { printTable } from '../measure.js';
import { modelPages, nameOf, PHONE, withSite } from './site.js';

const MOVES = 40;
const FIGURES = ['time-series', 'bifurcation', 'sensitivity', 'phase-plane', 'r0-map'];
const OPEN_PANELS = '?show.phase-plane=1&show.r0-map=1';

/** In the page: moves a slider once a frame, or waits after each move until the figure shows it. */
async function drag({ slider, figure, moves, waits }) {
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
  const observer = new PerformanceObserver((list) =>
    tasks.push(...list.getEntries().map(({ duration }) => duration)),
  );
  observer.observe({ type: 'longtask' });
  for (let move = 1; move <= moves; move++) {
    await frame();
    input.value = start + (start > 100 ? -move : move);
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
  return { frames, tasks };
}

const percentile95 = (values) => values.toSorted((a, b) => a - b)[Math.floor(0.95 * (values.length - 1))];

await withSite(async (browser, url) => {
  const rows = [];
  for (const address of modelPages()) {
    const page = await browser.newPage(PHONE);
    const devtools = await page.context().newCDPSession(page);
    const run = async (figure, options) => {
      await page
        .locator(`[data-figure="${figure}"]`)
        .first()
        .evaluate((element) => element.scrollIntoView({ behavior: 'instant' }));
      await page.locator('.dock').getByRole('button', { name: 'Reset' }).tap();
      await settled(page);
      // The bifurcation plot follows the first slider for free, and the map the first two: they are their axes.
      return page.evaluate(drag, { slider: figure === 'r0-map' ? 2 : 1, figure, moves: MOVES, ...options });
    };
    const row = { Page: nameOf(address) };

    // The headless shell parks a mouse on a page that opens, and then looks under it at every frame. A phone has none.
    await devtools.send('Input.setIgnoreInputEvents', { ignore: true });
    await open(page, url + address + OPEN_PANELS);
    await devtools.send('Input.setIgnoreInputEvents', { ignore: false });

    // The slowed drags come first, while the code is cold.
    await devtools.send('Emulation.setCPUThrottlingRate', { rate: 4 });
    const tasks = [];
    for (const figure of FIGURES) tasks.push(...(await run(figure, { waits: false })).tasks);
    await devtools.send('Emulation.setCPUThrottlingRate', { rate: 1 });
    for (const figure of FIGURES) row[figure] = percentile95((await run(figure, { waits: true })).frames);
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
