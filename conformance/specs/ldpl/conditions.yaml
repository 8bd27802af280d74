dialect: ldpl
basis: ruling
cases:
  - name: symbols_may_follow_is
    expression: "1 IS <= 1 AND 2 is > 1"
    expect:
      value: "true"

  - name: close_numbers_are_equal_in_4_4
    expression: "1.000000001 IS EQUAL TO 1.000000002"
    expect:
      value: "true"

  - name: close_numbers_are_also_ordered_in_4_4
    expression: "1.000000001 IS GREATER THAN 1"
    expect:
      value: "true"

  - name: lone_number
    expression: "007"
    expect:
      value: "7"

  - name: lone_text
    expression: '"a\tb"'
    expect:
      value: "a\tb"

  - name: lone_variable
    expression: "Name"
    variables: {"name": "5 apples"}
    expect:
      value: "5 apples"

  - name: arithmetic
    expression: "-(1 + 2) * x / 4 - 7 % 4"
    variables: {"x": "2"}
    expect:
      value: "-4.5"

  - name: arithmetic_converts_text
    expression: '"1.5" * 2'
    expect:
      value: "3"

  - name: fifteen_digits
    expression: "1 / 3"
    expect:
      value: "0.333333333333333"

  - name: lone_container
    expression: "ARGV"
    expect:
      error: type

  - name: variables_may_be_called_like_keywords
    expression: "and IS LESS THAN then AND is IS = in"
    variables: {"and": "1", "then": "2", "is": "3", "in": "3"}
    expect:
      value: "true"

  - name: a_variable_called_then_before_then
    script: |
      DATA:
        then IS NUMBER
      PROCEDURE:
        IF 0 IS EQUAL TO then THEN
        DISPLAY "yes"
        END IF
    expect:
      stdout: "yes"

  - name: a_skipped_operand_creates_no_key
    script: |
      DATA:
        m IS NUMBER MAP
        n IS NUMBER
      PROCEDURE:
        IF 1 = 1 OR m:"a" = 0 THEN
        END IF
        IF m:"b" = 1 AND m:"c" = 0 THEN
        END IF
        GET KEY COUNT OF m IN n
        DISPLAY n
    expect:
      stdout: "1"

  - name: a_skipped_operand_is_still_checked
    expression: '1 = 1 OR 1 = "1"'
    expect:
      error: type

  - name: membership_converts_text_to_a_number
    script: |
      DATA:
        xs IS NUMBER LIST
      PROCEDURE
        PUSH 2 TO xs
        IF "2.0" IN xs THEN
        PRINT "yes"
        END IF
    expect:
      stdout: "yes\n"

  - name: membership_in_text
    expression: '"a" IN "abc"'
    expect:
      error: type

  - name: membership_in_a_list_of_lists
    script: |
      DATA:
        g IS NUMBER LIST LIST
      PROCEDURE
        IF 1 IN g THEN
        END IF
    expect:
      error: type

  - name: a_list_of_maps_does_not_compare_whole
    script: |
      DATA:
        a IS LIST OF MAPS OF TEXTS
      PROCEDURE
        IF a = a THEN
        END IF
    expect:
      error: type
      error_contains: "as a whole"

  - name: maps_of_maps_compare_whole
    script: |
      DATA:
        a IS TEXT MAP MAP
        b IS MAP OF MAPS OF TEXTS
      PROCEDURE
        STORE "x" IN a:1:2
        STORE "x" IN b:"1":"2"
        IF a = b THEN
        PRINT "yes"
        END IF
    expect:
      stdout: "yes\n"

  - name: rejects_prefix_not
    expression: "NOT 1 = 1"
    expect:
      error: syntax
      error_contains: "no prefix `NOT`"

  - name: rejects_not_greater_than
    expression: "1 IS NOT GREATER THAN 2"
    expect:
      error: syntax
      error_contains: "IS LESS THAN OR EQUAL TO"

  - name: rejects_bang_equals
    expression: "1 != 2"
    expect:
      error: syntax
      error_contains: "IS NOT EQUAL TO"

  - name: rejects_double_ampersand
    expression: "1 = 1 && 2 = 2"
    expect:
      error: syntax
      error_contains: "`AND`"

  - name: rejects_words_without_is
    expression: "1 EQUAL TO 1 AND 1 = 1"
    expect:
      error: syntax
      error_contains: "expected a relation"

  - name: rejects_is_in
    expression: '"a" IS IN ARGV'
    expect:
      error: syntax
      error_contains: "without `IS`"

  - name: rejects_is_not_in
    expression: '"a" IS NOT IN ARGV'
    expect:
      error: syntax
      error_contains: "without `IS`"

  - name: rejects_chained_relations
    expression: "1 < 2 < 3"
    expect:
      error: syntax
      error_contains: "expected `AND`, `OR`"

  - name: rejects_trailing_and
    expression: "1 = 1 AND"
    expect:
      error: syntax
      error_contains: "expected a condition"

  - name: rejects_extra_parenthesis
    expression: "1 = 1 )"
    expect:
      error: syntax
      error_contains: "found `)`"

  - name: rejects_arithmetic_in_a_condition
    expression: "1 + 1 = 2"
    expect:
      error: syntax
      error_contains: "SOLVE"

  - name: rejects_misspelt_relation
    expression: "1 IS EQUALS TO 1"
    expect:
      error: syntax
      error_contains: "did you mean `EQUAL`"

  - name: rejects_operator_without_spaces
    expression: "3 -1"
    expect:
      error: syntax
      error_contains: "a space on each side"

  - name: rejects_a_lone_value
    script: |
      DATA:
        n IS NUMBER
      PROCEDURE:
        IF n THEN
        END IF
    expect:
      error: syntax
      error_contains: "expected a relation"

  - name: rejects_a_missing_operand
    script: |
      DATA:
        n IS NUMBER
      PROCEDURE:
        IF n IS EQUAL TO THEN
        END IF
    expect:
      error: syntax
      error_contains: "expected a value or a variable, found `THEN`"

  - name: rejects_a_symbol_without_spaces
    script: |
      DATA:
        n IS NUMBER
      PROCEDURE:
        IF n=0 THEN
        END IF
    expect:
      error: syntax
      error_contains: "a space on each side"

  - name: rejects_a_statement_after_then
    script: |
      DATA:
        n IS NUMBER
      PROCEDURE:
        IF n = 0 THEN DISPLAY "x"
    expect:
      error: syntax
      error_contains: "expected the end of the line"

  - name: comments_may_follow_an_expression
    expression: "1 = 2\nOR 1 = 1 # holds\n# and that is all\n"
    expect:
      value: "true"

  - name: code_after_a_comment_is_not_dropped
    expression: "1 = 1 # holds\nAND 1 = 2"
    expect:
      error: syntax
      error_line: 2
