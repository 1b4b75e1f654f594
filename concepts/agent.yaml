id: Agent
label: {en: Agent, fr: Agent, es: Agente}
definition:
  en: "Whoever or whatever can act and be named as having acted: a person, an organization or software."
  fr: "Qui ou quoi peut agir et être désigné comme ayant agi : une personne, une organisation ou un logiciel."
  es: "Quien o lo que puede actuar y constar como autor: una persona, una organización o un programa informático."
abstract: true
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: Agent
    uri: https://publicschema.org/Agent
    match: exact
