id: storage_duration_days
label: {en: Days kept, fr: Jours de conservation, es: Días de conservación}
definition:
  en: For how many days the data will be kept. With 0 it is dropped straight after use.
  fr: Le nombre de jours pendant lesquels les données seront gardées. Avec 0, elles sont effacées aussitôt utilisées.
  es: Cuántos días se guardarán los datos. Con 0 se borran nada más usarse.
type: integer
minimum: 0
category: processing
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: storage_duration_days
    uri: https://publicschema.org/storage_duration_days
    match: exact
