import type { Code, Model, Vocabulary } from '../model/model.ts';
import { defaultText } from '../model/text.ts';
import { absolute, artifactPaths } from '../model/urls.ts';
import { groupBy } from '../source/collections.ts';
import type { Correspondence } from './correspondences.ts';

const PROPERTIES = 'http://hl7.org/fhir/concept-properties';

const orAbsent = <T>(items: T[]): T[] | undefined => (items.length > 0 ? items : undefined);

function header({ settings }: Model, vocabulary: Vocabulary, resourceType: string, url: string, suffix = ''): object {
  const words = `${vocabulary.key} ${suffix}`.match(/[A-Za-z0-9]+/g) ?? ['terms'];
  return {
    resourceType,
    id: words.join('-').slice(0, 64),
    language: settings.languages[0],
    url,
    version: settings.version,
    name: words
      .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
      .join('')
      .replace(/^\d/, 'V$&'),
    title: defaultText(vocabulary.label),
    status: vocabulary.deprecated ? 'retired' : vocabulary.maturity === 'draft' ? 'draft' : 'active',
    publisher: settings.name,
    description: defaultText(vocabulary.definition) || undefined,
    copyright: settings.license,
  };
}

const valueSetUrl = (model: Model, vocabulary: Vocabulary): string =>
  absolute(model.settings, artifactPaths(model).fhir(vocabulary, 'ValueSet'));

export function codeSystem(model: Model, vocabulary: Vocabulary): object {
  const [main] = model.settings.languages;
  const concept = ({ code, label, definition, deprecated, children }: Code): object => ({
    code,
    display: label[main],
    definition: definition[main],
    designation: orAbsent(
      Object.entries(label).flatMap(([language, value]) => (language === main ? [] : { language, value })),
    ),
    property: deprecated ? [{ code: 'status', valueCode: 'deprecated' }] : undefined,
    concept: orAbsent(children.map(concept)),
  });
  const codes = [...vocabulary.codes.values()];
  const { namespace } = vocabulary.source;
  return {
    ...header(model, vocabulary, 'CodeSystem', vocabulary.iri),
    identifier: namespace && [{ system: 'urn:ietf:rfc:3986', value: namespace }],
    caseSensitive: true,
    valueSet: valueSetUrl(model, vocabulary),
    hierarchyMeaning: 'is-a',
    content: 'complete',
    count: codes.length,
    property: [{ code: 'status', uri: `${PROPERTIES}#status`, type: 'code' }],
    concept: codes.filter(({ parent }) => !parent).map(concept),
  };
}

export function valueSet(model: Model, vocabulary: Vocabulary): object {
  return {
    ...header(model, vocabulary, 'ValueSet', valueSetUrl(model, vocabulary)),
    compose: { include: [{ system: vocabulary.iri }] },
  };
}

export function conceptMap(
  model: Model,
  vocabulary: Vocabulary,
  path: string,
  name: string,
  correspondences: Correspondence[],
): object {
  const targetSystem = ({ target }: Correspondence): string => target?.system ?? vocabulary.iri;
  // `wider` and `narrower` describe the target. R4 wants a comment with `narrower` and `inexact`.
  const targetOf = ({ target, equivalence, comment }: Correspondence): object => ({
    code: target?.code,
    display: target?.label || undefined,
    equivalence: target ? equivalence : 'unmatched',
    comment:
      comment ??
      (equivalence === 'narrower' || equivalence === 'inexact'
        ? `The source marks this match as ${equivalence}.`
        : undefined),
  });
  return {
    ...header(model, vocabulary, 'ConceptMap', absolute(model.settings, path), name),
    group: orAbsent(
      [...groupBy(correspondences, targetSystem)].map(([target, group]) => ({
        source: group[0]?.source.system,
        target,
        element: [...groupBy(group, ({ source }) => source.code)].map(([code, rows]) => ({
          code,
          display: rows[0]?.source.label,
          target: rows.map(targetOf),
        })),
      })),
    ),
  };
}
