# One template for each line of business.
#   names         what a document of this line calls itself
#   kind_of       a wider line, whose name its documents may bear too
#   terms         words typical of its wording
#   sections      the headings to expect, by the agent that reads them
#   required      fields whose absence from declarations deserves a follow-up and a review
#   line_details  the properties of declarations.line_details
# "shared" only holds the parts that several lines use, and the lists that any line gets if the document has one.

# The fields of the schema that a template fills.
fields: {details: declarations.line_details, types: declarations.policy_types}
# A document that has all the `parts` is of this `line`. Common declarations give each part a `priced` row.
package: {line: businessowners, parts: [commercial_property, general_liability], priced: ['coverage part|form .... #']}
# A proposal prices each line in a row, by its name or one of these short `names`, with no other words but `fillers`.
# It is for several policies if one of the lines is `unpackaged`.
proposal:
  names: {commercial_property: [property], commercial_auto: [auto, automobile], umbrella_excess: [umbrella, excess],
    businessowners: [package], crime: [crime], workers_comp: [work comp]}
  fillers: ['commercial|liability|coverage|part|insurance|policy|premium|total|annual|and|#']
  unpackaged: [commercial_auto, workers_comp, umbrella_excess]
# Beside one of these, a line's name is that of another policy.
other_cover: ['discount|credit|ask|offer|also|save|bundle']
shared:
  required: &required [carrier_info.carrier_name, named_insured.name, declarations.effective_date, declarations.expiration_date]
  retroactive_date: &retroactive_date
    {type: string, format: date, description: Acts before this date are not covered, x-cues: {finder: declared, labels: [retroactive date, retro date, prior acts date]}}
  retention: &retention
    {type: number, x-unit: money, description: Self-insured retention, x-cues: {finder: declared, labels: [self insured retention, retention, retained limit]}}
  business: &business
    {type: string, description: The insured's trade or profession, x-cues: {finder: declared, labels: [business description, description of business, description of operations, nature of business, professional services, the business, business, trade, occupation]}}
  dwelling: &dwelling
    type: object
    description: The insured home
    properties:
      address: {type: string, description: Where it stands, x-cues: {finder: declared, as: address, labels: [residence premises, location of residence premises, insured location, property address, property location, location of property, risk address, insured address, described location, insured property, location]}}
      year_built: {type: integer, x-cues: {finder: declared, labels: [year built, year of construction, construction year]}}
      construction: {type: string, description: "Such as frame or masonry", x-cues: {finder: declared, labels: [construction type, type of construction, construction]}}
      occupancy: {type: string, x-cues: {finder: declared, labels: [occupancy type, occupancy]}}
      roof: {type: string, x-cues: {finder: declared, labels: [roof type, roof material, roof]}}
      mortgagee: {type: string, x-cues: {finder: declared, as: name, labels: [first mortgagee, 1st mortgagee, mortgagee, mortgage holder]}}
  vehicles: &vehicles
    type: array
    description: The insured vehicles
    x-cues: {finder: vehicles}
    items:
      type: object
      properties:
        year: {type: integer, x-cues: {labels: [year, model year, yr], range: [1900, 2100]}}
        make: {type: string, x-cues: {labels: [make, manufacturer]}}
        model: {type: string, x-cues: {labels: [model]}}
        vin: {type: string, description: Vehicle identification number, x-cues: {labels: [vin, vehicle identification number, chassis number, serial number]}}
        registration: {type: string, x-cues: {labels: [registration, registration number, registration mark, plate, 'plate|tag number|no', license plate]}}
        number: {type: string, description: Its number in the schedule, x-cues: {labels: ['^ veh|vehicle|auto|item number|no|num', '^ no|number $'], shared: true}}
        unit_number: {type: string, description: The insured's own number for it, x-cues: {labels: ['company|fleet unit|vehicle? number|no?', '^ unit number|no|id? $'], shared: true}}
        body_type: {type: string, x-cues: {labels: ['body type|style?', vehicle type]}}
  drivers: &drivers
    type: array
    description: The listed drivers
    x-cues: {finder: declared_rows}
    items:
      type: object
      properties:
        name: {type: string, x-required: true, x-cues: {labels: ['^ driver|operator|name $', 'driver|operator|employee|full name', '^ name last|first', name of driver, listed drivers, named drivers]}}
        date_of_birth: {type: string, format: date, x-cues: {labels: [date of birth, dob, birth date]}}
        license_number: {type: string, x-cues: {labels: ['driver? license|licence|lic|dl|cdl number|no|num']}}
        license_state: {type: string, x-cues: {labels: ['state licensed|issued', 'license|licence|lic|dl|issuing state', '^ state|st $'], shared: true}}
  locations: &locations
    type: array
    description: The insured premises
    x-cues: {finder: declared_rows}
    items:
      type: object
      properties:
        address: {type: string, x-cues: {labels: [address, location address, premises address]}}
        construction: {type: string, x-cues: {labels: [construction]}}
        occupancy: {type: string, x-cues: {labels: [occupancy]}}
  equipment:
    type: array
    description: The scheduled equipment
    x-cues: {finder: declared_rows}
    items:
      type: object
      properties:
        description: {type: string, x-cues: {labels: ['equipment|item? description|desc', description of equipment]}}
        year: {type: integer, x-cues: {labels: [year, model year, yr], range: [1900, 2100]}}
        make: {type: string, x-cues: {labels: [make, manufacturer, mfr, mfg, brand]}}
        model: {type: string, x-cues: {labels: [model]}}
        serial_number: {type: string, x-cues: {labels: ['serial|ser number|no?', s-n]}}
        limit: {type: number, x-unit: money, description: What it is insured for, x-cues: {labels: [limit, 'limit|amount of insurance|ins', 'insured|scheduled|stated value|amount']}}
  class_codes: &class_codes
    type: array
    description: The rating classifications
    x-cues: {finder: declared_rows}
    items:
      type: object
      properties:
        code: {type: string, x-cues: {labels: [class code, code, code no, code number]}}
        description: {type: string, x-cues: {labels: [classification, description, class description]}}
        exposure: {type: number, description: "Payroll, sales or other premium basis", x-cues: {labels: [payroll, remuneration, exposure, premium basis]}}
        rate: {type: number, x-cues: {labels: [rate]}}
        premium: {type: number, x-unit: money, x-cues: {labels: [premium, annual premium]}}
  underlying: &underlying
    type: array
    description: The schedule of underlying insurance
    x-cues: {finder: declared_rows}
    items:
      type: object
      properties:
        carrier: {type: string, x-cues: {labels: [underlying insurer, underlying carrier, carrier, insurer]}}
        coverage: {type: string, x-cues: {labels: [coverage, type of policy, type of insurance], shared: true}}
        policy_number: {type: string, x-cues: {labels: [policy number, policy no]}}
        limit: {type: number, x-unit: money, x-cues: {labels: [limit]}}
  home_sections: &home_sections
    {coverage_limits: [property coverages, liability coverages, additional coverages], exclusions: [property not covered, losses we do not cover]}
  auto_sections: &auto_sections
    {coverage_limits: [liability coverage, uninsured motorists, medical payments], conditions: [duties after an accident]}
  claims_made_sections: &claims_made_sections
    {coverage_limits: [insuring agreements, insuring clauses, retention], conditions: [notice of claim, extended reporting period]}

lines:
  homeowners:
    market: personal
    names: [homeowners, home owners, home insurance, home policy, house insurance, household insurance, householders,
      buildings and contents, home and contents, house and home, home building, ho 3, ho3, ho 5, ho 00 03, ho 00 05, ho 00 02, ho 00 08]
    terms: [residence premises, dwelling, other structures, personal property, loss of use, personal liability,
      medical payments to others, additional living expense, residence employee, insured location, your home, alternative accommodation,
      personal possessions, domestic staff]
    sections: *home_sections
    required: *required
    line_details: {dwelling: *dwelling}
  renters:
    market: personal
    kind_of: homeowners
    names: [renters, tenants insurance, tenants policy, tenants contents, contents insurance, contents broad form, ho 4, ho4, ho 00 04,
      homeowners 4, homeowners 4 contents broad form]
    terms: [personal property, loss of use, personal liability, medical payments to others, building additions and alterations,
      your landlord, residence premises, additional living expense]
    sections: *home_sections
    required: *required
    line_details: {dwelling: *dwelling}
  condo:
    market: personal
    kind_of: homeowners
    names: [condominium unit owners, condominium owners, condominium policy, condominium insurance, condo, unit owners, unitowners, ho 6, ho6,
      ho 00 06, homeowners 6]
    terms: [unit owner, condominium, loss assessment, association of property owners, personal property, loss of use,
      personal liability, residence premises, medical payments to others]
    sections: *home_sections
    required: *required
    line_details: {dwelling: *dwelling}
  dwelling_fire:
    market: personal
    names: [dwelling fire, dwelling property, dwelling policy, rental dwelling, landlord insurance, landlord policy, landlords package,
      dp 1, dp 3, dp3, dp 00 01, dp 00 02, dp 00 03]
    terms: [described location, fair rental value, dwelling, other structures, loss of rent, rent default]
    sections: *home_sections
    required: *required
    line_details: {dwelling: *dwelling}
  personal_auto:
    market: personal
    names: [personal auto, personal automobile, auto insurance, automobile insurance, auto policy, automobile policy, car insurance,
      car policy, motor insurance, motor policy, private car, private motor, private passenger, family auto, motor vehicle insurance,
      vehicle insurance, pp 00 01]
    terms: [your covered auto, your car, your vehicle, insured auto, uninsured motorist, underinsured motorist, collision, comprehensive,
      personal injury protection, no claim discount, no claims bonus, windscreen, driver, vin, towing, rental reimbursement,
      bodily injury liability, courtesy car, driving licence, roadside assistance]
    sections: *auto_sections
    required: *required
    line_details: {vehicles: *vehicles, drivers: *drivers}
  personal_umbrella:
    market: personal
    names: [personal umbrella, personal excess liability, personal liability umbrella, personal catastrophe liability]
    terms: [underlying insurance, retained limit, family member, required underlying, primary insurance]
    sections: {coverage_limits: [limit of liability], conditions: [maintenance of underlying insurance]}
    required: *required
    line_details: {underlying_policies: *underlying, retention: *retention}
  personal_inland_marine:
    market: personal
    names: [personal inland marine, personal articles, valuable articles, valuable items policy, jewelry insurance, jewellery insurance,
      personal property floater]
    terms: [scheduled item, scheduled article, jewelry, fine arts, pair or set, newly acquired, silverware, agreed value]
    sections: {coverage_limits: [scheduled property, schedule of items]}
    required: *required
    line_details:
      scheduled_items:
        type: array
        x-cues: {finder: declared_rows}
        items:
          type: object
          properties:
            description: {type: string, x-cues: {labels: [description, item description, article]}}
            value: {type: number, x-unit: money, x-cues: {labels: [value, amount of insurance, sum insured]}}
  flood:
    market: personal
    names: [flood insurance, flood policy, flood declarations, private flood, excess flood]
    terms: [flood zone, base flood, mudflow, increased cost of compliance, special flood hazard area, elevated building,
      lowest floor, national flood insurance, flood]
    sections: {coverage_limits: [property covered, property insured], exclusions: [property not covered, property not insured]}
    required: *required
    line_details:
      dwelling: *dwelling
      flood_zone: {type: string, x-cues: {finder: declared, labels: [flood zone, current flood zone, flood risk zone]}}
  earthquake:
    market: personal
    names: [earthquake insurance, earthquake policy, residential earthquake, basic earthquake, homeowners earthquake]
    terms: [seismic event, earthquake, aftershock, masonry veneer, building code upgrade, tectonic]
    sections: {coverage_limits: [deductible clause], exclusions: [losses excluded, property not covered]}
    required: *required
    line_details:
      dwelling: *dwelling
      deductible_percent: {type: number, x-unit: percent, x-cues: {finder: declared, labels: [earthquake deductible, deductible]}}
  watercraft:
    market: personal
    names: [boat insurance, boat policy, boatowners, boat owners, watercraft policy, watercraft insurance, watercraft declarations, yacht insurance, yacht policy,
      pleasure craft, personal watercraft]
    terms: [hull, your boat, navigation, navigational limits, lay up, outboard motor, uninsured boater, wreck removal, mooring, vessel]
    sections: {coverage_limits: [hull, protection and indemnity], conditions: [warranties]}
    required: *required
    line_details:
      vessel: {type: string, description: "Year, make and model", x-cues: {finder: declared, labels: [vessel, insured vessel, boat description, boat]}}
      hull_id: {type: string, x-cues: {finder: declared, as: code, labels: [hull id, hull identification number, hin]}}
      navigation_limits: {type: string, x-cues: {finder: declared, labels: [navigation limits, navigational limits, cruising area]}}
  recreational_vehicle:
    market: personal
    names: [recreational vehicle, rv insurance, rv policy, motorhome, motor home policy, motor home insurance, travel trailer policy,
      caravan insurance, motorcycle insurance, motorcycle policy, off road vehicle, snowmobile policy, two wheeler]
    terms: [motor home, travel trailer, your caravan, campsite, vacation liability, full timer, your motorcycle, awning]
    sections: *auto_sections
    required: *required
    line_details: {vehicles: *vehicles, drivers: *drivers}
  farm_ranch:
    market: personal
    names: [farmowners, farm owners, farm and ranch, farm insurance, farm policy, farm package, ranch policy, farm property, farm liability]
    terms: [livestock, farm personal property, farm machinery, farming, barn, growing crops, hay, farm employee]
    sections: {coverage_limits: [farm personal property, farm structures, farm liability]}
    required: *required
    line_details:
      dwelling: *dwelling
      acreage: {type: number, x-cues: {finder: declared, labels: [total acres, acres, acreage, hectares]}}
  mobile_home:
    market: personal
    names: [mobile home, mobilehome, mobile homeowners, manufactured home, manufactured homeowners, park home]
    terms: [mobile home, manufactured home, tie down, skirting, emergency removal, personal property, personal liability]
    sections: *home_sections
    required: *required
    line_details:
      dwelling: *dwelling
      serial_number: {type: string, x-cues: {finder: declared, as: code, labels: [serial number, serial no]}}
  general_liability:
    market: commercial
    names: [general liability, public liability, public and products liability, products liability insurance, cgl, cg 00 01, broadform liability]
    terms: [general aggregate, products completed operations, personal and advertising injury, each occurrence, your product, your work,
      damage to premises rented, insured contract, impaired property, public liability, products liability, advertising liability,
      medical expense, legally liable]
    sections: {coverage_limits: [limits of insurance, supplementary payments], named_insured: [who is an insured]}
    required: *required
    line_details: {business: *business, class_codes: *class_codes, locations: *locations}
  commercial_property:
    market: commercial
    names: [commercial property, building and personal property, property section, business property insurance, industrial special risks,
      property owners insurance, fire and special perils, property all risks, builders risk, cp 00 10]
    terms: [business personal property, business income, business interruption, extra expense, causes of loss, coinsurance,
      described premises, covered property, stock, gross profit, indemnity period, debris removal, removal of debris, period of restoration]
    sections: {coverage_limits: [covered property, coverage extensions], exclusions: [property not covered], conditions: [loss conditions]}
    required: *required
    line_details:
      locations: *locations
      coinsurance_percent: {type: number, x-unit: percent, x-cues: {finder: declared, labels: [coinsurance]}}
      valuation: {type: string, x-cues: {finder: declared, labels: [valuation, basis of settlement]}}
  businessowners:
    market: commercial
    names: [businessowners, business owners, business insurance, business package, business pack, commercial package, commercial combined,
      package policy commercial, small business, shop insurance, shop policy, shopkeepers, retail insurance, retailers, retail policy,
      office insurance, office policy, office package, tradesman, business policy, commercial multi peril, bop, bp 00 03]
    terms: [businessowners, business personal property, business income, business interruption, business liability, public liability,
      goods in transit, employee dishonesty, money and securities, your business, stock, glass]
    sections: {coverage_limits: [property damage, business interruption, legal liability], exclusions: [property not covered]}
    required: *required
    line_details: {business: *business, locations: *locations}
  commercial_auto:
    market: commercial
    names: [business auto, commercial auto, commercial automobile, commercial motor, commercial vehicle, motor fleet, fleet insurance,
      motor carrier, truckers, motor trade, automobile liability, ca 00 01, schedule of covered autos,
      'fleet|driver schedule|list|roster']
    terms: [covered auto, hired auto, non owned auto, symbol, combined single limit, any auto, scheduled autos, trailer interchange,
      gross vehicle weight, radius, fleet, tractor, trailer, power unit, cargo, cdl, trucking, freight]
    sections: {coverage_limits: [covered autos, physical damage], declarations: [schedule of covered autos]}
    required: *required
    line_details: {vehicles: *vehicles, drivers: *drivers}
  workers_comp:
    market: commercial
    names: [workers compensation, workers comp, workmens compensation, employees compensation, employers liability insurance, wc 00 00]
    terms: [workers compensation law, bodily injury by accident, bodily injury by disease, other states insurance, remuneration,
      experience modification, payroll, employers liability]
    sections: {coverage_limits: [employers liability insurance], premium_breakdown: [classification of operations]}
    required: *required
    line_details:
      class_codes: *class_codes
      states: {type: string, description: The states whose compensation law applies, x-cues: {finder: declared, labels: [states listed here, covered states, states]}}
  umbrella_excess:
    market: commercial
    names: [commercial umbrella, umbrella liability, umbrella liab, umbrella policy, umbrella insurance, excess liability, excess liab,
      commercial liability umbrella, follow form excess, cu 00 01]
    terms: [underlying insurance, retained limit, ultimate net loss, self insured retention, underlying insurer, controlling underlying,
      schedule of underlying]
    sections: {declarations: [schedule of underlying insurance], conditions: [maintenance of underlying insurance]}
    required: *required
    line_details: {underlying_policies: *underlying, retention: *retention}
  professional_liability:
    market: commercial
    names: [professional liability, professional indemnity, errors and omissions, e and o, malpractice]
    terms: [professional services, professional business, wrongful act, retroactive date, claim expenses, extended reporting period,
      negligent act, breach of professional duty, disciplinary proceeding]
    sections: *claims_made_sections
    required: *required
    line_details: {business: *business, retroactive_date: *retroactive_date, retention: *retention}
  cyber:
    market: commercial
    names: [cyber, cyberrisk, network security and privacy, data breach insurance, privacy liability]
    terms: [data breach, security breach, cyber extortion, ransomware, breach response, computer system, privacy, notification costs,
      pci, regulatory proceeding, network security, data recovery]
    sections: *claims_made_sections
    required: *required
    line_details:
      retroactive_date: *retroactive_date
      retention: *retention
      waiting_period_hours: {type: number, x-cues: {finder: declared, labels: [waiting period]}}
  directors_officers:
    market: commercial
    names: [directors and officers, directors officers, d and o, management liability, executive liability]
    terms: [wrongful act, securities claim, non indemnifiable, outside entity, derivative demand, side a, director or officer,
      prior or pending, continuity date, change in control]
    sections: *claims_made_sections
    required: *required
    line_details:
      retention: *retention
      prior_or_pending_date: {type: string, format: date, x-cues: {finder: declared, labels: [prior or pending date, pending or prior date, prior and pending litigation date, continuity date]}}
  crime:
    market: commercial
    names: [commercial crime, crime insurance, crime policy, crime coverage, fidelity bond, fidelity guarantee, fidelity insurance]
    terms: [employee theft, forgery or alteration, funds transfer fraud, computer fraud, money orders, counterfeit, safe burglary,
      messenger, loss sustained]
    sections: {coverage_limits: [insuring agreements]}
    required: *required
    line_details:
      employees: {type: integer, x-cues: {finder: declared, labels: [number of employees, employees]}}
      basis: {type: string, enum: [discovery, loss_sustained], description: Which losses the form covers}
