id: supersedes_ref
label: {en: Replaces, fr: Remplace, es: Sustituye a}
definition:
  en: The edition before this one.
  fr: L’édition qui précède celle-ci.
  es: La edición anterior a esta.
type: concept:PrivacyNotice
category: notice
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: supersedes_ref
    uri: https://publicschema.org/supersedes_ref
    match: exact
