# Values, operators and how results print.
dialect: langur
basis: ruling
cases:
  - name: number_literals
    expression: '[1_000, 1.5e-3, 2e+3, ''a'', ''\n'', 1.50]'
    expect:
      value: "[1000, 0.0015, 2000, 97, 10, 1.50]"

  - name: exponent_needs_a_sign
    expression: "1e3"
    expect:
      error: syntax
      error_contains: "`1e+3`"

  - name: sums_keep_the_larger_scale
    expression: "[1.10 + 2, 3 - 0.250, 0.5 - 0.5, 7.25 rem 2]"
    expect:
      value: "[3.10, 2.750, 0.0, 1.25]"

  - name: products_add_the_scales
    expression: "[0.5 * 4, 1.5 * -1.5]"
    expect:
      value: "[2.0, -2.25]"

  - name: quotients_keep_the_dividends_scale
    expression: "[5.00 / 2, 12 / 4, 1 / 0.25, 1 / 8, 6.0 / 3]"
    expect:
      value: "[2.50, 3, 4, 0.125, 2.0]"

  - name: quotients_round_away_from_zero
    expression: "[-2 / 3, 2 / -3]"
    expect:
      value: "[-0.666666666666666666666666666666667, -0.666666666666666666666666666666667]"

  - name: whole_quotients
    expression: '[7 \ -2, 7 // -2, -8 // 2, 7.5 \ 2, -7.5 // 2]'
    expect:
      value: "[-3, -4, -4, 3, -4]"

  - name: remainders
    expression: "[7 rem -2, -7 rem 2, 7 mod -2, -7 mod -2, -7.5 mod 2]"
    expect:
      value: "[1, -1, 1, 1, 0.5]"

  - name: powers
    expression: "[2 ^ -2, 1.10 ^ 2, (-2) ^ 3, 5 ^ 0, (-1) ^ 100000000001, 10.0 ^ 2]"
    expect:
      value: "[0.25, 1.21, -8, 1, -1, 100]"

  - name: past_a_machine_integer
    expression: "[9223372036854775807 + 1, -9223372036854775807 - 2, 4294967296 * 4294967296]"
    expect:
      value: "[9223372036854775808, -9223372036854775809, 18446744073709551616]"

  - name: least_machine_integer
    expression: 'val m = -9223372036854775807 - 1; [-m, m \ -1, m / -1, m rem -1, m div -1]'
    expect:
      value: "[9223372036854775808, 9223372036854775808, 9223372036854775808, 0, true]"

  - name: zero_divisor_of_divide
    expression: "1 / 0"
    expect:
      error: division-by-zero

  - name: zero_divisor_of_truncate
    expression: '1 \ 0'
    expect:
      error: division-by-zero

  - name: zero_divisor_of_floor
    expression: "1 // 0"
    expect:
      error: division-by-zero

  - name: zero_divisor_of_rem
    expression: "1 rem 0"
    expect:
      error: division-by-zero

  - name: zero_divisor_of_mod
    expression: "1 mod 0"
    expect:
      error: division-by-zero

  - name: zero_divisor_of_div
    expression: "1 div 0"
    expect:
      error: division-by-zero

  - name: precedence
    expression: '[1 + 2 * 3, 1 + 1 .. 2 + 2, "a" ~ "b" -> re/ab/, 2 * -3 ^ 2, 10 - 3 - 2]'
    expect:
      value: "[7, 2 .. 4, true, -18, 5]"

  - name: not_binds_between_equality_and_order
    expression: "[not null == false, not 2 < 1]"
    expect:
      value: "[false, true]"

  - name: minus_touches_its_operand
    expression: "- 1"
    expect:
      error: syntax

  - name: comparisons_do_not_chain
    expression: "1 < 2 < 3"
    expect:
      error: type

  - name: ordering_needs_like_types
    expression: '1 < "2"'
    expect:
      error: type
      error_contains: "cannot order"

  - name: plus_does_not_join
    expression: '"a" + "b"'
    expect:
      error: type
      error_contains: "`~`"

  - name: comparison_ignores_scale
    expression: '[1 == 1.00, 1.5 < 1.50, [2] == [2.0], {3: "a"}[3.0]]'
    expect:
      value: '[true, false, true, "a"]'

  - name: repetition
    expression: '["ab" * 2, 2 * [0, 1], "a" * 0, [1] * -1]'
    expect:
      value: '["abab", [0, 1, 0, 1], "", []]'

  - name: append
    expression: '[[1] ~ [2], {"a": 1, "b": 2} ~ {"c": 3, "a": 4}, "a" ~ null, null ~ [1], 97 ~ 98]'
    expect:
      value: '[[1, 2], {"a": 4, "b": 2, "c": 3}, "a", [1], "ab"]'

  - name: append_needs_two_lists
    expression: "[1] ~ 2"
    expect:
      error: type

  - name: membership
    expression: '[''e'' in "pear", -1 of [1], 0 of [1], 2 of "ab", "k" not of {"k": 1}]'
    expect:
      value: "[true, true, false, true, false]"

  - name: in_a_range
    expression: "2 in 1..3"
    expect:
      error: type

  - name: types
    expression: '[1 is number, "" is not string, re// is regex, len is fn, null is bool, 1..2 is range]'
    expect:
      value: "[true, false, true, true, false, true]"

  - name: null_is_not_a_type
    expression: "1 is null"
    expect:
      error: syntax
      error_contains: "`== null`"

  - name: forward
    expression: "[-3 -> abs -> fn(n) { n + 1 }, 12 -> re/2/]"
    expect:
      value: "[4, true]"

  - name: null_propagation_in_assignments
    expression: "var a, b = true, null; a or?= null; b and?= 1 / 0; [a, b]"
    expect:
      value: "[null, null]"

  - name: escapes
    expression: '"\x41\u00e9\t\\\""'
    expect:
      value: 'Aé	\"'

  - name: unknown_escape
    expression: '"\q"'
    expect:
      error: syntax
      error_contains: "unknown escape"

  - name: string_ends_on_its_line
    script: |
      "a
      b"
    expect:
      error: syntax
      error_line: 1

  - name: inner_strings_print_unescaped
    expression: '["a\"b", {1: ["c"]}]'
    expect:
      value: '["a"b", {1: ["c"]}]'

  - name: indexes
    expression: 'val l = [1, 2, 3]; [l[-3], l[3..2], l[2..-1], "héé"[-1], l[0; "none"], null[1; "null"]]'
    expect:
      value: '[1, [3, 2], [2, 3], 233, "none", "null"]'

  - name: fallback_runs_only_when_needed
    expression: "[7][1; 1 / 0]"
    expect:
      value: "7"

  - name: missing_index
    expression: "[1][2]"
    expect:
      error: invalid-index

  - name: missing_key
    expression: '{"a": 1}["b"]'
    expect:
      error: invalid-index

  - name: repeated_key
    expression: '{1: "a", 1.0: "b"}'
    expect:
      error: invalid-value
      error_contains: "twice"

  - name: key_of_another_type
    expression: "{true: 1}"
    expect:
      error: type

  - name: empty_braces
    expression: "val h = {}"
    expect:
      error: syntax
      error_contains: "`{:}`"

  - name: regex_escapes
    expression: '[matching("a/1", by=re/\/\\d/), matching("a.", by=RE/a\./), matching("ab", by=RE/a\./)]'
    expect:
      value: "[true, true, false]"

  - name: regex_flags
    expression: '["A" -> re:i/a/, "a\nb" -> re:s/a.b/, "a\nb" -> re:m/^b/, "a\nb" -> re/^b/]'
    expect:
      value: "[true, true, true, false]"

  - name: regex_classes_are_ascii
    expression: '["é" -> RE/\w/, "٣" -> RE/[\d]/, "\u00a0" -> RE/\s/, "éa" -> RE/\ba/, "é" -> RE/\pL/]'
    expect:
      value: "[false, false, false, true, true]"

  - name: regex_literal_characters
    expression: '["a{" -> RE/a{/, "[" -> RE/[[]/, "&" -> RE/[a&&b]/, "<" -> RE/\</, "-" -> RE/[\d-x]/, "a+" -> RE/\Qa+\E/]'
    expect:
      value: "[true, true, true, true, true, true]"

  - name: interpolated_regex_is_a_group_with_its_own_flags
    expression: 'val r = re:i/a|b/; matches("Ac Bc aC", by=re/{{r}}c/)'
    expect:
      value: '["Ac", "Bc"]'

  - name: interpolated_string_is_pattern_text
    expression: 'val s = "a|b"; matches("ac bc", by=re/{{s}}c/)'
    expect:
      value: '["a", "bc"]'

  - name: malformed_regex_is_found_before_the_run
    script: |
      writeln 1
      re/(/
    expect:
      stdout: ""
      error: invalid-regex
      error_line: 2

  - name: no_backreferences
    expression: 'RE/(a)\1/'
    expect:
      error: invalid-regex

  - name: malformed_interpolated_regex
    expression: 'val s = "("; re/{{s}}/'
    expect:
      error: invalid-regex
