dialect: transcript
basis: ruling
files:
  in.csv: |
    x,y
    7,2
    ,0.5
cases:
  - name: every_operator
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/calculate
    script: |
      import in.csv source t alias a
      calculate column a as column x + column y
      calculate column b as value 1 - column x
      calculate column c as column x * value -1.5
      calculate column x as column x / column y
    expect:
      tables:
        t.a: |
          x,y,a,b,c
          3.5,2,9,-6,-10.5
          0,0.5,0.5,1,0
      warnings: []

  - name: remainder_rounds_both_sides
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/calculate
    script: |
      import in.csv source t alias a
      calculate column x as column x % column y
    files:
      in.csv: |
        x,y
        7.6,2.6
    expect:
      tables:
        t.a: |
          x,y
          2,2.6
      warnings: []

  - name: division_by_zero_gives_zero
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/calculate
    script: |
      import in.csv source t alias a
      calculate column y as column y / column x
    files:
      in.csv: |
        x,y
        0,5
    expect:
      tables:
        t.a: |
          x,y
          0,0
      warnings: [division-by-zero]

  - name: text_counts_as_its_leading_number
    script: |
      import in.csv source t alias a
      calculate column x as column x * value 2
    files:
      in.csv: |
        x
        5GB
        none
    expect:
      tables:
        t.a: |
          x
          10
          0
      warnings: [text-as-prefix, text-as-zero]

  - name: fourteen_decimals
    script: |
      import in.csv source t alias a
      calculate column x as value 2 / value 3
    expect:
      tables:
        t.a: |
          x,y
          0.66666666666667,2
          0.66666666666667,0.5
      warnings: []

  - name: in_where_other_rows_of_a_new_column_are_blank
    script: |
      import in.csv source t alias a
      where ([y] > 1) {
          calculate column z as column x * column y
      }
    expect:
      tables:
        t.a: |
          x,y,z
          7,2,14
          ,0.5,
      warnings: []

  - name: overwrite_off_fills_blanks_only
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/calculate
    script: |
      import in.csv source t alias a
      option overwrite = no
      calculate column x as column y * value 4
    expect:
      tables:
        t.a: |
          x,y
          7,2
          2,0.5
      warnings: []

  - name: empty_dset
    script: |
      import in.csv source t alias a
      calculate column z as column x + value 1
    files:
      in.csv: |
        x
    expect:
      tables:
        t.a: |
          x,z
      warnings: []

  - name: one_dset_only
    script: |
      import in.csv source t alias a
      import in.csv source t alias b
      calculate column z as column x + column t.b.y
    expect:
      error: mixed-dsets

  - name: a_value_is_a_number
    script: |
      import in.csv source t alias a
      calculate column z as column x + value ten
    expect:
      error: invalid-value

  - name: a_failure_makes_no_column
    script: |
      import in.csv source t alias a
      option mode = permissive
      calculate column z as column x + column w
    expect:
      tables:
        t.a: |
          x,y
          7,2
          ,0.5
      warnings: [unknown-column]
