id: collection_medium
label: {en: Medium, fr: Support, es: Soporte}
definition:
  en: Whether the answer came on paper, aloud or through a device.
  fr: Indique si la réponse a été donnée sur papier, de vive voix ou par un appareil.
  es: Si la respuesta llegó en papel, de palabra o por un dispositivo.
type: string
vocabulary: collection-medium
category: evidence
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: collection_medium
    uri: https://publicschema.org/collection_medium
    match: exact
