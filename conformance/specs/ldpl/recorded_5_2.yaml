dialect: ldpl
basis: recorded
cite: Model-written programs, with their output recorded from LDPL 5.2
cases:
  - name: symbolic_relations
    script: |
      DATA:
        n IS NUMBER
      PROCEDURE
        FOR n FROM 1 TO 3 INCLUSIVE DO
          DISPLAY n ":"
          IF n = 2 THEN
            DISPLAY " eq"
          END IF
          IF n <> 2 THEN
            DISPLAY " ne"
          END IF
          IF n > 2 THEN
            DISPLAY " gt"
          END IF
          IF n < 2 THEN
            DISPLAY " lt"
          END IF
          IF n >= 2 THEN
            DISPLAY " ge"
          END IF
          IF n <= 2 THEN
            DISPLAY " le"
          END IF
          DISPLAY LF
        REPEAT
    expect:
      stdout: "1: ne lt le\n2: eq ge le\n3: ne gt ge\n"

  - name: text_order_bytewise
    script: |
      PROCEDURE
        IF "abc" IS LESS THAN "abd" THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
        IF "b" IS LESS THAN "aa" THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
        IF "Z" < "a" THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
        IF "" < "a" THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
        IF "10" < "9" THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
        IF "ab" >= "ab" THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
        IF "z" > "é" THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
    expect:
      stdout: "yes\nno\nyes\nyes\nyes\nyes\nno\n"

  - name: membership_in_list
    script: |
      DATA:
        ns IS LIST OF NUMBERS
        ts IS LIST OF TEXTS
      PROCEDURE
        IF 1 IN ns THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
        PUSH 3 TO ns
        PUSH "3" TO ts
        PUSH "kiwi" TO ts
        IF 3 IN ns THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
        IF 4 NOT IN ns THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
        IF "Kiwi" IN ts THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
        IF 3 IN ts THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
        IF "kiwi" IN ts AND 3.0 NOT IN ns THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
    expect:
      stdout: "no\nyes\nyes\nno\nyes\nno\n"

  - name: membership_in_map_tests_keys
    script: |
      -- DATA --
        m IS MAP OF NUMBERS
        k IS TEXT
        n IS NUMBER
      -- PROCEDURE --
        STORE 9 IN m:2
        STORE "other" IN k
        IF 2 IN m THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
        IF "2" IN m THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
        IF 9 IN m THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
        IF k NOT IN m THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
        GET KEY COUNT OF m IN n
        PRINT n
    expect:
      stdout: "yes\nyes\nno\nyes\n1\n"

  - name: fractions_compare_exactly
    script: |
      -- DATA --
        x IS NUMBER
      -- PROCEDURE --
        STORE 0.1 IN x
        IN x SOLVE x + 0.2
        PRINT x
        IF x = 0.3 THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
        IF x > 0.3 THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
        IF x <= 0.3 THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
    expect:
      stdout: "0.3\nno\nyes\nno\n"

  - name: integer_versus_fraction_tolerance
    script: |
      DATA:
        one IS NUMBER
        above IS NUMBER
        below IS NUMBER
      PROCEDURE
        STORE 1 IN one
        STORE 1.000000001 IN above
        STORE 0.999999999 IN below
        IF above = one THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
        IF below = one THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
        IF above > one THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
        IF one < above THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
        IF one = 1.0000001 THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
    expect:
      stdout: "yes\nno\nno\nyes\nno\n"

  - name: nested_container_equality
    script: |
      DATA:
        a IS LIST OF LISTS OF NUMBERS
        b IS NUMBER LIST LIST
      PROCEDURE
        PUSH LIST TO a
        IF a = b THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
        PUSH LIST TO b
        IF a = b THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
        PUSH 1 TO a:0
        IF a IS NOT EQUAL TO b THEN
          DISPLAY "yes" LF
        ELSE
          DISPLAY "no" LF
        END IF
    expect:
      stdout: "no\nyes\nyes\n"

  - name: reject_double_equals
    script: |
      -- DATA --
        n IS NUMBER
      -- PROCEDURE --
        DISPLAY "must not run" LF
        IF n == 0 THEN
          PRINT "x"
        END IF
    expect:
      stdout: ""
      error: syntax

  - name: number_display_format
    script: |
      DATA:
        a IS NUMBER
        r IS NUMBER
        t IS TEXT
      PROCEDURE
        STORE 2 IN a
        IN r SOLVE a / 3
        PRINT r
        STORE r IN t
        PRINT t
        STORE 1234567.5 IN r
        PRINT r
        STORE 1e20 IN r
        PRINT r
        STORE 0.000001 IN r
        PRINT r
        IN r SOLVE a / 2
        PRINT r
    expect:
      stdout: "0.66667\n0.66667\n1234567.5\n100000000000000000000\n0\n1\n"

  - name: division_by_zero
    script: |
      DATA:
        a IS NUMBER
        z IS NUMBER
      PROCEDURE
        STORE 1 IN a
        PRINT "before"
        IN a SOLVE a / z
        PRINT "after"
    expect:
      stdout: "before\n"
      error: division-by-zero
