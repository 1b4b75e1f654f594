import { join } from 'node:path';
import { dataFromPath, importData, loadModel } from '../../src/index.ts';
import { SEVERITIES } from '../../src/messages/codes.ts';
import { fileOf, jsonLines, validate } from './data.ts';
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

/** Whether each record is valid. A record need not be an object. */
export async function verdictsOf(model, records, concept?) {
  const refused = new Set();
  const onFaulty = ({ problems, position }) =>
    problems.some(({ code }) => SEVERITIES[code] === 'error') && refused.add(position);

  await validate(model, 'r.jsonl', jsonLines(records), { concept, onFaulty });
  return records.map((_record, index) => !refused.has(index + 1));
}

/** Imports files of a folder into the project that the folder is. */
export async function importedFrom(project, names, options = {}) {
  const files = await Promise.all([names].flat().map((name) => dataFromPath(join(project, name))));
  const result = await importData(files, { project, ...options });
  return {
    ...result,
    project,
    model: loadModel(project),
    said: result.diagnostics.map(({ message }) => message).join('\n'),
  };
}

export const codesOf = (model, id) => Object.fromEntries(model.vocabularies.get(id).codes);

export const fieldOf = (model, concept, key) =>
  model.concepts.get(concept).fields.find(({ name }) => name === key);
