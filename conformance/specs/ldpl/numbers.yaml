dialect: ldpl
basis: ruling
cases:
  - name: the_statements_of_arithmetic
    script: |
      DATA:
        n IS NUMBER
        t IS TEXT
      PROCEDURE
        ADD 2 AND 3 IN n
        DISPLAY n LF
        SUBTRACT 2 FROM 10 IN n
        DISPLAY n LF
        MULTIPLY n BY 3 IN n
        DISPLAY n LF
        DIVIDE n BY 16 IN n
        DISPLAY n LF
        RAISE 2 TO 10 IN n
        DISPLAY n LF
        INCREMENT n
        DISPLAY n LF
        DECREMENT n
        DISPLAY n LF
    expect:
      stdout: "5\n8\n24\n1.5\n1024\n1025\n1024\n"

  - name: the_target_may_come_first
    script: |
      DATA:
        n IS NUMBER
        t IS TEXT
      PROCEDURE
        IN n STORE 7
        DISPLAY n LF
        IN n SUBTRACT 2 FROM n
        DISPLAY n LF
        IN n MODULO n BY 3
        DISPLAY n LF
        IN t JOIN n AND "nd"
        DISPLAY t LF
        IN n GET LENGTH OF t
        DISPLAY n LF
    expect:
      stdout: "7\n5\n2\n2nd\n3\n"

  - name: logarithm_and_trigonometry
    script: |
      DATA:
        n IS NUMBER
        t IS TEXT
      PROCEDURE
        LOG 10 IN n
        DISPLAY n LF
        SIN 1 IN n
        DISPLAY n LF
        COS 1 IN n
        DISPLAY n LF
        TAN 1 IN n
        DISPLAY n LF
    expect:
      stdout: "2.30259\n0.84147\n0.5403\n1.55741\n"

  - name: floor_and_ceil
    script: |
      DATA:
        x IS NUMBER
        n IS NUMBER
      PROCEDURE
        STORE -2.5 IN x
        FLOOR x IN n
        PRINT n
        CEIL x IN n
        PRINT n
        CEIL x
        PRINT x
    expect:
      stdout: "-3\n-2\n-2\n"

  - name: floor_refuses_a_literal
    script: |
      DATA:
        n IS NUMBER
      PROCEDURE
        FLOOR 2.5 IN n
    expect:
      error: type

  - name: the_4_4_header_gives_doubles
    script: |
      DATA:
        n IS NUMBER
        t IS TEXT
      PROCEDURE:
        IN n SOLVE 9223372036854775807 + 1
        DISPLAY n LF
        IN n SOLVE n * n
        DISPLAY n LF
        MODULO -7 BY 3 IN n
        DISPLAY n LF
        IN n SOLVE -7 % 3
        DISPLAY n LF
        IN n SOLVE 2 / 3
        DISPLAY n LF
        STORE n IN t
        DISPLAY t LF
    expect:
      stdout: "9.22337203685478e+18\n8.50705917302346e+37\n-1\n-1\n0.666666666666667\n0.6666666667\n"

  - name: the_5_2_header_gives_exact_integers
    script: |
      DATA:
        n IS NUMBER
        t IS TEXT
      PROCEDURE
        IN n SOLVE 9223372036854775807 + 1
        DISPLAY n LF
        IN n SOLVE n * n
        DISPLAY n LF
        MODULO -7 BY 3 IN n
        DISPLAY n LF
        IN n SOLVE -7 % 3
        DISPLAY n LF
        IN n SOLVE 2 / 3
        DISPLAY n LF
        STORE n IN t
        DISPLAY t LF
    expect:
      stdout: "9223372036854775808\n85070591730234615865843651857942052864\n2\n-1\n0.66667\n0.66667\n"

  - name: dividing_by_zero_in_4_4
    script: |
      DATA:
        n IS NUMBER
        t IS TEXT
      PROCEDURE:
        IN n SOLVE 1 / 0
        DISPLAY n LF
        IN n SOLVE - n
        DISPLAY n LF
    expect:
      stdout: "inf\n-inf\n"

  - name: remainder_by_zero
    script: |
      DATA:
        n IS NUMBER
      PROCEDURE
        IN n SOLVE 1 % 0
    expect:
      error: division-by-zero
      error_line: 4

  - name: modulo_of_an_infinity
    script: |
      DATA:
        n IS NUMBER
      PROCEDURE:
        IN n SOLVE 1 / 0
        MODULO n BY 2 IN n
    expect:
      error: invalid-value

  - name: solve_reads_its_target_before_setting_it
    script: |
      DATA:
        n IS NUMBER
        t IS TEXT
      PROCEDURE:
        STORE 3 IN n
        DISPLAY n LF
        IN n SOLVE n * 2 + n
        DISPLAY n LF
        IN n SOLVE (n)
        DISPLAY n LF
        IN n SOLVE 20 - n - (n - 10)
        DISPLAY n LF
    expect:
      stdout: "3\n9\n9\n12\n"

  - name: text_becomes_a_number
    script: |
      DATA:
        n IS NUMBER
        t IS TEXT
      PROCEDURE
        STORE "1.5.2" IN n
        DISPLAY n LF
        STORE "1e3" IN n
        DISPLAY n LF
        IN n SOLVE "4" + 1
        DISPLAY n LF
    expect:
      stdout: "1.5\n0\n5\n"

  - name: random_numbers_lie_in_the_unit_interval
    script: |
      DATA:
        i IS NUMBER
        a IS NUMBER
        b IS NUMBER
      PROCEDURE:
        FOR i FROM 0 TO 100 STEP 1 DO
          GET RANDOM IN a
          IF a < 0 OR a >= 1 OR a = b THEN
            DISPLAY "bad"
          END IF
          STORE a IN b
        REPEAT
        DISPLAY "done"
    expect:
      stdout: "done"

  - name: a_literal_starts_with_a_digit
    script: |
      DATA:
        n IS NUMBER
      PROCEDURE:
        STORE .5 IN n
    expect:
      error: unknown-variable
      error_contains: "starts with a digit"

  - name: arithmetic_statements_do_not_convert
    script: |
      DATA:
        n IS NUMBER
      PROCEDURE:
        ADD "1" AND 2 IN n
    expect:
      error: type
