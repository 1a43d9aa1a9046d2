import { expect, test } from '@playwright/test';
import { expectR0, open } from './support/model-page.ts';

test('a reader follows the schistosomiasis article from the unstable state to the cycle', async ({
  page,
}) => {
  await open(page, 'en/models/schistosomiasis/');
  await page.getByRole('link', { name: 'With about four times as much' }).click();
  await expectR0(page, 6.26, 2);
  await expect(page.locator('[data-figure="bifurcation"]')).toBeInViewport();

  await page.getByRole('link', { name: 'Run for 100,000 days' }).last().click();
  await expectR0(page, 9.334, 3);
  await expect(page).toHaveURL(/\?until=100000/);
  await expect(page.locator('[data-figure="time-series"]').first()).toContainText('fewer than one');
});

test('a finding opens its scenario, and its own numbers stand still', async ({ page }) => {
  await open(page, 'id/models/dengue/');
  const finding = page.locator('[data-verdict]').first();
  await finding.getByRole('link').click();
  await expectR0(page, 0.851213, 6);
  await expect(finding).toContainText('7,296108 dan 0,851213');
});
