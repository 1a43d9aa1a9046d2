import { expect, test } from '@playwright/test';
import { axeViolations } from './support/axe.ts';
import { field, figure, open, settled, type } from './support/model-page.ts';

const panel = (page, name) => page.locator(`[data-panel="${name}"]`);
const inLink = (page, key) => expect.poll(() => new URL(page.url()).searchParams.get(key));
const cells = (page, name) => page.locator(`[data-matrix="${name}"] tbody td`);
const runs = (page) => figure(page, 'phase-plane').locator('.plot-lines path:not([stroke-dasharray])');

test.use({ viewport: { width: 1280, height: 800 } });

test('by clicks alone: the endemic state is unstable, here is the Hopf point, and this is the cycle', async ({
  page,
}) => {
  await open(page, '/en/models/schistosomiasis/');
  const stability = panel(page, 'stability');
  await stability.locator('summary').click();
  await expect(stability.getByRole('button', { name: 'Endemic: unstable', pressed: true })).toBeVisible();
  await expect(stability.locator('[data-verdict="not-met"]')).toHaveText([/Δ5 > 0.*not met/]);

  const plot = figure(page, 'bifurcation').first();
  await expect(plot).toContainText('highest and lowest values');
  await plot.getByRole('button', { name: /Hopf/ }).click();
  await settled(page);
  expect(Number(await field(page, 'a_c').inputValue()) / 3.873101e-6).toBeCloseTo(1, 6);
  await expect(stability.locator('[data-eigenvalues] li').first()).toHaveText(/^(0|.*10⁻¹.) ± 0\.000602/);

  await page.goBack();
  await settled(page);
  await plot.getByRole('button', { name: 'Watch the cycle' }).click();
  await settled(page);
  await expect(figure(page, 'time-series').first()).toBeInViewport();
  // At least three of the cycles of 64 years.
  expect(Number(new URL(page.url()).searchParams.get('until'))).toBeGreaterThan(3 * 64 * 365);
});

test('the steps of stability follow the values, and the choice is in the link', async ({ page }) => {
  const scripts = [];
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.text()));
  await open(page, '/en/models/dengue/?show.stability=1');
  const stability = panel(page, 'stability');
  await expect(stability.locator('[data-polynomial]')).toContainText(/0\.4065.*0\.0008573.*4\.834×10⁻⁵/);
  await expect(cells(page, 'jacobian-symbols').nth(4).locator('annotation')).toHaveText('-(\\mu_{h} + r)');
  await expect(stability.locator('[data-verdict="met"]')).toHaveCount(4);
  expect((await Promise.all(scripts)).filter((code) => code.includes('KaTeX parse error'))).toEqual([]);

  await stability.getByRole('button', { name: /Disease-free/ }).click();
  await inLink(page, 'stability.at').toBe('disease-free');
  await page.reload();
  await expect(stability.locator('[data-stability]')).toContainText('saddle');
  await expect(figure(page, 'eigenvalues').locator('circle[stroke-width="2"]')).toHaveCount(1);
  await type(page, 'b', '0.07');
  await expect(stability.locator('[data-stability="stable"]')).toBeVisible();
  await expect(figure(page, 'eigenvalues').locator('circle[stroke-width="2"]')).toHaveCount(0);
});

test('R0 is worked out with decimal commas, and per whole cycle', async ({ page }) => {
  await open(page, '/id/models/dengue/?show.r0-steps=1');
  await expect(cells(page, 'F')).toHaveText(['0', '3', '0,42', '0']);
  await expect(cells(page, 'K')).toHaveText(['0', '42,25', '1,26', '0']);
  await expect(page.locator('[data-per-cycle]')).toContainText('53,2332');
  await type(page, 'b', '0,3');
  await expect(page.locator('[data-radius]')).toContainText('3,64805');
});

test('where there is no R0, the steps say why', async ({ page }) => {
  await open(page, '/en/models/schistosomiasis/?d_s=0.03&show.r0-steps=1');
  await expect(panel(page, 'r0-steps')).toContainText('dies out even without the disease');
});

