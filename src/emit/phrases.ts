// Describes a field in words, for SHACL messages and workbooks.
import { message, type Message } from '../messages/message.ts';
import type { DatatypeName } from '../model/datatypes.ts';
import type { ValueType } from '../model/model.ts';

export function describeValue({ vocabulary, range, datatype }: ValueType): Message {
  if (vocabulary) {
    return message('value.code', { name: vocabulary.key });
  }

  return range
    ? message('value.concept', { name: range.name })
    : message(`value.${datatype as Exclude<DatatypeName, 'concept'>}`);
}
