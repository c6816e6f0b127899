import react from '@vitejs/plugin-react';
import { createRequire } from 'node:module';
import path from 'node:path';
import { defineConfig } from 'vite';

// The server allows this one inline script by its hash, so both take it from the same build.
const { IMPORT_MAP, SHARED_MODULES } = createRequire(import.meta.url)(
  '../dist/src/host/import-map.js',
) as { IMPORT_MAP: string; SHARED_MODULES: Record<string, string> };

const root = import.meta.dirname;
const shared = Object.values(SHARED_MODULES).map((file) => [
  `sdk/${file}`,
  path.join(root, `sdk/${file}.ts`),
]);

export default defineConfig({
  root,
  plugins: [
    react(),
    {
      name: 'import-map',
      transformIndexHtml: () => [
        { tag: 'script', attrs: { type: 'importmap' }, children: IMPORT_MAP },
      ],
    },
  ],
  build: {
    outDir: '../dist/web',
    emptyOutDir: true,
    chunkSizeWarningLimit: 1200,
    reportCompressedSize: false,
    rolldownOptions: {
      input: { index: path.join(root, 'index.html'), ...Object.fromEntries(shared) },
      preserveEntrySignatures: 'exports-only',
      output: {
        entryFileNames: ({ name }) =>
          name.startsWith('sdk/') ? '[name].js' : 'assets/[name]-[hash].js',
      },
    },
  },
  // For `npx vite -c web/vite.config.mts` beside a running server.
  server: { proxy: { '/api': { target: 'http://127.0.0.1:8420', ws: true } } },
});
