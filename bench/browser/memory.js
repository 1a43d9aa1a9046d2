// Whether a page grows with use.
import { open, settled } from '../../tests/browser/support/model-page.ts';
import { printTable } from '../measure.js';
import { PHONE, withSite } from './site.js';

const MOVES = 1000;

/** In the page: sweeps a slider to and fro, letting go now and then so that every figure redraws. */
async function move(count) {
  const input = document.querySelectorAll('.dock input[type="range"]')[1];
  for (let k = 1; k <= count; k++) {
    await new Promise(requestAnimationFrame);
    input.value = 20 + Math.abs((k % 200) - 100);
    input.dispatchEvent(new Event('input', { bubbles: true }));
    if (k % 50 === 0) input.dispatchEvent(new Event('change', { bubbles: true }));
  }
}

await withSite(async (browser, url) => {
  const page = await browser.newPage(PHONE);
  const devtools = await page.context().newCDPSession(page);
  await open(page, `${url}en/models/schistosomiasis/`);
  await page.locator('[data-figure="time-series"]').scrollIntoViewIfNeeded();
  const rows = [];
  for (let round = 1; round <= 5; round++) {
    await page.evaluate(move, MOVES);
    await settled(page);
    await devtools.send('HeapProfiler.collectGarbage');
    const { usedSize } = await devtools.send('Runtime.getHeapUsage');
    const { nodes, jsEventListeners } = await devtools.send('Memory.getDOMCounters');
    rows.push({
      Moves: round * MOVES,
      'heap, MB': +(usedSize / 1e6).toFixed(2),
      nodes,
      listeners: jsEventListeners,
    });
  }
  printTable('The schistosomiasis page after garbage collection', rows);
});
