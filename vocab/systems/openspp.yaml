id: openspp
name: OpenSPP
version: API v2
uri: https://openspp.org/
concepts:
  Person:
    entity: Individual
    constants: {resourceType: Individual}
    fields:
      identifiers: &identifiers
        path: identifier[]
        fields: {identifier_scheme_id: system, identifier_value: value}
      name: name.text
      given_name: name.given
      family_name: name.family
      date_of_birth: birthDate
      gender: gender.coding[system=urn:iso:std:iso:5218].code
      phone_number: telecom[system=phone].value
      email_address: telecom[system=email].value
      domicile: &address
        path: address[0]
        fields: {full_address: text, city: city, administrative_area: state, postal_code: postalCode, country: country}
      group_memberships:
        path: groupMembership[]
        fields:
          group: group.reference
          role: role.coding[system=urn:openspp:vocab:relationship].code
          start_date: period.start
  Group:
    entity: Group
    constants: {resourceType: Group}
    fields: &group
      identifiers: *identifiers
      name: name
      group_type: type
      member_count: quantity
      memberships:
        path: member[]
        fields:
          person: entity.reference
          role: role.coding[system=urn:openspp:vocab:relationship].code
          start_date: period.start
  Household:
    entity: Group
    constants: {resourceType: Group, type: household}
    fields:
      <<: *group
      address: *address
  sp/Enrollment:
    entity: ProgramMembership
    constants: {resourceType: ProgramMembership}
    fields:
      identifiers: *identifiers
      program_ref: {path: program.reference, prefix: Program/}
      beneficiary: beneficiary.reference
      enrollment_status: status
      enrollment_date: enrollmentDate
      exit_date: exitDate
