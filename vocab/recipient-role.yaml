id: recipient-role
label: {en: Recipient’s role, fr: Rôle du destinataire, es: Papel del destinatario}
definition:
  en: How much say a recipient has over the data.
  fr: Le pouvoir de décision d’un destinataire sur les données.
  es: Cuánto decide un destinatario sobre los datos.
values:
  - code: processor
    label: {en: Processor, fr: Sous-traitant, es: Encargado}
  - code: joint_controller
    label: {en: Joint controller, fr: Responsable conjoint, es: Corresponsable}
  - code: independent_controller
    label: {en: Separate controller, fr: Responsable distinct, es: Responsable independiente}
  - code: sub_processor
    label: {en: Sub-processor, fr: Sous-traitant ultérieur, es: Subencargado}
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: recipient-role
    uri: https://publicschema.org/vocab/recipient-role
    match: exact
