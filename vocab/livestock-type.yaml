id: livestock-type
label: {en: Livestock, fr: Animaux d’élevage, es: Ganado}
definition:
  en: Kept animals, as a tree. Use a broader code when the species was not asked.
  fr: Les animaux d’élevage, en arborescence. Prenez un code plus large si l’espèce n’a pas été demandée.
  es: Animales de cría, en árbol. Use un código más amplio si no se preguntó la especie.
values:
  - code: ruminants
    label: {en: Ruminants, fr: Ruminants, es: Rumiantes}
  - code: cattle
    label: {en: Cattle, fr: Bovins, es: Bovinos}
    parent: ruminants
  - code: small_ruminants
    label: {en: Small ruminants, fr: Petits ruminants, es: Pequeños rumiantes}
    parent: ruminants
  - code: sheep
    label: {en: Sheep, fr: Ovins, es: Ovinos}
    parent: small_ruminants
  - code: goats
    label: {en: Goats, fr: Caprins, es: Caprinos}
    parent: small_ruminants
  - code: poultry
    label: {en: Poultry, fr: Volailles, es: Aves de corral}
  - code: chickens
    label: {en: Chickens, fr: Poules, es: Gallinas}
    parent: poultry
  - code: other_poultry
    label: {en: Other poultry, fr: Autres volailles, es: Otras aves}
    parent: poultry
  - code: equines
    label: {en: Equines, fr: Équidés, es: Équidos}
  - code: horses
    label: {en: Horses, fr: Chevaux, es: Caballos}
    parent: equines
  - code: donkeys_mules
    label: {en: Donkeys and mules, fr: Ânes et mulets, es: Asnos y mulas}
    parent: equines
  - code: camels
    label: {en: Camels, fr: Camélidés, es: Camellos}
  - code: pigs
    label: {en: Pigs, fr: Porcs, es: Cerdos}
  - code: rabbits
    label: {en: Rabbits, fr: Lapins, es: Conejos}
  - code: beehives
    label: {en: Bees, fr: Abeilles, es: Abejas}
  - code: other_livestock
    label: {en: Other animals, fr: Autres animaux, es: Otros animales}
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: livestock-type
    uri: https://publicschema.org/vocab/livestock-type
    match: close
