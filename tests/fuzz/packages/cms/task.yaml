time_limit: 1
infile: ""
score_type: GroupMin
score_type_parameters: [[40, 1], [60, "00."]]
