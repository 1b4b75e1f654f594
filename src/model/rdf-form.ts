// How a field's values stand in RDF. The contexts and the shapes both follow this.
import { DATATYPES } from './datatypes.ts';
import type { FieldDefinition, FieldValues, ValueType } from './field-types.ts';
import type { Vocabulary } from './model.ts';

export interface RdfForm {
  /** `@type` in the context. */
  coercion?: string;
  /** The vocabulary whose codes become IRIs. */
  vocabulary?: Vocabulary;
  /** Its types would need different coercions, so all its strings stay plain text. */
  isText: boolean;
}

function coercionOf({ vocabulary, datatype }: ValueType): string | undefined {
  return vocabulary && !vocabulary.literalCodes ? '@vocab' : DATATYPES[datatype].coercion;
}

export function rdfFormOf({ types }: Pick<FieldValues, 'types'>): RdfForm {
  if (types.some((type) => coercionOf(type) === '@json')) {
    return { coercion: '@json', isText: false };
  }

  const texts = types.filter(({ datatype }) => DATATYPES[datatype].schema.type === 'string');
  const coercions = new Set(texts.map(coercionOf));
  const [coercion] = coercions;
  // Unlike a datatype, `@id` and `@vocab` leave numbers and booleans as they are.
  const suitsAll =
    coercions.size <= 1 && (texts.length === types.length || !coercion || coercion.startsWith('@'));
  if (!suitsAll) {
    return { isText: true };
  }

  return {
    coercion,
    vocabulary: coercion === '@vocab' ? texts[0]?.vocabulary : undefined,
    isText: false,
  };
}

/** The same text for two fields whose values become the same triples. */
export function rdfMeaningOf(field: FieldDefinition): string {
  const { coercion = '', vocabulary } = rdfFormOf(field);
  return `${field.iri} ${coercion} ${vocabulary?.key ?? ''}`;
}
