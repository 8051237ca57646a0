import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';

const REFUSED = {
  'src/ui/run/value.ts': `import { x } from '../modes/x.ts';`,
  'src/ui/run/type.ts': `import type { X } from '../modes/x.ts';`,
  'src/ui/run/inline-type.ts': `export type X = import('../modes/x.ts').X;`,
  'src/ui/run/dynamic.ts': `void import('../modes/x.ts');`,
  'src/ui/run/re-export.ts': `export * from '../modes/x.ts';`,
  'src/ui/run/panel.ts': `import '../design/x.ts';`,
  'src/ui/plots/charts/nested.ts': `import '../../export/x.ts';`,
  'src/ui/unlisted/new.ts': `import '../shell/x.ts';`,
  'src/library/command.ts': `import '../cli/x.ts';`,
  'src/analytic/narrowed.ts': `import '../design/x.ts';`,
  'src/formats/nec/value.ts': `import { x } from '../../solver/x.ts';`,
};
const ALLOWED = {
  'src/ui/modes/down.ts': `import '../run/x.ts';`,
  'src/ui/run/document.ts': `import '../../design/x.ts';`,
  'src/ui/plots/charts/namesake.ts': `import '../../../export/x.ts';`,
  'src/formats/nec/type.ts': `import type { X } from '../../solver/x.ts';`,
  'src/cli/library.ts': `import '../library/x.ts';`,
};

it('the linter refuses just the imports that go against the order of folders', () => {
  const root = mkdtempSync(join(tmpdir(), 'cma-layers-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const file of ['.oxlintrc.json', 'scripts/lint-layers.mjs']) cpSync(file, join(root, file));
  for (const [file, text] of Object.entries({ ...REFUSED, ...ALLOWED })) {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), text);
  }
  const oxlint = resolve('node_modules/oxlint/bin/oxlint');
  const { stdout } = spawnSync(process.execPath, [oxlint, '-f', 'json'], { cwd: root, encoding: 'utf8' });
  const faults = JSON.parse(stdout).diagnostics.filter(({ code }) => code === 'layers(order)');
  expect(faults.map(({ filename }) => filename).sort()).toEqual(Object.keys(REFUSED).sort());
});
