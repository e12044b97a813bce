import { createHash } from 'node:crypto';
import mdx from '@astrojs/mdx';
import preact from '@astrojs/preact';
import { defineConfig } from 'astro/config';
import { steelrule } from './src/build/integration.ts';
import { THEME_BOOT } from './src/components/layout/theme-boot.ts';

/** Modules that always load together are one file: two dozen small ones weigh a third more on the wire. */
const CHUNKS = [
  {
    name: 'page',
    test: /preload-helper|components[\\/](language|address|layout[\\/]announce|offline[\\/]releases)\.ts/,
  },
  { name: 'preact', test: /node_modules[\\/]preact[\\/]|forms[\\/]params\.ts/ },
  {
    name: 'tools',
    test: /calculators[\\/](Calculator\.tsx|form\.ts|figures[\\/]Figure\.tsx)|rules[\\/](steel|inputs|limit[\\/]compare)\.ts/,
  },
].map((group, index) => ({ ...group, priority: 3 - index }));

export default defineConfig({
  trailingSlash: 'ignore',
  integrations: [mdx(), preact(), steelrule()],
  devToolbar: { enabled: false },
  markdown: { syntaxHighlight: false },
  build: { inlineStylesheets: 'never' },
  security: {
    csp: {
      directives: ["default-src 'self'", "base-uri 'self'", "form-action 'self'", "object-src 'none'"],
      scriptDirective: {
        // Pagefind is WebAssembly.
        resources: ["'self'", "'wasm-unsafe-eval'"],
        hashes: [`sha256-${createHash('sha256').update(THEME_BOOT).digest('base64')}`],
      },
    },
  },
  vite: {
    build: { assetsInlineLimit: 0 },
    environments: {
      client: { build: { target: 'safari15', rolldownOptions: { output: { codeSplitting: { groups: CHUNKS } } } } },
    },
  },
});
