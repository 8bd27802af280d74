# A runaway program ends in an error, and ordinary sizes are far from any limit.
dialect: langur
basis: ruling
cases:
  - name: deep_recursion
    expression: "val sum = fn(n) { if(n == 0: 0; n + sum(n - 1)) }; sum(9999)"
    expect:
      value: "49995000"

  - name: endless_recursion
    expression: "val g = fn(n) { g(n + 1) }; g(0)"
    expect:
      error: limit
      error_contains: "calls"

  - name: endless_recursion_through_a_builtin
    expression: "val g = fn(n) { map([n], by=g) }; g(0)"
    expect:
      error: limit
      error_contains: "calls"

  - name: step_budget_of_a_loop
    expression: "for { }"
    step_budget: 1000
    expect:
      error: limit
      error_contains: "step budget"

  - name: step_budget_of_a_builtins_calls
    expression: "fold(1..1000000000000, by=fn(a, b) { b })"
    step_budget: 1000
    expect:
      error: limit
      error_contains: "step budget"

  - name: step_budget_that_is_just_enough
    expression: 'for i in 10 { }; "done"'
    step_budget: 10
    expect:
      value: "done"

  - name: limit_cannot_be_caught
    expression: 'for { }; catch { "caught" }'
    step_budget: 10
    expect:
      error: limit
      error_contains: "step budget"

  - name: limit_inside_a_builtin_cannot_be_caught
    expression: "map([1], by=fn(n) { 10 ^ 1000000 }); catch { 0 }"
    expect:
      error: limit
      error_contains: "digits"

  - name: long_number
    expression: "len(string(9 ^ 10000))"
    expect:
      value: "9543"

  - name: huge_power
    expression: "9 ^ 9 ^ 9"
    expect:
      error: limit
      error_contains: "digits"

  - name: huge_exponent
    expression: "1e+999999999"
    expect:
      error: limit
      error_contains: "digits"

  - name: huge_rounding
    expression: "round(1, 999999999)"
    expect:
      error: limit
      error_contains: "digits"

  - name: number_that_keeps_squaring
    expression: "var n = 3; for { n *= n }"
    expect:
      error: limit
      error_contains: "digits"

  - name: scale_that_keeps_doubling
    expression: "var n = 0.1; for { n *= n }"
    expect:
      error: limit
      error_contains: "digits"

  - name: string_that_keeps_doubling
    expression: 'var s = "ab"; for { s ~= s }'
    expect:
      error: limit
      error_contains: "string"

  - name: huge_repeated_string
    expression: '"ab" * 1000000000000000000000'
    expect:
      error: limit
      error_contains: "string"

  - name: huge_replacement
    expression: 'replace("a" * 100000, by=re/.+/, with="$0" * 100000)'
    expect:
      error: limit
      error_contains: "string"

  - name: huge_repeated_list
    expression: "[0] * 10000000000"
    expect:
      error: limit
      error_contains: "MiB"

  - name: huge_series
    expression: "series(1..10000000000)"
    expect:
      error: limit
      error_contains: "MiB"

  - name: many_large_values
    expression: 'val s = "a" * 20000000; val g = fn(t) { g(t ~ "b") }; g(s)'
    expect:
      error: limit
      error_contains: "MiB"

  - name: dropped_values_do_not_count
    expression: 'val s = "a" * 20000000; for i in 20 { s ~ "b" }; "done"'
    expect:
      value: "done"

  - name: deep_value_can_be_built_and_dropped
    expression: "var v = 0; for i in 30000 { val inner = v; v = [{1: fn() { inner }}] }; len(v)"
    expect:
      value: "1"

  - name: deep_value_cannot_be_printed
    expression: "var l = []; for i in 1000 { l = [l] }; l"
    expect:
      error: limit
      error_contains: "nested"

  - name: deep_values_cannot_be_compared
    expression: "var a, b = [], []; for i in 1000 { a, b = [a], [b] }; a == b"
    expect:
      error: limit
      error_contains: "nested"

  - name: shared_value_equals_itself
    expression: "var l = [0]; for i in 100 { l = [l, l] }; l == l"
    expect:
      value: "true"

  - name: shared_value_cannot_be_printed
    expression: 'var l = ["a" * 100000]; for i in 100 { l = [l, l] }; l'
    expect:
      error: limit
      error_contains: "string"

  - name: shared_values_cannot_be_compared
    expression: 'val s = "a" * 100000; var a, b = s, s; for i in 100 { a, b = [a, a], [b, b] }; a == b'
    expect:
      error: limit
      error_contains: "compare"

  - name: huge_regex
    expression: 'RE/((\pL{100}){100}){100}/'
    expect:
      error: limit
      error_contains: "regex"

  - name: matching_does_not_backtrack
    expression: '"a" * 5000 -> re/^(a+)+b/'
    expect:
      value: "false"
