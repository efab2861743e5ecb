# The words by which `auto` tells documents apart. Case, punctuation and a plural s do not matter.
families:
  # Words of all insurance. With those of life and pc, their share of the text says whether it is insurance at all.
  insurance: [insurance, insured, insurer, insure, assurance, assured, policyholder, policy holder, policyowner, policy owner,
    premium, this policy, your policy, policy number, policy no, policy period, policy term, policy year, policy schedule,
    policy document, coverage, sum insured, deductible, underwritten, underwriter, underwriting, endorsement, exclusion,
    make a claim, takaful, reinsurance, limit of liability,
    versicherung, versicherer, versicherungsnehmer, versicherten, versicherte, versicherungsschein, versicherungsschutz,
    versicherungssumme, versicherungsfall, assuré, assureur, cotisation, sinistre, souscripteur, seguro, asegurado,
    aseguradora, asegurador, póliza, siniestro, tomador, segurado, seguradora, apólice, assicurazione, assicurato, polizza,
    contraente, verzekering, verzekerde, verzekeraar, asuransi, tertanggung, premi,
    保險, 保险, 保険, 保單, 保单, 保費, 保费, 受保人, 投保, 保障, 보험, 계약자, बीमा, पॉलिसी, प्रीमियम, बीमित]
  life: [life insurance, life assurance, life assured, life insured, life cover, term life, term plan, term insurance,
    term assurance, whole life, whole of life, universal life, sum assured, face amount, death benefit, maturity benefit,
    survival benefit, surrender value, cash value, cash surrender, paid up value, annuity, annuitant, endowment, unit linked,
    fund value, nominee, age at entry, entry age, issue age, maturity age, premium paying term, premium payment term,
    free look, revival, reversionary bonus, terminal bonus, policy loan, incontestability, contestability, mortality charge,
    critical illness, terminal illness, health insurance, medical insurance, health plan, mediclaim, income protection,
    disability insurance, long term care, pre existing disease, pre existing condition, waiver of premium, uin, grace period,
    lebensversicherung, risikolebensversicherung, rentenversicherung, krankenversicherung, todesfall, rückkaufswert,
    assurance vie, capital décès, seguro de vida, seguro de salud, assicurazione vita, levensverzekering, asuransi jiwa,
    人壽, 人寿, 壽險, 寿险, 身故, 危疾, 退保, 年金, 生命保険, 생명보험, जीवन बीमा, स्वास्थ्य बीमा]
  # These two tell life from pc, but do not make a document insurance.
  health: [hospitalisation, hospitalization, hospital, inpatient, in patient, outpatient, out patient, day care, surgery,
    medical practitioner, diagnosis, illness, cancer, maternity, waiting period, cashless, room rent, co payment, copay,
    out of pocket, prescription, in network, beneficiary, suicide, maturity, rider, pension, smoker, surrender, vesting,
    décès, fallecimiento, 疾病, 醫療, 医疗, 住院, 癌症, स्वास्थ्य]
  pc: [named insured, property damage, bodily injury, liability insurance, general liability, public liability,
    products liability, employers liability, professional liability, professional indemnity, personal liability,
    legal liability, liability coverage, workers compensation, auto insurance, automobile insurance, car insurance,
    motor insurance, auto policy, home insurance, homeowners, renters insurance, contents insurance, property insurance,
    flood insurance, business insurance, travel insurance, pet insurance, marine insurance, cyber insurance, businessowners,
    business interruption, uninsured motorist, underinsured motorist, each occurrence, per occurrence, general aggregate,
    limit of indemnity, limit of insurance, actual cash value, replacement cost, residence premises, loss payee,
    additional insured, certificate holder, claims made, retroactive date, wrongful act, insured declared value,
    property and casualty, declarations page, own damage,
    haftpflichtversicherung, hausratversicherung, kfz, responsabilité civile, assurance habitation, responsabilidad civil,
    seguro de hogar, 汽車保險, 车险, 财产保险, 財產保險, 家居保險, 自動車保険, 火災保険]
  property: [vehicle, auto, car, driver, collision, windscreen, vin, dwelling, building, premises, contents, theft, burglary,
    fire, flood, storm, windstorm, hail, earthquake, vandalism, peril, loss or damage, physical loss, salvage, mortgagee,
    watercraft, vessel, cargo, machinery, pollutant, lawsuit, defense costs, defence costs, data breach, umbrella,
    retention, baggage, trip, vet, naic]
  # The titles of lists that go with a pc policy. Their rows have no insurance words, so one such word anywhere is enough.
  list: ['schedule|list of covered|insured? autos|vehicles|drivers|locations|equipment', 'statement|schedule of values',
    'auto|vehicle|fleet|driver|location|equipment schedule|list|listing|roster', 'loss run', 'loss|claim history|experience|listing|detail',
    'loss report|summary|analysis', 'claim financial? summary|activity|analysis|detail report|by']
  # Words of the documents that mention insurance without being it.
  other: [credit agreement, loan agreement, borrower, lender, administrative agent, promissory note, form 10 q, form 10 k,
    quarterly report, annual report, securities and exchange commission, stockholders, shareholders, common stock,
    balance sheet, net earnings, cash flows, fiscal, lease agreement, tenancy agreement, lessor, lessee, purchase order,
    bill to, ship to, invoice, subtotal, bank statement, curriculum vitae, work experience, employment agreement,
    services agreement, supplier, plaintiff, defendant, et al, abstract]
  english: [the, of, and, to, for, is, in, or, your, you, this, date, number, name, total, address, each, limit]

