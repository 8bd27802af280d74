dialect: transcript
basis: ruling
files:
  in.csv: |
    a,b,c
    2,x,7
    1,y,7
cases:
  - name: read_before_its_deletion
    script: |
      import in.csv source t alias a
      sort t.a by a
      delete columns a c
      export t.a as o.csv
    expect:
      files:
        exported/o.csv: |
          "b"
          "y"
          "x"
      warnings: []

  - name: named_by_a_variable
    script: |
      import in.csv source t alias a
      var name = a
      set b as ${name}
      delete columns except b
      export t.a as o.csv
    expect:
      files:
        exported/o.csv: |
          "b"
          "2"
          "1"
      warnings: []

  - name: named_in_another_letter_case
    script: |
      import in.csv source t alias a
      set b = [t.a.A]
      delete columns except b
      export t.a as o.csv
    expect:
      files:
        exported/o.csv: |
          "b"
          "2"
          "1"
      warnings: []

  - name: deleted_in_a_branch_not_taken
    script: |
      import in.csv source t alias a
      if (0) {
          delete columns a b
      }
      export t.a as o.csv
    expect:
      files:
        exported/o.csv: |
          "a","b","c"
          "2","x","7"
          "1","y","7"
      warnings: []

  - name: deleted_from_another_dset
    script: |
      import in.csv source t alias a
      import in.csv source t alias b
      default dset t.b
      delete columns a b
      export t.a as o.csv
    expect:
      files:
        exported/o.csv: |
          "a","b","c"
          "2","x","7"
          "1","y","7"
      warnings: []

  - name: a_deletion_that_is_skipped
    script: |
      import in.csv source t alias a
      option mode = permissive
      delete columns a b c
      export t.a as o.csv
    expect:
      files:
        exported/o.csv: |
          "a","b","c"
          "2","x","7"
          "1","y","7"
      warnings: [invalid-value]

  - name: matched_by_default
    script: |
      import in.csv source t alias a
      aggregate default_function match c sum
      delete columns except c
      export t.a as o.csv
    expect:
      files:
        exported/o.csv: |
          "c"
          "7"
          "7"
      warnings: []

  - name: copied_out_first
    script: |
      import in.csv source t alias a
      where ([a] == 1) {
          copy rows to t.b
      }
      delete columns b c
      export t.b as o.csv
    expect:
      files:
        exported/o.csv: |
          "a","b","c"
          "1","y","7"
      warnings: []

  - name: exported_under_another_name
    script: |
      import in.csv source t alias a
      rename dset t.a to t.b
      export t.b as o.csv
    expect:
      files:
        exported/o.csv: |
          "a","b","c"
          "2","x","7"
          "1","y","7"
      warnings: []

  - name: still_draws_its_warning
    script: |
      import in.csv source t alias a
      delete column a
    files:
      in.csv: |
        a;b
        1.250;x
    expect:
      warnings: [ambiguous-number]

  - name: judged_blank
    script: |
      import in.csv source t alias a
      delete blankcolumns
      var n = @DSET_COLCOUNT(t.a)
      print ${n}
    expect:
      stdout: |
        3
      warnings: []

  - name: spelt_differently_in_a_later_part
    script: |
      import p. source t alias a options {
          pattern on
      }
      delete column COST
      set k as Cost
      export t.a as o.csv
    files:
      p1: |
        k,Cost
        a,1
      p2: |
        k,COST
        b,2
    expect:
      files:
        exported/o.csv: |
          "k","Cost"
          "1","1"
          "2","2"
      warnings: []
