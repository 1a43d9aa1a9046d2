import { expect, test } from '@playwright/test';
import { dengueR0, expectR0, hydrated, open, slider } from './support/model-page.ts';

/** In the page: moves a slider, and reads its number before any other task has run. */
async function numberAfterMove(input, step) {
  input.value = step;
  input.dispatchEvent(new Event('input', { bubbles: true }));
  for (let turn = 0; turn < 10; turn++) await Promise.resolve();
  return input.closest('.slider').querySelector('.number-field').value;
}

for (const [address, name, step] of [
  ['/en/models/dengue/', 'b', 50],
  ['/en/', 'beta', 50],
  ['/en/models/sir/', 'until', 200],
]) {
  test(`the number of ${name} is level with its thumb on ${address}`, async ({ page }) => {
    await page.goto(address);
    await hydrated(page);
    const field = page.locator(`input[name="${name}"]`);
    const before = await field.inputValue();
    const atOnce = await slider(page, name).evaluate(numberAfterMove, step);
    expect(atOnce).not.toBe(before);
    await expect(page.locator('[aria-busy="true"]')).toHaveCount(0);
    await expect(field).toHaveValue(atOnce);
  });
}

test('a screen reader hears R0 once the slider rests, and no value on the way', async ({ page }) => {
  // Without its timer, only letting go rests the slider, however slow the machine is.
  await page.addInitScript(() => {
    const { setTimeout } = window;
    window.setTimeout = (job, delay) => (delay === 200 ? 0 : setTimeout(job, delay));
  });
  await open(page, '/en/models/dengue/');
  const status = page.locator('.gauge [role="status"]');
  for (const step of [100, 50]) {
    await slider(page, 'b').evaluate(numberAfterMove, step);
    await expectR0(page, dengueR0(step / 200));
    await expect(status).toBeEmpty();
  }
  await slider(page, 'b').dispatchEvent('change');
  await expect(status).toContainText(`R0 = ${dengueR0(0.25).toFixed(2)}`);
});
