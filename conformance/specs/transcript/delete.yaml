dialect: transcript
basis: ruling
files:
  in.csv: |
    x,y,z
    1,,a
    2,,
cases:
  - name: absent_columns_are_ignored
    script: |
      import in.csv source t alias a
      Delete column y nothing z
    expect:
      tables:
        t.a: |
          x
          1
          2
      warnings: []

  - name: except_keeps_the_order
    script: |
      import in.csv source t alias a
      delete columns except z nothing x
    expect:
      tables:
        t.a: |
          x,z
          1,a
          2,
      warnings: []

  - name: a_column_of_another_dset
    script: |
      import in.csv source t alias a
      import in.csv source t alias b
      delete columns t.b.x t.b.y
    expect:
      tables:
        t.a: |
          x,y,z
          1,,a
          2,,
        t.b: |
          z
          a
          ""
      warnings: []

  - name: blank_columns
    script: |
      import in.csv source t alias a
      delete blankcolumns
    expect:
      tables:
        t.a: |
          x,z
          1,a
          2,
      warnings: []

  - name: an_empty_dset_has_no_blank_columns
    script: |
      import in.csv source t alias a
      delete blankcolumns
    files:
      in.csv: |
        x,y
    expect:
      tables:
        t.a: |
          x,y
      warnings: []

  - name: not_every_column
    script: |
      import in.csv source t alias a
      delete columns except nothing
    expect:
      error: invalid-value

  - name: a_failure_deletes_no_column
    script: |
      import in.csv source t alias a
      option mode = permissive
      delete columns x y z
    expect:
      tables:
        t.a: |
          x,y,z
          1,,a
          2,,
      warnings: [invalid-value]

  - name: rows
    script: |
      import in.csv source t alias a
      option overwrite = no
      where ([x] == 1) {
          delete row
          set z to gone
      }
    expect:
      tables:
        t.a: |
          x,y,z
          2,,
      warnings: []

  - name: rows_only_in_where
    script: |
      import in.csv source t alias a
      delete rows
    expect:
      error: misplaced

  - name: columns_not_in_where
    script: |
      import in.csv source t alias a
      where ([x] == 1) {
          delete column y
      }
    expect:
      error: misplaced

  - name: a_dset_frees_its_name
    script: |
      import in.csv source t alias a
      import in.csv source t alias b
      default dset t.b
      delete dset t.a
      delete column y
      import in.csv source t alias a
      delete column z
    expect:
      tables:
        t.a: |
          x,y,z
          1,,a
          2,,
        t.b: |
          x
          1
          2
      warnings: []

  - name: not_the_default_dset
    script: |
      import in.csv source t alias a
      delete dset t.a
    expect:
      error: invalid-value

  - name: unknown_dset
    script: |
      import in.csv source t alias a
      delete dset t.b
    expect:
      error: unknown-dset
