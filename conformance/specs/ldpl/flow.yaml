dialect: ldpl
basis: ruling
cases:
  - name: for_counts_up_without_a_step
    script: |
      DATA:
        n IS NUMBER
      PROCEDURE
        FOR n FROM 1 TO 3 DO
          DISPLAY n " "
        REPEAT
        DISPLAY "end " n
    expect:
      stdout: "1 2 end 3"

  - name: for_counts_down_without_a_step
    script: |
      DATA:
        n IS NUMBER
      PROCEDURE
        FOR n FROM 3 TO 1 DO
          DISPLAY n " "
        REPEAT
        DISPLAY "end " n
    expect:
      stdout: "3 2 end 1"

  - name: for_inclusive_with_a_step
    script: |
      DATA:
        n IS NUMBER
      PROCEDURE
        FOR n FROM 4 TO 0 INCLUSIVE STEP -2 DO
          DISPLAY n " "
        REPEAT
        DISPLAY "end " n
    expect:
      stdout: "4 2 0 end -2"

  - name: for_inclusive_only_counts_up_without_a_step
    script: |
      DATA:
        n IS NUMBER
      PROCEDURE
        FOR n FROM 3 TO 1 INCLUSIVE DO
          DISPLAY n " "
        REPEAT
        DISPLAY "end " n
    expect:
      stdout: "end 3"

  - name: for_with_a_fractional_step
    script: |
      DATA:
        n IS NUMBER
      PROCEDURE:
        FOR n FROM 0 TO 1 STEP 0.25 DO
          DISPLAY n " "
        REPEAT
        DISPLAY "end " n
    expect:
      stdout: "0 0.25 0.5 0.75 end 1"

  - name: for_reads_its_bound_and_step_again
    script: |
      DATA:
        n IS NUMBER
        b IS NUMBER
        s IS NUMBER
      PROCEDURE:
        STORE 100 IN b
        FOR n FROM 0 TO b STEP s DO
          DISPLAY n " "
          IN s SOLVE s + 1
          STORE 7 IN b
        REPEAT
    expect:
      stdout: "0 1 3 6 "

  - name: for_may_count_in_an_element
    script: |
      DATA:
        m IS NUMBER MAP
      PROCEDURE:
        FOR m:"i" FROM 0 TO 2 STEP 1 DO
          DISPLAY m:"i"
        REPEAT
    expect:
      stdout: "01"

  - name: for_needs_numbers
    script: |
      DATA:
        n IS NUMBER
      PROCEDURE:
        FOR n FROM "1" TO 2 STEP 1 DO
        REPEAT
    expect:
      error: type

  - name: break_and_continue_act_on_the_innermost_loop
    script: |
      DATA:
        n IS NUMBER
        i IS NUMBER
      PROCEDURE
        FOREVER DO
          INCREMENT i
          FOR n FROM 0 TO 9 DO
            IF n = 1 THEN
              CONTINUE
            ELSE IF n = 3 THEN
              BREAK
            END IF
            DISPLAY i n " "
          REPEAT
          IF i = 2 THEN
            BREAK
          END IF
        REPEAT
    expect:
      stdout: "10 12 20 22 "

  - name: for_each_copies_the_elements
    script: |
      DATA:
        xs IS NUMBER LIST
        n IS NUMBER
      PROCEDURE:
        PUSH 1 TO xs
        PUSH 2 TO xs
        FOR EACH n IN xs DO
          IN n SOLVE n * 10
          DISPLAY n " "
        REPEAT
        DISPLAY xs:0
    expect:
      stdout: "10 20 1"

  - name: for_each_gives_keys_to_text_and_values_to_others
    script: |
      DATA:
        m IS NUMBER MAP
        n IS NUMBER
        t IS TEXT
      PROCEDURE:
        STORE 1 IN m:"b"
        STORE 2 IN m:"a"
        FOR EACH t IN m DO
          DISPLAY t
        REPEAT
        FOR EACH n IN m DO
          DISPLAY n
        REPEAT
    expect:
      stdout: "ab21"

  - name: for_each_does_not_visit_what_it_adds
    script: |
      DATA:
        xs IS NUMBER LIST
        n IS NUMBER
      PROCEDURE:
        PUSH 1 TO xs
        FOR EACH n IN xs DO
          PUSH 2 TO xs
          DISPLAY n
        REPEAT
    expect:
      stdout: "1"

  - name: for_each_stops_when_the_list_shrinks
    script: |
      DATA:
        xs IS NUMBER LIST
        n IS NUMBER
      PROCEDURE:
        PUSH 1 TO xs
        PUSH 2 TO xs
        FOR EACH n IN xs DO
          CLEAR xs
          DISPLAY n
        REPEAT
    expect:
      stdout: "1"

  - name: for_each_keeps_the_container_it_started_with
    script: |
      DATA:
        g IS NUMBER LIST MAP
        n IS NUMBER
        t IS TEXT
      PROCEDURE:
        PUSH 1 TO g:""
        PUSH 2 TO g:""
        FOR EACH n IN g:t DO
          STORE "other" IN t
          DISPLAY n
        REPEAT
    expect:
      stdout: "12"

  - name: for_each_over_containers
    script: |
      DATA:
        g IS NUMBER LIST LIST
        xs IS NUMBER LIST
      PROCEDURE:
        PUSH LIST TO g
        PUSH 7 TO g:0
        FOR EACH xs IN g DO
          DISPLAY xs:0
        REPEAT
    expect:
      stdout: "7"

  - name: for_each_needs_the_type_of_the_elements
    script: |
      DATA:
        xs IS NUMBER LIST
        t IS TEXT
      PROCEDURE:
        FOR EACH t IN xs DO
        REPEAT
    expect:
      error: type

  - name: exit_succeeds
    script: |
      PROCEDURE:
        SUB stop
          EXIT
        END SUB
        DISPLAY "a"
        CALL stop
        DISPLAY "b"
    expect:
      stdout: "a"

  - name: goto_goes_back
    script: |
      DATA:
        n IS NUMBER
      PROCEDURE:
        LABEL again
        IN n SOLVE n + 1
        IF n IS LESS THAN 3 THEN
          GOTO AGAIN
        END IF
        DISPLAY n
    expect:
      stdout: "3"

  - name: goto_into_a_for_each_makes_one_pass
    script: |
      DATA:
        g IS NUMBER LIST MAP
        n IS NUMBER
        t IS TEXT
      PROCEDURE:
        GOTO inside
        FOR EACH n IN g:t DO
          LABEL inside
          DISPLAY "once"
        REPEAT
    expect:
      stdout: "once"

  - name: goto_stays_in_its_sub_procedure
    script: |
      PROCEDURE:
        LABEL top
        SUB s
          GOTO top
        END SUB
    expect:
      error: unknown-label
      error_line: 4

  - name: a_label_is_placed_once
    script: |
      PROCEDURE:
        LABEL a
        LABEL A
    expect:
      error: duplicate-name
      error_line: 3

  - name: break_in_plain_main_code
    script: |
      PROCEDURE:
        BREAK
    expect:
      error: misplaced

  - name: continue_in_plain_main_code
    script: |
      PROCEDURE:
        CONTINUE
    expect:
      error: misplaced

  - name: return_in_plain_main_code
    script: |
      PROCEDURE:
        RETURN
    expect:
      error: misplaced

  - name: blocks_must_nest
    script: |
      PROCEDURE:
        WHILE 1 = 2 DO
        IF 1 = 1 THEN
        REPEAT
    expect:
      error: syntax
      error_line: 3
      error_contains: "`END IF`"

  - name: repeat_needs_a_loop
    script: |
      PROCEDURE:
        REPEAT
    expect:
      error: syntax

  - name: else_needs_an_if
    script: |
      PROCEDURE:
        ELSE
    expect:
      error: syntax
