dialect: transcript
basis: ruling
date: "20250305"
files:
  in.csv: |
    d,t
    2025-03-05,14:30:00
cases:
  - name: two_columns_and_an_offset
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/timestamp
    script: |
      import in.csv source t alias a
      timestamp e offset -60 using d t template YYYY.MM.DDhh.mm.ss
    expect:
      tables:
        t.a: |
          d,t,e
          2025-03-05,14:30:00,1741184940
      warnings: []

  - name: a_date_ignores_the_offset_and_overwrite
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/timestamp
    script: |
      import in.csv source t alias a
      option overwrite = no
      timestamp t offset 86400 using d template YYYY.MM.DD format yyyymmdd
    expect:
      tables:
        t.a: |
          d,t
          2025-03-05,20250305
      warnings: []

  - name: local_time_there_and_back
    zone: Europe/Amsterdam
    script: |
      import in.csv source t alias a
      var template = YYYY.MM.DD
      timestamp timestamp using d template ${template}
      timerender timestamp as back
    files:
      in.csv: |
        d
        2025-03-05 14:30
        2025-07-01
    expect:
      tables:
        t.a: |
          d,timestamp,back
          2025-03-05 14:30,1741129200,20250305 00:00:00
          2025-07-01,1751320800,20250701 00:00:00
      warnings: []

  - name: a_bad_cell_in_where
    script: |
      import in.csv source t alias a
      where ([e] != skip) {
          timestamp e using d template DD.MM.YYYY
      }
    files:
      in.csv: |
        d,e
        30/02/2025,old
        01/01/1970,skip
        02/01/1970,
    expect:
      tables:
        t.a: |
          d,e
          30/02/2025,
          01/01/1970,skip
          02/01/1970,86400
      warnings: [bad-time]

  - name: bad_template
    script: |
      import in.csv source t alias a
      timestamp e using d template hh.mm
    expect:
      error: invalid-date

  - name: timerender_blanks_bad_input
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/timerender
    script: |
      import in.csv source t alias a
      timerender e as r
    files:
      in.csv: |
        e
        1741185000
        soon
        ""
    expect:
      tables:
        t.a: |
          e,r
          1741185000,20250305 14:30:00
          soon,
          "",
      warnings: []

  - name: timerender_with_overwrite_off
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/timerender
    script: |
      import in.csv source t alias a
      option overwrite = no
      where ([e] < 2) {
          timerender e as r
      }
    files:
      in.csv: |
        e,r
        0,old
        1,
        2,
    expect:
      tables:
        t.a: |
          e,r
          0,old
          1,19700101 00:00:01
          2,
      warnings: []

  - name: empty_dset
    script: |
      import in.csv source t alias a
      timestamp e using d template YYYYMMDD
      timerender e as r
    files:
      in.csv: |
        d
    expect:
      tables:
        t.a: |
          d,e,r
      warnings: []

  - name: timecolumns_are_checked_by_finish
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/timecolumns
    script: |
      import in.csv source t alias a
      timecolumns d d
      print marked
      finish
    expect:
      files:
        report/2025/03/05_t.a.csv: null
      stdout: |
        marked
      error: invalid-value

  - name: the_latest_timecolumns_win
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/timecolumns
    script: |
      import in.csv source t alias a
      timecolumns d t
      timecolumns clear
      finish
    expect:
      files:
        report/2025/03/05_t.a.csv: |
          "d","t"
          "2025-03-05","14:30:00"
      warnings: []

  - name: time_columns_follow_a_rename
    script: |
      import in.csv source t alias a
      timecolumns d d
      rename column d to day
      finish
    expect:
      error: invalid-value
      error_contains: "`day`"

  - name: timecolumns_share_a_dset
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/timecolumns
    script: |
      import in.csv source t alias a
      import in.csv source t alias b
      timecolumns d t.b.t
    expect:
      error: mixed-dsets
