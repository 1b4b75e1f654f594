id: datacollect
name: ID PASS DataCollect
uri: https://github.com/idpass/idpass-data-collect
commit: 5478720680f647e62b62526bcf5fbb2adb992f83
note:
  en: DataCollect keeps a form’s fields under data, here by the names of this vocabulary. A record’s id is its guid. Its version and lastUpdated are for the importing application to add.
  fr: DataCollect range les champs d’un formulaire sous data, ici avec les noms de ce vocabulaire. L’id d’un enregistrement est son guid. L’application qui importe ajoute version et lastUpdated.
  es: DataCollect guarda los campos de un formulario bajo data, aquí con los nombres de este vocabulario. El id de un registro es su guid. La aplicación que importa añade version y lastUpdated.
concepts:
  Person:
    entity: IndividualDoc
    constants: {type: individual}
    fields:
      id: guid
      name: [data.name, name]
      given_name: data.given_name
      family_name: data.family_name
      date_of_birth: [data.date_of_birth, data.dateOfBirth]
      gender: data.gender
      phone_number: [data.phone_number, data.phoneNumber]
      email_address: [data.email_address, data.email]
      identifiers: &identifiers
        path: data.identifiers[]
        fields:
          identifier_type: identifier_type
          identifier_value: identifier_value
          identifier_scheme_id: identifier_scheme_id
          identifier_scheme_name: identifier_scheme_name
  Group:
    entity: GroupDoc
    constants: {type: group}
    fields: &group
      id: guid
      name: [data.name, name]
      group_type: data.group_type
      identifiers: *identifiers
      memberships:
        path: memberIds[]
        fields: {person: {path: ., required: true}}
  Household:
    entity: GroupDoc
    constants: {type: group, data.group_type: household}
    fields: *group
