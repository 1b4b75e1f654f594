format: 1
id: publicschema
name: Public Service Terms
# A placeholder. Change this line to the address that you will publish at.
base_uri: https://terms.example.org/
version: 0.1.0
languages: [en, fr, es]
license: CC-BY-4.0
description:
  en: Shared names and codes for people, civil registration, social protection and consent, so that systems can exchange records and mean the same by them.
  fr: Des noms et des codes communs pour les personnes, l’état civil, la protection sociale et le consentement, afin que les systèmes échangent des données en parlant de la même chose.
  es: Nombres y códigos comunes para personas, registro civil, protección social y consentimiento, para que los sistemas intercambien datos hablando de lo mismo.
notice:
  en: This vocabulary was written by a language model. It follows the term names of PublicSchema (CC BY 4.0) and is not affiliated with it. Names of countries, currencies and languages are from Unicode CLDR.
  fr: Ce vocabulaire a été rédigé par un modèle de langage. Il reprend les noms de termes de PublicSchema (CC BY 4.0), sans lui être affilié. Les noms de pays, de monnaies et de langues viennent d’Unicode CLDR.
  es: Este vocabulario lo redactó un modelo de lenguaje. Sigue los nombres de términos de PublicSchema (CC BY 4.0) y no está afiliado a él. Los nombres de países, monedas e idiomas proceden de Unicode CLDR.
