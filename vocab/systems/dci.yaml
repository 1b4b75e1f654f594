id: dci
name: DCI
version: Social registry 1.0.0
uri: https://github.com/spdci/api-standards
commit: 4e1fd1ad0def50bcf7851e9888d4411ee7716df5
note:
  en: DCI gives its records by example, and the examples differ. The first path of a field is written, and the others are read too.
  fr: DCI décrit ses enregistrements par des exemples, qui diffèrent entre eux. Le premier chemin d’un champ est écrit, et les autres sont lus aussi.
  es: DCI describe sus registros con ejemplos, que difieren entre sí. Se escribe la primera ruta de cada campo, y las demás también se leen.
records:
  - message.search_response[].data.reg_records[]
  - search_response[].data.reg_records[]
  - data.reg_records[]
  - reg_records[]
concepts:
  Person:
    entity: SRPerson
    constants: {'@type': SRPerson}
    other_constants: [{'@type': 'spdci:SR_Person'}, {'@type': Person}]
    fields: &person
      identifiers:
        path: identifier[]
        fields: &identifier
          identifier_type: {path: identifier_type, optional: true}
          identifier_value: {path: identifier_value, required: true}
      given_name: [name.given_name, name.first_name]
      family_name: [name.surname, name.sur_name]
      family_name_at_birth: name.maiden_name
      sex: sex
      gender: gender
      date_of_birth: {path: birth_date, suffix: 'T00:00:00Z'}
      date_of_death: {path: death_date, suffix: 'T00:00:00Z'}
      marital_status: {path: marital_status, optional: true}
      phone_number: phone_number[]
      email_address: email[]
      domicile:
        path: address[]
        fields:
          street_address: [address_line1, street_address]
          address_area: address_line2
          city: [locality, city]
          administrative_area: region_code
          postal_code: postal_code
          country: country_code
  Household:
    entity: Group
    constants: {'@type': Group}
    other_constants: [{'@type': 'spdci:Group'}]
    fields:
      identifiers: {path: 'group_identifier[]', fields: *identifier}
      group_type: {path: group_type, optional: true}
      member_count: group_size
      address: {path: place, fields: {full_address: address}}
      memberships:
        path: member_list[]
        fields:
          person:
            path: [demographic_info, household_member.demographic_info.person]
            fields: *person
          role: {path: [relationship_head, household_member.relationship_head], optional: true}
