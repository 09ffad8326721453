const TESTS = '\\.test\\.ts$|/fixtures/|^web/test/';
const forbid = (name, from, to) => ({ name, severity: 'error', from: { pathNot: TESTS, ...from }, to });

module.exports = {
  forbidden: [
    forbid('no-cycles', {}, { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } }),
    forbid('api-stands-alone', { path: '^api/' }, { pathNot: '^api/' }),
    forbid(
      'platform-imports-only-api',
      { path: '^platform/' },
      { path: '^(pbc|distribution|reference-plugin|testing)/' },
    ),
    forbid(
      'pbc-imports-only-api-and-platform',
      { path: '^pbc/' },
      { path: '^(distribution|reference-plugin|testing)/' },
    ),
    forbid('pbc-never-imports-another', { path: '^pbc/([^/]+)/' }, { path: '^pbc/', pathNot: '^pbc/$1/' }),
    forbid('plugin-imports-only-api', { path: '^reference-plugin/' }, { pathNot: '^(reference-plugin|api/v1)/' }),
    forbid(
      'report-engine-is-a-plain-library',
      { path: '^platform/jrxml/' },
      { path: '^(api|platform)/|node_modules/(@nestjs|typeorm|pg)/', pathNot: '^platform/jrxml/' },
    ),
    forbid('web-app-uses-only-http', { path: '^web/' }, { pathNot: '^web/|node_modules/' }),
    forbid('server-imports-no-web-app', { path: '^(?!web/)' }, { path: '^web/' }),
    forbid('areas-are-found-not-imported', { path: '^web/src/(?!areas/)' }, { path: '^web/src/areas/' }),
    forbid('source-imports-no-test-code', { path: '^(?!test/)' }, { path: `^test/|${TESTS}`, pathNot: 'node_modules' }),
    forbid('every-import-resolves', {}, { couldNotResolve: true }),
    forbid('every-package-is-declared', {}, { dependencyTypes: ['npm-no-pkg'] }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    exclude: { path: '/fixtures/' },
    tsConfig: { fileName: 'tsconfig.json' },
    tsPreCompilationDeps: 'specify',
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'node', 'default', 'types'] },
  },
};
