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
