// Imports a FHIR ConceptMap as matches.
import { message } from '../../messages/message.ts';
import type { Equivalence } from '../../model/model.ts';
import { standardIri } from '../../model/urls.ts';
import type { Json, JsonObject } from '../../source/json.ts';
import type { ImportContext } from '../context.ts';
import { objectsIn, textOrNothing } from '../draft.ts';
import { draftMatches, type MappedCode, type MappingRow } from '../matches.ts';
import { canonicalUrl, reportOtherElements, vocabularyAt } from './resource.ts';

/** R4's equivalences and R5's relationships, as what the target is. */
const EQUIVALENCES_IN_FHIR = new Map<Json | undefined, Equivalence>([
  ['equivalent', 'equivalent'],
  ['equal', 'equivalent'],
  ['wider', 'wider'],
  ['subsumes', 'wider'],
  ['source-is-narrower-than-target', 'wider'],
  ['narrower', 'narrower'],
  ['specializes', 'narrower'],
  ['source-is-broader-than-target', 'narrower'],
  ['inexact', 'inexact'],
  ['relatedto', 'inexact'],
  ['related-to', 'inexact'],
]);

/** Gives the ends that are codes of one system. */
function endsIn(url: Json | undefined, context: ImportContext): (code: string) => MappedCode {
  const system = canonicalUrl(url) ?? '';
  const vocabulary = vocabularyAt(system, context);
  const isNamespace = vocabulary?.source.namespace === system;
  const codes = new Map(
    [...(vocabulary?.codes.values() ?? [])].map((code) => [
      (isNamespace && code.source.standard_code) || code.code,
      code,
    ]),
  );
  return (name) => {
    const code = codes.get(name);
    return { code, uri: code && !isNamespace ? code.iri : standardIri(system, name) };
  };
}

function rowsOfGroup(group: JsonObject, context: ImportContext): MappingRow[] {
  const sourceEnd = endsIn(group.source, context);
  const targetEnd = endsIn(group.target, context);
  const hasSystems = [group.source, group.target].every((url) =>
    URL.canParse(canonicalUrl(url) ?? ''),
  );
  if (group.unmapped) {
    context.lose(
      message('loss.notCarried', { name: 'group.unmapped' }),
      canonicalUrl(group.source) ?? '',
    );
  }

  return objectsIn(group.element).flatMap((element) => {
    const place = textOrNothing(element.code) ?? '';
    return objectsIn(element.target ?? {}).flatMap((target) => {
      const equivalence = EQUIVALENCES_IN_FHIR.get(target.equivalence ?? target.relationship);
      const code = textOrNothing(target.code);
      if (!equivalence || !code || !place || !hasSystems) {
        context.lose(message('loss.noMatch'), place);
        return [];
      }
      if (target.dependsOn ?? target.product) {
        context.lose(message('loss.conditionalMatch'), place);
        return [];
      }

      return {
        source: sourceEnd(place),
        target: targetEnd(code),
        equivalence,
        comment: textOrNothing(target.comment),
        place,
      };
    });
  });
}

export function importConceptMaps(resources: JsonObject[], context: ImportContext): void {
  resources.forEach((resource) => reportOtherElements(resource, ['group'], context));
  const groups = resources.flatMap(({ group }) => objectsIn(group));
  draftMatches(
    groups.flatMap((group) => rowsOfGroup(group, context)),
    context,
  );
}
