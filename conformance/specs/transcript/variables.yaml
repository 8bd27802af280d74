dialect: transcript
basis: ruling
cases:
  - name: a_value_is_a_number
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '${n} + 1'
    variables: {'n': '5'}
    expect: {value: '6'}
  - name: a_value_is_a_string
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '${s} == "web"'
    variables: {s: 'web'}
    expect: {value: '1'}
  - name: a_value_is_never_code
    expression: '${x} == 2'
    variables: {x: '1) || (1'}
    expect: {value: '0'}
  - name: a_value_is_never_a_sum
    expression: '${x}'
    variables: {x: '1+2'}
    expect: {value: '1+2'}
  - name: a_value_is_never_a_column
    expression: '${x}'
    variables: {x: '[a]'}
    columns: {a: '1'}
    expect: {value: '[a]'}
  - name: a_value_is_not_expanded_again
    expression: '"${x}"'
    variables: {x: '${y}\"', 'y': '1'}
    expect: {value: '${y}\"'}
  - name: a_value_is_not_the_empty_word
    expression: '@STRLEN(${x})'
    variables: {x: ':EMPTY:'}
    expect: {value: '7'}
  - name: a_comma_makes_no_second_argument
    expression: '@STRLEN(${x})'
    variables: {x: 'a, b'}
    expect: {value: '4'}
  - name: a_negative_value
    expression: '1-${x}'
    variables: {x: '-2'}
    expect: {value: '3'}
  - name: a_blank_value
    expression: '${x} == ""'
    variables: {x: ''}
    expect: {value: '1'}
  - name: touching_variables_are_one_number
    expression: '${dataYear}${dataMonth}01 + 1'
    date: '20250305'
    expect: {value: '20250302'}
  - name: inside_quotes
    expression: '"<${x}>"'
    variables: {x: 'a b'}
    expect: {value: '<a b>'}
  - name: after_a_backslash
    expression: '"in\${dataDate}.csv"'
    date: '20250305'
    expect: {value: 'in\20250305.csv'}
  - name: parts_of_the_date
    expression: '"${dataYear} ${dataMonth} ${dataDay} ${dataMonthDays}"'
    date: '20250305'
    expect: {value: '2025 03 05 31'}
  - name: a_leap_february
    expression: '${dataMonthDays}'
    date: '20240201'
    expect: {value: '29'}
  - name: the_month_compares_by_value
    expression: '${dataMonth} == 3'
    date: '20250305'
    expect: {value: '1'}
  - name: the_data_date_is_today_by_default
    expression: '${dataDate}'
    now: '2019-07-01T12:34:56'
    expect: {value: '20190701'}
  - name: start_and_end_of_the_day
    expression: '"${dataDateStart} ${dataDateEnd}"'
    date: '20250305'
    expect: {value: '1741132800 1741219199'}
  - name: the_day_starts_in_the_local_zone
    expression: '${dataDateStart}'
    date: '20250305'
    zone: 'Europe/Amsterdam'
    expect: {value: '1741129200'}
  - name: a_short_day
    expression: '${dataDateEnd} - ${dataDateStart} + 1'
    date: '20250330'
    zone: 'Europe/Amsterdam'
    expect: {value: '82800'}
  - name: the_export_directory
    expression: '${exportDir} == "${homeDir}/exported"'
    expect: {value: '1'}
  - name: unknown
    expression: '${nope}'
    expect: {error: unknown-variable}
  - name: unknown_in_quotes
    expression: '"a${nope}"'
    expect: {error: unknown-variable}
  - name: unknown_in_a_regex
    expression: 'a =~ /${nope}/'
    expect: {error: unknown-variable}
  - name: names_are_case_sensitive
    expression: '${datadate}'
    expect: {error: unknown-variable, error_contains: 'did you mean `dataDate`'}
  - name: a_near_name_is_suggested
    expression: '${limti}'
    variables: {limit: '1'}
    expect: {error: unknown-variable, error_contains: 'did you mean `limit`'}
  - name: not_closed
    expression: '${x == 1'
    expect: {error: syntax}
  - name: no_name
    expression: '${}'
    expect: {error: syntax}
  - name: column_by_regex
    script: |
      import usage.csv source aws
      print ${/c.*/}
    files: &two_files
      usage.csv: "host,cost,tag\nweb,5,\ndb,20,\nweb,0,\nvm,,\n"
      rates.csv: "host,rate\nweb,2\ndb,3\n"
    expect: {stdout: "cost\n"}
  - name: a_whole_name_beats_an_earlier_part
    script: |
      import usage.csv source aws
      print ${/t.*/}
    files: *two_files
    expect: {stdout: "tag\n"}
  - name: else_the_first_name_with_a_match
    script: |
      import usage.csv source aws
      print ${/os/}
    files: *two_files
    expect: {stdout: "host\n"}
  - name: a_group_of_the_name
    script: |
      import usage.csv source aws
      print ${/co(.*)/}
    files: *two_files
    expect: {stdout: "st\n"}
  - name: in_another_dset
    script: |
      import usage.csv source aws
      import rates.csv source price
      print ${/price.rates/r.*/}
    files: *two_files
    expect: {stdout: "rate\n"}
  - name: no_column_matches
    script: |
      import usage.csv source aws
      print ${/zzz/}
    files: *two_files
    expect: {error: unknown-column}
  - name: as_a_column
    script: |
      import usage.csv source aws
      set tag = [${/c.*/}] * 2
    files: *two_files
    expect: {warnings: [], tables: {aws.usage: "host,cost,tag\nweb,5,10\ndb,20,40\nweb,0,0\nvm,,0\n"}}
