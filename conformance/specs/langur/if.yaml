# The examples and rules of the page "if expressions", in its dotted spelling.
dialect: langur
basis: documented
cite: "https://langurlang.org/"
cases:
  - name: long_form_takes_the_first_true_section
    script: |
      for .n in [1, 2, 3, 4] {
          if .n == 1 { write "a" } else if .n < 3 { write "b" } else if .n < 4 { write "c" } else { write "d" }
      }
    expect:
      stdout: "abcd"

  - name: braces_are_required_after_the_test
    expression: 'if true writeln "yes"'
    expect:
      error: syntax
      error_contains: "`{`"

  - name: braces_are_required_after_else
    expression: "if false { 1 } else 2"
    expect:
      error: syntax
      error_contains: "`{`"

  - name: braces_are_required_after_else_if
    expression: "if false { 1 } else if true: 2"
    expect:
      error: syntax
      error_contains: "`{`"

  - name: else_if_is_optional
    expression: "if false { 1 } else { 2 }"
    expect:
      value: "2"

  - name: else_is_optional
    expression: "if false { 1 } else if true { 2 }"
    expect:
      value: "2"

  - name: both_are_optional
    expression: "if true { 1 }"
    expect:
      value: "1"

  - name: parentheses_are_not_necessary
    expression: '[if 1 < 2 { "bare" }, if (1 < 2) { "wrapped" }]'
    expect:
      value: '["bare", "wrapped"]'

  - name: inline_value
    expression: "val .n = 10 + if true { 1 } else { 2 }; .n"
    expect:
      value: "11"

  - name: null_when_no_section_is_chosen
    expression: "if false { 1 } else if null { 2 }"
    expect:
      value: "null"

  - name: null_from_an_empty_section
    expression: "if true { }"
    expect:
      value: "null"

  - name: given_is_an_expression_too
    expression: 'given 2 { case 1: "one"; case 2: "two" }'
    expect:
      value: "two"

  - name: shortened_form_gives_what_the_long_form_does
    script: |
      for .test1 in [true, false] {
          for .test2 in [true, false] {
              write if .test1 { 1 } else if .test2 { 2 } else { 3 } # long form
              writeln if(.test1: 1; .test2: 2; 3) # shortened form
          }
      }
    expect:
      stdout: "11\n11\n22\n33\n"

  - name: shortened_form_tests_several_conditions
    expression: "if(false: 1; false: 2; false: 3; true: 4; 5)"
    expect:
      value: "4"

  - name: shortened_else_if_is_optional
    expression: "if(false: 1; 3)"
    expect:
      value: "3"

  - name: shortened_else_is_optional
    expression: "[if(true: 1), if(false: 1), if(false: 1; false: 2)]"
    expect:
      value: "[1, null, null]"

  - name: shortened_form_has_no_keywords
    expression: "if(false: 1; else 2)"
    expect:
      error: syntax

  - name: shortened_section_is_one_expression
    expression: "if(true: 1; 2; 3)"
    expect:
      error: syntax

  - name: shortened_section_is_no_statement
    expression: "if(true: val .a = 1; 2)"
    expect:
      error: syntax

  - name: statement_with_break
    script: |
      for .i in [1, 3, 6, 7] {
          if .i div 2: break
          write .i
      }
    expect:
      stdout: "13"

  - name: statement_with_next
    script: |
      for .i in 1..5 {
          if .i div 2: next
          write .i
      }
    expect:
      stdout: "135"

  - name: statement_with_assignment
    script: |
      var .v = 3
      for .i in 1..4 {
          if .i div 2: .v x= 2
      }
      writeln .v
    expect:
      stdout: "12\n"

  - name: statement_is_on_the_same_line
    script: |
      if true:
          writeln "late"
    expect:
      stdout: ""
      error: syntax
      error_line: 1

  - name: statement_takes_no_else
    expression: "if false: 1 else { 2 }"
    expect:
      error: syntax
      error_contains: "`else`"

  - name: statement_takes_no_else_if
    script: |
      if false: 1
      else if true: 2
    expect:
      error: syntax
      error_line: 2

  - name: true_is_truthy
    expression: 'if(true: "truthy"; "not")'
    expect:
      value: "truthy"

  - name: false_is_not_truthy
    expression: 'if(false: "truthy"; "not")'
    expect:
      value: "not"

  - name: null_is_not_truthy
    expression: 'if(null: "truthy"; "not")'
    expect:
      value: "not"

  - name: empty_array_is_not_truthy
    expression: 'if([]: "truthy"; "not")'
    expect:
      value: "not"

  - name: empty_hash_is_not_truthy
    expression: 'if(h{}: "truthy"; "not")'
    expect:
      value: "not"

  - name: other_values_are_truthy
    script: |
      for .value in [0, -1, "", "false", [null], h{0: 0}, 3..1, re//, f(.a) .a] {
          write if(.value: "T"; "F")
      }
    expect:
      stdout: "TTTTTTTTT"

  - name: truthiness_decides_logical_operators
    expression: '[0 and "", [] or null, not h{}, 0 xor []]'
    expect:
      value: "[true, false, true, true]"

  - name: truthiness_decides_alternate_tests_in_given
    script: |
      for .extra in [[], 0, null, [1]] {
          write given 1 { case 1; .extra: "T"; default: "F" }
      }
    expect:
      stdout: "FTFT"

  - name: truthiness_differs_from_to_bool
    expression: "[if(0: true; false), toBool(0), toBoolOrNull(0)]"
    expect:
      value: "[true, false, false]"

  - name: matches_as_a_test
    script: |
      for .checkString in ["abccc abc", "ab"] {
          val .results = matches re/abc+/, .checkString
          if .results { writeln .results } else { writeln "none in ", .results }
      }
    expect:
      stdout: "[\"abccc\", \"abc\"]\nnone in []\n"

  - name: decoupling_in_a_test
    script: |
      val .idregex = re/[a-z]+|[0-9]+/
      for .row in ["sc ; script", "7;up", "; nothing"] {
          if val .alias, .name = submatch($re/^(\.idregex;)\\s*;\\s*(\.idregex;)/, .row) {
              writeln .alias, "=", .name
          }
      }
    expect:
      stdout: "sc=script\n7=up\n"

  - name: decoupling_with_parentheses_before_0_10
    script: |
      val .idregex = re/[a-z]+|[0-9]+/
      for .row in ["sc ; script", "7;up", "; nothing"] {
          if val (.alias, .name) = submatch($re/^(\.idregex;)\\s*;\\s*(\.idregex;)/, .row) {
              writeln .alias, "=", .name
          }
      }
    expect:
      stdout: "sc=script\n7=up\n"

  - name: each_section_has_its_own_scope
    script: |
      val .y = 1
      for .test in [true, false] {
          writeln if .test { val .x = 123; .x + .y } else { val .x = 789; .x + .y }
      }
    expect:
      stdout: "124\n790\n"

  - name: section_variable_is_unknown_afterwards
    script: |
      if true { val .x = 123 } else { val .x = 789 }
      .x
    expect:
      error: unknown-variable
      error_line: 2

  - name: test_variable_is_known_in_its_block
    script: |
      val .describe = f(.row) {
          if val .matches = submatch(RE/(?i)-(\d+\.\d+\.\d+)\.txt/, .row) {
              return .matches[1]
          } else if val .matches = submatch(RE/(?i)-(\w+)\.txt/, .row) {
              return ucase(.matches[1])
          }
      }
      writeln map .describe, ["Scripts-9.0.0.Txt", "Scripts-beta.txt", "Scripts"]
    expect:
      stdout: "[\"9.0.0\", \"BETA\", null]\n"

  - name: test_variable_is_unknown_in_the_next_test
    expression: "if val .m = [] { 1 } else if .m { 2 }"
    expect:
      error: unknown-variable

  - name: test_variable_is_unknown_afterwards
    script: |
      if val .m = [] { 1 } else if val .m = [2] { 2 }
      .m
    expect:
      error: unknown-variable
      error_line: 2

  - name: redeclaring_hides_the_outer_variable
    script: |
      val .x = 123
      if true {
          val .x = 7
          writeln .x
      }
      writeln .x
    expect:
      stdout: "7\n123\n"

  - name: assigning_changes_the_outer_variable
    script: |
      var .y = 123
      if true {
          .y = 7
          writeln .y
      }
      writeln .y
    expect:
      stdout: "7\n7\n"
