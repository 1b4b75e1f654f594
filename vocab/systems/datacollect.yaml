id: datacollect
name: ID PASS DataCollect
note:
  en: DataCollect keeps an entity’s fields under data, by the names of this vocabulary. Its own keys, such as guid, are for the importing application to add.
  fr: DataCollect range les champs d’une entité sous data, avec les noms de ce vocabulaire. Ses clés propres, comme guid, sont à ajouter par l’application qui importe.
  es: DataCollect guarda los campos de una entidad bajo data, con los nombres de este vocabulario. Sus claves propias, como guid, las añade la aplicación que importa.
concepts:
  Person:
    entity: IndividualDoc
    constants: {type: individual}
    fields:
      name: data.name
      given_name: data.given_name
      family_name: data.family_name
      date_of_birth: data.date_of_birth
      gender: data.gender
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
    fields:
      name: data.name
      group_type: data.group_type
      identifiers: *identifiers
