import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** The folders of src/, and what each may import. docs/architecture.md explains them. */
const LAYERS = {
  rules: [],
  offline: [],
  api: ['rules'],
  corpus: ['rules'],
  search: ['rules'],
  records: ['rules'],
  learn: ['rules', 'records'],
  sources: ['rules', 'corpus'],
  audit: ['rules', 'corpus', 'sources'],
  site: ['rules', 'corpus', 'sources', 'search', 'records', 'learn'],
  components: ['rules', 'offline', 'corpus', 'sources', 'search', 'records', 'learn', 'site'],
  pages: ['rules', 'corpus', 'records', 'site', 'components'],
  build: ['rules', 'offline', 'corpus', 'search', 'site'],
  cli: ['corpus', 'sources', 'audit', 'site', 'build'],
};

/** The packages that a layer which runs in the browser may import. */
const PACKAGES = {
  rules: ['fraction.js'],
  api: [],
  search: ['stemmer'],
  records: ['zod/mini'],
  learn: ['fraction.js', 'zod/mini'],
};

function layerRule(layer, allowed) {
  const forbidden = Object.keys(LAYERS).filter((other) => other !== layer && !allowed.includes(other));
  const patterns = [
    {
      regex: `^(\\.\\./)+(${forbidden.join('|')})/`,
      message: `src/${layer} may import only: ${allowed.join(', ') || 'itself'}.`,
    },
  ];
  if (PACKAGES[layer])
    patterns.push({
      regex: `^(?!\\.|(${PACKAGES[layer].join('|')})$)`,
      message: `src/${layer} may use only: ${PACKAGES[layer].join(', ') || 'no package'}.`,
    });
  return {
    files: [`src/${layer}/**`],
    ignores: ['**/*.json'],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

export default defineConfig(
  { ignores: ['dist', 'lib', '.astro', 'src/api/generated'] },
  js.configs.recommended,
  ts.configs.strict,
  astro.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['src/**/*.{ts,tsx}', 'bench/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'max-lines': ['error', 350],
    },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  ...Object.entries(LAYERS).map(([layer, allowed]) => layerRule(layer, allowed)),
  {
    files: ['src/rules/**'],
    rules: {
      'no-restricted-globals': [
        'error',
        'window',
        'document',
        'navigator',
        'location',
        'localStorage',
        'fetch',
        'process',
        'Date',
        'globalThis',
      ],
      'no-restricted-properties': ['error', { object: 'Math', property: 'random' }],
    },
  },
  {
    files: ['src/{rules,search,records,learn,offline,components}/**/*.{ts,tsx}'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'Literal[regex.pattern=/\\(\\?<[=!]/]',
          message: 'Lookbehind stops the whole script on iOS before 16.4.',
        },
      ],
    },
  },
);
