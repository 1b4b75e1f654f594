import { translator, type Phrases, type Translator } from '../messages/translator.ts';
import type { Model, Property } from '../model/model.ts';

/** The wording inside artifacts: SHACL messages and workbooks. */
export const ARTIFACT_PHRASES = {
  'value.string': ['text', 'du texte', 'texto'],
  'value.date': ['a date (2025-01-31)', 'une date (2025-01-31)', 'una fecha (2025-01-31)'],
  'value.datetime': [
    'a date and time with its zone (2025-01-31T09:30:00Z)',
    'une date et une heure avec fuseau (2025-01-31T09:30:00Z)',
    'una fecha y hora con zona (2025-01-31T09:30:00Z)',
  ],
  'value.integer': ['a whole number', 'un nombre entier', 'un número entero'],
  'value.decimal': ['a number', 'un nombre', 'un número'],
  'value.boolean': ['true or false', 'true ou false', 'true o false'],
  'value.uri': ['an absolute URI', 'une URI absolue', 'un URI absoluto'],
  'value.geojson_geometry': ['a GeoJSON geometry', 'une géométrie GeoJSON', 'una geometría GeoJSON'],
  'value.concept': [
    'a reference to a record of {name}',
    'une référence à un enregistrement de {name}',
    'una referencia a un registro de {name}',
  ],
  'value.code': ['a code of {name}', 'un code de {name}', 'un código de {name}'],
  'shape.value': ['{name} must be {value}.', '{name} doit être {value}.', '{name} debe ser {value}.'],
  'shape.single': ['{name} takes one value only.', '{name} n’admet qu’une valeur.', '{name} admite un solo valor.'],
  'shape.limit': ['{name} must keep to {limit}.', '{name} doit respecter {limit}.', '{name} debe cumplir {limit}.'],
  'shape.required': ['{name} is required.', '{name} est obligatoire.', '{name} es obligatorio.'],
  'shape.type': [
    'The record in {name} must be one of: {types}.',
    'L’enregistrement de {name} doit être de type : {types}.',
    'El registro de {name} debe ser de tipo: {types}.',
  ],
  'shape.incomplete': [
    'This record of {name} lacks a required property.',
    'Il manque une propriété obligatoire à cet enregistrement de {name}.',
    'A este registro de {name} le falta una propiedad obligatoria.',
  ],
  'sheet.instructions': ['Instructions', 'Instructions', 'Instrucciones'],
  'sheet.rows': [
    'Enter one record a row on the first sheet, from row 3. Leave rows 1 and 2 as they are.',
    'Saisissez un enregistrement par ligne dans la première feuille, à partir de la ligne 3. Ne modifiez pas les lignes 1 et 2.',
    'Escriba un registro por fila en la primera hoja, desde la fila 3. No cambie las filas 1 y 2.',
  ],
  'sheet.empty': [
    'Leave a cell empty if you do not know the value. Point at a heading to read its definition.',
    'Laissez la cellule vide si la valeur est inconnue. Survolez un en-tête pour lire sa définition.',
    'Deje la celda vacía si no conoce el valor. Señale un encabezado para leer su definición.',
  ],
  'sheet.lists': [
    'Where a column takes several values, put a semicolon between them: a; b.',
    'Si une colonne admet plusieurs valeurs, séparez-les par un point-virgule : a; b.',
    'Si una columna admite varios valores, sepárelos con punto y coma: a; b.',
  ],
  'sheet.embedded': [
    'A column a.b fills in b of the record inside a. For a second such record, add a column a.2.b.',
    'Une colonne a.b renseigne b dans l’enregistrement contenu dans a. Pour un deuxième, ajoutez une colonne a.2.b.',
    'Una columna a.b rellena b en el registro contenido en a. Para un segundo, añada una columna a.2.b.',
  ],
  'sheet.column': ['Column', 'Colonne', 'Columna'],
  'sheet.enter': ['What to enter', 'À saisir', 'Qué escribir'],
  'sheet.code': ['Code', 'Code', 'Código'],
  'sheet.label': ['Label', 'Libellé', 'Etiqueta'],
  'sheet.several': ['one or more', 'une ou plusieurs valeurs', 'uno o más valores'],
  'sheet.required': ['required', 'obligatoire', 'obligatorio'],
  'sheet.see': ['See the sheet {name}', 'Voir la feuille {name}', 'Vea la hoja {name}'],
  'sheet.invalid': ['Check this value', 'Vérifiez cette valeur', 'Revise este valor'],
} as const satisfies Phrases;

export type ArtifactTranslator = Translator<keyof typeof ARTIFACT_PHRASES>;

export const artifactTranslator = (model: Model, language: string): ArtifactTranslator =>
  translator(ARTIFACT_PHRASES, model, language);

export function describeValue({ vocabulary, range, datatype }: Property, t: ArtifactTranslator): string {
  return vocabulary ? t('value.code', { name: vocabulary.key }) : t(`value.${datatype}`, { name: range?.name ?? '' });
}
