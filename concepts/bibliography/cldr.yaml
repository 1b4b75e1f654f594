id: cldr
title: Unicode Common Locale Data Repository
short_title: Unicode CLDR
publisher: Unicode, Inc.
uri: https://cldr.unicode.org/
note: Unicode License v3.
informs:
  vocabularies: [country, currency, language]
