import { importData, loadModel } from '../../src/index.ts';
import { fileOf } from './data.ts';
import { sources, tempFolder } from './projects.ts';

export const newProject = (description) =>
  tempFolder(
    sources({
      settings: { base_uri: 'https://new.example.org/', languages: ['en', 'fr'] },
      ...description,
    }),
  );

export async function imported(name, content, project = newProject(), options = {}) {
  const result = await importData(
    fileOf(
      name,
      typeof content === 'string' || content instanceof Uint8Array
        ? content
        : JSON.stringify(content),
    ),
    { project, ...options },
  );
  return {
    ...result,
    project,
    model: loadModel(project),
    said: result.diagnostics.map(({ message }) => message).join('\n'),
  };
}

export const essence = ({ vocabularies }) =>
  [...[...vocabularies.values()][0].codes.values()]
    .map(({ code, label, definition, parent, deprecated }) => ({
      code,
      label,
      definition: definition.en,
      parent: parent?.code,
      deprecated,
    }))
    .sort((a, b) => (a.code < b.code ? -1 : 1));
