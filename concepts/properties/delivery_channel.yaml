id: delivery_channel
label: {en: Channel, fr: Canal, es: Canal}
definition:
  en: The route that the money takes to the recipient.
  fr: La voie par laquelle l’argent parvient au destinataire.
  es: La vía por la que el dinero llega al destinatario.
type: string
vocabulary: delivery-channel
category: payment
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: delivery_channel
    uri: https://publicschema.org/delivery_channel
    match: exact
