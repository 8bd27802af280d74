dialect: cloudcheckr
basis: ruling
cases:
  - name: no_extract_before
    expression: '@EXTRACT_BEFORE(abc, b)'
    expect: {error: unknown-function, error_contains: 'only Exivity has it'}
  - name: no_extract_after
    expression: '@EXTRACT_AFTER(abc, b)'
    expect: {error: unknown-function}
  - name: no_row_count
    expression: '@DSET_ROWCOUNT(a.b)'
    expect: {error: unknown-function}
  - name: no_column_count
    expression: '@DSET_COLCOUNT(a.b)'
    expect: {error: unknown-function}
  - name: suggests_only_its_own_functions
    expression: '@DSET_ROWCOUNTS(a.b)'
    expect:
      error: unknown-function
      error_contains: '@DTADD, @CURDATE, @FILE_EXISTS, @FILE_EMPTY, @DSET_EXISTS, @DSET_EMPTY, @COLUMN_EXISTS'
  - name: exact_money
    expression: '0.1 + 0.2 == 0.3'
    expect: {value: '1'}
  - name: refused_in_a_branch_never_taken
    script: |
      print first
      if (0) {
        var n = @DSET_ROWCOUNT(a.b)
      }
    expect: {stdout: '', error: unknown-function, error_line: 3}
  - name: imports_from_anywhere_and_filters
    script: |
      import usage.csv source aws
      where ([cost] > 0) {
        set tag = [cost] * 1.1
      }
    files:
      usage.csv: "host,cost,tag\nweb,5,\ndb,20,\nweb,0,\nvm,,\n"
    expect: {tables: {aws.usage: "host,cost,tag\nweb,5,5.5\ndb,20,22\nweb,0,\nvm,,\n"}}
