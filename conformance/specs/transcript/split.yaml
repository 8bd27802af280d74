dialect: transcript
basis: ruling
files:
  in.csv: |
    x
    /a/b
    c
cases:
  - name: empty_fields_count
    script: |
      import in.csv source t alias a
      split x using /
    expect:
      tables:
        t.a: |
          x,x_split1,x_split2,x_split3
          /a/b,,a,b
          c,c,,
      warnings: []

  - name: retaining_one
    script: |
      import in.csv source t alias a
      split x using / retaining 2
    expect:
      tables:
        t.a: |
          x,x_split1
          /a/b,a
          c,
      warnings: []

  - name: retaining_a_range
    script: |
      import in.csv source t alias a
      split x using / retaining 2 to 9
    expect:
      tables:
        t.a: |
          x,x_split1,x_split2
          /a/b,a,b
          c,,
      warnings: []

  - name: retaining_first
    script: |
      import in.csv source t alias a
      split x using / retaining first 2
    expect:
      tables:
        t.a: |
          x,x_split1,x_split2
          /a/b,,a
          c,c,
      warnings: []

  - name: retaining_last
    script: |
      import in.csv source t alias a
      split x using / retaining last
    expect:
      tables:
        t.a: |
          x,x_split1
          /a/b,b
          c,c
      warnings: []

  - name: bare_separators
    script: |
      import in.csv source t alias a
      split x using T
      split x_split1 using - retaining 2
    files:
      in.csv: |
        x
        1-2T3
    expect:
      tables:
        t.a: |
          x,x_split1,x_split2,x_split1_split1
          1-2T3,1-2,3,2
      warnings: []

  - name: in_where_only_selected_rows_set_the_width
    script: |
      import in.csv source t alias a
      where ([x] == c) {
          split x using /
      }
    expect:
      tables:
        t.a: |
          x,x_split1
          /a/b,
          c,c
      warnings: []

  - name: overwrite_off
    script: |
      import in.csv source t alias a
      option overwrite = no
      split x using ".."
    files:
      in.csv: |
        x,x_split2
        a..b,old
        c..d,
    expect:
      tables:
        t.a: |
          x,x_split2,x_split1
          a..b,old,a
          c..d,d,c
      warnings: []

  - name: empty_dset
    script: |
      import in.csv source t alias a
      split x using /
    files:
      in.csv: |
        x
    expect:
      tables:
        t.a: |
          x,x_split1
      warnings: []

  - name: blank_separator
    script: |
      import in.csv source t alias a
      split x using ""
    expect:
      error: invalid-value

  - name: fields_count_from_one
    script: |
      import in.csv source t alias a
      split x using / retaining 0
    expect:
      error: invalid-value
