dialect: ldpl
basis: ruling
cases:
  - name: text_is_empty_at_the_end_of_input
    script: |
      DATA:
        t IS TEXT
      PROCEDURE:
        ACCEPT t
        DISPLAY t
        ACCEPT t
        DISPLAY "[" t "]"
    stdin: "only\n"
    expect:
      stdout: "only[]"

  - name: a_number_fails_at_the_end_of_input
    script: |
      DATA:
        n IS NUMBER
      PROCEDURE:
        ACCEPT n
    stdin: "none\n"
    expect:
      stdout: "Redo from start: "
      error: end-of-input

  - name: write_append_and_load
    script: |
      DATA:
        n IS NUMBER
        t IS TEXT
      PROCEDURE:
        WRITE "a\r\n" TO FILE "f.txt"
        FOR n FROM 0 TO 6 STEP 1 DO
          APPEND n TO FILE "f.txt"
        REPEAT
        LOAD FILE "f.txt" IN t
        DISPLAY t " " ERRORCODE
        WRITE "new" TO FILE "f.txt"
    expect:
      stdout: "a\r\n012345 0"
      files: {"f.txt": "new"}

  - name: appends_follow_the_name_across_writes_and_other_files
    script: |
      PROCEDURE:
        APPEND "a" TO FILE "f.txt"
        WRITE "b" TO FILE "f.txt"
        APPEND "c" TO FILE "f.txt"
        APPEND "x" TO FILE "g.txt"
        APPEND "d" TO FILE "f.txt"
        APPEND "y" TO FILE "missing/f.txt"
        DISPLAY ERRORCODE
        APPEND "e" TO FILE "f.txt"
        DISPLAY ERRORCODE
    expect:
      stdout: "10"
      files: {"f.txt": "bcde", "g.txt": "x", "missing/f.txt": null}

  - name: appends_survive_a_failure
    script: |
      DATA:
        xs IS NUMBER LIST
      PROCEDURE:
        APPEND "b" TO FILE "log.txt"
        APPEND "c" TO FILE "./log.txt"
        APPEND "x" TO FILE "new.txt"
        DISPLAY xs:0
    files:
      log.txt: "a"
    expect:
      error: index-out-of-range
      files: {"log.txt": "abc", "new.txt": "x"}

  - name: an_empty_file_loads
    script: |
      DATA:
        t IS TEXT
      PROCEDURE:
        STORE 1 IN ERRORCODE
        LOAD FILE "empty.txt" IN t
        DISPLAY ERRORCODE
    files:
      empty.txt: ""
    expect:
      stdout: "0"

  - name: writing_makes_no_directory
    script: |
      PROCEDURE:
        WRITE "x" TO FILE "missing/f.txt"
        DISPLAY ERRORCODE " " ERRORTEXT
    expect:
      stdout: "1 Could not open missing/f.txt"
      files: {"missing/f.txt": null}
      warnings: []

  - name: files_outside_home_cannot_be_opened
    script: |
      DATA:
        t IS TEXT
      PROCEDURE:
        LOAD FILE "../f.txt" IN t
        DISPLAY ERRORCODE
        WRITE "x" TO FILE "/f.txt"
        DISPLAY ERRORCODE
        APPEND "x" TO FILE "a/../../f.txt"
        DISPLAY ERRORCODE
    expect:
      stdout: "111"
      files: {"f.txt": null}
      warnings: ["outside-home"]

  - name: the_clock
    script: |
      DATA:
        n IS NUMBER
      PROCEDURE
        GET YEAR IN n
        DISPLAY n LF
        GET MONTH IN n
        DISPLAY n LF
        GET DAY IN n
        DISPLAY n LF
        GET HOUR IN n
        DISPLAY n LF
        GET MINUTES IN n
        DISPLAY n LF
        GET SECONDS IN n
        DISPLAY n LF
        GET EPOCH IN n
        DISPLAY n LF
    now: "2019-07-01T12:34:56"
    zone: Europe/Amsterdam
    expect:
      stdout: "2019\n7\n1\n12\n34\n56\n1561977296\n"

  - name: waiting
    script: |
      DATA:
        n IS NUMBER
      PROCEDURE
        WAIT 100 MILLISECONDS
        WAIT 20
        SLEEP 3
        WAIT -5
        GET ELAPSED MILLISECONDS IN n
        DISPLAY n
    expect:
      stdout: "123"
