import { expect, test } from '@playwright/test';
import { axeViolations } from './support/axe.ts';
import { dengueR0, expectR0, field, figure, hydrated, slider, type } from './support/model-page.ts';

test.use({ viewport: { width: 390, height: 844 } });

/** Stops the timer that ends the opening, so that no test races with it. */
const holdOpening = (page) =>
  page.addInitScript(() => {
    const { setTimeout } = window;
    window.setTimeout = (job, delay) => (delay === 4000 ? 0 : setTimeout(job, delay));
  });

const sweptParameter = (page) => figure(page, 'bifurcation').getByRole('combobox').first();

async function openDengue(page) {
  await page.goto('/en/models/dengue/');
  await expect(slider(page, 'b')).toBeEnabled();
}

test('left alone, a page wakes every island and lays out every block', async ({ page }) => {
  await openDengue(page);
  await expect(page.locator('[data-served], html.folding:not([data-unfolded])')).toHaveCount(0);
});

test('a figure sleeps until it nears the screen', async ({ page }) => {
  await holdOpening(page);
  await openDengue(page);
  await expect(figure(page, 'time-series').getByRole('button', { name: 'Log scale' })).toBeEnabled();
  await expect(sweptParameter(page)).toBeDisabled();
  await page.locator('#bifurcation').evaluate((element) => element.scrollIntoView());
  await expect(sweptParameter(page)).toBeEnabled();
});

test('a key press wakes every island, so that Tab finds their controls', async ({ page }) => {
  await holdOpening(page);
  await openDengue(page);
  await page.keyboard.press('Tab');
  await expect(page.locator('[data-served], html.folding:not([data-unfolded])')).toHaveCount(0);
});

test('a move marks the sleeping figures as out of date at once, and they then follow', async ({ page }) => {
  await holdOpening(page);
  await openDengue(page);
  const drawing = () => figure(page, 'bifurcation').locator('svg').first().innerHTML();
  const before = await drawing();
  const busy = await slider(page, 'b').evaluate((input) => {
    input.value = input.valueAsNumber - 40;
    input.dispatchEvent(new Event('input', { bubbles: true }));
    return document.querySelector('[data-figure="bifurcation"]').ariaBusy;
  });
  expect(busy).toBe('true');
  await expect(page.locator('[data-served], [aria-busy="true"]')).toHaveCount(0);
  await expectR0(page, dengueR0(Number(await page.locator('input[name="b"]').inputValue())));
  expect(await drawing()).not.toBe(before);
});

for (const address of ['id/models/dengue/', 'en/models/dengue-seasonal/', 'id/models/schistosomiasis/']) {
  test(`${address} is accessible while it opens`, async ({ page }) => {
    await holdOpening(page);
    await page.setViewportSize({ width: 320, height: 844 });
    await page.goto(address);
    await expect(page.locator('.dock input').first()).toBeEnabled();
    await expect(page.locator('html.folding:not([data-unfolded])')).toHaveCount(1);
    expect(await axeViolations(page)).toEqual([]);
  });
}

/** Holds back an island's or the worker's code until the returned function is called. */
async function holdBack(page, files) {
  const { promise, resolve } = Promise.withResolvers();
  await page.route(files, (route) => promise.then(() => route.continue()));
  return resolve;
}

test.describe('on a slow connection', () => {
  test.use({ serviceWorkers: 'block' });

  test('a served figure stays as it is until its result comes, and says when it is out of date', async ({
    page,
  }) => {
    const release = await holdBack(page, '**/worker.*.js');
    await page.goto('/en/models/dengue/');
    const served = await figure(page, 'bifurcation').elementHandle();
    await hydrated(page);
    const state = () => served.evaluate((element) => element.isConnected && element.ariaBusy);
    expect(await state()).toBe('false');
    await type(page, 'n', '5');
    await expect.poll(state).toBe('true');
    await type(page, 'n', '10');
    await expect.poll(state).toBe('false');
    release();
    await expect.poll(state).toBe(false);
    await expect(figure(page, 'bifurcation')).toHaveCount(1);
    await expect(sweptParameter(page)).toBeEnabled();
  });

  test('the dock wakes in place, with the values of the link', async ({ page }) => {
    const release = await holdBack(page, '**/live.*.js');
    await page.goto('/en/models/dengue/?b=0.3', { waitUntil: 'commit' });
    const served = await slider(page, 'b').elementHandle();
    await expect(slider(page, 'b')).toBeDisabled();
    release();
    await expect(slider(page, 'b')).toBeEnabled();
    expect(await served.evaluate((input) => [input.isConnected, input.value, input.ariaValueText])).toEqual([
      true,
      '60',
      expect.stringMatching(/^0\.3 /),
    ]);
    await expect(field(page, 'b')).toHaveValue('0.3');
    await expect(page.locator('.dock .slider.changed')).toHaveCount(1);
  });
});
