/** A visitor comes back with what the first release stored. */
import { storedJson, storedText } from '../../tests/formats/stored-files.ts';
import { expect, test } from '../studio.ts';

const STORE = storedJson('browser-store.json');
const FIRST_CAPTION = 'Every part, <b>charged</b> & matched';

/** Runs in the page. */
function fillStorage({ localStorage: notes, indexedDB: { name, version, stores } }) {
  for (const [key, text] of Object.entries<string>(notes)) localStorage.setItem(key, text);
  const request = indexedDB.open(name, version);
  request.addEventListener('upgradeneeded', () => {
    for (const storeName of Object.keys(stores)) {
      const { keyPath, records } = stores[storeName];
      const store = request.result.createObjectStore(storeName, { keyPath });
      for (const record of records) store.put(record);
    }
  });
  return new Promise((resolve, reject) => {
    request.addEventListener('success', () => resolve(request.result.close()));
    request.addEventListener('error', () => reject(request.error));
  });
}

async function expectEveryPart(studio) {
  await expect(studio.field('Length')).toHaveValue('72');
  await studio.solved();
  await expect(studio.page.getByRole('img', { name: 'Smith chart' })).toBeVisible();
  await expect(studio.field('Frequency')).toHaveValue(/^960/);
  await expect(studio.choice('Charge')).toBeChecked();
}

test('the browser store of version 1 opens whole', async ({ studio, page }) => {
  await page.route('**/blank.html', (route) => route.fulfill({ contentType: 'text/html', body: '' }));
  await page.goto('./blank.html');
  await page.evaluate(fillStorage, STORE);
  const [refused, , compared] = STORE.indexedDB.stores.designs.records;

  await page.goto(`./?design=${compared.id}`);
  await expect(studio.button('Light theme')).toBeVisible();
  await expect(studio.row('Half wave')).toBeVisible();
  const values = page.getByRole('list', { name: 'Values at the cursor' });
  await expect(values).toContainText(/Frozen 1\s*−9\.5 dB/);
  await expect(values).toContainText(/bench\.s1p\s*−\d+\.\d dB/);

  await studio.button('Present or embed').click();
  await expect(studio.field('Title of the lecture')).toHaveValue('Week 1: modes');
  await expect(studio.field('Caption of slide 1')).toHaveValue(FIRST_CAPTION);
  await expect(studio.field('Caption of slide 3')).toHaveValue('The loop in closed form');
  await page.keyboard.press('Escape');

  await studio.chooseFromFile('My designs');
  const designs = page.locator('.stored-design');
  await expect(designs).toHaveText([
    /^Unsaved rod/,
    /^Wire dipole.*from an example/,
    /^Wire dipole.*from an example/,
    /^Every part, λ\/4 & “more”.*9 parts · 4 ports · 5 loads/,
  ]);
  await designs.last().click();
  await expectEveryPart(studio);

  await page.goto(`./?design=${refused.id}`);
  await expect(studio.field('Length')).toHaveValue('3 pF');
  await expect(page.getByRole('switch', { name: 'Plane wave' })).toBeChecked();

  await page.goto('./?lesson');
  await expect(page.getByText(/^1 of \d+ done/)).toBeVisible();
  await expect(page.getByRole('link', { name: /^Continue: .*, step 2$/ })).toHaveAttribute(
    'href',
    /lesson=slot-mode/,
  );
});

test('the links of version 1 open', async ({ studio, page }) => {
  const addressIn = (name) => storedText(name).replace(/^http:\/\/[^/]+/, '.');
  await page.goto(addressIn('design-link.txt'));
  await expectEveryPart(studio);

  await page.goto(addressIn('lecture-link.txt'));
  await expect(page.getByText(FIRST_CAPTION)).toBeVisible();
  await expect(page.getByText('1 / 3')).toBeVisible();
});
