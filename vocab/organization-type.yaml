id: organization-type
label: {en: Organization type, fr: Type d’organisation, es: Tipo de organización}
definition:
  en: Kinds of body that handle people’s data.
  fr: Les sortes d’organismes qui traitent les données des personnes.
  es: Clases de entidad que manejan datos de personas.
values:
  - code: government_agency
    label: {en: Public agency, fr: Organisme public, es: Organismo público}
  - code: ministry
    label: {en: Ministry, fr: Ministère, es: Ministerio}
  - code: ngo
    label: {en: NGO, fr: ONG, es: ONG}
  - code: un_agency
    label: {en: UN agency, fr: Agence des Nations unies, es: Organismo de la ONU}
  - code: bank
    label: {en: Bank, fr: Banque, es: Banco}
  - code: mobile_money_operator
    label: {en: Mobile money operator, fr: Opérateur d’argent mobile, es: Operador de dinero móvil}
  - code: implementing_partner
    label: {en: Implementing partner, fr: Partenaire d’exécution, es: Socio ejecutor}
  - code: research_institution
    label: {en: Research body, fr: Organisme de recherche, es: Centro de investigación}
  - code: other
    label: {en: Other, fr: Autre, es: Otro}
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: organization-type
    uri: https://publicschema.org/vocab/organization-type
    match: exact
