id: visit_date
label: Visit date
definition: The day of the visit.
type: date
