// Node.js takes longer to resolve the engine's hundreds of modules than the engine takes to render a quote.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { bundle, ownUrls } from './bundle.js';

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
    build.onLoad({ filter: /pdfkit\.node\.mjs$/ }, () => ({
      contents: fs.readFileSync(entry, 'utf8').replaceAll('import.meta.url', 'import.meta.resolve("pdfkit")'),
    }));
  },
};

export function bundleEngine(root) {
  return bundle(root, 'jrxml', {
    entryPoints: ['platform/jrxml/index.ts'],
    packages: 'external',
    plugins: [ownUrls(root, /\.ts$/), lightPdfkit],
  });
}
