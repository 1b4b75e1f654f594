id: fhir_r4
name: FHIR R4
version: R4
uri: http://hl7.org/fhir/R4/
