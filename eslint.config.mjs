import js from '@eslint/js';
import globals from 'globals';

export default [
  { ignores: ['**/target/'] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    rules: { eqeqeq: ['error', 'smart'], 'no-var': 'error', 'prefer-const': 'error' },
  },
  { files: ['**/*.mjs', '**/*.cjs'], languageOptions: { globals: globals.node } },
  { files: ['**/sw.js', '**/retire.js'], languageOptions: { globals: globals.serviceworker } },
  {
    // ESLint does not count a tag as a use of its component.
    files: ['**/*.jsx'],
    languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
    rules: { 'no-unused-vars': ['error', { varsIgnorePattern: '^[A-Z]' }] },
  },
  {
    // J2CL appends these to a class's module, whose names they use.
    files: ['**/*.native.js'],
    languageOptions: { sourceType: 'script' },
    rules: { 'no-undef': 'off' },
  },
  {
    // Externs declare names and nothing else.
    files: ['**/*.externs.js'],
    languageOptions: { sourceType: 'script' },
    rules: { 'no-redeclare': 'off', 'no-undef': 'off', 'no-unused-vars': 'off', 'no-var': 'off' },
  },
];
