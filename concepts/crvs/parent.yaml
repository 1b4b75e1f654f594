id: Parent
domain: crvs
label: {en: Parent, fr: Parent, es: Progenitor}
definition:
  en: A person whom a birth entry names as the child’s parent.
  fr: Une personne qu’un acte de naissance désigne comme parent de l’enfant.
  es: Una persona a quien un asiento de nacimiento nombra como progenitora.
supertypes: [crvs/Person]
properties:
  - parental_role
examples:
  - person: https://registry.example.org/people/4421
    parental_role: biological
    age_at_event: 34
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: Parent
    uri: https://publicschema.org/crvs/Parent
    match: exact
