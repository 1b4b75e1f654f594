id: marriage-type
domain: crvs
label: {en: Form of marriage, fr: Forme du mariage, es: Forma del matrimonio}
definition:
  en: The ways in which a marriage can be contracted.
  fr: Les façons de contracter mariage.
  es: Las maneras de contraer matrimonio.
values:
  - code: civil
    label: {en: Civil, fr: Civil, es: Civil}
  - code: religious
    label: {en: Religious, fr: Religieux, es: Religioso}
  - code: customary
    label: {en: Customary, fr: Coutumier, es: Consuetudinario}
  - code: common_law
    label: {en: Recognised cohabitation, fr: Union de fait reconnue, es: Unión de hecho reconocida}
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: marriage-type
    uri: https://publicschema.org/vocab/crvs/marriage-type
    match: exact
