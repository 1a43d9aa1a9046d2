import { expect, test } from '@playwright/test';
import { figure, open, setClockStep, settled, slider } from './support/model-page.ts';

test.use({ viewport: { width: 390, height: 844 } });
test.beforeEach(async ({ page }) => {
  await open(page, '/id/models/schistosomiasis/');
  await setClockStep(page, 10);
});

const BLOCKS = '.article-body > *, .article-body :is(.figure, .table-scroll, .finding)';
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
    for (let move = 1; move <= 30; move++) {
      await new Promise(requestAnimationFrame);
      input.value = start - move;
      input.dispatchEvent(new Event('input', { bubbles: true }));
    }
    input.dispatchEvent(new Event('change', { bubbles: true }));
  });
  await page.locator('.dock').getByRole('button', { name: 'Atur ulang' }).click();
  await settled(page);
}

test('a slow drag folds the blocks that are far away, and moves none of them', async ({ page }) => {
  const before = await boxesOf(page);
  await dragTimeSpan(page);
  await expect.poll(() => isSkipped(lastFinding(page))).toBe(true);
  await expect.poll(() => isSkipped(page.locator('.article-body > p .katex').last())).toBe(true);
  await expect(figure(page, 'time-series')).not.toHaveAttribute('data-folded');
  expect(await boxesOf(page)).toEqual(before);

  const drawing = figure(page, 'flow').locator('svg.narrow');
  expect(await isSkipped(drawing)).toBe(true);
  await figure(page, 'flow').scrollIntoViewIfNeeded();
  await expect.poll(() => isSkipped(drawing)).toBe(false);
});

test('a folded figure follows the values, and shows them when it comes near', async ({ page }) => {
  const bars = figure(page, 'sensitivity');
  const before = await bars.textContent();
  await dragTimeSpan(page);
  await page.locator('.dock input[type="range"]').nth(1).fill('150');
  await settled(page);
  expect(await isSkipped(bars.locator('figcaption'))).toBe(true);
  expect(await bars.textContent()).not.toBe(before);
  await bars.scrollIntoViewIfNeeded();
  await expect.poll(() => isSkipped(bars.locator('figcaption'))).toBe(false);
});

test('a quick device folds nothing', async ({ page }) => {
  await setClockStep(page, 0.01);
  await slider(page, 'until').evaluate(async (input) => {
    // Single moves first, to outnumber the drawings of the opening, which the true clock timed.
    for (let move = 1; move <= 20; move++) {
      input.stepDown();
      input.dispatchEvent(new Event('input', { bubbles: true }));
      for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
      input.dispatchEvent(new Event('change', { bubbles: true }));
    }
  });
  await dragTimeSpan(page);
  await expect(page.locator('[data-folded]')).toHaveCount(0);
});

test('keys fold nothing', async ({ page }) => {
  await dragTimeSpan(page);
  await page.setViewportSize({ width: 400, height: 844 });
  await expect(page.locator('[data-folded]')).toHaveCount(0);
  for (let press = 0; press < 4; press++) await slider(page, 'until').press('ArrowLeft');
  await expect(page.locator('[data-folded]')).toHaveCount(0);
});

test('a change of height alone, as by a phone’s address bar, unfolds nothing', async ({ page }) => {
  await dragTimeSpan(page);
  await expect.poll(() => isSkipped(lastFinding(page))).toBe(true);
  await page.evaluate(() => addEventListener('resize', () => (window.isResized = true)));
  await page.setViewportSize({ width: 390, height: 790 });
  await page.waitForFunction(() => window.isResized);
  expect(await isSkipped(lastFinding(page))).toBe(true);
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
