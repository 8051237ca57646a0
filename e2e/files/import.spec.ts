import {
  dxfCircle,
  dxfLines,
  dxfOf,
  fan,
  gmshSoup,
  prism,
  RECTANGLE,
  stlBytes,
} from '../../tests/formats/samples.ts';
import { axeViolations, expect, test, type Studio } from '../studio.ts';

async function pick(studio: Studio, files: Record<string, string | Buffer>): Promise<void> {
  const [chooser] = await Promise.all([
    studio.page.waitForEvent('filechooser'),
    studio.chooseFromFile('Open or import'),
  ]);
  await chooser.setFiles(
    Object.entries(files).map(([name, content]) => ({ name, mimeType: '', buffer: Buffer.from(content) })),
  );
}

test('a drawing with no unit shows its size, opens as sheets and solves', async ({ studio, page }) => {
  const scripts: string[] = [];
  page.on('worker', (worker) => scripts.push(worker.url()));
  await page.goto('./?new');
  await expect(studio.button(/^File/)).toBeVisible();
  expect(scripts.join()).not.toContain('import.worker');
  await pick(studio, { 'plate.dxf': dxfOf([...dxfLines(RECTANGLE), dxfCircle(30, 20, 2)], { units: 0 }) });
  const dialog = page.getByRole('dialog', { name: 'Import plate.dxf' });
  await expect(dialog).toContainText('The file states no unit');
  await expect(dialog.getByRole('figure')).toHaveText('60 × 40 mm');
  await dialog.getByRole('combobox', { name: 'Unit of length' }).selectOption('cm');
  await expect(dialog.getByRole('figure')).toHaveText('600 × 400 mm');
  await expect(studio.field('Band to')).toHaveValue('520 MHz');
  expect(await axeViolations(page)).toEqual([]);

  // Typed, but not yet entered, when the button is pressed.
  await studio.field('Band to').fill('300');
  await studio.button('Open as a new design').click();
  await studio.choice('Analyse').click();
  await studio.solved();
  // A tenth of the 60 × 40 mm plate's first resonance.
  expect(await studio.resonanceGHz('J1')).toBeCloseTo(0.23, 2);
  expect(await studio.cursorGHz()).toBeLessThanOrEqual(0.3);
});

test('files wait their turn with their questions, and a bad one changes nothing', async ({
  studio,
  page,
}) => {
  await page.goto('./?new');
  const wider = RECTANGLE.map(([x, y]) => [1.5 * x, y]);
  await pick(studio, {
    'foil.stl': stlBytes(prism(RECTANGLE, 0.035)),
    'pair.msh': gmshSoup(fan(RECTANGLE, 30), fan(wider, 30)),
    'cut.dxf': dxfOf(dxfLines(RECTANGLE)).slice(0, -40),
    'mast.nec': 'CE\nGW 1 9 0 0 0 0 0 1 .002\nGE 1\nGN 2 0 0 0 13 .005\nEX 0 1 1 0 1\nFR 0 1 0 0 70\nEN\n',
  });
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('a solid only 35 µm thick');
  await expect(studio.choice('One sheet')).toBeChecked();
  await studio.button('Open as a new design').click();

  await expect(dialog).toContainText('The groups "1" and "2" overlap');
  await dialog.getByRole('checkbox', { name: '2' }).check();
  await expect(dialog.getByRole('alert')).toContainText('take only one');
  await expect(studio.button('Open as a new design')).toBeDisabled();
  await dialog.getByRole('checkbox', { name: '1' }).uncheck();
  await expect(dialog.getByRole('figure')).toHaveText('90 × 40 mm · 2 triangles');
  await studio.button('Refine the mesh').click();
  await expect(dialog).toContainText('Refined the mesh from 2 to');
  await studio.button('Add to the open design').click();

  await expect(dialog).toContainText('GN 2 is a real ground');
  await expect(studio.button('Open with a perfect ground')).toBeEnabled();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('complementary', { name: 'Messages' })).toContainText(
    /cut\.dxf.*line \d+: the file is cut off/,
  );

  const added = page.getByRole('treeitem', { name: /^Imported mesh/ });
  await expect(added).toBeVisible();
  await studio.button(/^Undo/).click();
  await expect(added).toBeHidden();
  await expect(page.getByRole('treeitem', { name: /^Sheet 1/ })).toBeVisible();
});

test('a measurement is laid over the deck that it came with', async ({ studio, page }) => {
  await page.goto('./?new');
  await pick(studio, {
    'bench.s1p': '# MHz S DB R 50\n130 -6 0\n140 -14 0\n150 -7 0\n',
    'dipole.nec': 'CE\nGW 1 9 0 0 -.5 0 0 .5 .002\nGE 0\nEX 0 1 5 0 1\nFR 0 21 0 0 130 1\nEN\n',
  });
  await expect(page.getByRole('complementary', { name: 'Messages' })).toContainText(
    'laid over the port plots',
  );
});
