// Finding and reading some 2,500 modules one by one took most of the server's start.
import fs from 'node:fs';
import path from 'node:path';
import { bundle, ownUrls, withOwnUrl } from './bundle.js';

/** Libraries of many small files, which read none of their own at run time. All others load from node_modules. */
const BUNDLED = /^(@nestjs\/.*|ajv|ajv-formats|class-validator|fastify|jose|rxjs|semver|typeorm|yaml|zod)$/;

/** Optional parts of NestJS, which the server never loads. */
const UNUSED = [
  '@fastify/static',
  '@fastify/view',
  '@nestjs/microservices',
  '@nestjs/platform-express',
  '@nestjs/websockets',
  'class-transformer',
];

/** The engine is a bundle of its own, and the command line must know a usage error by its class. */
const SHARED = /\/(jrxml\/index|command)\.js$/;
const SHARED_FILES = ['platform/jrxml/index.js', 'distribution/cli/command.js'];

const sharedModules = (dist) => ({
  name: 'shared-modules',
  setup(build) {
    build.onResolve({ filter: SHARED }, ({ path: name, resolveDir }) => {
      const shared = SHARED_FILES.find((file) => path.join(dist, file) === path.resolve(resolveDir, name));
      return shared && { path: `../${shared}`, external: true };
    });
  },
});

/** Bundles `vibe-erp serve` from the compiled modules in dist/, which carry their decorator metadata. */
export function bundleServer(root, serveCommand) {
  const dist = path.join(root, 'dist');
  const { dependencies } = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'));
  const inDist = new RegExp(`^${dist.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')}.*\\.js$`);
  return bundle(root, 'server', {
    stdin: {
      contents: withOwnUrl(serveCommand, 'distribution/cli/serve.js'),
      resolveDir: path.join(dist, 'distribution/cli'),
    },
    external: [...Object.keys(dependencies).filter((name) => !BUNDLED.test(name)), ...UNUSED],
    keepNames: true,
    tsconfigRaw: {},
    banner: { js: "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);" },
    plugins: [ownUrls(dist, inDist), sharedModules(dist)],
  });
}
