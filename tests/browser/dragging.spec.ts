import { expect, test } from '@playwright/test';
import {
  dengueR0,
  expectR0,
  figure,
  hydrated,
  open,
  setClockStep,
  settled,
  slider,
} from './support/model-page.ts';

/** In the page: moves a slider without letting go. */
function hold(input, step) {
  input.value = step;
  input.dispatchEvent(new Event('input', { bubbles: true }));
}

/** In the page: moves a slider as a key does, and reads its number before any other task has run. */
async function numberAfterKey(input, step) {
  input.value = step;
  for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }));
  for (let turn = 0; turn < 10; turn++) await Promise.resolve();
  return input.closest('.slider').querySelector('.number-field').value;
}

for (const [address, name, step] of [
  ['/en/models/dengue/', 'b', 50],
  ['/en/', 'beta', 50],
  ['/en/models/sir/', 'until', 200],
]) {
  test(`the number of ${name} is level with its thumb after a key on ${address}`, async ({ page }) => {
    await page.goto(address);
    await hydrated(page);
    const field = page.locator(`input[name="${name}"]`);
    const before = await field.inputValue();
    const atOnce = await slider(page, name).evaluate(numberAfterKey, step);
    expect(atOnce).not.toBe(before);
    await expect(page.locator('[aria-busy="true"]')).toHaveCount(0);
    await expect(field).toHaveValue(atOnce);
  });
}

/** Without its timer, only letting go rests a slider, however slow the machine is. */
const restOnlyOnRelease = (page) =>
  page.addInitScript(() => {
    const { setTimeout } = window;
    window.setTimeout = (job, delay) => (delay === 200 ? 0 : setTimeout(job, delay));
  });

test('a screen reader hears R0 once the slider rests, and no value on the way', async ({ page }) => {
  await restOnlyOnRelease(page);
  await open(page, '/en/models/dengue/');
  const status = page.locator('.gauge [role="status"]');
  for (const step of [100, 50]) {
    await slider(page, 'b').evaluate(hold, step);
    await expectR0(page, dengueR0(step / 200));
    await expect(status).toBeEmpty();
  }
  await slider(page, 'b').dispatchEvent('change');
  await expect(status).toContainText(`R0 = ${dengueR0(0.25).toFixed(2)}`);
});

test('cycles are sought once the slider rests, and stay while the swept parameter moves', async ({
  page,
}) => {
  await restOnlyOnRelease(page);
  await page.addInitScript(() => {
    const { postMessage } = Worker.prototype;
    window.tasks = [];
    Worker.prototype.postMessage = function (request) {
      window.tasks.push(request.task);
      postMessage.call(this, request);
    };
  });
  await open(page, '/en/models/schistosomiasis/');
  const plot = figure(page, 'bifurcation');
  const cycle = plot.locator('.legend').getByText('Oscillation');
  const [swept, other] = await page.locator('.dock input[type="range"]').all();
  const nudge = async (input) => {
    await page.evaluate(() => (window.tasks = []));
    await input.evaluate(hold, Number(await input.inputValue()) + 1);
    await expect(plot).toHaveAttribute('aria-busy', 'false');
    return page.evaluate(() => window.tasks);
  };
  await plot.scrollIntoViewIfNeeded();

  const asked = await nudge(other);
  expect(asked).toContain('bifurcation');
  expect(asked).not.toContain('cycles');
  await expect(cycle).toHaveCount(0);
  await other.dispatchEvent('change');
  await expect(cycle).toBeVisible();

  expect(await nudge(swept)).toContain('equilibria');
  await expect(cycle).toBeVisible();
});

for (const having of ['with', 'without']) {
  test(`R0 and the curves do not queue behind the other parts, ${having} a scheduler`, async ({ page }) => {
    if (having === 'without') await page.addInitScript(() => void (window.scheduler = undefined));
    await open(page, '/en/models/dengue/');
    const curve = figure(page, 'time-series').locator('.plot-lines path').first();
    await curve.scrollIntoViewIfNeeded();
    const before = await curve.getAttribute('d');
    await page.evaluate(() => void (MessagePort.prototype.postMessage = () => {}));
    await slider(page, 'b').evaluate(hold, 100);
    await expectR0(page, dengueR0(0.5));
    await expect(page.locator('.dock-r0 b')).toHaveText(dengueR0(0.5).toFixed(2));
    await expect(curve).not.toHaveAttribute('d', before);
    await expect(figure(page, 'sensitivity')).toHaveAttribute('aria-busy', 'true');
  });
}

test('the other figures follow a move without waiting for a timer', async ({ page }) => {
  await open(page, '/en/models/dengue/');
  const plot = figure(page, 'bifurcation');
  await plot.scrollIntoViewIfNeeded();
  const before = await plot.locator('.plot-area').innerHTML();
  await page.evaluate(() => void (window.setTimeout = () => 0));
  await slider(page, 'n').evaluate(hold, 100);
  await expect(plot).toHaveAttribute('aria-busy', 'false');
  expect(await plot.locator('.plot-area').innerHTML()).not.toBe(before);
});

test('a move rewrites only the text that it changes', async ({ page }) => {
  await open(page, '/en/models/dengue/');
  await page.evaluate(() => {
    window.rewrites = [];
    new MutationObserver((records) =>
      window.rewrites.push(...records.map(({ oldValue, target }) => [oldValue, target.data])),
    ).observe(document.body, { subtree: true, characterDataOldValue: true });
  });
  await slider(page, 'n').evaluate(hold, 100);
  await settled(page);
  const rewrites = await page.evaluate(() => window.rewrites);
  expect(rewrites).not.toEqual([]);
  expect(rewrites.filter(([before, after]) => before === after)).toEqual([]);
});

