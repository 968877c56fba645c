retries: 2
data:
  sample: {data: [{a: {in: "1"}}]}
  secret:
    test_group.yaml: {output_validator_args: [case_sensitive]}
    include: [sample]
    data: [{b: {generate: "1.in {seed} {count}", count: 1..=2}}, {c: {data: {d: {copy: "1"}}}}]
