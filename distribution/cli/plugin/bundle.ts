import { realpath } from 'node:fs/promises';
import { isBuiltin } from 'node:module';
import { build, type BuildFailure, type Message, type Plugin } from 'esbuild';
import { API_MODULE } from '../../../platform/plugins/guest/protocol.js';
import { BuildError } from './build-error.js';

export interface Bundle {
  readonly code: Uint8Array;
  readonly sourceMap: Uint8Array;
  /** The files that went into it, from the plug-in's folder. */
  readonly inputs: readonly string[];
  readonly warnings: readonly string[];
}

const onlyTheApi: Plugin = {
  name: 'only-the-api',
  setup(bundler) {
    bundler.onResolve({ filter: /^vibe-erp(\/|$)/ }, ({ path }) =>
      path === API_MODULE
        ? { external: true }
        : { errors: [{ text: `imports '${path}', but of vibe-erp a plug-in may import only '${API_MODULE}'` }] },
    );
  },
};

/** Makes one module, which is to stand at `main` in the package, of `entry` and all that it imports. */
export async function bundle(folder: string, entry: string, main: string): Promise<Bundle> {
  const { outputFiles, metafile, warnings } = await build({
    absWorkingDir: await realpath(folder),
    entryPoints: [`./${entry}`],
    outfile: main,
    bundle: true,
    format: 'esm',
    target: 'es2023',
    // A library's build for browsers is the one that does without Node.js.
    platform: 'browser',
    conditions: ['worker', 'module'],
    define: { 'process.env.NODE_ENV': '"production"' },
    sourcemap: 'linked',
    sourcesContent: false,
    plugins: [onlyTheApi],
    metafile: true,
    write: false,
    logLevel: 'silent',
  }).catch((failure: BuildFailure) =>
    Promise.reject(failure.errors ? new BuildError(failure.errors.map(describe)) : failure),
  );

  if (!Object.values(metafile.outputs).some(({ exports }) => exports.includes('default'))) {
    throw new BuildError([`${entry}: there is no default export. Write: export default { start(context) {} }`]);
  }
  const [code, sourceMap] = outputFiles.toSorted((left, right) => left.path.length - right.path.length);
  return {
    code: code!.contents,
    sourceMap: sourceMap!.contents,
    inputs: Object.keys(metafile.inputs),
    warnings: warnings.map(describe),
  };
}

function describe({ location, text }: Message): string {
  const place = location ? `${location.file}:${location.line}:${location.column + 1}: ` : '';
  const missing = /^Could not resolve "([^./].*)"$/.exec(text)?.[1];
  if (missing === undefined) return place + text;
  return isBuiltin(missing)
    ? `${place}imports '${missing}', a Node.js built-in, which the sandbox does not have. Use the plug-in's context`
    : `${place}imports '${missing}', which is not installed. Install it with npm in the plug-in's folder`;
}
