import { expect, it } from 'vitest';
import { SampleRecords } from '../../../src/records/samples/records.ts';
import { schemaJudge } from '../../support/judges.ts';
import { filesOf, modelOf } from '../../support/projects.ts';

it('an example embeds records, has likely values, and leaves out what would say nothing', () => {
  const model = modelOf({
    concepts: {
      Home: {
        properties: [
          { id: 'name' },
          { id: 'remark' },
          { id: 'roof', sample_values: ['thatch'] },
          { id: 'members', type: 'concept:Person', cardinality: 'multiple' },
          { id: 'ward', type: 'concept:Person', link: 'reference' },
          { id: 'motto', label: 'A motto' },
        ],
        required: ['motto'],
      },
      Person: {
        properties: [
          { id: 'givenName' },
          { id: 'birth_place' },
          { id: 'birth_date', type: 'date' },
        ],
      },
    },
  });
  const record = new SampleRecords(model).madeUp(model.concepts.get('Home'));

  expect(record).toEqual({
    name: 'Riverside Home',
    roof: 'thatch',
    members: [{ givenName: 'Amina', birth_date: '1990-04-12' }],
    motto: 'A motto',
  });
  expect(schemaJudge(filesOf(model).json('schemas/Home.schema.json'))(record)).toBe(true);
});
