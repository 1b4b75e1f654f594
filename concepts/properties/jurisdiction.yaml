id: jurisdiction
label: {en: Governing law, fr: Droit applicable, es: Ley aplicable}
definition:
  en: The country whose privacy law applies.
  fr: Le pays dont la loi sur la vie privée s’applique.
  es: El país cuya ley de privacidad se aplica.
type: string
vocabulary: country
category: processing
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: jurisdiction
    uri: https://publicschema.org/jurisdiction
    match: exact
