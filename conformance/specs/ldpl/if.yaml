dialect: ldpl
basis: documented
cite: https://docs.ldpl-lang.org/ ("IF - IS - THEN")
cases:
  - name: if_with_else_runs_one_branch_and_continues
    script: |
      DATA:
        n IS NUMBER
      PROCEDURE:
        FOR n FROM 1 TO 3 STEP 1 DO
          IF n IS EQUAL TO 1 THEN
            DISPLAY "positive "
          ELSE
            DISPLAY "negative "
          END IF
          DISPLAY "after" LF
        REPEAT
    expect:
      stdout: "positive after\nnegative after\n"

  - name: if_without_else_is_skipped_when_negative
    script: |
      DATA:
        n IS NUMBER
      PROCEDURE:
        FOR n FROM 1 TO 3 STEP 1 DO
          IF n IS EQUAL TO 1 THEN
            DISPLAY "positive "
          END IF
          DISPLAY "after" LF
        REPEAT
    expect:
      stdout: "positive after\nafter\n"

  - name: branches_may_hold_only_a_comment
    script: |
      PROCEDURE:
        IF 1 IS EQUAL TO 1 THEN
          #Code
        ELSE
          #Code
        END IF
        DISPLAY "after"
    expect:
      stdout: "after"

  - name: numbers_equal_to
    script: |
      DATA:
        n IS NUMBER
      PROCEDURE:
        FOR n FROM 1 TO 4 STEP 1 DO
          IF n IS EQUAL TO 2 THEN
            DISPLAY n
          END IF
        REPEAT
    expect:
      stdout: "2"

  - name: numbers_not_equal_to
    script: |
      DATA:
        n IS NUMBER
      PROCEDURE:
        FOR n FROM 1 TO 4 STEP 1 DO
          IF n IS NOT EQUAL TO 2 THEN
            DISPLAY n
          END IF
        REPEAT
    expect:
      stdout: "13"

  - name: numbers_greater_than
    script: |
      DATA:
        n IS NUMBER
      PROCEDURE:
        FOR n FROM 1 TO 4 STEP 1 DO
          IF n IS GREATER THAN 2 THEN
            DISPLAY n
          END IF
        REPEAT
    expect:
      stdout: "3"

  - name: numbers_less_than
    script: |
      DATA:
        n IS NUMBER
      PROCEDURE:
        FOR n FROM 1 TO 4 STEP 1 DO
          IF n IS LESS THAN 2 THEN
            DISPLAY n
          END IF
        REPEAT
    expect:
      stdout: "1"

  - name: numbers_greater_than_or_equal_to
    script: |
      DATA:
        n IS NUMBER
      PROCEDURE:
        FOR n FROM 1 TO 4 STEP 1 DO
          IF n IS GREATER THAN OR EQUAL TO 2 THEN
            DISPLAY n
          END IF
        REPEAT
    expect:
      stdout: "23"

  - name: numbers_less_than_or_equal_to
    script: |
      DATA:
        n IS NUMBER
      PROCEDURE:
        FOR n FROM 1 TO 4 STEP 1 DO
          IF n IS LESS THAN OR EQUAL TO 2 THEN
            DISPLAY n
          END IF
        REPEAT
    expect:
      stdout: "12"

  - name: number_literals_on_both_sides
    expression: "-1.5 IS LESS THAN 1"
    expect:
      value: "true"

  - name: number_variables_on_both_sides
    expression: "a IS GREATER THAN b"
    variables: {"a": "10", "b": "9"}
    expect:
      value: "true"

  - name: text_literals_equal
    expression: '"Bob" IS EQUAL TO "Bob"'
    expect:
      value: "true"

  - name: text_variable_and_literal_not_equal
    expression: 'name IS NOT EQUAL TO "Bob"'
    variables: {"name": "bob"}
    expect:
      value: "true"

  - name: text_variables_equal
    expression: "a IS EQUAL TO b"
    variables: {"a": "Alice", "b": "Bob"}
    expect:
      value: "false"

  - name: number_lists_compare_whole
    script: |
      DATA:
        a IS NUMBER LIST
        b IS NUMBER LIST
      PROCEDURE:
        SUB compare
          IF a IS EQUAL TO b THEN
            DISPLAY "equal" LF
          END IF
          IF a IS NOT EQUAL TO b THEN
            DISPLAY "not equal" LF
          END IF
        END SUB
        PUSH 1 TO a
        CALL compare
        PUSH 1 TO b
        CALL compare
    expect:
      stdout: "not equal\nequal\n"

  - name: number_lists_have_no_order
    script: |
      DATA:
        a IS NUMBER LIST
      PROCEDURE:
        IF a IS GREATER THAN a THEN
        END IF
    expect:
      error: type
      error_contains: "has no order"

  - name: text_lists_compare_whole
    script: |
      DATA:
        a IS TEXT LIST
        b IS TEXT LIST
      PROCEDURE:
        SUB compare
          IF a IS EQUAL TO b THEN
            DISPLAY "equal" LF
          END IF
          IF a IS NOT EQUAL TO b THEN
            DISPLAY "not equal" LF
          END IF
        END SUB
        PUSH "x" TO a
        CALL compare
        PUSH "x" TO b
        CALL compare
    expect:
      stdout: "not equal\nequal\n"

  - name: text_lists_have_no_order
    script: |
      DATA:
        a IS TEXT LIST
      PROCEDURE:
        IF a IS GREATER THAN a THEN
        END IF
    expect:
      error: type
      error_contains: "has no order"

  - name: number_maps_compare_whole
    script: |
      DATA:
        a IS NUMBER MAP
        b IS NUMBER MAP
      PROCEDURE:
        SUB compare
          IF a IS EQUAL TO b THEN
            DISPLAY "equal" LF
          END IF
          IF a IS NOT EQUAL TO b THEN
            DISPLAY "not equal" LF
          END IF
        END SUB
        STORE 1 IN a:"k"
        CALL compare
        STORE 1 IN b:"k"
        CALL compare
    expect:
      stdout: "not equal\nequal\n"

  - name: number_maps_have_no_order
    script: |
      DATA:
        a IS NUMBER MAP
      PROCEDURE:
        IF a IS GREATER THAN a THEN
        END IF
    expect:
      error: type
      error_contains: "has no order"

  - name: text_maps_compare_whole
    script: |
      DATA:
        a IS TEXT MAP
        b IS TEXT MAP
      PROCEDURE:
        SUB compare
          IF a IS EQUAL TO b THEN
            DISPLAY "equal" LF
          END IF
          IF a IS NOT EQUAL TO b THEN
            DISPLAY "not equal" LF
          END IF
        END SUB
        STORE "x" IN a:"k"
        CALL compare
        STORE "x" IN b:"k"
        CALL compare
    expect:
      stdout: "not equal\nequal\n"

  - name: text_maps_have_no_order
    script: |
      DATA:
        a IS TEXT MAP
      PROCEDURE:
        IF a IS GREATER THAN a THEN
        END IF
    expect:
      error: type
      error_contains: "has no order"

  - name: a_number_and_a_text_are_not_the_same_type
    expression: '1 IS EQUAL TO "1"'
    expect:
      error: type

  - name: a_list_and_a_map_are_not_the_same_type
    script: |
      DATA:
        xs IS NUMBER LIST
        m IS NUMBER MAP
      PROCEDURE:
        IF xs IS EQUAL TO m THEN
        END IF
    expect:
      error: type

  - name: maps_of_different_things_are_not_the_same_type
    script: |
      DATA:
        a IS TEXT MAP
        b IS NUMBER MAP
      PROCEDURE:
        IF a IS NOT EQUAL TO b THEN
        END IF
    expect:
      error: type

  - name: and_needs_both
    script: |
      DATA:
        a IS NUMBER
        b IS NUMBER
      PROCEDURE:
        FOR a FROM 0 TO 2 STEP 1 DO
          FOR b FROM 0 TO 2 STEP 1 DO
            IF a IS EQUAL TO 1 AND b IS EQUAL TO 1 THEN
              DISPLAY a b " "
            END IF
          REPEAT
        REPEAT
    expect:
      stdout: "11 "

  # The list of operators says that OR needs both; the paragraph on short circuits shows that one is enough.
  - name: or_needs_either
    script: |
      DATA:
        a IS NUMBER
        b IS NUMBER
      PROCEDURE:
        FOR a FROM 0 TO 2 STEP 1 DO
          FOR b FROM 0 TO 2 STEP 1 DO
            IF a IS EQUAL TO 1 OR b IS EQUAL TO 1 THEN
              DISPLAY a b " "
            END IF
          REPEAT
        REPEAT
    basis: erratum
    expect:
      stdout: "01 10 11 "

  - name: parentheses_keep_the_truth
    script: |
      DATA:
        a IS NUMBER
      PROCEDURE:
        FOR a FROM 0 TO 2 STEP 1 DO
          IF ( a IS EQUAL TO 1 ) THEN
            DISPLAY a " "
          END IF
        REPEAT
    expect:
      stdout: "1 "

  - name: and_binds_tighter_than_or
    script: |
      DATA:
        a IS NUMBER
        b IS NUMBER
        c IS NUMBER
      PROCEDURE:
        FOR a FROM 0 TO 2 STEP 1 DO
          FOR b FROM 0 TO 2 STEP 1 DO
            FOR c FROM 0 TO 2 STEP 1 DO
              IF a IS EQUAL TO 1 AND b IS EQUAL TO 1 OR c IS EQUAL TO 1 THEN
                DISPLAY a b c " "
              END IF
            REPEAT
          REPEAT
        REPEAT
    expect:
      stdout: "001 011 101 110 111 "

  - name: the_same_with_its_parentheses
    script: |
      DATA:
        a IS NUMBER
        b IS NUMBER
        c IS NUMBER
      PROCEDURE:
        FOR a FROM 0 TO 2 STEP 1 DO
          FOR b FROM 0 TO 2 STEP 1 DO
            FOR c FROM 0 TO 2 STEP 1 DO
              IF ( a IS EQUAL TO 1 AND b IS EQUAL TO 1 ) OR c IS EQUAL TO 1 THEN
                DISPLAY a b c " "
              END IF
            REPEAT
          REPEAT
        REPEAT
    expect:
      stdout: "001 011 101 110 111 "

  - name: parentheses_put_or_first
    script: |
      DATA:
        a IS NUMBER
        b IS NUMBER
        c IS NUMBER
      PROCEDURE:
        FOR a FROM 0 TO 2 STEP 1 DO
          FOR b FROM 0 TO 2 STEP 1 DO
            FOR c FROM 0 TO 2 STEP 1 DO
              IF a IS EQUAL TO 1 AND ( b IS EQUAL TO 1 OR c IS EQUAL TO 1 ) THEN
                DISPLAY a b c " "
              END IF
            REPEAT
          REPEAT
        REPEAT
    expect:
      stdout: "101 110 111 "

  - name: a_group_may_come_before_and
    script: |
      DATA:
        a IS NUMBER
        b IS NUMBER
        c IS NUMBER
      PROCEDURE:
        FOR a FROM 0 TO 2 STEP 1 DO
          FOR b FROM 0 TO 2 STEP 1 DO
            FOR c FROM 0 TO 2 STEP 1 DO
              IF ( a IS EQUAL TO 1 OR b IS EQUAL TO 1 ) AND c IS EQUAL TO 1 THEN
                DISPLAY a b c " "
              END IF
            REPEAT
          REPEAT
        REPEAT
    expect:
      stdout: "011 101 111 "

  - name: groups_on_both_sides
    script: |
      DATA:
        a IS NUMBER
        b IS NUMBER
        c IS NUMBER
      PROCEDURE:
        FOR a FROM 0 TO 2 STEP 1 DO
          FOR b FROM 0 TO 2 STEP 1 DO
            FOR c FROM 0 TO 2 STEP 1 DO
              IF ( a IS EQUAL TO 1 OR b IS EQUAL TO 1 ) AND ( ( b IS EQUAL TO 1 AND a IS EQUAL TO 1 ) OR c IS EQUAL TO 1 ) THEN
                DISPLAY a b c " "
              END IF
            REPEAT
          REPEAT
        REPEAT
    expect:
      stdout: "011 101 110 111 "

  - name: and_skips_its_second_operand
    script: |
      DATA:
        xs IS NUMBER LIST
      PROCEDURE:
        IF 1 IS EQUAL TO 2 AND xs:0 IS EQUAL TO 0 THEN
          DISPLAY "positive"
        ELSE
          DISPLAY "negative"
        END IF
    expect:
      stdout: "negative"

  - name: or_skips_its_second_operand
    script: |
      DATA:
        xs IS NUMBER LIST
      PROCEDURE:
        IF 1 IS EQUAL TO 1 OR xs:0 IS EQUAL TO 0 THEN
          DISPLAY "positive"
        ELSE
          DISPLAY "negative"
        END IF
    expect:
      stdout: "positive"

  - name: and_evaluates_its_second_operand_after_a_positive
    script: |
      DATA:
        xs IS NUMBER LIST
      PROCEDURE:
        IF 1 IS EQUAL TO 1 AND xs:0 IS EQUAL TO 0 THEN
          DISPLAY "positive"
        ELSE
          DISPLAY "negative"
        END IF
    expect:
      error: index-out-of-range
      error_line: 4

  - name: or_evaluates_its_second_operand_after_a_negative
    script: |
      DATA:
        xs IS NUMBER LIST
      PROCEDURE:
        IF 1 IS EQUAL TO 2 OR xs:0 IS EQUAL TO 0 THEN
          DISPLAY "positive"
        ELSE
          DISPLAY "negative"
        END IF
    expect:
      error: index-out-of-range
      error_line: 4

  - name: the_empty_list_example_raises_no_error
    script: |
      DATA:
        names IS TEXT LIST
        length IS NUMBER
      PROCEDURE:
        GET LENGTH OF names IN length
        IF length IS GREATER THAN 0 AND ( names:0 IS EQUAL TO "Alice" OR names:0 IS EQUAL TO "Bob" ) THEN
          DISPLAY "known "
        END IF
        DISPLAY "after"
    expect:
      stdout: "after"

  - name: the_example_with_alice
    script: |
      DATA:
        names IS TEXT LIST
        length IS NUMBER
      PROCEDURE:
        PUSH "Alice" TO names
        GET LENGTH OF names IN length
        IF length IS GREATER THAN 0 AND ( names:0 IS EQUAL TO "Alice" OR names:0 IS EQUAL TO "Bob" ) THEN
          DISPLAY "known "
        END IF
        DISPLAY "after"
    expect:
      stdout: "known after"

  - name: the_example_with_bob
    script: |
      DATA:
        names IS TEXT LIST
        length IS NUMBER
      PROCEDURE:
        PUSH "Bob" TO names
        GET LENGTH OF names IN length
        IF length IS GREATER THAN 0 AND ( names:0 IS EQUAL TO "Alice" OR names:0 IS EQUAL TO "Bob" ) THEN
          DISPLAY "known "
        END IF
        DISPLAY "after"
    expect:
      stdout: "known after"

  - name: the_example_with_someone_else
    script: |
      DATA:
        names IS TEXT LIST
        length IS NUMBER
      PROCEDURE:
        PUSH "Carol" TO names
        GET LENGTH OF names IN length
        IF length IS GREATER THAN 0 AND ( names:0 IS EQUAL TO "Alice" OR names:0 IS EQUAL TO "Bob" ) THEN
          DISPLAY "known "
        END IF
        DISPLAY "after"
    expect:
      stdout: "after"

  # The page gives text only the two equalities, but both compilers order it.
  - name: text_is_also_ordered
    expression: '"b" IS GREATER THAN "aa"'
    basis: erratum
    expect:
      value: "true"