test('a click or Enter adds a start, which the link keeps', async ({ page }) => {
  await open(page, '/en/models/scabies-sirs/?show.phase-plane=1');
  const plane = figure(page, 'phase-plane');
  await expect(runs(page)).toHaveCount(4);
  await expect(plane).toContainText('Nullcline of i');
  await plane.getByRole('button', { name: 'Remove all' }).click();
  await inLink(page, 'phase.starts').toBe('none');
  await expect(runs(page)).toHaveCount(1);

  await plane.getByRole('application').click({ position: { x: 150, y: 200 } });
  await expect(runs(page)).toHaveCount(2);
  await plane.getByRole('application').press('Enter');
  await inLink(page, 'phase.starts').toMatch(/^s:[\d.]+,i:[\d.]+;s:[\d.]+,i:[\d.]+$/);
  await page.reload();
  await expect(runs(page)).toHaveCount(3);
});

test('the arrows of the closed epidemic’s field never point to more susceptibles', async ({ page }) => {
  await open(page, '/en/models/sir/?show.phase-plane=1');
  const path = await figure(page, 'phase-plane').locator('[data-arrows="field"] path').getAttribute('d');
  // Each arrow is a shaft from tail to tip, and then two barbs that meet at the tip.
  const arrows = path.match(/M[^M]+M[^M]+/g).map((arrow) => arrow.match(/-?[\d.]+/g).map(Number));
  expect(arrows.length).toBeGreaterThan(50);
  for (const [tailX, tailY, tipX, tipY, barbX, barbY, ...head] of arrows) {
    expect(tipX).toBeLessThanOrEqual(tailX);
    expect(head.slice(0, 2)).toEqual([tipX, tipY]);
    expect((barbX - tipX) * (tipX - tailX) + (barbY - tipY) * (tipY - tailY)).toBeLessThan(0);
  }
});

test('a start outside the population is named, not drawn', async ({ page }) => {
  await open(page, '/en/models/sir/?show.phase-plane=1&phase.starts=S:900,I:500');
  await expect(figure(page, 'phase-plane').getByRole('status')).toContainText('Start 1: at this point');
  await expect(runs(page)).toHaveCount(1);
});

test('the schistosomiasis plane has the paper’s starts, any two axes and no nullclines', async ({ page }) => {
  await open(page, '/en/models/schistosomiasis/?show.phase-plane=1');
  const plane = figure(page, 'phase-plane');
  await expect(plane).toContainText(/Table 4.*no nullclines/);
  await expect(runs(page)).toHaveCount(4);
  await expect(plane.locator('[data-arrows="field"]')).toHaveCount(0);
  await plane.getByLabel('Across').selectOption('H_i');
  await inLink(page, 'phase.y').toBe('H_s');
  await plane.getByRole('button', { name: 'Run 10 times longer' }).click();
  await expect(plane).toContainText('day 10,000');
});

for (const lang of ['en', 'id']) {
  test(`the open panels fit a narrow phone and pass axe (${lang})`, async ({ page }) => {
    await page.setViewportSize({ width: 320, height: 700 });
    await open(
      page,
      `/${lang}/models/scabies-animal-human/?show.stability=1&show.r0-steps=1&show.phase-plane=1`,
    );
    for (const name of ['eigenvalues', 'phase-plane']) await expect(figure(page, name)).toBeVisible();
    await expect(cells(page, 'V-symbols')).toHaveCount(16);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(320);
    expect(await axeViolations(page)).toEqual([]);
  });
}

test('the seasonal panel tells the three R0s apart, and follows the values', async ({ page }) => {
  await open(page, '/en/models/dengue-seasonal/?scenario=near-threshold');
  await panel(page, 'seasonal-r0').locator('summary').click();
  const plot = figure(page, 'seasonal-r0');
  await expect(plot).toContainText(/over a period, R0 is 1\.003\..* and is 0\.971\./);
  await expect(plot).toContainText('The average is above 1, yet a few cases die out');
  await expect(plot.locator('.plot-lines path')).toHaveCount(3);
  expect(await axeViolations(page)).toEqual([]);

  await type(page, 'epsilon', '0');
  await expect(plot).toContainText(/from 1\.003 to 1\.003\..* and is 1\.003\./);
  await expect(plot).toContainText('A few cases grow');
});
