dialect: transcript
basis: ruling
cases:
  - name: to_hex
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/convert
    script: |
      import in.csv source t alias a
      convert x to hex from dec
    files:
      in.csv: |
        x
        255
        16.9
        ""
    expect:
      tables:
        t.a: |
          x
          FF
          10
          ""
      warnings: []

  - name: from_hex_stops_at_a_bad_character
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/convert
    script: |
      import in.csv source t alias a
      convert x to decimal from hexadecimal
    files:
      in.csv: |
        x
        ff
        1Ag7
        zz
    expect:
      tables:
        t.a: |
          x
          255
          26
          0
      warnings: [text-as-zero]

  - name: prefix_sign_and_length
    script: |
      import in.csv source t alias a
      convert x to dec from hex
    files:
      in.csv: |
        x
        0x1F
        -a
        FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF
    expect:
      tables:
        t.a: |
          x
          31
          -10
          340282366920938463463374607431768211455
      warnings: []

  - name: in_where_whatever_overwrite_says
    script: |
      import in.csv source t alias a
      option overwrite = no
      where ([x] < 0) {
          convert x to hex from dec
      }
    files:
      in.csv: |
        x
        -10.5
        10
    expect:
      tables:
        t.a: |
          x
          -B
          10
      warnings: []

  - name: empty_dset
    script: |
      import in.csv source t alias a
      convert x to hex from dec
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
      convert y to hex from dec
    files:
      in.csv: |
        x
    expect:
      error: unknown-column
