/** Nothing is lost: reloads, crashes, second tabs, storage that fails, and links and files that are damaged. */
import { readFileSync } from 'node:fs';
import { axeViolations, expect, Studio, test } from '../studio.ts';

/** It solves in a blink, and resonates where it is 0.474 wavelengths long. */
const rod = (changes = {}) => ({
  version: 1,
  name: 'Rod',
  parameters: [{ name: 'L', label: 'Length', value: 150, unit: 'mm', range: { min: 100, max: 200 } }],
  parts: [
    {
      kind: 'wire',
      id: 'rod',
      radius: 0.3,
      path: {
        kind: 'polyline',
        points: [
          [0, 0, '-L/2'],
          [0, 0, 'L/2'],
        ],
      },
    },
  ],
  ports: [{ id: 'P1', at: { kind: 'wire', part: 'rod', along: 0.5 } }],
  band: { from: '600MHz', to: '1.4GHz', points: 41 },
  modes: 2,
  ...changes,
});

async function drop(page, name, text) {
  const dataTransfer = await page.evaluateHandle(
    ([fileName, content]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([content], fileName));
      return transfer;
    },
    [name, text],
  );
  await page.getByRole('main').dispatchEvent('drop', { dataTransfer });
}

async function openRod(studio, changes) {
  await studio.page.goto('./?new');
  await drop(studio.page, 'rod.json', JSON.stringify(rod(changes)));
  await expect(studio.field('Length')).toHaveValue('150');
}

async function listed(studio) {
  await studio.chooseFromFile('My designs');
  const rows = studio.page.getByRole('list', { name: 'Designs' }).getByRole('listitem');
  await expect(rows.first()).toBeVisible();
  const texts = await rows.allInnerTexts();
  await studio.page.keyboard.press('Escape');
  return texts;
}

const messages = (page) => page.getByRole('complementary', { name: 'Messages' });

test('an edit outlasts a reload, a link and a file, and opening others overwrites nothing', async ({
  studio,
  page,
}) => {
  const name = '<b>Rod</b> <img src=x onerror=alert(1)>';
  await openRod(studio, { name });
  await studio.choice('Analyse').click();
  await studio.type('Length', '120');
  await studio.button(/^Undo/).click();
  await expect(studio.field('Length')).toHaveValue('150');
  await page.keyboard.press('Control+Shift+z');
  await studio.solved();
  await studio.choosePlot('Smith chart');
  await studio.type('Frequency', '1.1 GHz');

  // Typed, but not yet applied.
  await studio.field('Length').fill('125');
  await page.reload();
  await expect(studio.field('Length')).toHaveValue('125');
  await studio.solved();
  expect((await studio.resonanceGHz('J1')) * 0.125).toBeCloseTo(0.474 * 0.2998, 2);
  await expect(page.getByRole('img', { name: 'Smith chart' })).toBeVisible();

  const link = await studio.copyLink();
  await studio.type('Length', '140');
  await page.goto(link);
  await expect(studio.field('Length')).toHaveValue('125');
  await expect(studio.field('Frequency')).toHaveValue(/^1\.10* GHz/);
  await studio.type('Length', '130');
  await studio.saved();
  const rows = await listed(studio);
  expect(rows).toHaveLength(2);
  expect(rows[0]).toContain(name);

  const [saved] = await Promise.all([page.waitForEvent('download'), page.keyboard.press('Control+s')]);
  expect(JSON.parse(readFileSync(await saved.path(), 'utf8'))).toMatchObject({
    name,
    parameters: [{ value: 130 }],
  });

  await studio.chooseFromFile('My designs');
  expect(await axeViolations(page)).toEqual([]);
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Delete/ })
    .last()
    .click();
  await studio.button('Bring it back').click();
  await expect(studio.button('Bring it back')).toBeHidden();
  await page.locator('.stored-design').last().click();
  await expect(studio.field('Length')).toHaveValue('140');

  await page.goto(link.slice(0, -30));
  await expect(messages(page)).toContainText('cut off');
  // The page has loaded afresh, and falls back on the design that was changed last.
  await expect(studio.field('Length')).toHaveValue('130');

  await drop(page, 'later.json', JSON.stringify(rod({ version: 99 })));
  await expect(page.getByText('version 99')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(studio.field('Length')).toHaveValue('130');
});

test('a second tab follows the first, and edits that cross are both kept @slow', async ({
  studio,
  page,
  context,
}) => {
  await openRod(studio);
  await studio.saved();
  const second = new Studio(await context.newPage());
  await second.page.goto(page.url());
  await expect(second.field('Length')).toHaveValue('150');
  await studio.type('Length', '160');
  await expect(second.field('Length')).toHaveValue('160');
  await expect(messages(second.page)).toContainText('changed in another tab');

  // A tab in the background does not catch up.
  await second.page.evaluate(() => Object.defineProperty(document, 'hidden', { value: true }));
  await studio.type('Length', '170');
  await studio.saved();
  await second.type('Length', '180');
  await expect(messages(second.page)).toContainText('Both versions');
  expect(await listed(second)).toHaveLength(2);
  await Promise.all([page.reload(), second.page.reload()]);
  await expect(studio.field('Length')).toHaveValue('170');
  await expect(second.field('Length')).toHaveValue('180');
});

test('full storage is reported, and the edit is recovered after a crash', async ({
  studio,
  page,
  context,
}) => {
  await openRod(studio);
  await studio.saved();
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
  });
  await studio.type('Length', '111');
  await expect(messages(page)).toContainText('storage is full');
  await expect(page.getByText('Not saved')).toBeVisible();
  await page.close();

  const next = new Studio(await context.newPage());
  await next.page.goto('./');
  await expect(next.field('Length')).toHaveValue('111');
  await next.saved();
});

test('with storage blocked, designs last as long as the tab', async ({ studio, page }) => {
  await page.addInitScript(() => {
    const refuse = () => {
      throw new DOMException('', 'SecurityError');
    };
    for (const store of ['indexedDB', 'localStorage']) Object.defineProperty(window, store, { get: refuse });
  });
  await openRod(studio);
  await expect(messages(page)).toContainText('does not let this site store');
  await studio.type('Length', '133');
  await studio.button('New design').click();
  await studio.chooseFromFile('My designs');
  await page.locator('.stored-design').click();
  await expect(studio.field('Length')).toHaveValue('133');
});

test('a frozen result and a measurement lie over later results', async ({ studio, page }) => {
  await openRod(studio);
  await studio.choice('Analyse').click();
  await studio.solved();
  await studio.choosePlot('Return loss');
  await studio.type('Frequency', '950 MHz');
  const reading = (name) =>
    page
      .getByRole('list', { name: 'Values at the cursor' })
      .getByRole('listitem')
      .filter({ hasText: name })
      .locator('strong');
  const before = await reading('P1').innerText();
  await studio.button('Compare').click();
  await studio.button('Freeze this result').click();
  expect(await axeViolations(page)).toEqual([]);
  await page.keyboard.press('Escape');
  await studio.type('Length', '120');
  await studio.solved();
  await expect(reading('P1')).not.toHaveText(before);
  await expect(reading('Frozen 1')).toHaveText(before);

  // 75 Ω, matched in its own system: |Γ| = 0.2 against the port's 50 Ω.
  await drop(page, '<i>bench.s1p', '# MHz S RI R 75\n500 0 0\n1500 0 0\n');
  await expect(reading('<i>bench')).toHaveText('−14.0 dB');
  await page.reload();
  await expect(reading('Frozen 1')).toHaveText(before);
  await expect(reading('<i>bench')).toHaveText('−14.0 dB');
});
