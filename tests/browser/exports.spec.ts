import { expect, test } from '@playwright/test';
import sharp from 'sharp';
import { axeViolations } from './support/axe.ts';
import { saved } from './support/downloads.ts';
import { open, settled } from './support/model-page.ts';

async function trayOf(figure) {
  await figure.locator('.export-toggle').click();
  return figure.locator('.figure-exports');
}

/** How many pixels have a colour, when the file is drawn by something other than the browser. */
async function pixelsOf(content, [red, green, blue]) {
  const pixels = await sharp(content).removeAlpha().raw().toBuffer();
  let count = 0;
  for (let i = 0; i < pixels.length; i += 3)
    if (Math.hypot(pixels[i] - red, pixels[i + 1] - green, pixels[i + 2] - blue) < 30) count++;
  return count;
}

const INFECTED = [0xc2, 0x40, 0x0a];
const OWN_RUN = [0x0b, 0x66, 0x63];
const [HIGHEST_SHADE, LOWEST_SHADE] = [
  [224, 176, 154],
  [167, 200, 199],
];
const wordsOf = (svg) => svg.replace(/<style.*<\/style>|<[^>]*>/g, '');

test('a picture from a dark phone stands alone, on white, with its title, legend and credit', async ({
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.emulateMedia({ colorScheme: 'dark' });
  await open(page, 'id/models/dengue/?b=0.3');
  const tray = await trayOf(page.locator('[data-figure="time-series"]').first());
  const { name, content } = await saved(page, tray.getByRole('button', { name: 'SVG' }));
  expect(name).toBe('dengue-time-series.svg');
  expect(String(content)).not.toMatch(/var\(|class=|="[\d.]+%"|href=|NaN/);
  for (const words of [
    'Demam berdarah dengue',
    'b\u00a0=\u00a00,3',
    'Terinfeksi',
    'Waktu (hari)',
    'Sianturi',
    'dengue/?b=0.3',
  ])
    expect(wordsOf(String(content))).toContain(words);
  expect(await pixelsOf(content, INFECTED)).toBeGreaterThan(500);

  const png = await saved(page, tray.getByRole('button', { name: 'PNG' }));
  expect(await sharp(png.content).metadata()).toMatchObject({ format: 'png', width: 2544 });
  // Three times as wide and high, with lines three times as thick.
  expect(await pixelsOf(png.content, INFECTED)).toBeGreaterThan(8 * (await pixelsOf(content, INFECTED)));
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'system');
});

test('every figure of a page, in its panels too, has a picture and data', async ({ page }) => {
  test.slow();
  await open(page, 'en/models/dengue/');
  for (const summary of await page.locator('[data-panel] > summary').all()) await summary.click();
  await settled(page);
  const figures = await page.locator('figure.figure').all();
  expect(figures.length).toBeGreaterThanOrEqual(3);
  for (const figure of figures) {
    const tray = await trayOf(figure);
    const picture = await saved(page, tray.getByRole('button', { name: 'SVG' }));
    expect(String(picture.content), picture.name).not.toMatch(/var\(|NaN|Infinity/);
    expect(String(picture.content).match(/<(path|circle|rect)/g).length, picture.name).toBeGreaterThan(2);
    expect((await sharp(picture.content).metadata()).height, picture.name).toBeGreaterThan(200);
    const data = await saved(page, tray.getByRole('button', { name: /English Excel/ }));
    expect(String(data.content).trim().split('\r\n').length, data.name).toBeGreaterThan(2);
  }
});

test("a picture keeps the map's shading and the phase plane's arrowheads", async ({ page }) => {
  await open(page, 'en/models/dengue/?show.r0-map=1&show.phase-plane=1');
  const pictureOf = async (name) => {
    const tray = await trayOf(page.locator(`[data-figure="${name}"]`));
    return (await saved(page, tray.getByRole('button', { name: 'SVG' }))).content;
  };
  const map = await pictureOf('r0-map');
  for (const shade of [HIGHEST_SHADE, LOWEST_SHADE]) expect(await pixelsOf(map, shade)).toBeGreaterThan(5000);

  const plane = await pictureOf('phase-plane');
  const headless = Buffer.from(String(plane).replace(/marker-end="[^"]*"/g, ''));
  expect((await pixelsOf(plane, OWN_RUN)) - (await pixelsOf(headless, OWN_RUN))).toBeGreaterThan(30);
});

test('the CSV holds the curves of the link, for either Excel', async ({ page }) => {
  await open(page, 'id/models/sir/?beta=0&until=10');
  const tray = await trayOf(page.locator('[data-figure="time-series"]').first());
  const rowsFor = async (name) =>
    String((await saved(page, tray.getByRole('button', { name }))).content)
      .trim()
      .split('\r\n');
  const indonesian = await rowsFor(/Excel Indonesia/);
  expect(indonesian[0]).toMatch(/^Waktu \(hari\);Rentan/);
  const [time, , infected] = indonesian.at(-1).split(';');
  expect(time).toBe('10');
  expect(infected).toMatch(/^\d,\d+$/);
  expect(Number(infected.replace(',', '.'))).toBeCloseTo(10 * Math.exp(-0.2 * 10), 4);
  expect((await rowsFor(/Excel Inggris/)).at(-1)).toBe(
    indonesian.at(-1).replaceAll(',', '.').replaceAll(';', ','),
  );
});

test('the table opens by keyboard and follows the values', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 800 });
  await open(page, 'en/models/sir/');
  const figure = page.locator('[data-figure="sensitivity"]');
  await expect(figure.locator('.export-toggle')).toBeEnabled();
  await figure.locator('.export-toggle').press('Enter');
  await figure.getByRole('button', { name: 'Show as a table' }).press('Enter');
  await expect(figure.getByRole('cell')).toHaveText(['1', '−1']);

  const curves = page.locator('[data-figure="time-series"]').first();
  await (await trayOf(curves)).getByRole('button', { name: 'Show as a table' }).click();
  await page.locator('input[name="until"]').fill('37');
  await page.keyboard.press('Enter');
  await expect(curves.getByRole('rowheader').last()).toHaveText('37');
  await settled(page);
  expect(await axeViolations(page)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBe(0);
});

test('the flow diagram is saved in its wide arrangement, even from a phone', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await open(page, 'en/models/dengue/');
  const figure = page.locator('[data-figure="flow"]');
  await expect(figure.getByRole('img')).toHaveClass('narrow');
  const { name, content } = await saved(
    page,
    figure.getByRole('button', { name: 'Save the diagram as SVG' }),
  );
  expect(name).toBe('dengue-flow.svg');
  expect(wordsOf(String(content))).toMatch(/Mosquitoes.*Sianturi/);
  expect(String(content)).toContain('data:font/woff2;base64');
  const png = await saved(page, figure.getByRole('button', { name: 'Save the diagram as PNG' }));
  const { width, height } = await sharp(png.content).metadata();
  expect(width).toBeGreaterThan(height);
  expect(await pixelsOf(png.content, INFECTED)).toBeGreaterThan(5000);
});
