dialect: transcript
basis: ruling
files:
  in.csv: |
    x,lineItem/Cost
    1,2
cases:
  - name: a_column_keeps_its_place
    script: |
      import in.csv source t alias a
      rename column x to "a b"
      rename column lineItem/Cost to lineItem/Cost
    expect:
      tables:
        t.a: |
          a b,lineItem/Cost
          1,2
      warnings: []

  - name: a_column_by_regex
    script: |
      import in.csv source t alias a
      rename column ${/.*[Cc]ost/} to cost
    expect:
      tables:
        t.a: |
          x,cost
          1,2
      warnings: []

  - name: to_the_letter_case_that_the_file_already_has
    script: |
      import in.csv source t alias a
      rename column X to x
    expect:
      tables:
        t.a: |
          x,lineItem/Cost
          1,2
      warnings: []

  - name: to_an_existing_column
    script: |
      import in.csv source t alias a
      rename column lineItem/Cost to x
    expect:
      error: duplicate-name

  - name: unknown_column
    script: |
      import in.csv source t alias a
      rename column y to z
    expect:
      error: unknown-column

  - name: the_default_follows_a_renamed_dset
    script: |
      import in.csv source t alias a
      import in.csv source t alias b
      rename dset t.a to u.v
      set x to 9
    expect:
      tables:
        t.a: null
        u.v: |
          x,lineItem/Cost
          9,2
      warnings: []

  - name: to_an_existing_dset
    script: |
      import in.csv source t alias a
      import in.csv source t alias b
      rename dset t.a to t.b
    expect:
      error: duplicate-name

  - name: default_dset
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/default
    script: |
      import in.csv source t alias a
      import in.csv source t alias b
      set x to first
      default dset t.b
      set x to second
    expect:
      tables:
        t.a: |
          x,lineItem/Cost
          first,2
        t.b: |
          x,lineItem/Cost
          second,2
      warnings: []

  - name: dset_names_are_case_sensitive
    script: |
      import in.csv source t alias a
      default dset T.A
    expect:
      error: unknown-dset
      error_contains: "t.a"

  - name: not_in_where
    script: |
      import in.csv source t alias a
      where ([x] == 1) {
          rename column x to y
      }
    expect:
      error: misplaced
