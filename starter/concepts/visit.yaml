id: Visit
label: Visit
definition: One attendance at a clinic.
properties: [visit_date, outcome]
required: [outcome]
examples:
  - { visit_date: 2025-03-14, outcome: referred }
