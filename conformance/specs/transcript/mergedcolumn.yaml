dialect: transcript
basis: ruling
files:
  in.csv: |
    a,b
    x/12,p
    y,
    "",
cases:
  - name: an_empty_part_goes_with_its_separator
    script: |
      import in.csv source t alias a
      create mergedColumn m separator " - " from a b
    expect:
      tables:
        t.a: |
          a,b,m
          x/12,p,x/12 - p
          y,,y
          "",,
      warnings: []

  - name: text_and_no_separator
    script: |
      import in.csv source t alias a
      create mergedcolumn m from string "id " b b
    expect:
      tables:
        t.a: |
          a,b,m
          x/12,p,id pp
          y,,"id "
          "",,"id "
      warnings: []

  - name: a_regex_gives_its_group_or_its_match
    script: |
      import in.csv source t alias a
      create mergedcolumn m separator "" from a /([^/]+)$/ a /\d/
    expect:
      tables:
        t.a: |
          a,b,m
          x/12,p,121
          y,,y
          "",,
      warnings: []

  - name: stand_ins
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/option
    script: |
      import in.csv source t alias a
      option merge_blank = B
      option merge_nomatch = N
      create mergedcolumn m separator + from a /\/(\d+)/ b
    files:
      in.csv: |
        a,b
        x/12,
        y,q
    expect:
      tables:
        t.a: |
          a,b,m
          x/12,,12+B
          y,q,N+q
      warnings: []

  - name: stand_ins_are_unset
    script: |
      import in.csv source t alias a
      option merge_blank = B
      option merge_blank = <blank>
      create mergedcolumn m separator - from b
    expect:
      tables:
        t.a: |
          a,b,m
          x/12,p,p
          y,,
          "",,
      warnings: []

  - name: in_where
    script: |
      import in.csv source t alias a
      where ([a] == y) {
          create mergedcolumn m from a a
      }
    expect:
      tables:
        t.a: |
          a,b,m
          x/12,p,
          y,,yy
          "",,
      warnings: []

  - name: an_existing_column_is_updated_as_overwrite_allows
    script: |
      import in.csv source t alias a
      option overwrite = no
      create mergedcolumn b from a
      option overwrite = yes
      create mergedcolumn a from b a
    expect:
      tables:
        t.a: |
          a,b
          px/12,p
          yy,y
          "",
      warnings: []

  - name: empty_dset
    script: |
      import in.csv source t alias a
      create mergedcolumn m from a /x/ a
    files:
      in.csv: |
        a
    expect:
      tables:
        t.a: |
          a,m
      warnings: []

  - name: unknown_column
    script: |
      import in.csv source t alias a
      create mergedcolumn m from a c
    expect:
      error: unknown-column

  - name: bad_regex
    script: |
      import in.csv source t alias a
      create mergedcolumn m from a /(/
    expect:
      error: invalid-regex
