dialect: transcript
basis: ruling
cases:
  - name: divides_the_rows
    script: |
      import usage.csv source aws
      if ([host] == web) {
        set tag to a
      } else {
        set tag to b
      }
    files: &usage
      usage.csv: "host,cost,tag\nweb,5,\ndb,20,\nweb,0,\nvm,,\n"
    expect: {warnings: [], tables: {aws.usage: "host,cost,tag\nweb,5,a\ndb,20,b\nweb,0,a\nvm,,b\n"}}
  - name: each_row_takes_its_first_arm
    script: |
      import usage.csv source aws
      if ([cost] > 10) {
        set tag to big
      } else if ([cost] > 0) {
        set tag to small
      } else {
        set tag to free
      }
    files: *usage
    expect: {warnings: [], tables: {aws.usage: "host,cost,tag\nweb,5,small\ndb,20,big\nweb,0,free\nvm,,free\n"}}
  - name: rows_are_divided_on_entry
    script: |
      import usage.csv source aws
      if ([host] == web) {
        set host to db
        set tag to a
      } else if ([host] == db) {
        set tag to b
      }
    files: *usage
    expect: {warnings: [], tables: {aws.usage: "host,cost,tag\ndb,5,a\ndb,20,b\ndb,0,a\nvm,,\n"}}
  - name: later_arms_see_variables_as_on_entry
    script: |
      import usage.csv source aws
      var x = db
      if ([host] == web) {
        var x = vm
      } else if ([host] == ${x}) {
        set tag to b
      }
    files: *usage
    expect: {warnings: [], tables: {aws.usage: "host,cost,tag\nweb,5,\ndb,20,b\nweb,0,\nvm,,\n"}}
  - name: later_arms_test_only_the_rest
    script: |
      import usage.csv source aws
      if ([cost] == 0) {
        set tag to free
      } else if (100 / [cost] > 10) {
        set tag to low
      }
    files: *usage
    expect: {warnings: [], tables: {aws.usage: "host,cost,tag\nweb,5,low\ndb,20,\nweb,0,free\nvm,,free\n"}}
  - name: each_block_runs_once_and_in_order
    script: |
      import usage.csv source aws
      if ([host] == vm) { print a } else { print b }
    files: *usage
    expect: {stdout: "a\nb\n"}
  - name: a_block_with_no_row_is_skipped
    script: |
      import usage.csv source aws
      if ([cost] > 99) { print a } else if ([cost] < 99) { print b } else { print c }
    files: *usage
    expect: {stdout: "b\n"}
  - name: delete_in_the_first_arm
    script: |
      import usage.csv source aws
      if ([cost] == 5) {
        delete rows
        set tag to gone
      } else if ([host] == web) {
        set tag to b
      } else {
        set tag to c
      }
    files: *usage
    expect: {warnings: [], tables: {aws.usage: "host,cost,tag\ndb,20,c\nweb,0,b\nvm,,c\n"}}
  - name: delete_in_two_arms
    script: |
      import usage.csv source aws
      if ([cost] == 5) { delete rows } else if ([host] == vm) { set tag to b } else { delete rows }
    files: *usage
    expect: {warnings: [], tables: {aws.usage: "host,cost,tag\nvm,,b\n"}}
  - name: delete_in_a_nested_block
    script: |
      import usage.csv source aws
      if ([host] == web) {
        if ([cost] > 0) { delete rows } else { set cost to 1 }
        set tag to a
      } else {
        where ([host] == db) { delete rows }
        set tag to b
      }
    files: *usage
    expect: {warnings: [], tables: {aws.usage: "host,cost,tag\nweb,1,a\nvm,,b\n"}}
  - name: move_in_the_first_arm
    script: |
      import usage.csv source aws
      if ([host] == web) { move rows to aws.web } else { set tag to b }
    files: *usage
    expect: {warnings: [], tables: {aws.usage: "host,cost,tag\ndb,20,b\nvm,,b\n"}}
  - name: else_keeps_to_the_rows_of_where
    script: |
      import usage.csv source aws
      where ([host] == web) {
        if ([cost] > 0) { set tag to a } else { set tag to b }
      }
    files: *usage
    expect: {warnings: [], tables: {aws.usage: "host,cost,tag\nweb,5,a\ndb,20,\nweb,0,b\nvm,,\n"}}
  - name: a_constant_arm_after_a_column
    script: |
      import usage.csv source aws
      if ([host] == web) { set tag to a } else if (0) { set tag to b } else if (1) { set tag to c } else { set tag to d }
    files: *usage
    expect: {warnings: [], tables: {aws.usage: "host,cost,tag\nweb,5,a\ndb,20,c\nweb,0,a\nvm,,c\n"}}
  - name: a_column_after_a_constant_arm
    script: |
      import usage.csv source aws
      if (0) { set tag to a } else if ([host] == db) { set tag to b }
    files: *usage
    expect: {warnings: [], tables: {aws.usage: "host,cost,tag\nweb,5,\ndb,20,b\nweb,0,\nvm,,\n"}}
  - name: a_constant_inside_keeps_the_rows
    script: |
      import usage.csv source aws
      if ([host] == db) {
        if (1) { set tag to a }
      }
    files: *usage
    expect: {warnings: [], tables: {aws.usage: "host,cost,tag\nweb,5,\ndb,20,a\nweb,0,\nvm,,\n"}}
  - name: all_rows_again_afterwards
    script: |
      import usage.csv source aws
      if ([host] == db) { set tag to a }
      set cost to 1
    files: *usage
    expect: {warnings: [], tables: {aws.usage: "host,cost,tag\nweb,1,\ndb,1,a\nweb,1,\nvm,1,\n"}}
  - name: a_missing_column_can_be_guarded
    script: |
      import usage.csv source aws
      if (@COLUMN_EXISTS(tax) && [tax] > 0) { print a } else { create column tax }
    files: *usage
    expect: {stdout: '', tables: {aws.usage: "host,cost,tag,tax\nweb,5,,\ndb,20,,\nweb,0,,\nvm,,,\n"}}
  - name: no_rows_run_no_block
    script: |
      import usage.csv source aws
      where ([cost] < 99) { delete rows }
      if ([cost] > 0) { print a } else { print b }
    files: *usage
    expect: {stdout: ''}
  - name: terminate_if_any_row_matches
    script: |
      import usage.csv source aws
      if ([cost] > 10) { terminate with error }
    files: *usage
    expect: {error: terminated, error_line: 2}
  - name: no_terminate_if_none_does
    script: |
      import usage.csv source aws
      if ([cost] > 99) { terminate with error }
      print a
    files: *usage
    expect: {stdout: "a\n"}
  - name: terminate_skips_later_arms
    script: |
      import usage.csv source aws
      if ([cost] > 10) { terminate } else { print a }
    files: *usage
    expect: {stdout: ''}
  - name: a_statement_on_whole_tables
    script: |
      import usage.csv source aws
      if ([cost] > 0) {
        export aws.usage as a.csv
      }
    files: *usage
    expect: {error: misplaced, error_line: 3}
  - name: a_near_column_is_suggested
    script: |
      import usage.csv source aws
      if ([cots] > 0) { }
    files: *usage
    expect: {error: unknown-column, error_contains: 'did you mean `cost`'}
  - name: an_error_in_a_later_arm_changes_nothing
    script: |
      import usage.csv source aws
      option mode = permissive
      if ([host] == db) { set tag to a } else if ([nope]) { }
      set cost to 1
    files: *usage
    expect: {warnings: [unknown-column], tables: {aws.usage: "host,cost,tag\nweb,1,\ndb,1,\nweb,1,\nvm,1,\n"}}
  - name: arms_on_two_dsets
    script: |
      import usage.csv source aws
      import rates.csv source price
      if ([cost] > 10) { } else if ([price.rates.rate] > 2) { }
    files:
      usage.csv: "host,cost,tag\nweb,5,\ndb,20,\nweb,0,\nvm,,\n"
      rates.csv: "host,rate\nweb,2\ndb,3\n"
    expect: {error: mixed-dsets}
