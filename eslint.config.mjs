import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

const TESTS = ['**/*.{spec,fixture,bench}.ts', 'test/**'];
const IO = ['node:*', '@nestjs/*', 'typeorm', 'express'];
const layers = (...names) => names.map((name) => `**/${name}/**`);

/** Imports point one way: each layer names what it may not reach. */
function forbid(files, group, message, more = []) {
  const patterns = [{ group, message }, ...more];
  return { files, ignores: TESTS, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default defineConfig(
  { ignores: ['**/dist', 'coverage', 'agon-data'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    rules: {
      eqeqeq: 'error',
      'no-undef': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['{src,plugins,web,bench}/**/*.{ts,tsx}'],
    ignores: TESTS,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  { files: ['**/*.js'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['web/**/*.{ts,tsx}', 'plugins/*/screens/**/*.{ts,tsx}'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  forbid(
    ['src/kernel/**'],
    [...IO, ...layers('toolkit', 'sdk', 'host', 'server', 'cli', 'web', 'plugins')],
    'The kernel is pure, and stands on nothing else.',
  ),
  forbid(
    ['src/toolkit/**'],
    [...IO, ...layers('sdk', 'host', 'server', 'cli', 'web', 'plugins')],
    'The toolkit is pure, and stands only on the kernel.',
  ),
  forbid(
    ['src/sdk/*.ts'],
    [...IO, ...layers('host', 'server', 'cli', 'web', 'plugins')],
    'The SDK offers only the kernel and the toolkit.',
  ),
  forbid(
    ['src/host/**', 'src/sdk/testing/**'],
    ['@nestjs/*', 'typeorm', ...layers('server', 'cli', 'web', 'plugins')],
    'The host serves the server and the command line, and knows neither.',
  ),
  forbid(['src/server/**'], layers('cli', 'web', 'plugins'), 'The server names no sport.'),
  forbid(['src/cli/**'], layers('web', 'plugins'), 'The command line names no sport.'),
  forbid(
    ['web/**/*.{ts,tsx}'],
    [...IO, ...layers('cli', 'plugins')],
    'The desk takes only types and pure functions from src.',
    [{ group: layers('host', 'server'), allowTypeImports: true, message: 'Only types.' }],
  ),
  ...[
    ['plugins/*/*', '^\\.\\./'],
    ['plugins/*/*/*', '^\\.\\./\\.\\./'],
    ['plugins/*/*/*/*', '^\\.\\./\\.\\./\\.\\./'],
  ].map(([files, regex]) =>
    forbid([files], [...IO, 'agon/sdk/testing'], 'A plugin does no I/O.', [
      { regex, message: 'A plugin imports only agon/sdk and its own files.' },
    ]),
  ),
);
