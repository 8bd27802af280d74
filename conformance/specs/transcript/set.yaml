dialect: transcript
basis: ruling
files:
  in.csv: |
    x,y
    1,a
    ,b
cases:
  - name: to_as_and_equals
    script: |
      import in.csv source t alias a
      create column z
      set z as x
      set x = [x]*2+1
      set y to [x]
    expect:
      tables:
        t.a: |
          x,y,z
          3,[x],1
          1,[x],
      warnings: []

  - name: a_bare_word_is_text
    script: |
      import in.csv source t alias a
      set x = yes
      set y to ""
    expect:
      tables:
        t.a: |
          x,y
          yes,
          yes,
      warnings: []

  - name: overwrite_off_also_holds_in_where
    script: |
      import in.csv source t alias a
      option overwrite = NO
      where ([y] != "") {
          set x to 9
      }
      option overwrite = Yes
      where ([y] == a) {
          set y = (@CONCAT([y] ,")"))
      }
    expect:
      tables:
        t.a: |
          x,y
          1,a)
          9,b
      warnings: []

  - name: brackets_after_as
    script: |
      import in.csv source t alias a
      set x as [y]
    expect:
      tables:
        t.a: |
          x,y
          a,a
          b,b
      warnings: [brackets-in-set-as]

  - name: the_column_must_exist
    script: |
      import in.csv source t alias a
      set z to 1
    expect:
      error: unknown-column
      error_contains: "create column"

  - name: one_dset_only
    script: |
      import in.csv source t alias a
      import in.csv source t alias b
      set x = [t.b.x]
    expect:
      error: mixed-dsets

  - name: a_failure_in_a_late_row_changes_nothing
    script: |
      import in.csv source t alias a
      option mode = permissive
      set x = @DATEADD([x], 1)
    files:
      in.csv: |
        x
        20250101
        soon
    expect:
      tables:
        t.a: |
          x
          20250101
          soon
      warnings: [invalid-date]

  - name: empty_dset
    script: |
      import in.csv source t alias a
      set x = 1 / [x]
    files:
      in.csv: |
        x
    expect:
      tables:
        t.a: |
          x
      warnings: []
