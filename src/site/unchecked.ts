// Says which of the published schemas cannot check a rule or a constraint.
import { ruleSchemas } from '../emit/json-schema/rules.ts';
import { hasSchemaForm } from '../emit/json-schema/values.ts';
import { ruleShape } from '../emit/shapes/rules.ts';
import { constraintStatements } from '../emit/shapes/values.ts';
import { message, type Message } from '../messages/message.ts';
import { joined } from '../messages/wording.ts';
import type { Constraint } from '../model/constraints.ts';
import type { DatatypeName } from '../model/datatypes.ts';
import type { FieldDefinition, Rule } from '../model/field-types.ts';
import { isRecordKey } from '../model/fields.ts';
import { rdfFormOf } from '../model/rdf-form.ts';

/** Nothing if both check it. */
export function uncheckedBy(isChecked: {
  jsonSchema: boolean;
  shacl: boolean;
}): Message | undefined {
  const formats = [
    isChecked.jsonSchema ? [] : 'JSON Schema',
    isChecked.shacl ? [] : 'SHACL',
  ].flat();
  return formats.length > 0
    ? message('sentence.uncheckedBy', { formats: joined(formats, 'list.and') })
    : undefined;
}

export const ruleUncheckedBy = (rule: Rule): Message | undefined =>
  uncheckedBy({
    jsonSchema: ruleSchemas([rule], { allowNull: false }).unstated.length === 0,
    shacl: ruleShape(rule).isWhole,
  });

export function constraintUncheckedBy(
  field: FieldDefinition,
  constraint: Constraint & { datatype: DatatypeName },
): Message | undefined {
  const { datatype } = constraint;
  const shape = constraintStatements(constraint, { datatype, constraints: [] }, rdfFormOf(field));
  return uncheckedBy({
    jsonSchema: hasSchemaForm(constraint, datatype),
    shacl: shape !== undefined && !isRecordKey(field),
  });
}
