id: publicschema
title: PublicSchema
version: 0.3.0
authors: [Jeremi Joslin and contributors]
uri: https://publicschema.org/
note: The source of the term names, types and codes, and of most facts about other systems and standards. CC BY 4.0.
informs:
  concepts: [Person, Household, Identifier, crvs/Birth, sp/Enrollment, PaymentEvent, ConsentRecord]
