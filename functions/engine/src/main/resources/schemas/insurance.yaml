# What every schema knows of insurance documents. A schema's `vocabulary` adds to each list (docs/rule-reader.md).
terms:
  changed: changed|amended|increased|reduced|decreased|raised|lowered|replaced|revised|corrected|extended|restated
  schedule: schedule|declarations|certificate
  is_now: is|are|shall-be|will-be|has-been|have-been

asides: [rider]
# A sentence that names a rider beside one of these speaks of the product too.
base_product: ['base|basic|policy|plan|any|and|including|excluding']
# A field with one of these in its path takes the figures of examples, or of riders.
aside_fields: [illustrat*, example]
rider_fields: [endorsement]
# The figures of a specimen or a quotation are its own.
not_examples: ['sample|example|indicative .. declarations|quotation|quote|proposal|certificate', 'sample|indicative policy|schedule|terms']
vague: [policy]
unit_qualifiers: [policy]
start_fields: ['^ policy|cover|coverage start|effective|inception|commencement date? $']
end_fields: ['^ policy|cover|coverage end|expiry|expiration date? $']
placeholders:
  - the? amount|limit|sum|date|name? as? shown|stated|specified|mentioned|set-out|given|listed|indicated in|on the|your? policy? @schedule page|of-insurance?
  - ^ as? see|refer|per to? the|your? policy? @schedule page|of-insurance?
declaration_titles: [declarations, 'policy|insurance|your|the schedule', 'schedule of insurance|cover', '^ schedule $']

synonyms: [vehicle veh unit auto, adjuster handler handling examiner, driver operator, license licence licensed]
tables:
  periods: ['policy|coverage|insurance term|period|year|dates']
  sum_fields: [premium]
  other_words:
    date of loss: [dol, doa]
    date of injury: [doi]
    loss: [accident, incident, occurrence, indemnity]
    paid indemnity: ['loss paid', 'paid loss']
    outstanding: ['o s', open, future, reserve]
    reserve: ['o s', outstanding]
    expense: [alae]
    recovery: ['salv|salvage? subro|subrogation', 'salv|salvage']
    reported: [notice]
    state: [juris, jurisdiction]
    license: [cdl, dl]
    plate: [tag]
    vin: ['v i n', 'serial|chassis number|no?', 'vehicle? identification number|no vin?']
    make: [trade name, manufacturer]
    cost new: [ocn, original cost new]
    comprehensive: [otc, other than collision]
    city: [town]
    status: ['^ o c $', '^ open closed $']
    unit: ['trailer|truck|tractor']
    building: [real property]
    contents: [bpp, business personal property]
    business income: ['^ bi extra? expense? $']
    total insured value: [tiv]
  # Names that are whole, where a cell such as "2019 Great Dane Everest" is parted by its words.
  names: ['acura|audi|bmw|buick|cadillac|chevrolet|chevy|chrysler|dodge|fiat|ford|gmc|honda|hyundai|infiniti|jaguar|jeep|kia|lexus|lincoln|mazda',
    'mercury|mini|mitsubishi|nissan|pontiac|porsche|ram|subaru|tesla|toyota|volkswagen|vw|volvo', 'mercedes benz?', 'land|range rover', alfa romeo,
    'freightliner|hino|international|isuzu|kenworth|mack|peterbilt|sterling|fontaine|stoughton|utility|wabash|vanguard', great dane, western star, big tex, john deere, blue bird]
  # What the items of a list may be called where they are counted.
  things:
    vehicle: [vehicle, veh, auto, unit]
    driver: [driver, operator]
    claim: [claim, loss, occurrence]
    location: [location, premises]
  # A building has these too, so their count says nothing against an empty list.
  loose_things: [unit]
  # The number by these is a coverage symbol.
  not_counts: [symbol, '^ #? covered|scheduled auto #? $']

changes: ['@is_now hereby? @changed', '@is_now hereby? deleted .. and replaced', 'is|are now', '@changed to|from|by|with']
amendments:
  - is|are|has-been|have-been hereby? changed|amended|replaced|revised to|by|with|from
  - is|are hereby increased|reduced|extended|shortened
# A sentence with one of these says how a policy may be changed, and changes nothing.
provisos: ['only by|through|with|in-writing', 'to conform|comply', '^ no|any change|amendment|alteration|modification', '@changed by an|written? endorsement|agreement|notice $', 'from time to time']
amending_titles: ['^ policy? endorsement|amendment|addendum', '^ amendatory|change endorsement']
endorsements:
  banners: ['^ this endorsement changes|modifies|amends the|your? policy']
  numbered: ['^ policy? change? endorsement|amendment no|number? #']
  titles: ['endorsement $', '^ endorsement to|no|number', '^ policy change|changes $', '^ amendment|memorandum']
  not_titles: ['forms|schedule|list|index|applicable|apply|applying|attached|means', 'endorsements and', 'endorsement effective|premium']
  effects: ['this endorsement|amendment', '@is_now hereby? @changed|added|deleted|excluded', 'it is hereby? agreed|understood|noted', 'endorsement no|number? #', 'changes|modifies the policy']
  # A title, and words on a page, which show that the endorsement of the page before goes on.
  continued: ['continued|contd|cont $']
  later_pages: ['this endorsement', 'all other terms|provisions|conditions ... unchanged|unaltered|same|apply', 'following is added to', 'is deleted and replaced', 'is replaced by the following']
  boilerplate: ['this endorsement changes|modifies', 'read it carefully', 'policy number|no', '^ schedule $']
  # Where a schedule lists endorsements with their text.
  sections: ['endorsements .. applicable|apply|applying|in-force', '^ applicable|policy|special endorsements $']
  ends: [premium, 'important information|notes', excess]

# Words that only one country has, besides its name.
country_signs:
  US: [usa, 'u s', usd, naic, fein, 'alabama|alaska|arizona|arkansas|california|colorado|connecticut|delaware|florida|hawaii|idaho|illinois|indiana|iowa|kansas|kentucky',
    'louisiana|maryland|massachusetts|michigan|minnesota|mississippi|missouri|montana|nebraska|nevada|ohio|oklahoma|oregon|pennsylvania|tennessee|texas|utah|vermont',
    'virginia|wisconsin|wyoming', 'new england|hampshire|jersey|mexico|york', 'north|south carolina|dakota', rhode island, 'state of georgia|maine|washington']
  GB: ['£', uk, gbp, england, scotland, wales, 'financial conduct|services authority']
  IN: ['₹', rs, inr, irdai, irda, gstin, lakh, crore]
  AU: [abn, afsl, aud, new south wales]
  HK: [hkd, hk-$, hong kong, 香港]
  CA: [cad, ontario, alberta, british columbia, quebec]
  DE: [deutschland, gmbh, bafin]
  IE: [dublin]
# Countries whose names are also those of states, towns or people, and so do not tell where a document is from.
namesakes: [georgia, georgian, jersey, jordan, chad]
# Words that are merely usual in one.
countries:
  US: ['insurance services office', acord, zip, 'uninsured motorists', 'named insured', 'department of insurance', 'surplus lines', llc, declarations]
  GB: ['insurance premium tax']
  AU: ['product disclosure statement']
