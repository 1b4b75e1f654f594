id: age_at_event
domain: crvs
label: {en: Age at the event, fr: Âge lors de l’événement, es: Edad en el suceso}
definition:
  en: Whole years lived on the day of the event.
  fr: Années révolues au jour de l’événement.
  es: Años cumplidos el día del suceso.
type: integer
minimum: 0
category: demographics
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: age_at_event
    uri: https://publicschema.org/crvs/age_at_event
    match: exact
