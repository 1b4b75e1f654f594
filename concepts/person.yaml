id: Person
label: {en: Person, fr: Personne, es: Persona}
definition:
  en: One human being, with what is known of them now. Roles such as beneficiary or parent belong in the records that refer to them.
  fr: Un être humain, avec ce que l’on sait de lui aujourd’hui. Les rôles, bénéficiaire ou parent par exemple, vont dans les enregistrements qui renvoient à lui.
  es: Un ser humano, con lo que hoy se sabe de él. Papeles como beneficiario o progenitor van en los registros que remiten a él.
featured: true
supertypes: [Party, Agent]
properties:
  - given_name
  - family_name
  - family_name_at_birth
  - preferred_name
  - patronymic_name
  - date_of_birth
  - date_of_death
  - country_of_birth
  - gender
  - sex
  - nationality
  - marital_status
  - education_level
  - religion
  - ethnic_group
  - phone_number
  - email_address
  - preferred_language
  - domicile
  - group_memberships
recommended: [given_name]
rules:
  - id: born-before-death
    then: {date_of_birth: {not_after: date_of_death}}
  # Historical registers do go back further.
  - id: plausible-birth-year
    then: {date_of_birth: {minimum: "1850-01-01"}}
    severity: warning
    message:
      en: The year of birth is before 1850, which is usually a typing mistake.
      fr: L’année de naissance est antérieure à 1850, ce qui est le plus souvent une faute de frappe.
      es: El año de nacimiento es anterior a 1850, lo que suele ser un error de escritura.
examples:
  - given_name: Awa
    family_name: Ndour
    date_of_birth: "1990-07-02"
    gender: female
    nationality: sn
    preferred_language: wol
    phone_number: "+221770000142"
    identifiers:
      - identifier_type: national_id_number
        identifier_value: "0042199007"
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: Person
    uri: https://publicschema.org/Person
    match: exact
  semic:
    vocabulary: SEMIC Core Vocabularies
    label: Person
    uri: http://www.w3.org/ns/person#Person
    match: exact
