identity:
  label: {en: Identity, fr: Identité, es: Identidad}
demographics:
  label: {en: Personal details, fr: Caractéristiques, es: Datos personales}
contact:
  label: {en: Contact, fr: Coordonnées, es: Contacto}
place:
  label: {en: Place, fr: Lieu, es: Lugar}
membership:
  label: {en: Membership, fr: Appartenance, es: Pertenencia}
farming:
  label: {en: Farming, fr: Agriculture, es: Agricultura}
dates:
  label: {en: Dates, fr: Dates, es: Fechas}
registration:
  label: {en: Registration, fr: Enregistrement, es: Inscripción}
event:
  label: {en: The event, fr: Le fait, es: El hecho}
programme:
  label: {en: Programme, fr: Programme, es: Programa}
benefit:
  label: {en: Benefit, fr: Prestation, es: Prestación}
payment:
  label: {en: Payment, fr: Versement, es: Pago}
grievance:
  label: {en: Grievance, fr: Réclamation, es: Reclamación}
record:
  label: {en: The record, fr: L’enregistrement, es: El registro}
parties:
  label: {en: Who is involved, fr: Parties prenantes, es: Quién interviene}
processing:
  label: {en: Use of the data, fr: Usage des données, es: Uso de los datos}
notice:
  label: {en: Notice, fr: Avis, es: Aviso}
evidence:
  label: {en: Evidence, fr: Preuve, es: Prueba}
lifecycle:
  label: {en: Status, fr: État, es: Estado}
