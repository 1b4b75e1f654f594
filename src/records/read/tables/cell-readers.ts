// The reader for each kind of cell that the datatype table names.
import { DATATYPES, type CellKind, type DatatypeName } from '../../../model/datatypes.ts';
import { readDate, readDateTime } from './cell-dates.ts';
import { readBoolean, readJson, readNumber, readText, type CellReader } from './cells.ts';

const READERS: Record<CellKind, CellReader> = {
  text: readText,
  date: readDate,
  datetime: readDateTime,
  number: readNumber,
  boolean: readBoolean,
  json: readJson,
};

export const cellReaderFor = (datatype: DatatypeName): CellReader =>
  READERS[DATATYPES[datatype].cell];
