id: Party
label: {en: Party, fr: Partie, es: Parte}
definition:
  en: A person or a group, wherever either could be served by a programme.
  fr: Une personne ou un groupe, partout où l’un comme l’autre peut être servi par un programme.
  es: Una persona o un grupo, allí donde un programa pueda atender a cualquiera de los dos.
abstract: true
properties:
  - name
  - identifiers
  - identity_documents
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: Party
    uri: https://publicschema.org/Party
    match: exact
