import { join } from 'node:path';
import { loadProject } from '../../src/model/project.ts';
import { sources, tempFolder, write } from './projects.ts';

export const CORE = 'https://core.example.org/';

/** A base in French, so that a bare text shows whose default language it got. */
export const core = () => ({
  settings: { id: 'core', name: 'Core', base_uri: CORE, languages: ['fr'], notice: 'Par Core.' },
  concepts: {
    Person: {
      label: 'Personne',
      maturity: 'normative',
      properties: ['name', 'age', 'sex', 'home', { id: 'badge', pattern: '^[A-Z]' }],
      required: ['name'],
    },
    'crvs/Person': { properties: ['name'] },
    Place: { properties: ['name', 'witness'] },
    Village: { supertypes: ['Place'] },
    Farm: { properties: ['crop'] },
  },
  properties: {
    name: { maturity: 'normative' },
    age: { type: 'integer', minimum: 0, maturity: 'normative' },
    sex: { vocabulary: 'sex', maturity: 'normative' },
    home: { type: 'concept:Place', maturity: 'normative' },
    witness: { type: 'concept:crvs/Person' },
    crop: { vocabulary: 'crop' },
  },
  vocabularies: { sex: ['female', 'male'], crop: ['maize'] },
});

export const national = (extension = {}) => ({
  settings: { extends: [{ from: '../core', ...extension }] },
  concepts: { Citizen: { supertypes: ['Person'], properties: ['county'] } },
  properties: { county: {} },
});

/** Projects side by side in one folder, by name. Gives the folder of each. */
export function projects(descriptions) {
  const root = tempFolder();
  const folders = { root };
  for (const [name, description] of Object.entries(descriptions)) {
    folders[name] = join(root, name);
    write(folders[name], sources(description));
  }

  return folders;
}

/** The national project on the core, after an edit of either description. */
export function extended(edit = () => undefined) {
  const descriptions = { own: national(), core: core() };
  edit(descriptions.own, descriptions.core);
  const folders = projects(descriptions);
  return { ...loadProject(folders.own), ...folders };
}
