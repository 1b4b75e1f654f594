id: issue_date
label: {en: Issue date, fr: Date de délivrance, es: Fecha de expedición}
synonyms:
  en: [date of issue, issued on]
  fr: [date d’émission]
  es: [fecha de emisión]
definition:
  en: The day of issue that the document shows.
  fr: Le jour de délivrance porté sur le document.
  es: El día de expedición que consta en el documento.
type: date
not_future: true
category: identity
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: issue_date
    uri: https://publicschema.org/issue_date
    match: exact
  semic:
    vocabulary: SEMIC Core Vocabularies
    label: issued
    uri: http://purl.org/dc/terms/issued
    match: exact
