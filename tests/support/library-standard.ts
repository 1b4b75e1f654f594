// A small standard that uses every key for fields and rules.

export const DCT = 'http://purl.org/dc/terms/';

export const library = () => ({
  settings: { languages: ['en', 'fr'], prefixes: { dct: DCT } },
  concepts: {
    Book: {
      properties: [
        { id: 'title', iri: 'dct:title', min_length: 1, label: { en: 'Title', fr: 'Titre' } },
        { id: 'type', vocabulary: 'binding' },
        { id: 'published', type: 'partial_date', not_future: true },
        { id: 'pages', type: ['integer', 'string'], minimum: 1 },
        { id: 'weight', type: 'decimal', exclusive_minimum: 0, unit: 'kg' },
        { id: 'topics', vocabulary: 'topic', cardinality: 'multiple', unique_items: true },
        'isbn',
      ],
      required: ['title'],
      unique: [['isbn']],
    },
    Reader: {
      properties: [
        { id: 'title', vocabulary: 'honorific' },
        'age',
        'status',
        'email',
        'phone',
        'reason',
      ],
      recommended: ['age'],
      rules: [
        {
          id: 'reachable',
          then: { any_of: [{ phone: { present: true } }, { email: { present: true } }] },
        },
        {
          id: 'closed-has-reason',
          when: { status: { codes: ['closed'] } },
          then: { reason: { present: true } },
          severity: 'warning',
          message: { en: 'Say why it was closed.', fr: 'Dites pourquoi.' },
        },
      ],
    },
    Adult: {
      supertypes: ['Reader'],
      refine: {
        age: { minimum: 18, definition: 'Age at enrolment.' },
        status: { codes: ['active', 'closed'] },
      },
      required: ['age'],
    },
    Loan: {
      properties: [
        { id: 'book', type: 'concept:Book' },
        { id: 'reader', type: 'concept:Reader' },
        { id: 'out', type: 'date', label: { en: 'Lent on', fr: 'Prêté le' } },
        { id: 'back', type: 'date', label: { en: 'Returned on', fr: 'Rendu le' } },
        { id: 'at', type: 'time' },
        { id: 'term', type: 'duration' },
        { id: 'extra', type: 'json' },
      ],
      rules: [{ id: 'out-before-back', then: { out: { not_after: 'back' } } }],
      unique: [['book', 'out']],
    },
    Note: { open: true, properties: [{ id: 'about', type: 'concept:Book', link: 'reference' }] },
  },
  properties: {
    isbn: { synonyms: { en: ['book number'], fr: ['numéro du livre'] } },
    age: { type: 'integer', minimum: 0, label: { en: 'Age', fr: 'Âge' } },
    status: { vocabulary: 'status' },
    email: { type: 'email' },
    phone: {},
    reason: {},
  },
  vocabularies: {
    binding: [{ code: 'hardback', synonyms: ['hardcover'] }, 'paperback'],
    honorific: ['dr', { code: 'prof', iri: 'https://titles.example.org/Professor' }],
    status: ['pending', 'active', 'closed'],
    topic: { open: true, values: [{ code: 'history' }] },
  },
});
