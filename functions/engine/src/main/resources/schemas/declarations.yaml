# What the finders for declarations know of English and of insurance, whatever the schema.

# With one of these, an endorsement gives a difference and not the new limit.
raised_by: ['increased|raised by']
lowered_by: ['reduced|decreased|lowered by']
# These tell no limit from another, although "liability" alone does.
any_limit: ['limit of liability|indemnity']
# A letter after one of these is a name, as in "Coverage A".
lettered: [coverage]
# A label that ends so needs no colon before a name.
lead_ins: ['prepared for $', 'by $', 'your .. agent $']
# The number after one of these is not for calling.
not_phones: ['fax|abn|acn $']
