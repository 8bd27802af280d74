# How the spelling of a script is told, and what depends on it.
dialect: langur
basis: ruling
cases:
  - name: no_sign_means_old
    expression: 'if(0: "old"; "current")'
    expect:
      value: "old"

  - name: a_dotted_name_means_old
    expression: 'val .a, b = 0, fn() { 1 }; if(.a: "old"; "current")'
    expect:
      value: "old"

  - name: a_dollar_literal_means_old
    expression: 'val a = $""; if(a: "old"; "current")'
    expect:
      value: "old"

  - name: a_bare_declaration_means_current
    expression: 'val a = 0; if(a: "old"; "current")'
    expect:
      value: "current"

  - name: fn_means_current
    expression: 'fn() { if(0: "old"; "current") }()'
    expect:
      value: "current"

  - name: the_empty_hash_means_current
    expression: 'if(len({:}): "old"; "current")'
    expect:
      value: "current"

  - name: a_named_argument_means_current
    expression: 'if(join([], delim="-"): "old"; "current")'
    expect:
      value: "current"

  - name: an_interpolation_means_current
    expression: 'if("{{""}}": "old"; "current")'
    expect:
      value: "current"

  - name: dots_in_comments_and_literals_say_nothing
    expression: 'val a = "{{len(".txt")}} .b" /* .c */; if(0: "old"; a) # .d'
    expect:
      value: "4 .b"

  - name: two_dots_are_a_range
    expression: 'val n = 3; if(0: "old"; 1..n)'
    expect:
      value: "1 .. 3"

  - name: three_dots_are_a_range_to_a_dotted_name
    expression: "val .n = 3; 1...n"
    expect:
      value: "1 .. 3"

  - name: braces_are_text_in_old_strings
    expression: 'val .a = "{{1}} {{"; .a'
    expect:
      value: "{{1}} {{"

  - name: old_interpolations
    expression: 'val .l = [5, 6]; $"\.l[2]; and \{.l[1] x 2} and \{"q"}"'
    expect:
      value: "6 and 10 and q"

  - name: old_interpolation_needs_its_dollar
    expression: 'val .a = 1; "\.a;"'
    expect:
      error: syntax
      error_contains: "`$`"

  - name: escaped_dot_in_a_raw_regex
    expression: 'val .d = RE/\d/; matches($RE/\.d;\.\.d;/, "1.2 3x4")'
    expect:
      value: '["1.2"]'

  - name: old_keywords_are_names_today
    expression: "val x, f, h, given, self = 1, 2, 3, 4, 5; x + f + h + given + self"
    expect:
      value: "15"

  - name: x_does_not_multiply_today
    expression: "val a = 2; a x 3"
    expect:
      error: syntax
      error_contains: "`*`"

  - name: both_signs_multiply_in_old_scripts
    expression: "2 x 3 * 4"
    expect:
      value: "24"

  - name: both_hash_spellings_print_alike
    expression: '[h{"a": 1}, {"a": 1}, h{}]'
    expect:
      value: '[{"a": 1}, {"a": 1}, {:}]'

  - name: the_dot_keeps_a_builtin_in_reach
    expression: 'val .len = len("abc"); .len + len([1])'
    expect:
      value: "4"

  - name: assignment_in_an_old_test_assigns
    expression: "var .a = 1; if .a = [2] { .a ~= [3] }; .a"
    expect:
      value: "[2, 3]"

  - name: assignment_in_an_old_test_needs_a_variable
    expression: "if .a = 2 { 1 }"
    expect:
      error: unknown-variable

  - name: assignment_in_a_test_declares_a_constant_today
    expression: "if a = 2 { a = 3 }"
    expect:
      error: assignment-to-constant

  - name: old_plain_regex_condition_matches
    expression: 'given "abc" { case re/^b/: 1; case re/c$/: 2 }'
    expect:
      value: "2"

  - name: plain_regex_condition_compares_today
    expression: 'val s = "abc"; switch s { case re/abc/: 1; default: 2 }'
    expect:
      value: "2"

  - name: old_functions
    expression: "val .a, .b = f(.n) .n + 1, f(.n) { .n x 2 }; .a(.b(4))"
    expect:
      value: "9"

  - name: self_is_the_function_around_it
    expression: "map(f(.n) if(.n < 2: 1; .n x self(.n - 1)), 4..5)"
    expect:
      value: "[24, 120]"

  - name: self_outside_a_function
    expression: "self(1)"
    expect:
      error: misplaced

  - name: inner_call_takes_the_remaining_arguments
    expression: 'val .r = join "-", map f(.c) ucase(.c), split ",", "a,b"; .r'
    expect:
      value: "A-B"

  - name: a_space_before_the_parenthesis_takes_more
    expression: "[abs (1 - 3) * -2]"
    expect:
      value: "[4]"

  - name: a_test_needs_parentheses_for_a_call
    expression: 'if len "a" > 0 { 1 }'
    expect:
      error: syntax
      error_contains: "parentheses"

  - name: a_retired_name_is_free_for_a_variable
    expression: "val first, where = 5, 2; first -1 + where"
    expect:
      value: "6"
