dialect: transcript
basis: ruling
cases:
  - name: nothing
    expression: ''
    expect: {error: syntax, error_contains: 'expected a value'}
  - name: no_right_operand
    expression: '1 +'
    expect: {error: syntax, error_contains: 'expected a value'}
  - name: no_left_operand
    expression: '* 2'
    expect: {error: syntax}
  - name: empty_parentheses
    expression: '()'
    expect: {error: syntax}
  - name: not_closed
    expression: '(1 + 2'
    expect: {error: syntax, error_contains: 'missing `)`'}
  - name: not_opened
    expression: '1 + 2)'
    expect: {error: syntax, error_contains: 'has no `(`'}
  - name: two_values
    expression: 'two words'
    expect: {error: syntax, error_contains: 'between quotes'}
  - name: one_equals_sign
    expression: '1 = 1'
    expect: {error: syntax, error_contains: '`==`'}
  - name: three_equals_signs
    expression: '1 === 1'
    expect: {error: syntax, error_contains: 'the comparisons are'}
  - name: a_diamond
    expression: '1 <> 2'
    expect: {error: syntax, error_contains: '`!=`'}
  - name: the_word_and
    expression: '1 AND 2'
    expect: {error: syntax, error_contains: '`&&`'}
  - name: one_bar
    expression: '1 | 2'
    expect: {error: syntax, error_contains: '`||`'}
  - name: three_ampersands
    expression: '1 &&& 2'
    expect: {error: syntax}
  - name: a_decimal_comma
    expression: '1,5'
    expect: {error: syntax, error_contains: 'without commas'}
  - name: an_open_string
    expression: '"abc'
    expect: {error: syntax, error_contains: 'never closed'}
  - name: a_backslash_before_the_quote
    expression: '"in\"'
    expect: {error: syntax, error_contains: 'backslash'}
  - name: an_open_column
    expression: '[a == 1'
    expect: {error: syntax, error_contains: 'never closed'}
  - name: an_empty_column
    expression: '[]'
    expect: {error: syntax}
  - name: two_columns
    expression: '[a][b]'
    expect: {error: syntax}
  - name: no_at_sign
    expression: 'MIN(1, 2)'
    expect: {error: syntax, error_contains: 'starts with `@`'}
  - name: no_parentheses
    expression: '@CURDATE'
    expect: {error: syntax}
  - name: no_function_name
    expression: '@(1)'
    expect: {error: syntax}
  - name: a_last_comma
    expression: '@MIN(1, 2,)'
    expect: {error: syntax}
  - name: no_comma
    expression: '@MIN(1 2)'
    expect: {error: syntax}
  - name: typographic_quotes
    expression: 'a == “a”'
    expect: {error: syntax, error_contains: 'typographic quote'}
  - name: a_typographic_closing_quote
    expression: 'a == "a”'
    expect: {error: syntax, error_contains: 'typographic quote'}
  - name: typographic_single_quotes
    expression: 'a == ‘a’'
    expect: {error: syntax, error_contains: 'typographic quote'}
  - name: a_typographic_minus
    expression: '5 − 3'
    expect: {error: syntax, error_contains: 'typographic dash'}
  - name: a_dash_for_a_sign
    expression: '–3'
    expect: {error: syntax, error_contains: 'typographic dash'}
  - name: a_misspelt_function
    expression: '@SUBSTRR(a, 1)'
    expect: {error: unknown-function, error_contains: 'did you mean `@SUBSTR`'}
  - name: a_foreign_function
    expression: '@UPPER(a)'
    expect: {error: unknown-function, error_contains: 'the functions are'}
  - name: a_lower_case_function
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '@min(1, 2)'
    expect: {error: unknown-function, error_contains: 'did you mean `@MIN`'}
  - name: a_no_break_space
    expression: "1\u00a0+ 2"
    expect: {error: syntax, error_contains: 'no-break space'}
  - name: a_zero_width_space
    expression: "a\u200b == a"
    expect: {error: syntax, error_contains: 'zero-width space'}
  - name: nothing_runs_before_it
    script: |
      print a
      if (1 +) { }
    expect: {stdout: '', error: syntax, error_line: 2}
  - name: fatal_in_permissive_mode
    script: |
      option mode = permissive
      print a
      prnt b
    expect: {stdout: '', error: syntax, error_line: 3, error_contains: 'did you mean `print`'}
  - name: a_wrong_call_in_a_branch_never_taken
    script: |
      print a
      if (0) {
        var x = @ROUND(1, 2, 3)
      }
    expect: {stdout: '', error: argument-count, error_line: 3}
  - name: a_condition_without_parentheses
    script: |
      if 1 == 1 { }
    expect: {error: syntax, error_contains: 'in parentheses'}
  - name: a_condition_over_two_lines
    script: |
      if (1 &&
          2) {
      }
    expect: {error: syntax, error_line: 1, error_contains: 'on one line'}
  - name: no_block
    script: |
      if (1) print a
    expect: {error: syntax}
  - name: no_opening_brace
    script: |
      if (1)
        print a
      }
    expect: {error: syntax, error_line: 1, error_contains: '`{`'}
  - name: no_closing_brace
    script: |
      print a
      if (1) {
        print b
    expect: {stdout: '', error: syntax, error_line: 2, error_contains: 'never closed'}
  - name: a_brace_too_many
    script: |
      if (1) {
      }
      }
    expect: {error: syntax, error_line: 3}
  - name: a_statement_after_the_brace
    script: |
      if (1) {
      } print a
    expect: {error: syntax, error_line: 2}
  - name: else_without_if
    script: |
      print a
      else {
      }
    expect: {error: syntax, error_line: 2, error_contains: 'follows no `if`'}
  - name: two_elses
    script: |
      if (1) { } else { } else { }
    expect: {error: syntax}
  - name: elseif
    script: |
      if (0) {
      } elseif (1) {
      }
    expect: {error: syntax, error_line: 2, error_contains: '`else if`'}
  - name: an_unknown_statement_is_quoted_as_written
    script: |
      Prnt a
    expect: {error: syntax, error_contains: 'no statement `Prnt`'}
  - name: import_options_on_a_line_of_their_own
    script: |
      import in.csv source t alias a
      options {
        skip 1
      }
    expect: {error: syntax, error_line: 2, error_contains: 'end of the `import` line'}
