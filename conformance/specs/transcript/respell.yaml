dialect: transcript
basis: ruling
files:
  in.csv: |
    Ab,Cd
    éCOLE du,"'q'"
    ,"""x"
cases:
  - name: values_of_several_columns
    script: |
      import in.csv source t alias a
      option overwrite = no
      uppercase values in column Ab Cd
      lowercase values in columns t.a.Cd
    expect:
      tables:
        t.a: |
          Ab,Cd
          ÉCOLE DU,'q'
          ,"""x"
      warnings: []

  - name: capitalise_lowers_the_rest
    script: |
      import in.csv source t alias a
      capitalize values in column Ab
    expect:
      tables:
        t.a: |
          Ab,Cd
          École du,'q'
          ,"""x"
      warnings: []

  - name: headings
    script: |
      import in.csv source t alias a
      lowercase heading in column Ab
      uppercase values and heading in column Cd
    expect:
      tables:
        t.a: |
          ab,CD
          éCOLE du,'Q'
          ,"""X"
      warnings: []

  - name: dequote_strips_one_matching_pair
    script: |
      import in.csv source t alias a
      dequote values in column Cd
    expect:
      tables:
        t.a: |
          Ab,Cd
          éCOLE du,q
          ,"""x"
      warnings: []

  - name: dequote_a_dset
    script: |
      option noquote
      import in.csv source t alias a
      dequote t.a
    files:
      in.csv: |
        "a",b
        ""x"","
    expect:
      tables:
        t.a: |
          a,b
          """x""",""""
      warnings: []

  - name: values_in_where
    script: |
      import in.csv source t alias a
      where ([x] == a) {
          uppercase values in column x
      }
    files:
      in.csv: |
        x
        a
        b
    expect:
      tables:
        t.a: |
          x
          A
          b
      warnings: []

  - name: headings_not_in_where
    script: |
      import in.csv source t alias a
      where ([Ab] == a) {
          uppercase heading in column Ab
      }
    expect:
      error: misplaced

  - name: a_collision_changes_nothing
    script: |
      import in.csv source t alias a
      option mode = permissive
      lowercase heading and values in columns B A
    files:
      in.csv: |
        B,A,a
        X,Y,Z
    expect:
      tables:
        t.a: |
          B,A,a
          X,Y,Z
      warnings: [duplicate-name]

  - name: unknown_column
    script: |
      import in.csv source t alias a
      lowercase values in column Ab Zz
    expect:
      error: unknown-column

  - name: empty_dset
    script: |
      import in.csv source t alias a
      uppercase heading and values in column x
    files:
      in.csv: |
        x
    expect:
      tables:
        t.a: |
          X
      warnings: []
