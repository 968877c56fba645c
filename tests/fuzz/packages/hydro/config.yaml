time: 1s
memory: 64m
checker_type: lemon
checker: 1.in
subtasks:
  - {score: 40, type: sum, time: 500, cases: [{input: 1.in}, {output: 1.in, score: 9}]}
  - {id: 3, if: [1], cases: [{input: 1.in, output: 1.in}]}
