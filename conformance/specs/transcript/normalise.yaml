dialect: transcript
basis: ruling
files:
  in.csv: |
    x
    -1.50
    2
    ""
    n/a
    1.2.3
cases:
  - name: positive
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/normalise
    script: |
      import in.csv source t alias a
      normalise column x as positive
    expect:
      tables:
        t.a: |
          x
          1.50
          2
          ""
          n/a
          1.2.3
      warnings: []

  - name: negative
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/normalise
    script: |
      import in.csv source t alias a
      normalize column x as negative
    expect:
      tables:
        t.a: |
          x
          -1.50
          -2
          ""
          n/a
          1.2.3
      warnings: []

  - name: invert_whatever_overwrite_says
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/normalise
    script: |
      import in.csv source t alias a
      option overwrite = no
      normalise column x as invert
    expect:
      tables:
        t.a: |
          x
          1.50
          -2
          ""
          n/a
          1.2.3
      warnings: []

  - name: standard
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/normalise
    script: |
      import in.csv source t alias a
      normalise column x as standard
    files:
      in.csv: |
        x
        5.64902E-05
        1e3
        2.1234567E-9
        ""
        n/a
    expect:
      tables:
        t.a: |
          x
          0.0000564902
          1000
          0.00000000212346
          ""
          0
      warnings: [text-as-zero]

  - name: signs_change_as_text_in_where
    script: |
      import in.csv source t alias a
      where ([x] != 7) {
          normalise column x as invert
      }
    files:
      in.csv: |
        x
        0.00
        +.5
        0.1234567890123456789
        7
    expect:
      tables:
        t.a: |
          x
          0.00
          -.5
          -0.1234567890123456789
          7
      warnings: []

  - name: empty_dset
    script: |
      import in.csv source t alias a
      normalise column x as invert
    files:
      in.csv: |
        x
    expect:
      tables:
        t.a: |
          x
      warnings: []

  - name: unknown_column
    script: |
      import in.csv source t alias a
      normalise column y as invert
    expect:
      error: unknown-column
