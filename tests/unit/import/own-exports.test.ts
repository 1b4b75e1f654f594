import { Fhir } from 'fhir';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { essence, imported } from '../../support/importing.ts';
import { BASE, filesOf, modelOf } from '../../support/projects.ts';

describe('our own exports', () => {
  const model = modelOf({
    settings: { languages: ['en', 'fr'] },
    vocabularies: {
      v: {
        namespace: 'urn:x:v',
        values: [
          { code: '01', label: { en: '=One, "1"', fr: 'Un' }, definition: 'Two\nlines' },
          {
            code: 'NO',
            parent: '01',
            label: { en: 'null', no: 'Nei' },
            matches: [{ uri: 'urn:y#a%20b', equivalence: 'narrower' }],
          },
          { code: 'N/A', parent: 'NO', deprecated: true },
          { code: '-1 é' },
        ],
        system_mappings: {
          s: {
            values: [
              { code: 'a', maps_to: '01' },
              { code: 'b', maps_to: 'NO' },
              { code: 'c', maps_to: 'NO' },
              { code: 'd e', maps_to: ['N/A', '-1 é'] },
              { code: 'f', maps_to: null },
            ],
          },
        },
      },
    },
  });
  const files = filesOf(model);

  it.each(['v.ttl', 'v.jsonld', 'v.csv', 'v.CodeSystem.json'])(
    '%s imports back to the same codes, labels and hierarchy',
    async (name) => {
      const result = await imported(name, files.text(`vocab/${name}`));
      expect([...result.model.vocabularies.keys()]).toEqual(['v']);
      expect(essence(result.model)).toEqual(essence(model));
    },
  );

  it('are valid FHIR, with equivalences that describe the target', () => {
    for (const name of ['CodeSystem', 'ValueSet', 'ConceptMap', 's.ConceptMap']) {
      expect(
        new Fhir().validate(files.json(`vocab/v.${name}.json`), { errorOnUnexpected: true }),
      ).toMatchObject({
        valid: true,
      });
    }

    const { element } = files.json('vocab/v.s.ConceptMap.json').group[0];
    expect(element.map(({ target }) => target[0].equivalence)).toEqual([
      'equivalent',
      'wider',
      'wider',
      'narrower',
      'unmatched',
    ]);
    expect(element[3].target[0].comment).toMatch(/covers/);
  });

  it('are SSSOM whose CURIEs expand to the IRIs of the RDF', () => {
    const text = files.text('vocab/v.sssom.tsv');
    const header = parse(
      text
        .match(/^#.*\n/gm)
        .map((line) => line.slice(1))
        .join(''),
    );
    const expand = (curie) =>
      curie.replace(/^([^:]*):/, (whole, prefix) => header.curie_map[prefix] ?? whole);
    const rows = Papa.parse(text, {
      header: true,
      delimiter: '\t',
      comments: '#',
      skipEmptyLines: true,
    }).data.map((row) => [row.subject_id, row.predicate_id, row.object_id].map(expand).join(' '));

    expect(header).toMatchObject({
      mapping_set_id: `${BASE}vocab/v.sssom.tsv`,
      license: 'https://creativecommons.org/licenses/by/4.0/',
    });
    expect(rows).toEqual(
      expect.arrayContaining([
        `${BASE}systems/s/v#b skos:broadMatch ${BASE}vocab/v/NO`,
        `${BASE}systems/s/v#f skos:exactMatch sssom:NoTermFound`,
        `${BASE}vocab/v/01 skos:exactMatch urn:x:v#01`,
        `${BASE}vocab/v/NO skos:narrowMatch urn:y#a%20b`,
      ]),
    );
  });
});
