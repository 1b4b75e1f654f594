id: GroupMembership
label: {en: Group membership, fr: Appartenance à un groupe, es: Pertenencia a un grupo}
definition:
  en: One person’s time in one group. When someone moves, end this record and start another.
  fr: Le passage d’une personne dans un groupe. Quand elle en change, on clôt cet enregistrement et on en ouvre un autre.
  es: El paso de una persona por un grupo. Si se muda, se cierra este registro y se abre otro.
properties:
  - person
  - group
  - role
  - start_date
  - end_date
  - is_active
rules:
  - id: starts-before-end
    then: {start_date: {not_after: end_date}}
examples:
  - person: https://registry.example.org/people/4421
    group: https://registry.example.org/households/2081
    role: head
    start_date: "2019-03-01"
    is_active: true
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: GroupMembership
    uri: https://publicschema.org/GroupMembership
    match: exact
