checker: {name: floats, args: {precision: 3}}
generator: 1.in
test_cases:
- {batched: [{in: 1.in, out: 1.in}], points: 0}
- {batched: [{generator_args: [1], checker: sorted}], dependencies: [1]}
