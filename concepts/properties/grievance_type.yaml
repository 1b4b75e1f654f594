id: grievance_type
domain: sp
label: {en: Kind of grievance, fr: Type de réclamation, es: Tipo de reclamación}
definition:
  en: The heading under which it is routed and counted.
  fr: La rubrique sous laquelle elle est orientée et comptée.
  es: El epígrafe bajo el que se encamina y se cuenta.
type: string
vocabulary: sp/grievance-type
category: grievance
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: grievance_type
    uri: https://publicschema.org/sp/grievance_type
    match: exact
