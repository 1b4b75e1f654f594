# To translate the interface, copy this to content/<language>/interface.yaml.
route.home: Home
route.concepts: Concepts
route.properties: Properties
route.vocabularies: Vocabularies
route.credentials: Credentials
route.systems: Systems
route.crosswalk: Crosswalk
route.profiles: Profiles
route.guides: Guides
route.references: References
route.downloads: Downloads
route.versions: Versions
route.check: Check my data
route.search: Search
kind.concept: Concept
kind.property: Property
kind.vocabulary: Vocabulary
kind.credential: Credential
kind.system: System
kind.profile: Profile
kind.guide: Guide
nav.skip: Skip to content
nav.main: Main
nav.more: More
nav.language: Language
nav.contents: On this page
nav.license: Licence
search.placeholder: Search terms and codes
search.found: "Results: {count}"
search.failed: The search index could not be loaded.
search.noScript: "Search needs JavaScript. These lists do not:"
filter.text: Filter
filter.all: All
filter.shown: "{count} of {total}"
list.empty: There are none yet.
home.browse: Find a term
home.browseText: See what each record holds, what its fields mean and which codes they take.
home.use: Use it in a system
home.useText: Schemas, linked data and spreadsheet templates, all made from one source.
home.change: Propose a change
home.changeText: Each term is one YAML file. Every proposal is checked for what it could break.
home.repository: Source repository
home.start: Start here
missing.title: There is no page here
missing.text: Check the address, or search for the term.
term.name: Name
term.definition: Definition
term.domain: Domain
term.core: Core
term.maturity: Maturity
term.copy: Copy the IRI
term.copied: Copied
term.deprecated: Deprecated
term.successor: "Use instead:"
term.since: Since {version}
term.deprecatedIn: Deprecated in {version}
term.removed: This term has been removed. The last release that has it is {version}.
term.namesake: "Another term has almost this address:"
term.source: Source file
term.evidence: Evidence
term.present: Present in {count} of {total} systems.
term.equivalents: In other standards
term.standard: Standard
term.equivalent: Equivalent
term.match: Match
term.note: Note
term.usedBy: Used by
maturity.draft: Draft
maturity.candidate: Candidate
maturity.normative: Normative
match.exact: exact
match.close: close
match.broad: broader
match.narrow: narrower
match.related: related
match.none: none
concept.abstract: Abstract
concept.supertypes: A kind of
concept.subtypes: Subtypes
concept.other: Other
concept.from: from
concept.required: required
concept.includes: includes
concept.neighbours: Neighbours
concept.legend: Supertypes stand above and subtypes below. Arrows show which records refer to which.
concept.example: Example
concept.madeUp: This example is generated from the types of the properties.
concept.referencedBy: Referenced by
property.type: Type
property.list: list of
property.constraints: Constraints
property.sensitivity: Sensitivity
property.alias: Alias
property.category: Category
sensitivity.sensitive: sensitive
sensitivity.restricted: restricted
code.codes: Codes
code.code: Code
code.label: Label
code.standard: Standard code
code.namespace: Namespace
code.groups: Groups of codes
code.seeAlso: See also
code.local: local
credential.subject: Subject
credential.includes: Includes
credential.disclosure: Disclosure
credential.claim: Claim
disclosure.always: Always shown
disclosure.selective: The holder decides
disclosure.optional: The issuer decides
mapping.title: Codes in other systems
mapping.gap: no code
mapping.onlyThere: Only in that system
mapping.onlyHere: Missing from the system
mapping.covered: Codes covered
system.version: Version
system.coverage: Coverage and gaps
system.fields: Fields
system.field: In the system
system.term: Term
system.matches: Reviewed matches
crosswalk.text: Translate the codes of one system into another’s, by way of the canonical codes.
crosswalk.from: From
crosswalk.to: To
crosswalk.show: Show
crosswalk.nothing: These two systems map no vocabulary in common.
crosswalk.canonical: Canonical code
crosswalk.step: Result
step.exact: Exact
step.lossy: Lossy
step.one_to_many: Several options
step.no_canonical: No canonical code
step.no_target: No target code
file.schema: JSON Schema
use.schema: Validate records; refuses unknown keys
file.schemaCopy: JSON Schema (copy)
use.schemaCopy: The same file, beside the term
file.openSchema: Open JSON Schema
use.openSchema: Allows your own keys and codes
file.context: JSON-LD context
use.context: Turn records into linked data
file.strictContext: Strict context
use.strictContext: Sign credentials
file.jsonld: JSON-LD
use.jsonld: The definitions as linked data
file.turtle: Turtle
use.turtle: The same graph, for RDF tools
file.shapes: SHACL shapes
use.shapes: Validate RDF data
file.model: Model as JSON
use.model: Every term, code and mapping
file.csv: CSV
use.csv: Start a mapping table
file.definition: Excel definition
use.definition: Review properties and codes offline
file.template: Excel template
use.template: Collect data, with dropdowns
file.credentialSchema: Payload schema
use.credentialSchema: Validate an SD-JWT VC
file.typeMetadata: Type Metadata
use.typeMetadata: What a wallet reads at the vct
file.codeSystem: FHIR CodeSystem
use.codeSystem: Load the codes into a FHIR server
file.valueSet: FHIR ValueSet
use.valueSet: Bind a FHIR element to the codes
file.conceptMap: FHIR ConceptMap
use.conceptMap: Translate codes in FHIR
file.sssom: SSSOM
use.sssom: All the mappings as one table
file.declarations: TypeScript types
use.declarations: Check records at compile time
file.crosswalk: Crosswalk as CSV
use.crosswalk: Load it into a pipeline
downloads.whole: The whole vocabulary
downloads.manifest: lists every file with its size and SHA-256 hash.
downloads.byTerm: Term by term
downloads.file: File
downloads.size: Size
versions.text: A release never changes. The draft follows the sources, so sign and pin against a release.
versions.first: The first release.
versions.integrity: Integrity
versions.removed: Removed terms
impact.breaking: Breaking
impact.additive: Additive
impact.editorial: Editorial
check.private: "Your data never leaves this browser: it is checked on your own device, and nothing is uploaded."
check.file: Drop a file here, or choose one (.xlsx, CSV, JSON)
check.paste: Or paste JSON
check.auto: As the file says
check.dateOrder: Dates
check.dmy: Day first (31/01)
check.mdy: Month first (01/31)
check.decimalMark: Decimal mark
check.run: Check
check.working: Checking…
check.summary: "Records: {count}. Invalid: {invalid}."
check.findings: Findings
check.rows: The first rows with a finding
check.download: Download the valid records ({format})
check.noScript: This page needs JavaScript. The command termpress validate does the same.
value.string: text
value.date: a date (2025-01-31)
value.datetime: a date and time with its zone (2025-01-31T09:30:00Z)
value.integer: a whole number
value.decimal: a number
value.boolean: true or false
value.uri: an absolute URI
value.geojson_geometry: a GeoJSON geometry
value.concept: a reference to a record of {name}
value.code: a code of {name}
shape.value: "{name} must be {value}."
shape.single: "{name} takes one value only."
shape.limit: "{name} must keep to {limit}."
shape.required: "{name} is required."
shape.type: "The record in {name} must be one of: {types}."
shape.incomplete: This record of {name} lacks a required property.
sheet.instructions: Instructions
sheet.rows: Enter one record a row on the first sheet, from row 3. Leave rows 1 and 2 as they are.
sheet.empty: Leave a cell empty if you do not know the value. Point at a heading to read its definition.
sheet.lists: "Where a column takes several values, put a semicolon between them: a; b."
sheet.embedded: A column a.b fills in b of the record inside a. For a second such record, add a column a.2.b.
sheet.column: Column
sheet.enter: What to enter
sheet.code: Code
sheet.label: Label
sheet.several: one or more
sheet.required: required
sheet.see: See the sheet {name}
sheet.invalid: Check this value
