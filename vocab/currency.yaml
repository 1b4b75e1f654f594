# Written by `npm run code-lists`. Do not edit.

id: currency
label:
  en: Currency
  fr: Monnaie
  es: Moneda
definition:
  en: Currencies, by their three ISO letters in lower case.
  fr: Monnaies, par leurs trois lettres ISO en minuscules.
  es: Monedas, por sus tres letras ISO en minúscula.
standard:
  name: ISO 4217
  notes: Names from Unicode CLDR, copyright Unicode, Inc., under the Unicode License v3.
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: currency
    uri: https://publicschema.org/vocab/currency
    match: close
values:
  - {code: aed, standard_code: AED, label: {en: United Arab Emirates Dirham, fr: dirham des Émirats arabes unis, es: dírham de los Emiratos Árabes Unidos}}
  - {code: afn, standard_code: AFN, label: {en: Afghan Afghani, fr: afghani afghan, es: afgani afgano}}
  - {code: all, standard_code: ALL, label: {en: Albanian Lek, fr: lek albanais, es: lek albanés}}
  - {code: amd, standard_code: AMD, label: {en: Armenian Dram, fr: dram arménien, es: dram armenio}}
  - {code: ang, standard_code: ANG, label: {en: Netherlands Antillean Guilder, fr: florin antillais, es: florín antillano}}
  - {code: aoa, standard_code: AOA, label: {en: Angolan Kwanza, fr: kwanza angolais, es: kuanza angoleño}}
  - {code: ars, standard_code: ARS, label: {en: Argentine Peso, fr: peso argentin, es: peso argentino}}
  - {code: aud, standard_code: AUD, label: {en: Australian Dollar, fr: dollar australien, es: dólar australiano}}
  - {code: awg, standard_code: AWG, label: {en: Aruban Florin, fr: florin arubais, es: florín arubeño}}
  - {code: azn, standard_code: AZN, label: {en: Azerbaijani Manat, fr: manat azéri, es: manat azerbaiyano}}
  - {code: bam, standard_code: BAM, label: {en: Bosnia-Herzegovina Convertible Mark, fr: mark convertible bosniaque, es: marco convertible de Bosnia y Herzegovina}}
  - {code: bbd, standard_code: BBD, label: {en: Barbadian Dollar, fr: dollar barbadien, es: dólar barbadense}}
  - {code: bdt, standard_code: BDT, label: {en: Bangladeshi Taka, fr: taka bangladeshi, es: taka bangladesí}}
  - {code: bgn, standard_code: BGN, label: {en: Bulgarian Lev, fr: lev bulgare, es: leva búlgara}}
  - {code: bhd, standard_code: BHD, label: {en: Bahraini Dinar, fr: dinar bahreïni, es: dinar bareiní}}
  - {code: bif, standard_code: BIF, label: {en: Burundian Franc, fr: franc burundais, es: franco burundés}}
  - {code: bmd, standard_code: BMD, label: {en: Bermudan Dollar, fr: dollar bermudien, es: dólar bermudeño}}
  - {code: bnd, standard_code: BND, label: {en: Brunei Dollar, fr: dollar brunéien, es: dólar bruneano}}
  - {code: bob, standard_code: BOB, label: {en: Bolivian Boliviano, fr: boliviano bolivien, es: boliviano}}
  - {code: bov, standard_code: BOV, label: {en: Bolivian Mvdol, fr: mvdol bolivien, es: MVDOL boliviano}}
  - {code: brl, standard_code: BRL, label: {en: Brazilian Real, fr: réal brésilien, es: real brasileño}}
  - {code: bsd, standard_code: BSD, label: {en: Bahamian Dollar, fr: dollar bahaméen, es: dólar bahameño}}
  - {code: btn, standard_code: BTN, label: {en: Bhutanese Ngultrum, fr: ngultrum bouthanais, es: gultrum butanés}}
  - {code: bwp, standard_code: BWP, label: {en: Botswanan Pula, fr: pula botswanais, es: pula botsuano}}
  - {code: byn, standard_code: BYN, label: {en: Belarusian Ruble, fr: rouble biélorusse, es: rublo bielorruso}}
  - {code: bzd, standard_code: BZD, label: {en: Belize Dollar, fr: dollar bélizéen, es: dólar beliceño}}
  - {code: cad, standard_code: CAD, label: {en: Canadian Dollar, fr: dollar canadien, es: dólar canadiense}}
  - {code: cdf, standard_code: CDF, label: {en: Congolese Franc, fr: franc congolais, es: franco congoleño}}
  - {code: che, standard_code: CHE, label: {en: WIR Euro, fr: euro WIR, es: euro WIR}}
  - {code: chf, standard_code: CHF, label: {en: Swiss Franc, fr: franc suisse, es: franco suizo}}
  - {code: chw, standard_code: CHW, label: {en: WIR Franc, fr: franc WIR, es: franco WIR}}
  - {code: clf, standard_code: CLF, label: {en: Chilean Unit of Account (UF), fr: unité d’investissement chilienne, es: unidad de fomento chilena}}
  - {code: clp, standard_code: CLP, label: {en: Chilean Peso, fr: peso chilien, es: peso chileno}}
  - {code: cny, standard_code: CNY, label: {en: Chinese Yuan, fr: yuan renminbi chinois, es: yuan renminbi}}
  - {code: cop, standard_code: COP, label: {en: Colombian Peso, fr: peso colombien, es: peso colombiano}}
  - {code: cou, standard_code: COU, label: {en: Colombian Real Value Unit, fr: unité de valeur réelle colombienne, es: unidad de valor real colombiana}}
  - {code: crc, standard_code: CRC, label: {en: Costa Rican Colón, fr: colón costaricain, es: colón costarricense}}
  - {code: cuc, standard_code: CUC, label: {en: Cuban Convertible Peso, fr: peso cubain convertible, es: peso cubano convertible}}
  - {code: cup, standard_code: CUP, label: {en: Cuban Peso, fr: peso cubain, es: peso cubano}}
  - {code: cve, standard_code: CVE, label: {en: Cape Verdean Escudo, fr: escudo capverdien, es: escudo de Cabo Verde}}
  - {code: czk, standard_code: CZK, label: {en: Czech Koruna, fr: couronne tchèque, es: corona checa}}
  - {code: djf, standard_code: DJF, label: {en: Djiboutian Franc, fr: franc djiboutien, es: franco yibutiano}}
  - {code: dkk, standard_code: DKK, label: {en: Danish Krone, fr: couronne danoise, es: corona danesa}}
  - {code: dop, standard_code: DOP, label: {en: Dominican Peso, fr: peso dominicain, es: peso dominicano}}
  - {code: dzd, standard_code: DZD, label: {en: Algerian Dinar, fr: dinar algérien, es: dinar argelino}}
  - {code: egp, standard_code: EGP, label: {en: Egyptian Pound, fr: livre égyptienne, es: libra egipcia}}
  - {code: ern, standard_code: ERN, label: {en: Eritrean Nakfa, fr: nafka érythréen, es: nakfa eritreo}}
  - {code: etb, standard_code: ETB, label: {en: Ethiopian Birr, fr: birr éthiopien, es: bir etíope}}
  - {code: eur, standard_code: EUR, label: {en: Euro, fr: euro, es: euro}}
  - {code: fjd, standard_code: FJD, label: {en: Fijian Dollar, fr: dollar fidjien, es: dólar fiyiano}}
  - {code: fkp, standard_code: FKP, label: {en: Falkland Islands Pound, fr: livre des îles Malouines, es: libra malvinense}}
  - {code: gbp, standard_code: GBP, label: {en: British Pound, fr: livre sterling, es: libra esterlina}}
  - {code: gel, standard_code: GEL, label: {en: Georgian Lari, fr: lari géorgien, es: lari georgiano}}
  - {code: ghs, standard_code: GHS, label: {en: Ghanaian Cedi, fr: cédi ghanéen, es: cedi ghanés}}
  - {code: gip, standard_code: GIP, label: {en: Gibraltar Pound, fr: livre de Gibraltar, es: libra gibraltareña}}
  - {code: gmd, standard_code: GMD, label: {en: Gambian Dalasi, fr: dalasi gambien, es: dalasi gambiano}}
  - {code: gnf, standard_code: GNF, label: {en: Guinean Franc, fr: franc guinéen, es: franco guineano}}
  - {code: gtq, standard_code: GTQ, label: {en: Guatemalan Quetzal, fr: quetzal guatémaltèque, es: quetzal guatemalteco}}
  - {code: gyd, standard_code: GYD, label: {en: Guyanaese Dollar, fr: dollar du Guyana, es: dólar guyanés}}
  - {code: hkd, standard_code: HKD, label: {en: Hong Kong Dollar, fr: dollar de Hong Kong, es: dólar hongkonés}}
  - {code: hnl, standard_code: HNL, label: {en: Honduran Lempira, fr: lempira hondurien, es: lempira hondureño}}
  - {code: htg, standard_code: HTG, label: {en: Haitian Gourde, fr: gourde haïtienne, es: gurde haitiano}}
  - {code: huf, standard_code: HUF, label: {en: Hungarian Forint, fr: forint hongrois, es: forinto húngaro}}
  - {code: idr, standard_code: IDR, label: {en: Indonesian Rupiah, fr: roupie indonésienne, es: rupia indonesia}}
  - {code: ils, standard_code: ILS, label: {en: Israeli New Shekel, fr: nouveau shekel israélien, es: nuevo séquel israelí}}
  - {code: inr, standard_code: INR, label: {en: Indian Rupee, fr: roupie indienne, es: rupia india}}
  - {code: iqd, standard_code: IQD, label: {en: Iraqi Dinar, fr: dinar irakien, es: dinar iraquí}}
  - {code: irr, standard_code: IRR, label: {en: Iranian Rial, fr: riyal iranien, es: rial iraní}}
  - {code: isk, standard_code: ISK, label: {en: Icelandic Króna, fr: couronne islandaise, es: corona islandesa}}
  - {code: jmd, standard_code: JMD, label: {en: Jamaican Dollar, fr: dollar jamaïcain, es: dólar jamaicano}}
  - {code: jod, standard_code: JOD, label: {en: Jordanian Dinar, fr: dinar jordanien, es: dinar jordano}}
  - {code: jpy, standard_code: JPY, label: {en: Japanese Yen, fr: yen japonais, es: yen japonés}}
  - {code: kes, standard_code: KES, label: {en: Kenyan Shilling, fr: shilling kényan, es: chelín keniano}}
  - {code: kgs, standard_code: KGS, label: {en: Kyrgyz Som, fr: som kirghize, es: som kirguís}}
  - {code: khr, standard_code: KHR, label: {en: Cambodian Riel, fr: riel cambodgien, es: riel camboyano}}
  - {code: kmf, standard_code: KMF, label: {en: Comorian Franc, fr: franc comorien, es: franco comorense}}
  - {code: kpw, standard_code: KPW, label: {en: North Korean Won, fr: won nord-coréen, es: won norcoreano}}
  - {code: krw, standard_code: KRW, label: {en: South Korean Won, fr: won sud-coréen, es: won surcoreano}}
  - {code: kwd, standard_code: KWD, label: {en: Kuwaiti Dinar, fr: dinar koweïtien, es: dinar kuwaití}}
  - {code: kyd, standard_code: KYD, label: {en: Cayman Islands Dollar, fr: dollar des îles Caïmans, es: dólar de las Islas Caimán}}
  - {code: kzt, standard_code: KZT, label: {en: Kazakhstani Tenge, fr: tenge kazakh, es: tengue kazajo}}
  - {code: lak, standard_code: LAK, label: {en: Laotian Kip, fr: kip laotien, es: kip laosiano}}
  - {code: lbp, standard_code: LBP, label: {en: Lebanese Pound, fr: livre libanaise, es: libra libanesa}}
  - {code: lkr, standard_code: LKR, label: {en: Sri Lankan Rupee, fr: roupie srilankaise, es: rupia esrilanquesa}}
  - {code: lrd, standard_code: LRD, label: {en: Liberian Dollar, fr: dollar libérien, es: dólar liberiano}}
  - {code: lsl, standard_code: LSL, label: {en: Lesotho Loti, fr: loti lesothan, es: loti lesotense}}
  - {code: lyd, standard_code: LYD, label: {en: Libyan Dinar, fr: dinar libyen, es: dinar libio}}
  - {code: mad, standard_code: MAD, label: {en: Moroccan Dirham, fr: dirham marocain, es: dírham marroquí}}
  - {code: mdl, standard_code: MDL, label: {en: Moldovan Leu, fr: leu moldave, es: leu moldavo}}
  - {code: mga, standard_code: MGA, label: {en: Malagasy Ariary, fr: ariary malgache, es: ariari malgache}}
  - {code: mkd, standard_code: MKD, label: {en: Macedonian Denar, fr: denar macédonien, es: dinar macedonio}}
  - {code: mmk, standard_code: MMK, label: {en: Myanmar Kyat, fr: kyat myanmarais, es: kiat de Myanmar}}
  - {code: mnt, standard_code: MNT, label: {en: Mongolian Tugrik, fr: tugrik mongol, es: tugrik mongol}}
  - {code: mop, standard_code: MOP, label: {en: Macanese Pataca, fr: pataca macanaise, es: pataca macaense}}
  - {code: mru, standard_code: MRU, label: {en: Mauritanian Ouguiya, fr: ouguiya mauritanien, es: uguiya mauritano}}
  - {code: mur, standard_code: MUR, label: {en: Mauritian Rupee, fr: roupie mauricienne, es: rupia mauriciana}}
  - {code: mvr, standard_code: MVR, label: {en: Maldivian Rufiyaa, fr: rufiyaa maldivienne, es: rufiya maldiva}}
  - {code: mwk, standard_code: MWK, label: {en: Malawian Kwacha, fr: kwacha malawite, es: kuacha malauí}}
  - {code: mxn, standard_code: MXN, label: {en: Mexican Peso, fr: peso mexicain, es: peso mexicano}}
  - {code: mxv, standard_code: MXV, label: {en: Mexican Investment Unit, fr: unité de conversion mexicaine (UDI), es: unidad de inversión (UDI) mexicana}}
  - {code: myr, standard_code: MYR, label: {en: Malaysian Ringgit, fr: ringgit malais, es: ringit malasio}}
  - {code: mzn, standard_code: MZN, label: {en: Mozambican Metical, fr: metical mozambicain, es: metical mozambiqueño}}
  - {code: nad, standard_code: NAD, label: {en: Namibian Dollar, fr: dollar namibien, es: dólar namibio}}
  - {code: ngn, standard_code: NGN, label: {en: Nigerian Naira, fr: naira nigérian, es: naira nigeriano}}
  - {code: nio, standard_code: NIO, label: {en: Nicaraguan Córdoba, fr: córdoba oro nicaraguayen, es: córdoba oro}}
  - {code: nok, standard_code: NOK, label: {en: Norwegian Krone, fr: couronne norvégienne, es: corona noruega}}
  - {code: npr, standard_code: NPR, label: {en: Nepalese Rupee, fr: roupie népalaise, es: rupia nepalí}}
  - {code: nzd, standard_code: NZD, label: {en: New Zealand Dollar, fr: dollar néo-zélandais, es: dólar neozelandés}}
  - {code: omr, standard_code: OMR, label: {en: Omani Rial, fr: riyal omanais, es: rial omaní}}
  - {code: pab, standard_code: PAB, label: {en: Panamanian Balboa, fr: balboa panaméen, es: balboa panameño}}
  - {code: pen, standard_code: PEN, label: {en: Peruvian Sol, fr: sol péruvien, es: sol peruano}}
  - {code: pgk, standard_code: PGK, label: {en: Papua New Guinean Kina, fr: kina papouan-néo-guinéen, es: kina papú}}
  - {code: php, standard_code: PHP, label: {en: Philippine Peso, fr: peso philippin, es: peso filipino}}
  - {code: pkr, standard_code: PKR, label: {en: Pakistani Rupee, fr: roupie pakistanaise, es: rupia pakistaní}}
  - {code: pln, standard_code: PLN, label: {en: Polish Zloty, fr: zloty polonais, es: esloti polaco}}
  - {code: pyg, standard_code: PYG, label: {en: Paraguayan Guarani, fr: guaraní paraguayen, es: guaraní paraguayo}}
  - {code: qar, standard_code: QAR, label: {en: Qatari Riyal, fr: riyal qatari, es: rial catarí}}
  - {code: ron, standard_code: RON, label: {en: Romanian Leu, fr: leu roumain, es: leu rumano}}
  - {code: rsd, standard_code: RSD, label: {en: Serbian Dinar, fr: dinar serbe, es: dinar serbio}}
  - {code: rub, standard_code: RUB, label: {en: Russian Ruble, fr: rouble russe, es: rublo ruso}}
  - {code: rwf, standard_code: RWF, label: {en: Rwandan Franc, fr: franc rwandais, es: franco ruandés}}
  - {code: sar, standard_code: SAR, label: {en: Saudi Riyal, fr: riyal saoudien, es: rial saudí}}
  - {code: sbd, standard_code: SBD, label: {en: Solomon Islands Dollar, fr: dollar des îles Salomon, es: dólar salomonense}}
  - {code: scr, standard_code: SCR, label: {en: Seychellois Rupee, fr: roupie des Seychelles, es: rupia seychellense}}
  - {code: sdg, standard_code: SDG, label: {en: Sudanese Pound, fr: livre soudanaise, es: libra sudanesa}}
  - {code: sek, standard_code: SEK, label: {en: Swedish Krona, fr: couronne suédoise, es: corona sueca}}
  - {code: sgd, standard_code: SGD, label: {en: Singapore Dollar, fr: dollar de Singapour, es: dólar singapurense}}
  - {code: shp, standard_code: SHP, label: {en: St. Helena Pound, fr: livre de Sainte-Hélène, es: libra de Santa Elena}}
  - {code: sle, standard_code: SLE, label: {en: Sierra Leonean Leone, fr: leone sierra-léonais, es: leona sierraleonesa}}
  - {code: sos, standard_code: SOS, label: {en: Somali Shilling, fr: shilling somalien, es: chelín somalí}}
  - {code: srd, standard_code: SRD, label: {en: Surinamese Dollar, fr: dollar surinamais, es: dólar surinamés}}
  - {code: ssp, standard_code: SSP, label: {en: South Sudanese Pound, fr: livre sud-soudanaise, es: libra sursudanesa}}
  - {code: stn, standard_code: STN, label: {en: São Tomé & Príncipe Dobra, fr: dobra santoméen, es: dobra santotomense}}
  - {code: svc, standard_code: SVC, label: {en: Salvadoran Colón, fr: colón salvadorien, es: colón salvadoreño}}
  - {code: syp, standard_code: SYP, label: {en: Syrian Pound, fr: livre syrienne, es: libra siria}}
  - {code: szl, standard_code: SZL, label: {en: Swazi Lilangeni, fr: lilangeni swazi, es: lilangeni esuatiní}}
  - {code: thb, standard_code: THB, label: {en: Thai Baht, fr: baht thaïlandais, es: bat tailandés}}
  - {code: tjs, standard_code: TJS, label: {en: Tajikistani Somoni, fr: somoni tadjik, es: somoni tayiko}}
  - {code: tmt, standard_code: TMT, label: {en: Turkmenistani Manat, fr: nouveau manat turkmène, es: manat turcomano}}
  - {code: tnd, standard_code: TND, label: {en: Tunisian Dinar, fr: dinar tunisien, es: dinar tunecino}}
  - {code: top, standard_code: TOP, label: {en: Tongan Paʻanga, fr: pa’anga tongan, es: paanga tongano}}
  - {code: try, standard_code: TRY, label: {en: Turkish Lira, fr: livre turque, es: lira turca}}
  - {code: ttd, standard_code: TTD, label: {en: Trinidad & Tobago Dollar, fr: dollar de Trinité-et-Tobago, es: dólar de Trinidad y Tobago}}
  - {code: twd, standard_code: TWD, label: {en: New Taiwan Dollar, fr: nouveau dollar taïwanais, es: nuevo dólar taiwanés}}
  - {code: tzs, standard_code: TZS, label: {en: Tanzanian Shilling, fr: shilling tanzanien, es: chelín tanzano}}
  - {code: uah, standard_code: UAH, label: {en: Ukrainian Hryvnia, fr: hryvnia ukrainienne, es: grivna ucraniana}}
  - {code: ugx, standard_code: UGX, label: {en: Ugandan Shilling, fr: shilling ougandais, es: chelín ugandés}}
  - {code: usd, standard_code: USD, label: {en: US Dollar, fr: dollar des États-Unis, es: dólar estadounidense}}
  - {code: usn, standard_code: USN, label: {en: US Dollar (Next day), fr: dollar des Etats-Unis (jour suivant), es: dólar estadounidense (día siguiente)}}
  - {code: uyi, standard_code: UYI, label: {en: Uruguayan Peso (Indexed Units), fr: peso uruguayen (unités indexées), es: peso uruguayo en unidades indexadas}}
  - {code: uyu, standard_code: UYU, label: {en: Uruguayan Peso, fr: peso uruguayen, es: peso uruguayo}}
  - {code: uzs, standard_code: UZS, label: {en: Uzbekistani Som, fr: sum ouzbek, es: sum uzbeko}}
  - {code: ves, standard_code: VES, label: {en: Venezuelan Bolívar, fr: bolivar vénézuélien, es: bolívar venezolano}}
  - {code: vnd, standard_code: VND, label: {en: Vietnamese Dong, fr: dông vietnamien, es: dong vietnamita}}
  - {code: vuv, standard_code: VUV, label: {en: Vanuatu Vatu, fr: vatu vanuatuan, es: vatu vanuatense}}
  - {code: wst, standard_code: WST, label: {en: Samoan Tala, fr: tala samoan, es: tala samoano}}
  - {code: xaf, standard_code: XAF, label: {en: Central African CFA Franc, fr: franc CFA (BEAC), es: franco CFA de África Central}}
  - {code: xag, standard_code: XAG, label: {en: Silver, fr: argent, es: plata}}
  - {code: xau, standard_code: XAU, label: {en: Gold, fr: or, es: oro}}
  - {code: xba, standard_code: XBA, label: {en: European Composite Unit, fr: unité européenne composée, es: unidad compuesta europea}}
  - {code: xbb, standard_code: XBB, label: {en: European Monetary Unit, fr: unité monétaire européenne, es: unidad monetaria europea}}
  - {code: xbc, standard_code: XBC, label: {en: European Unit of Account (XBC), fr: unité de compte européenne (XBC), es: unidad de cuenta europea (XBC)}}
  - {code: xbd, standard_code: XBD, label: {en: European Unit of Account (XBD), fr: unité de compte européenne (XBD), es: unidad de cuenta europea (XBD)}}
  - {code: xcd, standard_code: XCD, label: {en: East Caribbean Dollar, fr: dollar des Caraïbes orientales, es: dólar del Caribe Oriental}}
  - {code: xdr, standard_code: XDR, label: {en: Special Drawing Rights, fr: droit de tirage spécial, es: derechos especiales de giro}}
  - {code: xof, standard_code: XOF, label: {en: West African CFA Franc, fr: franc CFA (BCEAO), es: franco CFA de África Occidental}}
  - {code: xpd, standard_code: XPD, label: {en: Palladium, fr: palladium, es: paladio}}
  - {code: xpf, standard_code: XPF, label: {en: CFP Franc, fr: franc CFP, es: franco CFP}}
  - {code: xpt, standard_code: XPT, label: {en: Platinum, fr: platine, es: platino}}
  - {code: xts, standard_code: XTS, label: {en: Testing Currency Code, fr: (devise de test), es: código reservado para pruebas}}
  - {code: xxx, standard_code: XXX, label: {en: Unknown Currency, fr: devise inconnue ou non valide, es: moneda desconocida}}
  - {code: yer, standard_code: YER, label: {en: Yemeni Rial, fr: riyal yéménite, es: rial yemení}}
  - {code: zar, standard_code: ZAR, label: {en: South African Rand, fr: rand sud-africain, es: rand sudafricano}}
  - {code: zmw, standard_code: ZMW, label: {en: Zambian Kwacha, fr: kwacha zambien, es: kuacha zambiano}}
  - {code: zwg, standard_code: ZWG, label: {en: Zimbabwean Gold, fr: or du Zimbabwe, es: oro zimbabuense}}
