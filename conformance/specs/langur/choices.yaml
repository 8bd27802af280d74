# The forms of `if` and `switch`, beyond what is documented or recorded.
dialect: langur
basis: ruling
cases:
  - name: parenthesis_touching_a_long_if
    expression: "if(true) { 1 }"
    expect:
      error: syntax
      error_contains: "put a space"

  - name: space_before_a_shortened_if
    expression: "if (true: 1; 2)"
    expect:
      error: syntax
      error_contains: "touches"

  - name: separator_before_the_parenthesis
    expression: "if(true: 1;)"
    expect:
      error: syntax

  - name: brace_on_the_next_line
    script: |
      if true
      { 1 }
    expect:
      error: syntax
      error_line: 1
      error_contains: "move the `{`"

  - name: second_else
    expression: "if true { 1 } else { 2 } else { 3 }"
    expect:
      error: syntax

  - name: jump_in_a_shortened_if
    expression: "for { if(true: break) }"
    expect:
      error: syntax

  - name: declaration_as_the_action
    expression: "if true: val a = 1"
    expect:
      error: syntax

  - name: one_line_if_in_a_condition
    expression: "switch 1 { case if true: 1: 2 }"
    expect:
      error: syntax
      error_contains: "one-line"

  - name: declaration_in_parentheses
    expression: "if (val a = 1) { a }"
    expect:
      error: syntax
      error_contains: "whole test"

  - name: block_redeclares_its_test_variable
    expression: "if val a = 1 { val a = 2 }"
    expect:
      error: duplicate-name

  - name: several_values_test_the_last
    expression: '[if val a, b = 0, 1 { "yes" }, if val a, b = 1, 0 { "yes" }]'
    expect:
      value: '["yes", null]'

  - name: failed_decoupling_gives_null_or_keeps
    expression: "var a, b = 1, 2; a, b = [9]; val c, d = [9]; [a, b, c, d]"
    expect:
      value: "[1, 2, null, null]"

  - name: decoupling_is_true_or_false
    expression: "var a, b; [if true { a, b = [1, 2, 3] }, if true { a, b = [] }]"
    expect:
      value: "[true, false]"

  - name: decoupling_null
    expression: "if val a, b = null { 1 }"
    expect:
      error: type

  - name: operator_after_the_subject
    expression: 'val n = 5; switch n < { case 3: "a"; case 9: "b" }'
    expect:
      value: "b"

  - name: operator_before_the_subject
    expression: 'val n = 5; switch < n { case 9: "a"; case 3: "b" }'
    expect:
      value: "b"

  - name: operator_after_the_condition
    expression: 'val n = 5; switch n { case 3 > : "a"; case 9 > : "b" }'
    expect:
      value: "b"

  - name: operator_touching_the_colon
    expression: "switch 5 { case 9 >: 1 }"
    expect:
      error: syntax
      error_contains: "space"

  - name: type_test_as_the_subjects_operator
    expression: 'val v = "a"; switch v is { case number, list: 1; case string: 2 }'
    expect:
      value: "2"

  - name: regex_as_the_subjects_operator
    expression: 'val v = "ab"; switch v -> { case re/^b/: 1; case re/b$/: 2 }'
    expect:
      value: "2"

  - name: negative_condition
    expression: 'switch -1 { case 1: "plus"; case -1: "minus" }'
    expect:
      value: "minus"

  - name: range_is_only_compared
    expression: 'switch 2 { case 1..3: "inside"; default: "no" }'
    expect:
      value: "no"

  - name: membership_as_a_condition
    expression: "switch 2 { case in [2]: 1 }"
    expect:
      error: syntax

  - name: one_condition_for_several_subjects
    expression: '[switch 1, 2 { case 2: "any" }, switch[and] 1, 2 { case 2: "all" }]'
    expect:
      value: '["any", null]'

  - name: trailing_subjects_go_untested
    expression: 'switch[and] 1, 2, 3 { case 1, 2: "yes" }'
    expect:
      value: "yes"

  - name: only_blanks
    expression: "switch 1, 2 { case _, _: 1 }"
    expect:
      error: syntax
      error_contains: "`default:`"

  - name: no_section
    expression: "switch 1 { }"
    expect:
      error: syntax

  - name: default_is_last
    expression: "switch 1 { default: 1; case 1: 2 }"
    expect:
      error: syntax
      error_contains: "last"

  - name: xor_joins_conditions
    expression: 'switch[xor] 6 { case div 2, div 3: "one"; case div 2, div 5: "other" }'
    expect:
      value: "other"

  - name: old_way_to_name_the_operator
    expression: 'given 2 { case 1, 2: "and"; case or 1, 2: "or" }'
    expect:
      value: "or"

  - name: extra_tests_use_the_switchs_operator
    expression: 'switch 1 { case[and] 2, 3; true: "or" }'
    expect:
      value: "or"

  - name: extra_tests_with_their_own_operator
    expression: 'switch 1 { case 1; and false: "a"; case 1; and true: "b" }'
    expect:
      value: "b"

  - name: only_extra_tests
    expression: 'switch 1 { case ; false: "a"; case _, _; true: "b" }'
    expect:
      value: "b"

  - name: shortened_given
    expression: 'given(5; > 1, < 3: "low"; > 1, < 9: "mid"; "high")'
    expect:
      value: "mid"

  - name: shortened_switch_has_no_extra_tests
    expression: "switch(1; 1; true: 2)"
    expect:
      error: syntax

  - name: fallthrough_into_the_default
    expression: 'switch 1 { case 1: fallthrough; case 2: fallthrough; default: "end" }'
    expect:
      value: "end"

  - name: fallthrough_from_the_last_section
    expression: 'switch 1 { case 1: "lost"; fallthrough }'
    expect:
      value: "null"

  - name: conditions_run_only_as_needed
    script: |
      val say = fn*(n) { write n; n }
      switch say(2) { case say(1), say(2), say(3): write "!"; case say(4): write "?" }
    expect:
      stdout: "212!"

  - name: break_and_next_belong_to_the_loop
    script: |
      for i in 9 {
          switch i { case 2: next; case 4: break }
          write i
      }
    expect:
      stdout: "13"
