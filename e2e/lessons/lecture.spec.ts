import { axeViolations, clippedParts, expect, test } from '../studio.ts';

const typeSize = (page) => page.evaluate(() => Number.parseFloat(getComputedStyle(document.body).fontSize));

test('an instructor builds a lecture, presents it from a link and a file, and embeds a view @slow', async ({
  studio,
  page,
  baseURL,
}) => {
  const dialog = page.getByRole('dialog', { name: 'Lecture' });
  const addSlide = async (number, caption) => {
    await studio.button('Present or embed').click();
    await studio.button('Add this view').click();
    await studio.field(`Caption of slide ${number}`).fill(caption);
  };
  await studio.open('dipole');
  const usualType = await typeSize(page);
  await studio.choosePlot('Smith chart');
  await addSlide(1, 'A <b>dipole</b> & its match');
  await dialog.getByRole('button', { name: '3D view' }).click();
  await page.keyboard.press('Escape');
  await studio.open('loop');
  await studio.type('Frequency', '500 MHz');
  await addSlide(2, 'The loop');
  const second = dialog.getByRole('listitem').last();
  await second.getByRole('button', { name: 'Table' }).click();
  await second.getByRole('group', { name: 'Sliders' }).getByRole('button').first().click();
  const preview = page.frameLocator('.slide-preview iframe');
  await expect(preview.locator('.slide-caption')).toHaveText('The loop');
  await expect(preview.locator('.mode-table')).toContainText(/43\d\.\d MHz/);
  await studio.field('Caption of slide 1').focus();
  await expect(preview.locator('.slide-caption')).toHaveText('A <b>dipole</b> & its match');
  await expect(preview.locator('div.smith .main-svg').first()).toBeVisible();
  expect(await axeViolations(page)).toEqual([]);

  await studio.button('Embed slide 2 in a page').click();
  const html = await studio.field('HTML to paste into your page').inputValue();
  const [file] = await Promise.all([page.waitForEvent('download'), studio.button('Save file').click()]);
  await studio.button('Share link').click();
  await page.goto(await studio.field('Link').inputValue());

  await expect(page.getByText('A <b>dipole</b> & its match')).toBeVisible();
  await expect(page.getByRole('img', { name: 'Smith chart' })).toBeVisible();
  await expect(page.getByRole('region', { name: 'Body' })).toBeHidden();
  expect(await typeSize(page)).toBeGreaterThan(1.3 * usualType);
  await page.keyboard.press('ArrowRight');
  await expect(studio.field('Frequency')).toHaveValue(/^500/);
  // A loop resonates when it is about one wavelength round: 417 MHz, and 5 % more for its thickness.
  expect(await studio.resonanceGHz('J1')).toBeCloseTo(0.438, 2);
  expect([await axeViolations(page), await clippedParts(page)]).toEqual([[], []]);

  // A clicker steps even while a slider has the focus.
  await page.getByRole('slider').first().focus();
  await page.keyboard.press('PageUp');
  await expect(page.getByText('1 / 2')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('banner')).toBeVisible();

  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    studio.chooseFromFile('Open or import'),
  ]);
  await chooser.setFiles(await file.path());
  await expect(studio.field('Caption of slide 2')).toHaveValue('The loop');
  await expect(dialog.getByRole('option')).toHaveCount(2);

  await page.route('**/course.html', (route) => route.fulfill({ contentType: 'text/html', body: html }));
  await page.goto(`${baseURL}course.html`);
  await expect(page.frameLocator('iframe').getByRole('table', { name: 'Modes' })).toContainText(
    /43\d\.\d MHz/,
  );
});
