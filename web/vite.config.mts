import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  root: import.meta.dirname,
  plugins: [react()],
  build: {
    outDir: '../dist/web',
    emptyOutDir: true,
    chunkSizeWarningLimit: 1200,
    reportCompressedSize: false,
  },
  // For `npx vite -c web/vite.config.mts` beside a running server.
  server: { proxy: { '/api': { target: 'http://127.0.0.1:8420', ws: true } } },
});
