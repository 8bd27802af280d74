dialect: transcript
basis: ruling
files:
  in.csv: |
    x
    1.1
    2.00
    0.0
    ""
    n/a
cases:
  - name: up_to_a_whole_number
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/round
    script: |
      import in.csv source t alias a
      round x
    expect:
      tables:
        t.a: |
          x
          2
          2.00
          0.0
          ""
          n/a
      warnings: []

  - name: to_a_fraction
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/round
    script: |
      import in.csv source t alias a
      round x to nearest 0.5
    expect:
      tables:
        t.a: |
          x
          1.5
          2.00
          0.0
          ""
          n/a
      warnings: []

  - name: down_in_where
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/round
    script: |
      import in.csv source t alias a
      where ([x] != 17) {
          round x down to nearest 5
      }
    files:
      in.csv: |
        x
        14
        17
    expect:
      tables:
        t.a: |
          x
          10
          17
      warnings: []

  - name: ceiling_and_floor_are_exact
    script: |
      import in.csv source t alias a
      option overwrite = no
      round x up to nearest 0.1
      round y down to nearest 0.1
    files:
      in.csv: |
        x,y
        -0.05,-0.05
        0.3,0.3
        -1.25,0.7
    expect:
      tables:
        t.a: |
          x,y
          0,-0.1
          0.3,0.3
          -1.2,0.7
      warnings: []

  - name: the_step_is_above_zero
    script: |
      import in.csv source t alias a
      round x to nearest 0
    expect:
      error: invalid-value

  - name: a_decimal_comma_is_not_passed_over
    script: |
      import in.csv source t alias a
      round x
    files:
      in.csv: |
        x
        "1,5"
    expect:
      error: local-number
      error_contains: "option decimal"

  - name: an_error_in_a_row_names_the_imported_file
    script: |
      import in.csv source t alias a
      round x
    files:
      in.csv: |
        x
        "1,5"
    expect:
      error: local-number
      error_contains: "row 1 of `t.a`, imported from in.csv"

  - name: empty_dset
    script: |
      import in.csv source t alias a
      round x
    files:
      in.csv: |
        x
    expect:
      tables:
        t.a: |
          x
      warnings: []
