id: pc
version: 1
title: Property and casualty policies, quotes and certificates
templates: pc-lines
instructions: >-
  The document is a property or casualty policy, quote, certificate or application. Declarations and schedules outrank
  the form's wording, and an endorsement outranks both: report what is in force, and what it replaced as superseded.
  A value that the document does not state is null. "As shown in the Declarations", a blank slot of a form and a figure
  from a worked example are no values. Amounts are plain numbers, and dates are ISO 8601. Where the document holds several
  policies, as a certificate may, the first one's carrier, number and dates are the values, and the others' are options.

agents:
  - name: carrier_info
    keys: [carrier_info]
    instructions: >-
      The carrier is the company that bears the risk, by its full legal name: not a brand that only sells the policy, an
      agency, a regulator, or the publisher of a standard form.
    search:
      - insurance company, insurer, underwritten by, issued by
      - NAIC number and A.M. Best rating
      - producer, agent, broker, managing general agent, underwriter
  - name: named_insured
    keys: [named_insured]
    instructions: Take the first named insured, or the applicant. A definition of "you" or "insured" names nobody.
    search:
      - named insured, policyholder or applicant, with mailing address
      - form of business, FEIN, SIC and NAICS codes
      - additional insured, name of person or organization
  - name: declarations
    keys: [declarations]
    instructions: >-
      A bare wording is a policy. A quote's proposed dates are its effective and expiration dates, and the last day on
      which it can be accepted is the quote's expiration date. Subjectivities are what must be supplied or done before
      cover is bound; underwriting conditions are the terms on which it is offered. Any business package is businessowners.
      A proposal for several policies is a quote, and has every line of business that it prices.
    search:
      - declarations or schedule, policy number, policy period, effective and expiration dates
      - quote number, quote valid until, subject to receipt before binding, conditions of the quote
      - schedule of forms and endorsements
      - insured vehicles, drivers, locations, dwelling, classifications
    sections: [declarations, policy schedule, forms and endorsements, schedule of forms, subjectivities, underwriting conditions, quote conditions]
  - name: coverage_limits
    keys: [coverage_limits]
    instructions: >-
      Give one item for each limit: "25,000 each person / 50,000 each accident" is two. Where an endorsement changes a
      limit, give it once, with the amount in force. A premium is no limit. Leave out cover that was not bought. The stated
      value of a scheduled vehicle is no limit, and a limit that several vehicles share is given once.
    search:
      - limits of insurance or liability, each occurrence, aggregate, sum insured
      - deductible, excess or retention
      - endorsement that amends, increases or reduces a limit
    sections: [declarations, limits, coverages, schedule, sums insured, cover summary, endorsement]
  - name: endorsements
    keys: [endorsements]
    instructions: List each endorsement whose text is in the document, with what it changes.
    search:
      - this endorsement changes the policy
      - endorsements that apply, amendment, rider
    sections: [endorsement, amendment]
  - name: exclusions
    keys: [exclusions]
    instructions: >-
      List every exclusion, general or of one section, once, with its own sub-items and exceptions in its content.
      Say which section or coverage it applies to.
    search:
      - exclusions, this insurance does not apply to
      - what is not covered, we will not pay for
    sections: [exclusions, exceptions, not covered, do not cover, not insured, will not pay]
  - name: conditions
    keys: [conditions]
    instructions: List each condition of the policy once, by its own title.
    search:
      - policy conditions, cancellation, other insurance, subrogation
      - duties after a loss, notice of claim
    sections: [conditions, general provisions, duties]
  - name: premium_breakdown
    keys: [premium_breakdown]
    instructions: >-
      The total premium is the stated total for the whole policy term: never an instalment, and never a sum of your own.
      Of a proposal for several policies it is the grand total, not one policy's. Lines are the premiums of single coverages, without subtotals.
    search:
      - total premium, annual premium, premium for each coverage
      - taxes, surcharges and fees
      - payment plan, instalments, rating basis, subject to audit
    sections: [premium]
  - name: loss_history
    keys: [loss_history]
    instructions: List the insured's own past claims. Examples of how a claim would be paid are none.
    search:
      - loss history, prior claims, date of loss, amount paid and reserved
      - experience modification factor
    sections: [loss history, claims history, loss run, prior losses, previous claims]
  - name: supplementary
    keys: [supplementary]
    instructions: Costs and fees are charges beside the premium, such as for cancelling or changing the policy.
    search:
      - to report a claim, telephone, claims administrator
      - how to make a complaint, ombudsman, department of insurance
      - authorised and regulated by, governing law, surplus lines notice
      - cancellation fee, administration fee
    sections: [complaint, how to claim, contact]
  - name: sections
    keys: [sections]
    strategy: layout

checks:
  - {kind: ordered, paths: [declarations.effective_date, declarations.expiration_date]}
  - {kind: sum, paths: ["premium_breakdown.lines[].amount", premium_breakdown.total_premium]}

