import { contextUrl, linkedRecord, recordExpander } from '../../emit/rdf/expand-record.ts';
import { PREFIXES } from '../../emit/rdf/graph.ts';
import { ownPrefixes } from '../../emit/rdf/ontology.ts';
import { recordTurtle } from '../../emit/rdf/turtle.ts';
import { Refusal } from '../../messages/diagnostic.ts';
import type { Model } from '../../model/model.ts';
import type { Problem } from '../check/findings.ts';
import { jsonListWriter, type RecordWriter } from './writer.ts';

/** JSON-LD or Turtle. Either way each record is expanded, so one that would lose a triple is rejected. */
export function linkedWriter(model: Model, format: 'jsonld' | 'ttl', base: string | undefined): RecordWriter {
  if (base !== undefined && !/^[a-z][a-z0-9+.-]*:\S*\/\S*$/i.test(base))
    throw new Refusal(`${base} cannot be a base IRI`, 'write it as https://data.example.org/');
  const expand = recordExpander(model);
  const context = base ? [contextUrl(model), { '@base': base }] : contextUrl(model);
  const list = jsonListWriter(`{"@context": ${JSON.stringify(context)}, "@graph": [`, ']}');
  const prefixes = { ...ownPrefixes(model), rdf: PREFIXES.rdf, xsd: PREFIXES.xsd };
  const refuse = (message: string, hint?: string): Problem => ({ code: 'not-linked-data', path: [], message, hint });
  let count = 0;
  return {
    start:
      format === 'jsonld'
        ? list.start
        : Object.entries(prefixes)
            .map(([prefix, iri]) => `@prefix ${prefix}: <${iri}>.\n`)
            .join(''),
    async add(record, concept) {
      const linked = linkedRecord(model, concept, record, base);
      const result = await expand(linked, `r${++count}_`);
      if ('problem' in result)
        return refuse(
          `the record cannot become RDF: ${result.problem}`,
          /relative/i.test(result.problem) ? 'a local identifier needs --base IRI' : undefined,
        );
      if (format === 'ttl')
        return `\n${recordTurtle(result.quads, prefixes)
          .replace(/^@prefix .*\n/gm, '')
          .trimStart()}`;
      return list.add(record['@context'] === undefined ? { ...linked, '@context': undefined } : linked);
    },
    end: () => (format === 'jsonld' ? list.end() : ''),
  };
}
