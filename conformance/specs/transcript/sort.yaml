dialect: transcript
basis: ruling
files:
  in.csv: |
    n,s
    10,b
    9,a
    ,b
    9.0,B
cases:
  - name: by_several_columns
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/sort
    script: |
      import in.csv source t alias a
      sort t.a using s n
    files:
      in.csv: |
        n,s
        2,b
        3,a
        1,b
    expect:
      tables:
        t.a: |
          n,s
          3,a
          1,b
          2,b
      warnings: []

  - name: numbers_by_value_and_blanks_lowest
    script: |
      import in.csv source t alias a
      sort t.a asc by n
    expect:
      tables:
        t.a: |
          n,s
          ,b
          9,a
          9.0,B
          10,b
      warnings: []

  - name: descending_is_stable_too
    script: |
      import in.csv source t alias a
      sort t.a desc by n
    expect:
      tables:
        t.a: |
          n,s
          10,b
          9,a
          9.0,B
          ,b
      warnings: []

  - name: any_text_makes_it_bytes
    script: |
      import in.csv source t alias a
      sort t.a by n
    files:
      in.csv: |
        n
        a
        9
        B
        10
    expect:
      tables:
        t.a: |
          n
          10
          9
          B
          a
      warnings: []

  - name: decimal_commas_draw_a_warning
    script: |
      import in.csv source t alias a
      sort t.a by n
    files:
      in.csv: |
        n
        "9,5"
        10
    expect:
      tables:
        t.a: |
          n
          10
          "9,5"
      warnings: [local-number]

  - name: no_column_twice
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/sort
    script: |
      import in.csv source t alias a
      sort t.a by n n
    expect:
      error: duplicate-name

  - name: unknown_column
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/sort
    script: |
      import in.csv source t alias a
      sort t.a descending by x
    expect:
      error: unknown-column

  - name: not_in_where
    script: |
      import in.csv source t alias a
      where ([n] > 1) {
          sort t.a by n
      }
    expect:
      error: misplaced

  - name: empty_dset
    script: |
      import in.csv source t alias a
      sort t.a by n
    files:
      in.csv: |
        n
    expect:
      tables:
        t.a: |
          n
      warnings: []