/** The arguments of the browser's trace events of one name, while `act` runs. */
async function traced(browser, page, eventName, act) {
  await browser.startTracing(page, { categories: ['devtools.timeline'] });
  await act();
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  return traceEvents.filter(({ name }) => name === eventName).map(({ args }) => args);
}

/** The most elements that the browser restyles at once when `change` is run on a figure. */
async function restyledBy(browser, plot, change) {
  const restyles = await traced(browser, plot.page(), 'UpdateLayoutTree', async () => {
    await plot.evaluate(change);
    await plot.evaluate((element) => element.offsetHeight);
  });
  const counts = restyles.map(({ elementCount }) => elementCount);
  expect(counts).not.toEqual([]);
  return Math.max(...counts);
}

test('a figure that gains a child is not restyled whole', async ({ page, browser }) => {
  await open(page, '/en/models/dengue/');
  const addChild = (element) => element.firstChild.after(document.createElement('progress'));
  expect(await restyledBy(browser, figure(page, 'bifurcation'), addChild)).toBeLessThan(20);
});

test('a figure that fades does not restyle its lists or its axes', async ({ page, browser }) => {
  await open(page, '/en/models/schistosomiasis/?show.r0-map=1');
  const map = figure(page, 'r0-map');
  await map.scrollIntoViewIfNeeded();
  await expect(map.locator('[data-late]')).toHaveCount(0);
  const restyled = await restyledBy(browser, map, (element) => {
    element.ariaBusy = 'true';
    element.toggleAttribute('data-late');
  });
  await expect(map.locator('.plot-lines')).toHaveCSS('opacity', '0.35');
  expect(restyled).toBeLessThan((await map.locator('*').count()) / 3);
});

test('turning busy restyles nothing', async ({ page, browser }) => {
  await open(page, '/en/models/dengue/');
  const restyles = await traced(browser, page, 'UpdateLayoutTree', () =>
    page.evaluate(() => {
      const marked = document.querySelectorAll('[aria-busy]');
      for (const state of ['true', 'false']) {
        for (const each of marked) each.ariaBusy = state;
        document.body.getBoundingClientRect();
      }
    }),
  );
  expect(restyles.filter(({ elementCount }) => elementCount > 0)).toEqual([]);
});

test('a moving slider is laid out without the page around it', async ({ page, browser }) => {
  await open(page, '/en/models/dengue/');
  await slider(page, 'n').fill('100');
  await settled(page);
  // Only the task that takes the move is run, and it is cut short, so that only the slider changes.
  await setClockStep(page, 10);
  await page.evaluate(() => {
    const postTask = scheduler.postTask.bind(scheduler);
    window.setTimeout = MessagePort.prototype.postMessage = () => {};
    scheduler.postTask = (task) => {
      scheduler.postTask = () => {};
      window.taken = postTask(task);
    };
  });
  const layouts = await traced(browser, page, 'Layout', async () => {
    await slider(page, 'n').evaluate(hold, 101);
    await page.evaluate(() => window.taken.then(() => document.body.offsetHeight));
  });
  expect(layouts.map(({ beginData }) => beginData.partialLayout)).toContain(true);
});

test('what a scroll brings near is painted before the next drag', async ({ page, browser }) => {
  await open(page, '/en/models/dengue/');
  const paints = await traced(browser, page, 'Paint', () =>
    page.evaluate(async () => {
      scrollBy(0, 100);
      await new Promise((resolve) => addEventListener('scrollend', resolve));
      for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
    }),
  );
  expect(paints).not.toEqual([]);
});

test('in a drag, the number is the one that R0 is computed with, and both end level with the thumb', async ({
  page,
}) => {
  await open(page, '/en/models/dengue/');
  const seen = await slider(page, 'b').evaluate(async (input) => {
    const output = document.querySelector('output[name="r0"]');
    const readings = [];
    for (let step = 101; step <= 110; step++) {
      input.value = step;
      input.dispatchEvent(new Event('input', { bubbles: true }));
      for (let turn = 0; turn < 10; turn++) await Promise.resolve();
      const isBusyAtOnce = output.ariaBusy;
      while (output.ariaBusy === 'true') await new Promise(requestAnimationFrame);
      const { value } = document.querySelector('input[name="b"]');
      readings.push({ step, isBusyAtOnce, b: Number(value), r0: Number(output.dataset.value) });
    }
    return readings;
  });
  for (const { step, isBusyAtOnce, b, r0 } of seen) {
    expect([isBusyAtOnce, b]).toEqual(['true', step / 200]);
    expect(r0).toBeCloseTo(dengueR0(b), 8);
  }
  await expect(slider(page, 'b')).toHaveValue('110');
});

test('letting go in the middle of a frame loses no move', async ({ page }) => {
  await open(page, '/en/models/dengue/');
  await slider(page, 'b').evaluate((input) => {
    for (const step of [100, 90, 80]) {
      input.value = step;
      input.dispatchEvent(new Event('input', { bubbles: true }));
    }
    input.dispatchEvent(new Event('change', { bubbles: true }));
  });
  await expect(page).toHaveURL(/\?b=0\.4$/);
  await expectR0(page, dengueR0(0.4));
  await expect(slider(page, 'b')).toHaveValue('80');
});

test('a slider’s bar is filled up to its thumb, without restyling the input', async ({ page }) => {
  await open(page, '/en/models/dengue/');
  await slider(page, 'b').evaluate(hold, 50);
  await expect(slider(page, 'b').locator('..')).toHaveCSS('background-size', /^25%/);
  await expect(slider(page, 'b')).not.toHaveAttribute('style');
});
