id: place_of_usual_residence
domain: crvs
label: {en: Usual residence, fr: Résidence habituelle, es: Residencia habitual}
definition:
  en: The area where the person was living when the event took place.
  fr: La zone où vivait la personne quand l’événement a eu lieu.
  es: La zona donde vivía la persona cuando ocurrió el suceso.
type: concept:Location
category: place
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: place_of_usual_residence
    uri: https://publicschema.org/crvs/place_of_usual_residence
    match: exact
