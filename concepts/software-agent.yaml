id: SoftwareAgent
label: {en: Software agent, fr: Agent logiciel, es: Agente de software}
definition:
  en: A program, at one version, that takes or records a step without a person doing it.
  fr: Un logiciel, dans une version donnée, qui accomplit ou consigne une étape sans intervention humaine.
  es: Un programa, en una versión dada, que da o anota un paso sin que lo haga una persona.
supertypes: [Agent]
properties:
  - name
  - version
  - publisher
  - publication_url
examples:
  - name: Intake tablet app
    version: 3.2.0
    publication_url: https://software.example.org/intake
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: SoftwareAgent
    uri: https://publicschema.org/SoftwareAgent
    match: exact
