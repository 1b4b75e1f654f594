// A field's values as RDF terms, the way that the context expands them.
import type { ValueType } from '../../model/field-types.ts';
import type { RdfForm } from '../../model/rdf-form.ts';
import { codeSegment } from '../../model/urls.ts';
import type { Json } from '../../source/json.ts';
import type { Value } from './graph.ts';

export function rdfValue(
  value: Json,
  { vocabulary, datatype }: ValueType,
  { coercion }: RdfForm,
): Value {
  if (typeof value === 'number' || typeof value === 'boolean') {
    return value;
  }

  const text = value as string;
  if (coercion === '@vocab' && vocabulary) {
    return { iri: vocabulary.codes.get(text)?.iri ?? vocabulary.codeNamespace + codeSegment(text) };
  }
  if (coercion === '@id' && datatype === 'uri') {
    return { iri: text };
  }

  return coercion && !coercion.startsWith('@') ? { text, datatype: coercion } : text;
}
