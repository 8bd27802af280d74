dialect: ldpl
basis: ruling
cases:
  - name: a_loop_spends_the_budget
    script: |
      PROCEDURE:
        WHILE 1 IS EQUAL TO 1 DO
        REPEAT
    step_budget: 1000
    expect:
      error: limit
      error_line: 2

  - name: a_jump_spends_the_budget
    script: |
      PROCEDURE:
        LABEL top
        GOTO top
    step_budget: 1000
    expect:
      error: limit

  - name: a_call_spends_the_budget
    script: |
      PROCEDURE:
        SUB s
        END SUB
        CALL s
        CALL s
    step_budget: 1
    expect:
      error: limit
      error_line: 5

  - name: a_pass_is_one_step
    script: |
      DATA:
        n IS NUMBER
      PROCEDURE:
        FOR n FROM 0 TO 10 STEP 1 DO
        REPEAT
        DISPLAY n
    step_budget: 10
    expect:
      stdout: "10"

  - name: endless_recursion
    script: |
      PROCEDURE:
        SUB s
          CALL s
        END SUB
        CALL s
    expect:
      error: limit
      error_contains: "calls are nested"

  - name: deep_recursion
    script: |
      DATA:
        n IS NUMBER
      PROCEDURE:
        SUB s
          IF n IS LESS THAN 100000 THEN
            IN n SOLVE n + 1
            CALL s
          END IF
        END SUB
        CALL s
        DISPLAY n
    expect:
      stdout: "100000"

  - name: a_text_that_keeps_doubling
    script: |
      DATA:
        t IS TEXT
      PROCEDURE
        STORE "x" IN t
        FOREVER DO
          JOIN t AND t IN t
        REPEAT
    expect:
      error: limit
      error_contains: "a text"

  - name: a_number_that_keeps_squaring
    script: |
      DATA:
        n IS NUMBER
      PROCEDURE
        STORE 3 IN n
        FOREVER DO
          MULTIPLY n BY n IN n
        REPEAT
    expect:
      error: limit
      error_contains: "digits"

  - name: a_list_that_keeps_growing
    script: |
      DATA:
        n IS NUMBER
        t IS TEXT
        u IS TEXT
        all IS TEXT LIST
      PROCEDURE
        STORE "x" IN t
        FOR n FROM 0 TO 20 DO
          JOIN t AND t IN t
        REPEAT
        FOREVER DO
          JOIN t AND "!" IN u
          PUSH u TO all
        REPEAT
    expect:
      error: limit
      error_contains: "variables would take"

  - name: a_split_into_too_many_pieces
    script: |
      DATA:
        n IS NUMBER
        t IS TEXT
        all IS TEXT LIST
      PROCEDURE
        STORE "x" IN t
        FOR n FROM 0 TO 22 DO
          JOIN t AND t IN t
        REPEAT
        SPLIT t BY "" IN all
    expect:
      error: limit
      error_contains: "variables would take"

  - name: dropped_values_do_not_count
    script: |
      DATA:
        n IS NUMBER
        t IS TEXT
        u IS TEXT
      PROCEDURE
        STORE "x" IN t
        FOR n FROM 0 TO 20 DO
          JOIN t AND t IN t
        REPEAT
        FOR n FROM 0 TO 300 DO
          JOIN t AND "!" IN u
        REPEAT
        DISPLAY n
    expect:
      stdout: "300"

  - name: a_literal_too_large
    expression: "1e999"
    expect:
      error: limit
