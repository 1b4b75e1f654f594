id: type_of_marriage
domain: crvs
label: {en: Form of marriage, fr: Forme du mariage, es: Forma del matrimonio}
definition:
  en: The law or rite under which the couple married.
  fr: Le droit ou le rite selon lequel le couple s’est marié.
  es: La ley o el rito por el que se casó la pareja.
type: string
vocabulary: crvs/marriage-type
category: event
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: type_of_marriage
    uri: https://publicschema.org/crvs/type_of_marriage
    match: exact
