dialect: transcript
basis: ruling
files:
  in.csv: |
    x,y
    1,2
  b.csv: |
    z,x
    3,4
cases:
  - name: pairs_columns_by_name
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/append
    script: |
      import in.csv source t alias a
      import b.csv source t alias b
      append t.b to t.a
    expect:
      tables:
        t.a: |
          x,y,z
          1,2,
          4,,3
        t.b: |
          z,x
          3,4
      warnings: []

  - name: empty_dsets_still_bring_their_columns
    script: |
      import in.csv source t alias a
      import b.csv source t alias b
      append t.a to t.b
    files:
      in.csv: |
        x,y
    expect:
      tables:
        t.b: |
          z,x,y
          3,4,
      warnings: []

  - name: to_an_empty_dset
    script: |
      import in.csv source t alias a
      import b.csv source t alias b
      append t.b to t.a
      set x to 9
    files:
      in.csv: |
        x,y
    expect:
      tables:
        t.a: |
          x,y,z
          9,,3
        t.b: |
          z,x
          3,4
      warnings: []

  - name: not_to_itself
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/append
    script: |
      import in.csv source t alias a
      append t.a to t.a
    expect:
      error: invalid-value

  - name: both_must_exist
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/append
    script: |
      import in.csv source t alias a
      append t.a to t.b
    expect:
      error: unknown-dset

  - name: not_in_where
    script: |
      import in.csv source t alias a
      import b.csv source t alias b
      where ([x] == 1) {
          append t.b to t.a
      }
    expect:
      error: misplaced
