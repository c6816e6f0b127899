const project = (displayName, testMatch) => ({
  displayName,
  testMatch: testMatch.map((pattern) => `<rootDir>/${pattern}`),
  transform: { '\\.ts$': '@swc/jest' },
  // `agon/sdk` is this package referring to itself: read the source, never a stale build.
  testEnvironmentOptions: { customExportConditions: ['agon-source', 'node', 'require'] },
  // Node needs the `.js` in a dynamic import; here it names a `.ts` file.
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  modulePathIgnorePatterns: ['<rootDir>/dist/', '<rootDir>/(starter|examples)/'],
});

module.exports = {
  testTimeout: 120_000,
  maxWorkers: 2,
  projects: [
    project('unit', ['{src,web,plugins}/**/!(*.reference|*.browser).spec.ts']),
    project('api', ['test/{api,cli,compatibility}/**/*.spec.ts']),
    {
      ...project('postgres', ['test/api/**/*.spec.ts', 'src/server/storage/*.spec.ts']),
      globalSetup: '<rootDir>/test/support/start-postgres.ts',
    },
    project('package', ['test/package/**/*.spec.ts']),
    project('faults', ['test/faults/**/*.spec.ts']),
    project('browser', ['test/browser/**/*.spec.ts', 'plugins/**/*.browser.spec.ts']),
    project('reference', ['test/reference/**/*.spec.ts', 'plugins/**/*.reference.spec.ts']),
  ],
};
