dialect: ldpl
basis: ruling
cases:
  - name: variables_and_elements_go_by_reference
    script: |
      DATA:
        n IS NUMBER
        xs IS NUMBER LIST
        m IS NUMBER MAP
      PROCEDURE:
        SUB bump
        PARAMETERS:
          x IS NUMBER
        PROCEDURE:
          IN x SOLVE x + 1
          DISPLAY x " "
        END SUB
        PUSH 10 TO xs
        CALL bump WITH n
        CALL bump WITH xs:0
        CALL SUB-PROCEDURE bump WITH m:"k"
        DISPLAY n xs:0 m:"k"
    expect:
      stdout: "1 11 1 1111"

  - name: a_literal_gets_a_fresh_temporary
    script: |
      PROCEDURE:
        SUB bump
        PARAMETERS:
          x IS NUMBER
        PROCEDURE:
          IN x SOLVE x + 1
          DISPLAY x " "
        END SUB
        CALL bump WITH 1
        CALL bump WITH 1
    expect:
      stdout: "2 2 "

  - name: a_call_may_precede_the_definition
    script: |
      PROCEDURE:
        CALL bump WITH 1
        SUB bump
        PARAMETERS:
          x IS NUMBER
        PROCEDURE:
          IN x SOLVE x + 1
          DISPLAY x " "
        END SUB
    expect:
      stdout: "2 "

  - name: a_parameter_is_handed_on
    script: |
      DATA:
        g IS NUMBER LIST MAP
      PROCEDURE:
        SUB bump
        PARAMETERS:
          x IS NUMBER
        PROCEDURE:
          IN x SOLVE x + 1
          DISPLAY x " "
        END SUB
        SUB first
        PARAMETERS:
          xs IS NUMBER LIST
        PROCEDURE:
          PUSH 4 TO xs
          CALL bump WITH xs:0
        END SUB
        CALL first WITH g:"k"
        DISPLAY g:"k":0
    expect:
      stdout: "5 5"

  - name: an_argument_whose_element_is_gone
    script: |
      DATA:
        xs IS NUMBER LIST
      PROCEDURE:
        SUB s
        PARAMETERS:
          x IS NUMBER
        PROCEDURE:
          CLEAR xs
          DISPLAY x
        END SUB
        PUSH 1 TO xs
        CALL s WITH xs:0
    expect:
      error: index-out-of-range
      error_line: 9

  - name: locals_are_fresh_and_hide_globals
    script: |
      DATA:
        t IS TEXT
      PROCEDURE
        SUB s
        -- LOCAL DATA --
          t IS NUMBER
        -- PROCEDURE --
          INCREMENT t
          DISPLAY t
        END SUB
        STORE "global" IN t
        CALL s
        CALL s
        DISPLAY t
    expect:
      stdout: "11global"

  - name: each_call_has_its_own_for_each
    script: |
      DATA:
        xs IS NUMBER LIST
      PROCEDURE:
        SUB walk
        PARAMETERS:
          depth IS NUMBER
        LOCAL DATA:
          x IS NUMBER
        PROCEDURE:
          FOR EACH x IN xs DO
            DISPLAY x
            IF depth IS EQUAL TO 0 THEN
              CALL walk WITH 1
            END IF
          REPEAT
        END SUB
        PUSH 1 TO xs
        PUSH 2 TO xs
        CALL walk WITH 0
    expect:
      stdout: "112212"

  - name: too_many_arguments
    script: |
      PROCEDURE:
        SUB bump
        PARAMETERS:
          x IS NUMBER
        PROCEDURE:
          IN x SOLVE x + 1
          DISPLAY x " "
        END SUB
        CALL bump WITH 1 2
    expect:
      error: argument-count
      error_line: 9

  - name: a_misspelt_name
    script: |
      PROCEDURE:
        SUB bump
        PARAMETERS:
          x IS NUMBER
        PROCEDURE:
          IN x SOLVE x + 1
          DISPLAY x " "
        END SUB
        CALL bumb WITH 1
    expect:
      error: unknown-function
      error_contains: "did you mean `bump`"

  - name: a_name_is_defined_once
    script: |
      PROCEDURE:
        SUB s
        END SUB
        SUB S
        END SUB
    expect:
      error: duplicate-name
      error_line: 4

  - name: no_definition_inside_a_block
    script: |
      PROCEDURE:
        IF 1 = 1 THEN
        SUB s
        END SUB
        END IF
    expect:
      error: misplaced
      error_line: 3

  - name: types_choose_among_created_statements
    script: |
      PROCEDURE:
        SUB bump
        PARAMETERS:
          x IS NUMBER
        PROCEDURE:
          IN x SOLVE x + 1
          DISPLAY x " "
        END SUB
        SUB greet
        PARAMETERS:
          who IS TEXT
        PROCEDURE:
          DISPLAY "hi " who
        END SUB
        CREATE STATEMENT "$ PLEASE" EXECUTING bump
        CREATE STATEMENT "$ PLEASE" EXECUTING greet
        1 please
        "Ann" please
    expect:
      stdout: "2 hi Ann"

  - name: built_in_statements_come_first
    script: |
      DATA:
        xs IS NUMBER LIST
      PROCEDURE:
        SUB show
        PARAMETERS:
          list IS NUMBER LIST
        PROCEDURE:
          DISPLAY "[" list:0 "]"
        END SUB
        SUB bump
        PARAMETERS:
          x IS NUMBER
        PROCEDURE:
          IN x SOLVE x + 1
          DISPLAY x " "
        END SUB
        CREATE STATEMENT "DISPLAY $" EXECUTING show
        CREATE STATEMENT "DISPLAY $" EXECUTING bump
        PUSH 5 TO xs
        DISPLAY xs:0
        DISPLAY xs
    expect:
      stdout: "5[5]"

  - name: a_created_statement_may_start_like_a_block
    script: |
      PROCEDURE:
        SUB bump
        PARAMETERS:
          x IS NUMBER
        PROCEDURE:
          IN x SOLVE x + 1
          DISPLAY x " "
        END SUB
        CREATE STATEMENT "FOR LUCK $" EXECUTING bump
        FOR LUCK 6
    expect:
      stdout: "7 "

  - name: a_created_statement_with_the_wrong_type
    script: |
      PROCEDURE:
        SUB bump
        PARAMETERS:
          x IS NUMBER
        PROCEDURE:
          IN x SOLVE x + 1
          DISPLAY x " "
        END SUB
        CREATE STATEMENT "BUMP $" EXECUTING bump
        BUMP "1"
    expect:
      error: type
      error_line: 10

  - name: a_statement_applies_to_later_lines
    script: |
      PROCEDURE:
        SUB bump
        PARAMETERS:
          x IS NUMBER
        PROCEDURE:
          IN x SOLVE x + 1
          DISPLAY x " "
        END SUB
        BUMP 1
        CREATE STATEMENT "BUMP $" EXECUTING bump
    expect:
      error: syntax
      error_line: 9

  - name: a_line_that_fits_nothing
    script: |
      PROCEDURE:
        SUB bump
        PARAMETERS:
          x IS NUMBER
        PROCEDURE:
          IN x SOLVE x + 1
          DISPLAY x " "
        END SUB
        CREATE STATEMENT "BUMP $" EXECUTING bump
        DISPLY 1
    expect:
      error: syntax
      error_contains: "did you mean `DISPLAY`"

  - name: a_statement_follows_its_sub_procedure
    script: |
      PROCEDURE:
        CREATE STATEMENT "BUMP $" EXECUTING bump
        SUB bump
        PARAMETERS:
          x IS NUMBER
        PROCEDURE:
          IN x SOLVE x + 1
          DISPLAY x " "
        END SUB
    expect:
      error: misplaced
      error_line: 2

  - name: a_pattern_has_a_hole_for_each_parameter
    script: |
      PROCEDURE:
        SUB bump
        PARAMETERS:
          x IS NUMBER
        PROCEDURE:
          IN x SOLVE x + 1
          DISPLAY x " "
        END SUB
        CREATE STATEMENT "BUMP" EXECUTING bump
    expect:
      error: argument-count

  - name: a_pattern_has_a_word
    script: |
      PROCEDURE:
        SUB bump
        PARAMETERS:
          x IS NUMBER
        PROCEDURE:
          IN x SOLVE x + 1
          DISPLAY x " "
        END SUB
        CREATE STATEMENT "$" EXECUTING bump
    expect:
      error: syntax
