// How soon each figure follows a slider.
import { printTable } from '../measure.js';
import { dragByScript, FIGURES, MOVES, openTab, sliderBeside } from './drag.js';
import { modelPages, nameOf, withSite } from './site.js';

const UNBROKEN_MOVES = 100;

const percentile95 = (values) => values.toSorted((a, b) => a - b)[Math.floor(0.95 * (values.length - 1))];

await withSite(async (browser, url) => {
  const rows = [];
  for (const address of modelPages()) {
    const { page } = await openTab(browser, url + address);
    const drag = async (figure, options) =>
      (await sliderBeside(page, figure)).evaluate(dragByScript, { figure, ...options });
    const { late } = await drag('time-series', { moves: UNBROKEN_MOVES });
    const row = { Page: nameOf(address) };
    for (const figure of FIGURES)
      row[figure] = percentile95((await drag(figure, { moves: MOVES, waits: true })).frames);
    rows.push({ ...row, [`late in ${UNBROKEN_MOVES} unbroken moves`]: late });
    await page.close();
  }
  printTable(`Frames until a figure shows a slider's value (95th percentile of ${MOVES} moves)`, rows);
});
