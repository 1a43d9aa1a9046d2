import { expect, test } from '@playwright/test';
import { dengueR0, expectR0, open, settled, type } from './support/model-page.ts';
import { watchForProblems } from './support/site.ts';

/** Takes away the methods that Chrome 90 lacks. */
function forget() {
  const lists = [Array.prototype, Object.getPrototypeOf(Float64Array.prototype), String.prototype];
  for (const name of ['at', 'findLast', 'findLastIndex', 'toReversed', 'toSorted', 'toSpliced', 'with'])
    for (const list of lists) delete list[name];
  delete Object.hasOwn;
}

let problems;
test.beforeEach(async ({ page, context, baseURL }) => {
  problems = watchForProblems(page, baseURL);
  await page.addInitScript(forget);
  // As an import, so that it runs before the worker's own imports.
  const inWorker = `import "data:text/javascript,${encodeURIComponent(`(${forget})()`)}";`;
  await context.route(/worker[^/]*\.js$/, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: inWorker + (await response.text()) });
  });
});
test.afterEach(async ({ page }) => {
  expect(problems).toEqual([]);
  expect(page.workers()).not.toEqual([]);
  for (const worker of page.workers()) expect(await worker.evaluate('String([].at)')).not.toContain('native');
});

test('a model page works without the newer built-ins', async ({ page }) => {
  await open(page, 'en/models/dengue/?show.stability=1&show.phase-plane=1&show.interventions=1');
  await type(page, 'b', '0.3');
  await expectR0(page, dengueR0(0.3));
  await settled(page);
});

test('the workbench works without the newer built-ins', async ({ page }) => {
  await open(page, 'en/workbench/');
  await expect(page.locator('.bench-results .katex').first()).toBeVisible();
});

test('fitting works without the newer built-ins', async ({ page }) => {
  await page.goto('en/fit/?fit.example=school');
  await expectR0(page, 3.76418, 3);
});
