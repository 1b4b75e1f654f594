/** The plugin of the manual, as a user would save it. */
export const SQL_PLUGIN = `import type { Emitter } from 'termpress';

export default {
  id: 'sql',
  label: { en: 'SQL table' },
  files: (model) =>
    [...model.concepts.values()].map((term) => ({
      path: \`\${term.location}.sql\`,
      mediaType: 'application/sql',
      term,
      render: () => \`create table \${term.id} ();\\n\`,
    })),
} satisfies Emitter;
`;
