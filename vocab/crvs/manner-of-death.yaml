id: manner-of-death
domain: crvs
label: {en: Manner of death, fr: Circonstances du décès, es: Circunstancias de la muerte}
definition:
  en: How deaths come about, apart from their medical cause.
  fr: La manière dont survient un décès, hors sa cause médicale.
  es: Cómo se produce una muerte, aparte de su causa médica.
values:
  - code: natural
    label: {en: Natural, fr: Mort naturelle, es: Natural}
  - code: accident
    label: {en: Accident, fr: Accident, es: Accidente}
  - code: intentional_self_harm
    label: {en: Suicide, fr: Suicide, es: Suicidio}
  - code: assault
    label: {en: Assault, fr: Agression, es: Agresión}
  - code: legal_intervention
    label: {en: Action by law enforcement, fr: Intervention de la force publique, es: Intervención de la fuerza pública}
  - code: war
    label: {en: War, fr: Guerre, es: Guerra}
  - code: pending_investigation
    label: {en: Under investigation, fr: Enquête en cours, es: En investigación}
  - code: could_not_be_determined
    label: {en: Undetermined, fr: Indéterminé, es: Indeterminada}
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: manner-of-death
    uri: https://publicschema.org/vocab/crvs/manner-of-death
    match: exact
