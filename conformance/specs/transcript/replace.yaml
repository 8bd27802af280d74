dialect: transcript
basis: ruling
files:
  in.csv: |
    x
    aaa.A
    b.
cases:
  - name: literal_and_in_one_pass
    script: |
      import in.csv source t alias a
      option overwrite = no
      replace aa in x with a
      replace . in x with ..
    expect:
      tables:
        t.a: |
          x
          aa..A
          b..
      warnings: []

  - name: without_with_in_where
    script: |
      import in.csv source t alias a
      where ([x] =~ /^b/) {
          replace "." in x
      }
    expect:
      tables:
        t.a: |
          x
          aaa.A
          b
      warnings: []

  - name: blank_text
    script: |
      import in.csv source t alias a
      replace "" in x with y
    expect:
      error: invalid-value

  - name: unknown_column
    script: |
      import in.csv source t alias a
      replace a in y
    expect:
      error: unknown-column

  - name: empty_dset
    script: |
      import in.csv source t alias a
      replace a in x
    files:
      in.csv: |
        x
    expect:
      tables:
        t.a: |
          x
      warnings: []
