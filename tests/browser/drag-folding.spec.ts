import { expect, test } from '@playwright/test';
import { figure, open, settled, slider } from './support/model-page.ts';

test.use({ viewport: { width: 390, height: 844 } });
test.beforeEach(({ page }) => open(page, '/id/models/schistosomiasis/'));

const BLOCKS = '.article-body > :is(.equations, .flow-diagram), .finding';
const boxesOf = (page) =>
  page
    .locator(BLOCKS)
    .evaluateAll((blocks) =>
      blocks.map((block) => [block.offsetLeft, block.offsetTop, block.offsetWidth, block.offsetHeight]),
    );
const isSkipped = (locator) =>
  locator.evaluate((element) => !element.checkVisibility({ contentVisibilityAuto: true }));
const lastFinding = (page) => page.locator('.finding > :first-child').last();

/** Ends with a reset, so that the page has the values that it had. */
async function dragTimeSpan(page) {
  await slider(page, 'until').evaluate(async (input) => {
    const start = input.valueAsNumber;
    for (let move = 1; move <= 12; move++) {
      await new Promise(requestAnimationFrame);
      input.value = start - move;
      input.dispatchEvent(new Event('input', { bubbles: true }));
    }
    input.dispatchEvent(new Event('change', { bubbles: true }));
  });
  await page.locator('.dock').getByRole('button', { name: 'Atur ulang' }).click();
  await settled(page);
}

test('a drag folds the formulas and diagrams that are far away, and moves none of them', async ({ page }) => {
  const before = await boxesOf(page);
  await dragTimeSpan(page);
  expect(await isSkipped(lastFinding(page))).toBe(true);
  expect(await boxesOf(page)).toEqual(before);

  const drawing = figure(page, 'flow').locator('svg.narrow');
  expect(await isSkipped(drawing)).toBe(true);
  await figure(page, 'flow').scrollIntoViewIfNeeded();
  await expect.poll(() => isSkipped(drawing)).toBe(false);
});

test('keys fold nothing', async ({ page }) => {
  for (let press = 0; press < 4; press++) await slider(page, 'until').press('ArrowLeft');
  await expect(page.locator('[data-folded]')).toHaveCount(0);
});

test('a change of height alone, as by a phone’s address bar, unfolds nothing', async ({ page }) => {
  await dragTimeSpan(page);
  await page.evaluate(() => addEventListener('resize', () => (window.isResized = true)));
  await page.setViewportSize({ width: 390, height: 790 });
  await page.waitForFunction(() => window.isResized);
  await expect(page.locator('[data-folded]')).toHaveCount(await page.locator(BLOCKS).count());
});

test('folded blocks are laid out again for a new width, and for print', async ({ page }) => {
  await dragTimeSpan(page);
  await page.emulateMedia({ media: 'print' });
  await expect.poll(() => isSkipped(lastFinding(page))).toBe(false);
  await page.emulateMedia({ media: 'screen' });
  await expect.poll(() => isSkipped(lastFinding(page))).toBe(true);
  await page.setViewportSize({ width: 844, height: 390 });
  await expect.poll(() => isSkipped(lastFinding(page))).toBe(false);
});
