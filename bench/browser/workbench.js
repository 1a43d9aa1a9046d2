// How long after a paste the workbench shows the analysis of a model of 20 compartments.
import { printTable } from '../measure.js';
import { largeModels } from './large-models.js';
import { withSite } from './site.js';

const ROUNDS = 5;
const PARTS = {
  R0: 'output[name="r0"]',
  equilibria: '[data-table="equilibria"]',
  sensitivity: '[data-figure="sensitivity"]',
  bifurcation: '[data-figure="bifurcation"]',
};

/** In the page: pastes over the selection, and notes the first frame at which each part shows the new model. */
async function paste({ text, parts }) {
  const before = document.querySelector('[data-results]');
  const clipboardData = new DataTransfer();
  clipboardData.setData('text/plain', text);
  const start = performance.now();
  document.activeElement.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  const times = {};
  while (Object.keys(parts).some((name) => !times[name])) {
    await new Promise(requestAnimationFrame);
    if (performance.now() - start > 60_000) throw new Error('The analysis never appeared.');
    const results = document.querySelector('[data-results]');
    for (const [name, selector] of results === before ? [] : Object.entries(parts)) {
      if (results.querySelector(`${selector}:not([aria-busy="true"])`))
        times[name] ??= performance.now() - start;
    }
  }
  return times;
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

await withSite(async (browser, url) => {
  const rows = [];
  const devtools = await browser.newBrowserCDPSession();
  const cpuMilliseconds = async () =>
    (await devtools.send('SystemInfo.getProcessInfo')).processInfo.reduce(
      (total, { type, cpuTime }) => total + (type === 'renderer' ? 1000 * cpuTime : 0),
      0,
    );
  for (const [name, text] of Object.entries(largeModels)) {
    const runs = { cold: [], warm: [] };
    for (let round = 0; round < ROUNDS; round++) {
      const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, serviceWorkers: 'block' });
      await page.goto(`${url}en/workbench/`);
      for (const [state, times] of Object.entries(runs)) {
        await page.locator('body:not(:has([aria-busy="true"])) [data-results]').waitFor();
        await page.locator('[data-editor] [role="textbox"]').press('ControlOrMeta+a');
        // Another title makes it another model, of which nothing is remembered.
        const before = await cpuMilliseconds();
        const shown = await page.evaluate(paste, { text: `# ${state}\n${text}`, parts: PARTS });
        times.push({ ...shown, CPU: (await cpuMilliseconds()) - before });
      }
      await page.close();
    }
    for (const [state, times] of Object.entries(runs)) {
      const medians = [...Object.keys(PARTS), 'CPU'].map((part) => [
        part,
        median(times.map((each) => each[part])),
      ]);
      rows.push({ Model: name, Code: state, ...Object.fromEntries(medians) });
    }
  }
  printTable(
    `Milliseconds from a paste until each part is shown, and the CPU time of all the page's threads until then (median of ${ROUNDS}). Cold is the first paste in a new tab, and warm the second`,
    rows,
  );
});
