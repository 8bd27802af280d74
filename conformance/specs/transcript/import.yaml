dialect: transcript
basis: ruling
date: "20250305"
files:
  in.csv: |
    x,y,z
    1,a,p
    2,b,q
cases:
  - name: dots_in_headings
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/import
    script: |
      import in.csv source t alias a
    files:
      in.csv: |
        a.b,c
        1,2
    expect:
      tables:
        t.a: |
          a_b,c
          1,2
      warnings: []

  - name: the_alias_defaults_to_the_stem
    script: |
      import in.csv source t
      import day from t
    files:
      collected/t/2025/03/05_day.csv: |
        k
        1
    expect:
      tables:
        t.in: |
          x,y,z
          1,a,p
          2,b,q
        t.day: |
          k
          1
      warnings: []

  - name: blank_lines_a_mark_and_repeated_headings
    script: |
      import in.csv source t alias a
    files:
      in.csv: "\uFEFFx,x,x_2\r\n\r\n1,2,3\r\n"
    expect:
      tables:
        t.a: |
          x,x_3,x_2
          1,2,3
      warnings: []

  - name: an_empty_file
    script: |
      import in.csv source t alias a
      if (@DSET_EMPTY(t.a)) {
          print empty
      }
    files:
      in.csv: ""
    expect:
      stdout: |
        empty
      warnings: []

  - name: skip_and_omit
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/import
    script: |
      import in.csv source t alias a options {
          skip 2
          omit = 1
      }
    files:
      in.csv: "title\n\nby,me,today\nx,y\n1,2\nend\n\n"
    expect:
      tables:
        t.a: |
          x,y
          1,2
      warnings: []

  - name: heading_dupe_check
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/import
    script: |
      import in.csv source t alias a options {
          header_dupe_check = on
      }
    files:
      in.csv: |
        x,y
        1,2
        x,y
        x,3
    expect:
      tables:
        t.a: |
          x,y
          1,2
          x,3
      warnings: []

  - name: select_keeps_the_file_order
    script: |
      import in.csv source t alias a options {
          include z	nothing	x # comment
      }
    expect:
      tables:
        t.a: |
          x,z
          1,p
          2,q
      warnings: []

  - name: the_filter_sees_ignored_columns
    script: |
      import in.csv source t alias a options {
          exclude x nothing
          # a comment
          filter = ([x]>1)
      }
    expect:
      tables:
        t.a: |
          y,z
          b,q
      warnings: []

  - name: filter_with_escaped_and_quoted_names
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/import
    script: |
      import in.csv source t alias a options {
          filter ([a\/b] == 1 || ["a/b"] == 3)
      }
    files:
      in.csv: |
        a/b
        1
        2
        3
    expect:
      tables:
        t.a: |
          a/b
          1
          3
      warnings: []

  - name: filter_on_an_unknown_column
    script: |
      import in.csv source t alias a options {
          filter ([w] == 1)
      }
    expect:
      error: unknown-column

  - name: escaped
    script: |
      import in.csv source t alias a options {
          escaped = yes
      }
    files:
      in.csv: |
        x,y
        "a\"b","c:\"
    expect:
      tables:
        t.a: |
          x,y
          "a""b",c:\
      warnings: []

  - name: pattern_matches_whole_names_in_order
    script: |
      import in/${dataYear}/.*\.csv source t alias a options {
          pattern enabled
          filename_column true
      }
    files:
      in/2025/b.csv: |
        Y,z
        3,4
      in/2025/a.csv: |
        x,y
        1,2
      in/2025/a.csv.bak: |
        x
        9
      in/2025/empty.csv: ""
    expect:
      tables:
        t.a: |
          x,y,EXIVITY_FILE_NAME,z
          1,2,a.csv,
          ,3,b.csv,4
      warnings: []

  - name: pattern_with_a_windows_path
    script: |
      var name = "\d{8}_[^_]+\\.csv"
      import "IN\Cpu\${name}" source t alias a options {
          pattern = yes
          skip 1
      }
    files:
      in/cpu/20250305_a.csv: |
        title
        x
        1
      in/cpu/20250306_b.csv: |
        title
        x
        2
    expect:
      tables:
        t.a: |
          x
          1
          2
      warnings: []

  - name: an_escaped_dot_beside_a_directory_of_that_name
    script: |
      import "in/usage\.csv" source t alias a options {
          pattern on
      }
    files:
      in/usage.csv: |
        x
        1
      in/usage/xcsv: |
        x
        2
    expect:
      tables:
        t.a: |
          x
          1
      warnings: []

  - name: no_match_makes_no_dset
    script: |
      import none/.* source t alias a options {
          pattern on
      }
    expect:
      tables:
        t.a: null
      warnings: [no-file-matches]

  - name: pattern_switched_off
    script: |
      import i..csv source t alias a options {
          pattern off
      }
    expect:
      error: file

  - name: skip_corrupted_file
    script: |
      import p. source t alias a options {
          pattern on
          skip_corrupted_file enabled
      }
    files:
      p1: |
        X,y
        1,2
        3
        4,5
      p2: |
        x,y
        6,7
    expect:
      tables:
        t.a: |
          x,y
          6,7
      warnings: [malformed-file]

  - name: the_exact_letter_case_wins
    script: |
      import "Data\a.csv" source t alias a
      import "DATA\B.CSV" source t alias b
    files:
      Data/a.csv: |
        x
        1
      Data/A.csv: |
        x
        2
      Data/b.csv: |
        x
        3
    expect:
      tables:
        t.a: |
          x
          1
        t.b: |
          x
          3
      warnings: []

  - name: a_ragged_row
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/import
    script: |
      import in.csv source t alias a
    files:
      in.csv: |
        x,y
        1,2
        3
        4,5
    expect:
      error: malformed-file
      error_contains: "line 3"

  - name: no_nul
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/import
    script: |
      import in.csv source t alias a
    files:
      in.csv: "x,y\n1,a\u0000b\n"
    expect:
      error: malformed-file

  - name: a_name_in_use
    script: |
      import in.csv source t alias a
      import in.csv source t alias a
    expect:
      error: duplicate-name

  - name: a_missing_file_makes_no_dset
    script: |
      option mode = permissive
      import none.csv source t alias a
    expect:
      tables:
        t.a: null
      warnings: [file]

  - name: not_outside_the_home_directory
    script: |
      import /in.csv source t alias a
    expect:
      error: outside-home

  - name: a_heading_in_another_letter_case
    script: |
      import in.csv source t alias a
      set Cost = [Cost] * 2
    files:
      in.csv: |
        id,COST 
        1,2
    expect:
      tables:
        t.a: |
          id,COST 
          1,4
      warnings: []

  - name: delimiter_and_quote
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/option
    script: |
      option delimiter = :
      option quote = '
      import in.csv source t alias a
    files:
      in.csv: |
        x:y
        'a:b':c,d
    expect:
      tables:
        t.a: |
          x,y
          a:b,"c,d"
      warnings: []

  - name: decimal_comma
    script: |
      option decimal = ,
      import in.csv source t alias a
    files:
      in.csv: |
        x;y
        1.234,50;a,b
        1.250;007
    expect:
      tables:
        t.a: |
          x,y
          1234.50,"a,b"
          1250,007
      warnings: []

  - name: thousands_commas
    script: |
      import in.csv source t alias a options {
          decimal .
          filter ([x] > 1000)
      }
    files:
      in.csv: |
        x
        "1,234.5"
        999
    expect:
      tables:
        t.a: |
          x
          1234.5
      warnings: []

  - name: a_point_that_may_group_thousands
    script: |
      import in.csv source t alias a
    files:
      in.csv: |
        x,y
        1.250,"0,75"
    expect:
      tables:
        t.a: |
          x,y
          1.250,"0,75"
      warnings: [ambiguous-number]

  - name: a_point_that_other_cells_explain
    script: |
      import in.csv source t alias a
    files:
      in.csv: |
        x,y
        1.250,"0,75"
        0.125,1
    expect:
      tables:
        t.a: |
          x,y
          1.250,"0,75"
          0.125,1
      warnings: []

  - name: encoding
    script: |
      import in.csv source t alias a options {
          encoding windows-1252
      }
    files:
      in.csv: |
        x
        é
    expect:
      tables:
        t.a: |
          x
          Ã©
      warnings: []

  - name: a_column_of_an_empty_file_names_the_file
    script: |
      import in.csv source t alias a
      where ([k] == 1) { delete rows }
    files:
      in.csv: ""
    expect:
      error: unknown-column
      error_contains: "in.csv is empty"