schema:
  type: object
  $defs:
    charge:
      type: object
      properties:
        name: {type: string}
        amount: {type: number, x-unit: money}
    contact:
      type: object
      properties:
        name: {type: string, x-support: summary}
        phone: {type: string}
        email: {type: string}
    section:
      type: object
      properties:
        number: {type: string}
        title: {type: string}
        type:
          type: string
          enum: [declarations, definitions, coverage, exclusions, conditions, endorsement, claims, notice, other]
        page_start: {type: integer, x-support: inferred}
        page_end: {type: integer, x-support: inferred}
        content: {type: string, description: Its own text as Markdown, x-support: summary}
        subsections: {type: array, items: {$ref: "#/$defs/section"}}
  properties:
    carrier_info:
      type: object
      properties:
        carrier_name:
          type: string
          x-envelope: first
          description: The company that bears the risk
          x-cues:
            finder: carrier
            declared:
              as: name
              labels: ['insurer|carrier name? a?', 'name of the? insurer|carrier', 'insurance|insuring|issuing|writing|underwriting company|carrier name?',
                'coverage|insurance? is? underwritten|provided|issued|afforded by', 'policy? issued|underwritten by', 'company name? and? address?']
              needs: ['@insurer|@company|association|exchange|group|lloyds|syndicate']
              never: ['agency|agencies|broker|brokerage', '@intermediary @company? $']
              avoid: [underlying, prior, previous, current]
            trades: ['@insurer', 'automobile association']
            legal_forms: ['@company|exchange|association|society|lloyds']
            after: ['underwritten|insured|issued by the?', 'insurer|issuer is', 'we|us|our|company|insurer means|refers-to', '^ we us|our our|us?']
            support: ['underwritten|issued by', 'we|us|our means', 'is the insurer|issuer', 'authorised|authorized by', 'registered in|office', 'abn|afsl|naic', 'stock|mutual company']
            avoid: ['legal expenses|protection|services|assistance', breakdown, reinsur*, underlying, 'member|subsidiary of', previous, prior, nuclear]
            stops: &before_names ['the|this|by|of|for|from|to|with|about|contact|visit|office|address|registered|at|is|call|dear|copyright|name|issued|underwritten|policy|declarations|page|wording|schedule|welcome|certificate|insurer|we|us|our|your|if|abn|naic|table|any|other|another|each|no|an']
            never: ['agency|agencies|broker|brokerage', '@insurer .. @intermediary', 'ombudsman|council|authority|act|bureau|commission|department|holdings|scheme|program|nuclear|guaranty', 'federal deposit|emergency']
            common: ['@insurer|@company|a|an|our|your|the|this|stock|mutual|general|motor|auto|automobile|car|home|homeowners|renters|business|small|commercial|personal|property|liability|flood|standard|certificate|evidence|policy|of|and|workers|compensation|cyber|professional|umbrella|other|any|another|travel|contents|boat|farm|landlord|private|comprehensive|package|new|renewal|application|quote|national|important|excess|crime|earthquake|dwelling|condominium|proof|shop|office|public|employers|management|association|exchange|society|motorcycle|van|caravan|pet|fleet|retail|basic|product|products|directors|residential|my']
        naic:
          type: string
          x-envelope: first
          description: The carrier's NAIC company code
          x-cues: {finder: declared, as: code, digits: 5, labels: ['company|carrier? naic company? code|number|no?']}
        am_best_rating:
          type: string
          x-cues: {finder: declared, labels: ['a-m|am best rating|rated?', 'best rating', 'financial strength rating', 'carrier rating']}
        underwriter:
          type: string
          description: The person who underwrote the risk
          x-cues: {finder: declared, as: name, labels: ['underwriter name?']}
        mga:
          type: string
          description: The managing general agent or coverholder
          x-cues: {finder: declared, as: name, labels: [mga, 'managing general agent|agency|underwriter', coverholder, 'program administrator|manager']}
        broker:
          type: string
          description: The broker, agent or producer
          x-cues:
            finder: agency
            as: name
            labels: ['your? insurance|retail|local? broker|agent|agency|producer|intermediary name|information|of-record? and? address?',
              'name and? address? of? agent|broker|producer or? agent|broker?', 'agent or? broker', 'your .. agent|agency is', 'call? your .. agent|agency']
            except: named_insured.name
            # Failing both, the company that prepared the papers, unless it is the insurer.
            declared:
              as: name
              labels: ['prepared|presented|produced|serviced|service-provided by']
              needs: ['@intermediary|@company|insurance|risk|advisors|partners|group|financial']
              never: ['@insurer .. company|co|exchange', 'customer service|care', 'department|underwriter|underwriting']
            # A company that has no label is the agency if its name says so.
            unlabelled:
              trades: ['agency|agcy|brokers|brokerage', 'insurance|ins services|svcs|associates']
              legal_forms: ['@company|@intermediary']
              stops: *before_names
              common: ['@intermediary|@company|insurance|general|managing|independent|local|issuing']
              never: ['federal|state|government|licensing|protection|credit|reporting|rating|collection|environment|office']
    named_insured:
      type: object
      properties:
        name:
          type: string
          x-cues:
            finder: declared
            as: name
            labels: ['first? named insured s? name? and? mailing? address?', 'insured|policyholder|policy-holder|applicant|proposer s? name? and? mailing|postal? address?',
              'name and? mailing? address? of the? named? insured|policyholder|applicant|proposer', 'name first named insured and mailing address',
              'named entity|organization|corporation', 'parent company|organization']
            hints: ['issued|prepared|quote|proposal|quotation to|for', 'customer|client|member name?', 'account name', representing, 'name of the? driver', 'main|principal|named driver|policyholder',
              'business|trading name', 'name and? address?']
            subjects: ['^ re|subject']
            # Over an address with no label, any name but these.
            addressee: ['@insurer|@intermediary|agent|producer|bank|mortgagee|lienholder|payee|holder|office|location|premises|claims|remit|payment']
            avoid: [additional, other, location, property, vehicle, premises, signature, 'insured persons|events|amount']
        dba:
          type: string
          description: The trading name
          x-cues: {finder: trading_name, of: named_insured.name, as: name, labels: ['dba|d-b-a|t-a', 'doing business as', 'trading as|name']}
        address:
          type: string
          description: The mailing address
          x-cues: {finder: declared, as: address, beneath: named_insured.name, labels: ['mailing|postal|correspondence|insured|policyholder address'], hints: [address]}
        entity_type:
          type: string
          description: As stated, such as corporation or partnership
          x-cues: {finder: declared, labels: ['form|type of business|organization|entity', 'entity|organization type', 'legal|business entity|status|structure', 'named insured is', '^ entity'],
            needs: ['corp*|inc|llc|llp|company|partnership|individual|proprietor*|trader|trust|venture|profit|nonprofit|charity|association|ltd'], never: ['individual ... corporation']}
        fein:
          type: string
          description: Federal employer identification number
          x-cues: {finder: declared, as: code, labels: ['fein|ein', 'federal employer? tax? id|identification number|no?', 'tax id']}
        sic: {type: string, x-cues: {finder: declared, as: code, labels: ['sic code?']}}
        naics: {type: string, x-cues: {finder: declared, as: code, digits: 6, labels: ['naics code?']}}
        additional_insureds:
          type: array
          items: {type: string}
          x-cues: {finder: declared, as: name, labels: ['additional named? insured s? name?', 'name of additional insured person s? or organization s?']}
    declarations:
      type: object
      properties:
        document_type:
          type: string
          enum: [policy, quote, certificate, application]
          x-cues:
            finder: document_type
            # A model's answer needs one of these in its quote. The templates give policy_types theirs.
            options:
              policy: ['policy|declarations|wording|schedule|endorsement|form', 'product disclosure statement', 'information page']
              quote: ['quot*|proposal|indication|estimate']
              certificate: ['certificate|certify|evidence|verification', 'proof of insurance']
              application: ['application|applicant|questionnaire', 'proposal form']
        policy_types:
          type: array
          description: The lines of business
          items:
            type: string
            enum: [homeowners, renters, condo, dwelling_fire, personal_auto, personal_umbrella, personal_inland_marine, flood,
              earthquake, watercraft, recreational_vehicle, farm_ranch, mobile_home, general_liability, commercial_property,
              businessowners, commercial_auto, workers_comp, umbrella_excess, professional_liability, cyber, directors_officers, crime]
          x-cues: {finder: policy_types}
        policy_number:
          type: string
          x-envelope: first
          x-cues:
            finder: declared
            several_in: &policies ['loss_history.claims[].policy_number', 'loss_history.claims[].policy_effective_date']
            as: code
            labels: ['auto|home|insurance|master? policy|pol number|no|num|nbr|id|ref|reference', 'policy certificate number|no']
            hints: ['^ policy', '^ .. policy number|no', 'certificate|contract number|no']
            avoid: [prior, previous, expiring, renewal of, underlying, 'period|term|form|fee|premium|year|type|effective|expiration|limit',
              'questions|service|changes']
        quote_number:
          type: string
          x-cues: {finder: declared, as: code, labels: ['quote|quotation|proposal|submission number|no|id|ref|reference'], hints: ['^ quote|quotation', 'our|your? reference|ref']}
        effective_date:
          type: string
          x-envelope: first
          format: date
          description: When cover starts, or is proposed to
          x-cues:
            finder: declared
            several_in: *policies
            period: start
            labels: ['proposed|policy|coverage|cover|requested? effective|eff|inception|start|commencement date', 'policy|coverage|cover effective|eff|begins|starts|inception|start',
              'date of inception|commencement', 'effective date of the? commencement']
            hints: ['^ effective|inception|from|start|starts|begins']
            avoid: [endorsement, change, amendment, cancellation, original, retroactive]
        expiration_date:
          type: string
          x-envelope: first
          format: date
          description: When cover ends, or is proposed to
          x-cues:
            finder: declared
            several_in: *policies
            period: end
            labels: ['proposed|policy|coverage|cover? expiration|exp|expiry|end date', 'policy|coverage|cover exp|expires|ends|expiration|expiry', 'date of expiry|expiration']
            hints: ['^ expires|expiry|expiration|to|until|ends', 'renewal date']
            avoid: [quote, quotation, offer, card, license, licence]
        quote_expiration_date:
          type: string
          format: date
          description: The last day on which a quote can be accepted
          x-cues:
            finder: declared
            labels: ['quote|quotation|proposal|offer|terms is|are? valid|open|good until|through|to|thru', 'quote|quotation|proposal|offer will? expires|expire|expiry|expiration date|on?']
            hints: ['valid until|through|thru']
        currency:
          type: string
          format: currency
          x-cues: {finder: currency, dollars: {US: USD, AU: AUD, CA: CAD, NZ: NZD, SG: SGD, HK: HKD}}
        forms:
          type: array
          description: The forms and endorsements that make up the policy
          x-cues: {finder: forms, labels: ['schedule|list of forms', 'policy|applicable|attached? forms and? endorsements', 'forms schedule|list|attached|applicable', 'policy forms', 'endorsements attached|applicable']}
          items:
            type: object
            properties:
              form_number: {type: string}
              title: {type: string}
        subjectivities:
          type: array
          items: {type: string, x-support: summary}
          x-cues:
            finder: listed
            sections: [subjectivit*, 'required|requirements|needed prior-to|before|to bind*', 'binding requirements', '^ subject to $']
            leads: ['quote|quotation|proposal|offer|indication|terms|bind* .... subject to .... following', '^ subject to .... following .. $', 'prior-to|before binding', 'subject to receipt']
            ends: &quote_headings ['^ underwriting|quote|special? conditions', '^ subjectivit*', '^ premium|forms|endorsements|exclusions|payment|notice|disclaimer|loss|coverage']
        underwriting_conditions:
          type: array
          items: {type: string, x-support: summary}
          x-cues:
            finder: listed
            sections: ['underwriting|quote|quotation conditions|requirements', 'conditions of the|this? quote|quotation|offer', '^ warranties $']
            ends: *quote_headings
        line_details: {type: object, properties: {}}
    coverage_limits:
      type: array
      x-cues:
        finder: limits
        role: limit
        sections: ['^ coverage|cover|limit $', 'limit of liability|insurance|indemnity|cover', 'coverage|cover .. limit|summary|schedule', 'schedule|summary of cover|coverage|benefits', 'sum insured',
          'policy|property|liability|optional|additional|your coverage|cover $', 'most we will? pay']
        denies: ['not covered|purchased|insured|selected|taken|elected', 'no coverage|cover', 'declined|rejected']
        avoid: ['increase|increased of|by']
        never: ['payment|instalment|installment plan|option', '^ estimated|annual? cost|price $']
        # What the parts of "100,000/300,000" are.
        per_person_first: ['bodily injury', 'uninsured|underinsured|bi|um|uim']
        injury_split: [per_person, per_accident]
        split: [per_occurrence, aggregate]
      items:
        type: object
        properties:
          name: {type: string, description: The coverage and what the limit is for, x-support: summary}
          limit: {type: number, x-unit: money, description: The limit in force, x-cues: {labels: ['sum insured', 'amount of insurance'], rivals: [premium, 'increase of'], pick: largest}}
          limit_type:
            type: string
            enum: [per_occurrence, per_claim, per_person, per_accident, aggregate, combined_single, per_day, per_item, sublimit]
            x-cues:
              options:
                per_occurrence: ['each|ea|per|any-one|every occurrence|occ|event|loss|incident']
                per_claim: ['each|per|any-one|every claim|wrongful-act']
                per_person: ['each|ea|per|any-one person|employee', 'ea per', '^ person']
                per_accident: ['each|ea|per|any-one accident|acc', '^ acc']
                aggregate: ['aggregate|agg', 'policy limit', 'all claims', 'any one period']
                combined_single: ['combined single limit ... accident?', csl]
                per_day: ['each|per|a day', '^ day $']
                per_item: ['each|per|any-one|single item|article']
                sublimit: ['sublimit|sub-limit']
          deductible: {type: number, x-unit: money, description: "The deductible, excess or retention, as an amount", x-cues: {labels: ['ded|retention', 'excess $'], rivals: [premium]}}
          form_number: {type: string}
          trigger:
            type: string
            enum: [occurrence, claims_made]
            x-cues: {options: {claims_made: [claims made], occurrence: ['occurrence form|basis']}}
    endorsements:
      type: array
      x-cues: {finder: endorsements}
      items:
        type: object
        properties:
          form_number: {type: string, x-cues: {finder: form_number}}
          title: {type: string, x-cues: {finder: text, part: title}}
          type:
            type: string
            enum: [additional_insured, limit_change, exclusion, waiver_of_subrogation, loss_payee, extension, other]
            x-cues:
              otherwise: other
              options:
                additional_insured: {sure: [additional insured]}
                waiver_of_subrogation: {sure: ['waiver of .. subrogation|recovery|rights', 'waive any right of recovery']}
                limit_change: {sure: ['limit|limits|sum-insured .... @changed', 'amendment|change|increase|increased of|in|to? limits', 'limit|limits change|amendment|increase']}
                loss_payee: {likely: ['loss payee|payable']}
                exclusion: {likely: [exclusion, 'does not apply to', 'will not cover|pay']}
                extension: {likely: [extension, 'is extended']}
          content: {type: string, description: What it changes, x-support: summary, x-cues: {finder: text, part: body}}
          effective_date: {type: string, format: date, x-cues: {finder: item_date, labels: [effective, 'with effect from', 'takes effect']}}
          affected_parties:
            type: array
            items: {type: string}
            x-cues: {finder: declared, as: name, labels: ['additional insured s? name?', 'name of additional insured? person s? or organization s?', 'name of? person or organization', loss payee]}
    exclusions:
      type: array
      x-cues:
        sections: ['exclusion|exceptions', '^ general|coverage|policy? limitations $', 'what|property|losses|things ... not covered|cover|pay|insured|insure', 'what isnt|arent covered', 'when|what we wont|dont pay|cover', 'losses|perils|property|causes excluded']
        leads: ['we|insurer do|does|will|shall not .. insure|cover|pay|provide|liable|indemnify', 'we wont|dont pay|cover', 'do|does not apply to', 'not covered|insured for', 'are|is excluded', 'does not cover']
        announces: ['following|below|as-follows']
        groups: ['exclusion|exceptions', 'do|does|will not .. cover|pay|insure|apply', '^ coverage .. liability|payments']
        not_items: ['^ note', 'please? refer|see', '^ also see']
        ends: ['conditions|definitions|endorsements', 'additional coverages|benefits|payments', 'limit of liability|insurance', 'what is covered', 'what we cover', 'how to|we', 'making a claim', 'optional covers|benefits', 'basis of settlement']
        avoid: ['exclusion|limit|limitation|clause|provision|paragraph|exception|deductible|excess|condition ... do|does|will|shall not apply', 'exception to', 'exclusion a|b|c #']
      items:
        type: object
        properties:
          title: {type: string, x-support: summary, x-cues: {finder: text, part: title}}
          content: {type: string, x-support: summary, x-cues: {finder: text}}
          applies_to:
            type: string
            description: The section or coverage that it limits
            x-support: inferred
            x-cues: {finder: scope, labels: ['^ section|part|coverage', 'general|policy exclusions|exceptions']}
    conditions:
      type: array
      x-cues:
        sections: ['general|policy|claims|special|common|loss|other|additional conditions|provisions', '^ conditions', '^ general $', 'section|sections|part .... conditions', 'duties after']
        groups: ['conditions $']
        ends: ['exclusions|definitions|endorsements|complaints', '^ section|part']
        avoid: ['terms and conditions', underwriting, 'quote|quotation']
      items:
        type: object
        properties:
          type:
            type: string
            enum: [cancellation, renewal, duties_after_loss, loss_settlement, other_insurance, subrogation, legal_action, dispute,
              fraud, assignment, changes, premium, territory, precautions, other]
            x-cues:
              in_title: true
              otherwise: other
              options:
                cancellation: [cancel*, termination]
                renewal: [renewal, nonrenewal]
                duties_after_loss: ['duties after|in', 'notice|notification|proof of claim|loss', 'claims procedure', 'making a claim']
                loss_settlement: ['loss settlement|payment', valuation, 'basis of settlement', average, 'pair or set', 'payment of claim']
                other_insurance: ['other insurance', contribution]
                subrogation: [subrogation, 'rights of recovery', 'right to recover']
                legal_action: ['suit|action against']
                dispute: [arbitration, appraisal, dispute]
                fraud: [fraud*, concealment, misrepresentation]
                assignment: [assignment, 'transfer of your']
                changes: [change, alteration, liberalization]
                premium: [premium]
                territory: [territory, 'policy period']
                precautions: [precaution, 'reasonable care', security]
          title: {type: string, x-support: summary, x-cues: {finder: text, part: title}}
          content: {type: string, x-support: summary, x-cues: {finder: text}}
    premium_breakdown:
      type: object
      properties:
        total_premium:
          type: number
          x-envelope: first
          x-unit: money
          description: For the whole policy term, and for all lines of business together
          x-cues:
            finder: declared
            total: true
            column: [premium, amount due]
            labels: ['estimated|gross|quoted|new? total ... premium', 'premium total', 'annual|policy|term|#-month premium total', 'grand total']
            hints: ['#-month total', 'estimated|full? annual|policy|term|#-month|advance|gross|quoted|renewal premium', '^ premium due|payable?', 'your|annual price', 'premium with|after discounts applied?', 'premium for this|your .. policy', 'total policy|annual|estimated? cost|price|payable|due|amount|charges', 'total annual payment',
              'total amount due|payable', 'total to pay', 'amount payable', 'total for .. policy']
            support: ['policy|account|program|grand', annual, payable, 'including|incl|inclusive']
            avoid: ['for|per this? vehicle|auto|car|location|month', 'vehicle|auto|car|location #', 'premium for #', 'this vehicle|auto|car', minimum, deposit, 'monthly|instalment|installment',
              'total|premium discounts', 'before .. discounts', 'savings|saved', 'last year', prior, previous, 'additional|return', standard, manual, 'subject premium', 'subject to .. mod*|experience', change]
        lines: {type: array, items: {$ref: "#/$defs/charge"}, x-cues: {finder: charges, role: premium, except: premium_breakdown.total_premium}}
        taxes: {type: array, items: {$ref: "#/$defs/charge"}, x-cues: {finder: charges, role: tax}}
        fees: {type: array, items: {$ref: "#/$defs/charge"}, x-cues: {finder: charges, role: fee}}
        payment_plan:
          type: string
          x-support: summary
          x-cues: {finder: declared, labels: ['payment|pay|billing plan|option|frequency|terms|type'], hints: ['payment|billing method'],
            needs: ['annual*|year*|month*|quarter*|semi*|full|instal*|#|debit|card|escrow|mortgagee|eft|bill|lump|single']}
        rating_basis:
          type: string
          x-support: summary
          x-cues: {finder: declared, labels: ['rating|premium basis', 'basis of rating|premium', 'rated on'], 
            needs: ['payroll|sales|receipts|revenue|turnover|area|square|unit|per|flat|audit*|employees|wages|value|remuneration']}
    loss_history:
      type: object
      properties:
        claims:
          type: array
          x-cues: {finder: rows}
          items:
            type: object
            properties:
              claim_number: {type: string, x-cues: {labels: ['claim|file|occurrence|loss number|no|num|id|ref|reference', 'claim file number?']}}
              date: {type: string, format: date, description: The date of loss, x-cues: {labels: ['date of loss|claim|occurrence|incident|accident|injury', 'loss|claim|incident|accident|occurrence|injury date|dt', '^ dol|doa|doi $'], hints: ['^ date $']}}
              description: {type: string, x-support: summary, x-cues: {labels: ['description|details|type|cause of .. loss|claim|occurrence|accident', 'initial? claim|loss|accident description|details|cause', '^ description|cause|details|notes|narrative $']}}
              status: {type: string, x-cues: {labels: ['claim? status']}}
              paid: {type: number, x-unit: money, description: All that has been paid, x-cues: {labels: ['amount|total|net? paid|payments', 'paid to date'], rivals: &parts [expense, alae, legal, medical, indemnity]}}
              reserved: {type: number, x-unit: money, x-cues: {labels: ['total|net? reserve|reserved|outstanding'], rivals: *parts}}
              incurred: {type: number, x-unit: money, x-cues: {labels: ['total|net? incurred'], rivals: *parts}}
              recovered: {type: number, x-unit: money, description: By subrogation or salvage, x-cues: {labels: ['total? recovered|recovery', '^ subrogation|salvage $']}}
              expenses: {type: number, x-unit: money, description: Expenses paid in handling it, x-cues: {labels: ['expense|alae paid', 'paid expense|alae', '^ expense|alae $']}}
              date_reported: {type: string, format: date, x-cues: {labels: ['date reported|rptd', 'report|reported|rptd|notice date', '^ reported $']}}
              date_closed: {type: string, format: date, x-cues: {labels: ['date closed', 'close|closed|closing date', '^ closed $']}}
              claimant: {type: string, x-cues: {labels: ['claimant|employee name?']}}
              driver: {type: string, x-cues: {labels: ['insured|scheduled? driver|operator name?'], shared: true}}
              adjuster: {type: string, x-cues: {labels: ['claim|assigned? adjuster|adjustor|examiner|handler|handling name?']}}
              coverage: {type: string, description: The line or coverage that it fell under, x-cues: {labels: ['^ coverage type? $', 'line of business|coverage', '^ lob|line $'], shared: true}}
              policy_number: {type: string, description: Of the policy that it fell under, x-cues: {labels: ['policy number|no|num', '^ policy $'], shared: true}}
              policy_effective_date: {type: string, format: date, x-cues: {labels: ['policy? effective|eff|inception date', '^ policy? effective|eff $'], shared: true}}
        experience_mod:
          type: number
          description: The experience modification factor
          x-cues: {finder: declared, labels: ['experience mod|modification|modifier factor|rating|rate?', emr]}
    supplementary:
      type: object
      properties:
        regulatory_context:
          type: string
          description: Who regulates the insurer or the policy
          x-support: summary
          x-cues:
            finder: summary
            sentences: 2
            statements: ['authorised|authorized|regulated|supervised by the? ... authority|department|commission|apra|asic', 'surplus lines? ... law|insurer|coverage|guaranty', 'governed by ... law']
        claims_contacts:
          type: array
          items: {$ref: "#/$defs/contact"}
          x-cues: {finder: contacts, labels: [claim, 'report .. accident|loss', 'event of an? accident'], avoid: [complain*, ombudsman]}
        complaint_contacts:
          type: array
          items: {$ref: "#/$defs/contact"}
          x-cues: {finder: contacts, labels: [complain*, ombudsman, 'dispute resolution', 'department of insurance', 'customer relations']}
        third_party_administrator:
          type: string
          x-cues: {finder: declared, as: name, labels: ['third party administrator', tpa, 'claims administrator', 'claims are? administered|handled by']}
        costs_and_fees:
          type: array
          items: {$ref: "#/$defs/charge"}
          x-cues: {finder: fees, labels: ['administration|admin|administrative|cancellation|amendment|reinstatement|late|late-payment|installment|instalment|returned-payment|service|duplicate-document fee|charge']}
    sections:
      type: array
      description: The document's own outline
      items: {$ref: "#/$defs/section"}
      x-cues:
        finder: outline
        types:
          exclusions: ['exclusion|exceptions', 'not covered|cover|insured']
          conditions: ['conditions|provisions|duties']
          definitions: ['definitions', 'meaning of words', 'words with special meaning']
          endorsement: [endorsement]
          declarations: [declarations, 'policy schedule']
          claims: ['making|make|report a claim', 'how to claim', 'claims procedure']
          notice: ['notice|privacy|complaints', 'important information']
          coverage: ['coverage|cover|covered|liability|damage', 'insuring agreement', 'perils insured']

