import { execFileSync } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import type { Locator } from '@playwright/test';
import { axeViolations, boxOf, expect, test, type Studio } from './studio.ts';

/** The numbers along an axis, as they are drawn. */
async function ticks(studio: Studio, axis: 'x' | 'y'): Promise<number[]> {
  const texts = await studio.figure.locator(`.${axis}tick text`).allTextContents();
  return texts.map((text) => Number(text.replace('−', '-')));
}

async function spanOf(studio: Studio, axis: 'x' | 'y'): Promise<number> {
  const numbers = await ticks(studio, axis);
  return numbers.at(-1)! - numbers[0];
}

/** Between two places given as shares of the figure's width and height. */
async function drag(studio: Studio, from: number[], to: number[]): Promise<void> {
  const { x, y, width, height } = await boxOf(studio.figure);
  const { mouse } = studio.page;
  await mouse.move(x + from[0] * width, y + from[1] * height);
  await mouse.down();
  await mouse.move(x + to[0] * width, y + to[1] * height, { steps: 3 });
  await mouse.up();
}

const surfaceOf = (studio: Studio): Locator => studio.plots.getByRole('application');

async function exported(studio: Studio, name: string): Promise<string> {
  await studio.button('Export').click();
  const [download] = await Promise.all([studio.page.waitForEvent('download'), studio.button(name).click()]);
  await studio.page.keyboard.press('Escape');
  return readFile(await download.path(), 'utf8');
}

test('the table and the 3D view do not wait for plotly', async ({ studio, page }) => {
  let release = (): void => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route('**/assets/plotly-*', (route) => released.then(() => route.continue()));
  await studio.open('dipole');
  await expect(studio.row('J1')).toBeVisible();
  await expect(page.locator('.scene canvas')).toBeVisible();
  await expect(studio.figure.locator('.js-line')).toHaveCount(0);
  release();
  await expect(studio.figure.locator('.js-line').first()).toBeAttached();
});

test('the mouse and the keys zoom and pan, and leave the design and its result alone', async ({
  studio,
  page,
}) => {
  await studio.open('dipole');
  await studio.choosePlot('Return loss');
  const reset = studio.button('Reset the zoom');
  await expect(reset).toBeDisabled();
  const [whole, status, cursor] = [
    await ticks(studio, 'x'),
    await studio.status.innerText(),
    await studio.cursorGHz(),
  ];

  await surfaceOf(studio).hover();
  await page.mouse.wheel(0, -600);
  await expect.poll(() => spanOf(studio, 'x')).toBeLessThan(0.6);
  // Between the resonances the dipole reflects nearly everything.
  expect(await spanOf(studio, 'y')).toBeLessThan(3);
  await reset.click();
  await expect.poll(() => ticks(studio, 'x')).toEqual(whole);

  await studio.button('Drag a box to zoom').click();
  await drag(studio, [0.2, 0.5], [0.32, 0.5]);
  await expect.poll(() => spanOf(studio, 'x')).toBeLessThan(0.4);
  const [first] = await ticks(studio, 'x');
  await studio.button('Drag to pan').click();
  await drag(studio, [0.8, 0.5], [0.3, 0.5]);
  await expect.poll(async () => (await ticks(studio, 'x'))[0]).toBeGreaterThan(first + 0.1);
  await surfaceOf(studio).dblclick();
  await expect.poll(() => ticks(studio, 'x')).toEqual(whole);

  for (const key of '+++') await surfaceOf(studio).press(key);
  await expect.poll(() => spanOf(studio, 'x')).toBeLessThan(0.35);
  expect(await studio.cursorGHz()).toBe(cursor);
  await surfaceOf(studio).press('ArrowRight');
  await expect.poll(() => studio.cursorGHz()).toBeGreaterThan(cursor);
  await surfaceOf(studio).press('0');
  await expect.poll(() => ticks(studio, 'x')).toEqual(whole);

  await expect(studio.status).toHaveText(status);
  await expect(studio.button(/^Undo/)).toBeDisabled();
});

