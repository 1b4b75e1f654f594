// Writes records as JSON-LD or Turtle. Each is expanded first, so one that would lose a triple is
// rejected.
import type { Quad } from 'n3';
import { contestedKeys } from '../../emit/context/meanings.ts';
import { contextUrl, linkedRecord, recordExpander } from '../../emit/rdf/expand-record.ts';
import { PREFIXES } from '../../emit/rdf/graph.ts';
import { ownPrefixes } from '../../emit/rdf/ontology-files.ts';
import { recordTurtle } from '../../emit/rdf/turtle.ts';
import { inEnglish, message, type Wording } from '../../messages/message.ts';
import { Refusal } from '../../messages/refusal.ts';
import type { FieldDefinition } from '../../model/field-types.ts';
import { byKey } from '../../model/fields.ts';
import { isInstantiable, typeNameOf, type Concept, type Model } from '../../model/model.ts';
import { rdfFormOf } from '../../model/rdf-form.ts';
import { codeSegment } from '../../model/urls.ts';
import type { Json, JsonObject } from '../../source/json.ts';
import { RecordChecker } from '../check/check-record.ts';
import { rewriteValues } from '../map/rewrite.ts';
import type { Problem } from '../problem.ts';
import { jsonListWriter, type RecordWriter } from './writer.ts';

function notLinkedData(reason: Wording): Problem {
  const needsBase = /relative/i.test(inEnglish(reason));
  return {
    code: 'not-linked-data',
    path: [],
    message: message('output.notRdf', { reason }),
    hint: needsBase ? message('output.needsBase') : undefined,
  };
}

interface Syntax {
  start: string;
  textOf: (record: JsonObject, linked: JsonObject, quads: Quad[]) => string;
  end: () => string;
}

function turtleSyntax(model: Model): Syntax {
  const prefixes = { ...ownPrefixes(model), rdf: PREFIXES.rdf, xsd: PREFIXES.xsd };
  const withoutPrefixes = (text: string): string => text.replace(/^@prefix .*\n/gm, '').trimStart();
  return {
    start: Object.entries(prefixes)
      .map(([prefix, iri]) => `@prefix ${prefix}: <${iri}>.\n`)
      .join(''),
    textOf: (_record, _linked, quads) => `\n${withoutPrefixes(recordTurtle(quads, prefixes))}`,
    end: () => '',
  };
}

function jsonLdSyntax(model: Model, base: string | undefined): Syntax {
  const context = base ? [contextUrl(model), { '@base': base }] : contextUrl(model);
  const list = jsonListWriter(`{"@context": ${JSON.stringify(context)}, "@graph": [`, ']}');
  return {
    start: list.start,
    // The document's context serves every record that has none of its own.
    textOf: (record, linked) =>
      list.add(record['@context'] === undefined ? { ...linked, '@context': undefined } : linked),
    end: list.end,
  };
}

/**
 * Another code of an open vocabulary may hold what an IRI may not, and then is written as its IRI.
 */
function withOpenCodeEscaped(value: Json, field: FieldDefinition): Json {
  const { vocabulary } = rdfFormOf(field);
  if (!vocabulary?.open || typeof value !== 'string' || vocabulary.codes.has(value)) {
    return value;
  }

  return codeSegment(value) === value ? value : vocabulary.codeNamespace + codeSegment(value);
}

/**
 * Spells out what a context cannot work out: the type of an embedded record whose keys have several
 * meanings, and the records of a dictionary.
 */
function explicitRecords(
  model: Model,
): (record: JsonObject, concept: Concept | undefined) => JsonObject {
  const contested = contestedKeys(model);
  const finishEmbedded = (record: JsonObject, concept: Concept): JsonObject =>
    [...byKey(concept.fields).keys()].some((key) => contested.has(key)) && isInstantiable(concept)
      ? { [concept.typeKey]: typeNameOf(concept), ...record }
      : record;
  const options = {
    index: new RecordChecker(model).index,
    rewrite: withOpenCodeEscaped,
    finishEmbedded,
  };
  return (record, concept) => rewriteValues(record, concept, options);
}

export function linkedWriter(
  model: Model,
  format: 'jsonld' | 'ttl',
  base: string | undefined,
): RecordWriter {
  if (base !== undefined && !/^[a-z][a-z0-9+.-]*:\S*\/\S*$/i.test(base)) {
    throw new Refusal(message('output.badBase', { base }));
  }

  const expand = recordExpander(model);
  const makeExplicit = explicitRecords(model);
  const { start, textOf, end } = format === 'ttl' ? turtleSyntax(model) : jsonLdSyntax(model, base);
  let count = 0;

  async function add(record: JsonObject, concept: Concept | undefined): Promise<string | Problem> {
    count++;
    const linked = linkedRecord(model, concept, makeExplicit(record, concept), base);
    const result = await expand(linked, `r${count}_`);
    return 'problem' in result
      ? notLinkedData(result.problem)
      : textOf(record, linked, result.quads);
  }

  return { start, add, end };
}
