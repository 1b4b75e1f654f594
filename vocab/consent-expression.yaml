id: consent-expression
label: {en: Expression of consent, fr: Expression du consentement, es: Expresión del consentimiento}
definition:
  en: What a person does, or leaves undone, to agree.
  fr: Ce qu’une personne fait, ou ne fait pas, pour accepter.
  es: Lo que una persona hace, o deja de hacer, para aceptar.
values:
  - code: opt_in_explicit
    label: {en: Said yes, fr: Accord exprès, es: Sí expreso}
  - code: opt_in_signed
    label: {en: Signed, fr: Signature, es: Firma}
  - code: opt_in_witnessed
    label: {en: Before a witness, fr: Devant témoin, es: Ante testigo}
  - code: opt_in_biometric
    label: {en: Fingerprint or the like, fr: Empreinte ou équivalent, es: Huella o similar}
  - code: opt_out
    label: {en: Did not object, fr: Absence d’opposition, es: No se opuso}
  - code: implied
    label: {en: Inferred from conduct, fr: Déduit du comportement, es: Deducido de la conducta}
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: consent-expression
    uri: https://publicschema.org/vocab/consent-expression
    match: exact
