id: openspp
name: OpenSPP
version: API v2
uri: https://github.com/OpenSPP/OpenSPP2
# Its Individual and Group schemas were read at this commit. The other files that this follows, in
# spp_api_v2 and spp_vocabulary, were read at 4da8e30, 4d76d36 and 01d1be4.
commit: 94c8e9cb58b819cb09d65cc8bd3c5a92d81ac1bf
note:
  en: Records are written as OpenSPP’s code accepts them. Those in the form of its documentation, with resourceType, are read too.
  fr: Les enregistrements sont écrits comme le code d’OpenSPP les accepte. Ceux qui suivent sa documentation, avec resourceType, sont lus aussi.
  es: Los registros se escriben como los acepta el código de OpenSPP. También se leen los que siguen su documentación, con resourceType.
records: ['data[]', 'entry[].resource']
concepts:
  Person:
    entity: Individual
    constants: {type: Individual}
    other_constants: [{resourceType: Individual}]
    fields:
      identifiers: &identifiers
        path: identifier[]
        required: true
        fields:
          identifier_scheme_id: {path: system, required: true}
          identifier_type: {path: system, prefix: 'urn:openspp:vocab:id-type#', optional: true}
          identifier_value: {path: value, required: true}
      name: name.text
      given_name: name.given
      family_name: name.family
      date_of_birth: birthDate
      gender: gender.coding[system=urn:iso:std:iso:5218].code
      phone_number: telecom[system=phone].value
      email_address: telecom[system=email].value
      domicile: &address
        path: address[]
        fields:
          full_address: text
          street_address: line[]
          city: city
          administrative_area: state
          postal_code: postalCode
          country: country
      group_memberships:
        path: groupMembership[]
        fields:
          group: {path: group.reference, required: true, pattern: '^Group/.+\|.'}
          role: &role
            optional: true
            path:
              - role.coding[system=urn:openspp:vocab:group-membership-type].code
              - role.coding[system=urn:openspp:vocab:relationship].code
          start_date: period.start
          end_date: period.end
  Group:
    entity: Group
    constants: {type: Group}
    other_constants: [{resourceType: Group}]
    fields: &group
      identifiers: *identifiers
      name: name
      group_type: [groupType, type]
      member_count: quantity
      memberships:
        path: member[]
        fields:
          person: {path: entity.reference, required: true, pattern: '^Individual/.+\|.'}
          role: *role
          start_date: period.start
          end_date: period.end
  Household:
    entity: Group
    constants: {type: Group, groupType: household}
    other_constants: [{resourceType: Group, type: household}]
    fields:
      <<: *group
      address: *address
  sp/Enrollment:
    entity: ProgramMembership
    constants: {type: ProgramMembership}
    other_constants: [{resourceType: ProgramMembership}]
    fields:
      identifiers: {<<: *identifiers, required: false}
      program_ref: {path: program.reference, prefix: Program/, required: true, pattern: '^Program/.+\|.'}
      beneficiary: {path: beneficiary.reference, required: true, pattern: '^(Individual|Group)/.+\|.'}
      enrollment_status: {path: status, required: true}
      enrollment_date: enrollmentDate
      exit_date: exitDate
