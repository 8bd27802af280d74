dialect: transcript
basis: ruling
files:
  in.csv: |
    n,v
    cpu.max,1
    ,2
    ram,3
    cpu.max,4
cases:
  - name: blank_and_constant_columns
    script: |
      import in.csv source t alias a
      create column a
      create column "b c" value 007
      create column t.a.V value ""
    files:
      in.csv: |
        v
        1
    expect:
      tables:
        t.a: |
          v,a,b c,V
          1,,007,
      warnings: []

  - name: an_existing_name
    script: |
      import in.csv source t alias a
      create column v
    expect:
      error: duplicate-name

  - name: not_in_where
    script: |
      import in.csv source t alias a
      where ([v] == 1) {
          create column a
      }
    expect:
      error: misplaced

  - name: before_any_import
    script: |
      create column a
    expect:
      error: unknown-dset

  - name: columns_from_names_and_values
    script: |
      import in.csv source t alias a
      create columns from n using v
    expect:
      tables:
        t.a: |
          n,v,cpu_max,ram
          cpu.max,1,1,
          ,2,,
          ram,3,,3
          cpu.max,4,4,
      warnings: []

  - name: columns_from_names_alone
    script: |
      import in.csv source t alias a
      create columns from n
    files:
      in.csv: |
        n
        a
    expect:
      tables:
        t.a: |
          n,a
          a,
      warnings: []

  - name: a_clash_makes_no_column
    script: |
      import in.csv source t alias a
      option mode = permissive
      create columns from n
    files:
      in.csv: |
        n
        a
        n
    expect:
      tables:
        t.a: |
          n
          a
          n
      warnings: [duplicate-name]

  - name: empty_dset
    script: |
      import in.csv source t alias a
      create columns from n using v
      create column a value 1
    files:
      in.csv: |
        n,v
    expect:
      tables:
        t.a: |
          n,v,a
      warnings: []
