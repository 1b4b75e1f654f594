id: consent-status
label: {en: Consent status, fr: État du consentement, es: Estado del consentimiento}
definition:
  en: Whether a consent can be relied on.
  fr: Indique si l’on peut se prévaloir d’un consentement.
  es: Si se puede invocar un consentimiento.
groups:
  - id: in-force
    label: {en: In force, fr: En vigueur, es: En vigor}
    codes: [given, renewed]
values:
  - code: requested
    label: {en: Asked for, fr: Demandé, es: Solicitado}
  - code: given
    label: {en: Given, fr: Donné, es: Otorgado}
  - code: renewed
    label: {en: Renewed, fr: Renouvelé, es: Renovado}
  - code: refused
    label: {en: Refused, fr: Refusé, es: Denegado}
  - code: withdrawn
    label: {en: Withdrawn, fr: Retiré, es: Retirado}
    definition:
      en: The person took it back.
      fr: La personne l’a repris.
      es: La persona lo retiró.
  - code: revoked
    label: {en: Revoked, fr: Révoqué, es: Revocado}
    definition:
      en: Someone other than the person ended it.
      fr: Un autre que la personne y a mis fin.
      es: Le puso fin alguien distinto de la persona.
  - code: expired
    label: {en: Expired, fr: Expiré, es: Caducado}
  - code: invalidated
    label: {en: Found invalid, fr: Jugé invalide, es: Declarado inválido}
  - code: unknown
    label: {en: Not known, fr: Inconnu, es: Desconocido}
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: consent-status
    uri: https://publicschema.org/vocab/consent-status
    match: exact
