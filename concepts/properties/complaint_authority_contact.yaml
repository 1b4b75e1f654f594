id: complaint_authority_contact
label: {en: Where to complain, fr: Où porter plainte, es: Dónde reclamar}
definition:
  en: How to reach the authority that supervises the controllers.
  fr: Comment joindre l’autorité qui contrôle les responsables du traitement.
  es: Cómo localizar a la autoridad que supervisa a los responsables.
type: string
category: parties
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: complaint_authority_contact
    uri: https://publicschema.org/complaint_authority_contact
    match: exact
