id: outcome
label: Outcome
definition: How the visit ended.
type: string
vocabulary: visit-outcome
