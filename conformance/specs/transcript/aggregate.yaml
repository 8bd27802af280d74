dialect: transcript
basis: ruling
date: "20250305"
files:
  in.csv: |
    k,n,s
    b,0.1,xx
    a,5,
    b,0.2,y
    a,-7,zzz
cases:
  - name: merges_rows_and_keeps_the_first_of_other_columns
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/aggregate
    script: |
      import in.csv source t alias a
      aggregate t.a notime k match n sum
    expect:
      tables:
        t.a: |
          k,n,s,EXIVITY_AGGR_COUNT
          b,0.3,xx,2
          a,-2,,2
      warnings: []

  - name: default_function_and_counter_column
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/aggregate
    script: |
      import in.csv source t alias a
      aggregate counter_column c t.a notime default_function match n sum
    files:
      in.csv: |
        k,n
        a,1
        a,2
        A,4
    expect:
      tables:
        t.a: |
          k,n,c
          a,3,2
          A,4,1
      warnings: []

  - name: max_and_longest
    script: |
      import in.csv source t alias a
      aggregate k match n max s longest
    expect:
      tables:
        t.a: |
          k,n,s,EXIVITY_AGGR_COUNT
          b,0.2,xx,2
          a,5,zzz,2
      warnings: []

  - name: min_and_shortest
    script: |
      import in.csv source t alias a
      aggregate k match n min s shortest
    expect:
      tables:
        t.a: |
          k,n,s,EXIVITY_AGGR_COUNT
          b,0.1,y,2
          a,-7,,2
      warnings: []

  - name: avg_last_and_blank_with_no_key
    script: |
      import in.csv source t alias a
      aggregate k blank n avg s last
    expect:
      tables:
        t.a: |
          k,n,s,EXIVITY_AGGR_COUNT
          ,-0.425,zzz,4
      warnings: []

  - name: keys_are_text_and_an_old_counter_is_recomputed
    script: |
      import in.csv source t alias a
      aggregate default_function match
      aggregate default_function match
    files:
      in.csv: |
        k
        1
        1.0
        1
    expect:
      tables:
        t.a: |
          k,EXIVITY_AGGR_COUNT
          1,1
          1.0,1
      warnings: []

  - name: text_counts_as_zero_and_overwrite_does_not_matter
    script: |
      import in.csv source t alias a
      option overwrite = no
      aggregate n sum
    files:
      in.csv: |
        n
        n/a
        ""
        1e-3
        2
    expect:
      tables:
        t.a: |
          n,EXIVITY_AGGR_COUNT
          2.001,4
      warnings: [text-as-zero]

  - name: daily_drops_and_clips
    script: |
      import in.csv source t alias a
      timecolumns s e
      aggregate daily k match n sum
    files:
      in.csv: |
        k,s,e,n
        a,1741129200,1741136400,1
        a,1741140000,1741222800,2
        b,1741000000,1741100000,4
    expect:
      tables:
        t.a: |
          k,s,e,n,EXIVITY_AGGR_COUNT
          a,1741132800,1741219199,3,2
      warnings: []

  - name: daily_with_offset_and_nudge
    script: |
      import in.csv source t alias a
      timecolumns s e
      aggregate t.a daily offset 1 nudge k match
    files:
      in.csv: |
        k,s,e
        a,1741125600,1741129200
        b,1741129200,1741132800
    expect:
      tables:
        t.a: |
          k,s,e,EXIVITY_AGGR_COUNT
          b,1741132800,1741136399,1
      warnings: []

  - name: daily_needs_time_columns
    script: |
      import in.csv source t alias a
      aggregate daily k match
    expect:
      error: invalid-value
      error_contains: "timecolumns"

  - name: empty_dset
    script: |
      import in.csv source t alias a
      aggregate k match n sum
    files:
      in.csv: |
        k,n
    expect:
      tables:
        t.a: |
          k,n,EXIVITY_AGGR_COUNT
      warnings: []

  - name: not_in_where
    script: |
      import in.csv source t alias a
      where ([k] == a) {
          aggregate k match
      }
    expect:
      error: misplaced

  - name: a_failure_changes_nothing
    script: |
      import in.csv source t alias a
      option mode = permissive
      aggregate n sum
    files:
      in.csv: |
        n
        1
        "2,5"
    expect:
      tables:
        t.a: |
          n
          1
          "2,5"
      warnings: [local-number]

  - name: unknown_column
    script: |
      import in.csv source t alias a
      aggregate key match
    expect:
      error: unknown-column

  - name: a_heading_with_a_dot_is_no_dset
    basis: ruling
    script: |
      import usage.csv source aws
      aggregate sku.id match cost sum
    files:
      usage.csv: "sku.id,cost\na,1\na,2\n"
    expect:
      tables: {aws.usage: "sku_id,cost,EXIVITY_AGGR_COUNT\na,3,2\n"}