test('dragging the cursor redraws nothing of the figure, and the table catches up', async ({
  studio,
  page,
}) => {
  await studio.open('plate-60x40');
  await expect(studio.row('J1')).toContainText('180.0°');
  // Lets the finished sweep take the preview's place.
  await page.waitForTimeout(1000);
  const changes = await studio.figure.evaluateHandle((figure) => {
    const seen: MutationRecord[] = [];
    const everything = { subtree: true, childList: true, attributes: true, characterData: true };
    new MutationObserver((records) => seen.push(...records)).observe(figure, everything);
    return seen;
  });
  await drag(studio, [0.3, 0.05], [0.8, 0.5]);
  expect(await studio.cursorGHz()).toBeGreaterThan(7);
  await expect(studio.caption).toContainText(await studio.field('Frequency').inputValue());
  const [angle] = /[\d.]+°/.exec(await page.locator('.view-caption p').innerText())!;
  await expect(studio.row('J1')).toContainText(angle);
  expect(await changes.evaluate((seen) => seen.length)).toBe(0);
});

test('a zoom into a narrow resonance adds points, and every reading there is the solver’s', async ({
  studio,
  page,
}) => {
  const solvedDb = (frequency: string): string => {
    const command = [
      'dist/node/cli.js',
      'solve',
      'example:dipole',
      '--freq',
      `${frequency},3.2GHz`,
      '--json',
    ];
    const { driven } = JSON.parse(
      execFileSync(process.execPath, command, { encoding: 'utf8', stdio: 'pipe' }),
    );
    const [re, im] = driven.scattering[0][0][0];
    return `${(20 * Math.log10(Math.hypot(re, im))).toFixed(1).replace('-', '−')} dB`;
  };
  await studio.open('dipole');
  await studio.choosePlot('Return loss');
  const status = await studio.status.innerText();
  // The sweep's step is 15 MHz, and none of its points lies between these limits.
  await studio.button('Limits of the axes').click();
  await studio.type('Frequency from', '936 MHz');
  await studio.type('Frequency to', '946 MHz');
  await page.keyboard.press('Escape');
  const rowsInSight = async (): Promise<number> =>
    (await exported(studio, 'Plot as CSV'))
      .split('\n')
      .map(Number.parseFloat)
      .filter((hz) => hz > 936e6 && hz < 946e6).length;
  await expect.poll(rowsInSight).toBeGreaterThan(80);

  await studio.type('Frequency', '940.5 MHz');
  const level = solvedDb('940.5MHz');
  expect(Number.parseFloat(level.slice(1))).toBeGreaterThan(35);
  await expect(studio.plots.getByRole('list', { name: 'Values at the cursor' })).toContainText(level);
  await page.getByRole('tab', { name: 'Ports' }).click();
  await expect(page.getByRole('list', { name: 'Ports' }).last()).toContainText(`|Γ| ${level}`);
  await studio.button('Set a marker').click();
  await studio.type('Frequency', '942.2 MHz');
  await expect(studio.plots.getByRole('table', { name: 'Markers' })).toContainText(level);
  await studio.choosePlot('Smith chart');
  await expect(studio.plots).toContainText(`|Γ|${solvedDb('942.2MHz')}`);
  await expect(studio.status).toHaveText(status);
});

