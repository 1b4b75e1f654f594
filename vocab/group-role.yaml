id: group-role
label: {en: Role in a group, fr: Rôle dans un groupe, es: Papel en un grupo}
definition:
  en: A member’s tie to the head of a household or family, or their part on a farm.
  fr: Le lien d’un membre avec le chef de ménage ou de famille, ou sa fonction dans une exploitation.
  es: El vínculo de un miembro con el jefe del hogar o la familia, o su función en una explotación.
values:
  - code: head
    label: {en: Head, fr: Chef, es: Jefe}
  - code: spouse
    label: {en: Spouse or partner, fr: Conjoint, es: Cónyuge o pareja}
  - code: child
    label: {en: Child, fr: Enfant, es: Hijo}
  - code: dependent
    label: {en: Dependant, fr: Personne à charge, es: Dependiente}
  - code: parent
    label: {en: Parent, fr: Père ou mère, es: Padre o madre}
  - code: sibling
    label: {en: Brother or sister, fr: Frère ou sœur, es: Hermano}
  - code: grandparent
    label: {en: Grandparent, fr: Grand-parent, es: Abuelo}
  - code: grandchild
    label: {en: Grandchild, fr: Petit-enfant, es: Nieto}
  - code: other_relative
    label: {en: Other relative, fr: Autre parent, es: Otro pariente}
  - code: non_relative
    label: {en: Not related, fr: Sans lien de parenté, es: Sin parentesco}
  - code: owner
    label: {en: Owner, fr: Propriétaire, es: Propietario}
  - code: operator
    label: {en: Operator, fr: Exploitant, es: Productor}
  - code: worker
    label: {en: Worker, fr: Travailleur, es: Trabajador}
system_mappings:
  openimis:
    vocabulary_name: GroupIndividualRole
    values:
      - {code: HEAD, label: Head, maps_to: head}
      - {code: SPOUSE, label: Spouse, maps_to: spouse}
      - {code: SON, label: Son, maps_to: child}
      - {code: DAUGHTER, label: Daughter, maps_to: child}
      - {code: FATHER, label: Father, maps_to: parent}
      - {code: MOTHER, label: Mother, maps_to: parent}
      - {code: GRANDFATHER, label: Grandfather, maps_to: grandparent}
      - {code: GRANDMOTHER, label: Grandmother, maps_to: grandparent}
      - {code: GRANDSON, label: Grandson, maps_to: grandchild}
      - {code: GRANDDAUGHTER, label: Granddaughter, maps_to: grandchild}
      - {code: BROTHER, label: Brother, maps_to: sibling}
      - {code: SISTER, label: Sister, maps_to: sibling}
      - {code: OTHER RELATIVE, label: Other Relative, maps_to: other_relative}
      - {code: NOT RELATED, label: Not Related, maps_to: non_relative}
    unmapped_canonical: [dependent, owner, operator, worker]
  openspp:
    vocabulary_name: urn:openspp:vocab:group-membership-type
    values:
      - {code: head, label: Head, maps_to: head}
      - {code: spouse, label: Spouse, maps_to: spouse, read_only: true, note: It is a relationship there and no type of membership.}
    unmapped_canonical: [child, dependent, parent, sibling, grandparent, grandchild, other_relative, non_relative, owner, operator, worker]
  dci:
    vocabulary_name: Member.relationship_head
    values:
      - {code: self, maps_to: head, note: Its source lists no codes; this one is in its samples.}
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: group-role
    uri: https://publicschema.org/vocab/group-role
    match: exact
