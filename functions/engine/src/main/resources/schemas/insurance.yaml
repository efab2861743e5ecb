# What every schema knows of insurance documents. A schema's `vocabulary` adds to each list (docs/rule-reader.md).
terms:
  make: ['acura|audi|bmw|buick|cadillac|chevrolet|chevy|chrysler|dodge|fiat|ford|gmc|honda|hyundai|infiniti|jaguar|jeep|kia|lexus|lincoln|mazda',
    'mercury|mini|mitsubishi|nissan|pontiac|porsche|ram|subaru|tesla|toyota|volkswagen|vw|volvo|mercedes-benz|mercedes|land-rover|range-rover|alfa-romeo',
    'freightliner|hino|international|isuzu|kenworth|mack|peterbilt|sterling|fontaine|stoughton|utility|wabash|vanguard|great-dane|western-star|big-tex|blue-bird',
    'john-deere|deere|caterpillar|bobcat|kubota|komatsu|genie|jlg|jcb|new-holland|ditch-witch|vermeer|takeuchi|hyster|skyjack']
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
not_examples: ['sample|example|indicative .. declarations|quotation|quote|proposal|certificate', 'sample|indicative policy|schedule|terms', 'sales|salesperson|salesmen s? sample']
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
  periods: ['policy|pol|coverage|insurance term|period|year|dates', '^ term|period $']
  group_fields: ['coverage|business|terminal|yard|carrier $']
  running_fields: ['^ vehicle|auto|unit|driver|location|premises|building|equipment number|no|num|id $']
  sum_fields: [premium]
  other_words:
    # Claims
    claim: [clm]
    claim number: ['^ file|case|occurrence|occ|loss|incident|claim number|no|num|nbr|id|ref|reference $', 'claim file number|no?']
    claimant: [clmt, clmnt, 'injured worker|employee|party|person?', 'claimant name']
    date of loss: [dol, doa, 'injury|event date', 'date of injury|event', 'date occurred']
    date of injury: [doi]
    loss: [accident, incident, occurrence, indemnity, acc, accd, occ, occur]
    accident: [acc, accd, crash, '^ at fault $']
    injury: [inj]
    reported: [notice, notified, received, rcvd, recd, rpt, rptd, rep, report]
    closed: [close, closing, closure, clsd, cls]
    status: ['^ o c $', '^ open closed $', st, sts, stat, 'claim status']
    adjuster: ['^ adj name? $', adjustor, 'claim rep|representative|owner|professional|specialist']
    description: ['loss|claim|accident|incident|injury description|desc|detail|narrative|summary', 'description of loss|claim|accident|incident|injury', circumstances, '^ how $', 'facts of? loss?', 'how injury|accident|loss occurred']
    cause: ['cause of loss|injury|accident', 'loss|injury|accident cause', peril]
    nature of injury: ['injury type', 'type of injury', '^ nature $', noi]
    body part: [pob]
    coverage: [cov, covg, cvg, lob, line of business, line of coverage, 'coverage type|line']
    policy: [pol]
    effective: [eff, inception, incept]
    indemnity: [ind, indem, compensation, comp]
    medical: [med]
    expense: [alae, lae, exp, 'allocated expense?', 'defense cost?', 'loss? adjustment|adjusting expense']
    paid indemnity: ['loss paid', 'paid loss']
    paid: [pd, pmt, pymt, ptd, 'total|amount|amt|gross paid|payment', 'paid to date', 'paid|payment total|amount|amt']
    outstanding: [os, 'o s', open, future, reserve, outst, unpaid]
    reserve: [os, 'o s', outstanding, res, rsv, resv, reserved, 'total|case|outstanding|os|remaining|open|future|current|amount reserve|reserved', 'total outstanding', 'reserve|outstanding total|amount|balance']
    incurred: [inc, incd, incur, 'total|gross|amount incurred', 'incurred total|amount']
    recovery: ['salv|salvage? subro|subrogation', 'salv|salvage', rec, recov, recovered, 'total|amount recovery|recovered', 'recovery total|amount']
    deductible: [ded, deduct]
    premium: [prem, 'annual|total premium']
    state: [juris, jurisdiction]
    # Vehicles and equipment
    unit: ['trailer|truck|tractor', 'equip|equipment|asset|fleet']
    year: ['model year|yr', '^ my $']
    make: [trade name, manufacturer, mk, mfr, mfg, brand]
    model: [mdl, 'model number|no']
    vin: ['serial|chassis number|no?', 'vehicle? identification number|no vin?', 'vehicle id number|no', 'vin number|no']
    serial number: [sn, 'ser number|no', '^ serial|pin $', '^ serial pin|vin $']
    plate: [tag, 'license|lic plate number|no?', 'plate|tag|reg|registration number|no']
    body type: ['body style', '^ body $']
    gross vehicle weight: [gvw, gvwr, gcw, 'gvw|gvwr gcw', 'gross weight|wt']
    cost new: [ocn, original cost new, 'original|orig cost']
    actual cash value: [acv]
    replacement cost: [rcv, rc, 'replacement cost? value']
    stated value: ['stated amount|amt']
    insured value: ['amount|amt|limit of insurance|ins', 'insured amount|amt', sum insured]
    comprehensive: [otc, other than collision, comp]
    collision: [coll]
    liability: [liab]
    physical damage: [pd, apd, 'phys dam|damage']
    garaging: [garage, garaged, gar]
    loss payee: [lienholder, lien holder, lienor]
    use: [usage]
    class: [cls, cl]
    acquired: [purchase, purchased, purch, acq, acquisition]
    # Drivers
    driver: [drv, drvr, dr]
    license: [cdl, dl, lic, 'driver|operator s? license|licence|lic']
    license number: [dln, '^ operator number|no $']
    hire: [hired, employed, employment]
    date of hire: [doh, employed since]
    experience: [exp, exper, 'driving experience?']
    violation: [viol, vio, ticket, citation, conviction]
    # Locations
    location: [loc, premises, prem, site, jobsite, job site]
    city: [town]
    building: [real property, bldg]
    construction: [const, constr, 'construction type|class', 'iso construction|const']
    occupancy: [occ]
    contents: [bpp, 'business? personal|pers property|prop']
    business income: ['^ bi ee? $', '^ bi extra expense $', business interruption, time element]
    total insured value: [tiv, 'total insurable value']
    protection class: [ppc, 'prot class|cl']
    sprinklered: [sprinkler, sprk, spkr]
  near_words:
    claim number: ['^ reference|ref number|no? $']
    claimant: ['^ employee|worker|party? name $', '^ employee|worker|third-party|other-party|plaintiff $']
    loss date: ['^ date $']
    reported: ['open|opened|entered|entry|setup']
    closed: [settled, finalized]
    status: [decision, disposition, position, standing]
    description: [cause, summary, allegation, 'equipment|item type', '^ equipment|item $']
    cause: ['type of loss|accident', 'loss|accident type', source]
    coverage: ['^ line $']
    reserve: [estimate, balance]
    incurred: ['^ total cost|loss|claim|estimated|amount? $', experience]
    name: ['^ driver|operator|employee $']
    driver name: ['^ employee name? $']
    license class: ['license type']
    hire: ['start|started|joined']
    unit: ['^ id $', '^ vehicle|veh number|no|id? $']
    vin: ['^ id number|no $']
    value: [acv, limit, insured value, stated value, replacement cost, cost new]
    stated amount: [acv, limit, value]
    limit: [value, acv]
    gross vehicle weight: [weight]
    occupancy: ['^ building? use|description $', operations]
    construction: ['iso class']
    location: [garaging, terminal, yard, store, plant, facility, branch]
    employee: [claimant]
    loss payee: [bank, lender, lessor, 'finance|financed']
    business income: [rent, 'rental income|value']
    total insured value: ['^ value? total $']
  narrowing: [medical, expense, legal, indemnity, prior, previous]
  values:
    status: ['^ o|c|r|op|cl|ro|opn|cls|clsd|open|closed|reopen|reopened|re-opened|pending|final|cwp|cwop|denied|settled|active|inactive|approved|excluded|terminated $']
    state: ['^ al|ak|az|ar|ca|co|ct|de|dc|fl|ga|hi|id|il|in|ia|ks|ky|la|me|md|ma|mi|mn|ms|mo|mt|ne|nv|nh|nj|nm|ny|nc|nd|oh|ok|or|pa|ri|sc|sd|tn|tx|ut|vt|va|wa|wv|wi|wy $']
    coverage: ['^ bi|pd|coll|comp|otc|med|pip|um|uim|gl|al|apd|wc|collision|comprehensive|liability|property|cargo $', '^ auto|general liability $', '^ bodily injury $', '^ property|physical damage $']
    construction: ['^ frame|wood-frame|jm|nc|mnc|mfr|fr $', '^ joisted? masonry $', '^ masonry? non-combustible|noncombustible $', '^ modified? fire resistive $']
    make: ['^ @make $']
  joined:
    year make model: []
    make model: []
    address, city, state, zip: []
    address, city, state: []
    city, state, zip: []
    city, state: []
    last name, first name: [name, driver, operator, employee, claimant]
  # The columns that make a person's name, in its order, and the fields that hold all of one.
  name_parts:
    first: ['^ driver|operator|employee|claimant? name? first|given name? $', '^ fname|forename $']
    middle: ['^ driver|operator|employee|claimant? name? middle name|initial? $', '^ mi|m-i $']
    last: ['^ driver|operator|employee|claimant? name? last|family|surname name? $', '^ lname $']
  person_fields: ['^ full? name $', '^ driver|operator|employee|claimant name? $']
  # Names that are whole, where a cell such as "2019 Great Dane Everest" is parted by its words.
  names: ['@make']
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