test('limits, a hidden curve and markers go into the link and the picture', async ({ studio, page }) => {
  await studio.open('dipole');
  await studio.choosePlot('Active impedance');
  await studio.button('Limits of the axes').click();
  await studio.type('Frequency from', '9');
  await expect(studio.field('Frequency from')).toHaveAccessibleDescription(/Outside the data/);
  await studio.type('Frequency from', '900 MHz');
  await studio.type('Frequency to', '1');
  await page.getByRole('switch', { name: 'Logarithmic frequency' }).click();
  await page.keyboard.press('Escape');
  await studio.plots.getByRole('switch', { name: 'Curve of X' }).click();

  const resistance = studio.plots.getByRole('listitem').filter({ hasText: /^R / }).locator('strong');
  const ohms: string[] = [];
  for (const frequency of ['920 MHz', '980 MHz']) {
    await studio.type('Frequency', frequency);
    await studio.button('Set a marker').click();
    ohms.push(await resistance.innerText());
  }
  const markers = studio.plots.getByRole('table', { name: 'Markers' });
  const check = async (): Promise<void> => {
    await expect(markers.getByRole('row')).toHaveText([
      'FrequencyA 920.0 MHzB 980.0 MHzΔ 60.00 MHz',
      new RegExp(`^RA ${ohms[0]}B ${ohms[1]}Δ \\+[\\d.]+ Ω$`),
    ]);
    await expect(studio.figure.locator('.js-line')).toHaveCount(1);
    await expect.poll(() => ticks(studio, 'x')).toEqual([0.9, 0.92, 0.94, 0.96, 0.98, 1]);
  };
  await check();
  const difference = Number(/Δ \+([\d.]+)/.exec(await markers.innerText())![1]);
  expect(difference).toBeCloseTo(Number.parseFloat(ohms[1]) - Number.parseFloat(ohms[0]), 0);
  expect(await axeViolations(page)).toEqual([]);

  const svg = await exported(studio, 'Plot as SVG');
  for (const text of ['>0.94<', '60.00 MHz', '>R<']) expect(svg).toContain(text);
  for (const text of ['>2.5<', '>X<']) expect(svg).not.toContain(text);

  const link = await studio.copyLink();
  await studio.open('loop');
  await expect(studio.button('Reset the zoom')).toBeDisabled();
  await page.goto(link);
  await studio.solved();
  await check();
});

test('the pointer reads a curve, and a frozen one is in the table', async ({ studio, page }) => {
  await studio.open('dipole');
  await studio.choosePlot('Return loss');
  await surfaceOf(studio).click();
  const reading = await studio.plots
    .getByRole('list', { name: 'Values at the cursor' })
    .locator('strong')
    .innerText();
  await expect(studio.plots.getByRole('tooltip')).toHaveText(
    `${await studio.field('Frequency').inputValue()}P1 ${reading}`,
  );

  await studio.button('Compare').click();
  await studio.button('Freeze this result').click();
  await page.keyboard.press('Escape');
  await studio.button('Compare').blur();
  await expect(studio.figure.locator('.chart-label')).toHaveText('P1, Frozen 1');
  expect(await exported(studio, 'Plot as CSV')).toContain(
    'Frozen 1: frequency (Hz),Frozen 1: Reflection |Γ| (dB)',
  );
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 720 }, hasTouch: true });

  test('two fingers zoom, and one moves the cursor or scrolls the page', async ({
    studio,
    page,
    context,
  }) => {
    await studio.open('dipole');
    await studio.figure.scrollIntoViewIfNeeded();
    const { x, y, height } = await boxOf(studio.figure);
    const session = await context.newCDPSession(page);
    /** Each finger starts at an x, and moves by so much across and down. */
    const touch = async (...fingers: number[][]): Promise<void> => {
      for (let step = 0; step <= 6; step++) {
        const touchPoints = fingers.map(([from, across, down], id) => ({
          id,
          x: x + from + (across * step) / 6,
          y: y + height / 2 + (down * step) / 6,
        }));
        await session.send('Input.dispatchTouchEvent', {
          type: step === 0 ? 'touchStart' : 'touchMove',
          touchPoints,
        });
      }
      await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    };
    const cursor = await studio.cursorGHz();
    await touch([190, -90, 0], [230, 90, 0]);
    await expect.poll(() => spanOf(studio, 'x')).toBeLessThan(0.6);
    expect(await studio.cursorGHz()).toBe(cursor);

    await touch([120, 90, 0]);
    await expect.poll(() => studio.cursorGHz()).toBeCloseTo(1.85, 0);
    const moved = await studio.cursorGHz();
    await touch([300, 0, 120]);
    await expect.poll(async () => (await boxOf(studio.figure)).y).toBeGreaterThan(y + 50);
    expect(await studio.cursorGHz()).toBe(moved);
  });
});
