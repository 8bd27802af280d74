dialect: ldpl
basis: ruling
cases:
  - name: case_and_odd_names
    script: |
      data:
        Größe/2 is number
      procedure:
        store 1 in größe/2
        Display GRößE/2 # not "text"
    expect:
      stdout: "1"

  - name: arguments
    script: |
      DATA:
        n IS NUMBER
      PROCEDURE:
        GET LENGTH OF argv IN n
        DISPLAY n argv:1
    arguments: ["a", "b c"]
    expect:
      stdout: "2b c"

  - name: given_variables_set_or_declare
    script: |
      DATA:
        n IS NUMBER
        t IS TEXT
      PROCEDURE:
        IN n SOLVE n + extra
        IF t = "007" AND word = "x" THEN
        DISPLAY n
        END IF
    variables: {"N": "1.5", "t": "007", "extra": "1e1", "word": "x"}
    expect:
      stdout: "11.5"

  - name: a_given_number_must_be_one
    script: |
      DATA:
        n IS NUMBER
      PROCEDURE:
        DISPLAY n
    variables: {"n": "1,5"}
    expect:
      error: type
      error_line: 2

  - name: a_misspelt_variable
    script: |
      DATA:
        total IS NUMBER
      PROCEDURE:
        DISPLAY totl
    expect:
      error: unknown-variable
      error_contains: "did you mean `total`"

  - name: a_name_is_declared_once
    script: |
      DATA:
        n IS NUMBER
        N IS TEXT
      PROCEDURE:
        EXIT
    expect:
      error: duplicate-name
      error_line: 3

  - name: predefined_names_are_taken
    script: |
      DATA:
        argv IS TEXT LIST
      PROCEDURE:
        EXIT
    expect:
      error: duplicate-name

  - name: an_unknown_type
    script: |
      DATA:
        n IS NUMBR
      PROCEDURE:
        DISPLAY n
    expect:
      error: syntax
      error_contains: "did you mean `NUMBER`"

  - name: no_declaration_among_statements
    script: |
      PROCEDURE:
        n IS NUMBER
    expect:
      error: misplaced

  - name: a_literal_cannot_be_set
    script: |
      PROCEDURE:
        STORE 1 IN 2
    expect:
      error: type

  - name: the_procedure_section_is_required
    script: |
      DATA:
        n IS NUMBER
    expect:
      error: syntax
      error_contains: "PROCEDURE:"

  - name: no_statement_before_procedure
    script: |
      DISPLAY "x"
    expect:
      error: misplaced
      error_line: 1

  - name: an_unclosed_text
    script: |
      PROCEDURE:
        DISPLAY "x
    expect:
      error: syntax
      error_contains: "never closed"

  - name: a_typographic_quote
    script: |
      PROCEDURE:
        DISPLAY “x”
    expect:
      error: syntax
      error_contains: "typographic quote"

  - name: a_no_break_space
    expression: "1\u00a0= 1"
    expect:
      error: syntax
      error_contains: "no-break space"

  - name: typographic_quotes_inside_text_and_comments
    script: |
      PROCEDURE:
        DISPLAY "“x”" # ‘y’
    expect:
      stdout: "“x”"

  - name: includes_are_relative_and_run_first
    script: |
      INCLUDE "lib/a.ldpl"
      PROCEDURE:
        DISPLAY "main "
        SHOW COUNT
    files:
      lib/a.ldpl: |
        INCLUDE "b.ldpl"
        PROCEDURE:
          DISPLAY "a "
          STORE 2 IN count
      lib/b.ldpl: |
        DATA:
          count IS NUMBER
        PROCEDURE:
          SUB show
            DISPLAY count
          END SUB
          CREATE STATEMENT "SHOW COUNT" EXECUTING show
          DISPLAY "b "
    expect:
      stdout: "b a main 2"

  - name: an_include_uses_what_an_earlier_one_created
    script: |
      INCLUDE "a.ldpl"
      INCLUDE "b.ldpl"
      PROCEDURE:
    files:
      a.ldpl: |
        PROCEDURE:
          SUB hi
            DISPLAY "hi"
          END SUB
          CREATE STATEMENT "GREET" EXECUTING hi
      b.ldpl: |
        PROCEDURE:
          GREET
    expect:
      stdout: "hi"

  - name: an_include_cycle
    script: |
      INCLUDE "a.ldpl"
      PROCEDURE:
    files:
      a.ldpl: |
        INCLUDE "./a.ldpl"
        PROCEDURE:
    expect:
      error: include-cycle

  - name: a_missing_include
    script: |
      INCLUDE "a.ldpl"
      PROCEDURE:
    expect:
      error: file
      error_line: 1

  - name: an_include_outside_home
    script: |
      INCLUDE "../a.ldpl"
      PROCEDURE:
    expect:
      error: outside-home
