// Imports FHIR resources, each after those that it can refer to.
import { message } from '../../messages/message.ts';
import { Refusal } from '../../messages/refusal.ts';
import { groupBy } from '../../source/collections.ts';
import { childOf, scalarText, type Json, type JsonObject } from '../../source/json.ts';
import type { Batch } from '../batches.ts';
import type { ImportContext } from '../context.ts';
import type { ParsedDocument } from '../document.ts';
import { objectsIn, textOrNothing } from '../draft.ts';
import { importCodeSystem } from './code-system.ts';
import { importConceptMaps } from './concept-map.ts';
import { importValueSet } from './value-set.ts';

const RESOURCE_TYPES = ['CodeSystem', 'ValueSet', 'ConceptMap'];

function resourcesIn(value: Json | undefined): JsonObject[] {
  return objectsIn(value).flatMap((resource) =>
    resource.resourceType === 'Bundle'
      ? objectsIn(resource.entry).flatMap((entry) => resourcesIn(entry.resource))
      : [resource],
  );
}

/** A supplement follows the code systems, and a value set those that it may include. */
function stageOf(resource: JsonObject): number {
  const parts = ['include', 'exclude'].flatMap((key) => objectsIn(childOf(resource.compose, key)));
  const isLater = resource.supplements !== undefined || parts.some(({ valueSet }) => valueSet);
  return RESOURCE_TYPES.indexOf(scalarText(resource.resourceType ?? '')) * 2 + Number(isLater);
}

function importStage(resources: JsonObject[], isAlone: boolean, context: ImportContext): string {
  const type = textOrNothing(resources[0]?.resourceType);
  if (type === 'ConceptMap') {
    importConceptMaps(resources, context);
  } else {
    const importResource = type === 'CodeSystem' ? importCodeSystem : importValueSet;
    resources.forEach((resource) => importResource(resource, isAlone, context));
  }

  return `FHIR ${type}`;
}

export function fhirBatches(documents: ParsedDocument[]): Batch[] {
  const batches = documents.flatMap(({ file, value }) => {
    const resources = resourcesIn(value);
    const stages = groupBy(
      resources.filter((resource) => stageOf(resource) >= 0),
      stageOf,
    );
    const others = resources
      .filter((resource) => stageOf(resource) < 0)
      .map(({ resourceType }) => scalarText(resourceType ?? ''));
    if (stages.size === 0) {
      throw new Refusal(message('import.otherResource', { type: others[0] ?? 'Bundle' }));
    }

    return [...stages].map(([stage, members], index) => ({
      stage,
      files: [file],
      mayBringNothing: resources.length > 1 || members[0]?.resourceType === 'ValueSet',
      read(context: ImportContext): string {
        for (const type of index === 0 ? others : []) {
          context.lose(message('loss.otherResource'), type);
        }

        return importStage(members, resources.length === 1, context);
      },
    }));
  });
  return batches.sort((a, b) => a.stage - b.stage);
}
