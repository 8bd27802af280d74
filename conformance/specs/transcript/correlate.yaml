dialect: transcript
basis: ruling
files:
  in.csv: |
    k,v
    1,old
    2,
    3,old
  b.csv: |
    k,v,w
    2,two,B
    1,one,A
cases:
  - name: an_unmatched_row_gets_a_blank
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/correlate
    script: |
      import in.csv source t alias a
      import b.csv source t alias b
      correlate w using k assuming t.b
    expect:
      tables:
        t.a: |
          k,v,w
          1,old,A
          2,,B
          3,old,
      warnings: [key-not-found]

  - name: default_and_qualified_columns
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/correlate
    script: |
      import in.csv source t alias a
      import b.csv source t alias b
      correlate t.b.v t.b.w using "k" default ?
    expect:
      tables:
        t.a: |
          k,v,w
          1,one,A
          2,two,B
          3,?,?
      warnings: [key-not-found]

  - name: with_no_default_an_old_cell_stays
    script: |
      import in.csv source t alias a
      import b.csv source t alias b
      correlate v using k assuming t.b
    expect:
      tables:
        t.a: |
          k,v
          1,one
          2,two
          3,old
      warnings: [key-not-found]

  - name: overwrite_off
    script: |
      import in.csv source t alias a
      import b.csv source t alias b
      option overwrite = no
      correlate v using k assuming t.b default ?
    expect:
      tables:
        t.a: |
          k,v
          1,old
          2,two
          3,old
      warnings: [key-not-found]

  - name: keys_are_text_and_the_first_wins
    script: |
      import in.csv source t alias a
      import b.csv source t alias b
      correlate w using k assuming t.b
    files:
      in.csv: |
        k
        1
      b.csv: |
        k,w
        01,A
        1,B
        1,C
    expect:
      tables:
        t.a: |
          k,w
          1,B
      warnings: [duplicate-key]

  - name: empty_lookup
    script: |
      import in.csv source t alias a
      import b.csv source t alias b
      correlate w using k assuming t.b
    files:
      b.csv: |
        k,w
    expect:
      tables:
        t.a: |
          k,v,w
          1,old,
          2,,
          3,old,
      warnings: [key-not-found]

  - name: the_key_is_in_both
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/correlate
    script: |
      import in.csv source t alias a
      import b.csv source t alias b
      correlate v using w assuming t.b
    expect:
      error: unknown-column

  - name: not_in_where
    script: |
      import in.csv source t alias a
      import b.csv source t alias b
      where ([k] == 1) {
          correlate w using k assuming t.b
      }
    expect:
      error: misplaced

  - name: a_failure_changes_nothing
    script: |
      import in.csv source t alias a
      import b.csv source t alias b
      option mode = permissive
      correlate v z using k assuming t.b
    expect:
      tables:
        t.a: |
          k,v
          1,old
          2,
          3,old
      warnings: [unknown-column]
