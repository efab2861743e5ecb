id: life
version: 1
title: Life, annuity and health products
instructions: >-
  The document describes a life, annuity or health insurance product. Report the base product only. A value that the
  document does not state is null: never a market default, a figure from a worked example or illustration, a blank or
  placeholder, or a value that belongs to a rider. Where a value differs by plan option, premium term or sales channel,
  give each one with its condition. An endorsement prevails over the schedule, and the schedule over the wording. "As
  shown in the schedule" is no value.

agents:
  - name: identity
    keys: [product_context]
    instructions: >-
      Identify the base product and the company that issues it, not a rider, distributor, parent group or ombudsman.
      Unit-linked products (pensions too) are ULIP; money-back and guaranteed savings are ENDOWMENT; term cover with
      return of premium is TERM; critical illness cover alone is HEALTH. Take the country from the regulator, the
      address or the governing law.
    search:
      - product name, plan type and unique identification number (UIN) or form number
      - insurance company name, registered office and registration number
      - authorised and regulated by, governing law, currency of the policy
  - name: eligibility
    keys: [eligibility]
    instructions: >-
      Read the limits on who may buy the product and for how much. They usually stand in a table: match each number to
      its row and its column. Ages are those of the life assured or annuitant, not the proposer. The policy term is not
      the premium paying term, and a premium or purchase price is no sum assured. "No limit", a multiple of the premium
      and a formula such as "100 minus entry age" are null.
    search:
      - eligibility conditions, minimum and maximum age at entry, issue age
      - maximum age at maturity, vesting or expiry of cover
      - minimum and maximum sum assured, face amount or cover amount
      - minimum and maximum policy term in years
    sections: [eligibility, at a glance, who can apply, plan parameters]
  - name: benefits
    keys: [benefits]
    instructions: >-
      List each benefit that the base product pays, once, with how its amount is worked out and any waiting period.
      Leave out riders, tax benefits, surrender values, discounts and the figures of worked examples.
    search:
      - death benefit, sum assured payable on death
      - maturity benefit, survival benefit, income or annuity payable
      - critical illness, disability or hospitalisation benefit and waiting period
    sections: [benefit, what is covered, what you are covered for, what we pay, annuity options]
  - name: pricing
    keys: [premium_structure]
    instructions: >-
      Read how premiums are paid. Regular premiums run for the whole policy term, limited premiums for a shorter time,
      and a single premium is paid once. Frequencies are those of premiums, never of income or annuity payouts; a
      product with only a single premium has none. Give the longest grace period; a month is 30 days.
    search:
      - premium payment term, single, regular or limited pay
      - premium payment mode or frequency, yearly, half-yearly, quarterly, monthly
      - grace period for unpaid premiums
    sections: [premium, grace]
  - name: lifecycle
    keys: [policy_lifecycle, bonuses]
    instructions: >-
      Read what happens after the sale. A paid-up value, surrender value or loan is true if any option gives it, false
      if the document says that none does, and null if it is silent. Give the longest free-look period. Bonuses are
      participating bonuses only: a final additional bonus is terminal, and guaranteed or loyalty additions are none.
    search:
      - policy lapses when premiums are unpaid, reduced paid-up value
      - revival or reinstatement of a lapsed policy
      - free look or cooling-off period, right to cancel
      - surrender value or cash value
      - policy loan
      - reversionary, terminal or cash bonus, participation in profits
    sections: [lapse, revival, reinstatement, free look, cooling, surrender, paid-up, loan, bonus]
  - name: exclusions
    keys: [exclusions]
    instructions: >-
      List every exclusion of the base product, one item for each, in the document's order, including the suicide
      clause. Do not merge or shorten the list. Give the months for which an exclusion applies, or null where it is
      permanent. Leave out the exclusions of riders.
    search:
      - exclusions, what is not covered, we will not pay
      - suicide within months of commencement or revival
      - pre-existing conditions and waiting periods
    sections: [exclusion, not covered, will not pay, won't pay, suicide, exceptions]
  - name: compliance
    keys: [tax_and_regulatory]
    instructions: >-
      Summarise what the document itself says of tax benefits, and the statutes and regulations that it cites. Add
      nothing from your own knowledge of the law.
    search:
      - income tax benefits on premiums and proceeds
      - insurance act and regulations, non-disclosure, prohibition of rebates, compensation scheme
    sections: [tax, regulatory, statutory]

checks:
  - {kind: ordered, paths: [eligibility.entry_age_min, eligibility.entry_age_max, eligibility.maturity_age_max]}
  - {kind: ordered, paths: [eligibility.minimum_sum_assured, eligibility.maximum_sum_assured]}
  - {kind: ordered, paths: [eligibility.policy_term_min_years, eligibility.policy_term_max_years]}

# The rule reader's knowledge of the trade. docs/rule-reader.md explains the cues.
vocabulary:
  terms:
    sum: sum-assured|sum-insured|sums-assured|sums-insured|face-amount|face-value|cover-amount|coverage-amount|amount-of-cover|amount-of-insurance|life-cover|insured-amount|amount-insured|benefit-amount|specified-amount|notional-amount|sa|bsa|保額|保障額
    entry: entry-age|age-at-entry|age-of-entry|age-on-entry|issue-age|age-at-issue|issuing-age|age-at-inception|age-at-commencement|age-at-application|application-age|joining-age|age-at-joining|eligible-age|投保年齡|繕發年齡
    maturity: maturity-age|age-at-maturity|age-on-maturity|age-of-maturity|vesting-age|age-at-vesting|expiry-age|age-at-expiry|exit-age|age-at-exit|ceasing-age|cease-age|cessation-age|age-at-cessation|termination-age|coverage-age|renewal-age|age-at-end-of-cover
    term: policy-term|plan-term|policy-tenure|policy-duration|benefit-term|cover-term|coverage-term|term-of-cover|term-of-the-policy|term-of-the-plan|length-of-cover|length-of-the-policy|policy-length|coverage-period|protection-period|term-period|term-length|level-term|pt|保障年期|保障期
    ppt: premium-payment-term|premium-paying-term|premium-pay-term|premium-term|premium-payment-period|premium-paying-period|payment-term|payment-period|ppt|保費供款年期|保費繳付期
    period: deferment-period|deferment-term|deferral-period|income-period|income-term|payout-period|payout-term|benefit-period|waiting-period|lock-in-period|accumulation-period|guarantee-period|settlement-period|loan-term|rider-term
    policy: policy|plan|product|contract|cover|coverage|certificate|insurance
    insurer: we|company|insurer|corporation
    revive: reviv*|reinstat*|restor*
    frequency: yearly|annual|annually|half-yearly|semi-annual|semi-annually|quarterly|monthly|non-monthly
    cash: surrender-value|cash-value|cash-in-value|surrender-benefit|cash-surrender-value|encashment-value|termination-value|cancellation-value|exit-value
    paid-up: paid-up|paidup
    company: limited|ltd|inc|incorporated|plc|berhad|bhd|llc|dac|pte-ltd|pte-limited|pty-ltd|pty-limited
    free-look: free-look*|freelook*|cooling-off|cool-off|right-to-examine|right-to-return|right-to-cancel|cancellation-period|cancellation-right|look-in-period|examination-period|冷靜期
  asides: ['supplementary benefit|contract']
  extras: ['accident|accidental death? cover|benefit', 'accelerated critical illness', top-up, 'waiver of premium']
  options: ['@frequency', 'single|regular|limited pay|premium|payment', '# pay', '@ppt', pos, posp, online, 'distance market*', electronic*,
    'joint|single life', smoker, spouse, child*, parent, 'group @policy', replace*]
  ignore: ['#-pay', '# #? #? and|or # pay',  'pay till|to|until age? # years?', 'option|plan #',  'single|regular|limited premium']
  deferred: ['board approved', 'per|to|on .. underwriting']
  examples: ['assum* .. # %', 'healthy|smok* .. male|female', 'aged? # years? male|female', '# years? old? male|female']
  example_titles: ['how does|do? the|this|your? @policy work*', 'specimen premium', 'premium rates']

schema:
  type: object
  properties:
    product_context:
      type: object
      properties:
        product_name:
          type: string
          description: Marketing name of the base product
          x-required: true
          x-cues:
            finder: name
            titles: true
            not: product_context.insurer
            labels: ['name of the? product|plan', 'product|plan name', 'basic|base plan $']
            before: ['uin|unique-identification-number', 'is a|an ... plan|product|policy|solution|insurance', '^ a|an non|unit|individual|par|participating|linked|group .... plan|product']
            after: [presenting, introducing, 'present|presents|brings-you|introduces', 'welcome to', 'thank you for choosing|opting-for|purchasing', 'why choose|buy?', 'key features|benefits of']
            joins: [with, for]
            stops: [presenting, introducing, welcome, the, this, your, our, why, how, about, is, uin, page, brochure, leaflet, flyer, prospectus, booklet,
              'sales brochure|literature', 'policy document|wording|booklet|conditions|contract|summary|bond|terms|schedule|details', 'final policy', 'terms and? conditions',
              'key features|facts|benefits', 'product summary|disclosure|brochure|guide|name', specimen, 'part a', 'at a glance']
            never: ['dear|identification|rider|fund|act|regulations|@company|company|corporation|authority|irdai|ombudsman|office|option|variant|contents|introduction|disclaimer|policyholder|eligibility',
              '^ a|an', 'best|award|website|branch|customer|group of|app|portal|centre|center|tower|house', 'non linked|par|participating', 'risk factors', 'benefit $']
            common: ['@policy', 'life|term|whole|individual|group|savings|pension|annuity|health|new|unit|linked|par|participating|pure|risk|premium|assurance|protection',
              'critical|illness|with|and|for|benefit|features|level|universal|endowment|income|guaranteed|important|information|definitions|general|key|death|maturity|single|product']
            noise: [plan, policy]
        insurer:
          type: string
          description: The issuing company
          x-required: true
          x-cues:
            finder: name
            labels: ['name of the? insurer|insurance-company', '^ insurer|insurer-name|issuer|underwriter $']
            contains: ['insurance|assurance|annuity|reinsurance company|co|corporation|society|corp of-india? international|singapore|hong-kong|bermuda|australia|uk|europe? @company?',
              'life|insurance|assurance|pensions|annuity|financial international|singapore|hong-kong|bermuda|australia|australasia|uk|europe|malaysia? @company',
              'international|hong-kong|singapore|australia|bermuda @company', 'friendly|mutual society @company?']
            hints: ['life insurance|assurance']
            before: ['is authorised|authorized|regulated', 'registered in england|scotland', abn]
            after: ['issued|underwritten|insured|provided by', 'we|us|our|company|insurer means|refers-to']
            places: [new york, north america, hong kong, new zealand, south africa]
            joins: [and]
            stops: [the, this, by, of, for, from, to, with, about, contact, visit, office, address, between, at, call, why, dear, copyright, name, plan]
            never: ['bank|broker|brokers|ombudsman|council|authority|act|agency|trustee|trustees|holdings']
            common: ['life|insurance|assurance|company|co|corporation|@company|individual|group|term|whole|savings|linked|non|participating|health|general|a|an|our|your|pension|level|universal|unit']
            noise: [ltd, limited, co, company]
        product_family:
          type: string
          enum: [TERM, ENDOWMENT, WHOLE_LIFE, ULIP, ANNUITY, HEALTH]
          description: The kind of product
          x-required: true
          x-cues:
            front: true
            ignore: ['other|another|any .. @policy', 'convert*|conversion ... to|into ... policy|plan|insurance', 'purchase|buy .. annuity']
            options:
              ULIP: {sure: ['unit-linked|investment-linked|variable-universal|variable-life|投資相連 ... @policy', 'investment risk ... borne by'],
                likely: [ulip, unit-linked, 'fund management charge']}
              ANNUITY: {sure: ['immediate|deferred|general|fixed|life|lifetime|individual|group|linked|participating annuity savings? plan|product|contract|policy'], likely: ['annuity plan|product|contract', 年金], hints: [annuitant]}
              HEALTH: {sure: ['health|medical|hospital|hospitalisation|hospitalization|cancer|critical-illness|disability-income|income-protection insurance|protection|indemnity|benefit? plan|product|policy',
                'individual|group ... health .. plan|product'], likely: ['health|medical insurance', mediclaim, 危疾, 'critical illness protection|insurance'], hints: ['critical illness', hospitali*]}
              TERM: {sure: ['pure risk|protection|term', 'term life? insurance|assurance|plan|policy|cover', 'return of premium? term'],
                likely: ['level|decreasing|renewable|convertible|increasing term|cover', 'term life', 'protection plan', 定期壽險], hints: ['terminal illness', 'no cash|cash-in|maturity value|benefit']}
              WHOLE_LIFE: {sure: ['whole of? life insurance|assurance|participating? plan|product|policy|insurance|assurance', 'universal life'], likely: ['permanent life insurance', 終身壽險], hints: ['whole of? life']}
              ENDOWMENT: {sure: ['endowment|money-back|moneyback insurance|assurance|life? plan|product|policy|insurance|assurance'], likely: [endowment, 'savings life? insurance? plan|product|policy', 儲蓄], hints: ['maturity benefit']}
        variant_code:
          type: string
          description: The base product's regulator id (in India, the UIN), else its form number
          x-cues:
            finder: code
            shapes: ['\d{3} ?[NLG] ?\d{3} ?V ?\d{2}', '[A-Z]{3}[HP][LA][IG][PT]\d{5}V\d{6}', '\bICC\d\d[ -]?[A-Z0-9][A-Z0-9.-]*[A-Z0-9]']
            labels: [uin, 'unique identification number|no', 'policy|contract form', 'form number|no|series', 'product|plan code', '^ form']
        line_of_business:
          type: string
          description: For example individual life, group life, pension
          x-support: inferred
          x-cues:
            front: true
            options:
              group life: {sure: ['group .. term|life|credit|micro|savings ... plan|product|policy|scheme'], likely: ['master policy*']}
              group health: {sure: ['group ... health|medical ... plan|product|policy']}
              pension: {sure: ['pension|retirement|annuity .. plan|product|contract']}
              individual health: {sure: ['individual .. health .. plan|product|policy'], likely: ['health|medical|critical-illness insurance|plan']}
              individual life: {likely: ['individual ... life|savings|term|risk|endowment', 'life individual'], hints: ['life insurance|assurance']}
        jurisdiction:
          type: object
          properties:
            country_code:
              type: string
              format: country
              description: ISO 3166-1 alpha-2, from the regulator, address or governing law
              x-cues:
                options:
                  IN: {sure: [irdai, irda, 'insurance regulatory and development authority', 'laws .. in|of india', 'insurance act 1938'], likely: ['government of india'], hints: [india, mumbai]}
                  GB: {sure: ['financial conduct authority', 'law of england|scotland', 'english law', 'registered in england|scotland'], likely: ['financial services compensation scheme'], hints: [united kingdom, uk]}
                  US: {sure: ['internal revenue code', 'state insurance department', 'department of insurance', 'interstate insurance product'], likely: [naic, fdic, 'law of the state', 'home office ... state'],
                    hints: [united states, usa, 'a stock|mutual company', 'texas|california|connecticut|massachusetts|nebraska|iowa|ohio|illinois|pennsylvania|minnesota|wisconsin|indiana|new-jersey',
                     'federal income tax', 'new york', incontestab*]}
                  HK: {sure: ['laws of the? hong kong', 'hong kong insurance authority', 'insurance authority of hong kong', 保險業監管局], likely: ['in hong kong', 'hong kong limited', 香港], hints: [hong kong]}
                  SG: {sure: ['monetary authority of singapore', 'singapore deposit insurance', 'laws of singapore'], likely: [sdic], hints: [singapore]}
                  AU: {sure: ['australian prudential regulation', 'australian financial complaints', afsl], likely: [apra, abn], hints: [australia*]}
                  CA: {sure: ['superintendent of financial institutions', assuris], hints: [canada]}
                  NZ: {sure: ['laws of new zealand', 'reserve bank of new zealand'], hints: [new zealand]}
                  IE: {sure: ['central bank of ireland', 'irish law', 'laws of ireland'], hints: [dublin]}
                  MY: {sure: ['bank negara', 'laws of malaysia', pidm], hints: [malaysia]}
                  ZA: {sure: ['financial sector conduct authority'], hints: [south africa]}
                  PH: {sure: ['laws of the? republic-of-the? philippines'], hints: [philippines]}
                  AE: {sure: ['central bank of the uae'], hints: [united arab emirates, dubai]}
            regulator:
              type: string
              description: The insurance regulator, as named in the document
              x-cues:
                as_written: true
                options:
                  named: {sure: ['insurance regulatory and development authority of-india?', 'financial conduct authority', 'monetary authority of singapore', 'australian prudential regulation authority',
                    'bank negara malaysia', 'central bank of ireland', 'financial sector conduct authority', 'office of the superintendent of financial institutions', 保險業監管局],
                    likely: ['prudential regulation authority', 'insurance authority|commission', 'department of insurance|financial-services', 'state? insurance department'], hints: [irdai, irda, apra, fca]}
        currency:
          type: string
          format: currency
          description: ISO 4217 currency of the benefits
          x-cues:
            labels: ['policy|plan|contract? currency', 'payable|paid|expressed|denominated in']
            options:
              INR: {likely: [inr, rupee, '₹', 'rs|` #'], hints: [rs, lakh, crore, irdai]}
              GBP: {likely: [gbp, sterling, '£']}
              EUR: {likely: [eur, euro, '€']}
              HKD: {likely: [hkd, 'hk-$', 'hong kong dollar', 港元]}
              USD: {likely: [usd, 'us-$', 'us|u-s|united-states dollar|currency', 'currency|money of the united states', 美元]}
              SGD: {likely: [sgd, 's-$', 'singapore dollar']}
              AUD: {likely: [aud, 'australian dollar|currency']}
              CAD: {likely: [cad, 'canadian dollar|currency']}
              NZD: {likely: [nzd, 'nz-$', 'new zealand dollar']}
              MYR: {likely: [myr, 'rm #', ringgit]}
              ZAR: {likely: [zar, 'south african rand']}
              PHP: {likely: ['php #', 'philippine peso', '₱']}
              AED: {likely: [aed, dirham]}
            fallback: {by: product_context.jurisdiction.country_code, cue: '$|dollar', values: {US: USD, AU: AUD, CA: CAD, NZ: NZD, SG: SGD, HK: HKD}}
    eligibility:
      type: object
      properties:
        entry_age_min:
          type: number
          description: Lowest age at entry of the life assured or annuitant. An age under one year (30 days) is 0
          x-unit: years
          x-envelope: min
          x-cues:
            bound: min
            range: [0, 100]
            labels: ['@entry', 'age .. at|on entry|issue|inception|commencement', 'age when|to|for .. apply*|buy*|start*|join*|take-out', '^ at? entry']
            hints: ['age|aged']
            rivals: ['@maturity|@term|@ppt|@period|@sum', 'age .. at|on maturity|vesting|expiry', 'age ... at the? end', '^ at? maturity|vesting', 'cover ceas*|ends|expires', premium, 'proposer|policyholder|policy-owner|policyowner|owner|nominee|appointee',
              'age .. of|for the? proposer|policyholder|policy-owner|policyowner', 'proposer|policyholder|policyowner @entry|age']
            statements: ['you|applicant|applicants|member|members|insured|assured must|need-to|should|have-to be ... between|aged|age|least .. #', 'apply|eligible|available|open ... aged|age|between .. # years? old? to|and|through? age? #', 'must ... aged|between .. # years? to|and #', 'between the? ages of? # and # ... apply|eligible|join|buy',
              'aged|age between|from? # years? to|and? # ... apply|eligible|join|buy', 'you|applicant must be ... # .. to apply|buy']
            open: [lifelong]
            ignore: ['# years? minus|less? the|your? @entry', 'minus|less the|your? @entry|age']
            sections: [eligib*, 'at a? glance', parameters, 'boundary conditions', 'who can|is', 'can i apply', 'key facts|product-facts', 'product|plan specifications|snapshot|summary|details|overview|information']
            avoid: [rebate, discount, multiple, charge, rate, 'can be exercised', 'childrens|child cover|benefit']
        entry_age_max:
          type: number
          description: Highest age at entry of the life assured or annuitant
          x-unit: years
          x-envelope: max
          x-cues: {like: eligibility.entry_age_min, bound: max}
        maturity_age_max:
          type: number
          description: Highest age at maturity, vesting or end of cover
          x-unit: years
          x-envelope: max
          x-cues:
            bound: max
            lone: 0.7
            beside: eligibility.entry_age_max
            range: [18, 125]
            labels: ['@maturity', 'age .. at|on the? maturity|vesting|expiry', 'age ... at|on the? end|expiry of the? policy|cover|plan|term term?', '^ at maturity|vesting|expiry', 'cover|coverage ceas*|expiry|end|ends at? age', 'age .. cover|policy|plan ends|ceases|expires']
            rivals: ['@entry|@term|@ppt|@period|@sum', 'age at the? end of? the? @ppt', 'premium ceasing|cessation age', premium]
            statements: ['@policy must|will end|finish|expire|cease ... before|by|at|on .. age-#|#-th-birthday|#-st-birthday', 'covered|cover|coverage|protection|protected|renewable ... up-to|upto|until|till|to the? age of? #',
              '@term .. up-to|until|till|to age #', '@policy end|expire|cease|terminate* ... turn|reach*|attain* the? age? of? #']
            sections: [eligib*, 'at a? glance']
            avoid: [rebate, discount, charge, 'can be exercised', 'child|children', 'new policy', waiver]
        minimum_sum_assured:
          type: number
          description: Lowest sum assured in plain units (2 lakh is 200000). Not a premium or purchase price
          x-unit: money
          x-envelope: min
          x-cues:
            bound: min
            lone: 0.4
            beside: eligibility.entry_age_max
            range: [1000, 1.0e+12]
            labels: ['@sum', 'amount .. you can apply|insure', 'level of cover']
            hints: ['cover|coverage|death-benefit', 'monthly? benefit $']
            rivals: ['premium|purchase-price|annuity|income|instalment|installment|withdrawal|loan|contribution|payout|@entry|@maturity|@term', 'multiples of', 'increments|steps of', '@paid-up ... @sum', 'accident* .. benefit|@sum']
            statements: ['cover|coverage|@sum starts|starting from|at @currency #', 'apply|choose|select ... cover|@sum ... between|from .. # ... #', 'cover|coverage|@sum from|between @currency # to|and @currency? #']
            ignore: [ 'per @currency? #', 'every|each @currency? #']
            sections: [eligib*]
            avoid: [rebate, discount, band, charge, 'increase|decrease|reduction|reduced', '# % of the? basic? @sum', '@sum range|slab|multiple $', 'child|children|funeral', 'aggregate|across all', 'new policy']
        maximum_sum_assured:
          type: number
          description: Highest sum assured in plain units. "No limit" and a multiple of the premium are null
          x-unit: money
          x-envelope: max
          x-cues: {like: eligibility.minimum_sum_assured, bound: max}
        policy_term_min_years:
          type: number
          description: Shortest policy term. Not the premium paying term
          x-unit: years
          x-envelope: min
          x-cues:
            bound: min
            lone: 0.5
            beside: eligibility.entry_age_max
            range: [0, 100]
            labels: ['@term']
            hints: [term, tenure]
            rivals: ['@entry|@maturity|@ppt|@period|@sum', age, premium]
            statements: ['choose|select ... term|cover|period ... between|from|of .. # ... # years', '@policy can last|run ... # ... # years', 'available|offered in|for|with ... # year terms|periods']
            open: ['# years? minus|less? the|your? @entry', '# years? minus|less the|your? age', 'to|till|until|up-to|upto # years? of age', 'whole of? life', lifetime]
            ignore: ['# th|st birthday', '@ppt plus? # years? $', 'first|last # years']
            sections: [eligib*, 'at a? glance']
            avoid: [rebate, discount, charge, rate, 'can be exercised', 'outstanding|remaining|balance|residual .. term', 'surrender|loyalty|addition', '^ policy year']
        policy_term_max_years:
          type: number
          description: Longest policy term. A bound given only as a formula is null
          x-unit: years
          x-envelope: max
          x-cues: {like: eligibility.policy_term_min_years, bound: max}
    benefits:
      type: array
      description: The benefits of the base product
      x-cues:
        finder: topics
        titles: ['accidental? death|maturity|survival|vesting|income|disability|disablement|hospitalisation|hospitalization|surgical|surgery|ambulance|funeral benefit|cover|payout|proceeds',
          'benefit payable? on|at death|maturity|survival|vesting', 'benefit payable? at the? end of the? @term', 'critical|terminal|serious|major illness|disease benefit|cover', 'total and? permanent disab*', 'waiver of premium', 'premium waiver benefit',
          'hospital cash', 'day care .. benefit|treatment', 'annuity benefit|options|payout', '^ on death|maturity|survival $', 'guaranteed income|additions', 'loyalty additions', 'in-patient|inpatient .. treatment|benefit',
          'cancer|cardiac|maternity|intensive-care|personal-accident|personal-accidental|money-back benefit|cover', 'partial permanent disab*', 'permanent total|partial disab*', 'return of premium|purchase-price benefit|option $']
        sections: ['^ key|main|plan|policy|product|your|additional|other|inbuilt|in-built|built-in? benefit payable? $', 'benefit payable? under|of the|this|your .. @policy', '^ what @is|we|you .. cover|covered|pay for? $', '^ benefit in detail', '^ additional|other benefit for|available', '^ benefit payable under', '^ summary|schedule|table of benefit', '^ benefit schedule|summary|table $']
        hints: ['benefit|cover|payout|waiver $']
        never: ['surrender|withdrawal|discontinu*|lapse*|loan|rider|bonus|discount|rebate|grace|@revive|@free-look|charge|eligib*|illustration|termination|payment-of|mode|note|remark|definition|change|increase|reduction|reduced',
          'exit|break|holiday|wellness|profit|recipient|cessation|renewal|replacement|duplication|estimated|total-premium', '^ how|why|when|what|who|if|we', '^ @currency|#']
        common: ['benefit|cover|coverage|payout|payable|option|proceeds|@policy|key|main|additional|other|inbuilt|in-built|built-in|your|our|life|basic|base|in-case|event|under|during|term|assured|insured|guaranteed|sum|amount']
        needs: [pay*, paid, receive*, waive*, 'equal to', 'higher|highest of', reimburs*, added, get]
        support: ['higher|highest|greater|greatest|sum of', '# %|times', 'equal to', '@sum', 'fund value']
        denies: ['no .. benefit', 'not @offered']
        defines: ['^ .. means|refers-to']
        avoid: [exclusion, settlement, instalment, installment, option-to, '@paid-up', claim, tax, limit, conditions]
        ends: ['surrender|premium|premiums|exclusion|loan|grace|revival|rider|eligibility|charges|tax|option']
        kinds: {death: [death], maturity: ['maturity|vesting', 'end of the? @term'], critical_illness: ['critical illness'], annuity: [annuity]}
        statements:
          death: ['if|on|upon|in-case-of|in-the-event-of ... die|dies|death|demise .... pay|paid|payable', 'pay|paid ... if|when|on|upon ... die|dies|death']
          maturity: ['on|at|upon survival|maturity .... pay|paid|payable']
          critical_illness: ['pay|paid|payable .... diagnos* ... critical illness', 'diagnos* ... critical illness .... pay|paid|payable']
          annuity: ['annuity ... payable|paid ... life']
      items:
        type: object
        properties:
          benefit_type:
            type: string
            enum: [death, maturity, survival, disability, critical_illness, annuity, hospitalisation, other]
            x-cues:
              in_title: true
              otherwise: other
              options: {death: ['death|die|dies|demise', loss of life], maturity: ['maturity|vesting', 'end of the? @term'], survival: ['survival|income|money-back'], disability: [disab*], critical_illness: ['critical|serious|major illness|disease'],
                annuity: [annuity], hospitalisation: ['hospital*|surg*|day-care|in-patient|inpatient']}
          description:
            type: string
            description: What is paid, and on what event
            x-support: summary
            x-cues: {finder: text, sentences: 1}
          payout_formula:
            type: string
            description: How the amount is worked out
            x-support: summary
            x-cues:
              statements: ['higher|highest|greater|greatest|sum|lower|lesser of', '# % of', '# times', 'equal to']
              support: ['higher|highest|greater|greatest of']
              labels: ['pay|receive .. @sum|fund-value|purchase-price', '@sum|fund-value|purchase-price .. plus|along-with|payable|paid', 'pay|contribute @currency #']
          waiting_period:
            type: string
            description: The time before this benefit can be claimed
            x-support: summary
            x-cues: {statements: ['waiting|qualifying|deferred period ... # @time', '# @time .. waiting|qualifying period']}
    premium_structure:
      type: object
      properties:
        payment_types_allowed:
          type: array
          description: All the ways of paying that the product offers
          items: {type: string, enum: [single, regular, limited]}
          x-envelope: any
          x-cues:
            labels: ['@ppt', 'premium payment|paying option|type|mode|frequency', 'premium|payment type|option|mode']
            window: 0.2
            repetition: 0.08
            avoid: ['top-up|topup', 'annuity ... purchase*|proceeds', 'purchase|buy ... annuity']
            options:
              single: {likely: ['single pay|premium|payment', 'one-time|lump-sum premium|pay', 'pay premiums|only|just .. once', 'pay once', 整付], hints: ['purchase price ... annuity'], faint: [single]}
              regular: {likely: ['regular pay|premium|payment', 'one-year|yearly|annually renewable', 'regular ... limited|single pay|premium', 'same-as|equal-to|equals the? @term', 'premium ... throughout the? whole|entire|full? term|@term', 'pay premiums ... over|for the whole|entire|full? term|@term'],
                faint: [regular], hints: ['premium ... payable|paid|pay|due ... @frequency', 'pay .. premium .. @frequency|each-month|every-month', '@frequency premium']}
              limited: {likely: ['limited pay|premium|payment|period|term', 'limited ... regular|single pay|premium', '#-pay', '^ @ppt years? #', 'pay .. premium .. for only|just? # years', 'premium @is? payable|paid for only? # years', 'pay for only|just # years'], faint: [limited]}
            numbers: {limited: premium_structure.premium_payment_term_years}
            ignore: ['single life|lump|claim', '@policy|company|co|insurance|pte|life limited', 'limited to', 'regular income|interval|basis|payout']
        payment_type:
          type: string
          enum: [single, regular, limited]
          description: The first that the product offers of regular, limited, single
          x-cues: {finder: first, of: premium_structure.payment_types_allowed, order: [regular, limited, single]}
        premium_payment_term_years:
          type: number
          description: Years for which premiums are paid, only where the product has exactly one such term
          x-unit: years
          x-cues:
            range: [2, 100]
            labels: ['@ppt']
            rivals: ['@entry|@maturity|@term|@period|@sum', age, premium]
            open: ['same-as|equal-to the? @term', 'regular|single pay|premium']
            sections: ['at a? glance']
            avoid: [rebate, discount, charge, 'surrender|@paid-up|loan']
        frequencies_allowed:
          type: array
          description: Frequencies of premiums, not of payouts. Empty where there is only a single premium
          items: {type: string, enum: [annual, half_yearly, quarterly, monthly]}
          x-envelope: any
          x-cues:
            listed: true
            window: 0.12
            unless: {premium_structure.payment_types_allowed: [single]}
            labels: ['premium payment|paying? mode|frequency|method', 'mode|frequency of premium? payment?', 'payment mode|frequency', '^ mode|frequency $', 'premium .. can|may|must|will be paid|payable',
              'premium @is? payable|paid|due', 'pay .. premium', 'you can|may pay', 'option|choose to pay']
            goes_with: {annual: [half_yearly, quarterly]}
            doubt: [grace]
            needs: [premium, mode, 'payment frequency', 'you can|may pay', 保費]
            avoid: ['annuity|income|payout|benefit|instalment|installment|withdrawal payment|payout? mode|frequency|option', 'annuity|income|payout|benefit|instalments|installments|proceeds .. @is? paid|payable|received',
              'mode|frequency of the? annuity|income|payout|instalment|installment', 'receive ... income|annuity|instalments', compound*, 'systematic|transfer']
            ignore: ['annual|yearly|monthly income|statement|bonus|anniversary|rate|interest|renewable|review|dividend', 'non monthly|annual|yearly']
            options: {annual: ['yearly|annual|annually|once-a-year|每年|年繳'], half_yearly: ['half-yearly|halfyearly|half-year|semi-annual*|semiannual*|six-monthly|bi-annual*|每半年|半年繳'],
              quarterly: ['quarterly|每季|季繳'], monthly: ['monthly|each-month|every-month|每月|月繳']}
        grace_period_days:
          type: number
          description: The longest grace period for paying a premium. A month is 30 days
          x-unit: days
          x-envelope: max
          x-cues:
            range: [7, 120]
            reach: 45
            labels: ['grace period', 'days of grace', 'period of grace', 'grace', 寬限期]
            rivals: ['@free-look|@revive|notice']
            statements: ['# days .... as a? grace', 'premium ... not|unpaid|isnt ... within|for|after # days ... due', 'you have|get ... # days ... to pay ... premium', 'premium ... overdue|unpaid|outstanding ... # days',
              'dont|not pay ... premium ... within # days', '# days ... to pay the|any|your? missed|overdue|outstanding|unpaid']
            support: ['premium|@frequency']
            sections: [grace]
    policy_lifecycle:
      type: object
      properties:
        lapse_condition:
          type: string
          description: When the policy lapses
          x-support: summary
          x-cues:
            finder: summary
            statements: ['if|unless|when|where|in-case ... premium|payment .... lapse*', 'lapse* ... if|unless|when ... premium|payment', 'not|unpaid|non-payment|discontinu* .... @policy .. lapse*',
              'cancel|end|terminate ... if ... premium ... not|unpaid', 'if ... premium ... not|unpaid .... @policy .. end|terminate*|cease|discontinu*']
            labels: ['shall|will|would lapse', 'grace period ... discontinu*', 'discontinu* ... non-payment']
            support: [grace]
            avoid: ['not lapse']
        revival_period_months:
          type: number
          description: The window to revive or reinstate a lapsed policy
          x-unit: months
          x-envelope: max
          x-cues:
            range: [1, 120]
            reach: 14
            labels: ['revival|reinstatement period|window', 'period of|for revival|reinstatement', '^ policy? revival|reinstatement of? the|a? lapsed? policy? $']
            rivals: ['grace|@free-look|lock-in|suicide|waiting|notice']
            statements: ['@revive .... within|during|up-to .. period? of? # ... year|month|day', 'within .. period? of? # .. year|month .... may|can|apply|request|right|option ... @revive']
            support: ['unpaid|lapse*|default|discontinuance|missed|due-date|grace']
            sections: ['@revive']
            avoid: [suicide, 'called in question', 'fraud|misstatement|misrepresentation|contest*|incontestab*', 'waiting period', diagnos*, 'communicate|intimation ... within']
        free_look_days:
          type: number
          description: The longest free-look or cooling-off period
          x-unit: days
          x-envelope: max
          x-cues:
            range: [7, 90]
            reach: 30
            labels: ['@free-look']
            rivals: ['grace|@revive']
            statements: ['return*|cancel* .... within .. period? of? # .. days ... receipt|receiv*|deliver*|get|start*|commenc*|issue*', 'within .. period? of? # .. days ... receipt|receiv*|deliver* .... return|cancel',
              'period of # days ... receipt|receiv* .... review', '# days ... to change your mind', 'change your mind ... # days']
            support: ['receipt|receiv*|deliver*']
            sections: ['@free-look', 'change your|my mind']
            avoid: ['complaint|grievance|claim-form|assignment|ombudsman', 'refund* ... within # days ... request', 'request ... processed']
        paid_up_allowed:
          type: boolean
          description: Whether any option gives a paid-up value
          x-envelope: any
          x-cues:
            labels: ['reduced? @paid-up value|benefit|option|insurance?']
            affirms: ['become|becomes|made|make|convert*|continue*|subsist*|acquire*|eligible|treated|deemed|kept ... reduced? @paid-up', '@paid-up value|sum|benefit|death|maturity|insurance ... @is|equal|calculated|shall']
            hints: ['reduced @paid-up', '@paid-up value|policy|sum|insurance']
            denies: ['no .. @paid-up', 'no ... or|and|nor @paid-up', 'not acquire|have|offer|provide ... @paid-up', 'cannot be made|converted .. @paid-up']
            avoid: ['@paid-up additions|capital|share']
            sections: ['@paid-up|non-forfeiture|nonforfeiture']
        surrender_allowed:
          type: boolean
          description: Whether any option gives a surrender value
          x-envelope: any
          x-cues:
            labels: ['surrender value|benefit|option?', '@cash']
            affirms: ['can|may|option-to|right-to|able-to .. surrender*|cash-in', 'acquire*|pay|receive|eligible|entitled|builds|has ... @cash', '@cash .. @is .. higher|equal|payable|paid|calculated|acquired|available', 'on|upon surrender .... pay|paid|payable']
            hints: ['guaranteed|special @cash', '@cash']
            denies: ['no .. @cash', 'no ... or|and|nor @cash', 'no surrender ... @offered', 'not|doesnt|never .. acquire|have|offer|provide|build|accumulate|pay ... @cash', 'cannot be surrendered', 'surrender .. not be? @offered']
            avoid: ['assign*|nominat*']
            sections: ['surrender|@cash']
        loan_available:
          type: boolean
          description: Whether any option gives a policy loan
          x-envelope: any
          x-cues:
            labels: ['policy? loan facility|option|provision?']
            affirms: ['loan facility? ... @is? available|allowed|granted|availed|permitted|taken|obtained', 'can|may|option-to|able-to|eligible ... take|avail|obtain|apply|request|get|for .. loan', 'can|may borrow',
              'liquidity ... loan', '@max .. loan ... %', 'loan ... # % of ... @cash', '@insurer will|may lend|grant .. loan?']
            hints: ['policy loan', 'loan interest|facility|value', 'outstanding loan']
            denies: ['no .. loan', 'no facility of|for loan', 'loan ... not be? @offered|granted', 'not .. offer|provide|allow|grant|eligible|entitled|take|avail ... loan', 'cannot borrow']
            avoid: ['home|housing|mortgage|education|car|bank|personal|business loan', 'assign*']
            sections: [loan]
    bonuses:
      type: object
      properties:
        bonus_types:
          type: array
          description: Participating bonuses only. A final additional bonus is terminal; guaranteed and loyalty additions are no bonuses
          items: {type: string, enum: [reversionary, terminal, cash]}
          x-envelope: any
          x-cues:
            avoid: ['assign*|nominat*']
            unless_front: ['non par|participating|profit', 'without profit']
            options:
              reversionary: ['reversionary .. bonus', 'compound|annual|regular bonus', 歸原紅利, 復歸紅利]
              terminal: ['terminal|final|maturity|special bonus|dividend', 'final additional|addition bonus', 終期紅利, 終期分紅]
              cash: ['cash bonus|dividend', 'annual dividend', 'dividend ... in cash', 週年紅利]
        bonus_description:
          type: string
          description: How bonuses are declared and paid
          x-support: summary
          x-cues:
            finder: summary
            sentences: 2
            requires: bonuses.bonus_types
            statements: ['bonus|dividend ... @is declared|added|credited|determined', 'declare|credit ... bonus|dividend', 'participate*|share in .. profit|surplus']
            labels: ['reversionary|terminal|cash|final-additional bonus']
    exclusions:
      type: array
      description: Every exclusion of the base product, one item each
      x-cues:
        sections: ['exclusion|exceptions', '^ general|benefit|policy|key? limitations|restrictions of|on|to? cover|coverage|benefits? $', '^ suicide', 'what|things ... not covered|cover|pay|insured', 'what isnt|arent covered', 'when|what we wont|will-not|dont pay|cover', 'excluded conditions|risks|expenses', 不保事項]
        leads: ['we|company|insurer|corporation|@policy .. not|wont|dont|doesnt .. pay|cover|liable', '@is|shall|will not be? covered|payable|admissible', 'shall|will not be paid', 'no .. benefit|claim|payment .... payable|paid|made', 'following .. exclusion', 'exclusion|excluded|excludes ... $']
        single: [suicide]
        hints: ['not|wont be? pay|paid|payable|cover|covered|available|admissible|liable .... caused|arising|arises|resulting|results|due-to|result-of|attributable|self-inflicted|pre-existing|war',
          'no .. benefit|claim .... payable|paid|admissible .... caused|arising|resulting|due-to|result-of|pre-existing|first-#|waiting-period', '@is excluded from|under the|this? @policy|scope',
          'waiting|lien|qualifying period .... no|not|wont .. pay*|paid|cover*|benefit|claim', 'not|wont be? pay|paid|payable|covered .... within|during the? first # @time', 'pre-existing .... not|wont|excluded',
          'we will-not|wont|do-not|dont pay|cover .. if|for']
        never: ['tax|taxes|gst|premium-is|rider-premium|loan|nominee|nomination|assignment|bonus|surrender|interest']
        announces: ['following|below|as-under|as-follows']
        groups: ['exclusion|exceptions', '^ waiting periods $', 'not covered', 'applicable for|to']
        statements: ['suicide|own-life .... within|during|before|first .. # ... @time', 'within|during|first .. #? ... @time .... suicide|own-life', 'suicide .... first year', '# 年內 ... 自殺']
        not_items: ['^ note', 'please? refer|see', '^ for ... details', 'no other? exclusion', '^ there are no', '^ nil|none $']
        ends: ['@free-look|grace|@revive|nomination|assignment|tax|taxes|loan|surrender|grievance|complaint|disclaimer|definitions|termination|rebates|annexure', '^ general|other|standard? terms and conditions', '^ section 41|45', '^ general conditions',
          'claim|claims procedure|process', 'how to', 'making a claim', 'assessing|making .. claim', 'about us', 'age admitted|admission', illustration]
        avoid: ['above definition', 'this definition', 'for the purpose of', 'contents|index', 'subject to .. exclusions']
      items:
        type: object
        properties:
          description:
            type: string
            description: What is excluded
            x-support: summary
            x-cues: {finder: text}
          applicable_period_months:
            type: number
            description: Months for which the exclusion applies; null where it is permanent
            x-unit: months
            x-cues:
              range: [0.4, 120]
              pick: first
              labels: ['waiting period']
              # A survival period, a look-back or a deadline after an accident does not end the exclusion.
              ignore: ['within # @time of|after|from ... diagnos*|meeting|accident|injury', '# @time prior|preceding']
              statements: ['within|during|in|for|before|until the? expiry-of|end-of? a|the? first|initial? period? of? # .. year|month|day', 'within|during|in the first policy? year', 'within a year', '# 年內', '# @time waiting period']
    tax_and_regulatory:
      type: object
      properties:
        tax_benefits_summary:
          type: string
          description: The tax benefits, as stated
          x-support: summary
          x-cues:
            finder: summary
            sentences: 2
            statements: ['tax benefit|relief|deduction|exemption ... @offered|as-per|under|subject|eligible', 'eligible|qualify|entitled|avail ... tax benefit|relief|deduction', 'free of|from .. tax', 'tax free|exempt|deductible', 'section 80|10 c|d|ccc|10']
            labels: ['income|inheritance tax', 'tax benefit|relief|advantage']
        regulatory_notes:
          type: string
          description: The statutes and regulations that apply, as stated
          x-support: summary
          x-cues:
            finder: summary
            sentences: 3
            statements: ['authorised|authorized|regulated|licensed by ... authority|department|commission|bank|apra|asic',  'governed by ... law', 'provisions of section # of the? insurance act', 'protected under|by ... scheme', 'accordance with ... regulations']
            labels: ['insurance act|ordinance|code', 'compensation scheme']
            avoid: ['practitioner|doctor|hospital']
