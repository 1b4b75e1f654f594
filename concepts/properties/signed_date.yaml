id: signed_date
label: {en: Signed on, fr: Date de signature, es: Fecha de firma}
definition:
  en: The day the answer was given, on paper, aloud or on screen. It may be well before the record was typed in.
  fr: Le jour où la réponse a été donnée, par écrit, de vive voix ou à l’écran. Il peut précéder de loin la saisie.
  es: El día en que se dio la respuesta, en papel, de palabra o en pantalla. Puede ser muy anterior a su captura.
type: date
not_future: true
category: dates
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: signed_date
    uri: https://publicschema.org/signed_date
    match: exact
