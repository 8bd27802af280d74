dialect: ldpl
basis: ruling
cases:
  - name: a_container_as_an_index_takes_the_indexes_it_needs
    script: |
      DATA:
        a IS NUMBER MAP MAP
        b IS NUMBER LIST
        c IS NUMBER LIST
      PROCEDURE:
        PUSH 0 TO c
        PUSH 7 TO b
        STORE 42 IN a:7:1
        DISPLAY a:b:0:1 " " a:b:c:0:1
    expect:
      stdout: "42 42"

  - name: text_as_a_list_index
    script: |
      DATA:
        xs IS NUMBER LIST
      PROCEDURE
        PUSH 4 TO xs
        PUSH 5 TO xs
        DISPLAY xs:"1"
    expect:
      stdout: "5"

  - name: a_negative_index
    script: |
      DATA:
        xs IS NUMBER LIST
      PROCEDURE:
        PUSH 4 TO xs
        DISPLAY "first " xs:-0.5
    expect:
      stdout: "first "
      error: index-out-of-range

  - name: storing_past_the_end
    script: |
      DATA:
        xs IS NUMBER LIST
      PROCEDURE:
        STORE 1 IN xs:0
    expect:
      error: index-out-of-range
      error_line: 4

  - name: a_key_may_hold_a_colon
    script: |
      DATA:
        m IS TEXT VECTOR
      PROCEDURE:
        STORE "x" IN m:"a:b c"
        DISPLAY m:"a:b c"
    expect:
      stdout: "x"

  - name: too_many_indexes
    script: |
      DATA:
        xs IS NUMBER LIST
      PROCEDURE:
        DISPLAY xs:0:0
    expect:
      error: type

  - name: removing
    script: |
      DATA:
        xs IS NUMBER LIST
        n IS NUMBER
      PROCEDURE
        PUSH 1 TO xs
        PUSH 2 TO xs
        PUSH 3 TO xs
        REMOVE ELEMENT AT 0 FROM xs
        REMOVE ELEMENT AT 9 FROM xs
        DELETE LAST ELEMENT OF xs
        GET LENGTH OF xs IN n
        DISPLAY n xs:0
    expect:
      stdout: "12"

  - name: copies_are_deep
    script: |
      DATA:
        a IS TEXT MAP LIST
        b IS LIST OF MAPS OF TEXTS
      PROCEDURE:
        PUSH MAP TO a
        STORE "old" IN a:0:"k"
        COPY a TO b
        STORE "new" IN a:0:"k"
        DISPLAY b:0:"k"
    expect:
      stdout: "old"

  - name: clearing_a_map
    script: |
      DATA:
        m IS NUMBER MAP
        n IS NUMBER
      PROCEDURE:
        STORE 5 IN m:"k"
        CLEAR m
        GET KEY COUNT OF m IN n
        DISPLAY n m:"k"
    expect:
      stdout: "00"

  - name: keys_come_in_byte_order
    script: |
      DATA:
        m IS NUMBER MAP
        keys IS TEXT LIST
      PROCEDURE:
        STORE 1 IN m:"b"
        STORE 1 IN m:9
        STORE 1 IN m:10
        GET KEYS OF m IN keys
        DISPLAY keys:0 " " keys:1 " " keys:2
    expect:
      stdout: "10 9 b"

  - name: a_variable_may_be_called_list
    script: |
      DATA:
        xs IS NUMBER LIST
        list IS NUMBER
      PROCEDURE:
        STORE 3 IN list
        PUSH list TO xs
        DISPLAY xs:0
    expect:
      stdout: "3"

  - name: push_does_not_convert
    script: |
      DATA:
        xs IS NUMBER LIST
      PROCEDURE:
        PUSH "1" TO xs
    expect:
      error: type

  - name: push_takes_no_container
    script: |
      DATA:
        xs IS NUMBER LIST
        g IS NUMBER LIST LIST
      PROCEDURE:
        PUSH xs TO g
    expect:
      error: type
      error_contains: "PUSH LIST TO"

  - name: copy_needs_one_type
    script: |
      DATA:
        xs IS NUMBER LIST
        ts IS TEXT LIST
      PROCEDURE:
        COPY xs TO ts
    expect:
      error: type

  - name: store_takes_no_container
    script: |
      DATA:
        xs IS NUMBER LIST
      PROCEDURE:
        STORE xs IN xs
    expect:
      error: type
      error_contains: "COPY"

  - name: display_takes_no_container
    script: |
      DATA:
        xs IS NUMBER LIST
      PROCEDURE:
        DISPLAY xs
    expect:
      error: type

  - name: a_map_has_no_length
    script: |
      DATA:
        m IS TEXT MAP
        n IS NUMBER
      PROCEDURE:
        GET LENGTH OF m IN n
    expect:
      error: type
      error_contains: "GET KEY COUNT OF"
