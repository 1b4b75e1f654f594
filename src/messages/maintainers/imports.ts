// Messages about imports. Only maintainers meet them, so they are in English.

export const IMPORT_MESSAGES = {
  // Any format
  'import.tooLarge': '{file} is larger than the limit of {limit} for an import',
  'import.tooLarge.hint': 'split it',
  'import.loss': {
    one: '{what} ({count} time: {places})',
    other: '{what} ({count} times: {places})',
  },
  'import.conceptWithoutCode': 'a concept has no code: {json}',
  'import.childWithoutCode': 'a concept under {parent} has no code: {json}',
  'import.otherResource': 'this FHIR resource is a {type}',
  'import.otherResource.hint':
    'a CodeSystem, a ValueSet, a ConceptMap or a Bundle of these can be imported',
  'import.noConcepts': 'this CodeSystem lists no concepts',
  'import.remoteContext': '{file} needs the context {url}, and nothing is fetched from the network',
  'import.remoteContext.hint': 'put that context into the file',
  'import.nothing': '{file} holds nothing that can be imported',
  'import.nothing.hint': 'docs/import.md says what each format must hold',
  'import.conflict': '{path}: {conflict}',
  'import.conflict.hint': "the project's version is kept",
  'import.unknownRecord': '{path} is not in a format that this Termpress knows',
  'import.unknownRecord.hint': 'upgrade Termpress, or delete the file',
  'import.removedHere': 'the project removed {identity}, and the import changes it',
  'import.removedThere':
    'the import no longer has {identity}; it is kept, so deprecate or remove it',
  'import.noValue': 'nothing',
  'import.bothChanged': 'the project has {mine}, the import has {incoming}',
  'import.propertyIn': '{property} in {domain}',
  'import.classUnder': '{id} under {parent}',
  'import.badEquivalence': '{place}: {word} is not an equivalence',
  'import.badEquivalence.hint': 'write equivalent, wider, narrower or inexact',
  'import.notUris': '{place}: source_uri and target_uri must both be URIs',
  'import.row': 'row {row}',
  'import.rowWithoutCode': '{place} has no code',
  'import.rowWithoutCode.hint': 'fill it in, or delete the row',
  'import.codeTwice': '{place} repeats the code {code} of {earlier}',
  'import.codeTwice.hint': 'keep one',
  'import.badSequence': '{place}: the sequence {sequence} is not a number',
  'import.unknownParent': '{place}: the parent {code} is not a code in the table',
  'import.badCell': '{file}: {place}: {problem}',
  'import.codeAsDate': '{file}: {place}: the code is stored as a date',
  'import.codeAsDate.hint': 'format the column as Text and type it again',
  'import.noHeading': 'without a heading',
  'import.otherTable': '{file} is not a code table, a mapping table or a data dictionary',
  'import.otherTable.hint':
    'it needs a column named code, or columns named source_uri and target_uri, or columns named field and type',
  'import.noRows': '{file} has headings but no rows',
  'import.clash': 'the project has its own {term}, which differs and is left as it is',
  'import.clash.hint': 'rename one of the two, and import again',
  'import.otherSource':
    "the project's version is kept; if this file replaces the one that brought it, name that one with --source",
  'import.unknownSource': 'no file named {name} has been imported into this project',
  'import.otherFormat': '{file} is {format}, which cannot be imported',
  'import.otherFormat.hint':
    'Termpress imports JSON Schema, OpenAPI, LinkML, RDF (Turtle, JSON-LD or RDF/XML), FHIR JSON, and tables in CSV or a workbook',
  'import.plainData':
    '{file} is plain {syntax}, and not JSON Schema, OpenAPI, LinkML, JSON-LD or FHIR',
  'import.plainData.hint': 'import takes a standard; to check records, use validate',
  'import.badRdf': '{file} is not valid {syntax}: {reason}',
  'import.unclosedXml': 'it ends before </{element}>',
  'import.rangeOf': '{range} for {property}',
  'import.unknownSupplemented':
    'this CodeSystem supplements {url}, which the project does not have',
  'import.unknownSupplemented.hint': 'import that CodeSystem first, or with this one',
  'import.emptyValueSet':
    '{name} lists no codes, and the project has none of those that it includes',
  'import.emptyValueSet.hint': 'import its CodeSystem with it, or import its expansion',
  'import.sheetRow': 'sheet {sheet}, row {row}',
  'import.otherLanguage':
    'the column {heading} is read as the language {language}, which the project does not list',
  'import.otherLanguage.hint': 'add it to languages in the settings, to show it on the site',
  'import.notYesOrNo': '{place}: {column} must be yes or no, and is {text}',
  'import.deprecatedSince':
    '{place}: {since} is read as the version or day since which the code is deprecated',
  'import.unknownSuccessor': '{place}: the replacement {code} is not a code in the table',
  'import.circle': '{column} runs in a circle: {places}',
  'import.guessedColumn': 'the column {heading} is read as the {meaning}',
  'import.guessedColumn.hint': 'if that is wrong, give the right column the heading {meaning}',
  'import.unknownType': '{place}: {type} is neither a type nor a concept',
  'import.unknownType.hint': "write a concept's name, or one of {types}",
  'import.badCardinality': '{place}: {text} is not a cardinality',
  'import.badCardinality.hint': 'write single, multiple, or a range such as 1..*',
  'import.badConstraint': '{place}: {text} is not a constraint',
  'import.badConstraint.hint': 'write them like this: minimum: 0; maximum: 120',
  'import.codeTwiceInCell': '{place}: a code is listed twice in {text}',
  'import.unknownCodeList':
    '{place}: the code list {name} is neither a sheet of the file nor a vocabulary of the project',
  'import.unknownCodeList.hint':
    'import its table with this file, or list its codes in the cell: a; b; c',
  'import.noCodeList': '{place}: the field takes codes, but names no code list',
  'import.rowWithoutField': '{place} names no field',
  'import.rowWithoutField.hint': 'fill it in, or delete the row',
  'import.fieldTwice': '{place} repeats the field {field} of {earlier}',
  'import.fieldTwice.hint': 'keep one',
  'import.staleCell':
    '{place}, {column}: both have changed since the workbook was built; {conflict}',
  'import.staleCell.hint':
    "the project's version is kept; build the workbook again, and make the edit there",
  'import.editedTwice': '{place}: another workbook edits this to {earlier}, so {value} is left out',
  'import.fixedColumn': '{place}: an edit to {column} is not imported',
  'import.fixedColumn.hint': 'make that change in the YAML',
  'import.sharedProperty': '{place}: the project has the property {name}, which is used as it is',
  'import.profileWorkbook': '{file} shows the profile {profile}, which cannot be imported back',
  'import.profileWorkbook.hint': "edit the concept's own workbook",
  'import.wouldBeFaulty': '{term} would have an error: {reason} ({line})',
  'import.inFile': '{place}: {reason}',
  'import.baseTerm': '{term} belongs to a base, so what the file says of it is left out',
  'import.baseTerm.hint':
    "translate it in content/<language>/terms.yaml, narrow it in a profile, or map codes to it in a system's file",

  // What could not be kept
  'loss.renamed': 'the name is taken or not safe in a path, so the term has another',
  'loss.conceptProperty': 'the concept property {name} is not carried over',
  'loss.notCarried': '{name} is not carried over',
  'loss.secondText': 'a second {predicate} in one language',
  'loss.droppedByJsonLd': 'JSON-LD drops it ({code})',
  'loss.format': 'the format {format} is not carried over',
  'loss.subclassCycle': 'a subclass link that closes a circle',
  'loss.emptyEnumeration': 'an enumeration without members',
  'loss.datatype': 'a datatype, which becomes the type of its properties',
  'loss.unknownDomain': 'a domain that is not a concept here',
  'loss.unknownSuperclass': 'a superclass that is not a concept here',
  'loss.cardinality':
    'nothing says how many values the property takes, so it takes one; set cardinality where it is a list',
  'loss.secondNotation': 'a second notation',
  'loss.sharedNotation': 'two concepts would have one code, so one is named after its IRI',
  'loss.otherParents': 'a code has one parent, in its own vocabulary; other broader links',
  'loss.severalSchemes': 'a concept in several schemes goes into the first',
  'loss.noOwnCode':
    'neither URI is a code of this project; import the codes first, and give their vocabulary a namespace',
  'loss.column': 'the column {heading} has no place in the source format',
  'loss.projectHasName':
    'the project has another term of this name, which is left as it is; the imported one has another name',
  'loss.projectHasName.hint':
    'if this file replaces the one that brought that term, name that one with --source; to add to a vocabulary, name it with --id',
  'loss.ownBesideShared':
    "the project has another term of this name, which is left as it is; the key is each imported concept's own",
  'loss.iriNotKept': "this IRI cannot be a term's own, so it is kept as an equivalent",
  'loss.setting':
    "a setting of the schema would change the project's other terms, so it is said on the imported ones, as far as they can say it",
  'loss.termDropped': 'the source no longer has it; it is kept, so deprecate or remove it',
  'loss.notCount': '{predicate} is not a whole number, so it is left out',
  'loss.notText': 'a {predicate} that is not text, and has none in the file',
  'loss.unknownNarrower': 'a narrower concept that is not in the file',
  'loss.unknownNarrower.hint': 'import the files of a scheme together',
  'loss.otherParents.hint': 'if a scheme has several files, import them together',
  'loss.builtInClass': "a class of RDF's own vocabularies, which becomes no concept",
  'loss.languageTags': 'text with a language tag becomes plain text',
  'loss.unknownRange':
    'the range is not described in the files, so the property takes any URI or any text',
  'loss.limitsInUnion':
    'the range is several kinds of value, so their codes and limits are left out',
  'loss.classAsText':
    'the range is a class, yet the values are literals, so the property takes text',
  'loss.unsuitedLimit': "{key} does not suit the property's type, so it is left out",
  'loss.path': 'a property path that is more than one property, or is rdf:type',
  'loss.qualifier':
    'a restriction on the values of one class only counts as the least number of all values',
  'loss.qualifierAsRange':
    'the property has no range, so the class of its restriction is taken for all its values',
  'loss.comparison': 'a comparison that is not between two single numbers or two single dates',
  'loss.resourceElement': 'an element of the {type} is not carried over',
  'loss.fragment':
    'the file has only some codes of its code system, so the vocabulary is a fragment, and takes other codes too',
  'loss.unlistedCodes':
    'these codes cannot be listed from what the project has, so the vocabulary is a fragment, and takes other codes too',
  'loss.unlistedCodes.hint': 'import their CodeSystem with the ValueSet, or import its expansion',
  'loss.codeOfTwoSystems': 'two code systems have this code, so the second is renamed',
  'loss.wholeCodeSystem':
    'the ValueSet is the whole of a vocabulary that the project has, so nothing is added',
  'loss.noMatch': 'an element that is not mapped from one code to another',
  'loss.conditionalMatch': 'a mapping that depends on other elements, or sets some, is left out',
  'loss.otherResource': 'a resource of the Bundle that cannot be imported',
  'loss.notUri': 'the uri is not an absolute URI, so it is left out',
  'loss.codesOfBoolean': 'the field is true or false, so its code list is left out',
  'loss.sizeOfType': 'the size in brackets after a type is carried over only for plain text',
  'loss.conditionalField': 'the table does not say when the field is required, so it is optional',
  'loss.conditionalField.hint': 'add a rule with when and then to its concept',
  'loss.codesAreText': 'codes are text, so a field with a code list takes text',
  'loss.removedSince':
    'the project has removed this since the workbook was built, so its row is left out',
  'loss.rowMissing':
    'the workbook has no row for this; it is kept, so deprecate or remove it in the YAML if it should go',
  'loss.supertypesAbsent':
    'a supertype is neither in the project nor among the workbooks, so the concept has the inherited fields itself',
  'loss.conceptAbsent':
    'the concept is neither in the project nor among the workbooks, so a link to it is a URI',

  // JSON Schema
  'schema.unchecked':
    '{keyword} has no place in the source format, so records are not checked against it',
  'schema.ignoredByDraft':
    '{keyword} is left out, since it has no effect there in this draft of JSON Schema',
  'schema.unresolved':
    '{reference} is not in this file or in one beside it, so any value is valid there',
  'schema.unresolved.hint': 'nothing is fetched; put that schema beside this one',
  'schema.guessedFile': 'no file has the id {uri}, so {file} is taken for it, by its name',
  'schema.tooManyFiles': 'with {file}, the schema has more than the limit of {limit} files',
  'schema.tooManyConcepts': '{file} makes more than the limit of {limit} concepts',
  'schema.overlap':
    'a value may fit several branches of this oneOf; such a value is valid here, as under anyOf',
  'schema.noCodeList':
    'the code list {name} is not beside the schema, or in a folder named codelists',
  'schema.codeListBesideLimits':
    'the code list {name} is left out, since a field cannot have both codes and other limits',
  'schema.impliedType':
    'no type is given, so only the kind of value that the keywords are about is valid',
  'schema.severalRanges':
    'several ranges of numbers have no place in one field, so any number is valid',
  'schema.listLoosened': 'one list cannot have all these limits, so more lists are valid here',
  'schema.nullInList': 'an item of a list cannot be null here',
  'schema.listAsJson':
    'a list in a list, or beside single values, is kept as JSON, and its items are not checked',
  'schema.onlyNull': 'a field cannot take null alone, so any value is valid',
  'schema.contextKey':
    'any record may have @context or lack it, so what is said of it is not checked',
  'schema.otherDefault': 'a record that names no concept is still read as {other}',
  'schema.otherDefault.hint': 'give validate --concept {concept}',
  'schema.paths':
    'only components are imported; a schema that is written out under paths is left out, unless a component refers to it',
  'schema.malformed': '{keyword} cannot be {value} in JSON Schema, so it is left out',
} as const;
