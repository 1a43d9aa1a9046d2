// Whether a page grows with use.
import { once } from 'node:events';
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

/** Asks the page's worker, through the page's own connection. */
async function connectToWorker(devtools) {
  const attached = once(devtools, 'Target.attachedToTarget');
  await devtools.send('Target.setAutoAttach', { autoAttach: true, waitForDebuggerOnStart: false });
  const [{ sessionId }] = await attached;
  return {
    async send(method) {
      const reply = once(devtools, 'Target.receivedMessageFromTarget');
      await devtools.send('Target.sendMessageToTarget', {
        sessionId,
        message: JSON.stringify({ id: 1, method }),
      });
      return JSON.parse((await reply)[0].message).result;
    },
  };
}

async function heapOf(target) {
  await target.send('HeapProfiler.collectGarbage');
  return +((await target.send('Runtime.getHeapUsage')).usedSize / 1e6).toFixed(2);
}

await withSite(async (browser, url) => {
  const page = await browser.newPage(PHONE);
  const devtools = await page.context().newCDPSession(page);
  await open(page, `${url}en/models/schistosomiasis/`);
  await page.locator('[data-figure="time-series"]').scrollIntoViewIfNeeded();
  const worker = await connectToWorker(devtools);
  const rows = [];
  for (let round = 1; round <= 5; round++) {
    await page.evaluate(move, MOVES);
    await settled(page);
    const [pageHeap, workerHeap] = [await heapOf(devtools), await heapOf(worker)];
    const { nodes, jsEventListeners } = await devtools.send('Memory.getDOMCounters');
    rows.push({
      Moves: round * MOVES,
      'heap, MB': pageHeap,
      "worker's heap, MB": workerHeap,
      nodes,
      listeners: jsEventListeners,
    });
  }
  printTable('The schistosomiasis page after garbage collection', rows);
});
