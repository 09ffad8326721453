// Bundles web/ into dist/web, with a Brotli and a gzip copy of each text file.
import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';

const COMPRESSIBLE = /\.(m?js|css|svg|ttf)$/;

// The best quality takes twenty times as long, for a tenth fewer bytes.
const BROTLI = { params: { [zlib.constants.BROTLI_PARAM_QUALITY]: 6 } };

// What is always loaded together compresses far better as one file than as dozens.
const CHUNKS = [
  { name: 'start', tags: ['$initial'] },
  { debugName: 'messages', name: (id) => /[\\/]web[\\/]src[\\/].*[\\/]messages[\\/]([\w-]+)\.json$/.exec(id)?.[1] },
];

export async function bundleWebApp(root) {
  // Under a test runner it is `test`, which would bundle React's development build.
  process.env.NODE_ENV = 'production';
  const { build } = await import('vite');
  const folder = path.join(root, 'dist/web');
  const draft = `${folder}.${process.pid}.tmp`;
  try {
    await build(configuration(root, draft));
    compressFiles(path.join(draft, 'assets'));
    fs.rmSync(folder, { recursive: true, force: true });
    fs.renameSync(draft, folder);
  } finally {
    fs.rmSync(draft, { recursive: true, force: true });
  }
}

function configuration(root, outDir) {
  return {
    root: path.join(root, 'web'),
    configFile: false,
    logLevel: 'error',
    build: {
      outDir,
      assetsInlineLimit: 0,
      reportCompressedSize: false,
      modulePreload: { polyfill: false },
      license: { fileName: 'licenses.md' },
      rolldownOptions: {
        // Reads only the icons that are used, of the thousands that their package lists.
        experimental: { lazyBarrel: true },
        output: { codeSplitting: { groups: CHUNKS } },
      },
    },
  };
}

function compressFiles(folder) {
  for (const name of fs.readdirSync(folder).filter((name) => COMPRESSIBLE.test(name))) {
    const file = path.join(folder, name);
    const bytes = fs.readFileSync(file);
    fs.writeFileSync(`${file}.br`, zlib.brotliCompressSync(bytes, BROTLI));
    fs.writeFileSync(`${file}.gz`, zlib.gzipSync(bytes, { level: 9 }));
  }
}
