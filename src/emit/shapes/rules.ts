// SHACL for rules.
import {
  keepingConstraints,
  not,
  statedPart,
  type Restate,
  type Test,
} from '../../model/conditions.ts';
import type { Constraint } from '../../model/constraints.ts';
import type { DatatypeName } from '../../model/datatypes.ts';
import type { Condition, Field, FieldDefinition, Rule } from '../../model/field-types.ts';
import { fieldsIn, isRecordKey, mayVanishInRdf } from '../../model/fields.ts';
import { rdfFormOf } from '../../model/rdf-form.ts';
import { blank, listOfBlanks, type Statements } from '../rdf/graph.ts';
import {
  both,
  constrainedType,
  constraintStatements,
  either,
  hasValue,
  lacksValue,
} from './values.ts';

export const withProperty = (...shapes: Statements[]): Statements => ({
  'sh:property': shapes.map(blank),
});

/** `sh:minCount` would also fail where there is no value at all. */
export function unlessMissing(field: FieldDefinition, statements: Statements): Statements {
  const shape = withProperty({ 'sh:path': { iri: field.iri }, ...statements });
  return 'sh:minCount' in statements ? either([lacksValue(field), shape]) : shape;
}

function constraintsShape({
  field,
  types,
  listConstraints,
}: Extract<Test, { op: 'meets' }>): Statements {
  const form = rdfFormOf(field);
  const onList = listConstraints.flatMap(
    (constraint) => constraintStatements(constraint, field, form) ?? [],
  );
  const onItems =
    types.length > 0 ? [either(types.map((type) => constrainedType(type, form)))] : [];
  return both([...onItems, ...onList].map((statements) => unlessMissing(field, statements)));
}

const PREDICATES = { all: 'sh:and', any: 'sh:or', one: 'sh:xone' } as const;

function conditionShape(condition: Condition): Statements {
  switch (condition.op) {
    case 'present':
      return withProperty(hasValue(condition.field));
    case 'meets':
      return constraintsShape(condition);
    case 'compare': {
      const predicate = condition.mayEqual ? 'sh:lessThanOrEquals' : 'sh:lessThan';
      return withProperty({
        'sh:path': { iri: condition.field.iri },
        [predicate]: { iri: condition.other.iri },
      });
    }
    case 'not':
      return { 'sh:not': blank(conditionShape(condition.part)) };
    default:
      return { [PREDICATES[condition.op]]: listOfBlanks(condition.parts.map(conditionShape)) };
  }
}

/** SHACL compares what SPARQL's `<` does, which is neither partial dates nor times of day. */
const isComparable = (field: Field): boolean =>
  !rdfFormOf(field).isText &&
  field.types.every(({ datatype }) => datatype !== 'partial_date' && datatype !== 'time');

const restate: Restate = (test, mayAllowMore) => {
  if (fieldsIn(test).some((field) => isRecordKey(field) || mayVanishInRdf(field))) {
    return undefined;
  }
  if (test.op === 'compare') {
    return fieldsIn(test).every(isComparable) ? test : undefined;
  }
  if (test.op === 'present') {
    return test;
  }

  const form = rdfFormOf(test.field);
  const canState = (constraint: Constraint, datatype: DatatypeName): boolean =>
    constraintStatements(constraint, { datatype, constraints: [] }, form) !== undefined;
  return keepingConstraints(test, mayAllowMore, canState);
};

/**
 * The constraint for as much of a rule as SHACL can state. It is one constraint, so a break is
 * reported once.
 */
export function ruleShape(rule: Rule): { statements?: Statements; isWhole: boolean } {
  const { applies, demands, isWhole } = statedPart(rule, restate);
  if (demands === true) {
    return { isWhole };
  }

  const options = applies
    ? [conditionShape(not(applies)), conditionShape(demands)]
    : [conditionShape(demands)];
  return {
    statements: options.length > 1 ? either(options) : { 'sh:and': listOfBlanks(options) },
    isWhole,
  };
}
