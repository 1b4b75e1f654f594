id: issuing_jurisdiction
label: {en: Issuing jurisdiction, fr: Territoire de délivrance, es: Jurisdicción emisora}
definition:
  en: The country or subdivision under whose law it was issued, preferably as an ISO 3166 code.
  fr: Le pays ou la subdivision dont le droit régit la délivrance, de préférence en code ISO 3166.
  es: El país o la subdivisión bajo cuya ley se expidió, preferiblemente como código ISO 3166.
type: string
category: identity
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: issuing_jurisdiction
    uri: https://publicschema.org/issuing_jurisdiction
    match: exact