vocabulary:
  # An agent is skipped only if the whole document has none of its words.
  needs:
    endorsements: [endorsement, endorsed, amendment, amended, amendatory, rider, memorandum, addendum, clause, extension, changes the policy,
      is changed, is added, is deleted, is replaced, increased, reduced]
    exclusions: [exclusion, exclude, excluded, excluding, except, exception, not, no cover, no coverage, wont, dont, doesnt, isnt]
    conditions: [condition, provision, warranty, warranted, must, shall, should, duty, duties, cancel, cancellation, cancelled, subject to,
      require, required, provided]
    loss_history: [loss, losses, claim, accident, incident, conviction, experience, mod, emr, incurred]
  # The rest is the rule reader's; docs/rule-reader.md gives the syntax of a cue.
  terms:
    insurer: insurance|assurance|indemnity|casualty|surety|insurers|underwriters|mutual|specialty|reinsurance|lloyds
    company: company|co|corporation|corp|limited|ltd|inc|incorporated|plc|llc|llp|lp|pty|gmbh|ag|se|dac
    intermediary: agency|agencies|agcy|broker|brokers|brokerage|services|svcs|associates|solutions
    is: is|are|be|has-been|have-been
  legal_forms: ['@company|trust|partnership|association|agency|group|pllc|pc|p-c $', 'brokers|partners $']
  after_names: ['dba|d-b-a|t-a', 'trading as', 'doing business as', 'naic|abn|acn', 'a stock|mutual|capital .. company', 'p-o|po box', 'at #', '^ not', 'non? admitted']
  sentence_words: ['means|you|your|we|our|us|is|are|will|shall|must|if|this|these|that|who|which|any|shown|see|please|not|yes']
  # Words that a form prints, as opposed to what somebody fills in.
  captions: ['name|named|address|mailing|code|subcode|number|no|phone|telephone|fax|email|e-mail|website|date|policy|period|premium|coverage|insured|insurer|limit|page|form|type',
    'effective|expiration|expiry|agent|producer|broker|carrier|underwriter|naic|sic|naics|fein|description|information|location|deductible|term|contact|id|signature',
    'declarations|schedule|endorsement|summary|details|section|vehicle|driver|operator|customer|method|status|total|amount|interest|applicant|quote|issued|mortgagee|item|liability|conditions|exclusions|definitions',
    '^ from|to|individual|corporation|partnership|llc|trust|other|agency|company|business|occupation|city|state|zip|title|relationship $', 'joint venture', '^ insurance company|carrier|agency $', '^ rate $']
  details_of_names: ['id|code|number|no|phone|telephone|fax|email|signature|license|reference|since|type|contact|website']
  worked_examples: ['^ claim|worked? payment? example']
  label_openers: ['item? # a|b?', 'your|the|this', '^ a|b|c|d|e|f']
  particulars: ['policy|pol|quote|quotation|certificate|proposal number|no|num|id|ref|reference', '^ policy|quote', 'policy|coverage|insurance|cover|proposed period|term', 'period of insurance|cover|coverage',
    'proposed|policy|cover|coverage? effective|eff|inception|start|expiration|expiry date?', 'quote date']
  periods: ['proposed|current|renewal? policy|coverage|insurance|cover|proposed period|term', 'period of insurance|cover|coverage', 'proposed|policy|coverage? effective expiration? dates? from?',
    'policy|coverage|cover dates', '^ term|period $', '^ from']
  other_dates: ['issue|issued|printed|print|prepared|processed|mailed|due|birth|dob|retroactive|retro|statement|notice|prior|previous|underlying|since|change|amended', 'quote|quotation date|valid|expires']
  new_value: ['to|by|with|now read|be|show? the? following|as-follows?']
  deletions: ['@is hereby? deleted|removed|cancelled', 'no longer applies']
  limit_changes: ['@is hereby? @changed', 'replace|replaces|supersedes', 'new|revised|amended limit', 'amendment|change|increase|increased of|in|to? limits']
  not_vehicles: ['insurance|copyright|corporation|edition|policy|inc|act|street|st|road|rd|avenue|ave|drive|dr|lane|ln|blvd|way|court|ct']
  figures:
    # What a row's label makes of its sums; the first of these that fits.
    labels:
      other: ['total|subtotal .... premium|due|payable|cost|price|charges|taxes|fees|savings|discounts|paid|incurred|payroll|pay', '^ grand|sub? total|subtotal $', 'premium total|subtotal|sub-total', '^ total for', '#-month total',
        'annual|policy|term|#-month|gross|advance premium $', '^ net|basic? premium $', 'premium per|for .. vehicle|auto|car', 'minimum|deposit|earned .. premium', 'down|monthly|first payment', 'installment|instalment', 'payroll|revenue|turnover|sales|receipts',
        'increase of|by $', 'total ins|insured|insurable value', 'replacement|reconstruction cost estimate|value', 'stated amount|value', 'cost new', 'purchase price',
        'rating|premium basis', 'loan|feet|footage|mileage|odometer|weight', 'number of days',
        'amount due|paid|payable', 'previous|prior|former|old', 'balance|savings|saved|commission', 'experience mod*', 'last year', 'estimated .. replacement|rebuild', index]
      tax: ['tax|ipt|gst|vat|levy|stamp-duty|surcharge', 'guaranty|guarantee|state|fund .. assessment']
      fee: ['policy|broker|stamping|inspection|admin|administration|arrangement|service|filing|processing|agency|program|carrier|mga|fraud|prevention fee', '^ fee $', 'expense constant']
      premium: [premium, 'discount|credit $']
      deductible: ['deductible|ded|retention|sir', 'retained limit', 'excess $', '^ excess for|on', 'all other? perils|losses']
      limit: ['limit|sublimit', 'sum insured', 'amount of insurance|coverage', 'insured|declared value']
    # What a column's heading makes of them; the longest match.
    columns:
      limit: ['limit|sublimit', 'sum|sums|amount insured', 'amount|amt of .. insurance|ins|coverage|cover', 'maximum|max amount|benefit|payout', 'coverage|cover|insured amount', 'each|per|any-one claim|occurrence|person|accident', aggregate, 'new|revised|amended limit|amount?']
      deductible: ['deductible|ded|retention|sir', '^ your? excess $', 'excess payable|amount']
      premium: ['premium', '^ cost|price $', '^ vehicle|veh|auto|car # $', 'premium summary|breakdown|details']
      other: ['payroll|remuneration|exposure|rate|paid|reserve|reserved|incurred', 'premium basis', 'previous|prior|former|old|current|expiring|underlying|minimum|required limit|amount|premium', 'amount due', 'cost new', 'stated amount|value',
        '^ policy|your? discounts|savings|credits', 'rating information', 'limits available|offered']
    # Sums under these headings are not this policy's.
    foreign: ['underlying insurance|policies|limits|coverage', 'required basic|primary insurance|policies', 'loss|claims history', 'payment schedule', 'selection|rejection form', 'purchase options',
      'offer of .. coverage', 'optional|additional|other coverages .. not included|purchased|quoted|selected', 'available optional? coverages|options', 'prior|previous carrier|insurance|losses',
      '^ recommendations', 'recommended|suggested coverages', 'accidents .. violations|convictions']
    qualifiers: ['each|ea|per|any-one|every|a person|per|acc|accident|occurrence|occ|claim|event|loss|day|employee|item|article|incident|disablement|location|period', 'in? the? annual? aggregate', 'policy limit',
      'combined single limit', 'all claims', 'maximum|max', '^ day|person|acc|accident|occ', 'on|off premises']
    fillers: ['limit|of|liability|insurance|the|up-to|for|and', 'deductible|ded|excess|retention|premium', '^ section i|ii property|liability? coverage? $']
    no_figure: ['^ included|incl|excluded|declined|rejected|none|n-a|acv|rc|rcv|als|covered|yes|no $', 'not covered|included|purchased|insured|applicable|selected', 'no coverage', '^ actual cash value', '^ actual loss sustained', '^ replacement cost $', '^ market|agreed value $',
       'state minimum', '^ increase of', '^ included in', '^ up to $']
    # After one of these, a word such as "premium" is what its label names. Before any other, it may be part of a coverage's name.
    after_kinds: ['for|of|per|at|if|including|incl|with|amount|due|payable|charge|paid|basis|is|and-fees|#']
    # A label with the words of a deductible or of another sum is a coverage's name only if it has one of these.
    named_covers: ['deductible waiver|reimbursement|assistance|protection|buyback|buy-back', 'waiver|reimbursement of .. deductible', 'lost|loss-of revenue|sales|receipts',
      'payroll expense', 'sales tax', 'loan .. payoff|gap']
    # Under these, a round sum is a limit whatever its name.
    limit_titles: ['coverages|extensions $', '^ coverages included', 'supplementary payments']
    # Numbers that are no sums of this policy's.
    not_sums: ['state|statutory|legal minimum $? # $? #?', 'per $? #', 'increase of $? #', '# individuals|persons|records|feet|ft|miles|lbs']
    # Cover that has a deductible and no limit.
    unlimited: [collision, '^ comprehensive coverage? $']
    # Cover whose split limits may be written as "100/300".
    in_thousands: ['liability|injury|uninsured|underinsured|bi|um|uim']
    # A label that says where, and not what its sum is.
    only_places: ['^ location|loc|premises|prem no|number? # building|bldg no|number? # $']
    policies: ['general|professional|cyber|liquor liability', umbrella, 'commercial|business auto|automobile', 'workers compensation']
    place_columns: ['^ prem|premises|loc|location|bldg|building bldg|building? no|number? $']
    # Equal sums under two of these are no repeats.
    places: ['^ building|bldg|location|loc|premises no|number? #', '^ building|location|premises a|b|c|d $']
    coverages: ['liability|injury|damage|dwelling|structures|property|contents|buildings|motorist|medical|med|comprehensive|collision|towing|rental|interruption|expense|stock|money|glass|theft|fraud|forgery|extortion|breach|indemnity|umbrella|occurrence|aggregate|agg|equipment|flood|earthquake|jewelry|valuables|possessions|hull|transit',
      'loss of use|rent|income', 'business|lost income', '^ coverage|section a|b|c|d|e|f|l|m|#', 'water|sewer backup|back-up', 'ordinance or law', 'personal accident|belongings|effects',
      'bi|pd|um|uim|pip|premises|receivable|signs|spoilage|assessment|fungi|mold|firearms|silverware|furs|dishonesty|breakdown|cargo']
    mixed: ['coverage|cover|limit ... premium|deductible']
    former: ['instead|place|lieu of', 'rather than', from, previously, was]
    # Words that do not tell one limit from another.
    common: ['the of for to in on and or this that your our is are be it by with under shown stated declarations schedule policy limit insurance coverage cover amount sum insured',
      'each per any one effective hereby agreed endorsement amendment change deductible excess retention section item applicable no increased amended revised new']
