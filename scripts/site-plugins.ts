/** The files of the site that no module imports: the design's JSON Schema, and the service worker. */
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { build, type Plugin, type ResolvedConfig } from 'vite';
import { designJsonSchema } from '../src/design/json-schema.ts';

export function designSchemaFile(): Plugin {
  return {
    name: 'design-schema',
    generateBundle() {
      const source = `${JSON.stringify(designJsonSchema(), null, 2)}\n`;
      this.emitFile({ type: 'asset', fileName: 'design.schema.json', source });
    },
  };
}

/** Every browser that can run the studio takes a font's WOFF2 form. */
const NEVER_FETCHED = /\.(?:ttf|woff)$/;

/** Built last, from a list of all that the site holds. */
export function serviceWorker(): Plugin {
  let config: ResolvedConfig;
  return {
    name: 'service-worker',
    configResolved: (resolved) => void (config = resolved),
    async writeBundle() {
      const outDir = resolve(config.root, config.build.outDir);
      const files = readdirSync(outDir, { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile() && entry.name !== 'sw.js' && !NEVER_FETCHED.test(entry.name))
        .map(({ parentPath, name }) => relative(outDir, join(parentPath, name)).replaceAll(sep, '/'))
        .toSorted();
      const hash = createHash('sha256');
      for (const file of files) hash.update(file).update(readFileSync(join(outDir, file)));
      await build({
        root: config.root,
        configFile: false,
        publicDir: false,
        logLevel: 'warn',
        define: {
          SITE_FILES: JSON.stringify(files),
          SITE_VERSION: JSON.stringify(hash.digest('hex').slice(0, 16)),
        },
        build: {
          outDir,
          emptyOutDir: false,
          rolldownOptions: {
            input: join(config.root, 'src/ui/offline/service-worker.ts'),
            output: { format: 'iife', entryFileNames: 'sw.js' },
          },
        },
      });
    },
  };
}
