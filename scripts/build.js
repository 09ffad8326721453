// Builds dist/ as a mirror of the source folders: TypeScript is compiled file by file and everything else is copied,
// so `new URL('./metadata.yml', import.meta.url)` means the same in both trees. Only changed files are redone.
// `--server-only` leaves the web app as it is.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { bundleEngine } from './bundles/engine.js';
import { bundleServer } from './bundles/server.js';
import { bundleWebApp } from './web/bundle.js';

const root = path.dirname(import.meta.dirname);
const dist = path.join(root, 'dist');
const require = createRequire(import.meta.url);

const SOURCE_FOLDERS = ['api', 'platform', 'pbc', 'distribution', 'reference-plugin', 'testing', 'bench'];
const NOT_SHIPPED = /\.test\.ts$|\.d\.ts$|\/(fixtures|node_modules)\/|^distribution\/bin\/|^reference-plugin\/src\//;
const REFERENCE_PLUGIN = 'reference-plugin/index.js';
const ENGINE = 'platform/jrxml/index.js';
const SERVER = 'distribution/cli/serve.js';
const WEB_APP = 'web/index.html';
const NOT_IN_WEB_APP = /\.test\.ts$|\.d\.ts$|\.tsbuildinfo$|\/(fixtures|test|node_modules)\//;
const MAY_HAVE_DECORATOR = /(^|[(,{])\s*@\w+\(|^\s*@\w/m;
const RENAMED_CLASS = /\bclass _/;

// Two weights of nine are used, so the package is a development dependency and these ship in its place.
const CHINESE_FONT = '@expo-google-fonts/noto-sans-sc';
const FONT_COPIES = new Map(
  ['400Regular/NotoSansSC_400Regular.ttf', '700Bold/NotoSansSC_700Bold.ttf', 'LICENSE_FONT'].map((file) => [
    `platform/jrxml/fonts/files/${path.basename(file)}`,
    `${CHINESE_FONT}/${file}`,
  ]),
);

const BUNDLE_INPUTS = [...filesIn(root, 'scripts/bundles'), 'package.json', 'node_modules/.package-lock.json'];

const { compilerOptions } = JSON.parse(fs.readFileSync(path.join(root, 'tsconfig.json'), 'utf8'));

function filesIn(base, folder) {
  if (!fs.existsSync(path.join(base, folder))) return [];
  return fs
    .readdirSync(path.join(base, folder), { withFileTypes: true })
    .flatMap((entry) => (entry.isDirectory() ? filesIn(base, `${folder}/${entry.name}`) : `${folder}/${entry.name}`));
}

const modifiedAt = (file) => fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? -1;
const outputOf = (source) => source.replace(/\.ts$/, '.js');

function isStale(output, sources) {
  const builtAt = modifiedAt(path.join(dist, output));
  return [...sources, 'tsconfig.json'].some((source) => modifiedAt(path.join(root, source)) > builtAt);
}

// Renamed into place, so that a build killed half way leaves no cut-off file that looks up to date.
function write(output, content) {
  const file = path.join(dist, output);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(`${file}.${process.pid}.tmp`, content);
  fs.renameSync(`${file}.${process.pid}.tmp`, file);
}

// esbuild is many times faster, but it emits no decorator metadata and renames a class that refers to itself.
function compile(source) {
  const text = fs.readFileSync(path.join(root, source), 'utf8');
  if (MAY_HAVE_DECORATOR.test(text)) return compileWithTypeScript(source, text);
  const options = {
    loader: 'ts',
    sourcefile: source,
    target: compilerOptions.target,
    tsconfigRaw: { compilerOptions },
  };
  const { code } = require('esbuild').transformSync(text, options);
  return RENAMED_CLASS.test(code) ? compileWithTypeScript(source, text) : code;
}

function compileWithTypeScript(source, text) {
  const ts = require('typescript');
  const { outputText, diagnostics } = ts.transpileModule(text, {
    fileName: source,
    reportDiagnostics: true,
    compilerOptions: { ...compilerOptions, module: 'esnext', rootDir: undefined, paths: undefined },
  });
  if (diagnostics.length === 0) return outputText;
  const host = { getCurrentDirectory: () => root, getCanonicalFileName: (name) => name, getNewLine: () => '\n' };
  throw new Error(ts.formatDiagnostics(diagnostics, host));
}

function bundleReferencePlugin() {
  const sources = filesIn(root, 'reference-plugin/src');
  if (sources.length === 0 || !isStale(REFERENCE_PLUGIN, sources)) return;
  const { outputFiles } = require('esbuild').buildSync({
    absWorkingDir: path.join(root, 'reference-plugin'),
    entryPoints: ['src/index.ts'],
    outfile: 'index.js',
    bundle: true,
    format: 'esm',
    target: 'es2023',
    external: ['vibe-erp/api/v1'],
    sourcemap: 'inline',
    write: false,
  });
  write(REFERENCE_PLUGIN, outputFiles[0].contents);
}

async function buildEngine(sources) {
  const engineSources = sources.filter((source) => source.startsWith('platform/jrxml/'));
  if (!isStale(ENGINE, [...engineSources, ...BUNDLE_INPUTS])) return;
  await bundleEngine(root);
  write(ENGINE, "export * from '../../jrxml/index.js';\n");
}

async function buildServer(sources) {
  const serverSources = sources.filter((source) => /^(api|platform|pbc|distribution)\/.*\.ts$/.test(source));
  if (!isStale(SERVER, [...serverSources, ...BUNDLE_INPUTS])) return;
  await bundleServer(root, compile('distribution/cli/serve.ts'));
  write(SERVER, "export * from '../../server/index.js';\n");
}

async function buildWebApp() {
  const files = [...filesIn(root, 'web'), ...filesIn(root, 'scripts/web')].filter((file) => !NOT_IN_WEB_APP.test(file));
  // A folder's time tells of a file that was removed from it.
  const folders = new Set(files.map((file) => path.dirname(file)));
  if (isStale(WEB_APP, [...files, ...folders, 'web/src/areas', ...BUNDLE_INPUTS])) await bundleWebApp(root);
}

function copyFonts() {
  for (const [output, file] of FONT_COPIES) {
    const source = require.resolve(file);
    if (isStale(output, [path.relative(root, source)])) write(output, fs.readFileSync(source));
  }
}

function removeLeftovers(sources) {
  const wanted = new Set([...sources.map(outputOf), REFERENCE_PLUGIN, ...FONT_COPIES.keys()]);
  for (const output of SOURCE_FOLDERS.flatMap((folder) => filesIn(dist, folder))) {
    if (!wanted.has(output.replace(/\.d\.ts$/, '.js'))) fs.rmSync(path.join(dist, output), { force: true });
  }
}

const sources = SOURCE_FOLDERS.flatMap((folder) => filesIn(root, folder)).filter((file) => !NOT_SHIPPED.test(file));
const mirrored = sources.filter((file) => ![ENGINE, SERVER].includes(outputOf(file)));
for (const source of mirrored.filter((file) => isStale(outputOf(file), [file]))) {
  write(outputOf(source), source.endsWith('.ts') ? compile(source) : fs.readFileSync(path.join(root, source)));
}
await buildEngine(sources);
bundleReferencePlugin();
copyFonts();
removeLeftovers(sources);
await buildServer(sources);
if (!process.argv.includes('--server-only')) await buildWebApp();

if (process.argv.includes('--types')) {
  const tsc = require.resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '-p', 'tsconfig.declarations.json'], { cwd: root, stdio: 'inherit' });
}
