import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;

/** Keeps a module's `import.meta.url` pointing at `file`, its own place in dist/. */
export function withOwnUrl(code, file) {
  return code.replaceAll('import.meta.url', `new URL('../${file.replaceAll(path.sep, '/')}', import.meta.url)`);
}

export const ownUrls = (base, filter) => ({
  name: 'own-urls',
  setup(build) {
    build.onLoad({ filter }, ({ path: file }) => ({
      contents: withOwnUrl(fs.readFileSync(file, 'utf8'), path.relative(base, file)),
      loader: 'default',
    }));
  },
});

function licencesOf(root, inputs) {
  const folders = new Set(inputs.flatMap((input) => PACKAGE_FOLDER.exec(input)?.[0] ?? []));
  return [...folders].flatMap((folder) =>
    fs
      .readdirSync(path.resolve(root, folder), { withFileTypes: true })
      .filter((entry) => entry.isFile() && /^licen[cs]e/i.test(entry.name))
      .map(({ name }) => fs.readFileSync(path.resolve(root, folder, name), 'utf8'))
      .map((licence) => `==> ${folder.replace(/.*node_modules\//, '')}\n\n${licence}`),
  );
}

/** Writes dist/NAME/index.js, the parts that it imports lazily, and the licences of the packages in them. */
export async function bundle(root, name, options) {
  const outdir = path.join(root, 'dist', name);
  const { metafile, outputFiles } = await createRequire(import.meta.url)('esbuild').build({
    absWorkingDir: root,
    outdir,
    entryNames: 'index',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    metafile: true,
    write: false,
    ...options,
  });
  fs.rmSync(outdir, { recursive: true, force: true });
  fs.mkdirSync(outdir, { recursive: true });
  for (const file of outputFiles) fs.writeFileSync(file.path, file.contents);
  fs.writeFileSync(path.join(outdir, 'LICENSES.txt'), licencesOf(root, Object.keys(metafile.inputs)).join('\n'));
}