# Tables that are known by their header, which has a word of each of the `columns`; the title of a list counts as part of
# it. The first that fits is taken. One that `suffices` makes a document pc. A long one is no personal line's, and shows
# its own `line`. One that pc-lines.yaml has under `shared` is read whatever the line.
lists:
  claims:
    suffices: true
    columns: ['claim|claimant|clm|occurrence|date-of-loss|loss-date', 'loss|accident|injury|incident|dol|doi|doa|d-o-l',
      'paid|payment|incurred|reserve|reserved|res|outstanding|indemnity']
  vehicles:
    suffices: true
    line: commercial_auto
    columns: ['vin|v-i-n|vehicle-identification|chassis|plate|gvw|gcw', 'make|model|year|yr|description']
  drivers:
    suffices: true
    line: commercial_auto
    columns: ['license|licence|lic|dl|d-l|cdl', 'driver|operator|dl|d-l|cdl|mvr', 'name|last|surname|dob|d-o-b|birth|birthdate|born']
  locations:
    line: commercial_property
    columns: ['address|street', 'construction|const|constr|occupancy|tiv|built', 'value|limit|tiv|building|bldg|contents']
  equipment:
    columns: ['serial|ser|s-n', 'equipment|make|manufacturer|mfr|model']
  class_codes:
    line: workers_comp
    columns: ['class|classification', 'payroll|remuneration|audited', 'rate|premium']

# The type of a document that shows no other. The other types all name the one that they are about.
usual_type: policy
# How a type of document lists several lines of business: in rows that are `dated`, on pages that are `titled`, or in
# rows where each is `quoted`. The other types give each part of a package a priced row.
lines_listed: {certificate: dated, application: titled, quote: quoted}
# What a model is told of the families, types and lines.
guidance: >-
  The family is life for life, annuity and health insurance, pc for property, casualty and other general insurance, and
  not_insurance for anything else, even if it mentions insurance. A brochure or a bare wording is a policy. A loss run and
  a schedule of autos, drivers or locations are pc, and of the type policy. A proposal to a customer is a quote. Give lines
  for pc only, and all that a quote prices; any business package is businessowners.
# The types of document, and what each calls itself. These count in titles and headings only.
titles:
  policy: [policy wording, insurance policy, declarations, policy schedule, schedule of insurance, policy document,
    product disclosure statement, coverage form, policy booklet, information page, renewal schedule, brochure, prospectus,
    certificate of insurance cum policy schedule, certificate cum policy schedule]
  quote: [quote, quotation, insurance proposal, proposal of insurance, premium indication, indication of terms, '^ proposal|indication $', proposal for,
    renewal proposal, premium proposal, premium estimate, renewal terms, benefit illustration]
  certificate: [certificate of insurance, certificate of liability, certificate of property, certificate of motor,
    certificate of employers, certificate of workers, certificate of currency, certificate of coverage, insurance certificate,
    evidence of insurance, evidence of property, evidence of commercial, evidence of flood, verification of insurance,
    proof of insurance, confirmation of insurance, insurance identification card, insurance id card]
  application: [insurance application, application for, application form, proposal form, renewal application,
    supplemental application, business application, liability application, homeowner application, auto application,
    compensation application, coverage application, policy application, questionnaire, applicant information]

# Words that give a kind of document away wherever they stand in its first pages.
tells:
  policy: [declarations page, policy declarations, insuring agreement, this is not a bill, countersigned, contract of insurance]
  quote: [quote number, quote no, quote id, quote reference, quotation number, quotation no, quotation reference, quote date,
    this quote, this quotation, this proposal, quoted coverage, quoted premium, premium quoted, quote is valid,
    quotation is valid, quote expires, quote valid, subjectivities, prior to binding, not a binder, prepared for,
    presented to, quotation, '^ quote $', 'pleased to quote|offer|present', 'proposed effective|policy']
  certificate: [certificate holder, this is to certify, we hereby certify, confers no rights, matter of information only,
    this certificate]
  application: [applicants signature, signature of applicant, signature of proposer, name of applicant, name of proposer,
    the undersigned, this application, answer all questions, does the applicant, has the applicant]

# A page that opens with one of these belongs to the document before it.
attachments: [endorsement, rider, annexure, appendix, amendment]

# Regular expressions. The first two tell the documents of a bundle apart by what their group holds.
patterns:
  number: '(?i:\bUIN|unique identification (?:number|no)|(?<!prior |previous |expiring |underlying )(?:policy|quote|quotation|certificate) ?(?:number|no|#|reference))[ .:#)-]{1,5}((?=[A-Z/-]{0,12}\d)[A-Z0-9][A-Z0-9/-]{4,30})'
  insurer: '(\p{Lu}[\p{L}&-]{1,30}) (?i:(?:life |general |mutual )?(?:insurance|assurance) (?:company|co\b|ltd|limited|corporation|society|plc))'
  # A quote's own number, which no wording has.
  quoted: '(?i:quote|quotation|proposal) ?(?i:number|no|#|id|reference)[ .:#|]{1,5}[A-Z/-]{0,12}\d'
  # A number or date that is filled in: the document has declarations, and is no bare wording.
  particulars: '(?i)(policy (period|term|number|no)|period of (insurance|cover)|effective date|inception)\W{1,4}(from\W+)?\S*\s?\d[\d/., -]{3}'
