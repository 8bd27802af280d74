dialect: ldpl
basis: ruling
cases:
  - name: joining
    script: |
      DATA:
        n IS NUMBER
        t IS TEXT
      PROCEDURE:
        JOIN 1.50 AND "x" IN t
        DISPLAY t LF
        JOIN t AND t IN t
        DISPLAY t LF
        IN t JOIN t "-" t
        DISPLAY t LF
        IN t JOIN "<" t ">"
        DISPLAY t LF
    expect:
      stdout: "1.5x\n1.5x1.5x\n1.5x1.5x-1.5x1.5x\n<1.5x1.5x-1.5x1.5x>\n"

  - name: joining_leaves_copies_alone
    script: |
      DATA:
        t IS TEXT
        u IS TEXT
      PROCEDURE:
        STORE "a" IN t
        STORE t IN u
        JOIN t AND "b" IN t
        DISPLAY t " " u " " "a"
    expect:
      stdout: "ab a a"

  - name: joining_needs_two_parts
    script: |
      DATA:
        t IS TEXT
      PROCEDURE:
        IN t JOIN "a"
    expect:
      error: syntax

  - name: lengths_and_case
    script: |
      DATA:
        n IS NUMBER
        t IS TEXT
      PROCEDURE
        GET LENGTH OF "año" IN n
        DISPLAY n LF
        GET BYTE COUNT OF "año" IN n
        DISPLAY n LF
        CONVERT "año" TO UPPERCASE IN t
        DISPLAY t LF
        CONVERT "AÑO" TO LOWERCASE IN t
        DISPLAY t LF
    expect:
      stdout: "3\n4\nAñO\naÑo\n"

  - name: substrings_are_clipped
    script: |
      DATA:
        n IS NUMBER
        t IS TEXT
      PROCEDURE:
        SUBSTRING "abc" FROM 1 LENGTH 9 IN t
        DISPLAY t LF
        SUBSTRING "abc" FROM 9 LENGTH 1 IN t
        DISPLAY t LF
        SUBSTRING "abc" FROM -1 LENGTH 2 IN t
        DISPLAY t LF
        SUBSTRING "abc" FROM 1 LENGTH -1 IN t
        DISPLAY t LF
    expect:
      stdout: "bc\n\n\n\n"

  - name: a_character_past_the_end
    script: |
      DATA:
        t IS TEXT
      PROCEDURE:
        GET CHARACTER AT 3 FROM "abc" IN t
    expect:
      error: index-out-of-range

  - name: searching
    script: |
      DATA:
        n IS NUMBER
        t IS TEXT
      PROCEDURE:
        GET INDEX OF "z" FROM "abc" IN n
        DISPLAY n LF
        COUNT "aa" FROM "aaaa" IN n
        DISPLAY n LF
        REPLACE "aa" FROM "aaa" WITH "b" IN t
        DISPLAY t LF
        REPLACE "" FROM "abc" WITH "-" IN t
        DISPLAY t LF
    expect:
      stdout: "-1\n3\nba\nabc\n"

  - name: searching_converts_numbers_in_5_2
    script: |
      DATA:
        n IS NUMBER
        t IS TEXT
      PROCEDURE
        COUNT 1 FROM 1211 IN n
        DISPLAY n LF
    expect:
      stdout: "3\n"

  - name: searching_needs_text_in_4_4
    script: |
      DATA:
        n IS NUMBER
      PROCEDURE:
        COUNT 1 FROM "1211" IN n
    expect:
      error: type

  - name: splitting
    script: |
      DATA:
        parts IS TEXT LIST
        t IS TEXT
      PROCEDURE:
        SUB show
          FOR EACH t IN parts DO
            DISPLAY "[" t "]"
          REPEAT
          DISPLAY LF
        END SUB
        SPLIT ",a,," BY "," IN parts
        CALL show
        SPLIT "" BY "," IN parts
        CALL show
        SPLIT "añ" BY "" IN parts
        CALL show
    expect:
      stdout: "[][a][][]\n[]\n[a][ñ]\n"

  - name: ascii_characters_in_5_2
    script: |
      DATA:
        n IS NUMBER
        t IS TEXT
      PROCEDURE
        GET ASCII CHARACTER 65 IN t
        DISPLAY t LF
        GET ASCII CHARACTER 200 IN t
        DISPLAY t LF
        GET ASCII CHARACTER -1 IN t
        DISPLAY t LF
    expect:
      stdout: "A\n?\n?\n"

  - name: ascii_characters_in_4_4
    script: |
      DATA:
        n IS NUMBER
        t IS TEXT
      PROCEDURE:
        GET ASCII CHARACTER 65 IN t
        DISPLAY t LF
        GET ASCII CHARACTER 200 IN t
        DISPLAY t LF
        GET ASCII CHARACTER -1 IN t
        DISPLAY t LF
    expect:
      stdout: "A\n?\n\n"

  - name: character_codes_set_the_status
    script: |
      DATA:
        n IS NUMBER
      PROCEDURE:
        GET CHARACTER CODE OF "é" IN n
        DISPLAY n " " ERRORCODE LF
        GET CHARACTER CODE OF "A" IN n
        DISPLAY n " " ERRORCODE ERRORTEXT
    expect:
      stdout: "-1 1\n65 0"

  - name: escapes
    script: |
      PROCEDURE:
        DISPLAY "\\ \" \t\e\033\n" "cut\0 here" "\\" "#"
    expect:
      stdout: "\\ \" \t\u001b\u001b\ncut\\#"

  - name: an_unknown_escape
    script: |
      PROCEDURE:
        DISPLAY "C:\dir"
    expect:
      error: syntax
      error_contains: "unknown escape"

  - name: named_characters
    script: |
      PROCEDURE
        DISPLAY CR ASCII_HT ascii_sp ASCII_ESC CRLF
    expect:
      stdout: "\r\t \u001b\n"

  - name: a_variable_may_be_called_cr
    script: |
      DATA:
        cr IS NUMBER
      PROCEDURE:
        DISPLAY cr
    expect:
      stdout: "0"

  - name: a_quote_decodes_escapes_in_4_4
    script: |
      DATA:
        t IS TEXT
      PROCEDURE:
        STORE QUOTE IN t
          "a\tb" # kept

        end quote
        DISPLAY t "."
    expect:
      stdout: "    \"a\tb\" # kept\n."

  - name: a_quote_keeps_escapes_in_5_2
    script: |
      DATA:
        t IS TEXT
      PROCEDURE
        STORE QUOTE IN t
          "a\tb" # kept

        end quote
        DISPLAY t "."
    expect:
      stdout: "    \"a\\tb\" # kept\n."

  - name: a_trimmed_quote
    script: |
      DATA:
        t IS TEXT
      PROCEDURE
        IN t STORE TRIMMED QUOTE
            one
          two
        END QUOTE
        DISPLAY t
    expect:
      stdout: "one\ntwo"

  - name: a_variable_may_be_called_quote
    script: |
      DATA:
        t IS TEXT
        quote IS TEXT
      PROCEDURE:
        STORE "q" IN quote
        STORE quote IN t
        DISPLAY t
    expect:
      stdout: "q"

  - name: an_unclosed_quote
    script: |
      DATA:
        t IS TEXT
      PROCEDURE:
        STORE QUOTE IN t
        text
    expect:
      error: syntax
      error_line: 4
