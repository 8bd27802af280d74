dialect: transcript
basis: ruling
cases:
  - name: limits_its_block
    script: |
      import usage.csv source aws
      where ([host] == "web") {
        set tag to a
      }
    files: &usage
      usage.csv: "host,cost,tag\nweb,5,\ndb,20,\nweb,0,\nvm,,\n"
    expect: {warnings: [], tables: {aws.usage: "host,cost,tag\nweb,5,a\ndb,20,\nweb,0,a\nvm,,\n"}}
  - name: rows_are_chosen_once
    script: |
      import usage.csv source aws
      where ([host] == web) {
        set host to www
        set tag to a
      }
    files: *usage
    expect: {warnings: [], tables: {aws.usage: "host,cost,tag\nwww,5,a\ndb,20,\nwww,0,a\nvm,,\n"}}
  - name: nested_filters_intersect
    script: |
      import usage.csv source aws
      where ([host] == web) {
        where ([cost] > 0) { set cost to 6 }
        set tag to a
      }
    files: *usage
    expect: {warnings: [], tables: {aws.usage: "host,cost,tag\nweb,6,a\ndb,20,\nweb,0,a\nvm,,\n"}}
  - name: an_inner_test_sees_changes
    script: |
      import usage.csv source aws
      where ([host] == web) {
        set cost = [cost] + 10
        where ([cost] > 12) { set tag to a }
      }
    files: *usage
    expect: {warnings: [], tables: {aws.usage: "host,cost,tag\nweb,15,a\ndb,20,\nweb,10,\nvm,,\n"}}
  - name: deleted_rows_leave_the_selection
    script: |
      import usage.csv source aws
      where ([host] != db) {
        where ([cost] == 5) { delete rows }
        set tag to a
      }
    files: *usage
    expect: {warnings: [], tables: {aws.usage: "host,cost,tag\ndb,20,\nweb,0,a\nvm,,a\n"}}
  - name: the_block_runs_once
    script: |
      import usage.csv source aws
      var n = 0
      where ([host] == web) { var n = ${n} + 1 }
      print ${n}
    files: *usage
    expect: {stdout: "1\n"}
  - name: the_block_runs_with_no_row
    script: |
      import usage.csv source aws
      where ([cost] > 99) {
        print a
        delete rows
      }
    files: *usage
    expect: {stdout: "a\n", tables: {aws.usage: "host,cost,tag\nweb,5,\ndb,20,\nweb,0,\nvm,,\n"}}
  - name: zero_selects_blanks_too
    script: |
      import usage.csv source aws
      where ([cost] == 0) { delete rows }
    files: *usage
    expect: {warnings: [], tables: {aws.usage: "host,cost,tag\nweb,5,\ndb,20,\n"}}
  - name: blank_selects_only_blanks
    script: |
      import usage.csv source aws
      where ([cost] == :EMPTY:) { delete rows }
    files: *usage
    expect: {warnings: [], tables: {aws.usage: "host,cost,tag\nweb,5,\ndb,20,\nweb,0,\n"}}
  - name: functions_and_regexes
    script: |
      import usage.csv source aws
      where (@STRLEN([host]) == 2 && [host] !~ /^v/) { delete rows }
    files: *usage
    expect: {warnings: [], tables: {aws.usage: "host,cost,tag\nweb,5,\nweb,0,\nvm,,\n"}}
  - name: division_by_zero_warns
    script: |
      import usage.csv source aws
      where (10 / [cost] > 1) { delete rows }
    files: *usage
    expect: {warnings: [division-by-zero], tables: {aws.usage: "host,cost,tag\ndb,20,\nweb,0,\nvm,,\n"}}
  - name: a_guard_prevents_the_warning
    script: |
      import usage.csv source aws
      where ([cost] != 0 && 10 / [cost] > 1) { delete rows }
    files: *usage
    expect: {warnings: [], tables: {aws.usage: "host,cost,tag\ndb,20,\nweb,0,\nvm,,\n"}}
  - name: a_missing_column_can_be_guarded
    script: |
      import usage.csv source aws
      where (@COLUMN_EXISTS(tax) && [tax] > 0) { delete rows }
    files: *usage
    expect: {warnings: [], tables: {aws.usage: "host,cost,tag\nweb,5,\ndb,20,\nweb,0,\nvm,,\n"}}
  - name: a_heading_in_another_case
    script: |
      import usage.csv source aws
      where ([Cost] > 0) { delete rows }
    files: *usage
    expect: {warnings: [], tables: {aws.usage: "host,cost,tag\nweb,0,\nvm,,\n"}}
  - name: not_if_the_script_spells_both
    script: |
      import usage.csv source aws
      where ([Cost] > 0) { set cost to 1 }
    files: *usage
    expect: {error: unknown-column, error_contains: 'did you mean `cost`'}
  - name: two_columns_that_differ_in_case
    script: |
      import usage.csv source aws
      create column Cost value 1
      where ([Cost] == 1 && [cost] != 0) { delete rows }
    files: *usage
    expect: {warnings: [], tables: {aws.usage: "host,cost,tag,Cost\nweb,0,,1\nvm,,,1\n"}}
  - name: it_must_name_a_column
    script: |
      import usage.csv source aws
      where (host == web) { }
    files: *usage
    expect: {error: syntax, error_contains: 'write `[host]`'}
  - name: there_is_no_else
    script: |
      import usage.csv source aws
      where ([cost] > 0) {
      } else {
      }
    files: *usage
    expect: {error: syntax, error_line: 3, error_contains: '`where` has none'}
  - name: no_terminate
    script: |
      import usage.csv source aws
      where ([cost] > 99) { terminate }
    files: *usage
    expect: {error: misplaced}
  - name: terminate_in_an_if_on_columns
    script: |
      import usage.csv source aws
      where ([host] == web) {
        if ([cost] > 10) { terminate with error }
      }
      print a
    files: *usage
    expect: {stdout: "a\n"}
  - name: no_import
    script: |
      import usage.csv source aws
      where ([cost] > 0) {
        import usage.csv source b
      }
    files: *usage
    expect: {error: misplaced, error_line: 3}
  - name: an_error_names_its_row
    script: |
      import usage.csv source aws
      where (@DATEADD([host], 1) > 0) { }
    files: *usage
    expect: {error: invalid-date, error_contains: 'row 1'}
  - name: permissive_mode_skips_the_block
    script: |
      import usage.csv source aws
      option mode = permissive
      where ([nope] > 0) { print a }
      print b
    files: *usage
    expect: {stdout: "b\n", warnings: [unknown-column]}
  - name: a_heading_with_outer_spaces
    script: |
      import usage.csv source aws
      where ([cost] > 1) { print a }
    files:
      usage.csv: "host, cost \nweb,5\n"
    expect: {stdout: "a\n"}
  - name: two_near_headings
    script: |
      import usage.csv source aws
      where ([cost] > 1) { }
    files:
      usage.csv: "Cost,COST\n1,2\n"
    expect: {error: unknown-column}
  - name: a_heading_that_had_dots
    script: |
      import usage.csv source aws
      where ([a.b] > 1) { delete rows }
    files:
      usage.csv: "a.b\n1\n2\n"
    expect: {tables: {aws.usage: "a_b\n1\n"}}
  - name: its_columns_choose_the_dset
    script: |
      import usage.csv source aws
      import rates.csv source price
      where ([price.rates.rate] > 2) { delete rows }
    files: &two_files
      usage.csv: "host,cost,tag\nweb,5,\ndb,20,\nweb,0,\nvm,,\n"
      rates.csv: "host,rate\nweb,2\ndb,3\n"
    expect: {tables: {price.rates: "host,rate\nweb,2\n", aws.usage: "host,cost,tag\nweb,5,\ndb,20,\nweb,0,\nvm,,\n"}}
  - name: plain_names_mean_the_selected_dset
    script: |
      import usage.csv source aws
      import rates.csv source price
      where ([price.rates.rate] > 2) {
        where ([host] == db) { set rate = [rate] * 2 }
      }
    files: *two_files
    expect: {tables: {price.rates: "host,rate\nweb,2\ndb,6\n"}}
  - name: columns_of_two_dsets
    script: |
      import usage.csv source aws
      import rates.csv source price
      where ([cost] > [price.rates.rate]) { }
    files: *two_files
    expect: {error: mixed-dsets}
  - name: a_statement_on_another_dset
    script: |
      import usage.csv source aws
      import rates.csv source price
      where ([cost] > 0) { set price.rates.rate to 1 }
    files: *two_files
    expect: {error: mixed-dsets}
  - name: a_near_dset_is_suggested
    script: |
      import usage.csv source aws
      where ([aws.usgae.cost] > 0) { }
    files: *usage
    expect: {error: unknown-dset, error_contains: 'did you mean `aws.usage`'}
