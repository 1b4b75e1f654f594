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
nav.builtOn: Built on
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
term.synonyms: Also called
term.subsets: Part of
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
term.owner: Defined by
term.history: History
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
concept.refinedIn: refined in
concept.required: required
concept.recommended: recommended
concept.includes: includes
concept.open: Its records may have other keys too.
concept.rules: Rules
concept.neighbours: Neighbours
concept.legend: An arrow leads from a concept to one that its property refers to, and a dashed arrow to its supertype.
concept.legendRows: References to and from the busiest concepts are written in the box instead.
concept.example: Example
concept.madeUp: This example is generated from the types of the properties.
concept.referencedBy: Referenced by
property.type: Type
property.list: list of
property.dictionary: dictionary of
property.or: or
property.reference: by reference only
property.embedded: embedded only
property.constraints: Constraints
property.sensitivity: Sensitivity
property.alias: Alias
property.owner: Defined in
property.refinements: Where it is refined
property.category: Category
sensitivity.sensitive: sensitive
sensitivity.restricted: restricted
code.codes: Codes
code.code: Code
code.orAnother: code, or another
code.open: "The list is open: other codes are allowed too."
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
system.commit: Checked against commit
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
downloads.whole: The whole vocabulary
downloads.manifest: lists every file with its size and SHA-256 hash.
downloads.byTerm: Term by term
downloads.file: File
downloads.size: Size
downloads.archives: Everything at once
downloads.archivesText: One archive of all the machine-readable files, for the draft and for each release.
downloads.more: More formats
versions.text: A release never changes. The draft follows the sources, so sign and pin against a release.
versions.first: The first release.
versions.integrity: Integrity
versions.removed: Removed terms
versions.reason: "Reason:"
impact.breaking: Breaking
impact.additive: Additive
impact.editorial: Editorial
check.private: "Your data never leaves this browser: it is checked on your own device, and nothing is uploaded."
check.file: Drop files here, or choose them (Excel, .ods, CSV, JSON, YAML)
check.paste: Or paste a table or JSON
check.auto: As the file says
check.dateOrder: Dates
check.dmy: Day first (31/01)
check.mdy: Month first (01/31)
check.decimalMark: Decimal mark
check.missing: Marks for no value
check.complete: These files are a whole data set
check.run: Check
check.working: Checking…
check.summary: "Records: {count}. Invalid: {invalid}."
check.findings: Findings
check.row: Row
check.rows: The first rows with a finding
check.download: Download the valid records ({format})
check.noScript: This page needs JavaScript. The command termpress validate does the same.
check.failed: The checker could not be loaded.
check.fault: "The checker stopped before it could judge your data:"
check.fromVersion: Written for
check.current: The current version
check.olderTemplate: This template is from release {version}.
check.carry: Carry its records forward
check.example: Try an example
check.more: More options
check.savedMap: A map that you saved
check.fromSystem: Exported from
check.sheet: Sheet
check.encoding: Encoding
check.utcOffset: Time zone
check.strict: Others’ codes and keys are errors
check.progress: "Records read: {count}"
check.cancel: Cancel
check.cancelled: Cancelled.
check.match: Match the columns myself
check.guessed: The concept, the options above and the matches below are guesses. Look them over before you download.
check.columns: Your columns
check.leaveOut: (leave out)
check.values: Your values
check.valuesText: Say once what a value stands for, and every cell that has it is corrected.
check.uncorrected: (not corrected)
check.downloadAnnotated: Download your table with the findings (Excel)
check.downloadMap: Download the map, for next time
property.nullable: or null
property.allowEmpty: may be empty
concept.infersSubtype: A record that names no concept is of the subtype that it fits.
concept.tree: By kind
concept.pictures: The whole model
concept.domainPicture: The domain {domain}
concept.tooMany: There are too many concepts here for one picture. Each concept’s page shows its neighbours.
concept.fit: Fit to the page
file.context: JSON-LD context
use.context: Turn records into linked data
file.strictContext: Strict context
use.strictContext: Sign credentials
file.shapes: SHACL shapes
use.shapes: Validate RDF data
file.jsonld: JSON-LD
use.jsonld: The definitions as linked data
file.turtle: Turtle
use.turtle: The same graph, for RDF tools
file.model: Model as JSON
use.model: Every term, code and mapping
file.source: Sources
use.source: Build another standard on this one
file.declarations: TypeScript types
use.declarations: Check records at compile time
file.codeSystem: FHIR CodeSystem
use.codeSystem: Load the codes into a FHIR server
file.valueSet: FHIR ValueSet
use.valueSet: Bind a FHIR element to the codes
file.conceptMap: FHIR ConceptMap
use.conceptMap: Translate codes in FHIR
file.sssom: SSSOM
use.sssom: All the mappings as one table
file.crosswalk: Crosswalk as CSV
use.crosswalk: Load it into a pipeline
file.schema: JSON Schema
use.schema: Validate records; refuses unknown keys
file.schemaCopy: JSON Schema at the IRI
use.schemaCopy: The same file, beside the term
file.wholeSchema: JSON Schema of all concepts
use.wholeSchema: Generate code
file.wholeOpenSchema: Open JSON Schema of all concepts
use.wholeOpenSchema: Allows your own keys and codes
file.openSchema: Open JSON Schema
use.openSchema: Allows your own keys and codes
file.openapi: OpenAPI components
use.openapi: Describe an API
file.template: Excel template
use.template: Collect data, with dropdowns
file.xlsform: XLSForm
use.xlsform: Collect data with KoboToolbox or ODK
file.definition: Excel definition
use.definition: Review properties and codes offline
file.csv: CSV
use.csv: Start a mapping table
file.credentialSchema: Payload schema
use.credentialSchema: Validate an SD-JWT VC
file.typeMetadata: Type Metadata
use.typeMetadata: What a wallet reads at the vct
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
value.time: a time (09:30:00)
value.duration: a duration (P1Y6M, PT30M)
value.partial_date: a year, a month or a date (1990, 1990-07, 1990-07-02)
value.email: an email address
value.json: a JSON value
value.identifier: an identifier without spaces
value.embedded: an embedded record of {name}
value.openCode: a code of {name} or another code
shape.value: "{name} must be {value}."
shape.single: "{name} takes one value only."
shape.limit: "{name} must keep to {limit}."
shape.required: "{name} is required."
shape.type: "The record in {name} must be one of: {types}."
shape.incomplete: This record of {name} lacks a required property.
shape.unfitting: This record of {name} fits none of the concepts that it could be. Give it a type to see why.
shape.recursive: A record in {name} must fit its concept also where neither it nor its holder has a type.
shape.fields: Fields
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
sheet.recommended: recommended
sheet.marks: A heading with * is required. One with (+) is recommended.
sheet.rules: Rules
sheet.unit: in {unit}
sheet.wholeDate: "Type a whole date, not a year or an age. For a date before 1906, start with an apostrophe: '1905-06-07."
form.yes: "Yes"
form.no: "No"
form.unchecked: "This form does not check: {rule}"
hint.didYouMean: did you mean {name}?
list.more: "{shown} and {rest} more"
list.or: "{first} or {second}"
list.and: "{first} and {second}"
list.but: "{first}, but {second}"
list.none: none
list.semicolon: "{first}; {second}"
list.brackets: ({clause})
severity.error: error
severity.warning: warning
severity.note: note
place.row: row {row}
place.line: line {line}
place.inTable: "{file}, row {line}"
place.inSheet: "{file}, sheet {sheet}, row {line}"
place.inText: "{file}, line {line}"
place.inList: "{file}, record {record}"
limit.pattern: text that matches {pattern}
limit.minimum: at least {limit}
limit.maximum: at most {limit}
limit.minLength: at least {limit} characters
limit.maxLength: at most {limit} characters
limit.minItems: at least {limit} values
limit.maxItems: at most {limit} values
limit.exclusiveMinimum: more than {limit}
limit.exclusiveMaximum: less than {limit}
limit.date.minimum: "{limit} or later"
limit.date.maximum: "{limit} or earlier"
limit.date.exclusiveMinimum: a date after {limit}
limit.date.exclusiveMaximum: a date before {limit}
limit.notFuture: today or earlier
limit.uniqueItems: no value twice
limit.codes: "{codes}"
limit.oneOf: one of {codes}
limit.multipleOf: a multiple of {step}
expected.string: text
expected.date: a date such as 2025-01-31
expected.datetime: a date and time with its zone, such as 2025-01-31T09:30:00Z
expected.integer: a whole number
expected.decimal: a number
expected.boolean: true or false
expected.uri: an absolute URI such as https://example.org/1
expected.geojson_geometry: a GeoJSON geometry
expected.concept: a reference (an IRI or an identifier without spaces)
expected.record: a record of {concept}
expected.code: a code of {vocabulary}
expected.property: a property of {concept}
expected.list: a list
expected.object: an object
expected.value: a value
expected.anyConcept: a concept
expected.dictionary: a dictionary of records by their {key}
expected.time: a time such as 09:30:00
expected.duration: a duration such as P1Y6M or PT30M
expected.partial_date: a year, a month or a date, such as 1990, 1990-07 or 1990-07-02
expected.email: an email address
expected.json: a JSON value
sentence.always: "{demand}."
sentence.when: If {condition}, {demand}.
sentence.named: "{id}: {sentence}"
sentence.warning: "{sentence} (A warning only.)"
sentence.unique: No two records may have the same {fields}.
sentence.uniqueWithin: No two records with the same {within} may have the same {fields}.
sentence.recommended: "{field} is recommended."
sentence.uncheckedBy: left unchecked by {formats}
sentence.dictionaryKeys: Each key of {field} must be a valid {key} of its record.
sentence.takes: "{field} must be {value}."
sentence.unstated: "Not checked here, but by termpress validate: {rules}"
is.present: "{field} is given"
is.absent: "{field} is not given"
is.meets: "{field} is {limit}"
is.has: "{field} has {limit}"
is.before: "{field} is before {other}"
is.notAfter: "{field} is not after {other}"
is.lessThan: "{field} is less than {other}"
is.atMost: "{field} is at most {other}"
is.not: it is not so that {clause}
is.oneOf: "exactly one of these holds: {clauses}"
must.present: "{field} must be given"
must.absent: "{field} must be left out"
must.meets: "{field} must be {limit}"
must.has: "{field} must have {limit}"
must.before: "{field} must be before {other}"
must.notAfter: "{field} must not be after {other}"
must.lessThan: "{field} must be less than {other}"
must.atMost: "{field} must be at most {other}"
must.not: it must not be so that {clause}
must.oneOf: "exactly one of these must hold: {clauses}"
project.notFolder: "{folder} is not a folder"
project.noSettings: "{folder} has no termpress.yaml (or _meta.yaml)"
project.noSettings.hint: "name the project's folder, or start one with: termpress init DIR"
project.severalDomains: "{name} is in more than one domain"
project.severalDomains.hint: write {keys}
project.noConcept: there is no concept {name}
project.noConcept.hint: the concepts are {known}
project.noSystem: there is no system {name}
project.noSystem.hint: "the systems are: {known}"
project.noProfile: there is no profile {name}
project.noProfile.hint: "the profiles are: {known}"
project.outsideProfile: the profile {profile} does not use {concept}
project.noLanguage: there are no messages in the language {language}
project.noLanguage.hint: the languages are {known}; a project adds one in content/<language>/interface.yaml
project.hasErrors.one: "{name} has {count} error, first {first}"
project.hasErrors.other: "{name} has {count} errors, first {first}"
project.hasErrors.hint: termpress check lists them
data.missing: there is no file {file}
data.isFolder: "{file} is a folder"
data.isFolder.hint: name the files in it
data.empty: "{file} is empty"
data.notText: "{file} is not a text file"
data.notText.hint: save it as CSV, JSON or .xlsx
data.badOffset: "{offset} is not an offset"
data.badOffset.hint: write it as +01:00 or Z
encoding.utf32: "{file} is UTF-32, or not text"
encoding.utf32.hint: save it as UTF-8
encoding.unknown: there is no encoding {encoding}
encoding.unknown.hint: use a name such as windows-1251, iso-8859-2 or macintosh
encoding.damaged: "{file} cannot be read: {fault}"
encoding.damaged.hint: save it again as UTF-8
encoding.invalid: it is not valid {encoding}
encoding.near: near {text}
encoding.otherCodePage: "{file} is not UTF-8, and does not read as Windows-1252 {doubt}"
encoding.otherCodePage.hint: save it as UTF-8, or name its code page with --encoding
encoding.otherCodePage.hint.browser: choose its encoding above, or save it as CSV UTF-8 or as .xlsx
encoding.assumed: the file is not UTF-8, so it is read as Windows-1252, as in {word}
encoding.assumed.hint: pass --encoding if it has another code page
encoding.assumed.hint.browser: if its accents look wrong, save it as CSV UTF-8
encoding.japanese: where Shift-JIS has {word}
json.tooLarge: "{file} is larger than the limit of {limit} for a JSON document"
json.tooLarge.hint: write it as JSON Lines, which has no limit
json.syntax: "{place}: this is not JSON: {reason}"
json.syntax.hint: JSON has double quotes, no comments and no comma after the last item
json.tooDeep: "{file} nests deeper than the limit of {limit} levels"
json.recordTooDeep: the record nests deeper than the limit of {limit} levels
json.badLine: "this line is not JSON: {reason}"
json.longLine: "{place}: the line is longer than the limit of {limit}"
json.longLine.hint: put one record on each line
json.keyTwice: the key {key} is given twice, and only the last counts
json.lostDigits: "{typed} has more digits than a JSON number keeps, and becomes {kept}"
yaml.unreadable: "{position}: this YAML cannot be read: {reason}"
yaml.tooLarge: "{file} is larger than the limit of {limit} for YAML"
yaml.tooLarge.hint: split it, or write its records as JSON Lines
workbook.otherFormat: "{file} is in a spreadsheet format that Termpress does not read"
workbook.otherFormat.hint: save it as .xlsx (Excel 2007 or later) or as CSV
workbook.misnamed: "{file} is not a workbook, whatever its name says"
workbook.misnamed.hint: save it as .xlsx, or give it the extension of its real format
workbook.tooLarge: "{file} is larger than the limit of {limit} for a workbook"
workbook.tooLarge.hint: save it as CSV, which has no limit
workbook.unpacksTooLarge: "{file} unpacks to more than the limit of {limit}"
workbook.unpacksTooLarge.hint: save it as CSV, which has no limit
workbook.otherZip: "{file} is a zip file, but not an .xlsx workbook"
workbook.otherZip.hint: save it as .xlsx or as CSV
workbook.damaged: "{file} is a damaged workbook: {reason}"
workbook.damaged.hint: open it and save it again as .xlsx or as CSV
workbook.noSheet: "{file} has no sheet {sheet} with data"
workbook.noSheet.hint: its sheets are {sheets}
workbook.sheetNotRead: the sheet {sheet} of {file} is not read
workbook.sheetNotRead.hint: read it with --sheet
workbook.sheetNotRead.hint.browser: to check it, choose it under “Sheet”
workbook.otherVersion: the template is from version {version}, and is checked against {current}
workbook.locked: "{file} has a password"
workbook.locked.hint: save it without one, or as CSV
workbook.tooManyRows: "{file} has more than the limit of {limit} rows for its format"
workbook.tooManyRows.hint: save it as .xlsx or as CSV
workbook.tooManyValues: "{file} has more than the limit of {limit} values for its format"
workbook.tooManyValues.hint: save it as .xlsx or as CSV
workbook.hiddenSheet: the sheet {sheet} of {file} is hidden, and is not read
workbook.hiddenSheet.hint: to read it, unhide it or name it with --sheet
workbook.hiddenSheet.hint.browser: to check it, unhide it
workbook.onlyHidden: "these sheets are hidden, and are not read: {sheets}"
workbook.joined: the rows of the sheet {sheet} go into {into} of the rows of {parent}, by {heading}
workbook.noParent: no row of the main sheet has {key} as its {heading}
workbook.otherVersion.hint: "the template is from {version}: if that is a release, carry its records forward with convert --from-version {version}"
workbook.otherVersion.hint.browser: "the template is from {version}: if that is a release, choose it under “Written for”"
table.strayQuote: "{file}: row {row} has a quotation mark that is not closed where its cell ends"
table.strayQuote.hint: put the whole cell in quotes, and double the quotes inside it
table.longRow: "{file}: row {row} is longer than the limit of {limit}"
table.longRow.hint: a quotation mark there may not be closed
table.noHeadings: "{file} has no heading that is a property of {concept}; it starts with: {start}"
table.noHeadings.hint: the table needs a row of property ids or labels within its first 30 rows
table.anyConcept: any concept
table.noConcept: "{file} does not say which concept it holds"
table.noConcept.hint: pass --concept {concept}, or add a column named type
table.noConcept.hint.browser: choose the concept above ({concept} seems to fit), or add a column named type
table.ambiguousHeading: "{file}: the heading {heading} could be {first} or {second}"
table.ambiguousHeading.hint: write the id as the heading
table.columnTwice: "{file}: the columns {first} and {second} both hold {column}"
table.columnTwice.hint: keep one; a list goes in one cell, with ; between its values
table.unknownColumn: the column {heading} is not a property of {concept}
table.leaveOut: rename it, or leave it out with --ignore-column {heading}
table.leaveOut.browser: rename it, or delete it
table.andEmpty: "{reason}, and is empty"
table.noHeading: this value is in a column without a heading
table.noHeading.hint: give it a heading
table.badExtensions: "{heading} must hold a JSON object"
table.extraCells: the row has more cells than there are headings
table.extraCells.hint: put a cell that holds the delimiter in quotes
table.aboveHeadings: "this row is above the headings, so it is not a record: {text}"
table.headingsAgain: this row repeats the headings, so it is not a record
table.footer: this row looks like a total or a closing line, so it is not a record
table.footer.hint: if it is one, write its first cell as json:"Total"
table.otherKey: the column {heading} is not a property of {concept}, and is kept as text since that concept is open
table.hiddenRow: this row is hidden, and is read like any other
table.hiddenRow.hint: delete it if it is no record
table.hxlTags: this row holds HXL tags, so it is not a record
table.looseHeading: the column {heading} is read as {column}
table.eitherHeading: the column {heading} is read as {column}, but could be {other}
table.eitherHeading.hint: write the id that you mean as the heading
table.formHeadings: "these columns are read as a form's questions: {columns}"
table.formMetadata: "these columns are about the submission, and are left out: {columns}"
table.assumedConcept: the headings fit {concept} only, so the rows are read as that
convention.dmy: the day first
convention.mdy: the month first
convention.point: a decimal point
convention.comma: a decimal comma
convention.example: "{value} in row {row}"
convention.proof: "{example} has {convention}"
convention.open: "{example} could have {conventions}, and no other value settles it"
convention.ambiguous: "{file}: the column {heading} is ambiguous: {reason}"
convention.ambiguous.hint: pass {flags}
convention.ambiguous.hint.browser: choose above how dates and numbers are written
convention.thin: "{proof}, but such values ({proofs}) are too few to settle those that could be either ({open}), such as {example}"
convention.assumed: the column {heading} is read with {convention}, because of {example}; that decides values such as {open}
convention.assumed.hint: to be sure, pass {flags}
convention.assumed.hint.browser: to be sure, choose above how dates and numbers are written
cell.unreadable: "{heading}: cannot read {value}"
cell.dateForText: the spreadsheet holds a date here, where text belongs; format the column as Text and type it again
cell.lostDigits: a spreadsheet keeps only 15 digits of a number; format the column as Text and type it again
cell.tooManyDigits: this number has more digits than JSON numbers keep
cell.dateSerial: this is how a spreadsheet stores a date; format the column as dates and save it again
cell.shortYear: a year of two digits leaves the century open; write all four
cell.noZone: this time has no zone; add Z or an offset such as +01:00, or pass --utc-offset
cell.noZone.browser: this time has no zone; add Z or an offset such as +01:00
cell.notJson: what follows {marker} is not JSON
cell.tooDeep: it nests deeper than the limit of {limit} levels
cell.otherConvention: this column is read with {convention}, which this value does not have
cell.givenTwice: another column already gives {key} as {value}
cell.invalidDate: the cell holds no valid date
cell.error: the cell holds the error {error}
cell.notCalculated: the formula has no saved result; open the workbook and save it again
cell.eitherWay: it could have {conventions}; write it as 2025-01-31 or 1234.5
cell.doubtful: "{heading}: {value} may not be what was meant"
cell.merged: "{heading}: this cell is merged with the one above, and gets its value"
cell.merged.hint: if the value counts only once, unmerge the cells
cell.holdsRows: its lines look like rows that a stray quotation mark has swallowed
cell.eNotation: a spreadsheet has shortened a long number, and its last digits are lost; export it again with the column formatted as Text
cell.dayZero: the cell holds 0 or only a time, which is no date
cell.yearAsDate: the cell holds the number {number}, which may be a year or an age; if the date is {date}, type it as text
cell.looksMissing: if it marks a missing value, pass --missing {mark}
cell.looksMissing.browser: if {mark} marks a missing value, say so above
cell.markIsCode: it is read as {label}; if it marks a missing value, pass --missing {mark}
cell.markIsCode.browser: it is read as {label}; if {mark} marks a missing value, say so above
cell.formGeometry: it is read as a form writes a place, with the latitude first; the accuracy is left out
cell.formCodes: it is read as a form writes a list, with a space between codes
cell.otherChoice: the column that lists all of {key} says otherwise
cell.notTick: write 1 if this is among {key}, and 0 if not
record.unexpected: "{key}: expected {expected}, found {found}"
record.notObject: a record must be an object, not {found}
record.noType: the record has no type
record.noType.hint: give it a type, or pass --concept
record.noType.hint.browser: give it a type, or choose its concept above
record.notConcept: "{found} is not a concept"
record.ownConcept: "{type} is a concept of the record's own context"
record.ownKey: "{key} is an extension from the record's own context"
record.required: "{key} is required"
record.aliasTwice: "{key} is an alias of {name}, and both are given"
record.aliasTwice.hint: keep one
record.unknownKey: "{key} is not a property of {concept}"
record.theVocabulary: the vocabulary
record.subtypeHasIt: "{subtype} has it: set type to {subtype}"
record.deprecated: "{name} is deprecated"
record.deprecatedCode: "{key}: the code {code} is deprecated"
record.useInstead: use {name}
record.foreignCode: "{key}: {code} is a code from another namespace"
record.tooDeep: records nest deeper than the limit of {limit} levels
record.moreAlike: "more findings like this one, each with its own value: {first}"
record.ambiguousCode: "it could be {codes}: write the code"
record.theCodes: the codes are {codes}
record.recommended: "{key} is recommended"
record.typeUnderKeyword: this standard has no key for a record's type; name the concept with --concept, or under @type
record.typeUnderKeyword.browser: this standard has no key for a record's type; choose the concept, or name it under @type
record.typeIsOrdinary: in a record of {concept}, type is a property and does not name the concept
record.typeIsOrdinary.hint: name the concept under @type
set.idTwice: "the id {id} is also that of an earlier record: {first}"
set.idTwice.hint: merge the two records, or give one another id
set.notUnique: "{values} must be unique, and an earlier record has the same: {first}"
set.sameThingHint: if both are inside copies of one record, give those copies the same id
set.noRecord: "{key}: no record has the id {id}"
set.noRecord.hint: correct it, or add that record to the data set
set.otherConcept: "{key}: {id} is a record of {found}, not of {expected}: {first}"
set.tooLarge: the ids and unique keys of these records take more than the limit of {limit}
set.tooLarge.hint: check the files in several parts
map.inField: "{key}: {reason}"
map.unknownCode: "{code} is not among the {system} codes that are mapped"
map.noCanonical: the {system} code {code} has no canonical code
map.severalCanonical: the {system} code {code} could be {targets}
map.severalCanonical.hint: decide in the data which is meant
map.merged: "{code} becomes {target}, as other {system} codes do"
map.noSystemCode: "{system} has no code for {code}"
map.severalSystemCodes: "{code} could be {targets} in {system}"
map.severalSystemCodes.hint: mark one as preferred in the mapping
map.coarser: "{code} becomes {target}, which also stands for {others}"
map.preferred: "{code} becomes {target}, the preferred of several {system} codes"
map.noMapping: "{system} has no mapping for {vocabulary}, so the canonical code is written"
map.localOnly: the local code {code} has no equivalent or wider standard code
map.localWidened: the local code {code} becomes the wider {target}
map.severalMatches: "{code} points at {targets}"
map.severalMatches.hint: decide in the data which is meant
map.equivalentMatch: "{code} becomes the equivalent code {target}"
map.widerMatch: "{code} becomes the wider code {target}"
map.inexactMatch: "{code} becomes the inexact code {target}"
map.narrowerMatch: "{code} means more than {target}, the code that it points at"
map.narrowerMatch.hint: decide in the data which code is meant
map.severalValues.hint: pick one in the field map, as in [0]
map.otherEntity: this is not a {system} {entity} record
map.noProperty: the {system} field {name} has no property, so it is left out
map.noField: "{system} has no field for {key}, so it is left out"
map.noFieldMap: "{system} has no field map for {concept}"
map.thisConcept: this concept
map.noRecords: there are no records at the place that the map names
map.timeDropped: "{key} takes a date, so the time of day is left out"
map.codeLeftOut: "{key}: {code} has no counterpart in the exchange with {system}, and is left out"
map.firstValue: "{path} has several values and {key} takes one, so the first is used"
map.nothingRead: this record has none of the fields that {system} describes
map.nothingRead.hint: if it is a response with records inside, say where they sit under records
map.otherForm: "{key}: {system} expects a value of the form {pattern}, and may not find what this one names"
map.itemLeftOut: an item of {key} is left out, since {system} needs its {path}
map.noReference: "{system} takes only a reference in {key}, and this record has no id to refer to"
map.onlyReference: "{system} takes only a reference in {key}, so all but the record's id is left out"
map.required: "{system} needs {path}, and the record has no {key} that it can take"
map.codesOnly: only the codes of {system} are mapped, not its fields, so records keep the vocabulary's keys
map.noSuchField: "{concept} has no field {name}"
map.fieldTwice: "{name} is the field of {other} already"
map.noConcept: the map does not say which concept its records are of
map.noConcept.hint: "add a line such as concept: Person"
map.withSystem: a file is read with a map or as a system's, not both
map.absentColumn: the map names the column {heading}, which the file does not have
map.hasErrors: the map {file} has errors
map.notAMap: "{file} is not a map that Termpress can read; see its line {line}, where {cause}"
map.notYaml: "the YAML breaks off: check the indentation, and quote any text with a colon in it"
map.noKeys: keys such as concept and columns should begin
map.badKey: "{key} is not a key of a map, or has a value that it cannot take"
map.yours: your map
map.fault: "{file}: {reason}"
draft.title: A draft. Check each guess, and give a field to each null that should be read.
draft.guess: "guess: {reason}"
draft.label: the heading is its label or a synonym
draft.near: the heading is like one of its names
draft.values: only the values suggest it
draft.code: it is spelt or starts alike
draft.missing: these look like marks for no value
draft.shownBy: "{value} fits no other"
draft.concept: it fits the columns best
draft.rivals: "these fit as well: {others}"
draft.records: most of the document is there
draft.unplaced: not placed, so it is left out
draft.unplacedCode: not placed, so its records are rejected
draft.either: the values do not say whether it is {options}
draft.summary: "Drafted for {concept}. Guesses to check: {guesses}. Not placed: {unplaced}."
draft.noConcept: no concept fits any column of {file}
draft.noConcept.hint: name the concept, and the draft lists the columns for you to place
draft.noColumns: "{file} has no headings or keys to map"
draft.exists: "{file} exists, and a map is never written over"
migration.noRelease: "there is no release {version}; the releases are: {known}"
migration.inRelease: in release {version}
migration.inSources: since the last release
migration.cause: "{when}, {change}"
migration.because: "{problem} ({cause})"
migration.stopped: "{name} cannot be carried forward: {reason}"
migration.noPlace: nothing takes its place
migration.otherUnit: its unit changes from {before} to {after}
migration.conflict: it and another key become {name}, and their values differ
migration.replaced: "{before} is carried forward as {after}"
migration.assumed: "{before} is carried forward as {after}, which seems to be its new name"
migration.nowList: the value of {name} is put into a list
migration.nowSingle: the only value of {name} is taken out of its list
output.isFolder: "{path} is a folder"
output.isFolder.hint: name a file
output.noFolder: there is no folder {folder}
output.noFolder.hint: create it first
output.sameFile: the input, --out and --rejects must be different files
output.workbookInTerminal: a workbook cannot be shown in a terminal
output.workbookInTerminal.hint: name a file with --out
output.systemNotLinked: another system's records are not linked data
output.systemNotLinked.hint: with --to-system, write jsonl, json, csv or xlsx
output.badBase: "{base} cannot be a base IRI"
output.badBase.hint: write it as https://data.example.org/
output.notRdf: "the record cannot become RDF: {reason}"
output.needsBase: a local identifier needs --base IRI
output.needsType: "{key} means different things in different concepts, so the record that has it must give its type"
output.foreignContext: the context {url} is not this project's, and nothing is fetched from the network
output.blankLabel: a blank node label (_:x) means nothing outside its own file; use an IRI or a local identifier
output.cellTooLong: a value is longer than the {limit} characters that a cell holds
output.cellTooLong.hint: convert to csv or jsonl
output.workbookTooLarge: a workbook is written with at most {records} records and {values} values
output.workbookTooLarge.hint: convert to csv or jsonl
output.rejectedRow: "row {row}: {reasons}"
output.tooManyColumns: these records need {columns} columns, and a workbook has {limit}
output.tooManyColumns.hint: convert to csv or jsonl
output.oneFile: convert takes one file, and with it the files of its form's repeats
annotate.sameFile: the annotated workbook would replace the file that is checked
annotate.notXlsx: "{file} must end in .xlsx"
annotate.notTable: "{file} is no table, so it has no cells to mark"
annotate.tooLarge: an annotated sheet holds at most {rows} rows, {values} values and {length} characters in a cell
annotate.how: Red cells are errors and yellow ones warnings. Point at one, or read the last column. Correct them and check this workbook again.
annotate.records: Records
annotate.summary: Summary
annotate.error: Error
annotate.warning: Warning
annotate.note: Note
annotate.kind: Kind
annotate.count: Times
annotate.where: Where
annotate.what: Finding
annotate.hint: Hint
report.hint: "hint: {hint}"
report.repeats: "{count} times; also at {places}"
report.records.one: "{count} record"
report.records.other: "{count} records"
report.invalid: "{count} invalid"
report.read.one: "{count} record read"
report.read.other: "{count} records read"
report.written: "{count} written"
report.rejected: "{count} rejected"
report.related: with {places}
