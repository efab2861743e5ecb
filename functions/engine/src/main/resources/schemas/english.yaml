# What the rule reader knows of plain English. A schema's `vocabulary` adds to each list (docs/rule-reader.md).
terms:
  min: minimum|min|lowest|youngest|shortest|smallest
  max: maximum|max|highest|oldest|longest|largest
  small: of|the|a|an|for|to|at|in|on|per|your|and
  is: is|are|be|will-be|shall-be|can-be|may-be|would-be
  offered: available|allowed|permitted|offered|included|provided|covered|granted|applies|applicable|payable|required
  offers: offers|allows|includes|provides|permits|covers|requires
  time: day|week|month|year|yr
  currency: rs|inr|₹|`|$|£|€
  reference: para|paragraph|section|clause|condition|part|annexure|appendix|page|note|table|regulation|rule|schedule
  former: changed-from|amended-from|increased-from|reduced-from|extended-from|shortened-from|revised-from|instead-of|place-of

minimum: ['@min', minimale, 最低]
maximum: ['@max', maximale, 最高]
at_least: ['at least', 'not less|lower|younger than', 'no less|lower|younger than', 'starts|starting from|at', 'as low|little as']
at_most: ['up to', upto, 'not exceed*', 'cannot exceed', 'no|not more|later|older than', 'as high|much as', 'capped at']
open:
  - no upper|maximum|max? limit|cap|ceiling|restriction
  - no maximum
  - unlimited
lower_of: ['whichever is lower|less|lesser|earlier|shorter|sooner', 'lower|lesser|earlier of']
ignore: ['@reference #', '@former @currency? # @time?']
references: ['@reference']
former: ['@former']
zeros: [nil, none, zero, waived, néant, 'from|at|since birth', '^ birth', newborn]
# A field that is described so, or has one so named beside it, takes the 2 of "2 million".
scales: [scale, multiplier, magnitude, 'thousands|lakhs|crores|millions|billions $', 'in thousands|lakhs|crores|millions|billions']
unit_qualifiers: [completed, calendar]
# The whole names of fields that take the first or the second date of a range, and what joins the two.
start_fields: ['^ date|period|valid? start|begin|from|effective|inception|commencement date? $']
end_fields: ['^ date|period|valid? end|to|until|expiry|expiration date? $']
range_links: ['^ to|until|till|through|thru $']
# Words in the names of fields: of dates that are never in the future, and of sums that are never negative.
past_fields: [birth*, dob, born, since, 'licensed|hired|hire|built|founded|established|married']
unsigned_fields: ['limit|deductible|excess|retention', 'sum assured|insured', 'credit|discount|refund|rebate|return $', 'credit|discount|refund|rebate|return amount|premium']
links: ['@small', or, is, are, be, from, between, than, over, least, upto, until, till, through, age, aged, turn, ages, reach, year, day, month, insureds, must]
qualifying: [for, if, with, where, when, under, 'subject to', 'based|depending|depends on', 'in case of', 'equal to', 'same as', than, per, plus]
options: [option, variant, channel, except, otherwise, 'in case of', 'all other', 'other mode|case|frequency']
conditions: [if, unless, until, till, before, 'prior to', during, while, 'first .. year', within, except, 'other than', once, after, when, 'in case']

negations: [no, not, never, cannot, cant, wont, doesnt, dont, isnt, arent, neither, nor, without, nil, none, nothing]
not_negations: ['not only', 'not be? less|more|lower|later than', 'not exceed*', 'no less|more|later than', 'or not', 'no #', 'no extra|additional']
exceptions: [except, excluding, unless, 'other than']
negating_prefixes: [non, except, excluding]
denials:
  - facility|option|benefit|value? @is? not be? @offered
  - facility|option|benefit|value? shall|will|does|do not be? @offered|apply
  - '@is? unavailable|nil'
consents: ['^ yes|y|true|available|allowed|permitted|included|applicable|covered']
refusals: ['^ no|n|false|none|nil|na $', '^ n a $', '^ no', '^ not @offered', '^ excluded|unavailable']

placeholders:
  - ^ see|refer|per
  - ^ as per
  - ^ tbd|tba|tbc|na|n-a|not-applicable|xx|dd-mm-yy*|mm-dd-yy*|null|undefined|unknown|extraction-failed $
  - ^ not stated|specified|mentioned|found|provided|given in? the|this? document|text|passage? $
  - to be advised|confirmed|determined|filled|completed
examples:
  - for example
  - ^ example|eg|e-g
  - for instance
  - suppose
  - let-us|lets assume|take|understand|consider|see|look
  - mr|mrs|ms .... aged|age|old
  - '# year old ... buys|opts|chooses|purchases|takes|invests|pays|decides'
  - 'is # and chooses|buys|takes|pays'
example_titles: [example, illustrat*, sample, 'case study', scenario, indicative]
not_examples: ['sample|example street|st|road|rd|avenue|ave|lane|drive|way|city|town', 'sample|example .. company|co|corp*|inc|llc|ltd', 'sample|indicative invoice|contract|agreement']
suppositions: [if, when, whenever, unless, once, until, '^ where|should', 'in case', 'in the event']
continuations: ['^ however|further|furthermore|provided|this|these|such|also|moreover|in-addition|in-such|in-this|where']
defines: [means, 'shall mean', 'refers|refer to', 'is defined as']
definition_titles: [definition, glossary, 'meaning of words|terms', 'defined terms|words']
totals: ['grand|sub? total', subtotal, 'carried|brought forward']

tables:
  # What a field holds, if its type does not say.
  date_fields: [date, dob, 'expiration|expiry|expires $']
  code_fields: ['number|no|num|id|code|reference $']
  # A header with one of these counts things, and is no identifier of one.
  counting: ['^ number|no|num of', 'count $']
  # Two headers that share only one of these are about different things.
  bare_heads: [date, name, total, of]
  # The fields that a column of 1, 2, 3 may give without naming them.
  running_fields: ['^ item|row|line|sequence? number|no|num $']
  narrative_fields: [description, note, narrative, detail, comment, remark]
  address_fields: [address, location, premises]
  group_fields: ['type|category|class|group|section|division|department|location|site|region|branch|term|period|year $']
  continued_captions: ['continued|continuation|contd|cont $']
  sum_fields: [amount, value]
  # Words that many headers have, whatever they mean.
  vague: [date, number, name, type, total, amount, value, code, of]
  # Under each word, others that a header may have for it.
  other_words:
    date of birth: [dob, birthdate, birthday, born]
    date: [dt, dte]
    year: [yr, yrs]
    expiration: [exp, expire]
    total: [tot, ttl]
    value: [val]
    weight: [wt]
    point: [pts]
    description: [what happened, desc, descr, '^ detail $']
    period: [term]
    name: ['full name']
    last name: [surname, family name, lname]
    first name: [given name, forename, fname]
    gender: [sex, '^ mf $']
    employee: [emp, empl, worker, associate]
    type: [kind, typ]
    code: [cd]
    cost: [price]
    address: ['street address?']
    state: [st]
    zip: ['zip|postal|post code', postal, postcode, zipcode]
    square feet: ['sq|square ft|feet|foot|footage', sqft, sf, 'floor|total? area']
    story: ['number|no? of? floor|flr|storey|story']
    built: [blt, constructed]
  # Under each word of a field's name, headers that may mean it. Their values go to review.
  near_words: {}
  # A header or a field with one of these is about a part of what the same words without it are about.
  narrowing: []
  # Under each word of a field's name, the cells that it usually has.
  values: {gender: ['^ m|f|male|female $'], year: ['^ # $'], zip: ['^ # #? $']}
  # What one cell may hold, though its header does not list it. Where no part has `values`, the headers that it needs.
  joined: {}
  blanks: ['^ not supplied|provided|reported|recorded|assigned|listed|on-file']
  # Cells that stand for a missing figure, and head no column.
  stand_ins: ['^ none|nil|unknown|tbd|n-a|waived $']
  pointers: ['^ see|refer to? the|adjacent|attached|next|separate? below|above|note|ledger|page|attached|attachment|detail|schedule|line|row', '^ same as above', '^ ditto $']
  continued: ['^ continued|contd on? the? next|following? page? $', '^ continued from']
  # `@thing` is what the list's items are called.
  counts: ['total|scheduled|listed|covered|reported number? of? @thing listed|scheduled|reported|count?', 'number|no|count of @thing', '@thing listed|scheduled|count',
    '# total|scheduled|listed|covered|reported @thing', '# @thing listed|scheduled|reported|in-total|total', '^ total # @thing']

# For fields that have no cues.
fillers: ['a an the of for to at in on by or and is are be was this that which as with from it its if any each per your our has have e g eg']
flags: [allowed, available, included, offered, permitted, covered, applicable, enabled, flag]
vague: ['min max minimum maximum lowest highest longest shortest day month year period allowed available included offered type name amount number value',
  'whether option gives not no one only such plain unit product document stated null given total flag']
label_fields: ['name|title|type|category|label|kind $']
synonyms:
  - number no num nr nbr
  - amount amt
  - quantity qty
  - description desc narrative
  - paid payment
  - identifier id
  - reference ref
  - telephone phone tel
  - maximum max
  - minimum min
  - percent pct percentage
  - expiry expiration
  - organisation organization
  - address addr
