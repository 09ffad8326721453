// Node.js takes longer to resolve the engine's hundreds of modules than the engine takes to render a quote.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

const require = createRequire(import.meta.url);

// pdfkit imports these at its top for its own text and images, which the engine does not use. They take 150 ms to
// load, so in the bundle each is required when first called.
const DEFERRED_IN_PDFKIT = {
  fontkit: "export const create = (...args) => load('fontkit').create(...args);",
  linebreak: "export function LineBreaker(text) { return new (load('linebreak').LineBreaker)(text); }",
  'png-js': "export default function PNG(bytes) { return new (load('png-js'))(bytes); }",
};
const LOAD_BESIDE_PDFKIT = `import { createRequire } from 'node:module';
const load = (name) => createRequire(import.meta.resolve('pdfkit'))(name);`;

const lightPdfkit = {
  name: 'light-pdfkit',
  setup(build) {
    const folder = path.dirname(require.resolve('pdfkit'));
    const entry = path.join(folder, 'pdfkit.node.mjs');
    build.onResolve({ filter: /^pdfkit$/ }, () => ({ path: entry }));
    build.onResolve({ filter: /^[a-z]/ }, ({ path: name, importer }) =>
      importer === entry && name in DEFERRED_IN_PDFKIT ? { path: name, namespace: 'deferred' } : undefined,
    );
    build.onLoad({ filter: /./, namespace: 'deferred' }, ({ path: name }) => ({
      contents: `${LOAD_BESIDE_PDFKIT}\n${DEFERRED_IN_PDFKIT[name]}`,
    }));
    // It finds its colour profile for PDF/A beside itself.
    build.onLoad({ filter: /pdfkit\.node\.mjs$/ }, () => {
      const licence = fs.readFileSync(path.join(folder, '../LICENSE'), 'utf8');
      const code = fs.readFileSync(entry, 'utf8').replaceAll('import.meta.url', 'import.meta.resolve("pdfkit")');
      return { contents: `/*! pdfkit\n${licence}*/\n${code}` };
    });
  },
};

/** Keeps `import.meta.url` of each module pointing at its own place in dist/. */
const ownUrls = (root) => ({
  name: 'own-urls',
  setup(build) {
    build.onLoad({ filter: /\.ts$/ }, ({ path: file }) => {
      const ownUrl = `new URL('../${path.relative(root, file).replaceAll(path.sep, '/')}', import.meta.url)`;
      return { contents: fs.readFileSync(file, 'utf8').replaceAll('import.meta.url', ownUrl), loader: 'ts' };
    });
  },
});

/** Writes dist/jrxml/index.js, and beside it the parts that only some templates need. */
export async function bundleEngine(root) {
  const outdir = path.join(root, 'dist/jrxml');
  fs.rmSync(outdir, { recursive: true, force: true });
  await require('esbuild').build({
    absWorkingDir: root,
    entryPoints: ['platform/jrxml/index.ts'],
    outdir,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
    plugins: [ownUrls(root), lightPdfkit],
  });
}
