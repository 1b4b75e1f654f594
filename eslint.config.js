import js from '@eslint/js';
import stylistic from '@stylistic/eslint-plugin';
import astro from 'eslint-plugin-astro';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

// Each layer may import only those after it.
const LAYERS = [
  'cli',
  'pipeline',
  'site',
  'changes',
  'import',
  'records',
  'emit',
  'model',
  'source',
  'messages',
];

const importsPointOneWay = LAYERS.slice(1).map((layer, index) => ({
  files: [`src/${layer}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(${LAYERS.slice(0, index + 1).join('|')})/`,
            message: 'Imports point one way: see docs/architecture.md.',
          },
        ],
      },
    ],
  },
}));

const modulePurpose = {
  meta: { messages: { missing: 'Start the file with a // comment that says what it is for.' } },
  create: (context) => ({
    Program(node) {
      if (!context.sourceCode.text.startsWith('// ')) {
        context.report({ node, messageId: 'missing' });
      }
    },
  }),
};

const STEPS = ['block-like', 'function', 'class', 'interface'];

const readable = {
  curly: ['error', 'all'],
  'no-else-return': 'error',
  'no-multi-assign': 'error',
  'no-nested-ternary': 'error',

  'no-sequences': ['error', { allowInParentheses: false }],
  '@stylistic/max-len': [
    'error',
    { code: 100, ignoreStrings: true, ignoreTemplateLiterals: true, ignoreRegExpLiterals: true },
  ],
  '@stylistic/padding-line-between-statements': [
    'error',
    { blankLine: 'always', prev: [...STEPS, 'multiline-const', 'multiline-export'], next: '*' },
    { blankLine: 'any', prev: 'multiline-const', next: ['const', 'if', 'return'] },
    { blankLine: 'any', prev: 'if', next: 'if' },
    {
      blankLine: 'always',
      prev: '*',
      next: ['function', 'class', 'interface', 'multiline-export'],
    },
    { blankLine: 'any', prev: ['case', 'default'], next: ['case', 'default'] },
  ],
};

const oneThingAStatement = [
  {
    selector: 'VariableDeclarator[id.type="ArrayPattern"][init.type="ArrayExpression"]',
    message: 'Declare each variable in a statement of its own.',
  },
  {
    selector: 'AssignmentExpression[left.type="ArrayPattern"][right.type="ArrayExpression"]',
    message: 'Assign each variable in a statement of its own.',
  },
  {
    selector:
      ':not(ExpressionStatement, ForStatement) > :matches(AssignmentExpression, UpdateExpression)',
    message: 'Make the assignment a statement of its own.',
  },
];

const wordedInPlace = ['Literal', 'TemplateLiteral'].flatMap((text) => [
  `NewExpression[callee.name="Refusal"] > ${text}`,
  `CallExpression:matches([callee.name="report"], [callee.property.name="report"][callee.object.name!="context"]) > ${text}:matches(:nth-child(3), :nth-child(4))`,
  `CallExpression[callee.object.name="context"][callee.property.name="report"] > ${text}:nth-child(2)`,
  `CallExpression[callee.property.name="lose"] > ${text}:first-child`,
]);

export default defineConfig(
  { ignores: ['dist', 'lib', '.astro', 'tests/fixtures'] },
  js.configs.recommended,
  typescript.configs.recommended,
  astro.configs.recommended,
  { plugins: { '@stylistic': stylistic }, rules: readable },
  {
    files: ['src/**/*.ts', 'scripts/**/*.ts'],
    ignores: ['**/*.d.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    plugins: { termpress: { rules: { 'module-purpose': modulePurpose } } },
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      'termpress/module-purpose': 'error',
      'no-return-assign': ['error', 'always'],
      'max-depth': ['error', 4],
      'max-lines-per-function': ['error', { max: 60, skipBlankLines: true, skipComments: true }],
      'no-restricted-syntax': [
        'error',
        ...oneThingAStatement,
        { selector: wordedInPlace.join(), message: 'Take the text from the message catalogue.' },
      ],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      // N3's factory functions are declared as methods, but use no `this`.
      '@typescript-eslint/unbound-method': 'off',
    },
  },
  {
    files: ['**/*.js', '**/*.mjs'],
    languageOptions: { globals: { console: 'readonly', process: 'readonly', URL: 'readonly' } },
  },
  importsPointOneWay,
);
