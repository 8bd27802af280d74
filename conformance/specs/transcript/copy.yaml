dialect: transcript
basis: ruling
files:
  in.csv: |
    x,y
    1,a
    2,b
    3,c
cases:
  - name: copy_makes_its_target
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/copy
    script: |
      import in.csv source t alias a
      where ([x] > 1) {
          copy rows to t.b
      }
    expect:
      tables:
        t.a: |
          x,y
          1,a
          2,b
          3,c
        t.b: |
          x,y
          2,b
          3,c
      warnings: []

  - name: move_removes_the_rows
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/move
    script: |
      import in.csv source t alias a
      where ([x] == 3) {
          move rows to t.b
      }
      where ([x] == 1) {
          move rows to t.b
      }
    expect:
      tables:
        t.a: |
          x,y
          2,b
        t.b: |
          x,y
          3,c
          1,a
      warnings: []

  - name: the_target_is_made_though_no_row_matches
    script: |
      import in.csv source t alias a
      where ([x] > 9) {
          move row to t.b
      }
    expect:
      tables:
        t.b: |
          x,y
      warnings: []

  - name: moved_rows_leave_the_selection
    script: |
      import in.csv source t alias a
      where ([x] < 3) {
          where ([x] == 1) { move rows to t.b }
          set y to z
          copy row to t.c
      }
    expect:
      tables:
        t.a: |
          x,y
          2,z
          3,c
        t.b: |
          x,y
          1,a
        t.c: |
          x,y
          2,z
      warnings: []

  - name: a_wider_target_is_filled_by_position
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/copy
    script: |
      import in.csv source t alias a
      import b.csv source t alias b
      where ([x] == 1) {
          copy rows to t.b
      }
    files:
      b.csv: |
        y,x,z
        7,8,9
    expect:
      tables:
        t.b: |
          y,x,z
          7,8,9
          1,a,
      warnings: [columns-differ]

  - name: a_narrower_target_grows
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/copy
    script: |
      import in.csv source t alias a
      import b.csv source t alias b
      where ([x] == 1) {
          copy rows to t.b
      }
    files:
      b.csv: |
        y
        7
    expect:
      tables:
        t.b: |
          y,y_2
          7,
          1,a
      warnings: [columns-differ]

  - name: not_to_the_same_dset
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/copy
    script: |
      import in.csv source t alias a
      where ([x] == 1) {
          copy rows to t.a
      }
    expect:
      error: invalid-value

  - name: only_in_where
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/copy
    script: |
      import in.csv source t alias a
      copy rows to t.b
    expect:
      error: misplaced

  - name: a_failed_move_removes_nothing
    script: |
      import in.csv source t alias a
      option mode = permissive
      var target = nodot
      where ([x] == 1) {
          move rows to ${target}
      }
    expect:
      tables:
        t.a: |
          x,y
          1,a
          2,b
          3,c
      warnings: [invalid-value]
