dialect: ldpl
basis: recorded
cite: Model-written programs, with their output recorded from LDPL 4.4
cases:
  - name: if_without_else
    script: |
      DATA:
        stock IS NUMBER
      PROCEDURE:
        STORE 3 IN stock
        IF stock IS GREATER THAN 0 THEN
          DISPLAY "available" LF
        END IF
        IF stock IS GREATER THAN 3 THEN
          DISPLAY "plenty" LF
        END IF
        DISPLAY "done" LF
    expect:
      stdout: "available\ndone\n"

  - name: six_word_relations
    script: |
      DATA:
        n IS NUMBER
      PROCEDURE:
        FOR n FROM 4 TO 7 STEP 1 DO
          DISPLAY n ":"
          IF n IS EQUAL TO 5 THEN
            DISPLAY " eq"
          END IF
          IF n IS NOT EQUAL TO 5 THEN
            DISPLAY " ne"
          END IF
          IF n IS GREATER THAN 5 THEN
            DISPLAY " gt"
          END IF
          IF n IS LESS THAN 5 THEN
            DISPLAY " lt"
          END IF
          IF n IS GREATER THAN OR EQUAL TO 5 THEN
            DISPLAY " ge"
          END IF
          IF n IS LESS THAN OR EQUAL TO 5 THEN
            DISPLAY " le"
          END IF
          DISPLAY LF
        REPEAT
    expect:
      stdout: "4: ne lt le\n5: eq ge le\n6: ne gt ge\n"

  - name: number_literal_forms
    script: |
      PROCEDURE:
        IF 010 IS EQUAL TO 10 THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
        IF 2.50 IS EQUAL TO 2.5 THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
        IF -0 IS EQUAL TO 0 THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
        IF 1e2 IS EQUAL TO 100 THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
        IF 3 IS EQUAL TO 3.0 THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
        IF -3 IS GREATER THAN -2 THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
    expect:
      stdout: "yes\nyes\nyes\nyes\nyes\nno\n"

  - name: defaults_in_conditions
    script: |
      DATA:
        n IS NUMBER
        t IS TEXT
      PROCEDURE:
        IF n IS EQUAL TO 0 THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
        IF t IS EQUAL TO "" THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
        IF ERRORCODE IS NOT EQUAL TO 0 THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
        IF ERRORTEXT IS EQUAL TO t THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
    expect:
      stdout: "yes\nyes\nno\nyes\n"

  - name: text_equality_is_exact
    script: |
      DATA:
        w IS TEXT
      PROCEDURE:
        STORE "Café" IN w
        IF w IS EQUAL TO "Café" THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
        IF w IS EQUAL TO "café" THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
        IF w IS EQUAL TO "Café " THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
        IF w IS NOT EQUAL TO "Cafe" THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
        IF "1" IS EQUAL TO "1.0" THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
    expect:
      stdout: "yes\nno\nno\nyes\nno\n"

  - name: keywords_inside_text_operand
    script: |
      DATA:
        t IS TEXT
      PROCEDURE:
        STORE "a OR b THEN # ( c" IN t
        IF t IS EQUAL TO "a OR b THEN # ( c" THEN # a real comment
          DISPLAY "same" LF
        END IF # another one
    expect:
      stdout: "same\n"

  - name: else_if_first_match_wins
    script: |
      DATA:
        score IS NUMBER
      PROCEDURE:
        FOR score FROM 45 TO 100 STEP 15 DO
          IF score IS GREATER THAN OR EQUAL TO 90 THEN
            DISPLAY "A"
          ELSE IF score IS GREATER THAN OR EQUAL TO 75 THEN
            DISPLAY "B"
          ELSE IF score IS GREATER THAN 50 THEN
            DISPLAY "C"
          ELSE
            DISPLAY "F"
          END IF
        REPEAT
        DISPLAY LF
    expect:
      stdout: "FCBA\n"

  - name: else_if_not_evaluated_after_match
    script: |
      DATA:
        xs IS NUMBER LIST
      PROCEDURE:
        IF 1 IS EQUAL TO 1 THEN
          DISPLAY "first" LF
        ELSE IF xs:9 IS EQUAL TO 0 THEN
          DISPLAY "second" LF
        END IF
        DISPLAY "after" LF
    expect:
      stdout: "first\nafter\n"

  - name: nested_else_binding
    script: |
      DATA:
        a IS NUMBER
        b IS NUMBER
      PROCEDURE:
        FOR a FROM 0 TO 2 STEP 1 DO
          FOR b FROM 0 TO 2 STEP 1 DO
            IF a IS EQUAL TO 1 THEN
              IF b IS EQUAL TO 1 THEN
                DISPLAY "both" LF
              END IF
            ELSE
              IF b IS EQUAL TO 1 THEN
                DISPLAY "b only" LF
              ELSE
                DISPLAY "neither" LF
              END IF
            END IF
          REPEAT
        REPEAT
    expect:
      stdout: "neither\nb only\nboth\n"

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
              DISPLAY a b c
              IF a IS EQUAL TO 1 AND b IS EQUAL TO 1 OR c IS EQUAL TO 1 THEN
                DISPLAY " P"
              END IF
              IF a IS EQUAL TO 1 OR b IS EQUAL TO 1 AND c IS EQUAL TO 1 THEN
                DISPLAY " Q"
              END IF
              IF a IS EQUAL TO 1 AND ( b IS EQUAL TO 1 OR c IS EQUAL TO 1 ) THEN
                DISPLAY " R"
              END IF
              DISPLAY LF
            REPEAT
          REPEAT
        REPEAT
    expect:
      stdout: "000\n001 P\n010\n011 P Q\n100 Q\n101 P Q R\n110 P Q R\n111 P Q R\n"

  - name: redundant_parentheses
    script: |
      DATA:
        n IS NUMBER
      PROCEDURE:
        IF ( n IS EQUAL TO 0 ) THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
        IF ( ( ( n IS EQUAL TO 1 ) ) ) THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
        IF ( n IS EQUAL TO 1 OR ( n IS EQUAL TO 0 ) ) THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
    expect:
      stdout: "yes\nno\nyes\n"

  - name: or_equal_versus_logical_or
    script: |
      DATA:
        n IS NUMBER
      PROCEDURE:
        FOR n FROM 0 TO 6 STEP 1 DO
          DISPLAY n
          IF n IS GREATER THAN OR EQUAL TO 4 OR n IS LESS THAN OR EQUAL TO 1 THEN
            DISPLAY " outer"
          END IF
          IF n IS GREATER THAN 4 OR n IS EQUAL TO 2 THEN
            DISPLAY " picked"
          END IF
          DISPLAY LF
        REPEAT
    expect:
      stdout: "0 outer\n1 outer\n2 picked\n3\n4 outer\n5 outer picked\n"

  - name: variable_named_or
    script: |
      DATA:
        or IS NUMBER
        n IS NUMBER
      PROCEDURE:
        STORE 5 IN or
        STORE 7 IN n
        IF n IS GREATER THAN or THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
        IF n IS LESS THAN or OR or IS EQUAL TO 5 THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
        IF or IS GREATER THAN OR EQUAL TO n THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
    expect:
      stdout: "yes\nyes\nno\n"

  - name: short_circuit_and_guards_index
    script: |
      DATA:
        queue IS TEXT LIST
        size IS NUMBER
      PROCEDURE:
        GET LENGTH OF queue IN size
        IF size IS NOT EQUAL TO 0 AND ( queue:0 IS EQUAL TO "red" OR queue:0 IS EQUAL TO "blue" ) THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
        PUSH "blue" TO queue
        GET LENGTH OF queue IN size
        IF size IS NOT EQUAL TO 0 AND ( queue:0 IS EQUAL TO "red" OR queue:0 IS EQUAL TO "blue" ) THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
    expect:
      stdout: "no\nyes\n"

  - name: short_circuit_or_skips_index
    script: |
      DATA:
        xs IS NUMBER LIST
      PROCEDURE:
        IF 1 IS LESS THAN 2 OR xs:0 IS EQUAL TO 1 THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
        IF 1 IS LESS THAN 2 OR xs:0 IS EQUAL TO 1 AND xs:1 IS EQUAL TO 1 THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
        IF 2 IS LESS THAN 1 AND xs:0 IS EQUAL TO 1 OR 3 IS EQUAL TO 3 THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
    expect:
      stdout: "yes\nyes\nyes\n"

  - name: condition_creates_map_key
    script: |
      DATA:
        seen IS TEXT MAP
        blank IS TEXT MAP
        n IS NUMBER
      PROCEDURE:
        IF seen IS EQUAL TO blank THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
        IF seen:"ghost" IS EQUAL TO "" THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
        IF seen IS EQUAL TO blank THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
        GET KEY COUNT OF seen IN n
        DISPLAY n LF
    expect:
      stdout: "yes\nyes\nno\n1\n"

  - name: number_list_equality
    script: |
      DATA:
        a IS NUMBER LIST
        b IS NUMBER LIST
      PROCEDURE:
        IF a IS EQUAL TO b THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
        PUSH 1 TO a
        PUSH 2 TO a
        PUSH 1 TO b
        IF a IS EQUAL TO b THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
        PUSH 2.0 TO b
        IF a IS EQUAL TO b THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
        STORE 2 IN b:0
        STORE 1 IN b:1
        IF a IS NOT EQUAL TO b THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
    expect:
      stdout: "yes\nno\nyes\nyes\n"

  - name: map_equality_ignores_order
    script: |
      DATA:
        a IS NUMBER MAP
        b IS NUMBER MAP
      PROCEDURE:
        STORE 1 IN a:"x"
        STORE 2 IN a:7
        STORE 2 IN b:"7"
        STORE 1 IN b:"x"
        IF a IS EQUAL TO b THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
        STORE 3 IN b:"x"
        IF a IS EQUAL TO b THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
        IF a IS NOT EQUAL TO b THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
    expect:
      stdout: "yes\nno\nyes\n"

  - name: indexed_operands
    script: |
      DATA:
        order IS NUMBER LIST
        names IS TEXT LIST
        age IS NUMBER MAP
        grid IS NUMBER LIST LIST
      PROCEDURE:
        PUSH 1 TO order
        PUSH 0 TO order
        PUSH "ana" TO names
        PUSH "ben" TO names
        STORE 40 IN age:"ben"
        IF names:order:0 IS EQUAL TO "ben" THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
        IF age:names:order:0 IS GREATER THAN age:names:0 THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
        PUSH LIST TO grid
        COPY order TO grid:0
        IF grid:0 IS EQUAL TO order THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
        IF grid:0:order:1 IS EQUAL TO 0 THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
    expect:
      stdout: "yes\nyes\nyes\nno\n"

  - name: while_compound_condition
    script: |
      DATA:
        xs IS NUMBER LIST
        i IS NUMBER
      PROCEDURE:
        PUSH 2 TO xs
        PUSH 4 TO xs
        PUSH 6 TO xs
        WHILE i IS LESS THAN 3 AND xs:i IS NOT EQUAL TO 5 DO
          DISPLAY xs:i LF
          IN i SOLVE i + 1
        REPEAT
        WHILE i IS LESS THAN 3 DO
          DISPLAY "never" LF
        REPEAT
        DISPLAY "stopped at " i LF
    expect:
      stdout: "2\n4\n6\nstopped at 3\n"

  - name: break_continue_inside_if
    script: |
      DATA:
        i IS NUMBER
      PROCEDURE:
        WHILE 1 IS EQUAL TO 1 DO
          IN i SOLVE i + 1
          IF i IS EQUAL TO 2 OR i IS EQUAL TO 4 THEN
            CONTINUE
          ELSE IF i IS GREATER THAN 5 THEN
            BREAK
          END IF
          DISPLAY i LF
        REPEAT
        DISPLAY "left at " i LF
    expect:
      stdout: "1\n3\n5\nleft at 6\n"

  - name: goto_into_untaken_branch
    script: |
      DATA:
        n IS NUMBER
      PROCEDURE:
        GOTO inside
        IF n IS EQUAL TO 1 THEN
          DISPLAY "skipped" LF
          LABEL inside
          DISPLAY "inside" LF
        ELSE
          DISPLAY "else" LF
        END IF
        DISPLAY "after" LF
    expect:
      stdout: "inside\nafter\n"

  - name: end_if_with_hyphen_and_crlf
    script: |
      DATA:
        n IS NUMBER
      PROCEDURE:
        IF n IS EQUAL TO 0 THEN
          DISPLAY "zero" CRLF
        END-IF
    expect:
      stdout: "zero\n"

  - name: condition_on_input
    script: |
      DATA:
        answer IS TEXT
        age IS NUMBER
      PROCEDURE:
        ACCEPT answer
        ACCEPT age
        IF answer IS EQUAL TO "yes" AND age IS GREATER THAN OR EQUAL TO 18 THEN
          DISPLAY "enter" LF
        ELSE IF answer IS EQUAL TO "yes" THEN
          DISPLAY "too young" LF
        ELSE
          DISPLAY "bye" LF
        END IF
    stdin: "yes\n17\n"
    expect:
      stdout: "too young\n"

  - name: index_error_in_condition
    script: |
      DATA:
        xs IS NUMBER LIST
      PROCEDURE:
        PUSH 1 TO xs
        DISPLAY "before" LF
        IF xs:0 IS EQUAL TO 1 AND xs:1 IS EQUAL TO 2 THEN
          DISPLAY "inside" LF
        END IF
        DISPLAY "after" LF
    expect:
      stdout: "before\n"
      error: index-out-of-range

  - name: guard_written_too_late
    script: |
      DATA:
        xs IS TEXT LIST
        n IS NUMBER
      PROCEDURE:
        DISPLAY "start" LF
        IF xs:0 IS EQUAL TO "a" AND n IS GREATER THAN 0 THEN
          DISPLAY "inside" LF
        END IF
    expect:
      stdout: "start\n"
      error: index-out-of-range

  - name: while_runs_off_list_end
    script: |
      DATA:
        xs IS NUMBER LIST
        i IS NUMBER
      PROCEDURE:
        PUSH 1 TO xs
        PUSH 2 TO xs
        WHILE xs:i IS GREATER THAN 0 DO
          DISPLAY xs:i LF
          IN i SOLVE i + 1
        REPEAT
    expect:
      stdout: "1\n2\n"
      error: index-out-of-range

  - name: reject_number_against_text
    script: |
      DATA:
        n IS NUMBER
      PROCEDURE:
        DISPLAY "must not run" LF
        IF n IS EQUAL TO "0" THEN
          DISPLAY "x" LF
        END IF
    expect:
      stdout: ""
      error: type

  - name: reject_lists_of_different_type
    script: |
      DATA:
        a IS NUMBER LIST
        b IS TEXT LIST
      PROCEDURE:
        DISPLAY "must not run" LF
        IF a IS EQUAL TO b THEN
          DISPLAY "x" LF
        END IF
    expect:
      stdout: ""
      error: type

  - name: reject_ordering_of_lists
    script: |
      DATA:
        a IS NUMBER LIST
        b IS NUMBER LIST
      PROCEDURE:
        DISPLAY "must not run" LF
        IF a IS LESS THAN b THEN
          DISPLAY "x" LF
        END IF
    expect:
      stdout: ""
      error: type

  - name: reject_undeclared_in_dead_branch
    script: |
      PROCEDURE:
        DISPLAY "must not run" LF
        IF 1 IS EQUAL TO 2 THEN
          IF missing IS EQUAL TO 1 THEN
            DISPLAY "x" LF
          END IF
        END IF
    expect:
      stdout: ""
      error: unknown-variable

  - name: reject_missing_then
    script: |
      DATA:
        n IS NUMBER
      PROCEDURE:
        DISPLAY "must not run" LF
        IF n IS EQUAL TO 0
          DISPLAY "x" LF
        END IF
    expect:
      stdout: ""
      error: syntax

  - name: reject_missing_end_if
    script: |
      DATA:
        n IS NUMBER
      PROCEDURE:
        DISPLAY "must not run" LF
        IF n IS EQUAL TO 0 THEN
          DISPLAY "x" LF
    expect:
      stdout: ""
      error: syntax

  - name: reject_second_else
    script: |
      DATA:
        n IS NUMBER
      PROCEDURE:
        DISPLAY "must not run" LF
        IF n IS EQUAL TO 0 THEN
          DISPLAY "a" LF
        ELSE
          DISPLAY "b" LF
        ELSE
          DISPLAY "c" LF
        END IF
    expect:
      stdout: ""
      error: syntax

  - name: reject_else_if_after_else
    script: |
      DATA:
        n IS NUMBER
      PROCEDURE:
        DISPLAY "must not run" LF
        IF n IS EQUAL TO 0 THEN
          DISPLAY "a" LF
        ELSE
          DISPLAY "b" LF
        ELSE IF n IS EQUAL TO 1 THEN
          DISPLAY "c" LF
        END IF
    expect:
      stdout: ""
      error: syntax

  - name: reject_parentheses_without_spaces
    script: |
      DATA:
        n IS NUMBER
      PROCEDURE:
        DISPLAY "must not run" LF
        IF (n IS EQUAL TO 0) THEN
          DISPLAY "x" LF
        END IF
    expect:
      stdout: ""
      error: syntax

  - name: reject_unclosed_parenthesis
    script: |
      DATA:
        n IS NUMBER
      PROCEDURE:
        DISPLAY "must not run" LF
        IF n IS EQUAL TO 0 AND ( n IS LESS THAN 1 OR n IS GREATER THAN 2 THEN
          DISPLAY "x" LF
        END IF
    expect:
      stdout: ""
      error: syntax

  - name: reject_arithmetic_in_condition
    script: |
      DATA:
        n IS NUMBER
      PROCEDURE:
        DISPLAY "must not run" LF
        IF n + 1 IS EQUAL TO 1 THEN
          DISPLAY "x" LF
        END IF
    expect:
      stdout: ""
      error: syntax

  - name: reject_not_greater_than
    script: |
      DATA:
        n IS NUMBER
      PROCEDURE:
        DISPLAY "must not run" LF
        IF n IS NOT GREATER THAN 1 THEN
          DISPLAY "x" LF
        END IF
    expect:
      stdout: ""
      error: syntax

  - name: solve_precedence
    script: |
      DATA:
        a IS NUMBER
        r IS NUMBER
      PROCEDURE:
        STORE 7 IN a
        IN r SOLVE 2 + a * 3 - 1
        DISPLAY r LF
        IN r SOLVE (a + 3) / 4
        DISPLAY r LF
        IN r SOLVE - a - 2 - 1
        DISPLAY r LF
        IN r SOLVE a / -2
        FLOOR r
        DISPLAY r LF
    expect:
      stdout: "22\n2.5\n-10\n-4\n"

  - name: text_to_number_conversion
    script: |
      DATA:
        t IS TEXT
        n IS NUMBER
      PROCEDURE:
        STORE "-12.5" IN t
        STORE t IN n
        DISPLAY n LF
        IN n SOLVE t * 2
        DISPLAY n LF
        STORE "12 eggs" IN t
        STORE t IN n
        DISPLAY n LF
    expect:
      stdout: "-12.5\n-25\n0\n"

  - name: text_statements
    script: |
      DATA:
        s IS TEXT
        t IS TEXT
        n IS NUMBER
      PROCEDURE:
        TRIM "  mañana banana " IN s
        GET LENGTH OF s IN n
        DISPLAY n LF
        GET CHARACTER AT 2 FROM s IN t
        DISPLAY t LF
        SUBSTRING s FROM 7 LENGTH 50 IN t
        DISPLAY t LF
        GET INDEX OF "ana" FROM s IN n
        DISPLAY n LF
        COUNT "ana" FROM s IN n
        DISPLAY n LF
        REPLACE "an" FROM s WITH "-" IN t
        DISPLAY t LF
    expect:
      stdout: "13\nñ\nbanana\n3\n3\nmañ-a b--a\n"

  - name: for_loop_bounds
    script: |
      DATA:
        i IS NUMBER
      PROCEDURE:
        FOR i FROM 0 TO 3 STEP 1 DO
          DISPLAY i " "
        REPEAT
        DISPLAY "end " i LF
        FOR i FROM 6 TO 0 STEP -2 DO
          DISPLAY i " "
        REPEAT
        DISPLAY "end " i LF
        FOR i FROM 5 TO 5 STEP 1 DO
          DISPLAY "never"
        REPEAT
        DISPLAY "end " i LF
    expect:
      stdout: "0 1 2 end 3\n6 4 2 end 0\nend 5\n"

  - name: recursion_with_locals
    script: |
      DATA:
        result IS NUMBER
      PROCEDURE:
        SUB-PROCEDURE triangle
        PARAMETERS:
          n IS NUMBER
          out IS NUMBER
        LOCAL DATA:
          smaller IS NUMBER
        PROCEDURE:
          IF n IS LESS THAN 1 THEN
            STORE 0 IN out
            RETURN
          END IF
          IN smaller SOLVE n - 1
          CALL triangle WITH smaller out
          IN out SOLVE out + n
        END SUB-PROCEDURE
        CALL triangle WITH 10 result
        DISPLAY result LF
    expect:
      stdout: "55\n"

  - name: create_statement
    script: |
      DATA:
        v IS NUMBER
      PROCEDURE:
        SUB cap
        PARAMETERS:
          x IS NUMBER
          top IS NUMBER
        PROCEDURE:
          IF x IS GREATER THAN top THEN
            STORE top IN x
          END IF
        END SUB
        CREATE STATEMENT "LIMIT $ TO $" EXECUTING cap
        STORE 80 IN v
        LIMIT v TO 100
        DISPLAY v LF
        limit v to 25
        DISPLAY v LF
    expect:
      stdout: "80\n25\n"

  - name: accept_number_retries
    script: |
      DATA:
        n IS NUMBER
        rest IS TEXT
      PROCEDURE:
        ACCEPT n
        DISPLAY n LF
        ACCEPT rest UNTIL EOF
        DISPLAY "[" rest "]" LF
    stdin: "abc\n4.5kg\nfirst\nsecond\n"
    expect:
      stdout: "Redo from start: 4.5\n[first\nsecond]\n"

  - name: missing_file_sets_errorcode
    script: |
      DATA:
        t IS TEXT
      PROCEDURE:
        STORE "old" IN t
        LOAD FILE "no-such-file.txt" IN t
        IF ERRORCODE IS NOT EQUAL TO 0 AND t IS EQUAL TO "" THEN
          DISPLAY "failed with " ERRORCODE LF
        END IF
    expect:
      stdout: "failed with 1\n"

  - name: list_and_map_statements
    script: |
      DATA:
        xs IS NUMBER LIST
        ys IS NUMBER LIST
        m IS TEXT MAP
        keys IS TEXT LIST
        n IS NUMBER
      PROCEDURE:
        DELETE LAST ELEMENT OF xs
        PUSH 4 TO xs
        PUSH 5 TO xs
        COPY xs TO ys
        CLEAR xs
        GET LENGTH OF xs IN n
        DISPLAY n " " ys:1.9 LF
        STORE "v" IN m:2.50
        GET KEYS OF m IN keys
        DISPLAY keys:0 " " m:"2.5" LF
    expect:
      stdout: "0 5\n2.5 v\n"

  - name: reject_call_with_wrong_type
    script: |
      PROCEDURE:
        DISPLAY "must not run" LF
        SUB greet
        PARAMETERS:
          who IS TEXT
        PROCEDURE:
          DISPLAY who LF
        END SUB
        CALL greet WITH 5
    expect:
      stdout: ""
      error: type

  - name: modulo_by_zero
    script: |
      DATA:
        z IS NUMBER
        r IS NUMBER
      PROCEDURE:
        DISPLAY "before" LF
        MODULO 5 BY z IN r
        DISPLAY r LF
    expect:
      stdout: "before\n"
      error: division-by-zero
