dialect: transcript
basis: ruling
cases:
  - name: numbers_by_value
    expression: '10 > 9'
    expect: {value: '1'}
  - name: spellings_of_one_number
    expression: '1.50 == 1.5 && 007 == 7 && 1e2 == 100'
    expect: {value: '1'}
  - name: minus_zero
    expression: '[a] == 0'
    columns: {a: '-0.000'}
    expect: {value: '1'}
  - name: cell_against_a_number
    expression: '[a] == 4'
    columns: {a: '04'}
    expect: {value: '1'}
  - name: cell_against_a_quoted_number_is_text
    expression: '[id] == "007"'
    columns: {id: '7'}
    expect: {value: '0'}
  - name: quoted_number_against_a_cell_is_text
    expression: '"007" != [id]'
    columns: {id: '7'}
    expect: {value: '1'}
  - name: cell_against_a_cell_is_by_value
    expression: '[a] == [b]'
    columns: {a: '7', b: '007'}
    expect: {value: '1'}
  - name: quoted_against_unquoted_is_by_value
    expression: '"200" == 200.0'
    expect: {value: '1'}
  - name: quoted_against_a_variable_is_by_value
    expression: '${x} == "07"'
    variables: {x: '7'}
    expect: {value: '1'}
  - name: quoted_variable_against_quoted_is_text
    expression: '"${x}" == "07"'
    variables: {x: '7'}
    expect: {value: '0'}
  - name: quoted_against_computed_is_by_value
    expression: '"4.0" == 2 + 2'
    expect: {value: '1'}
  - name: string_function_against_quoted_is_text
    expression: '@SUBSTR(2004, 3) == "4"'
    expect: {value: '0'}
  - name: string_function_against_a_number
    expression: '@SUBSTR(2004, 3) == 4'
    expect: {value: '1'}
  - name: quoted_numbers_order_by_value
    expression: '"9" < "10"'
    expect: {value: '1', warnings: []}
  - name: cell_orders_against_a_quoted_number
    expression: '[cost] > "9"'
    columns: {cost: '10'}
    expect: {value: '1'}
  - name: order_is_by_value_where_equality_is_not
    expression: '"1.0" <= "1" && "1.0" >= "1" && "1.0" != "1"'
    expect: {value: '1'}
  - name: long_ids_stay_distinct
    expression: '12345678901234567890123456789012 == 12345678901234567890123456789013'
    expect: {value: '0'}
  - name: longer_ids_order
    expression: '[a] < [b]'
    columns: {a: '99999999999999999999999999999999999999999999999998', b: '99999999999999999999999999999999999999999999999999'}
    expect: {value: '1'}
  - name: tiny_differences_count
    expression: '0.1 < 0.10000000000000000000000000000000000000000001'
    expect: {value: '1'}
  - name: blank_equals_zero
    expression: '[rate] == 0'
    columns: {rate: ''}
    expect: {value: '1', warnings: []}
  - name: blank_is_above_a_negative
    expression: '[rate] > -1'
    columns: {rate: ''}
    expect: {value: '1'}
  - name: blank_equals_a_computed_zero
    expression: '"" == 1 - 1'
    expect: {value: '1'}
  - name: blank_equals_a_variable_of_zero
    expression: '${x} == ""'
    variables: {x: '0'}
    expect: {value: '1'}
  - name: blank_is_not_a_quoted_zero
    expression: '[rate] == "0"'
    columns: {rate: ''}
    expect: {value: '0'}
  - name: blank_is_not_a_zero_cell
    expression: '[a] == [b]'
    columns: {a: '', b: '0'}
    expect: {value: '0'}
  - name: zero_cell_is_not_blank
    expression: '[a] == "" || [a] == :EMPTY:'
    columns: {a: '0'}
    expect: {value: '0'}
  - name: a_space_is_not_blank
    expression: '[a] == ""'
    columns: {a: ' '}
    expect: {value: '0'}
  - name: text_is_not_zero
    expression: '"abc" == 0'
    expect: {value: '0', warnings: []}
  - name: no_prefix_in_comparison
    expression: '[a] == 5'
    columns: {a: '5GB'}
    expect: {value: '0'}
  - name: letter_case_counts
    expression: '"VM" == "vm"'
    expect: {value: '0'}
  - name: text_orders_by_bytes
    expression: 'Z < a && a < ab && z < é'
    expect: {value: '1'}
  - name: iso_dates_order
    expression: '"2025-03-05" < "2025-10-01"'
    expect: {value: '1', warnings: []}
  - name: text_ordered_against_a_number
    expression: '[a] > 100'
    columns: {a: 'n/a'}
    expect: {value: '1', warnings: [text-against-number]}
  - name: spaces_around_a_numeric_cell
    expression: '[a] == 5 && [a] < 10'
    columns: {a: ' 5 '}
    expect: {value: '1', warnings: []}
  - name: spaces_count_against_quoted_text
    expression: '[a] == "5"'
    columns: {a: ' 5'}
    expect: {value: '0'}
  - name: a_decimal_comma_is_not_ordered
    expression: '[a] > 1'
    columns: {a: '1,5'}
    expect: {error: local-number}
  - name: a_decimal_comma_is_not_equated
    expression: '[a] == 1.5'
    columns: {a: '1,5'}
    expect: {error: local-number}
  - name: two_decimal_commas_are_not_ordered
    expression: '[a] < [b]'
    columns: {a: '9,5', b: '10,5'}
    expect: {error: local-number}
  - name: a_decimal_comma_as_text
    expression: '[a] == "1,5"'
    columns: {a: '1,5'}
    expect: {value: '1'}
